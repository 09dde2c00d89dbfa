// Opening and saving in the page: no byte is lost, and no work.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { gunzipSync, gzipSync } from "node:zlib";
import { DIALOG, sharedBrowser } from "./support/page.js";

const inPage = sharedBrowser();
const EXPORT = "export d'été $HOME.mrc";

test("An export of each format is saved in that format, changed only where it was fixed", (t) =>
  inPage(t, {}, async (user) => {
    const exports = { "a.json": "json", "-a.xml": "marcxchange" };
    for (const [name, format] of Object.entries(exports)) {
      user.scratch.write(name, user.commandLine("convert", `--to=${format}`, "export.xml"));
    }
    user.scratch.write("a.mrc.gz", gzipSync(user.scratch.read(EXPORT)));
    for (const name of [EXPORT, "export.xml", "a.mrc.gz", ...Object.keys(exports)]) {
      const text = String(user.commandLine("convert", "--to=text", `./${name}`));
      user.scratch.write("fixed.unimarc", text.replace("1#$dLeuven", "##$dLeuven"));
      await user.open(name);
      await user.press("F8");
      await user.quickFix("");
      await user.hasFindings({});

      const expected = user.commandLine("convert", `--like=./${name}`, "fixed.unimarc");
      assert.deepEqual(await user.download(), { name, bytes: expected });
      const changes = await user.download(() => user.command("Save changes only"));
      user.scratch.write(changes.name, changes.bytes);
      const only = String(user.commandLine("convert", "--to=text", `./${changes.name}`));
      assert.deepEqual([only.match(/^LDR/gm).length, only.includes("##$dLeuven")], [1, true]);
      assert.match(only, /^LDR \d{5}c[^]*^005 \d{14}\.\d$/m);
      assert.equal(changes.bytes.includes("marcxchange"), name === "-a.xml");
    }
  }));

test("Save as gives each format as the command line does", (t) =>
  inPage(t, {}, async (user) => {
    await user.open(EXPORT);
    const labels = {
      iso2709: "ISO",
      marcxml: "MARCXML",
      marcxchange: "MarcXchange",
      mrk: ".mrk",
      json: "JSON",
    };
    for (const [format, label] of Object.entries(labels)) {
      await user.command("Save as");
      const { bytes } = await user.download(() => user.answer(label));
      assert.deepEqual(bytes, user.commandLine("convert", `--to=${format}`, EXPORT), format);
    }
  }));

test("A text keeps its mark, its line ends, its odd characters and its faults", (t) => {
  const texts = {
    "windows.unimarc": "\uFEFF// note \r\n001 A\r\n215 ##$aTartu\u2028\u0088x\t \r\nnonsense\0\r\n",
    "mixed.txt": "001 A\r\n215 ##$aTartu\n415 ##$aDorpat\r\r\n\n001 B\r\n215 ##$a𝔅",
    "marcedit.mrk": "=001  A\r\n=215  \\\\$aTartu{dollar}\r\n",
  };
  return inPage(t, { files: texts }, async (user) => {
    for (const [name, text] of Object.entries(texts)) {
      await user.open(name);
      assert.equal(await user.savedText(), text);
      await user.goTo("Tartu");
      await user.type("Old ");
      await user.press("Control+Home", "Enter");
      const expected = text.replace("Tartu", "Old Tartu").replace(/^\uFEFF?/, "$&\r\n");
      assert.equal(await user.savedText(), expected);
    }
    const long = texts["mixed.txt"] + "\n// More than is needed to tell the format.".repeat(5000);
    user.scratch.write("packed.unimarc.gz", gzipSync(long));
    await user.open("packed.unimarc.gz");
    assert.equal(String(gunzipSync((await user.download()).bytes)), long);
  });
});

test("An export in a code page is read as the user chooses, and saved in it", (t) =>
  inPage(t, {}, async (user) => {
    await user.choose("cyrillic.mrc");
    await user.see(DIALOG, "windows-1251");
    await user.screenshot("code-page");
    await user.answer("Read as windows-1251");
    await user.opened("cyrillic.mrc");
    assert.deepEqual((await user.download()).bytes, user.scratch.read("cyrillic.mrc"));

    await user.goTo("Plovdiv");
    await user.type("Old ");
    await user.command("Save changes only");
    const { bytes } = await user.download(() => user.answer("windows-1251"));
    assert.match(new TextDecoder("windows-1251").decode(bytes), /^[^]{1,200}Old Plovdiv.*Пловдив/s);

    await user.goTo("Leuven");
    await user.keyboard.insertText("Ł");
    await user.press("Control+s");
    await user.see(DIALOG, "UTF-8");
    await user.press("Enter");
    await user.see(".notice", "Nothing was written");
    await user.see("footer .file", "not saved");
  }));

