// The server's diagnostics in the text.
import {
  forEachDiagnostic,
  linter,
  lintGutter,
  setDiagnostics,
  type Action,
  type Diagnostic,
} from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type * as lsp from "vscode-languageserver-protocol";
import { say } from "../say";
import { debounced } from "../signal";
import { explainRule } from "../ui/explanations";
import { quickFix } from "./actions";
import { offsetsOf, positionOf, rangeOf } from "./positions";
import { view } from "./view";

/** Lines beyond those that the editor has drawn, so that it can scroll a little. */
const MARGIN = 20;

let latest: { diagnostics: lsp.Diagnostic[]; text: Text } | undefined;
const drawSoon = debounced(draw);

export const underlines = [
  linter(null),
  lintGutter(),
  EditorView.updateListener.of(({ viewportChanged }) => {
    if (viewportChanged) drawSoon(0);
  }),
];

export function severityName(severity: number | undefined): Diagnostic["severity"] {
  return (["error", "warning", "info", "hint"] as const)[(severity ?? 1) - 1] ?? "error";
}

export function underline(diagnostics: lsp.Diagnostic[]): void {
  latest = { diagnostics, text: view.state.doc };
  draw();
}

/** Only those in view: drawing all would take most of the time of a keystroke. */
function draw(): void {
  const [{ doc, selection }, { viewport }] = [view.state, view];
  if (latest?.text !== doc) return;
  const { start, end } = rangeOf(doc, viewport.from, viewport.to);
  const cursorLine = positionOf(doc, selection.main.head).line;
  const isNear = ({ range }: lsp.Diagnostic) =>
    (range.end.line >= start.line - MARGIN && range.start.line <= end.line + MARGIN) ||
    range.start.line === cursorLine;
  const shown = latest.diagnostics.filter(isNear).map(({ range, severity, message, code }) => ({
    ...offsetsOf(doc, range),
    severity: severityName(severity),
    message: typeof message === "string" ? message : message.value,
    actions: actionsFor(String(code)),
  }));
  const drawn: Diagnostic[] = [];
  forEachDiagnostic(view.state, (diagnostic, from, to) => drawn.push({ ...diagnostic, from, to }));
  if (summary(drawn) !== summary(shown)) view.dispatch(setDiagnostics(view.state, shown));
}

function summary(diagnostics: Diagnostic[]): string {
  const each = diagnostics.map(({ from, to, severity, message }) => [from, to, severity, message]);
  return each.map(String).sort().join("\n");
}

function actionsFor(rule: string): Action[] {
  const fix: Action["apply"] = (_, anchor) => {
    view.dispatch({ selection: { anchor } });
    view.focus();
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
