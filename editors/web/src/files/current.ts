// The file that is being edited, and whether all of the work on it is saved.
import { Text } from "@codemirror/state";
import { showText } from "../editor/setup";
import { view } from "../editor/view";
import { say } from "../say";
import { Signal } from "../signal";
import { clearNotices } from "../ui/notices";
import type { Bytes } from "../worker/messages";
import { asTextName } from "./names";

export interface Export {
  bytes: Bytes;
  /** The program's own note of how it was read. */
  ticket: string;
}

export interface Origin {
  name: string;
  /** What the records are written back into. A text is saved as it is. */
  export?: Export;
  hasByteOrderMark?: boolean;
  isPacked?: boolean;
  /** Some records could not be read, and are not in the text. */
  isPartial?: boolean;
}

class CurrentFile {
  readonly opened = new Signal<undefined>();
  readonly saved = new Signal<undefined>();
  origin: Origin = { name: "" };
  textAsOpened = Text.empty;
  private textAsSaved = Text.empty;

  /** `encoded` is the text in UTF-8, which saves time if it is at hand. It is used up. */
  open(origin: Origin, text: string, encoded?: Bytes): void {
    clearNotices();
    showText(origin.name, text, encoded);
    this.origin = origin;
    this.textAsOpened = this.textAsSaved = view.state.doc;
    this.opened.send(undefined);
    view.focus();
  }

  openEmpty(): void {
    this.open({ name: asTextName(say("new-name")) }, "");
  }

  markAsSaved(text: Text): void {
    this.textAsSaved = text;
    this.saved.send(undefined);
  }

  isUnsaved(): boolean {
    return !view.state.doc.eq(this.textAsSaved);
  }
}

export const current = new CurrentFile();
