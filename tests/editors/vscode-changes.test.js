// All that was done to an export since its original is shown, and reaches the file to load.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inVsCode } from "./support/code-server.js";
import { AUTO_SAVE, DIALOG, TOAST } from "./support/exports.js";
import { exportChanges, identifiersIn, readByYaz, writeByYaz } from "./support/exports.js";
import { openRecords, seeRecords, typeAndPause } from "./support/exports.js";
import { eventually } from "./support/workbench.js";

const LINK = "500  1 $3 P2 $a Lindh $b Eva $f 1901-1980";

function writeCollection(scratch) {
  scratch.write("unimarc.toml", '[links]\nfiles = ["bodies.mrc"]\n');
  writeByYaz(scratch, "people.mrc", [
    ["a", "P1", "200  1 $a Lind $b Eva $f 1901-1980"],
    ["a", "P2", "200  1 $a Lindh $b Eva $f 1901-1980"],
    ["a", "P3", "200  1 $a Tamm $b Jaan"],
    ["a", "P4", "200  1 $a Kask $b Mari"],
  ]);
  writeByYaz(scratch, "bodies.mrc", [
    ["b", "B1", "210 02 $a Academy", LINK],
    ["b", "B2", "210 02 $a Museum"],
  ]);
  writeByYaz(scratch, "outside.mrc", [["b", "B3", "210 02 $a Choir", LINK]]);
  const family = "LDR 00000nx##e2200000###450#\n001 F1\n220 ##$aLindhs\n";
  scratch.write("families.unimarc", `${family}500 #1$3P2$aLindh$bEva$f1901-1980\n`);
}

async function loadFile(code, name) {
  await exportChanges(code, name);
  await code.see(TOAST, name);
  // Until then, the rows of the Explorer can move under a click.
  await code.explorerItem(name).waitFor();
  return readByYaz(code.scratch, name);
}

test("An edit, a restart and a merge across three files all reach the files to load", (t) =>
  inVsCode(t, { prepare: writeCollection, settings: AUTO_SAVE }, async (code, scratch) => {
    const files = ["people.mrc", "bodies.mrc", "families.unimarc"];
    const contents = () => files.map((name) => scratch.read(name, "latin1"));
    const outside = scratch.read("outside.mrc");
    await openRecords(code, "people.mrc");
    await typeAndPause(code, "people.mrc", "Tamm", "e");
    await code.reload();
    await seeRecords(code, "people.mrc", "Tamme");

    const before = contents();
    const merge = async () => {
      await code.goTo(4, 11);
      await code.quickFix(/Merge: keep this record/);
      for (const name of files) await code.see(DIALOG, name);
      await code.answerDialog("bodies.mrc", "Apply");
      await eventually(() => {
        assert.match(readByYaz(scratch, "people.mrc"), /^400 .*Lindh[^]*^835 /m);
        assert.match(readByYaz(scratch, "bodies.mrc"), /\$3 P1 \$a Lind \$b/);
        assert.match(scratch.read("families.unimarc", "utf8"), /\$3P1\$aLind\$b/);
      });
      await code.see(TOAST, "bodies.mrc");
      await code.see(TOAST, "outside.mrc is not changed");
    };
    await merge();
    await code.see(TOAST, "UNIMARC: Undo Merge or Rename");
    await code.command("UNIMARC: Undo Merge or Rename");
    await eventually(() => assert.deepEqual(contents(), before));
    await code.clearNotifications();
    await openRecords(code, "people.mrc");
    await merge();
    assert.deepEqual(scratch.read("outside.mrc"), outside);

    await openRecords(code, "people.mrc");
    const people = await loadFile(code, "people-load.mrc");
    assert.deepEqual(identifiersIn(people), ["P1", "P2", "P3"]);
    assert.match(people, /^\d{5}cx[^]*\$a Lindh[^]*^\d{5}dx[^]*^\d{5}cx[^]*\$a Tamme/m);
    assert.doesNotMatch(people, /^005 2020/m);
    await openRecords(code, "bodies.mrc", "Academy");
    const bodies = await loadFile(code, "bodies-load.mrc");
    assert.deepEqual(identifiersIn(bodies), ["B1"]);
    assert.match(bodies, /\$3 P1 \$a Lind \$b/);
  }));

test("The changes outlast a closed tab, Save As and a second window, until loaded or restored", (t) => {
  const towns = ["Tartu", "Narva", "Valga", "Rapla", "Paide"];
  const records = towns.map((town, at) => ["c", `T${at}`, `215    $a ${town}`]);
  const prepare = (scratch) => writeByYaz(scratch, "first.mrc", records);
  return inVsCode(t, { prepare, settings: AUTO_SAVE }, async (first, scratch) => {
    await openRecords(first, "first.mrc");
    await typeAndPause(first, "first.mrc", "Tartu", "maa");
    await first.command("View: Close All Editors");
    await openRecords(first, "first.mrc");
    await typeAndPause(first, "first.mrc", "Narva", "maa");
    await first.saveAs(scratch.path("second.mrc"));
    await seeRecords(first, "second.mrc");
    await typeAndPause(first, "second.mrc", "Valga", "maa");

    const code = await first.newWindow();
    await openRecords(code, "second.mrc");
    await typeAndPause(code, "second.mrc", "Rapla", "maa");
    assert.deepEqual(identifiersIn(await loadFile(code, "load.mrc")), ["T0", "T1", "T2", "T3"]);

    await openRecords(code, "load.mrc", "Tartumaa");
    await code.command("View: Focus Problems");
    // The list draws only the rows that fit.
    await code.page.getByPlaceholder(/^Filter/).fill("load.mrc");
    await code.see(".markers-panel .monaco-list-row", "load.mrc");
    await code.seeNo(".markers-panel .monaco-list-row", "duplicateIdentifier");
    await code.command("View: Close All Editors");

    await openRecords(code, "second.mrc");
    await code.command("UNIMARC: Show Changes");
    await code.see(".tab.active", "original");
    await code.see(".monaco-diff-editor .view-line", /Tartu$/);
    await code.see(".monaco-diff-editor .view-line", "Tartumaa");
    await code.screenshot("changes");

    await code.command("UNIMARC: Mark Changes as Loaded");
    await code.answerDialog("second.mrc", "Mark as loaded");
    const loaded = scratch.read("second.mrc");
    await openRecords(code, "second.mrc");
    await typeAndPause(code, "second.mrc", "Paide", "maa");
    assert.deepEqual(identifiersIn(await loadFile(code, "next.mrc")), ["T4"]);

    await code.command("UNIMARC: Restore Original");
    await code.answerDialog("second.mrc", "Restore");
    await code.see(".view-line", /Paide$/);
    assert.deepEqual(scratch.read("second.mrc"), loaded);
  });
});
