import { readFileSync } from "node:fs";
import { rename, rm, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { languages, type TextDocument, type Uri } from "vscode";
import { startsWithRecord } from "../language";
import { showFailure, showNotice } from "../messages";
import { say } from "../say";
import { closeTabs } from "../tabs";
import { showCopy } from "./commands";
import { writeRecords } from "./convert";
import { formatByName, isGzipName } from "./names";
import type { ExportOpener } from "./open";
import { reasons, sentence } from "./report";
import { goToRefusal } from "./write";

/**
 * Keeps text from staying under an export's name, as Save As from an ordinary document would
 * leave it. No extension can stop such a save, so it is made good as soon as it has happened.
 */
export class NameGuard {
  private readonly before = new Map<string, Buffer>();

  constructor(private readonly opener: ExportOpener) {}

  willSave(document: TextDocument): void {
    if (!isMisnamed(document)) return;
    try {
      // VS Code waits only briefly for a promise, and then writes.
      this.before.set(document.uri.toString(), readFileSync(document.uri.fsPath));
    } catch {
      this.before.delete(document.uri.toString());
    }
  }

  async didSave(document: TextDocument): Promise<void> {
    const file = document.uri;
    const before = this.before.get(file.toString());
    this.before.delete(file.toString());
    if (!isMisnamed(document)) return;

    await this.opener.openAfter(file, makeExport(document, before));
    await closeTabs(file);
    // If the document lives on, it holds the export's bytes, which are not for the server.
    await languages.setTextDocumentLanguage(document, "plaintext").then(undefined, () => undefined);
  }
}

async function makeExport(document: TextDocument, before: Buffer | undefined): Promise<boolean> {
  const file = document.uri;
  const text = document.getText();
  const name = basename(file.fsPath);
  const format = isGzipName(file) ? undefined : formatByName(file);
  const result = format && (await writeRecords(text, file.fsPath, ["--to", format]));
  if (result && result.error === null) {
    const notes = result.notes.map(sentence);
    // The export may lack something, such as comments, and the text may be nowhere else.
    if (notes.length > 0) {
      await showCopy(file, text);
      notes.push(say("save-text-kept"));
    }
    void showNotice([say("save-as-export", { file: name }), ...notes].join(" "));
    return true;
  }
  const copy = await showCopy(file, text);
  await restore(file, before);
  const reason = result ? reasons(result, say) : say("save-gzip");
  await showFailure(say("save-as-failed", { file: name }), reason);
  await goToRefusal(copy, result ? result.refusals : []);
  return false;
}

function isMisnamed(document: TextDocument): boolean {
  const { uri } = document;
  const isExportName = formatByName(uri) !== undefined || isGzipName(uri);
  return uri.scheme === "file" && isExportName && startsWithRecord(document);
}

/** Save As makes an empty file before it saves, so an empty one was not there. */
async function restore({ fsPath }: Uri, before: Buffer | undefined): Promise<void> {
  if (!before?.length) return rm(fsPath, { force: true });
  const temporary = `${fsPath}.${String(process.pid)}.tmp`;
  await writeFile(temporary, before, { flag: "wx" });
  await rename(temporary, fsPath);
}
