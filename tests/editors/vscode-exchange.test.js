import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { inVsCode } from "./support/code-server.js";
import { EXPORT, seeRecords } from "./support/exports.js";
import { required } from "./support/scratch.js";

test("With the .vsix alone, an ISO 2709 file is opened, fixed and exported with that one change", (t) =>
  inVsCode(t, {}, async (code, scratch) => {
    await code.openExport(EXPORT);
    await code.fixError();
    await code.screenshot("export");
    await code.exportAs("ISO 2709", scratch.path("new $HOME.mrc"));
    await code.see(".notification-toast", "2 records are written to new $HOME.mrc");
    assert.deepEqual(scratch.read("new $HOME.mrc"), scratch.read("repaired.mrc"));

    const check = (name) => scratch.run(required("UNIMARC_LSP"), ["check", name]);
    assert.throws(() => check(EXPORT), { status: 1, stdout: /invalidIndicator/ });
    check("new $HOME.mrc");
  }));

function writeDamaged(scratch) {
  const bytes = Buffer.from(scratch.read("repaired.mrc"));
  const second = bytes.indexOf(0x1d) + 1;
  bytes.write(String(bytes.length - second - 1).padStart(5, "0"), second);
  scratch.write("damaged.mrc", bytes);
}

test("VS Code shows why a conversion failed, and offers the ways out", (t) =>
  inVsCode(t, { prepare: writeDamaged }, async (code, scratch) => {
    await code.openExport("damaged.mrc");
    await code.answerDialog("damaged.mrc", "Recover");
    await seeRecords(code, "damaged.mrc", "Plovdiv");

    await code.openExport("cut.mrc");
    await code.answerDialog(/cut\.mrc cannot be opened.*record 2/is, "Other Records");
    await code.see(".view-line", "Leuven");

    await code.openExport("cyrillic.mrc");
    await code.see(".monaco-dialog-box", "Choose the character set");
    await code.screenshot("encoding");
    await code.answerDialog("cyrillic.mrc", "Choose the character set");
    await code.type("windows-1251");
    await code.keyboard.press("Enter");
    await code.see(".view-line", "Пловдив");

    await code.goTo(3, 1);
    await code.keyboard.insertText("this is no field\n");
    await code.exportAs("MARCXML", scratch.path("new.xml"));
    await code.answerDialog(/Nothing was written to new\.xml.*line 3, record 1/is, "OK");
    assert.ok(!fs.existsSync(scratch.path("new.xml")));

    await code.goTo(3, 1);
    await code.keyboard.press("Control+/");
    await code.exportAs("MARCXML", scratch.path("new.xml"));
    await code.see(".notification-toast", /written to new\.xml.*comments are left out/i);
    assert.match(scratch.read("new.xml", "utf8"), />Пловдив</);
  }));

test("VS Code opens and exports megabytes of records, and refuses more than it can check", (t) => {
  const prepare = (scratch) => {
    const repeated = (count) => Buffer.concat(Array(count).fill(scratch.read("repaired.mrc")));
    scratch.write("large.mrc", repeated(10_000));
    scratch.write("huge.mrc", repeated(200_000));
  };
  return inVsCode(t, { prepare }, async (code, scratch) => {
    await code.openExport("huge.mrc");
    await code.answerDialog("over 50 MiB", "OK");

    await code.command("UNIMARC: Open Export as Text");
    await code.answerFileDialog(scratch.path("large.mrc"));
    await code.see(".view-line", "Leuven");
    await code.exportAs("ISO 2709", scratch.path("copy.mrc"));
    await code.see(".notification-toast", "written to copy.mrc");
    assert.ok(scratch.read("copy.mrc").equals(scratch.read("large.mrc")));
  });
});
