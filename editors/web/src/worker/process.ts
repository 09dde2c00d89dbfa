// One run of the program, with what it takes for an operating system.
import { WASI } from "@bjorn3/browser_wasi_shim";
import { Folder } from "./folder";
import type { Launch } from "./messages";
import { Input, Output } from "./streams";

/** See server/src/webassembly. */
interface Exports {
  memory: WebAssembly.Memory;
  run(): number;
  resume(): number;
}

export class Process {
  readonly input = new Input();
  readonly output: Output;
  readonly folder: Folder;
  readonly exports: Exports;
  private readonly errors = new Output();

  constructor({ program, args, files }: Launch, mostOutput?: number) {
    this.output = new Output(mostOutput);
    this.folder = new Folder(files);
    const descriptors = [this.input, this.output, this.errors, this.folder];
    const system = new WASI(["unimarc-lsp", ...args], [`TZ=${timeZone()}`], descriptors, {
      debug: false,
    });
    const imports = { wasi_snapshot_preview1: mendedCalls(system) };
    this.exports = new WebAssembly.Instance(program, imports).exports as unknown as Exports;
    system.initialize({ exports: this.exports });
  }

  takeMessages(): string {
    return new TextDecoder().decode(this.errors.take());
  }
}

/** In POSIX's notation, which also counts westwards. A fix may write today's date. */
function timeZone(): string {
  const west = new Date().getTimezoneOffset();
  const minutes = Math.abs(Math.round(west));
  const clock = [Math.floor(minutes / 60), minutes % 60];
  return `LOCAL${west < 0 ? "-" : ""}${clock.map((it) => String(it).padStart(2, "0")).join(":")}`;
}

function mendedCalls(system: WASI): WebAssembly.ModuleImports {
  const calls: WASI["wasiImport"] = {
    ...system.wasiImport,
    // The shim's own counts characters, and then writes bytes.
    args_sizes_get(countAt: number, bytesAt: number) {
      const memory = new DataView(system.inst.exports.memory.buffer);
      memory.setUint32(countAt, system.args.length, true);
      memory.setUint32(bytesAt, new TextEncoder().encode(system.args.join("\0")).length + 1, true);
      return 0;
    },
  };
  // An address past 2 GiB arrives as a negative number.
  const unsigned = (value: unknown) => (typeof value === "number" ? value >>> 0 : value);
  return Object.fromEntries(
    Object.entries(calls).map(([name, call]) => [
      name,
      (...args: unknown[]) => call(...args.map(unsigned)),
    ]),
  );
}
