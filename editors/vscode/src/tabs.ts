import {
  commands,
  Range,
  TabInputText,
  type ViewColumn,
  window,
  workspace,
  WorkspaceEdit,
  type Tab,
  type TextDocument,
  type Uri,
} from "vscode";

export function openDocument(uri: Uri): TextDocument | undefined {
  return workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

/** The text editors of a document, not counting comparisons. */
export function tabsOf(uri: Uri): Tab[] {
  const shows = ({ input }: Tab): boolean =>
    input instanceof TabInputText && input.uri.toString() === uri.toString();
  return window.tabGroups.all.flatMap((group) => group.tabs).filter(shows);
}

/** Unlike `showTextDocument`, this does not keep the document open after its tab is closed. */
export async function showAsText(uri: Uri, viewColumn?: ViewColumn): Promise<void> {
  await commands.executeCommand("vscode.openWith", uri, "default", { viewColumn, preview: false });
}

/** Puts a text in place of all that a document holds. */
export async function replaceText(document: TextDocument, text: string): Promise<boolean> {
  const edit = new WorkspaceEdit();
  edit.replace(document.uri, new Range(0, 0, document.lineCount, 0), text);
  return workspace.applyEdit(edit);
}

export async function closeTabs(uri: Uri): Promise<void> {
  await window.tabGroups.close(tabsOf(uri), true);
}
