import type { Memento, TextDocument, Uri } from "vscode";
import { openDocument } from "../tabs";
import type { Conversion } from "./report";

const KEY = "exportOrigins";
const MAX_REMEMBERED = 200;

/** The state of an export that a document's text was read from, or last saved as. */
export interface Origin {
  fingerprint: string;
  options: string[];
  /** The user chose to go on without the records that cannot be read. */
  isPartial: boolean;
}

export function originOf(result: Conversion, isPartial = result.error !== null): Origin {
  return { fingerprint: result.fingerprint ?? "", options: result.options, isPartial };
}

/** The origin of each document. It outlives the window, as unsaved text does. */
export class Origins {
  private readonly offered = new Map<string, { text: string; origin: Origin }>();

  constructor(private readonly state: Memento) {}

  get(uri: Uri): Origin | undefined {
    return new Map(this.entries()).get(uri.toString());
  }

  async set(uri: Uri, origin: Origin): Promise<void> {
    const key = uri.toString();
    this.offered.delete(key);
    const others = this.entries().filter(([other]) => other !== key);
    await this.state.update(KEY, [[key, origin], ...others].slice(0, MAX_REMEMBERED));
  }

  /**
   * Notes a reading of the file. It becomes the origin only once the document holds its text:
   * VS Code also reads to compare, and drops what it read if the user types meanwhile.
   */
  offer(uri: Uri, text: string, origin: Origin): void {
    this.offered.set(uri.toString(), { text, origin });
    const document = openDocument(uri);
    if (document) this.settle(document);
  }

  settle(document: TextDocument): void {
    const offer = this.offered.get(document.uri.toString());
    if (offer === undefined) return;
    if (document.getText().replaceAll("\r\n", "\n") === offer.text) {
      void this.set(document.uri, offer.origin);
    }
  }

  private entries(): [string, Origin][] {
    return this.state.get(KEY, []);
  }
}
