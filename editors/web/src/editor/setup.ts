// Puts the editor together. It has no key that changes more than what is typed.
import {
  deleteCharBackwardStrict,
  history,
  historyKeymap,
  insertNewline,
  redo,
  standardKeymap,
} from "@codemirror/commands";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate,
} from "@codemirror/view";
import { server } from "../program/server";
import { say, type MessageId } from "../say";
import { Signal } from "../signal";
import { clearNotices } from "../ui/notices";
import type { Bytes } from "../worker/messages";
import { quickFix, rename } from "./actions";
import { colours, renewColours } from "./colours";
import { completion } from "./completion";
import { findingText } from "./finding-text";
import { hover, showManual } from "./hover";
import { withEditorEnds } from "./line-ends";
import { findReferences, followLink, followOnClick, goToNextFinding } from "./navigation";
import { snapshots } from "./snapshot";
import { inTurn } from "./turns";
import { underlines } from "./underlines";
import { view } from "./view";

export const updated = new Signal<ViewUpdate>();

const KEYS: Record<string, () => Promise<void>> = {
  "Mod-.": quickFix,
  "Alt-Enter": quickFix,
  F1: showManual,
  F2: rename,
  F12: followLink,
  "Mod-Enter": followLink,
  "Shift-F12": findReferences,
  F8: () => goToNextFinding(false),
  "Shift-F8": () => goToNextFinding(true),
};

/** CodeMirror's own texts, by their English. */
const PHRASES: Record<string, MessageId> = {
  Find: "search-find",
  Replace: "search-replace-with",
  next: "search-next",
  previous: "search-previous",
  "match case": "search-case",
  regexp: "search-pattern",
  "by word": "search-word",
  replace: "search-replace",
  "replace all": "search-replace-all",
  close: "close",
  "Go to line": "search-line",
  go: "search-go",
  "Control character": "control-character",
  Completions: "completions",
};

const language = new Compartment();

function inLanguage(): Extension {
  const phrases = Object.entries(PHRASES).map(([english, id]) => [english, say(id)] as const);
  return [
    EditorState.phrases.of(Object.fromEntries(phrases)),
    EditorView.contentAttributes.of({ "aria-label": say("records") }),
    placeholder(say("placeholder")),
  ];
}

const extensions: Extension = [
  EditorView.updateListener.of((update) => {
    if (update.docChanged) server.change(update.changes, update.state.doc);
  }),
  snapshots,
  EditorView.updateListener.of(updated.send),
  // In a small window the status line lies over the foot of the editor.
  EditorView.scrollMargins.of(() => ({ bottom: 70 })),
  EditorView.lineWrapping,
  lineNumbers(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  history(),
  findingText,
  underlines,
  colours,
  hover,
  completion,
  followOnClick,
  keymap.of([
    ...Object.entries(KEYS).map(([key, act]) => ({ key, run: () => inTurn(act) })),
    // The standard ones also remove and add spaces.
    { key: "Enter", run: insertNewline, shift: insertNewline },
    { key: "Backspace", run: deleteCharBackwardStrict, shift: deleteCharBackwardStrict },
    { key: "Mod-y", run: redo, preventDefault: true },
    ...standardKeymap,
    ...historyKeymap,
    ...searchKeymap,
    { key: "Escape", run: clearNotices },
  ]),
];

/** Puts a new document into the editor, with no history. */
export function showText(name: string, whole: string, encoded?: Bytes): void {
  const { text, extension } = withEditorEnds(whole);
  const doc = server.open(name, text, text === whole ? encoded : undefined);
  const all = [extensions, extension, language.of(inLanguage())];
  view.setState(EditorState.create({ doc, extensions: all }));
  view.dispatch({ effects: EditorView.scrollIntoView(0) });
  renewColours();
}

export function followLanguage(): void {
  view.dispatch({ effects: language.reconfigure(inLanguage()) });
  renewColours();
}
