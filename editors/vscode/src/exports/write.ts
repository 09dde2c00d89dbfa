import { basename } from "node:path";
import { Range, window, type TextDocument, type Uri } from "vscode";
import { confirm } from "../messages";
import { say } from "../say";
import { writeRecords } from "./convert";
import { writeWithQuestions } from "./dialogues";
import { columnIn, describe, type Conversion, type Refusal } from "./report";

export function writeAsking(text: string, file: Uri, flags: string[]): Promise<Conversion> {
  const title = say("save-question", { file: basename(file.fsPath) });
  return writeWithQuestions(
    (accepted) => writeRecords(text, file.fsPath, [...flags, ...accepted]),
    (detail) => confirm(title, detail, say("save-anyway")),
  );
}

/** The first reason why nothing was written. */
export function firstReason({ refusals: [refusal], questions, error }: Conversion): string {
  return refusal ? describe(refusal, say) : (questions[0]?.message ?? error ?? "");
}

export async function goToRefusal(document: TextDocument, refusals: Refusal[]): Promise<void> {
  const [refusal] = refusals;
  if (!refusal?.line || refusal.line > document.lineCount) return;
  const { text, lineNumber } = document.lineAt(refusal.line - 1);
  const column = columnIn(text, refusal);
  const shown = window.visibleTextEditors.find((editor) => editor.document === document);
  await window.showTextDocument(document, {
    viewColumn: shown?.viewColumn,
    selection: new Range(lineNumber, column, lineNumber, column),
  });
}
