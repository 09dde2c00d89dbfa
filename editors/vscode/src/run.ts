import { execFile } from "node:child_process";
import { say } from "./say";

/** VS Code hides a longer document from extensions: it could be neither checked nor exported. */
const MAX_TEXT_MIB = 50;

/** Gives what a command of the server prints, or fails with the reason. */
export function run(server: string, args: string[], input = ""): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { maxBuffer: MAX_TEXT_MIB * 1024 * 1024, windowsHide: true };
    const child = execFile(server, args, options, (error, output, messages) => {
      if (error === null) {
        resolve(output);
      } else if (error.code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER") {
        reject(new Error(say("read-too-long", { limit: MAX_TEXT_MIB, program: server })));
      } else {
        reject(new Error(messages.trim() || error.message));
      }
    });
    // A command that refuses its input closes the pipe; its own message is the one to show.
    child.stdin?.on("error", () => undefined).end(input);
  });
}
