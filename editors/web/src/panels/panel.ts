// What the lists beside the text have in common.
import type { Position } from "vscode-languageserver-protocol";
import type { Snapshot } from "../editor/snapshot";
import { goTo } from "../editor/view";
import { figure, say, type MessageId } from "../say";
import { button, span, type Child } from "../ui/dom";

/** So many rows are shown at first, and so many more each time. */
export const ROWS = 200;

export interface Panel {
  readonly title: MessageId;
  readonly element: HTMLElement;
  /** Brings it up to date with the text, the settings and the language. */
  refresh(): Promise<void>;
  /** For another document. */
  reset(): void;
}

/** A row that leads to its place in the text, wherever that has moved since. */
export function placeRow(snapshot: Snapshot, position: Position, ...content: Child[]) {
  const line = span("place", say("line", { line: position.line + 1 }));
  const go = () => {
    goTo(snapshot.offsetNow(position));
  };
  return button([line, ...content], go, "row");
}

export function moreRow(left: number, showMore: () => unknown): HTMLElement[] {
  return left > 0 ? [button(say("show-more", { count: figure(left) }), showMore, "link")] : [];
}

/** Text from a record, which may run from right to left. */
export function recordText(className: string, text: string): HTMLElement {
  return Object.assign(span(className, text), { dir: "auto" });
}