test("Of a damaged export the other records can be opened, and saving keeps the damaged one", (t) =>
  inPage(t, {}, async (user) => {
    await user.choose("cut.mrc");
    await user.answer("Open Only the Other Records");
    await user.opened("cut.mrc");
    assert.deepEqual((await user.download()).bytes, user.scratch.read("cut.mrc"));

    await user.see("footer .file", "without the records that could not be read");
    await user.command("Save as");
    await user.answer("MARCXML");
    await user.see(DIALOG, "would lack them");
    assert.equal((await user.download(() => user.answer("Save Anyway"))).name, "cut-edited.xml");
  }));

test("A line that cannot be written is shown, and the work can be kept as text", (t) =>
  inPage(t, {}, async (user) => {
    await user.open(EXPORT);
    await user.press("End", "Enter");
    await user.type("half a thought");
    await user.press("Control+End", "Control+s");
    await user.see(DIALOG, /Nothing was written.*line 2, record 1/is);
    await user.press("Escape");
    await user.see("footer .place", /^line 2$/);
    await user.command("Save as");
    const { name, bytes } = await user.download(() => user.answer("Text as it is shown"));
    assert.deepEqual(
      [name.endsWith(".unimarc"), bytes.includes("\nhalf a thought\n")],
      [true, true],
    );
  }));

test("Unsaved work is replaced or left only after a question", (t) =>
  inPage(t, {}, async (user) => {
    await user.type("215 ##$aTartu");
    await user.drop("towns.unimarc");
    await user.see(DIALOG, "Save the changes");
    await user.press("Enter");
    await user.command("Sample");
    await user.press("Escape");

    const asked = user.page.waitForEvent("dialog");
    await user.page.evaluate(() => void setTimeout(() => location.reload()));
    assert.equal((await asked).type(), "beforeunload");
    await (await asked).dismiss();

    await user.drop("towns.unimarc");
    const { bytes } = await user.download(() => user.answer(/^Save$/));
    assert.equal(String(bytes), "215 ##$aTartu");
    await user.opened("towns.unimarc");
    user.page.on("dialog", () => user.mishaps.push("a question with nothing unsaved"));
    await user.load();
  }));

test("A pasted record is checked, and pasted XML becomes records", (t) =>
  inPage(t, {}, async (user) => {
    await user.paste("215 1#$aTartu\r\n");
    await user.hasFindings({ invalidIndicator: 1 });
    await user.press("Control+z");
    const xml = user.scratch.read("export.xml", "utf8");
    await user.paste(xml);
    await user.opened("records.xml");
    await user.see(".cm-line", "Leuven");
    assert.equal(await user.savedText(), xml);
  }));

test("What is typed into an empty export is saved as a text, and typing goes on after a click", (t) =>
  inPage(t, { files: { "empty.mrc": "" } }, async (user) => {
    await user.choose("empty.mrc");
    await user.opened("empty.unimarc");
    await user.type("215 ##$aLe");
    await user.download(() => user.command("Save"));
    await user.type(" Mans");
    const { name, bytes } = await user.download();
    assert.deepEqual([name, String(bytes)], ["empty.unimarc", "215 ##$aLe Mans"]);
  }));

test("A file past the limit, packed or not, is sent to the command line", (t) => {
  const record = "215 ##$aTartu\n\n";
  const files = {
    "large.mrc": "",
    "large.unimarc.gz": gzipSync(record.repeat(101e6 / record.length)),
  };
  return inPage(t, { files }, async (user) => {
    fs.truncateSync(user.scratch.path("large.mrc"), 100e6 + 1);
    await user.open("towns.unimarc");
    for (const name of Object.keys(files)) {
      await user.choose(name);
      await user.see(DIALOG, new RegExp(`${name} is too large.*100 MB.*unimarc-lsp check`));
      await user.screenshot("too-large");
      await user.press("Escape");
    }
    assert.equal(await user.savedText(), user.scratch.read("towns.unimarc", "utf8"));
  });
});

test("The page may not reach the network, even if its script tried", (t) =>
  inPage(t, {}, async (user) => {
    const refusal = await user.page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
          fetch("data:,").then(
            () => resolve("fetched"),
            () => undefined,
          );
        }),
    );
    assert.equal(refusal, "connect-src");
    await user.load();
    user.mishaps.length = 0;
  }));
