import type { Memento, TextDocument, Uri } from "vscode";
import { openDocument } from "../tabs";

const KEY = "exportTickets";
const MAX_REMEMBERED = 200;

/** The server's ticket for each document. It outlives the window, as unsaved text does. */
export class Tickets {
  private readonly offered = new Map<string, { text: string; ticket: string }>();

  constructor(private readonly state: Memento) {}

  get(uri: Uri): string | undefined {
    return new Map(this.entries()).get(uri.toString());
  }

  async set(uri: Uri, ticket: string): Promise<void> {
    const key = uri.toString();
    this.offered.delete(key);
    const others = this.entries().filter(([other]) => other !== key);
    await this.state.update(KEY, [[key, ticket], ...others].slice(0, MAX_REMEMBERED));
  }

  /**
   * Notes a reading of the file. Its ticket counts only once the document holds its text:
   * VS Code also reads to compare, and drops what it read if the user types meanwhile.
   */
  offer(uri: Uri, text: string, ticket: string): void {
    this.offered.set(uri.toString(), { text, ticket });
    const document = openDocument(uri);
    if (document) this.settle(document);
  }

  settle(document: TextDocument): void {
    const offer = this.offered.get(document.uri.toString());
    if (offer === undefined) return;
    const lines = (text: string) => text.replaceAll("\r\n", "\n");
    if (lines(document.getText()) === lines(offer.text)) void this.set(document.uri, offer.ticket);
  }

  private entries(): [string, string][] {
    return this.state.get(KEY, []);
  }
}
