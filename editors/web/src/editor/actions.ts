// What the server offers to change: quick fixes, fixes for the whole file, merges and renames.
import type { Text } from "@codemirror/state";
import type * as lsp from "vscode-languageserver-protocol";
import { server } from "../program/server";
import { figure, say, type MessageId } from "../say";
import { askText, choose, whileBusy } from "../ui/dialogs";
import { notify } from "../ui/notices";
import { applyEdit } from "./edits";
import { offsetsOf, rangeOf } from "./positions";
import { cursor, view } from "./view";

const INVOKED = 1;

/** An edit is worked out for one text, so the user cannot change that meanwhile. */
async function askWaiting<Result>(method: string, params: object): Promise<Result | null> {
  const result = await whileBusy(say("working"), server.ask<Result>(method, params));
  if (result === undefined) throw new Error(say("text-changed"));
  return result;
}

async function offer(title: string, none: MessageId, only?: string[]): Promise<void> {
  const { doc, selection } = view.state;
  const range = rangeOf(doc, selection.main.from, selection.main.to);
  const params = { range, context: { diagnostics: [], triggerKind: INVOKED, only } };
  const actions = (await askWaiting<lsp.CodeAction[]>("textDocument/codeAction", params)) ?? [];
  if (actions.length === 0) notify(say(none), "passing");
  else await carryOut(await choose(title, actions, (action) => action.title), doc);
}

async function carryOut(action: lsp.CodeAction | undefined, text: Text): Promise<void> {
  if (action === undefined) return;
  if (view.state.doc !== text) throw new Error(say("text-changed"));
  const isPostponed = action.edit === undefined && action.data !== undefined;
  const resolved = isPostponed && (await askWaiting<lsp.CodeAction>("codeAction/resolve", action));
  const { edit, command } = resolved || action;
  const count = edit && (await applyEdit(edit));
  if (edit !== undefined && count === undefined) return;
  if (command !== undefined) await server.ask("workspace/executeCommand", command);
  else if (count !== 1) tellCount(count ?? 0);
}

function tellCount(count: number): void {
  notify(
    say(count > 0 ? "places-changed" : "nothing-changed", { count: figure(count) }),
    "passing",
  );
}

export function quickFix(): Promise<void> {
  return offer(say("quick-fix"), "no-quick-fix");
}

export function fixAll(): Promise<void> {
  return offer(say("fix-all"), "no-fix-all", ["source.fixAll", "source.fixLikely"]);
}

/** `record` names the one at the cursor. */
export function mergeHere(record: string): Promise<void> {
  return offer(say("merge-question", { record }), "no-merge", ["refactor.rewrite"]);
}

export async function rename(): Promise<void> {
  const [position, { doc }] = [cursor(), view.state];
  const range = await askWaiting<lsp.Range>("textDocument/prepareRename", { position });
  if (range === null) {
    notify(say("no-rename"), "passing");
    return;
  }
  const { from, to } = offsetsOf(doc, range);
  const value = doc.sliceString(from, to);
  const newName = await askText(say("rename-question"), say("rename"), { value });
  if (newName === undefined || newName === value) return;
  if (view.state.doc !== doc) throw new Error(say("text-changed"));
  const edit = await askWaiting<lsp.WorkspaceEdit>("textDocument/rename", { position, newName });
  const count = await applyEdit(edit ?? {});
  if (count !== undefined) tellCount(count);
}

export async function tidy(): Promise<void> {
  const options = { tabSize: 4, insertSpaces: true };
  const edits = await askWaiting<lsp.TextEdit[]>("textDocument/formatting", { options });
  tellCount((await applyEdit({ changes: { own: edits ?? [] } })) ?? 0);
}
