// What `convert` reports, and how to word it. The page in editors/web uses this too.
import type english from "../../languages/en.json";

export type Say = (id: keyof typeof english, values?: Record<string, string | number>) => string;

/** The exit status of a command that could not do its job. `diff` exits with 1 when files differ. */
export const TROUBLE = 2;

export interface Refusal {
  message: string;
  record: number | null;
  id: string | null;
  /** From 1, in characters. */
  line: number | null;
  column: number | null;
}

/** What `convert --report json` says; docs/scripts.md describes it. */
export interface Report {
  format: string | null;
  compression: string | null;
  fingerprint: string | null;
  options: string[];
  encodings: { name: string }[];
  records: number;
  refused: number;
  notes: string[];
  refusals: Refusal[];
  likelyEncoding: string | null;
  sample: string | null;
  recoverable: boolean;
  questions: { kind: string; message: string }[];
  reload: boolean;
  error: string | null;
}

export interface Conversion extends Report {
  /** After a failure: the records that could be converted all the same. */
  text: string;
}

export const NO_REPORT: Report = {
  format: null,
  compression: null,
  fingerprint: null,
  options: [],
  encodings: [],
  records: 0,
  refused: 0,
  notes: [],
  refusals: [],
  likelyEncoding: null,
  sample: null,
  recoverable: false,
  questions: [],
  reload: false,
  error: null,
};

export function parseReport(messages: string): Report {
  try {
    return { ...NO_REPORT, ...(JSON.parse(messages) as Report) };
  } catch {
    return { ...NO_REPORT, error: messages };
  }
}

/** Why a conversion failed, a line a cause. */
export function reasons(report: Report, say: Say): string {
  const refusals = report.refusals.map((refusal) => describe(refusal, say));
  const questions = report.questions.map(({ message }) => message);
  return [...new Set([...refusals, ...questions, report.error ?? ""])].join("\n");
}

export function describe({ message: reason, record, id, line }: Refusal, say: Say): string {
  if (record === null) return line === null ? reason : say("refusal-line", { line, reason });
  if (line === null) {
    return id === null
      ? say("refusal-record", { record, reason })
      : say("refusal-record-id", { record, id, reason });
  }
  return id === null
    ? say("refusal-line-record", { line, record, reason })
    : say("refusal-line-record-id", { line, record, id, reason });
}

/** The converter counts characters, and editors UTF-16 units. */
export function columnIn(line: string, { column }: Refusal): number {
  const before = Array.from(line).slice(0, (column ?? 1) - 1);
  return before.join("").length;
}

/** The first letter of an ordinary word, unlike that of a file name or of `windows-1251`. */
const INITIAL = /^\p{Ll}(?=\p{Ll}*[\s'’])/u;

export function sentence(message: string): string {
  return message.replace(INITIAL, (first) => first.toUpperCase()).replace(/\.?$/, ".");
}
