// Runs the program's commands, each in a worker of its own, whose memory is then given back.
import { say } from "../say";
import type { Bytes, Files, FromWorker, Outcome, ToWorker } from "../worker/messages";
import { loadParts } from "./parts";

interface Given {
  input?: string;
  files?: Files;
  mostOutput?: number;
}

export async function run(args: string[], given: Given = {}): Promise<Outcome> {
  const { program, workerAddress } = await loadParts();
  const worker = new Worker(workerAddress);
  const { files = {}, mostOutput = Infinity } = given;
  const input = new TextEncoder().encode(given.input);
  const message: ToWorker = { command: { program, args, files, input, mostOutput } };
  try {
    return await new Promise((resolve, reject) => {
      const fail = (cause: string) => {
        reject(new Error(say("program-failed", { cause })));
      };
      worker.onerror = (event) => {
        fail(event.message);
      };
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if ("outcome" in data) resolve(data.outcome);
        else if ("crash" in data) fail(data.crash);
      };
      worker.postMessage(message, [input.buffer]);
    });
  } finally {
    worker.terminate();
  }
}

export function textOf(bytes: Bytes): string {
  return new TextDecoder().decode(bytes);
}
