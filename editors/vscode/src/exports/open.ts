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
import { LANGUAGE, startOf } from "../language";
import { showFailure, showNotice } from "../messages";
import { say } from "../say";
import { closeTabs, openDocument, showAsText, tabsOf } from "../tabs";
import { showCopy } from "./commands";
import type { ExportDocuments } from "./documents";
import { fileOf, formatByName, isTextName, recordsOf, SCHEME } from "./names";
import { readAsking } from "./read";
import { sentence } from "./report";

/** A label and the first entry of a directory. */
const ISO_2709 = /^\d{5}\D.{6}\d{5}.{7}\d{12}/;
const XML_OR_JSON = /<([\w-]+:)?controlfield\s|"leader"\s*:\s*"/;

/** Leads each way of opening an export to the document of its records. */
export class ExportOpener implements CustomReadonlyEditorProvider {
  private readonly opening = new Map<string, Promise<boolean>>();
  private readonly declined = new Set<string>();
  private readonly offered = new Set<string>();

  constructor(private readonly documents: ExportDocuments) {}

  /** Gives whether the records were opened. The two clicks of a double click ask only once. */
  open(file: Uri, viewColumn?: ViewColumn): Promise<boolean> {
    return this.opening.get(file.toString()) ?? this.track(file, this.show(file, viewColumn));
  }

  /** Opens a file once `writing` has made it an export; until then no editor reads it. */
  openAfter(file: Uri, writing: Promise<boolean>): Promise<boolean> {
    return this.track(
      file,
      writing.then((isWritten) => isWritten && this.show(file)),
    );
  }

  private track(file: Uri, opening: Promise<boolean>): Promise<boolean> {
    this.opening.set(file.toString(), opening);
    return opening.finally(() => this.opening.delete(file.toString()));
  }

  private async show(file: Uri, viewColumn?: ViewColumn): Promise<boolean> {
    const uri = recordsOf(file);
    const show = (target: Uri) => showAsText(target, viewColumn).then(() => true);
    if (tabsOf(uri).length > 0) return show(uri);

    const reading = await readAsking(file);
    if (reading === undefined) return false;
    const name = basename(file.fsPath);
    if (reading.format === "text") {
      if (isTextName(file)) return show(file);
      await showCopy(file, reading.text);
      void showNotice(say("open-is-text", { file: name }));
      return true;
    }
    if (isTextName(file)) {
      await showFailure(say("open-misnamed", { file: name }), say("open-misnamed-advice"));
      return false;
    }
    await this.documents.withReading(uri, reading, async () => {
      // Shown as XML or JSON for a moment, Cyrillic and Greek letters would keep VS Code's boxes.
      if (reading.format !== "iso2709") await markAsRecords(await workspace.openTextDocument(uri));
      await show(uri);
    });
    if (reading.notes.length > 0) void showNotice(reading.notes.map(sentence).join(" "));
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
    if (document === undefined || tabsOf(document.uri).length === 0) return;
    const { uri } = document;
    if (uri.scheme === SCHEME && isTextName(uri)) await this.leaveScheme(document);
    if (uri.scheme !== "file" || document.languageId === LANGUAGE || document.isDirty) return;

    const start = startOf(document);
    const format = formatByName(uri);
    if (ISO_2709.test(start) || (format === "iso2709" && start.includes("\x1e"))) {
      await this.leaveBytes(uri, editor?.viewColumn);
    } else if (format !== undefined && XML_OR_JSON.test(start)) {
      await this.offer(uri);
    }
  }

  /** ISO 2709 under an unusual name, opened before we were there, or with the text editor. */
  private async leaveBytes(file: Uri, viewColumn?: ViewColumn): Promise<void> {
    if (this.declined.has(file.toString())) return;
    if (await this.open(file, viewColumn)) return closeTabs(file);
    this.declined.add(file.toString());
    if (window.activeTextEditor?.document.uri.toString() !== file.toString()) return;
    // One character typed into the bytes would make their lengths wrong.
    await commands.executeCommand("workbench.action.files.setActiveEditorReadonlyInSession");
  }

  private async offer(file: Uri): Promise<void> {
    if (this.offered.has(file.toString()) || openDocument(recordsOf(file))) return;
    this.offered.add(file.toString());
    const message = say("open-offer", { file: basename(file.fsPath) });
    if (!(await showNotice(message, say("open-edit-records"))) || !(await this.open(file))) return;
    if (!openDocument(file)?.isDirty) await closeTabs(file);
  }

  /** After Save As under the name of a text, the file itself is the document. */
  private async leaveScheme(document: TextDocument): Promise<void> {
    if (document.isDirty) return;
    await showAsText(fileOf(document.uri));
    await closeTabs(document.uri);
  }
}

export async function markAsRecords(document: TextDocument): Promise<void> {
  if (document.uri.scheme === SCHEME && document.languageId !== LANGUAGE) {
    await languages.setTextDocumentLanguage(document, LANGUAGE);
  }
}
