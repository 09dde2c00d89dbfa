// The lists beside the text, one at a time.
import { view } from "../editor/view";
import { figure, say } from "../say";
import { debounced } from "../signal";
import { ArrowGroup } from "../ui/arrows";
import { box, button, element, span } from "../ui/dom";
import { DuplicatesPanel } from "./duplicates";
import { FindingsPanel } from "./findings";
import { HeadingsPanel } from "./headings";
import type { Panel } from "./panel";

export class Sidebar {
  private readonly findings = new FindingsPanel();
  private readonly panels = [this.findings, new HeadingsPanel(), new DuplicatesPanel()];
  private readonly tabs = new ArrowGroup(element("div", { className: "tabs", role: "tablist" }));
  private readonly count = span("count");
  private readonly body = Object.assign(box("panels"), { role: "tabpanel" });
  private shown: Panel = this.findings;
  readonly element = element("aside", {}, this.tabs.element, this.body);

  /** Takes the milliseconds to wait. The findings are counted even while they are not shown. */
  readonly refreshSoon = debounced(() => {
    for (const panel of new Set([this.findings, this.shown])) void panel.refresh();
  });

  constructor() {
    this.findings.counted.listen((count) => (this.count.textContent = figure(count)));
    this.element.onkeydown = ({ key }) => {
      if (key === "Escape") view.focus();
    };
  }

  reset(): void {
    this.count.textContent = "";
    for (const panel of this.panels) panel.reset();
  }

  /** In the language in force. */
  draw(): void {
    const tab = (panel: Panel) => {
      const label = [say(panel.title), panel === this.findings && this.count];
      const own = button(label, () => this.show(panel));
      return Object.assign(own, { role: "tab", ariaSelected: String(panel === this.shown) });
    };
    this.tabs.fill(this.panels.map(tab));
    this.body.ariaLabel = say(this.shown.title);
    this.body.replaceChildren(this.shown.element);
  }

  private show(panel: Panel): Promise<void> {
    this.shown = panel;
    this.draw();
    return panel.refresh();
  }
}
