// What `unimarc-lsp client` is asked, and answers. docs/contributing/clients.md describes it.

export interface Position {
  line: number;
  utf16: number;
}

export interface Format {
  name: string;
  label: string;
  extension: string;
  isExport: boolean;
}

/** For each request, what its answer holds when it is done. */
interface Results {
  about: { formats: Format[] };
  recognise: {
    holds: "iso2709" | "export" | "text" | "other";
    isExportName: boolean;
    loadFile: string;
  };
  open: { ticket: string; format: string; isText: boolean; isPartial: boolean; isDraft: boolean };
  save: { ticket: string | null; file: string; isOwnFile: boolean; isText: boolean; reload: boolean };
  written: { isLeft: boolean; isExport: boolean; keepsText: boolean; position: Position | null };
  locate: { file: string | null };
  moved: { ticket: string | null };
  changes: { count: number };
  loaded: unknown;
  restore: unknown;
}

export type RequestName = keyof Results;

export interface Request<Name extends RequestName = RequestName> {
  do: Name;
  file?: string;
  text?: string;
  ticket?: string;
  answers?: string[];
  quiet?: boolean;
  format?: string;
  copy?: boolean;
  before?: string | null;
  from?: string;
  earlier?: string;
  target?: string;
}

export type Done<Name extends RequestName> = Results[Name] & {
  outcome: "done";
  message: string | null;
  isNotable: boolean;
  text: string;
};

export interface Choice {
  label: string;
  answer: string;
  prompt?: string | null;
  examples?: string | null;
}

export interface Refusal {
  outcome: "refused";
  title: string;
  detail: string;
  position: Position | null;
}

export interface Question extends Omit<Refusal, "outcome"> {
  outcome: "question";
  choices: Choice[];
}

export interface Waiting {
  outcome: "waiting";
  ticket: string;
  detail: string;
  isTyping: boolean;
}

export type Answer<Name extends RequestName> = { language?: string } & (
  Done<Name> | Question | Refusal | Waiting | { outcome: "noOriginal"; detail: string }
);

/** The command's standard input. */
export function inputOf({ text = "", ...request }: Request, context: object): string {
  return `${JSON.stringify({ ...request, ...context })}\n${text}`;
}

export function answerIn<Name extends RequestName>(output: string): Answer<Name> {
  const end = output.indexOf("\n");
  const keys = JSON.parse(output.slice(0, end)) as object;
  return { ...keys, text: output.slice(end + 1) } as Answer<Name>;
}
