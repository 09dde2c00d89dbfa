import { existsSync } from "node:fs";
import { TextDocumentSaveReason, window, workspace, type Uri } from "vscode";
import type { Done } from "../../../shared/src/protocol";
import { showNotice, showWarning, withoutLinks } from "../messages";
import { discuss, send } from "../requests";
import { say } from "../say";
import { openDocument, tabsOf } from "../tabs";
import type { Drafts } from "./drafts";
import { fileOf, SCHEME } from "./names";
import type { Tickets } from "./tickets";

/** Reads and saves the records of exports, each known by its URI in our scheme. */
export class ExportDocuments {
  private readonly prepared = new Map<string, Done<"open">>();
  private readonly savedUnasked = new Set<string>();
  /** Files that Save As is about to make. */
  private readonly announced = new Set<string>();

  constructor(
    readonly tickets: Tickets,
    readonly drafts: Drafts,
  ) {}

  /** Keeps a reading that the user has agreed to, for the document that `open` opens. */
  async withReading<T>(uri: Uri, reading: Done<"open">, open: () => Thenable<T>): Promise<T> {
    this.prepared.set(uri.toString(), reading);
    try {
      return await open();
    } finally {
      this.prepared.delete(uri.toString());
    }
  }

  /** Save As first makes an empty file. Ours exists only here, until there are records for it. */
  announce(uri: Uri): void {
    this.announced.add(uri.toString());
  }

  isAnnounced(uri: Uri): boolean {
    return this.announced.has(uri.toString()) && !existsSync(fileOf(uri).fsPath);
  }

  willSave(uri: Uri, reason: TextDocumentSaveReason): void {
    if (reason === TextDocumentSaveReason.Manual) this.savedUnasked.delete(uri.toString());
    else this.savedUnasked.add(uri.toString());
  }

  async read(uri: Uri): Promise<string> {
    if (this.isAnnounced(uri)) return "";
    const [file, ticket] = [fileOf(uri).fsPath, this.tickets.get(uri)];
    const reading =
      this.prepared.get(uri.toString()) ?? (await send({ do: "open", file, ticket, quiet: true }));
    if (reading.outcome !== "done") {
      const reason = `${"title" in reading ? reading.title : ""} ${reading.detail}`;
      // VS Code would go on showing the old text without a word.
      if (openDocument(uri)) void showWarning(`${reason} ${say("read-reopen")}`);
      throw failure(`${reason} ${say("read-reopen")}`);
    }
    this.tickets.offer(uri, reading.text, reading.ticket);
    if (!reading.isDraft) this.drafts.forget(uri);
    else if (!this.drafts.has(uri)) this.drafts.note(uri, reading.message ?? "", false);
    return reading.text;
  }

  /** Gives nothing if the text has gone into a draft. */
  async save(uri: Uri, text: string): Promise<Done<"save"> | undefined> {
    const source = this.sourceOf(uri, text);
    const ticket = source && this.tickets.get(source);
    const request = { do: "save", file: fileOf(uri).fsPath, ticket, text } as const;
    const isManual = !this.savedUnasked.delete(uri.toString());
    const shown = source && openDocument(source);
    const asked = isManual ? await discuss(request, shown) : undefined;
    // A save that fails would end Auto Save.
    const mayWait = !isManual || (source === uri && savesItself(uri));
    const answer = asked ?? (mayWait ? await send({ ...request, quiet: true }) : undefined);

    if (answer?.outcome === "waiting") {
      await this.tickets.set(uri, answer.ticket);
      this.drafts.note(uri, answer.detail, !isManual && !answer.isTyping);
      return undefined;
    }
    if (answer?.outcome !== "done") throw failure(answer?.detail ?? say("save-failed"));
    this.announced.delete(uri.toString());
    this.drafts.forget(uri);
    if (answer.ticket) await this.tickets.set(uri, answer.ticket);
    if (answer.isNotable) void showNotice(answer.message);
    return answer;
  }

  /** Save As does not tell a file system which document it copies. */
  private sourceOf(uri: Uri, text: string): Uri | undefined {
    const active = window.activeTextEditor?.document;
    const isCopy = tabsOf(uri).length === 0 && active?.getText() === text;
    if (isCopy && active.uri.scheme === SCHEME && active !== openDocument(uri)) return active.uri;
    return this.isAnnounced(uri) ? undefined : uri;
  }
}

function savesItself(uri: Uri): boolean {
  return workspace.getConfiguration("files", openDocument(uri) ?? uri).get("autoSave") !== "off";
}

/** VS Code puts an error's name before its message. */
export function failure(message: string): Error {
  return Object.assign(new Error(withoutLinks(message)), { name: "UNIMARC" });
}
