import { basename } from "node:path";
import { window, type Uri } from "vscode";
import { showFailure } from "../messages";
import { say } from "../say";
import { readRecords } from "./convert";
import { ENCODING_EXAMPLES, readWithWaysOut } from "./dialogues";
import type { Conversion } from "./report";

/** Gives nothing if the export is refused, and the user takes no way out. */
export function readAsking(file: Uri): Promise<Conversion | undefined> {
  const title = say("read-failed", { file: basename(file.fsPath) });
  return readWithWaysOut({
    say,
    read: (options) => readRecords(file.fsPath, options),
    offer: async (detail, buttons) => showFailure(title, detail, ...buttons),
    askEncoding: async () =>
      window.showInputBox({
        prompt: say("read-encoding-question"),
        placeHolder: ENCODING_EXAMPLES,
        ignoreFocusOut: true,
      }),
  });
}
