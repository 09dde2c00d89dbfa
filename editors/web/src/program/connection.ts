// JSON-RPC with a server in a worker.
import { sentence } from "../say";
import type { Bytes, Files, FromWorker, ToWorker } from "../worker/messages";
import { textOf } from "./commands";
import type { Parts } from "./parts";

interface Message {
  id?: number | string;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

export interface Listener {
  /** A notification, or a request whose result it gives. */
  hear(method: string, params: unknown): unknown;
  filesChanged(files: Files): void;
  crashed(cause: string): void;
}

export class Connection {
  private readonly worker: Worker;
  private readonly awaited = new Map<Message["id"], (answer: Message) => void>();
  private lastId = 0;
  private isClosed = false;

  constructor(
    { program, workerAddress }: Parts,
    files: Files,
    private readonly listener: Listener,
  ) {
    this.worker = new Worker(workerAddress);
    this.worker.onerror = (event) => {
      this.crash(event.message);
    };
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (this.isClosed) return;
      if ("message" in data) this.receive(JSON.parse(textOf(data.message)) as Message);
      else if ("files" in data) listener.filesChanged(data.files);
      else if ("crash" in data) this.crash(data.crash);
    };
    this.worker.postMessage({ server: { program, args: [], files } } satisfies ToWorker);
  }

  /** `attached` is the text of `didOpen`, and is of no use to the caller afterwards. */
  notify(method: string, params: object, ...attached: Bytes[]): void {
    this.send({ method, params }, ...attached);
  }

  /** Gives `null` once the server is gone. */
  async request<Result>(method: string, params: object): Promise<Result | null> {
    if (this.isClosed) return null;
    const id = ++this.lastId;
    const answer = new Promise<Message>((resolve) => this.awaited.set(id, resolve));
    this.send({ id, method, params });
    const { result, error } = await answer;
    if (error !== undefined) throw new Error(sentence(error.message));
    return (result ?? null) as Result | null;
  }

  close(): void {
    this.isClosed = true;
    this.worker.terminate();
    for (const resolve of this.awaited.values()) resolve({});
    this.awaited.clear();
  }

  private crash(cause: string): void {
    this.close();
    this.listener.crashed(cause);
  }

  private send(message: Message, ...attached: Bytes[]): void {
    const body = new TextEncoder().encode(JSON.stringify({ jsonrpc: "2.0", ...message }));
    const bodies = [body, ...attached];
    const buffers = bodies.map(({ buffer }) => buffer);
    this.worker.postMessage({ bodies } satisfies ToWorker, buffers);
  }

  private receive(message: Message): void {
    const { id, method, params } = message;
    if (method === undefined) {
      this.awaited.get(id)?.(message);
      this.awaited.delete(id);
      return;
    }
    const result = this.listener.hear(method, params) ?? null;
    if (id !== undefined) this.send({ id, result });
  }
}
