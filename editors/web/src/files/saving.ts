// Saving is a download, so the file that was opened is never written to.
import { writeWithQuestions } from "../../../vscode/src/exports/dialogues";
import { columnIn, reasons, sentence, TROUBLE } from "../../../vscode/src/exports/report";
import { withOwnEnds } from "../editor/line-ends";
import { goTo, view } from "../editor/view";
import { convert, run, textOf, type Converted } from "../program/commands";
import { say } from "../say";
import { choose, confirm, tell, whileBusy } from "../ui/dialogs";
import { notify } from "../ui/notices";
import type { Bytes, Files } from "../worker/messages";
import { current } from "./current";
import { download } from "./download";
import { extensionOf, formats, stemOf, textFormatOf } from "./formats";
import { gzip } from "./gzip";

/** In the format that was opened. */
export async function save(): Promise<void> {
  const [{ name, export: original, hasByteOrderMark, isPacked }, { state }] = [
    current.origin,
    view,
  ];
  if (original === undefined) {
    if (!(await mayLeaveOut(name))) return;
    const bytes = new TextEncoder().encode((hasByteOrderMark ? "\uFEFF" : "") + withOwnEnds(state));
    hand(name, isPacked ? await whileBusy(say("converting"), gzip(bytes)) : bytes);
  } else {
    const flags = [`--like=./${name}`, ...original.options];
    const result = await write(name, state.doc.toString(), flags, { [name]: original.bytes });
    if (!(await isWritten(name, result, true))) return;
    hand(name, result.output, result.notes);
  }
  current.markAsSaved(state.doc);
}

export async function saveAs(): Promise<void> {
  const label = (own: { label: string; extension: string }) => `${own.label} (.${own.extension})`;
  const chosen = await choose(say("export-format-question"), formats(), label);
  if (chosen === undefined) return;
  const { doc } = view.state;
  const name = `${say("export-name", { stem: stemOf(current.origin.name) })}.${chosen.extension}`;
  if (!(await mayLeaveOut(name))) return;
  if (chosen.name === "text") {
    // Never refused, so that even a record that is half typed can be kept.
    hand(name, new TextEncoder().encode(withOwnEnds(view.state)));
  } else {
    const result = await write(name, doc.toString(), ["--to", chosen.name]);
    if (!(await isWritten(name, result, true))) return;
    hand(name, result.output, result.notes);
  }
  current.markAsSaved(doc);
}

/** The records that were added or changed. This leaves the rest of the work unsaved. */
export async function saveChanges(): Promise<void> {
  const { origin, textAsOpened } = current;
  const format = origin.export?.format ?? textFormatOf(origin.name);
  const name = `${say("changes-name", { stem: stemOf(origin.name) })}.${extensionOf(format)}`;
  // `diff` takes the format from the name, and has none for MarcXchange.
  const target = format === "marcxchange" ? `${name}.unimarc` : name;
  const files = { [origin.name]: new TextEncoder().encode(textAsOpened.toString()) };
  const args = [`--changed=${target}`, "--format=json", "--", `./${origin.name}`, "-"];
  const comparing = run("diff", args, { files, input: view.state.doc.toString() });
  const outcome = await whileBusy(say("converting"), comparing);
  const [bytes, notes] = [outcome.files[target], outcome.messages.trim().split("\n")];
  if (outcome.status === TROUBLE || bytes === undefined) {
    await tell(say("export-failed", { file: name }), outcome.messages);
  } else if (outcome.status === 0) {
    notify(say("no-changes"), "passing");
  } else if (target === name) {
    hand(name, bytes, notes);
  } else {
    const result = await write(name, textOf(bytes), ["--to", format]);
    const named = notes.map((note) => note.replaceAll(target, name));
    if (await isWritten(name, result, false))
      hand(name, result.output, [...named, ...result.notes]);
  }
}

/** Only writing back into the export keeps the records that could not be read. */
async function mayLeaveOut(file: string): Promise<boolean> {
  if (!current.origin.isPartial) return true;
  return confirm(say("save-question", { file }), say("save-partial"), say("save-anyway"));
}

function write(file: string, input: string, flags: string[], files?: Files): Promise<Converted> {
  return writeWithQuestions(
    (accepted) =>
      whileBusy(say("converting"), convert([...flags, ...accepted, "-"], { input, files })),
    (detail) => confirm(say("save-question", { file }), detail, say("save-anyway")),
  );
}

/** If not, tells why. `isWholeText` says whether the lines of a refusal are those in the editor. */
async function isWritten(file: string, result: Converted, isWholeText: boolean): Promise<boolean> {
  if (result.error === null) return true;
  const [refusal] = result.refusals;
  if (refusal === undefined && result.questions.length > 0) {
    notify(say("save-failed"), "passing");
    return false;
  }
  // With no file to write to, the program says that it has printed the other records.
  const causes = reasons(refusal ? { ...result, error: null } : result, say).trim();
  await tell(say("export-failed", { file }), `${causes}\n\n${say("save-advice")}`);
  if (isWholeText && refusal?.line && refusal.line <= view.state.doc.lines) {
    const line = view.state.doc.line(refusal.line);
    goTo(line.from + columnIn(line.text, refusal));
  }
  return false;
}

function hand(file: string, bytes: Bytes, notes: string[] = []): void {
  download(file, bytes);
  const text = [say("downloaded", { file }), ...notes.map(sentence)].join(" ");
  notify(text, notes.length > 0 ? "lasting" : "passing");
}
