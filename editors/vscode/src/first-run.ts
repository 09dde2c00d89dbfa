import {
  commands,
  CompletionItemKind,
  Range,
  SnippetString,
  Uri,
  window,
  workspace,
  type CompletionItem,
  type CompletionList,
  type TextEditor,
} from "vscode";
import { translatedSample } from "../../shared/src/sample";
import { LANGUAGE } from "./language";
import { learnLanguage } from "./requests";
import { say } from "./say";
import type { Server } from "./server";

/** Typed at the start of a line, it lists the templates. */
const TEMPLATE_WORD = "new";

/** Opens a new document with the template that the user picks. */
export async function newRecord(server: Server): Promise<void> {
  const editor = await showUntitled(TEMPLATE_WORD);
  await Promise.all([server.start(), learnLanguage()]);
  const word = new Range(0, 0, 0, TEMPLATE_WORD.length);
  const { items } = await commands.executeCommand<CompletionList>(
    "vscode.executeCompletionItemProvider",
    editor.document.uri,
    word.end,
  );
  const templates = items.filter((item) => item.kind === CompletionItemKind.Snippet);
  const choice = await window.showQuickPick(templates.map(asChoice), {
    placeHolder: say("template-question"),
    matchOnDescription: true,
  });
  await editor.insertSnippet(choice?.snippet ?? new SnippetString(), word);
}

function asChoice({ label, detail, insertText }: CompletionItem) {
  return {
    label: typeof label === "string" ? label : label.label,
    description: detail ?? (typeof label === "string" ? undefined : label.description),
    snippet:
      typeof insertText === "string" ? new SnippetString().appendText(insertText) : insertText,
  };
}

/** Opens the sample as a copy, so that it can be tried on. */
export async function openSample(extension: Uri): Promise<void> {
  const sample = await workspace.fs.readFile(Uri.joinPath(extension, "dist/sample.unimarc"));
  await learnLanguage();
  await showUntitled(translatedSample(new TextDecoder().decode(sample), say("sample-remark")));
}

async function showUntitled(content: string): Promise<TextEditor> {
  return window.showTextDocument(await workspace.openTextDocument({ language: LANGUAGE, content }));
}
