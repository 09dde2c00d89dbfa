// Opens a file of any format. The text in the editor stays until the new one has been read.
import sample from "../../../../docs/sample.unimarc";
import { ENCODING_EXAMPLES, readWithWaysOut } from "../../../vscode/src/exports/dialogues";
import { sentence, type Conversion } from "../../../vscode/src/exports/report";
import { view } from "../editor/view";
import { convert, textOf } from "../program/commands";
import { figure, say } from "../say";
import { ask, askText, whileBusy } from "../ui/dialogs";
import { notify } from "../ui/notices";
import type { Bytes } from "../worker/messages";
import { current, type Origin } from "./current";
import { extensionOf, stemOf, textFormatOf } from "./formats";
import { gunzip } from "./gzip";
import { save } from "./saving";

/** For a file, and for its records as text. Saving takes several times as much memory. */
const MOST_MEGABYTES = 100;
const MOST_BYTES = MOST_MEGABYTES * 1e6;
/** The program tells a format from less. */
const HEAD_BYTES = 64 << 10;
const OPENING_REMARK = /^\/\/.*(\r?\n\/\/.*)*/;

/** Says whether the work in the editor may be replaced. */
async function mayReplace(): Promise<boolean> {
  if (!current.isUnsaved()) return true;
  const [keep, discard] = [say("save"), say("discard")];
  const title = say("unsaved-question", { file: current.origin.name });
  const answer = await ask(title, say("unsaved-detail"), [keep, discard]);
  if (answer === keep) await save();
  return answer === discard || !current.isUnsaved();
}

export async function openEmpty(): Promise<void> {
  if (await mayReplace()) current.openEmpty();
}

export async function openSample(): Promise<void> {
  if (!(await mayReplace())) return;
  const remark = say("sample-remark").replace(/^/gm, "// ");
  current.open(
    { name: `${say("sample-name")}.unimarc` },
    sample.replace(OPENING_REMARK, () => remark),
  );
}

export async function openFile(file: File): Promise<void> {
  if (file.size > MOST_BYTES) throw tooLarge(file.name);
  if (!(await mayReplace())) return;
  const reading = file.arrayBuffer().catch(() => {
    throw new Error(say("open-unreadable", { file: file.name }));
  });
  const bytes = new Uint8Array(await busyWith(file.name, reading));
  const { format, compression } = await busyWith(file.name, readHead(file.name, bytes));
  if (format === "text") {
    const isPacked = compression !== null;
    const content = isPacked ? await busyWith(file.name, gunzip(bytes, MOST_BYTES)) : bytes;
    if (content && openUnicodeText({ name: file.name, isPacked }, content)) return;
  }
  await openConverted(file.name, bytes);
}

/** XML or JSON that is pasted into the empty editor is an export too. */
export async function openIfExport(): Promise<void> {
  const { doc } = view.state;
  const [name, bytes] = [say("new-name"), new TextEncoder().encode(doc.toString())];
  if (bytes.length > MOST_BYTES || (await readHead(name, bytes)).format === "text") return;
  const { format, error, records } = await convertFile(name, bytes, ["--to", "text"]);
  if (format === null || error !== null || records === 0 || view.state.doc !== doc) return;
  await openConverted(`${name}.${extensionOf(format)}`, bytes);
}

function busyWith<Result>(file: string, work: Promise<Result>): Promise<Result> {
  return whileBusy(say("opening", { file }), work);
}

function tooLarge(file: string): Error {
  return new Error(say("too-large", { file, limit: figure(MOST_MEGABYTES) }));
}

function convertFile(name: string, bytes: Bytes, flags: string[]) {
  // The name `-` would be standard input.
  const path = name === "-" ? "./-" : name;
  return convert([...flags, "--", path], { files: { [name]: bytes }, mostOutput: MOST_BYTES });
}

function readHead(name: string, bytes: Bytes) {
  return convertFile(name, bytes.slice(0, HEAD_BYTES), ["--to", "text"]);
}

/** A text is shown as it is, faults and all. Says whether it was in Unicode. */
function openUnicodeText(origin: Origin, bytes: Bytes): boolean {
  const mark = bytes.subarray(0, 2).join();
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[mark] ?? "utf-8";
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return false;
  }
  // UTF-16 without its mark.
  if (encoding === "utf-8" && bytes.subarray(0, 2).includes(0)) return false;
  const hasMark = text.startsWith("\uFEFF");
  const hasByteOrderMark = hasMark && encoding === "utf-8";
  // An empty export shows no format, and what is typed into it must not pass for one.
  const own = /\S/.test(text) ? origin : { name: asTextName(stemOf(origin.name), origin.name) };
  if (hasMark) current.open({ ...own, hasByteOrderMark }, text.slice(1));
  else current.open(own, text, bytes);
  if (encoding !== "utf-8") notify(say("open-utf16", { file: origin.name }), "lasting");
  return true;
}

async function openConverted(name: string, bytes: Bytes): Promise<void> {
  const read = async (options: string[]): Promise<Conversion> => {
    const flags = ["--to", textFormatOf(name), ...options];
    const result = await busyWith(name, convertFile(name, bytes, flags));
    if (result.isTooLong) throw tooLarge(name);
    // The program's own summary speaks of its output.
    const summary = result.refused > 0 && say("open-refused", { count: figure(result.refused) });
    return { ...result, error: summary || result.error, text: textOf(result.output) };
  };
  const result = await readWithWaysOut({
    say,
    read,
    offer: (detail, buttons) => ask(say("open-failed", { file: name }), detail, buttons),
    askEncoding: () =>
      askText(say("read-encoding-question"), say("open"), { placeholder: ENCODING_EXAMPLES }),
  });
  if (!result?.format) return;
  const { format, options, text, encodings } = result;
  const [isPartial, notes] = [result.error !== null, result.notes.map(sentence)];
  if (format === "text") {
    // Under another name, since it has neither the bytes of the file nor, perhaps, all its records.
    const copy = asTextName(say("export-name", { stem: stemOf(name) }), name);
    current.open({ name: copy, isPartial }, text);
    notes.push(say("open-copy", { file: name }));
  } else {
    current.open({ name, isPartial, export: { bytes, format, options } }, text);
    if (encodings.some((set) => !/^utf-8$/i.test(set.name))) notes.push(say("open-keeps-set"));
  }
  if (notes.length > 0) notify(notes.join(" "), "lasting");
}

function asTextName(stem: string, model: string): string {
  return `${stem}.${extensionOf(textFormatOf(model))}`;
}
