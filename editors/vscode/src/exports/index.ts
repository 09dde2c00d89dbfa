import { commands, FileChangeType, TabInputTextDiff, Uri, window, workspace } from "vscode";
import type { Disposable, Memento, TextDocument } from "vscode";
import { LANGUAGE } from "../language";
import { learnLanguage } from "../requests";
import { say } from "../say";
import { openDocument } from "../tabs";
import { RecordCommands } from "./commands";
import { ExportDocuments } from "./documents";
import { Drafts } from "./drafts";
import { ExportFileSystem } from "./file-system";
import { WriteGuard } from "./guard";
import { Moves } from "./moves";
import { fileOf, SCHEME } from "./names";
import { ExportOpener, markAsRecords } from "./open";
import { Tickets } from "./tickets";

/** The first opens ISO 2709 on a double click; the second is offered for the other formats. */
const EDITORS = ["unimarc.export", "unimarc.otherExport"];

export function registerExports(state: Memento): Disposable[] {
  const [tickets, drafts] = [new Tickets(state), new Drafts()];
  const documents = new ExportDocuments(tickets, drafts);
  const fileSystem = new ExportFileSystem(documents);
  const opener = new ExportOpener(documents);
  const [guard, moves] = [new WriteGuard(opener), new Moves(documents)];
  const records = new RecordCommands(documents, fileSystem);

  workspace.textDocuments.forEach((document) => void markAsRecords(document));
  void opener.inspect(window.activeTextEditor);
  return [
    drafts.register(),
    workspace.registerFileSystemProvider(SCHEME, fileSystem, {
      isCaseSensitive: process.platform === "linux",
    }),
    ...EDITORS.map((name) => window.registerCustomEditorProvider(name, opener)),
    ...["unimarc.editExport", "unimarc.openAsText"].map((name) => openCommand(name, opener)),
    recordCommand("unimarc.export", (own) => records.export(own)),
    recordCommand("unimarc.showChanges", (own) => records.showChanges(own)),
    recordCommand("unimarc.exportChanges", (own) => records.exportChanges(own)),
    recordCommand("unimarc.exportChangesSince", (own) => records.exportChangesSince(own)),
    recordCommand("unimarc.markLoaded", (own) => records.settle(own, "loaded")),
    recordCommand("unimarc.restoreOriginal", (own) => records.settle(own, "restore")),
    window.onDidChangeActiveTextEditor((editor) => opener.inspect(editor)),
    workspace.onDidOpenTextDocument((document) => {
      tickets.settle(document);
      void markAsRecords(document);
    }),
    workspace.onDidChangeTextDocument(({ document }) => {
      tickets.settle(document);
    }),
    workspace.onWillSaveTextDocument(({ document, reason }) => {
      if (document.uri.scheme === SCHEME) documents.willSave(document.uri, reason);
      guard.willSave(document);
    }),
    workspace.onDidSaveTextDocument((document) => {
      void guard.didSave(document);
      const saved = fileSystem.didSave(document.uri);
      if (saved?.isText) opener.texts.add(document);
      if (!saved?.ticket || saved.file === document.uri.fsPath) return;
      moves.savedAs(document, Uri.file(saved.file), saved.ticket);
    }),
    workspace.onDidRenameFiles((event) => {
      moves.inExplorer(event);
    }),
    fileSystem.onDidChangeFile((changes) => {
      for (const { type, uri } of changes) if (type === FileChangeType.Deleted) moves.vanished(uri);
    }),
  ];
}

/** It asks for its file when it does not come from a menu. */
function openCommand(name: string, opener: ExportOpener): Disposable {
  return commands.registerCommand(name, async (given?: Uri) => {
    if (given === undefined) await learnLanguage();
    const file = given ?? (await window.showOpenDialog({ title: say("open-title") }))?.[0];
    if (file !== undefined) await opener.open(fileOf(file));
  });
}

function recordCommand(name: string, act: (document: TextDocument) => Promise<void>): Disposable {
  return commands.registerCommand(name, async () => {
    // In a comparison the focus may be in the original.
    const { input } = window.tabGroups.activeTabGroup.activeTab ?? {};
    const document =
      input instanceof TabInputTextDiff
        ? openDocument(input.modified)
        : window.activeTextEditor?.document;
    await learnLanguage();
    if (document?.languageId === LANGUAGE) await act(document);
    else void window.showErrorMessage(say("export-no-records"));
  });
}
