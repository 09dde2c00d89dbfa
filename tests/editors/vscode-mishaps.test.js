// What else happens to an export while VS Code is open.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { inVsCode } from "./support/code-server.js";
import { assertOneChanged, AUTO_SAVE, DIALOG, EXPORT, TOAST } from "./support/exports.js";
import { exportChanges, insertAfter, readByYaz } from "./support/exports.js";
import { openRecords, seeRecords, typeAfter, typeAndPause } from "./support/exports.js";
import { eventually } from "./support/workbench.js";

const WAITING = [".statusbar-item", "Export not saved yet"];

function withWord(bytes, old, word) {
  return Buffer.from(bytes.toString("latin1").replace(old, word), "latin1");
}

test("Auto Save waits for a half-typed line, keeps it over a restart, and saves it when whole", (t) =>
  inVsCode(t, { settings: AUTO_SAVE }, async (code, scratch) => {
    const original = scratch.read(EXPORT);
    await openRecords(code, EXPORT);
    await insertAfter(code, "Plovdiv", "$");
    await code.see(...WAITING);
    await code.screenshot("waiting");
    await code.keyboard.insertText("xHistory");
    await code.seeNo(...WAITING);
    assert.match(readByYaz(scratch, EXPORT), /Plovdiv \$x History/);

    const saved = scratch.read(EXPORT);
    await insertAfter(code, "PL-0102", "\n");
    await code.see(...WAITING);
    await code.keyboard.insertText("10");
    await eventually(() => scratch.run("grep", ["-rx", "10", "."]));
    assert.equal(await code.page.locator(TOAST).count(), 0);
    await code.reload();
    await seeRecords(code, EXPORT, /^10$/);
    await code.see(...WAITING);

    // A save by hand says why, and does not end Auto Save.
    await code.keyboard.press("Control+s");
    await code.answerDialog(EXPORT, "OK");
    assert.deepEqual(scratch.read(EXPORT), saved);
    await code.keyboard.press("End");
    await code.keyboard.insertText("2 ##$aBG");
    await code.seeNo(...WAITING);
    assertOneChanged(original, scratch.read(EXPORT), "\x1d", "History");
    assert.match(readByYaz(scratch, EXPORT), /^102 .*BG/m);
  }));

test("Replace in Files and Source Control do an export no harm, and a checkout is followed", (t) => {
  const git = (scratch, ...args) =>
    scratch.run("git", ["-c", "user.name=Tester", "-c", "user.email=t@example.org", ...args]);
  const prepare = (scratch) => {
    scratch.write("notes.txt", "Leuven\n");
    for (const args of [["init"], ["add", "."], ["commit", "-m", "First"]]) git(scratch, ...args);
    scratch.write("cyrillic.mrc", withWord(scratch.read("cyrillic.mrc"), "Plovdiv", "Plovdif"));
  };
  const settings = { ...AUTO_SAVE, "git.enabled": true };
  return inVsCode(t, { prepare, settings }, async (code, scratch) => {
    const bytes = scratch.read("cyrillic.mrc");
    const isPutBack = async () => {
      await code.see(TOAST, "cyrillic.mrc");
      await eventually(() => assert.deepEqual(scratch.read("cyrillic.mrc"), bytes));
      await code.clearNotifications();
    };
    const replaceInFiles = async (old, word, found) => {
      await code.command("Search: Replace in Files");
      await code.find(".search-view .search-container textarea").fill(old);
      await code.find(".search-view .replace-container textarea").fill(word);
      await code.see(".search-view .messages", found);
      await code.find(".search-view .codicon-search-replace-all:not(.disabled)").click();
      await code.answerDialog("Replace", "Replace");
    };
    // XML is within reach, since VS Code can write it.
    await replaceInFiles("Leuven", "Louvain", "2 results in 2 files");
    await eventually(() => {
      assert.equal(scratch.read("notes.txt", "utf8"), "Louvain\n");
      assert.match(readByYaz(scratch, "export.xml", "marcxml"), /Louvain/);
    });
    assert.deepEqual(scratch.read("cyrillic.mrc"), bytes);

    await code.find(".search-view .query-details .more").click();
    await code.find(".search-view .codicon-exclude").click();
    await replaceInFiles("Plovdif", "Philippopolis", "1 result in 1 file");
    await isPutBack();
    assert.match(scratch.read("export.xml", "utf8"), /Louvain/);

    await code.keyboard.press("Control+Shift+g");
    await code.find(".scm-view .monaco-list-row", "cyrillic.mrc").click();
    await code.see(".monaco-diff-editor .line-insert");
    const line = code.find(".editor.modified .lines-content > .view-lines > .view-line");
    await line.click({ position: { x: 100, y: 5 } });
    await code.keys("x");
    await isPutBack();

    await code.command("View: Close All Editors");
    await code.keyboard.press("Control+Shift+e");
    await code.find(".explorer-folders-view .monaco-list-row", "cyrillic.mrc").dblclick();
    await code.answerDialog("Пловдив", "windows-1251");
    await seeRecords(code, "cyrillic.mrc", "Plovdif");
    git(scratch, "checkout", "cyrillic.mrc");
    await code.see(".view-line", "Plovdiv");
    await code.see(".view-line", "Пловдив");
    await typeAndPause(code, "cyrillic.mrc", "Plovdiv", "o");

    assert.ok(fs.existsSync(scratch.path(".unimarc_originals")));
    await code.seeNo(".explorer-folders-view .monaco-list-row", /\.git|\.unimarc_originals/);

    await exportChanges(code, "load.mrc");
    await code.answerDialog("windows-1251", "windows-1251");
    await code.see(TOAST, "load.mrc");
    const load = new TextDecoder("windows-1251").decode(scratch.read("load.mrc"));
    assert.match(load, /Plovdivo.*Пловдив/s);
  });
});

