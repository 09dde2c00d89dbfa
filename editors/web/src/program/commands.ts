// Runs the program's commands, each in a worker of its own, whose memory is then given back.
import { NO_REPORT, parseReport, type Report } from "../../../vscode/src/exports/report";
import { languageInForce, say } from "../say";
import type { Bytes, Files, FromWorker, Outcome, ToWorker } from "../worker/messages";
import { loadParts } from "./parts";

interface Given {
  input?: string;
  files?: Files;
  mostOutput?: number;
}

export async function run(name: string, args: string[], given: Given = {}): Promise<Outcome> {
  const { program, workerAddress } = await loadParts();
  const worker = new Worker(workerAddress);
  const { files = {}, mostOutput = Infinity } = given;
  const input = new TextEncoder().encode(given.input);
  const words = [name, "--language", languageInForce(), ...args];
  const message: ToWorker = { command: { program, args: words, files, input, mostOutput } };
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

export interface Converted extends Report {
  output: Bytes;
  isTooLong: boolean;
}

export async function convert(args: string[], given: Given): Promise<Converted> {
  const { status, output, messages } = await run("convert", ["--report", "json", ...args], given);
  const isTooLong = status === null;
  return { ...(isTooLong ? NO_REPORT : parseReport(messages)), output, isTooLong };
}

export function textOf(bytes: Bytes): string {
  return new TextDecoder().decode(bytes);
}
