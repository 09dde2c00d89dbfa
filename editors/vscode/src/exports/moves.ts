import { commands, Uri, window, workspace, type FileRenameEvent, type TextDocument } from "vscode";
import { inquire } from "../requests";
import { closeTabs, openDocument, replaceText, showAsText, tabsOf } from "../tabs";
import type { ExportDocuments } from "./documents";
import { fileOf, recordsOf, SCHEME } from "./names";

/** Has the tab of an export, and its original, follow it to a new name. */
export class Moves {
  /** A rename in the Explorer is also seen on the disk. Whichever comes second finds no tab. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly documents: ExportDocuments) {}

  inExplorer({ files }: FileRenameEvent): void {
    for (const { oldUri, newUri } of files.filter((file) => file.newUri.scheme === "file")) {
      this.enqueue(() => this.move(oldUri, newUri));
      for (const { uri } of workspace.textDocuments) {
        if (uri.scheme !== SCHEME || !uri.path.startsWith(`${oldUri.path}/`)) continue;
        const inFolder = Uri.joinPath(newUri, uri.path.slice(oldUri.path.length));
        this.enqueue(() => this.move(fileOf(uri), inFolder));
      }
    }
  }

  /** Another program has taken the file away. */
  vanished(uri: Uri): void {
    this.enqueue(async () => {
      if (tabsOf(uri).length === 0) return;
      const [file, ticket] = [fileOf(uri), this.documents.tickets.get(uri)];
      const found = await inquire({ do: "locate", file: file.fsPath, ticket });
      if (found?.file) await this.move(file, Uri.file(found.file));
    });
  }

  /** The server has saved the document under its file's new name. */
  savedAs(document: TextDocument, file: Uri, ticket: string): void {
    this.enqueue(() => this.follow(document, recordsOf(file), ticket));
  }

  private enqueue(step: () => Promise<void>): void {
    this.queue = this.queue.then(step, step);
  }

  private async move(from: Uri, to: Uri): Promise<void> {
    const document = openDocument(recordsOf(from));
    const ticket = document && this.documents.tickets.get(document.uri);
    const moved = await inquire({ do: "moved", from: from.fsPath, file: to.fsPath, ticket });
    if (document && moved?.ticket) await this.follow(document, recordsOf(to), moved.ticket);
  }

  private async follow(old: TextDocument, uri: Uri, ticket: string): Promise<void> {
    const { tickets, drafts } = this.documents;
    const viewColumn = tabsOf(old.uri)[0]?.group.viewColumn;
    if (viewColumn === undefined) return;
    const inFront = window.activeTextEditor;
    await tickets.set(uri, ticket);
    await showAsText(uri, viewColumn);
    const document = await workspace.openTextDocument(uri);
    if ((old.isDirty || drafts.has(old.uri)) && document.getText() !== old.getText()) {
      if (!(await replaceText(document, old.getText()))) return;
      // The unsaved text stems from the file as it was then.
      await tickets.set(uri, ticket);
    }
    drafts.forget(old.uri);
    if (old.isDirty) {
      await showAsText(old.uri, viewColumn);
      await commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
    }
    await closeTabs(old.uri);
    if (inFront === undefined) return;
    const shown = inFront.document === old ? document : inFront.document;
    const { selection } = inFront;
    await window.showTextDocument(shown, { viewColumn: inFront.viewColumn, selection });
  }
}
