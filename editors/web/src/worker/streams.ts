// The program's standard streams.
import { ConsoleStdout, Fd } from "@bjorn3/browser_wasi_shim";
import type { Bytes } from "./messages";

/** It ends after what has been added so far, and goes on when more is. */
export class Input extends Fd {
  private readonly chunks: Bytes[] = [];

  add(chunk: Bytes): void {
    if (chunk.length > 0) this.chunks.push(chunk);
  }

  override fd_read(size: number): { ret: number; data: Uint8Array } {
    const chunk = this.chunks.shift() ?? new Uint8Array();
    if (chunk.length > size) this.chunks.unshift(chunk.subarray(size));
    return { ret: 0, data: chunk.subarray(0, size) };
  }
}

export class TooMuchOutput extends Error {}

export class Output extends ConsoleStdout {
  private chunks: Uint8Array[] = [];
  private length = 0;

  constructor(most = Infinity) {
    super((chunk) => {
      this.length += chunk.length;
      if (this.length > most) throw new TooMuchOutput();
      this.chunks.push(chunk);
    });
  }

  /** All that was written since the last call. */
  take(): Bytes {
    const all = new Uint8Array(this.length);
    this.chunks.reduce((at, chunk) => (all.set(chunk, at), at + chunk.length), 0);
    [this.chunks, this.length] = [[], 0];
    return all;
  }
}
