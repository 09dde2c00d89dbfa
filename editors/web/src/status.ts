// The line under the text: the file, and the findings at the cursor.
import { findingsAtCursor } from "./editor/underlines";
import { view } from "./editor/view";
import { current } from "./files/current";
import { severityMark } from "./panels/findings";
import { say } from "./say";
import { button, element, span } from "./ui/dom";

const MOST_FINDINGS = 3;

export class StatusLine {
  private readonly file = span("file");
  private readonly findings = element("span", { className: "findings", role: "status" });
  private readonly line = span("place");
  readonly element = element("footer", {}, this.findings, this.line, this.file);
  private stopped: HTMLElement | undefined;
  private said = "";

  /** The style shows it only if it lasts. */
  setChecking(isChecking: boolean): void {
    this.element.dataset.state = isChecking ? "checking" : "checked";
    this.element.dataset.label = say("checking");
  }

  /** For as long as no server runs, since a text without underlines looks like a good one. */
  setStopped(restart: (() => void) | undefined): void {
    this.stopped?.remove();
    this.stopped = restart && span("stopped", say("stopped"), button(say("restart"), restart));
    if (this.stopped === undefined) return;
    this.element.dataset.state = "stopped";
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
    const marked = findings.map(({ severity, message }) => span("", severityMark(severity), message));
    this.findings.replaceChildren(...marked);
  }
}
