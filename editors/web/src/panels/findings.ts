// All the findings, by rule.
import type { Range } from "vscode-languageserver-protocol";
import { Snapshot } from "../editor/snapshot";
import { severityName } from "../editor/underlines";
import { server } from "../program/server";
import { figure, say } from "../say";
import { Signal } from "../signal";
import { ArrowGroup } from "../ui/arrows";
import { box, button, element, span } from "../ui/dom";
import { explainRule } from "../ui/explanations";
import { moreRow, placeRow, recordText, ROWS, type Panel } from "./panel";

/** docs/scripts.md describes the request. */
interface Rule {
  code: string;
  severity: number;
  count: number;
  findings: { range: Range; severity: number; message: string; heading: string }[];
}

export function severityMark(severity: ReturnType<typeof severityName>): HTMLElement {
  const names = {
    error: say("error"),
    warning: say("warning"),
    info: say("info"),
    hint: say("hint"),
  };
  const name = names[severity];
  return element("span", {
    className: `mark ${severity}`,
    role: "img",
    ariaLabel: name,
    title: name,
  });
}

export class FindingsPanel implements Panel {
  readonly title = "findings";
  readonly counted = new Signal<number>();
  private readonly list = new ArrowGroup(box("list"));
  readonly element = box("panel", this.list.element);
  /** How many findings are listed of each rule that is unfolded. */
  private readonly listed = new Map<string, number>();

  reset(): void {
    this.listed.clear();
    this.list.fill([], 0);
  }

  async refresh(): Promise<void> {
    const params = { listed: Object.fromEntries(this.listed) };
    const rules = await server.ask<Rule[]>("unimarc/findingsByRule", params);
    if (!rules) return;
    const snapshot = new Snapshot();
    const sections = rules.map((rule) => this.section(rule, snapshot));
    this.list.fill(rules.length > 0 ? sections : [element("p", {}, say("no-findings"))]);
    this.counted.send(rules.reduce((sum, { count }) => sum + count, 0));
  }

  private section({ code, severity, count, findings }: Rule, snapshot: Snapshot): HTMLElement {
    const isOpen = findings.length > 0;
    const show = (rows: number) => () => {
      this.listed.set(code, rows);
      return this.refresh();
    };
    const label = [
      severityMark(severityName(severity)),
      span("code", code),
      span("count", figure(count)),
    ];
    const head = button(label, show(isOpen ? 0 : ROWS), "rule");
    head.ariaExpanded = String(isOpen);
    if (!isOpen) return element("section", {}, head);
    const rows = findings.map(({ range, heading, message }) =>
      placeRow(snapshot, range.start, recordText("heading", heading), span("message", message)),
    );
    const about = button(say("about-rule"), () => explainRule(code), "link");
    // Twice as many each time, so that the end of a long list is within reach.
    const more = moreRow(count - findings.length, show(2 * findings.length));
    return element("section", {}, head, about, ...rows, ...more);
  }
}
