// Requests to `unimarc-lsp client`. Each gets a folder that holds just the files given to it.
import { converse, type Conclusion } from "../../../shared/src/conversation";
import { answerIn, inputOf } from "../../../shared/src/protocol";
import type { Done, Position, Request, RequestName } from "../../../shared/src/protocol";
import { offsetOf } from "../editor/positions";
import { goTo, view } from "../editor/view";
import { run, textOf } from "../program/commands";
import { figure, languageInForce, say } from "../say";
import { ask, askText, tell, whileBusy } from "../ui/dialogs";
import type { Files } from "../worker/messages";

/** For a file, and for its records as text. Saving takes several times as much memory. */
const MOST_MEGABYTES = 100;
export const MOST_BYTES = MOST_MEGABYTES * 1e6;

export function tooLarge(file: string): Error {
  return new Error(say("too-large", { file, limit: figure(MOST_MEGABYTES) }));
}

export function pathOf(name: string): string {
  return `/${name}`;
}

async function send<Name extends RequestName>(request: Request<Name>, files: Files) {
  // The file that was opened stays on the user's disk, so it is the original.
  const settings = { language: languageInForce(), keepOriginals: false };
  const given = { input: inputOf(request, { settings }), files, mostOutput: MOST_BYTES };
  const outcome = await run(["client"], given);
  if (outcome.status === null) throw tooLarge(request.file?.slice(1) ?? "");
  if (outcome.status !== 0) throw new Error(outcome.messages);
  return { ...answerIn<Name>(textOf(outcome.output)), written: outcome.files };
}

/** For a request that has no questions. */
export async function inquire<Name extends RequestName>(
  request: Request<Name>,
  files: Files = {},
): Promise<Done<Name>> {
  const answer = await send(request, files);
  if (answer.outcome !== "done") throw new Error(answer.detail);
  return answer;
}

/** Puts the program's questions to the user. `advice` follows a refusal. */
export async function discuss<Name extends RequestName>(
  request: Request<Name>,
  files: Files,
  { doing, advice = "" }: { doing: string; advice?: string },
): Promise<(Done<Name> & { written: Files }) | undefined> {
  let written: Files = {};
  const sendBusy = async (own: Request<Name>) => {
    const answer = await whileBusy(doing, send(own, files));
    written = answer.written;
    return answer;
  };
  const answer: Conclusion<Name> | undefined = await converse(request, sendBusy, {
    choose: ask,
    askText: (prompt, placeholder) => askText(prompt, say("apply"), { placeholder }),
    tell: ({ title, detail }) => tell(title, `${detail}\n\n${advice}`.trim()),
    goTo: (position) => {
      if (request.text !== undefined) goToPosition(position);
    },
  });
  return answer?.outcome === "done" ? { ...(answer as Done<Name>), written } : undefined;
}

function goToPosition({ line, utf16 }: Position): void {
  goTo(offsetOf(view.state.doc, { line, character: utf16 }));
}
