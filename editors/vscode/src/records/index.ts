// Find Records and Edit Records. The server does the work.
import {
  commands,
  Disposable,
  Location,
  TabInputTextDiff,
  window,
  workspace,
  WorkspaceEdit,
  type Tab,
  type TextEditor,
  type Uri,
} from "vscode";
import type { LanguageClient, Range, TextEdit } from "vscode-languageclient/node";
import { LANGUAGE } from "../language";
import { showFailure, showNotice } from "../messages";
import { readOnly } from "../read-only";
import { say } from "../say";
import type { Server } from "../server";
import { askerFor, typeQuery, type Mistake } from "./asking";

type Answer<T> = { mistake: Mistake } | (T & { report: string[] });
type Found = Answer<{ records: { range: Range }[] }>;
type Preview = Answer<{ edits: TextEdit[]; before: string; after: string }>;

const last = { test: "", step: "" };

export function registerRecordCommands(server: Server): Disposable {
  const register = (name: string, run: typeof findRecords): Disposable =>
    commands.registerCommand(name, async () => {
      const editor = window.activeTextEditor;
      if (editor?.document.languageId !== LANGUAGE) return;
      const client = await server.running();
      if (client) await run(client, editor);
    });
  return Disposable.from(
    register("unimarc.findRecords", findRecords),
    register("unimarc.editRecords", editRecords),
  );
}

async function findRecords(client: LanguageClient, { document }: TextEditor): Promise<void> {
  const ask = askerFor(client, document);
  const test = await typeQuery(ask, "test", last.test);
  if (test === undefined) return;
  last.test = test;
  const found = await ask<Found>("unimarc/findRecords", test);
  if (found === null) return;
  if ("mistake" in found) return void showFailure(say("find-title"), found.mistake.message);
  void showNotice(found.report.join("\n"));
  const places = found.records.map(
    ({ range }) => new Location(document.uri, client.protocol2CodeConverter.asRange(range)),
  );
  const start = places[0]?.range.start;
  if (start === undefined) return;
  await commands.executeCommand("editor.action.peekLocations", document.uri, start, places, "peek");
}

async function editRecords(client: LanguageClient, editor: TextEditor): Promise<void> {
  const { document, viewColumn } = editor;
  const ask = askerFor(client, document);
  const steps: string[] = [];
  for (;;) {
    const step = await typeQuery(ask, "steps", steps.length === 0 ? last.step : "");
    if (step === undefined) return;
    steps.push((last.step = step));
    const { version } = document;
    const preview = await ask<Preview>("unimarc/editRecords", steps.join("\n"));
    if (preview === null) return;
    if ("mistake" in preview) return void showFailure(say("edit-title"), preview.mistake.message);
    if (preview.edits.length === 0) {
      void showNotice(preview.report.join("\n"));
      if (steps.length === 1) return;
      steps.pop();
      continue;
    }
    const choice = await chooseAfter(document.uri, preview);
    if (choice === "more") continue;
    if (choice === undefined) return;
    const edit = new WorkspaceEdit();
    edit.set(document.uri, await client.protocol2CodeConverter.asTextEdits(preview.edits));
    await window.showTextDocument(document, viewColumn);
    const isApplied = document.version === version && (await workspace.applyEdit(edit));
    if (!isApplied) await showFailure(say("edit-title"), say("edit-outdated"));
    return;
  }
}

/** Shows the changes, which cannot be taken in part, and asks what to do with them. */
async function chooseAfter(
  file: Uri,
  { before, after, report }: Exclude<Preview, { mistake: Mistake }>,
): Promise<"apply" | "more" | undefined> {
  // The question covers the first lines.
  const top = "\n\n\n" + report.map((sentence) => `// ${sentence}\n`).join("");
  const [left, right] = [readOnly(file, `${top}\n${before}`), readOnly(file, `${top}\n${after}`)];
  await commands.executeCommand("vscode.diff", left, right, say("edit-preview"), { preview: false });
  const choices = [
    { label: say("edit-apply"), choice: "apply" as const },
    { label: say("edit-more"), choice: "more" as const },
  ];
  const options = { title: report[0] ?? "", placeHolder: say("edit-escape"), ignoreFocusOut: true };
  const chosen = await window.showQuickPick(choices, options);
  const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
  const isPreview = ({ input }: Tab): boolean =>
    input instanceof TabInputTextDiff && input.modified.toString() === right.toString();
  await window.tabGroups.close(tabs.filter(isPreview));
  return chosen?.choice;
}
