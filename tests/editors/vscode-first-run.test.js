import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inVsCode } from "./support/code-server.js";
import { checkout, required } from "./support/scratch.js";
import { eventually, ONE_TRY } from "./support/workbench.js";

const manifest = JSON.parse(fs.readFileSync(join(checkout, "editors/vscode/package.json")));
const MODE = '[id="status.editor.mode"]';

test("The first line of a record is recognised in each notation, and other text is not", () => {
  const firstLine = new RegExp(manifest.contributes.languages[0].firstLine);
  const records = [
    "LDR 00000nx##c2200000###450#",
    "LDR      cx##a22########45##",
    "=LDR  00000nx\\\\c2200000\\\\\\450\\",
    "000 00463cx  a2200169   45  ",
    "LEADER 00463nx  a2200169   450 ",
    "00463nx  a2200169   450 ",
    "001 FRBNF11900000",
    "215 ##$aGent",
    "215 .. $a Gent",
    "215 _ _ ‡aGent",
    "200 #1$7ba0yba0y$aDoe",
    "008 $aTp5",
    "000000001 LDR   L 00000nx^^c2200000^^^450^",
  ];
  const others = [
    "200 OK",
    "100 $5 notes",
    "100 $ a month",
    "001 Introduction",
    "LDR r0, [r1]",
    "00463nx  a2200169   450 001000800000",
  ];
  assert.deepEqual(
    records.filter((line) => !firstLine.test(line)),
    [],
  );
  assert.deepEqual(
    others.filter((line) => firstLine.test(line)),
    [],
  );
});

test("The settings offer every rule of the server", () => {
  const source = fs.readFileSync(join(checkout, "server/src/rules/code.rs"), "utf8");
  const codes = [...source.matchAll(/^ {4}\w+ "(\w+)" \w+,$/gm)].map(([, code]) => code);
  const { propertyNames } = manifest.contributes.configuration.properties["unimarc.rules"];
  assert.deepEqual(propertyNames.enum.toSorted(), codes.toSorted());
});

test("The manifest's lists of extensions are the server's", () => {
  const answer = execFileSync(required("UNIMARC_LSP"), ["client"], { input: '{"do": "about"}\n' });
  const { formats } = JSON.parse(answer);
  const extensionsOf = (isWanted) => new Set(formats.filter(isWanted).flatMap((f) => f.extensions));
  const iso2709 = extensionsOf(({ name }) => name === "iso2709");
  const exports = extensionsOf(({ isExport }) => isExport);
  const listIn = (pattern) => new Set(/[{(](.*)[})]/.exec(pattern)[1].split(/[,|]/));
  // Library systems also use these, for any format; what such a file holds decides.
  const telling = (list) => new Set([...list].filter((own) => !/^(dat|raw)$|gz$/.test(own)));
  const { customEditors, menus, configurationDefaults, languages } = manifest.contributes;

  const [onDoubleClick, onOffer] = customEditors.map(({ selector }) => selector);
  for (const [selectors, expected] of [
    [onDoubleClick, iso2709],
    [onOffer, exports.difference(iso2709)],
  ]) {
    for (const own of selectors) assert.deepEqual(telling(listIn(own.filenamePattern)), expected);
  }
  assert.deepEqual(telling(listIn(menus["explorer/context"][0].when)), exports);
  const [unsearched] = Object.keys(configurationDefaults["search.exclude"]);
  assert.deepEqual(listIn(unsearched), iso2709.union(new Set(["marcxml"])));
  const texts = formats.filter(({ isExport }) => !isExport).map((own) => `.${own.extension}`);
  assert.deepEqual(new Set(languages[0].extensions), new Set(texts));
});

test("The walkthrough shows its picture and opens the sample, and the extension has an icon", (t) =>
  inVsCode(t, { viewport: { width: 1500, height: 800 } }, async (code) => {
    const isLoaded = (selector) =>
      eventually(async () =>
        assert.ok(await code.find(selector).evaluate((image) => image.naturalWidth)),
      );
    await code.command("Welcome: Open Walkthrough");
    await code.type("UNIMARC");
    await code.pick("Get Started with UNIMARC");
    await isLoaded(".getting-started-media img");
    await code.screenshot("walkthrough");
    await code.find(".getting-started-step .monaco-button", "Open the Sample").click();
    await code.see(".view-line", "Tartu");
    await code.see(".squiggly-error");

    await code.command("Extensions: Show Installed Extensions");
    await isLoaded('.extension-list-item img[src*="icon.png"]');
  }));

test("New File offers a UNIMARC record, and a pasted record is recognised", (t) =>
  inVsCode(t, {}, async (code) => {
    await code.command("File: New Untitled Text File");
    await code.see(MODE, "Plain Text");
    await code.keyboard.insertText("\n260 1#$dGent\n");
    await code.see(MODE, "UNIMARC");
    await code.see(".squiggly-error");

    // VS Code sets this command up when it is first idle, and fails it until then.
    await eventually(async () => {
      await code.command("Create: New File");
      await code.see(".quick-input-list .monaco-list-row", "UNIMARC Record", ONE_TRY);
    });
    await code.pick("UNIMARC Record");
    await code.pick(/person/);
    await code.see(".view-line", "<surname>");
    await code.see(".view-line", /^LDR/);
  }));

test("A finding's code leads to its rule, and quick fixes turn it off or accept the practice", (t) => {
  const prepare = (scratch) =>
    scratch.write("local.unimarc", "260 ##$dGent$yEast\n\n260 1#$dAalst\n");
  return inVsCode(t, { prepare }, async (code, scratch) => {
    await code.open("local.unimarc");
    const errors = (count) =>
      eventually(async () =>
        assert.equal(await code.page.locator(".squiggly-error").count(), count),
      );
    await errors(2);
    await code.goTo(1, 14);
    await code.quickFix(/Accept.* as our practice/);
    await errors(1);
    assert.match(scratch.read("unimarc.toml", "utf8"), /schemas/);

    await code.goTo(3, 5);
    await code.command("Show or Focus Hover");
    await code.find(".monaco-hover .code-link", "invalidIndicator").click();
    await code.see(".tab.active", "invalidIndicator");
    await code.see(".view-line", /^#\sinvalidIndicator/);
    await code.screenshot("rule");

    await code.command("View: Close All Editors");
    await code.open("unimarc.toml");
    await code.keyboard.insertText("# Ours.\n");
    const turnOff = async () => {
      await code.open("local.unimarc");
      await errors(1);
      await code.goTo(3, 5);
      await code.quickFix(/Turn.* off/i);
    };
    await turnOff();
    await code.answerDialog("Save unimarc.toml first", "OK");
    await code.open("unimarc.toml");
    await code.save();
    await turnOff();
    await errors(0);
    assert.match(scratch.read("unimarc.toml", "utf8"), /# Ours.*invalidIndicator = "off"/s);
  });
});
