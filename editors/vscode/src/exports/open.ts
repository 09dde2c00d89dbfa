import { basename } from "node:path";
import {
  commands,
  languages,
  window,
  workspace,
  type CustomDocument,
  type CustomReadonlyEditorProvider,
  type TextDocument,
  type TextEditor,
  type Uri,
  type ViewColumn,
  type WebviewPanel,
} from "vscode";
import { LANGUAGE } from "../language";
import { showNotice } from "../messages";
import { discuss, inquire } from "../requests";
import { say } from "../say";
import { closeTabs, openDocument, showAsText, tabsOf } from "../tabs";
import type { ExportDocuments } from "./documents";
import { fileOf, mayBeExport, recordsOf, SCHEME } from "./names";

/** The file that an untitled document came from, to propose a name beside it. */
export const sources = new WeakMap<TextDocument, Uri>();

/** Leads each way of opening an export to the document of its records. */
export class ExportOpener implements CustomReadonlyEditorProvider {
  private readonly opening = new Map<string, Promise<boolean>>();
  private readonly writing = new Map<string, Promise<unknown>>();
  /** Files that are no exports, or about which the user has had their say. */
  private readonly settled = new Set<string>();
  /** Documents of our scheme that Save As has made under the name of a text. */
  readonly texts = new WeakSet<TextDocument>();

  constructor(private readonly documents: ExportDocuments) {}

  /** Gives whether the records were opened. The two clicks of a double click ask only once. */
  open(file: Uri, viewColumn?: ViewColumn): Promise<boolean> {
    const key = file.toString();
    const opening =
      this.opening.get(key) ?? this.show(file, viewColumn).finally(() => this.opening.delete(key));
    this.opening.set(key, opening);
    return opening;
  }

  /** Until `work` has ended, the file is not opened. */
  holdingBack<T>(file: Uri, work: Promise<T>): Promise<T> {
    this.writing.set(file.toString(), work);
    return work.finally(() => this.writing.delete(file.toString()));
  }

  private async show(file: Uri, viewColumn?: ViewColumn): Promise<boolean> {
    const uri = recordsOf(file);
    if (tabsOf(uri).length > 0) return showAsText(uri, viewColumn).then(() => true);
    if (this.writing.has(file.toString())) return false;

    const reading = await discuss({ do: "open", file: file.fsPath });
    if (reading?.outcome !== "done") return false;
    void showNotice(reading.message);
    if (reading.isText) {
      await showCopy(file, reading.text);
      void showNotice(say("open-is-text", { file: basename(file.fsPath) }));
      return true;
    }
    await this.documents.withReading(uri, reading, async () => {
      // Shown as XML or JSON for a moment, Cyrillic and Greek letters would keep VS Code's boxes.
      if (reading.format !== "iso2709") await markAsRecords(await workspace.openTextDocument(uri));
      await showAsText(uri, viewColumn);
    });
    return true;
  }

  openCustomDocument(uri: Uri): CustomDocument {
    return { uri, dispose: () => undefined };
  }

  /** A custom editor is how an extension hears of a double click. Ours gives way at once. */
  resolveCustomEditor({ uri }: CustomDocument, panel: WebviewPanel): void {
    // VS Code must first finish opening this editor.
    setTimeout(() => {
      void this.open(fileOf(uri), panel.viewColumn).finally(() => {
        panel.dispose();
      });
    });
  }

  /** Looks at a file that VS Code shows as it is. */
  async inspect(editor: TextEditor | undefined): Promise<void> {
    const document = editor?.document;
    if (document === undefined || document.isDirty || tabsOf(document.uri).length === 0) return;
    const { uri } = document;
    if (this.texts.has(document)) {
      await showAsText(fileOf(uri));
      await closeTabs(uri);
    } else if (mayBeExport(document) && !this.settled.has(uri.toString())) {
      const { holds } = (await inquire({ do: "recognise", file: uri.fsPath })) ?? {};
      if (holds === "iso2709") await this.leaveBytes(uri, editor?.viewColumn);
      else if (holds === "export") await this.offer(uri);
      else this.settled.add(uri.toString());
    }
  }

  /** ISO 2709 under an unusual name, opened before we were there, or with the text editor. */
  private async leaveBytes(file: Uri, viewColumn?: ViewColumn): Promise<void> {
    if (tabsOf(file).length === 0 || this.writing.has(file.toString())) return;
    if (await this.open(file, viewColumn)) return closeTabs(file);
    this.settled.add(file.toString());
    if (window.activeTextEditor?.document.uri.toString() !== file.toString()) return;
    // One character typed into the bytes would make their lengths wrong.
    await commands.executeCommand("workbench.action.files.setActiveEditorReadonlyInSession");
  }

  private async offer(file: Uri): Promise<void> {
    if (this.opening.has(file.toString()) || openDocument(recordsOf(file))) return;
    this.settled.add(file.toString());
    const message = say("open-offer", { file: basename(file.fsPath) });
    if (!(await showNotice(message, say("open-edit-records"))) || !(await this.open(file))) return;
    if (!openDocument(file)?.isDirty) await closeTabs(file);
  }
}

export async function showCopy(source: Uri, content: string): Promise<TextDocument> {
  const document = await workspace.openTextDocument({ language: LANGUAGE, content });
  sources.set(document, source);
  await window.showTextDocument(document);
  return document;
}

export async function markAsRecords(document: TextDocument): Promise<void> {
  if (document.uri.scheme === SCHEME && document.languageId !== LANGUAGE) {
    await languages.setTextDocumentLanguage(document, LANGUAGE);
  }
}
