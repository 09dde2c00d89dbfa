// Applies the server's edits: all or none, and as one step for Undo.
import { isolateHistory } from "@codemirror/commands";
import type { ChangeSet, Text } from "@codemirror/state";
import type * as lsp from "vscode-languageserver-protocol";
import { figure, say } from "../say";
import { confirm } from "../ui/dialogs";
import { box, element } from "../ui/dom";
import { offsetsOf } from "./positions";
import { view } from "./view";

const MOST_PREVIEWED = 300;

export function changesOf(edits: lsp.TextEdit[]): ChangeSet {
  const { state } = view;
  const changes = edits.map((edit) => ({
    ...offsetsOf(state.doc, edit.range),
    insert: edit.newText,
  }));
  // Out of order, each would be composed with all before it.
  return state.changes(changes.sort((one, other) => one.from - other.from || one.to - other.to));
}

/** Gives the number of places that have changed, or `undefined` if the user declines. */
export async function applyEdit(edit: lsp.WorkspaceEdit): Promise<number | undefined> {
  const ofDocuments = (edit.documentChanges ?? []) as lsp.TextDocumentEdit[];
  const edits = [
    ...Object.values(edit.changes ?? {}).flat(),
    ...(ofDocuments.flatMap((own) => own.edits) as lsp.TextEdit[]),
  ];
  const [text, changes] = [view.state.doc, changesOf(edits)];
  const annotation = Object.values(edit.changeAnnotations ?? {}).find((it) => it.needsConfirmation);
  if (annotation !== undefined) {
    const preview = box(
      "",
      element("p", {}, annotation.description),
      ...differences(text, changes),
    );
    if (!(await confirm(annotation.label, preview, say("apply")))) return undefined;
    if (view.state.doc !== text) throw new Error(say("text-changed"));
  }
  view.dispatch({ changes, annotations: isolateHistory.of("full") });
  return edits.length;
}

/** The lines that go and the lines that come. */
function differences(old: Text, changes: ChangeSet): HTMLElement[] {
  const text = changes.apply(old);
  const runs: { first: number; last: number; newFirst: number; newLast: number }[] = [];
  changes.iterChangedRanges((from, to, newFrom, newTo) => {
    const [first, previous] = [old.lineAt(from).number, runs.at(-1)];
    const ends = { last: old.lineAt(to).number, newLast: text.lineAt(newTo).number };
    if (previous?.last === first) Object.assign(previous, ends);
    else runs.push({ first, newFirst: text.lineAt(newFrom).number, ...ends });
  });
  const shown = runs.slice(0, MOST_PREVIEWED).map(({ first, last, newFirst, newLast }) => {
    const gone = [...old.iterLines(first, last + 1)];
    const come = [...text.iterLines(newFirst, newLast + 1)];
    return box(
      "difference",
      box("place", say("line", { line: first })),
      ...gone.filter((line) => !come.includes(line)).map((line) => element("del", {}, line)),
      ...come.filter((line) => !gone.includes(line)).map((line) => element("ins", {}, line)),
    );
  });
  const rest = runs.length - shown.length;
  return rest > 0 ? [...shown, box("place", say("more-places", { count: figure(rest) }))] : shown;
}
