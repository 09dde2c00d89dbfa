// The line under the text: the file, and the findings at the cursor.
import { findingsAtCursor } from "./editor/underlines";
import { view } from "./editor/view";
import { current } from "./files/current";
import { severityMark } from "./panels/findings";
import { say } from "./say";
import { debounced } from "./signal";
import { button, element, span } from "./ui/dom";

const MOST_FINDINGS = 3;
const CHECKING_SHOWN_AFTER_MS = 500;

export class StatusLine {
  private readonly file = span("file");
  private readonly findings = element("span", { className: "findings", role: "status" });
  private readonly line = span("place");
  private readonly checking = element("span", { className: "checking", hidden: true });
  readonly element = element("footer", {}, this.checking, this.findings, this.line, this.file);
  private stopped: HTMLElement | undefined;
  private said = "";

  private readonly showCheckingSoon = debounced(() => {
    this.checking.textContent = say("checking");
    this.checking.hidden = this.element.dataset.state !== "checking";
  });

  /** It is shown only if it lasts. */
  setChecking(isChecking: boolean): void {
    if (this.stopped !== undefined) return;
    this.element.dataset.state = isChecking ? "checking" : "checked";
    if (isChecking) this.showCheckingSoon(CHECKING_SHOWN_AFTER_MS);
    else this.checking.hidden = true;
  }

  /** For as long as no server runs, since a text without underlines looks like a good one. */
  setStopped(restart: (() => void) | undefined): void {
    this.stopped?.remove();
    this.stopped = restart && span("stopped", say("stopped"), button(say("restart"), restart));
    if (this.stopped === undefined) return;
    this.element.dataset.state = "stopped";
    this.checking.hidden = true;
    this.element.prepend(this.stopped);
  }

  draw(): void {
    const [{ name, isPartial }, isUnsaved] = [current.origin, current.isUnsaved()];
    const title = `${isUnsaved ? "● " : ""}${name} – UNIMARC`;
    if (document.title !== title) document.title = title;
    const file = isUnsaved ? say("file-unsaved", { file: name }) : name;
    this.file.textContent = isPartial ? say("file-partial", { file }) : file;
    const { doc, selection } = view.state;
    this.line.textContent = say("line", { line: doc.lineAt(selection.main.head).number });

    const findings = findingsAtCursor().slice(0, MOST_FINDINGS);
    const text = findings.map(({ message }) => message).join();
    // A screen reader would say it again.
    if (text === this.said) return;
    this.said = text;
    const marked = findings.map(({ severity, message }) =>
      span("", severityMark(severity), message),
    );
    this.findings.replaceChildren(...marked);
  }
}
