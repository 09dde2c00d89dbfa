// Opens a file of any format. The text in the editor stays until the new one has been read.
import sample from "../../../../docs/sample.unimarc";
import { translatedSample } from "../../../shared/src/sample";
import { view } from "../editor/view";
import { say } from "../say";
import { ask, whileBusy } from "../ui/dialogs";
import { notify } from "../ui/notices";
import type { Bytes } from "../worker/messages";
import { current } from "./current";
import { gunzip } from "./gzip";
import { asTextName, stemOf } from "./names";
import { discuss, inquire, MOST_BYTES, pathOf, tooLarge } from "./requests";
import { save } from "./saving";
import { decode, type UnicodeText } from "./unicode";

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
  const text = translatedSample(sample, say("sample-remark"));
  current.open({ name: asTextName(say("sample-name")) }, text);
}

export async function openFile(file: File): Promise<void> {
  if (file.size > MOST_BYTES) throw tooLarge(file.name);
  if (!(await mayReplace())) return;
  const { name } = file;
  const { bytes, text } = await whileBusy(say("opening", { file: name }), read(file));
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
  const [isRecords, { bytes, text }] = await Promise.all([
    bytesOf(file.slice(0, HEAD_BYTES)).then((head) => isExport(file.name, head)),
    bytesOf(file).then((own) => ({ bytes: own, text: decode(own) })),
  ]);
  if (text !== undefined) return isRecords ? { bytes } : { bytes, text };
  const head = await gunzip(bytes, HEAD_BYTES);
  if (head === undefined || (await isExport(file.name, head))) return { bytes };
  const content = await gunzip(bytes, MOST_BYTES);
  if (content && content.length > MOST_BYTES) throw tooLarge(file.name);
  const unpacked = content && decode(content);
  return { bytes, text: unpacked && { ...unpacked, isPacked: true } };
}

async function isExport(name: string, bytes: Bytes): Promise<boolean> {
  const head = { [name]: bytes.slice(0, HEAD_BYTES) };
  const { holds, isExportName } = await inquire({ do: "recognise", file: pathOf(name) }, head);
  // Under an export's name, the program is to say why it cannot read what is there.
  return holds === "other" ? isExportName && bytes.some((byte) => byte > 32) : holds !== "text";
}

/** XML or JSON that is pasted into the empty editor is an export too. */
export async function openIfExport(): Promise<void> {
  const { doc } = view.state;
  const [stem, bytes] = [say("new-name"), new TextEncoder().encode(doc.toString())];
  if (bytes.length > MOST_BYTES || !(await isExport(stem, bytes))) return;
  const reading = inquire({ do: "open", file: pathOf(stem), quiet: true }, { [stem]: bytes });
  const [read, { formats }] = await Promise.all([
    reading.catch(() => undefined),
    inquire({ do: "about" }),
  ]);
  const format = formats.find(({ name }) => name === read?.format);
  if (format === undefined || !read?.text || view.state.doc !== doc) return;
  await openConverted(`${stem}.${format.extension}`, bytes);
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
  const doing = say("opening", { file: name });
  const answer = await discuss({ do: "open", file: pathOf(name) }, { [name]: bytes }, { doing });
  if (answer === undefined) return;
  const { text, ticket, isText, isPartial, message } = answer;
  // A copy has neither the bytes of the file nor, perhaps, all its records.
  const origin = isText
    ? { name: asTextName(say("export-name", { stem: stemOf(name) }), name) }
    : { name, export: { bytes, ticket } };
  current.open({ ...origin, isPartial }, text);
  if (message) notify(message, "lasting");
  if (isText) notify(say("open-copy", { file: name }), "lasting");
}