test("The tab follows a renamed or moved export, which keeps a record that cannot be read", (t) =>
  inVsCode(t, {}, async (code, scratch) => {
    const original = scratch.read("cut.mrc");
    const isOnlyTab = async (name) => {
      await code.see(".tab.active", name);
      await eventually(async () => assert.equal(await code.page.locator(".tab").count(), 1));
      await seeRecords(code, name, "Leuven");
    };
    await code.explorerItem("cut.mrc").dblclick();
    await code.answerDialog("cut.mrc", "Other Records");
    await seeRecords(code, "cut.mrc", "Leuven");
    await typeAfter(code, "Leuven", "s");
    await code.save();

    await typeAfter(code, "Leuvens", "e");
    fs.renameSync(scratch.path("cut.mrc"), scratch.path("renamed.mrc"));
    await isOnlyTab("renamed.mrc");
    await code.see(".view-line", "Leuvense");
    await code.see(".tab.active.dirty");
    await code.save();

    await code.openExport("renamed.mrc", "Rename...");
    await code.find(".explorer-viewlet .monaco-inputbox input").fill("done/moved.mrc");
    await code.keyboard.press("Enter");
    await isOnlyTab("moved.mrc");
    await typeAfter(code, "Leuvense", "r");
    await code.save();
    assertOneChanged(original, scratch.read("done/moved.mrc"), "\x1d", "Leuvenser");
    for (const old of ["cut.mrc", "renamed.mrc"]) assert.ok(!fs.existsSync(scratch.path(old)));

    await code.command("UNIMARC: Show Changes");
    await code.see(".monaco-diff-editor .view-line", /Leuven$/);
    await code.find(".tab.active").click({ button: "middle" });
    await seeRecords(code, "moved.mrc");

    await code.exportAs("ISO 2709", scratch.path("done/moved.mrc"));
    await code.confirmReplacing();
    await code.see(TOAST, "moved.mrc");
    assertOneChanged(original, scratch.read("done/moved.mrc"), "\x1d", "Leuvenser");

    await code.saveAs(scratch.path("copy.xml"));
    await code.see(DIALOG, /read/);
    await code.answerDialog("copy.xml", "Cancel");
    await code.see(TOAST, "Nothing was written");
    assert.ok(!fs.existsSync(scratch.path("copy.xml")));
  }));
