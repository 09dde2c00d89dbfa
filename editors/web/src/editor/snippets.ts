// Texts with places to fill in. CodeMirror's own notation cannot hold every backslash and brace.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, type Command } from "@codemirror/view";

export interface Place {
  from: number;
  to: number;
}

/** LSP's notation as the server uses it: escapes, and `${1:text}` in order. */
export function parseSnippet(snippet: string): { text: string; places: Place[] } {
  const plain = (escaped: string) => escaped.replace(/\\([$}\\])/g, "$1");
  const places: Place[] = [];
  let text = "";
  for (const [whole, blank] of snippet.matchAll(/\$\{\d+:((?:\\.|[^\\}])*)\}|\\.|[^]/gs)) {
    const from = text.length;
    text += plain(blank ?? whole);
    if (blank !== undefined) places.push({ from, to: text.length });
  }
  return { text, places };
}

interface Filling {
  places: Place[];
  active: number;
}

export const setFilling = StateEffect.define<Filling | null>();
const mark = Decoration.mark({ class: "place-to-fill" });

export const filling = StateField.define<Filling | null>({
  create: () => null,
  update(old, { effects, changes, newSelection }) {
    for (const effect of effects) if (effect.is(setFilling)) return effect.value;
    const places = old?.places.map(({ from, to }) => ({
      from: changes.mapPos(from, -1),
      to: changes.mapPos(to, 1),
    }));
    const [own, { from, to }] = [places?.[old?.active ?? 0], newSelection.main];
    // Once the user has gone elsewhere, Tab must not select what the next key would overwrite.
    return old && places && own && own.from <= from && to <= own.to ? { ...old, places } : null;
  },
  provide: (field) =>
    EditorView.decorations.from(field, (now) => {
      const places = now?.places.filter(({ from, to }) => from < to) ?? [];
      return Decoration.set(
        places.map(({ from, to }) => mark.range(from, to)),
        true,
      );
    }),
});

export function moveToPlace(direction: 1 | -1): Command {
  return (view) => {
    const now = view.state.field(filling);
    if (now === null) return false;
    const active = Math.max(0, now.active + direction);
    const place = now.places[active];
    const end = view.state.doc.lineAt(view.state.selection.main.to).to;
    view.dispatch({
      selection: place ? { anchor: place.from, head: place.to } : { anchor: end },
      effects: setFilling.of(place ? { ...now, active } : null),
      scrollIntoView: true,
    });
    return true;
  };
}

export const stopFilling: Command = (view) => {
  if (view.state.field(filling) === null) return false;
  view.dispatch({ effects: setFilling.of(null) });
  return true;
};
