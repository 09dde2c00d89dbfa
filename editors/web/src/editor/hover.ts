// The manual, under the pointer or at the cursor.
import { hoverTooltip } from "@codemirror/view";
import type { Hover, MarkupContent, Position } from "vscode-languageserver-protocol";
import { server } from "../program/server";
import { say } from "../say";
import { tell } from "../ui/dialogs";
import { rendered } from "../ui/markdown";
import { notify } from "../ui/notices";
import { offsetsOf, positionOf } from "./positions";
import { cursor } from "./view";

function manualAt(position: Position) {
  return server.ask<Hover & { contents: MarkupContent }>("textDocument/hover", { position });
}

export const hover = hoverTooltip(
  async ({ state: { doc } }, offset, side) => {
    // The pointer is over the character before the offset, or over the one after it.
    const at = Math.max(doc.lineAt(offset).from, side < 0 ? offset - 1 : offset);
    const found = await manualAt(positionOf(doc, at));
    if (!found) return null;
    const { from, to } = found.range ? offsetsOf(doc, found.range) : { from: at, to: at };
    return { pos: from, end: to, create: () => ({ dom: rendered(found.contents) }) };
  },
  { hideOnChange: true, hoverTime: 400 },
);

export async function showManual(): Promise<void> {
  const found = await manualAt(cursor());
  if (found) await tell(say("manual"), rendered(found.contents));
  else notify(say("no-manual"), "passing");
}
