// The server's lists. Only Tab or a click takes an item; nothing that is typed does.
import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  moveCompletionSelection,
  pickedCompletion,
  startCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { Prec, type Text } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type * as lsp from "vscode-languageserver-protocol";
import { server } from "../program/server";
import { rendered } from "../ui/markdown";
import { changesOf } from "./edits";
import { offsetOf, positionOf } from "./positions";
import { filling, moveToPlace, parseSnippet, setFilling, stopFilling } from "./snippets";

const INVOKED = 1;
const TRIGGER_CHARACTER = 2;
const SNIPPET = 2;
const LETTER = /^[\p{L}\p{M}\p{N}]$/u;

type Item = lsp.CompletionItem & { textEdit: lsp.TextEdit };

/** The text in which the user last asked for a list. CodeMirror counts later keys as asking too. */
let askedIn: Text | undefined;
/** The last answer had items, so the list goes on at any key, such as the space in a name. */
let isListOpen = false;

async function complete(query: CompletionContext): Promise<CompletionResult | null> {
  // Else a key that comes before the answer gets no question of its own.
  query.addEventListener("abort", () => undefined, { onDocChange: true });
  const [{ doc }, { pos }] = [query.state, query];
  const key = Array.from(doc.sliceString(Math.max(0, pos - 2), pos)).at(-1) ?? "";
  const triggers = server.offer.completionProvider?.triggerCharacters ?? [];
  const isTrigger = LETTER.test(key) || triggers.includes(key);
  if (askedIn !== doc && !isTrigger && !isListOpen) return null;
  const context =
    askedIn === doc
      ? { triggerKind: INVOKED }
      : { triggerKind: TRIGGER_CHARACTER, triggerCharacter: key };
  const params = { position: positionOf(doc, pos), context };
  const list = await server.ask<{ items: Item[] }>("textDocument/completion", params);
  const [first] = list?.items ?? [];
  if (list !== undefined) isListOpen = first !== undefined;
  if (!list || first === undefined) return null;
  const options = list.items.map((item) => option(item, doc));
  return { from: offsetOf(doc, first.textEdit.range.start), options, filter: false };
}

function option(item: Item, text: Text): Completion {
  const { label, detail, documentation, textEdit, additionalTextEdits = [] } = item;
  const apply = (view: EditorView, completion: Completion) => {
    if (view.state.doc !== text) return;
    const { text: newText, places } =
      item.insertTextFormat === SNIPPET
        ? parseSnippet(textEdit.newText)
        : { text: textEdit.newText, places: [] };
    const changes = changesOf([{ ...textEdit, newText }, ...additionalTextEdits]);
    const start = changesOf(additionalTextEdits).mapPos(offsetOf(text, textEdit.range.start), -1);
    const moved = places.map(({ from, to }) => ({ from: start + from, to: start + to }));
    const [first] = moved;
    isListOpen = false;
    view.dispatch({
      changes,
      selection: first
        ? { anchor: first.from, head: first.to }
        : { anchor: start + newText.length },
      effects: first && setFilling.of({ places: moved, active: 0 }),
      annotations: pickedCompletion.of(completion),
      userEvent: "input.complete",
      scrollIntoView: true,
    });
  };
  return { label, detail, apply, info: documentation && (() => rendered(documentation)) };
}

export function askForList(view: EditorView): boolean {
  askedIn = view.state.doc;
  return startCompletion(view);
}

export const completion = [
  filling,
  autocompletion({
    override: [complete],
    defaultKeymap: false,
    icons: false,
    activateOnTypingDelay: 0,
    updateSyncTime: 0,
    interactionDelay: 0,
  }),
  Prec.highest(
    keymap.of([
      { key: "Ctrl-Space", run: askForList },
      { mac: "Alt-Escape", run: askForList },
      { key: "Escape", run: closeCompletion },
      { key: "Escape", run: stopFilling },
      { key: "ArrowDown", run: moveCompletionSelection(true) },
      { key: "ArrowUp", run: moveCompletionSelection(false) },
      { key: "PageDown", run: moveCompletionSelection(true, "page") },
      { key: "PageUp", run: moveCompletionSelection(false, "page") },
      { key: "Tab", run: acceptCompletion },
      { key: "Tab", run: moveToPlace(1), shift: moveToPlace(-1) },
    ]),
  ),
];
