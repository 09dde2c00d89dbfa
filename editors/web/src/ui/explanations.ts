// Longer texts, each in a dialog.
import { run, textOf } from "../program/commands";
import { unpack } from "../program/parts";
import { languageInForce, say, type MessageId } from "../say";
import { ask, tell, whileBusy } from "./dialogs";
import { box, element } from "./dom";
import { rendered } from "./markdown";

const KEYS: [keys: string, does: MessageId][] = [
  ["Ctrl+O", "open"],
  ["Ctrl+S", "save"],
  ["Ctrl+Space", "key-complete"],
  ["Tab", "key-tab"],
  ["Ctrl+. / Alt+Enter", "quick-fix"],
  ["F8 / Shift+F8", "key-next-finding"],
  ["F1", "key-manual"],
  ["F12 / Ctrl+Enter", "key-follow"],
  ["Shift+F12", "references"],
  ["Ctrl+U", "key-back"],
  ["F2", "rename"],
  ["Ctrl+F", "key-find"],
  ["Ctrl+Z / Ctrl+Y", "key-undo"],
  ["Esc", "key-escape"],
];

export async function explainRule(code: string): Promise<void> {
  const args = ["explain", `--language=${languageInForce()}`, "--", code];
  const { output } = await whileBusy(say("working"), run(args));
  // The first line is the rule's code.
  await tell(code, rendered(textOf(output).replace(/.*\n/, "")));
}

export async function showHelp(): Promise<void> {
  const rows = KEYS.map(([keys, does]) =>
    element("tr", {}, element("th", { scope: "row" }, keys), element("td", {}, say(does))),
  );
  const paragraphs = [say("help-mac"), say("privacy"), say("help-saving")];
  const help = box(
    "manual",
    element("table", {}, ...rows),
    ...paragraphs.map((text) => element("p", {}, text)),
  );
  if ((await ask(say("help"), help, [say("licences")], say("close"))) === undefined) return;
  await tell(say("licences"), await unpack("licences").text());
}
