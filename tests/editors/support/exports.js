// What a user does with an export in VS Code, and how another program reads the result.
import assert from "node:assert/strict";
import { eventually } from "./workbench.js";

export const EXPORT = "export d'été $HOME.mrc";
export const TOAST = ".notification-toast";
export const DIALOG = ".monaco-dialog-box";
export const AUTO_SAVE = { "files.autoSave": "afterDelay" };

/** Opens an export by a double click, and waits for its records. */
export async function openRecords(code, name, text) {
  await code.explorerItem(name).dblclick();
  await seeRecords(code, name, text);
}

export async function seeRecords(code, name, text = /^LDR/) {
  await code.see(".tab.active", name);
  await code.see(".editor-instance .view-line", text);
  await code.see('[id="status.editor.mode"]', "UNIMARC");
  await code.see(".editor-instance .monaco-editor.focused");
}

/** Types after the first place that has these words. */
export async function insertAfter(code, words, text) {
  await code.keyboard.press("Control+Home");
  await code.summon("Control+f", ".find-widget.visible");
  await code.find(".find-widget .find-part textarea").fill(words);
  await code.see(".find-widget .matchesCount", /^1 of/);
  // Escape would close a notice instead, if one has just come.
  await code.find(".find-widget .codicon-widget-close").click();
  await code.see(".editor-instance .monaco-editor.focused");
  await code.keyboard.press("ArrowRight");
  await code.keyboard.insertText(text);
}

/** Types while Auto Save is off, which is when the tab shows it. */
export async function typeAfter(code, words, text) {
  await insertAfter(code, words, text);
  await code.see(".tab.active.dirty");
}

/** Types, and waits for Auto Save to put it into an ISO 2709 file. */
export async function typeAndPause(code, name, words, text) {
  await insertAfter(code, words, text);
  await eventually(() => assert.ok(code.scratch.read(name).includes(words + text)));
}

export async function exportChanges(code, name) {
  await code.command("UNIMARC: Export Changed Records");
  await code.see(".quick-input-title", "Export the changed records");
  await code.answerFileDialog(code.scratch.path(name));
}

export function readByYaz(scratch, name, format = "marc") {
  scratch.run("sh", ["-c", 'yaz-marcdump -i "$1" "$2" >../dump', "-", format, name]);
  return scratch.read("../dump", "utf8");
}

/** ISO 2709 written by YAZ. A record is its kind of entity, its 001, and fields in YAZ's notation. */
export function writeByYaz(scratch, name, records) {
  const lines = records.map(([entity, id, ...fields]) =>
    [`00000nx  ${entity}2200000   450 `, `001 ${id}`, "005 20200101000000.0", ...fields, "\n"].join("\n"),
  );
  scratch.write("../lines", lines.join(""));
  scratch.run("sh", ["-c", 'yaz-marcdump -i line -o marc ../lines >"$1"', "-", name]);
}

export function identifiersIn(dump) {
  return [...dump.matchAll(/^001 (.*)/gm)].map(([, id]) => id);
}

export function assertOneChanged(before, after, terminator, mark) {
  const [old, now] = [before, after].map((bytes) => bytes.toString("latin1").split(terminator));
  assert.equal(now.length, old.length);
  const changed = now.filter((record, index) => record !== old[index]);
  assert.equal(changed.length, 1);
  assert.ok(changed[0].includes(mark));
}
