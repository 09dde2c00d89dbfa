// The server's diagnostics in the text.
import {
  forEachDiagnostic,
  linter,
  lintGutter,
  setDiagnostics,
  type Action,
  type Diagnostic,
} from "@codemirror/lint";
import type * as lsp from "vscode-languageserver-protocol";
import { say } from "../say";
import { explainRule } from "../ui/explanations";
import { notify } from "../ui/notices";
import { quickFix } from "./actions";
import { offsetsOf } from "./positions";
import { goTo, view } from "./view";

export const underlines = [linter(null), lintGutter()];

export function severityName(severity: number | undefined): Diagnostic["severity"] {
  return (["error", "warning", "info", "hint"] as const)[(severity ?? 1) - 1] ?? "error";
}

export function underline(diagnostics: lsp.Diagnostic[]): void {
  const { doc } = view.state;
  const actionsByRule = new Map<string, Action[]>();
  const all = diagnostics.map(({ range, severity, message, code }): Diagnostic => {
    const rule = String(code);
    const actions = actionsByRule.get(rule) ?? actionsFor(rule);
    actionsByRule.set(rule, actions);
    const text = typeof message === "string" ? message : message.value;
    return { ...offsetsOf(doc, range), severity: severityName(severity), message: text, actions };
  });
  view.dispatch(setDiagnostics(view.state, all));
}

function actionsFor(rule: string): Action[] {
  const fix: Action["apply"] = (_, anchor) => {
    view.dispatch({ selection: { anchor } });
    void quickFix();
  };
  return [
    { name: say("quick-fix"), apply: fix },
    { name: rule, apply: () => void explainRule(rule) },
  ];
}

/** The findings at the cursor, or else those on its line. */
export function findingsAtCursor(): Diagnostic[] {
  const { head } = view.state.selection.main;
  const line = view.state.doc.lineAt(head);
  const [onLine, here]: [Diagnostic[], Diagnostic[]] = [[], []];
  forEachDiagnostic(view.state, (diagnostic, from, to) => {
    if (from <= line.to && to >= line.from) onLine.push(diagnostic);
    if (from <= head && to >= head) here.push(diagnostic);
  });
  return here.length > 0 ? here : onLine;
}

/** Goes round at the end of the text. */
export function goToNextFinding(direction: 1 | -1): void {
  const { head } = view.state.selection.main;
  const starts: number[] = [];
  forEachDiagnostic(view.state, (_, from) => starts.push(from));
  starts.sort((one, other) => (one - other) * direction);
  const next = starts.find((start) => (start - head) * direction > 0) ?? starts[0];
  if (next === undefined) notify(say("no-findings"), "passing");
  else goTo(next);
}
