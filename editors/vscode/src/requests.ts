// Requests to `unimarc-lsp client`, which does all that is done with exports.
import { env, ProgressLocation, Range, window, workspace, type TextDocument } from "vscode";
import { converse, type Conclusion } from "../../shared/src/conversation";
import { answerIn, inputOf } from "../../shared/src/protocol";
import type { Answer, Done, Position, Request, RequestName } from "../../shared/src/protocol";
import { findServer, whyNoServer } from "./executable";
import { log } from "./log";
import { ask, showFailure } from "./messages";
import { run } from "./run";
import { say, spoken } from "./say";
import { chosenSettings } from "./settings";

/** Shows nothing. */
export async function send<Name extends RequestName>(
  request: Request<Name>,
): Promise<Answer<Name>> {
  const folder = workspace.workspaceFolders?.[0]?.uri.fsPath;
  const context = { settings: chosenSettings() ?? {}, locale: env.language, folder };
  try {
    const server = findServer();
    if (server === undefined) throw new Error(whyNoServer());
    const answer = answerIn<Name>(await run(server, ["client"], inputOf(request, context)));
    spoken.language = answer.language ?? spoken.language;
    return answer;
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    log.error(`${request.do} ${request.file ?? ""}: ${detail}`);
    return { outcome: "refused", title: say("failed"), detail, position: null };
  }
}

/** For what the user has not asked for, and need not hear of if it fails. */
export async function inquire<Name extends RequestName>(
  request: Request<Name>,
): Promise<Done<Name> | undefined> {
  const answer = await send(request);
  return answer.outcome === "done" ? answer : undefined;
}

/** Before the extension says something that follows no answer of the server. */
export async function learnLanguage(): Promise<void> {
  await send({ do: "about" });
}

/** Puts the server's questions to the user. Their positions are those of `document`. */
export function discuss<Name extends RequestName>(
  request: Request<Name>,
  document?: TextDocument,
): Promise<Conclusion<Name> | undefined> {
  const progress = { location: ProgressLocation.Window, title: say("converting") };
  return converse(request, async (own) => window.withProgress(progress, () => send(own)), {
    choose: ask,
    askText: (prompt, placeHolder) =>
      window.showInputBox({ prompt, placeHolder, ignoreFocusOut: true }),
    tell: ({ title, detail }) => showFailure(title, detail),
    goTo: (position) => document && goTo(document, position),
  });
}

export async function goTo(document: TextDocument, { line, utf16 }: Position): Promise<void> {
  const shown = window.visibleTextEditors.find((editor) => editor.document === document);
  const selection = new Range(line, utf16, line, utf16);
  await window.showTextDocument(document, { viewColumn: shown?.viewColumn, selection });
}
