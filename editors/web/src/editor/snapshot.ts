// Finds a place of an earlier text again, after the edits since.
import type { ChangeDesc } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Position } from "vscode-languageserver-protocol";
import { offsetOf } from "./positions";
import { view } from "./view";

/** Only a snapshot keeps these alive. */
interface Moment {
  next?: { changes: ChangeDesc; moment: Moment };
}

let now: Moment = {};

export const snapshots = EditorView.updateListener.of(({ docChanged, changes }) => {
  if (docChanged) now = (now.next = { changes: changes.desc, moment: {} }).moment;
});

export class Snapshot {
  readonly text = view.state.doc;
  private readonly moment = now;

  isCurrent(): boolean {
    return this.text === view.state.doc;
  }

  offsetNow(position: Position): number {
    let offset = offsetOf(this.text, position);
    for (let { next } = this.moment; next !== undefined; { next } = next.moment) {
      offset = next.changes.mapPos(offset);
    }
    return Math.min(offset, view.state.doc.length);
  }
}
