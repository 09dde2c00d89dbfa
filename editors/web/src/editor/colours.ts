// The server's colours and hints, for the lines in view.
import { StateEffect, StateField, type Range, type Text } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import type * as lsp from "vscode-languageserver-protocol";
import { server } from "../program/server";
import { debounced } from "../signal";
import { span } from "../ui/dom";
import { offsetOf, positionOf } from "./positions";
import { view } from "./view";

const MARGIN_LINES = 50;
const NUMBERS_A_TOKEN = 5;
/** Hints push the text aside, which should not happen under the typist's eyes. */
const HINT_PAUSE_MS = 400;
const COLOUR_PAUSE_MS = 20;

class Hint extends WidgetType {
  constructor(readonly label: string) {
    super();
  }

  override eq(other: Hint): boolean {
    return other.label === this.label;
  }

  override ignoreEvent(): boolean {
    return false;
  }

  /** The style shows the label, so that it is in no text that is copied or read back. */
  toDOM(): HTMLElement {
    const hint = span("inlay-hint");
    hint.dataset.label = this.label;
    return hint;
  }
}

/** The server takes the middle of these lines for the place whose findings matter most. */
function aroundView(): lsp.Range {
  const { top, bottom } = view.scrollDOM.getBoundingClientRect();
  const lineAt = (height: number) =>
    positionOf(view.state.doc, view.lineBlockAtHeight(height - view.documentTop).from).line;
  const start = { line: Math.max(0, lineAt(top) - MARGIN_LINES), character: 0 };
  return { start, end: { line: lineAt(bottom) + MARGIN_LINES, character: 0 } };
}

/** Decorations that are asked for anew after a pause, and move with the text meanwhile. */
function layer(decorate: (text: Text, range: lsp.Range) => Promise<Range<Decoration>[]>) {
  const set = StateEffect.define<Range<Decoration>[]>();
  const field = StateField.define({
    create: () => Decoration.none,
    update(old, { effects, changes }) {
      const renewal = effects.find((effect) => effect.is(set));
      return renewal ? Decoration.set(renewal.value, true) : old.map(changes);
    },
    provide: (own) => EditorView.decorations.from(own),
  });
  const renew = debounced(() => {
    const { doc } = view.state;
    void decorate(doc, aroundView()).then((ranges) => {
      // Redrawing a line would end the composition of an accented or Asian character.
      if (view.composing) renew(HINT_PAUSE_MS);
      else if (view.state.doc === doc) view.dispatch({ effects: set.of(ranges) });
    });
  });
  return { field, renew };
}

const tokens = layer(async (text, range) => {
  const answer = await server.ask<lsp.SemanticTokens>("textDocument/semanticTokens/range", {
    range,
  });
  const [data, types] = [
    answer?.data ?? [],
    server.offer.semanticTokensProvider?.legend.tokenTypes,
  ];
  const [ranges, position] = [[] as Range<Decoration>[], { line: 0, character: 0 }];
  for (let at = 0; at < data.length; at += NUMBERS_A_TOKEN) {
    const [down = 0, right = 0, length = 0, type = 0] = data.slice(at, at + NUMBERS_A_TOKEN);
    position.line += down;
    position.character = down > 0 ? right : position.character + right;
    const [from, mark] = [offsetOf(text, position), { class: `token-${types?.[type] ?? ""}` }];
    if (length > 0) ranges.push(Decoration.mark(mark).range(from, from + length));
  }
  return ranges;
});

const hints = layer(async (text, range) => {
  const answer = await server.ask<lsp.InlayHint[]>("textDocument/inlayHint", { range });
  return (answer ?? []).map(({ label, position }) => {
    const words = typeof label === "string" ? label : label.map(({ value }) => value).join("");
    return Decoration.widget({ widget: new Hint(words), side: 1 }).range(offsetOf(text, position));
  });
});

export function renewColours(): void {
  tokens.renew(0);
  hints.renew(0);
}

export const colours = [
  tokens.field,
  hints.field,
  EditorView.updateListener.of(({ docChanged, viewportChanged }) => {
    if (docChanged) {
      tokens.renew(COLOUR_PAUSE_MS);
      hints.renew(HINT_PAUSE_MS);
    } else if (viewportChanged) {
      renewColours();
    }
  }),
  EditorView.domEventObservers({ scroll: renewColours }),
];
