import { commands, workspace, type ExtensionContext, type TextDocument } from "vscode";
import { askForSuggestions, noteTyping } from "./completion-trigger";
import { PATH_SETTING } from "./executable";
import { registerExports } from "./exports";
import { newRecord, openSample } from "./first-run";
import { LANGUAGE, recognisePasted } from "./language";
import { log } from "./log";
import { registerReadOnlyTexts } from "./read-only";
import { registerRecordCommands } from "./records";
import { registerRulePages } from "./rule-pages";
import { Server } from "./server";

const UNDO = "unimarc.undoChange";

/** As VS Code gives it back: a translated title comes with its English. */
interface Manifest {
  contributes: { commands: { command: string; title: string | { value: string } }[] };
}

let running: Server | undefined;

export function activate(context: ExtensionContext): void {
  const server = (running = new Server(titleOf(UNDO, context)));
  // The extension is active in every window, to know records when it sees them. The server waits.
  const notice = (document: TextDocument): void => {
    if (document.languageId === LANGUAGE) void server.start();
    else void recognisePasted(document);
  };
  context.subscriptions.push(
    log,
    ...registerExports(context.workspaceState),
    registerReadOnlyTexts(),
    registerRulePages(),
    registerRecordCommands(server),
    commands.registerCommand("unimarc.newRecord", () => newRecord(server)),
    commands.registerCommand("unimarc.openSample", () => openSample(context.extensionUri)),
    commands.registerCommand(UNDO, async () => {
      await server.start();
      await commands.executeCommand("unimarc-lsp.undoChange");
    }),
    commands.registerCommand("unimarc.askForSuggestions", askForSuggestions),
    commands.registerCommand("unimarc.restartServer", () => server.restart()),
    workspace.onDidOpenTextDocument(notice),
    workspace.onDidChangeTextDocument(({ document }) => recognisePasted(document)),
    workspace.onDidChangeTextDocument(noteTyping),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(PATH_SETTING) && server.isWanted) void server.restart();
    }),
  );
  workspace.textDocuments.forEach(notice);
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

/** What the command palette calls a command, in the display language. */
function titleOf(name: string, { extension }: ExtensionContext): string {
  const { contributes } = extension.packageJSON as Manifest;
  const title = contributes.commands.find(({ command }) => command === name)?.title ?? name;
  return `UNIMARC: ${typeof title === "string" ? title : title.value}`;
}
