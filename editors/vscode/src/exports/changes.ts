import { statSync } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join, parse } from "node:path";
import { Uri, window, type TextDocument } from "vscode";
import { LANGUAGE } from "../language";
import { log } from "../log";
import { showFailure, showNotice } from "../messages";
import { run, type Outcome } from "../run";
import { say } from "../say";
import { languageInForce } from "../spoken-language";
import type { Baseline } from "./baselines";
import { fileOf, SCHEME } from "./names";
import { sentence, TROUBLE } from "./report";

/** Writes those of the active document's records that were added or changed. */
export async function exportChanges(baselineOf: (uri: Uri) => Baseline | undefined): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (document?.languageId !== LANGUAGE) {
    void window.showErrorMessage(say("export-no-records"));
    return;
  }
  const old = await chooseOld(baselineOf(document.uri));
  if (old === undefined) return;
  const options = { title: say("changes-title"), defaultUri: proposeTarget(document) };
  const target = await window.showSaveDialog(options);
  if (target === undefined) return;

  const failed = say("export-failed", { file: basename(target.fsPath) });
  if (isSameFile(target, fileOf(document.uri))) {
    await showFailure(failed, say("changes-own-file"));
    return;
  }
  const compare = (path: string) =>
    run("diff", ["--changed", target.fsPath, "--", path, "-"], document.getText());
  const outcome = await (old instanceof Uri ? compare(old.fsPath) : inFile(old.text, compare));
  if (outcome === undefined) return;
  log.info(`${outcome.text}${outcome.messages}`);
  if (outcome.status < TROUBLE) {
    void showNotice(outcome.messages.split("\n").map(sentence).join(" "));
  } else {
    await showFailure(failed, outcome.messages);
  }
}

async function chooseOld(baseline: Baseline | undefined): Promise<Baseline | Uri | undefined> {
  if (baseline !== undefined) {
    const style = { dateStyle: "medium", timeStyle: "short" } as const;
    const time = baseline.time.toLocaleString(languageInForce(), style);
    const choices = [say("changes-since-opened", { time }), say("changes-since-file")];
    const chosen = await window.showQuickPick(choices, { placeHolder: say("changes-question") });
    if (chosen !== choices[1]) return chosen === undefined ? undefined : baseline;
  }
  return (await window.showOpenDialog({ title: say("changes-old-title") }))?.[0];
}

function proposeTarget(document: TextDocument): Uri | undefined {
  if (document.isUntitled) return undefined;
  const { dir, name, ext } = parse(document.uri.fsPath.replace(/\.gz$/i, ""));
  const extension = document.uri.scheme === SCHEME && /^\.(xml|json)$/i.test(ext) ? ext : ".mrc";
  return Uri.file(join(dir, say("changes-name", { stem: name }) + extension));
}

function isSameFile(...files: [Uri, Uri]): boolean {
  const options = { bigint: true, throwIfNoEntry: false } as const;
  const [one, other] = files.map((file) => statSync(file.fsPath, options));
  return one !== undefined && one.dev === other?.dev && one.ino === other.ino;
}

async function inFile(
  text: string,
  use: (path: string) => Promise<Outcome | undefined>,
): Promise<Outcome | undefined> {
  const folder = await mkdtemp(join(tmpdir(), "unimarc-"));
  try {
    const path = join(folder, "opened.unimarc");
    await writeFile(path, text);
    return await use(path);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
