// Going to a link's record, to the links to a record, or to the next finding.
import { EditorView } from "@codemirror/view";
import type { Location, Position } from "vscode-languageserver-protocol";
import { server } from "../program/server";
import { say, type MessageId } from "../say";
import { choose } from "../ui/dialogs";
import { span } from "../ui/dom";
import { notify } from "../ui/notices";
import { offsetOf } from "./positions";
import { cursor, goTo, view } from "./view";

async function goToOneOf(method: string, title: MessageId, none: MessageId): Promise<void> {
  const params = { position: cursor(), context: { includeDeclaration: false } };
  const answer = await server.ask<Location | Location[]>(method, params);
  if (answer === undefined) return;
  const { doc } = view.state;
  const offsets = [answer ?? []].flat().map(({ range }) => offsetOf(doc, range.start));
  const label = (offset: number) => {
    const { number, text } = doc.lineAt(offset);
    return [span("record", text), span("place", say("line", { line: number }))];
  };
  if (offsets.length === 0) notify(say(none), "passing");
  const offset = offsets.length > 1 ? await choose(say(title), offsets, label) : offsets[0];
  if (offset !== undefined) goTo(offset);
}

export function followLink(): Promise<void> {
  return goToOneOf("textDocument/definition", "follow-link", "no-link");
}

export function findReferences(): Promise<void> {
  return goToOneOf("textDocument/references", "references", "no-references");
}

export async function goToNextFinding(backwards: boolean): Promise<void> {
  const next = await server.ask<Position>("unimarc/nextFinding", { position: cursor(), backwards });
  if (next === null) notify(say("no-findings"), "passing");
  else if (next !== undefined) goTo(offsetOf(view.state.doc, next));
}

export const followOnClick = EditorView.domEventHandlers({
  mousedown(event) {
    const anchor =
      (event.ctrlKey || event.metaKey) && event.button === 0 && view.posAtCoords(event);
    if (anchor === false || anchor === null) return false;
    view.dispatch({ selection: { anchor }, userEvent: "select.pointer" });
    void followLink();
    return true;
  },
});
