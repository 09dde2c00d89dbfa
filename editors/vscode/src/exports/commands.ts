import { basename, join, parse } from "node:path";
import { Uri, window, workspace, type TextDocument } from "vscode";
import { LANGUAGE } from "../language";
import { showFailure, showNotice } from "../messages";
import { say } from "../say";
import { writeRecords } from "./convert";
import { formats } from "./formats";
import { readAsking } from "./read";
import { reasons, sentence } from "./report";
import { goToRefusal } from "./write";

/** The export that an untitled document came from, to propose a name beside it. */
const sources = new WeakMap<TextDocument, Uri>();

/** Opens an export's records in a new, unsaved document. */
export async function openAsText(source: Uri): Promise<void> {
  const result = await readAsking(source);
  if (result === undefined) return;
  await showCopy(source, result.text);
  if (result.notes.length > 0) void showNotice(result.notes.map(sentence).join(" "));
}

export async function showCopy(source: Uri, content: string): Promise<TextDocument> {
  const document = await workspace.openTextDocument({ language: LANGUAGE, content });
  sources.set(document, source);
  await window.showTextDocument(document);
  return document;
}

/** Writes the active document's records, saved or not, in a format that the user picks. */
export async function exportRecords(): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (document?.languageId !== LANGUAGE) {
    void window.showErrorMessage(say("export-no-records"));
    return;
  }
  const placeHolder = say("export-format-question");
  const format = await window.showQuickPick(formats(say), { placeHolder });
  if (format === undefined) return;
  const target = await window.showSaveDialog({
    title: say("export-title", { format: format.label }),
    defaultUri: proposeTarget(document, format.extension),
  });
  if (target === undefined) return;

  const result = await writeRecords(document.getText(), target.fsPath, ["--to", format.name]);
  const file = basename(target.fsPath);
  if (result.error === null) {
    void showNotice([say("export-done", { file }), ...result.notes.map(sentence)].join(" "));
  } else {
    // First, so that it does not take the focus from what the user does after the message.
    await goToRefusal(document, result.refusals);
    await showFailure(say("export-failed", { file }), reasons(result, say));
  }
}

function proposeTarget(document: TextDocument, extension: string): Uri | undefined {
  const source = document.isUntitled ? sources.get(document) : document.uri;
  if (source === undefined) return undefined;
  const { dir, name } = parse(source.fsPath);
  return Uri.file(join(dir, `${say("export-name", { stem: name })}.${extension}`));
}
