import { existsSync, unwatchFile, watchFile } from "node:fs";
import {
  Disposable,
  EventEmitter,
  FileChangeType,
  FileSystemError,
  FileType,
  workspace,
  type FileChangeEvent,
  type FileStat,
  type FileSystemProvider,
  type Uri,
} from "vscode";
import type { Done } from "../../../shared/src/protocol";
import { say } from "../say";
import { failure, type ExportDocuments } from "./documents";
import { fileOf } from "./names";

const WATCH_INTERVAL_MS = 1000;

/** The disk as our scheme shows it: an export holds its records as text. */
export class ExportFileSystem implements FileSystemProvider {
  private readonly changes = new EventEmitter<FileChangeEvent[]>();
  readonly onDidChangeFile = this.changes.event;
  private readonly lastSaves = new Map<string, Done<"save"> | undefined>();
  private readonly revisions = new Map<string, number>();

  constructor(private readonly documents: ExportDocuments) {}

  async stat(uri: Uri): Promise<FileStat> {
    // A save ends with a look at the file, which may be gone, or have another name.
    const isSaving = this.lastSaves.has(uri.toString()) && !existsSync(fileOf(uri).fsPath);
    if (isSaving || this.documents.isAnnounced(uri)) {
      return { type: FileType.File, ctime: 0, mtime: 0, size: 0 };
    }
    const stat = await workspace.fs.stat(fileOf(uri));
    // VS Code sees a conflict only if the size differs. We leave that to the server, which
    // compares the bytes, so that the user is asked once.
    return { ...stat, size: 0, mtime: stat.mtime + (this.revisions.get(uri.toString()) ?? 0) };
  }

  async readFile(uri: Uri): Promise<Uint8Array> {
    await this.stat(uri);
    return Buffer.from(markOfUtf8(uri) + (await this.documents.read(uri)));
  }

  async writeFile(uri: Uri, content: Uint8Array): Promise<void> {
    const text = decode(content);
    if (text === "" && !existsSync(fileOf(uri).fsPath)) this.documents.announce(uri);
    else this.lastSaves.set(uri.toString(), await this.documents.save(uri, text));
  }

  /** Gives the server's answer to the save that VS Code has now finished. */
  didSave(uri: Uri): Done<"save"> | undefined {
    const answer = this.lastSaves.get(uri.toString());
    this.lastSaves.delete(uri.toString());
    if (answer?.reload) this.reload(uri);
    return answer;
  }

  /** Has VS Code read the file again, unless the document has unsaved changes. */
  reload(uri: Uri): void {
    const key = uri.toString();
    this.revisions.set(key, (this.revisions.get(key) ?? 0) + 1);
    this.changes.fire([{ type: FileChangeType.Changed, uri }]);
  }

  watch(uri: Uri): Disposable {
    const path = fileOf(uri).fsPath;
    const changed = (): void => {
      const type = existsSync(path) ? FileChangeType.Changed : FileChangeType.Deleted;
      this.changes.fire([{ type, uri }]);
    };
    // Polling also works on network shares, and outlasts the rename that replaces a file.
    watchFile(path, { interval: WATCH_INTERVAL_MS, persistent: false }, changed);
    return new Disposable(() => {
      unwatchFile(path, changed);
    });
  }

  readDirectory(uri: Uri): Thenable<[string, FileType][]> {
    return workspace.fs.readDirectory(fileOf(uri));
  }

  createDirectory(uri: Uri): Thenable<void> {
    return workspace.fs.createDirectory(fileOf(uri));
  }

  delete(): never {
    throw FileSystemError.NoPermissions(say("explorer-delete"));
  }

  rename(): never {
    throw FileSystemError.NoPermissions(say("explorer-rename"));
  }
}

/** A byte-order mark, where the settings would have VS Code read our UTF-8 as something else. */
function markOfUtf8(uri: Uri): string {
  const files = workspace.getConfiguration("files", uri);
  const { languageIds = [] } = files.inspect("encoding") ?? {};
  const isPlain = files.get("encoding") === "utf8" && !files.get("autoGuessEncoding");
  return isPlain && languageIds.length === 0 ? "" : "\uFEFF";
}

function decode(content: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(content);
  } catch {
    throw failure(say("save-needs-utf8"));
  }
}
