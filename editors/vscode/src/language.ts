import { languages, Position, Range, type TextDocument } from "vscode";
import manifest from "../package.json";

export const LANGUAGE = "unimarc";

const FIRST_LINE = new RegExp(manifest.contributes.languages[0]?.firstLine ?? "$^");
/** An empty line, a comment, or the heading of an example. */
const REMARK = /^\s*(\/\/|EX\s*\d|$)/;
const START_CHARACTERS = 16_384;

const recognised = new WeakSet<TextDocument>();

export function startOf(document: TextDocument): string {
  return document.getText(new Range(new Position(0, 0), document.positionAt(START_CHARACTERS)));
}

function startsWithRecord(document: TextDocument): boolean {
  const lines = startOf(document).split(/[\r\n]/);
  return FIRST_LINE.test(lines.find((line) => !REMARK.test(line)) ?? "");
}

/** VS Code tries `firstLine` only on opening a file. Once, so that the user can overrule us. */
export async function recognisePasted(document: TextDocument): Promise<void> {
  if (!document.isUntitled || document.languageId !== "plaintext") return;
  if (recognised.has(document) || !startsWithRecord(document)) return;
  recognised.add(document);
  await languages.setTextDocumentLanguage(document, LANGUAGE);
}
