// What to ask the user when `convert` refuses or has questions. The page in editors/web uses this too.
import { reasons, sentence, type Conversion, type Report, type Say } from "./report";

/** Each is also the message on its button. */
type WayOut = "read-as" | "read-choose-encoding" | "read-anyway" | "read-recover" | "read-others";

export const ENCODING_EXAMPLES = "windows-1251, windows-1252, iso-8859-7, iso5426, …";

export interface ReadingDialogue {
  say: Say;
  read(options: string[]): Promise<Conversion>;
  /** Shows why the file was refused, and gives the button that was pressed. */
  offer(detail: string, buttons: string[]): Promise<string | undefined>;
  askEncoding(): Promise<string | undefined>;
}

/** Reads an export, offering the ways out of a refusal. Gives nothing if the user takes none. */
export async function readWithWaysOut(dialogue: ReadingDialogue): Promise<Conversion | undefined> {
  let encoding: string | undefined;
  let flags: string[] = [];
  for (;;) {
    const named = encoding ? [`--encoding=${encoding}`] : [];
    const result = await dialogue.read([...named, ...flags]);
    if (result.error === null) return result;

    const action = await offerWaysOut(dialogue, result, encoding !== undefined);
    if (action === undefined) return undefined;
    if (action === "read-others") return result;
    if (action === "read-recover") {
      flags.push("--recover");
    } else if (action === "read-anyway") {
      flags.push(...result.questions.map(({ kind }) => `--accept=${kind}`));
    } else {
      const chosen = action === "read-as" ? result.likelyEncoding : await dialogue.askEncoding();
      encoding = chosen?.trim();
      if (!encoding) return undefined;
      flags = flags.filter((flag) => flag === "--recover");
    }
  }
}

async function offerWaysOut(dialogue: ReadingDialogue, result: Conversion, hasEncoding: boolean) {
  const { say } = dialogue;
  const { likelyEncoding: likely, sample } = result;
  const causes = reasons(result, say);
  const lines = [causes];
  const actions: WayOut[] = [];
  if (likely !== null) actions.push("read-as");
  if (likely !== null && sample) lines.unshift(say("read-sample", { encoding: likely, sample }));
  // A flag is the same in every language.
  if (likely !== null || hasEncoding || causes.includes("--encoding")) {
    actions.push("read-choose-encoding");
  }
  if (result.questions.length > 0) actions.push("read-anyway");
  if (result.recoverable && !result.options.includes("--recover")) actions.push("read-recover");
  if (result.text) actions.push("read-others");
  const buttons = actions.map((action) => say(action, { encoding: likely ?? "" }));
  const pressed = await dialogue.offer(lines.join("\n"), buttons);
  return actions.find((_, index) => buttons[index] === pressed);
}

/** Writes an export, putting the converter's questions to the user. */
export async function writeWithQuestions<Result extends Report>(
  write: (accepted: string[]) => Promise<Result>,
  confirm: (detail: string) => Promise<boolean>,
): Promise<Result> {
  const accepted: string[] = [];
  for (;;) {
    const result = await write(accepted);
    if (result.error === null || result.refusals.length > 0) return result;
    const open = result.questions.filter(({ kind }) => !accepted.includes(kind));
    if (open.length === 0) return result;
    if (!(await confirm(open.map(({ message }) => sentence(message)).join("\n")))) return result;
    accepted.push(...open.flatMap(({ kind }) => ["--accept", kind]));
  }
}
