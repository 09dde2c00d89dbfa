// An export is a document: it opens under its own name, and Save writes it back.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { gunzipSync, gzipSync } from "node:zlib";
import { inVsCode } from "./support/code-server.js";
import { assertOneChanged, EXPORT, readByYaz, TOAST } from "./support/exports.js";
import { openRecords, seeRecords, typeAfter } from "./support/exports.js";
import { referencePath } from "./support/typed-lines.js";
import { eventually } from "./support/workbench.js";

test("One heading changed in koha.mrc and in an XML export leaves every other record as it was", (t) => {
  const real = (name) => fs.readFileSync(referencePath(`records/${name}`));
  const prepare = (scratch) =>
    ["koha.mrc", "bnf.xml"].map((name) => scratch.write(name, real(name)));
  return inVsCode(t, { prepare }, async (code, scratch) => {
    const changeHeading = async (name, format, terminator) => {
      const before = readByYaz(scratch, name, format);
      const [, heading] = /^2\d\d .*?\$a ([A-Za-z]{4,})/m.exec(before);
      await typeAfter(code, `$a${heading}`, "Qq");
      await code.save();
      assertOneChanged(real(name), scratch.read(name), terminator, `${heading}Qq`);
      const fields = (dump) => dump.split("\n").filter((line) => /^\d{3} /.test(line));
      assert.deepEqual(fields(readByYaz(scratch, name, format).replace("Qq", "")), fields(before));
    };
    await openRecords(code, "koha.mrc");
    await code.see(".squiggly-error");
    await code.screenshot("koha");
    await changeHeading("koha.mrc", "marc", "\x1d");
    assert.equal(await code.page.locator(".tab").count(), 1);

    await code.explorerItem("bnf.xml").dblclick();
    await code.find(`${TOAST} .monaco-button`, "Edit Records").click();
    await seeRecords(code, "bnf.xml");
    await changeHeading("bnf.xml", "marcxml", "record>");
  });
});

test("A save is all or nothing, goes to the line at fault, and notices a changed file", (t) =>
  inVsCode(t, {}, async (code, scratch) => {
    const original = scratch.read(EXPORT);
    await openRecords(code, EXPORT);
    await code.fixError();
    await code.goTo(9, 1);
    await code.keyboard.insertText("this is no field\n");
    await code.goTo(1, 1);
    await code.keyboard.press("Control+s");
    await code.answerDialog(/line 9/i, "OK");
    await code.see(TOAST, "Nothing was written");
    await code.see(".statusbar-item", "Ln 9, Col 1");
    await code.screenshot("refusal");
    assert.deepEqual(scratch.read(EXPORT), original);
    await code.keyboard.press("Control+Shift+k");
    await code.clearNotifications();

    const theirs = Buffer.from(original.toString("latin1").replace("Leuven", "Lierre"), "latin1");
    scratch.write(EXPORT, theirs);
    await code.keyboard.press("Control+s");
    await code.answerDialog(/changed/, "Cancel");
    await code.see(TOAST, "Nothing was written");
    assert.deepEqual(scratch.read(EXPORT), theirs);
    await code.keyboard.press("Control+s");
    await code.answerDialog(/changed/, "Save Anyway");
    await code.seeNo(".tab.active.dirty");
    assert.deepEqual(scratch.read(EXPORT), scratch.read("repaired.mrc"));

    // A document without changes follows its file, and is then saved with no question.
    scratch.write(EXPORT, theirs);
    await code.see(".view-line", "Lierre");
    await typeAfter(code, "Lierre", "s");
    await code.save();
    assert.match(readByYaz(scratch, EXPORT), /Lierres/);
  }));

test("The likely encoding is offered and kept, and is not changed without a question", (t) => {
  const settings = { "files.encoding": "windows1252" };
  return inVsCode(t, { settings }, async (code, scratch) => {
    await code.explorerItem("cyrillic.mrc").dblclick();
    await code.answerDialog("Пловдив", "Read as windows-1251");
    await seeRecords(code, "cyrillic.mrc", "Пловдив");
    await typeAfter(code, "Пловдив", "ъ");
    await code.save();
    const inCodePage = scratch.read("cyrillic.mrc");
    assert.match(new TextDecoder("windows-1251").decode(inCodePage), /Пловдивъ/);

    await typeAfter(code, "Plovdiv", "Ω");
    await code.keyboard.press("Control+s");
    await code.see(".monaco-dialog-box", "UTF-8");
    assert.deepEqual(scratch.read("cyrillic.mrc"), inCodePage);
    await code.answerDialog("UTF-8", "Save Anyway");
    await code.seeNo(".tab.active.dirty");
    assert.match(readByYaz(scratch, "cyrillic.mrc"), /PlovdivΩ.*Пловдивъ/s);
  });
});

