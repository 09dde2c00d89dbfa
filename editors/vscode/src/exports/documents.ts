import { existsSync } from "node:fs";
import { basename } from "node:path";
import { FileSystemError, TextDocumentSaveReason, window, type Uri } from "vscode";
import { showNotice, withoutLinks } from "../messages";
import { say } from "../say";
import { openDocument } from "../tabs";
import { Baselines } from "./baselines";
import { readRecords, writeRecords } from "./convert";
import { fileOf, formatByName, isGzipName, SCHEME } from "./names";
import { originOf, type Origins } from "./origins";
import { sentence, type Conversion } from "./report";
import { firstReason, goToRefusal, writeAsking } from "./write";

/** No file has this fingerprint, so the converter asks before it replaces one. */
const UNKNOWN = "0";

/** Reads and saves the records of exports, each known by its URI in our scheme. */
export class ExportDocuments {
  readonly baselines = new Baselines();
  private readonly prepared = new Map<string, Conversion>();
  private readonly saveReasons = new Map<string, TextDocumentSaveReason>();
  /** For a file that Save As is about to make: the document that it is made from. */
  private readonly sources = new Map<string, Uri | undefined>();

  constructor(private readonly origins: Origins) {}

  /** Keeps a reading that the user has agreed to, for the document that `open` opens. */
  async withReading<T>(uri: Uri, reading: Conversion, open: () => Thenable<T>): Promise<T> {
    this.prepared.set(uri.toString(), reading);
    try {
      return await open();
    } finally {
      this.prepared.delete(uri.toString());
    }
  }

  /** Save As first makes an empty file. Ours exists only here, until there are records for it. */
  announce(uri: Uri): void {
    const source = window.activeTextEditor?.document.uri;
    this.sources.set(uri.toString(), source?.scheme === SCHEME ? source : undefined);
  }

  isAnnounced(uri: Uri): boolean {
    return this.sources.has(uri.toString()) && !existsSync(fileOf(uri).fsPath);
  }

  willSave(uri: Uri, reason: TextDocumentSaveReason): void {
    this.saveReasons.set(uri.toString(), reason);
  }

  async read(uri: Uri): Promise<string> {
    if (this.isAnnounced(uri)) return "";
    const reading = this.prepared.get(uri.toString()) ?? (await this.readAsBefore(uri));
    const origin = this.origins.get(uri);
    const isAsBefore =
      reading.fingerprint === origin?.fingerprint && reading.options.join() === origin.options.join();
    this.baselines.note(uri, reading.text, !isAsBefore);
    this.origins.offer(uri, reading.text, originOf(reading));
    return reading.text;
  }

  /** What the user chose for a file holds as long as nobody else changes it. */
  private async readAsBefore(uri: Uri): Promise<Conversion> {
    const path = fileOf(uri).fsPath;
    const origin = this.origins.get(uri);
    let reading = await readRecords(path, origin?.options ?? []);
    if (reading.fingerprint === origin?.fingerprint && origin.isPartial) return reading;
    if (reading.fingerprint !== origin?.fingerprint && origin?.options.length) {
      reading = await readRecords(path, []);
    }
    if (reading.error === null) return reading;
    throw failure(`${sentence(firstReason(reading))} ${say("read-reopen")}`);
  }

  /** Gives whether the file now reads otherwise than `text`. */
  async save(uri: Uri, text: string): Promise<boolean> {
    const key = uri.toString();
    const file = fileOf(uri);
    const reason = this.saveReasons.get(key) ?? TextDocumentSaveReason.Manual;
    this.saveReasons.delete(key);
    // An automatic save neither asks nor moves the cursor of someone who is typing.
    const isManual = reason === TextDocumentSaveReason.Manual;
    const [flags, isPartial] = this.flagsFor(uri);
    const result = await (isManual
      ? writeAsking(text, file, flags)
      : writeRecords(text, file.fsPath, flags));

    if (result.error !== null) {
      const document = openDocument(uri);
      if (document && isManual) await goToRefusal(document, result.refusals);
      throw failure(`${say("save-failed")} ${sentence(firstReason(result))}`);
    }
    this.sources.delete(key);
    await this.origins.set(uri, originOf(result, isPartial));
    if (isManual && result.notes.length > 0) {
      const saved = say("save-done", { file: basename(file.fsPath) });
      void showNotice([saved, ...result.notes.map(sentence)].join(" "));
    }
    return result.reload;
  }

  private flagsFor(uri: Uri): [flags: string[], isPartial: boolean] {
    const file = fileOf(uri);
    const model = existsSync(file.fsPath) ? uri : this.modelFor(uri);
    if (model !== undefined) {
      const origin = this.origins.get(model);
      const unchanged = ["--if-unchanged", origin?.fingerprint ?? UNKNOWN];
      const flags = ["--like", fileOf(model).fsPath, ...unchanged, ...(origin?.options ?? [])];
      return [flags, origin?.isPartial ?? false];
    }
    if (isGzipName(file)) throw failure(say("save-gzip"));
    return [["--to", formatByName(file) ?? "iso2709"], false];
  }

  /** A new file takes after its source, unless its name asks for another format. */
  private modelFor(uri: Uri): Uri | undefined {
    const source = this.sources.get(uri.toString());
    if (source === undefined || !existsSync(fileOf(source).fsPath)) return undefined;
    const format = formatByName(uri);
    const isAlike = format === undefined || format === formatByName(source);
    return isAlike && isGzipName(uri) === isGzipName(source) ? source : undefined;
  }
}

function failure(message: string): FileSystemError {
  return new FileSystemError(withoutLinks(message));
}
