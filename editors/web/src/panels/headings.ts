// The records by their headings, or those that a search finds under any of their names.
import type { DocumentSymbol, Position, SymbolInformation } from "vscode-languageserver-protocol";
import { Snapshot } from "../editor/snapshot";
import { server } from "../program/server";
import { say } from "../say";
import { ArrowGroup } from "../ui/arrows";
import { box, element, span } from "../ui/dom";
import { moreRow, placeRow, recordText, ROWS, type Panel } from "./panel";

interface Heading {
  name: string;
  detail: string | undefined;
  position: Position;
}

export class HeadingsPanel implements Panel {
  readonly title = "headings";
  private readonly query = element("input", { type: "search", dir: "auto" });
  private readonly list = new ArrowGroup(box("list"));
  readonly element = box("panel", this.query, this.list.element);
  private shown = ROWS;

  constructor() {
    this.query.oninput = async () => {
      this.shown = ROWS;
      await this.refresh();
      this.list.rewind();
    };
    this.query.onkeydown = (event) => {
      if (event.key !== "ArrowDown" && event.key !== "Enter") return;
      event.preventDefault();
      this.list.focus();
    };
  }

  reset(): void {
    [this.query.value, this.shown] = ["", ROWS];
    this.list.fill([], 0);
  }

  async refresh(): Promise<void> {
    this.query.placeholder = this.query.ariaLabel = say("search-headings");
    const query = this.query.value.trim();
    const headings = await (query ? search(query) : outline());
    if (headings !== undefined && query === this.query.value.trim()) {
      this.show(headings, new Snapshot());
    }
  }

  private show(headings: Heading[], snapshot: Snapshot): void {
    const rows = headings
      .slice(0, this.shown)
      .map(({ name, detail, position }) =>
        placeRow(snapshot, position, recordText("heading", name), span("message", detail)),
      );
    const more = moreRow(headings.length - rows.length, () => {
      this.shown *= 2;
      this.show(headings, snapshot);
    });
    this.list.fill(rows.length > 0 ? [...rows, ...more] : [element("p", {}, say("no-headings"))]);
  }
}

async function outline(): Promise<Heading[] | undefined> {
  const symbols = await server.ask<DocumentSymbol[]>("textDocument/documentSymbol", {});
  return symbols?.map(({ name, detail, selectionRange }) => ({
    name,
    detail,
    position: selectionRange.start,
  }));
}

async function search(query: string): Promise<Heading[] | undefined> {
  const symbols = await server.ask<SymbolInformation[]>("workspace/symbol", { query });
  return symbols?.map(({ name, containerName, location }) => ({
    name,
    detail: containerName,
    position: location.range.start,
  }));
}
