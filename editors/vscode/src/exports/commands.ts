// The commands on the active document's records.
import { basename, join, parse } from "node:path";
import { commands, Uri, window, type TextDocument } from "vscode";
import type { Request } from "../../../shared/src/protocol";
import { ask, showNotice } from "../messages";
import { readOnly } from "../read-only";
import { discuss, inquire } from "../requests";
import { say } from "../say";
import type { ExportDocuments } from "./documents";
import { SAVE } from "./drafts";
import type { ExportFileSystem } from "./file-system";
import { sources } from "./open";

export class RecordCommands {
  constructor(
    private readonly documents: ExportDocuments,
    private readonly fileSystem: ExportFileSystem,
  ) {}

  /** Writes the records, saved or not, in a format that the user picks. */
  async export(document: TextDocument): Promise<void> {
    const about = await discuss({ do: "about" });
    if (about?.outcome !== "done") return;
    const placeHolder = say("export-format-question");
    const format = await window.showQuickPick(about.formats, { placeHolder });
    if (format === undefined) return;
    const target = await window.showSaveDialog({
      title: say("export-title", { format: format.label }),
      defaultUri: proposeTarget(document, format.extension),
    });
    if (target === undefined) return;

    const copy = { file: target.fsPath, format: format.name, copy: true };
    const saved = await discuss({ do: "save", ...this.textOf(document), ...copy }, document);
    if (saved?.outcome !== "done") return;
    if (saved.isOwnFile && saved.ticket) {
      await this.documents.tickets.set(document.uri, saved.ticket);
      this.documents.drafts.forget(document.uri);
    }
    void showNotice(saved.message);
  }

  async showChanges(document: TextDocument): Promise<void> {
    const original = (await this.compare(document))?.text;
    if (original === undefined) return;
    const title = say("changes-comparison", { file: basename(document.uri.path) });
    const { uri } = document;
    await commands.executeCommand("vscode.diff", readOnly(uri, original), uri, title);
  }

  async exportChanges(document: TextDocument, earlier?: string): Promise<void> {
    const found = await this.compare(document, earlier);
    if (found === undefined) return;
    if (found.count === 0) return void showNotice(found.message);
    const { file } = found.request;
    const proposed = file && (await inquire({ do: "recognise", file }))?.loadFile;
    const target = await window.showSaveDialog({
      title: say("changes-title"),
      defaultUri: proposed ? Uri.file(proposed) : undefined,
    });
    if (target === undefined) return;
    const { request, answers } = found;
    const written = await discuss({ ...request, answers, target: target.fsPath }, document);
    if (written?.outcome === "done") void showNotice(written.message);
  }

  async exportChangesSince(document: TextDocument): Promise<void> {
    const earlier = await chooseEarlier();
    if (earlier !== undefined) await this.exportChanges(document, earlier);
  }

  /** Makes the file the new original, or puts the original back. */
  async settle(document: TextDocument, wish: "loaded" | "restore"): Promise<void> {
    const { drafts } = this.documents;
    const isUnsaved = () => document.isDirty || drafts.has(document.uri);
    if (isUnsaved()) await commands.executeCommand(SAVE);
    if (isUnsaved()) return;
    const { file, ticket } = this.textOf(document);
    const answer = await discuss({ do: wish, file, ticket });
    if (answer === undefined) return;
    this.fileSystem.reload(document.uri);
    void showNotice(answer.outcome === "done" ? answer.message : answer.detail);
  }

  /** With the original, or with a file that the user names if there is none. */
  private async compare(document: TextDocument, earlier?: string) {
    for (;;) {
      const request: Request<"changes"> = { do: "changes", ...this.textOf(document), earlier };
      const answer = await discuss(request, document);
      if (answer?.outcome === "done") return { ...answer, request };
      if (answer === undefined) return undefined;
      if (!(await ask(answer.detail, "", [say("changes-choose-earlier")]))) return undefined;
      earlier = await chooseEarlier();
      if (earlier === undefined) return undefined;
    }
  }

  private textOf(document: TextDocument) {
    const file = document.isUntitled ? undefined : document.uri.fsPath;
    return { file, ticket: this.documents.tickets.get(document.uri), text: document.getText() };
  }
}

async function chooseEarlier(): Promise<string | undefined> {
  return (await window.showOpenDialog({ title: say("changes-earlier-title") }))?.[0]?.fsPath;
}

function proposeTarget(document: TextDocument, extension: string): Uri | undefined {
  const source = document.isUntitled ? sources.get(document) : document.uri;
  if (source === undefined) return undefined;
  const { dir, name } = parse(source.fsPath);
  return Uri.file(join(dir, `${say("export-name", { stem: name })}.${extension}`));
}
