// What the page and a worker say to each other.

export type Bytes = Uint8Array<ArrayBuffer>;
/** The one folder that the program sees, by file name. */
export type Files = Record<string, Bytes>;

export interface Launch {
  program: WebAssembly.Module;
  args: string[];
  files: Files;
}

export interface Command extends Launch {
  input: Bytes;
  /** The command is stopped if it prints more bytes. */
  mostOutput: number;
}

/** A message to the server is one body, or for `didOpen` two. */
export type ToWorker = { command: Command } | { server: Launch } | { bodies: Bytes[] };

export interface Outcome {
  /** `null` if it was stopped for printing too much. */
  status: number | null;
  output: Bytes;
  messages: string;
  /** Those that the command has made or replaced. */
  files: Files;
}

export type FromWorker =
  | { outcome: Outcome }
  | { message: Bytes }
  /** After the server has changed one of them. */
  | { files: Files }
  | { crash: string };
