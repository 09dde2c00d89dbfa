// A merge or a rename is applied whole or not at all. VS Code's own preview lets a part be ticked.
import { commands, window, workspace, WorkspaceEdit, type TextDocument } from "vscode";
import { RenameRequest, TextDocumentEdit } from "vscode-languageclient/node";
import type * as lsp from "vscode-languageclient/node";
import { ask, showFailure, showNotice } from "./messages";
import { readOnly } from "./read-only";
import { learnLanguage } from "./requests";
import { say } from "./say";

const MERGE = "unimarc-lsp.mergeRecords";

/** Left without its edit, a merge runs its command, at which the server sends the edit. */
export const resolveCodeAction: lsp.Middleware["resolveCodeAction"] = (action, token, next) =>
  action.command?.command === MERGE ? action : next(action, token);

export async function rename(client: lsp.LanguageClient, params: lsp.RenameParams) {
  const edit = await client.sendRequest(RenameRequest.type, params);
  if (edit === null || questionOf(edit) === undefined) {
    return client.protocol2CodeConverter.asWorkspaceEdit(edit);
  }
  void applyWhole(client, edit);
  return new WorkspaceEdit();
}

/** Asks first if the server wants that. Gives whether the edit was applied. */
export async function applyWhole(
  client: lsp.LanguageClient,
  edit: lsp.WorkspaceEdit,
): Promise<boolean> {
  const converter = client.protocol2CodeConverter;
  const whole = await converter.asWorkspaceEdit({ ...edit, changeAnnotations: undefined });
  const files = await Promise.all(
    (edit.documentChanges ?? [])
      .filter((change) => TextDocumentEdit.is(change))
      .map(async ({ textDocument: { uri, version } }) => {
        const document = await workspace.openTextDocument(converter.asUri(uri));
        return { document, version: version ?? document.version };
      }),
  );
  await learnLanguage();
  const documents = files.map(({ document }) => document);
  const question = questionOf(edit);
  if (question && !(await isApproved(question, whole, documents))) return false;
  if (files.every(({ document, version }) => document.version === version)) {
    return workspace.applyEdit(whole, { isRefactoring: true });
  }
  void showFailure(say("failed"), say("text-changed"));
  return false;
}

function questionOf(edit: lsp.WorkspaceEdit): lsp.ChangeAnnotation | undefined {
  return Object.values(edit.changeAnnotations ?? {}).find((own) => own.needsConfirmation);
}

async function isApproved(
  { label, description = "" }: lsp.ChangeAnnotation,
  edit: WorkspaceEdit,
  documents: TextDocument[],
): Promise<boolean> {
  const [apply, look] = [say("apply"), say("edit-look")];
  const answer = await ask(label, description, [apply, look]);
  if (answer !== look) return answer === apply;

  const pairs = documents.map((document) => {
    const { uri } = document;
    return [uri, readOnly(uri, document.getText()), readOnly(uri, edited(document, edit))];
  });
  await commands.executeCommand("vscode.changes", label, pairs);
  // A dialog would keep the user from scrolling.
  const isWanted = (await showNotice(label, apply, say("cancel"))) === apply;
  const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
  await window.tabGroups.close(tabs.filter((tab) => tab.label.startsWith(label)));
  return isWanted;
}

function edited(document: TextDocument, edit: WorkspaceEdit): string {
  const text = document.getText();
  const edits = edit.get(document.uri).sort((a, b) => a.range.start.compareTo(b.range.start));
  let [result, done] = ["", 0];
  for (const { range, newText } of edits) {
    result += text.slice(done, document.offsetAt(range.start)) + newText;
    done = document.offsetAt(range.end);
  }
  return result + text.slice(done);
}
