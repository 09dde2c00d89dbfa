// A worker runs either one command or the server.
import type { Bytes, Command, FromWorker, Launch, ToWorker } from "./messages";
import { Process } from "./process";
import { TooMuchOutput } from "./streams";

const NEW_LINE = 10;

let current: Process | undefined;
let pause: ReturnType<typeof setTimeout> | undefined;
let isStepDue = false;
// A step waits behind the messages that have come. A timer would add 4 ms to it.
const steps = new MessageChannel();

function post(message: FromWorker, ...moved: Bytes[]): void {
  postMessage(message, { transfer: moved.map((bytes) => bytes.buffer) });
}

function runCommand(command: Command): void {
  current = new Process(command, command.mostOutput);
  current.input.add(command.input);
  let status: number | null = null;
  try {
    status = current.exports.run();
  } catch (error) {
    if (!(error instanceof TooMuchOutput)) throw error;
  }
  const all = Object.entries(current.folder.files());
  const made = all.filter(([name, bytes]) => bytes !== command.files[name]);
  const [output, messages] = [current.output.take(), current.takeMessages()];
  post({ outcome: { status, output, messages, files: Object.fromEntries(made) } }, output);
}

function startServer(launch: Launch): void {
  current = new Process(launch);
  if (current.exports.run() !== 0) throw new Error("the server did not start");
}

function receive(body: Bytes): void {
  current?.input.add(new TextEncoder().encode(`Content-Length: ${String(body.length)}\r\n\r\n`));
  current?.input.add(body);
  stepSoon();
}

function stepSoon(): void {
  clearTimeout(pause);
  if (!isStepDue) steps.port2.postMessage(null);
  isStepDue = true;
}

function step(): void {
  isStepDue = false;
  if (current === undefined) return;
  const patience = current.exports.resume();
  if (current.folder.isChanged) post({ files: current.folder.files() });
  current.folder.isChanged = false;
  for (const body of bodiesIn(current.output.take())) post({ message: body }, body);
  if (patience < 0) throw new Error("the server has ended");
  if (patience === 0) stepSoon();
  else pause = setTimeout(stepSoon, Math.ceil(patience));
}

/** The server writes whole messages, each under a single header. */
function* bodiesIn(output: Bytes): Generator<Bytes> {
  for (let at = 0; at < output.length;) {
    const start = output.indexOf(NEW_LINE, output.indexOf(NEW_LINE, at) + 1) + 1;
    const header = new TextDecoder().decode(output.subarray(at, start));
    at = start + Number(/\d+/.exec(header));
    yield output.slice(start, at);
  }
}

/** A panic cannot be caught inside WebAssembly, and leaves the program unusable. */
function guarded(work: () => void): void {
  try {
    work();
  } catch (error) {
    post({ crash: `${current?.takeMessages() ?? ""}${String(error)}`.trim() });
    current = undefined;
  }
}

steps.port1.onmessage = () => {
  guarded(step);
};
onmessage = ({ data }: MessageEvent<ToWorker>) => {
  guarded(() => {
    if ("command" in data) runCommand(data.command);
    else if ("server" in data) startServer(data.server);
    else data.bodies.forEach(receive);
  });
};
