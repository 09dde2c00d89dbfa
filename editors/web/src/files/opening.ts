// Opens a file of any format. The text in the editor stays until the new one has been read.
import sample from "../../../../docs/sample.unimarc";
import { ENCODING_EXAMPLES, readWithWaysOut } from "../../../vscode/src/exports/dialogues";
import { sentence, type Conversion } from "../../../vscode/src/exports/report";
import { translatedSample } from "../../../vscode/src/sample";
import { view } from "../editor/view";
import { convert, textOf } from "../program/commands";
import { figure, say } from "../say";
import { ask, askText, whileBusy } from "../ui/dialogs";
import { notify } from "../ui/notices";
import type { Bytes } from "../worker/messages";
import { current } from "./current";
import { extensionOf, stemOf, textFormatOf } from "./formats";
import { gunzip } from "./gzip";
import { save } from "./saving";
import { decode, type UnicodeText } from "./unicode";

/** For a file, and for its records as text. Saving takes several times as much memory. */
const MOST_MEGABYTES = 100;
const MOST_BYTES = MOST_MEGABYTES * 1e6;
/** The program tells a format from less. */
const HEAD_BYTES = 64 << 10;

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
  current.open({ name: `${say("sample-name")}.unimarc` }, translatedSample(sample, say));
}

export async function openFile(file: File): Promise<void> {
  if (file.size > MOST_BYTES) throw tooLarge(file.name);
  if (!(await mayReplace())) return;
  const { name } = file;
  const { bytes, text } = await busyWith(name, read(file));
  if (text === undefined) await openConverted(name, bytes);
  else openText(name, text);
}

/** Gives the text too, if the file is one in Unicode. That is shown as it is, faults and all. */
async function read(file: File): Promise<{ bytes: Bytes; text?: UnicodeText }> {
  const bytesOf = async (part: Blob) => {
    const buffer = await part.arrayBuffer().catch(() => undefined);
    if (buffer === undefined) throw new Error(say("open-unreadable", { file: file.name }));
    return new Uint8Array(buffer);
  };
  // Side by side, since the program takes as long to start as a large text to decode.
  const [{ format, compression }, { bytes, text }] = await Promise.all([
    bytesOf(file.slice(0, HEAD_BYTES)).then((head) => readHead(file.name, head)),
    bytesOf(file).then((own) => ({ bytes: own, text: decode(own) })),
  ]);
  if (format !== "text") return { bytes };
  if (compression === null) return { bytes, text };
  const content = await gunzip(bytes, MOST_BYTES);
  const unpacked = content && decode(content);
  return { bytes, text: unpacked && { ...unpacked, isPacked: true } };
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

function openText(name: string, { text, encoded, isUtf16, ...form }: UnicodeText): void {
  // An empty export shows no format, and what is typed into it must not pass for one.
  const origin = /\S/.test(text)
    ? { name }
    : { name: asTextName(stemOf(name), name), isPacked: false };
  current.open({ ...form, ...origin }, text, encoded);
  if (isUtf16) notify(say("open-utf16", { file: name }), "lasting");
}

async function openConverted(name: string, bytes: Bytes): Promise<void> {
  const readWith = async (options: string[]): Promise<Conversion> => {
    const flags = ["--to", textFormatOf(name), ...options];
    const result = await busyWith(name, convertFile(name, bytes, flags));
    if (result.isTooLong) throw tooLarge(name);
    // The program's own summary speaks of its output.
    const summary = result.refused > 0 && say("open-refused", { count: figure(result.refused) });
    return { ...result, error: summary || result.error, text: textOf(result.output) };
  };
  const result = await readWithWaysOut({
    say,
    read: readWith,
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
