// The one editor of the page.
import { EditorView } from "@codemirror/view";
import type { Position } from "vscode-languageserver-protocol";
import { positionOf } from "./positions";

export const view = new EditorView();

export function cursor(): Position {
  return positionOf(view.state.doc, view.state.selection.main.head);
}

/** It selects nothing, so that the next key overwrites nothing. */
export function goTo(offset: number): void {
  const effects = EditorView.scrollIntoView(offset, { y: "center" });
  view.dispatch({ selection: { anchor: offset }, effects, userEvent: "select.jump" });
  view.focus();
}

/** For an element under the editor, which takes its room from it. */
export function keepCursorClearOf(element: HTMLElement): void {
  new ResizeObserver(() => {
    const { head } = view.state.selection.main;
    const [own, { top, bottom }] = [view.coordsAtPos(head), element.getBoundingClientRect()];
    if (own && own.bottom > top && own.top < bottom) {
      view.dispatch({ effects: EditorView.scrollIntoView(head) });
    }
  }).observe(element);
}
