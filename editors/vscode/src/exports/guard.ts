import { readFileSync } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { languages, type TextDocument, type Uri } from "vscode";
import { findServer } from "../executable";
import { LANGUAGE } from "../language";
import { showFailure, showNotice, showWarning } from "../messages";
import { goTo, send } from "../requests";
import { say } from "../say";
import { closeTabs } from "../tabs";
import { mayBeExport } from "./names";
import { showCopy, type ExportOpener } from "./open";

/**
 * VS Code itself can write a text over an export: by Replace in Files, in a comparison, or by
 * Save As. No extension can stop that, so the server makes it good as soon as it has happened.
 */
export class WriteGuard {
  /** What each file held before the save that is under way. */
  private readonly held = new Map<string, Buffer>();
  private readonly repairs = new Map<string, { before: Buffer; done: Promise<void> }>();

  constructor(private readonly opener: ExportOpener) {}

  willSave(document: TextDocument): void {
    if (!mayBeExport(document) || findServer() === undefined) return;
    const key = document.uri.toString();
    // While an earlier save is being undone, the file may still hold that save's text.
    this.held.set(key, this.repairs.get(key)?.before ?? bytesOf(document.uri));
  }

  async didSave(document: TextDocument): Promise<void> {
    const key = document.uri.toString();
    const before = this.held.get(key);
    if (before === undefined) return;
    this.held.delete(key);
    const text = document.getText();
    const step = () => this.repair(document, text, before);
    const done = (this.repairs.get(key)?.done ?? Promise.resolve()).then(step, step);
    this.repairs.set(key, { before, done });
    await done.finally(() => this.repairs.get(key)?.done === done && this.repairs.delete(key));
  }

  private async repair(document: TextDocument, text: string, before: Buffer): Promise<void> {
    const file = document.uri;
    const answer = await this.opener.holdingBack(file, makeGood(file, text, before));
    if (answer === undefined) return;
    if (answer.isExport) await this.opener.open(file);
    if (!document.isDirty) await closeTabs(file);
    // If the document lives on, it holds the export's bytes, which are not for the server.
    if (document.isClosed || document.languageId !== LANGUAGE) return;
    await languages.setTextDocumentLanguage(document, "plaintext");
  }
}

function bytesOf(file: Uri): Buffer {
  try {
    // VS Code waits only briefly for a promise, and then writes.
    return readFileSync(file.fsPath);
  } catch {
    return Buffer.alloc(0);
  }
}

/** Gives nothing if the file stays as VS Code wrote it. */
async function makeGood(file: Uri, text: string, bytes: Buffer) {
  const answer = await tellServer(file, text, bytes);
  if (answer.outcome !== "done" || answer.isLeft) return undefined;
  const copy = answer.keepsText ? await showCopy(file, text) : undefined;
  if (answer.isExport) void showNotice(answer.message);
  else if (copy === undefined) void showWarning(answer.message ?? "");
  else await showFailure(say("failed"), answer.message ?? "");
  if (copy && answer.position) await goTo(copy, answer.position);
  return answer;
}

async function tellServer({ fsPath: file }: Uri, text: string, bytes: Buffer) {
  const folder = await mkdtemp(join(tmpdir(), "unimarc-"));
  const copy = join(folder, basename(file));
  await writeFile(copy, bytes);
  // Save As makes an empty file before it saves, so an empty one was not there.
  const before = bytes.length > 0 ? copy : null;
  const answer = await send({ do: "written", file, text, before });
  if (answer.outcome !== "refused" || before === null) await rm(folder, { recursive: true });
  if (answer.outcome === "refused") {
    const kept = before === null ? "" : say("written-copy", { path: before });
    void showFailure(answer.title, `${answer.detail}\n${kept}`);
  }
  return answer;
}