test("JSON, gzip and ISO 2709 under any name are saved in their own form", (t) => {
  const prepare = (scratch) => {
    scratch.write("packed.xml.gz", gzipSync(scratch.read("export.xml")));
    scratch.write("unloaded.dat", scratch.read("repaired.mrc"));
    const args = ["convert", "--to", "json", "export.xml", "-o", "export.json"];
    scratch.run(process.env.UNIMARC_LSP, args);
  };
  return inVsCode(t, { prepare }, async (code, scratch) => {
    for (const [name, unpack] of [
      ["export.json", Buffer.from],
      ["packed.xml.gz", gunzipSync],
    ]) {
      const before = unpack(scratch.read(name));
      await code.openExport(name, "Edit Export");
      await seeRecords(code, name);
      await typeAfter(code, "Leuven", "s");
      await code.save();
      assertOneChanged(before, unpack(scratch.read(name)), "leader", "Leuvens");
    }
    await openRecords(code, "unloaded.dat");
    await typeAfter(code, "Leuven", "s");
    await code.save();
    assertOneChanged(scratch.read("repaired.mrc"), scratch.read("unloaded.dat"), "\x1d", "Leuvens");
  });
});

test("Save As writes what the name promises", (t) =>
  inVsCode(t, {}, async (code, scratch) => {
    const original = scratch.read("repaired.mrc");
    await openRecords(code, "repaired.mrc");
    for (const [name, format] of [
      ["copy.mrc", "marc"],
      ["copy.xml", "marcxml"],
    ]) {
      await code.saveAs(scratch.path(name));
      await seeRecords(code, name, "Leuven");
      await eventually(() => assert.match(readByYaz(scratch, name, format), /Leuven.*Пловдив/s));
    }
    assert.deepEqual(scratch.read("copy.mrc"), original);
    await code.saveAs(scratch.path("copy.unimarc"));
    await seeRecords(code, "copy.unimarc", "Leuven");
    assert.match(scratch.read("copy.unimarc", "utf8"), /^LDR .*Пловдив/s);

    // From here on the source is an ordinary text document.
    await code.saveAs(scratch.path("from text.mrc"));
    await code.see(TOAST, "from text.mrc is saved as an export");
    await seeRecords(code, "from text.mrc", "Leuven");
    assert.deepEqual(scratch.read("from text.mrc"), original);

    await code.open("towns.unimarc");
    await code.goTo(4, 1);
    await code.keyboard.insertText("this is no field\n");
    await code.saveAs(scratch.path("repaired.mrc"));
    await code.confirmReplacing();
    await code.answerDialog("Nothing was written to repaired.mrc", "OK");
    await code.see(".view-line", "this is no field");
    assert.deepEqual(scratch.read("repaired.mrc"), original);
  }));

test("Unsaved records outlast the window, and the raw bytes cannot be typed into", (t) =>
  inVsCode(t, {}, async (code, scratch) => {
    const original = scratch.read(EXPORT);
    await openRecords(code, EXPORT);
    await code.fixError();
    await code.reload("260 ##$dLeuven");
    await seeRecords(code, EXPORT, "Leuven");
    await code.see(".tab.active.dirty");
    assert.deepEqual(scratch.read(EXPORT), original);
    await code.save();
    assert.deepEqual(scratch.read(EXPORT), scratch.read("repaired.mrc"));

    await code.openExport("repaired.mrc", "Open With");
    await code.pick("Text Editor");
    await seeRecords(code, "repaired.mrc");

    await code.openExport("cut.mrc", "Open With");
    await code.pick("Text Editor");
    await code.answerDialog("cannot be opened", "Cancel");
    await code.see(".view-line", /^\d{5}nx/);
    await code.see(".tab.active .monaco-decoration-badge");
    await code.find(".editor-instance .view-line").click({ position: { x: 20, y: 5 } });
    await code.keys("x");
    await code.see(".monaco-editor-overlaymessage", /read-only/);
  }));
