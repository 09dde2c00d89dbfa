import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { inVsCode } from "./support/code-server.js";
import { required } from "./support/scratch.js";
import { CHOSEN, LIST } from "./support/workbench.js";

const FILE = "typed.unimarc";
const PAUSE = 400;
const AGENCY = {
  "unimarc.agency.country": "BE",
  "unimarc.agency.name": "Stadsbibliotheek",
  "unimarc.agency.language": "dut",
  "unimarc.agency.rules": "AACR2",
};

function person(id, heading) {
  return `LDR 00000nx##a2200000###450#\n001 ${id}\n200 #1${heading}\n\n`;
}

function inEmptyFile(t, settings, scenario) {
  const prepare = (scratch) => {
    scratch.write(FILE, "");
    scratch.write(
      "people.unimarc",
      person("0272590561", "$aDoe$bAnn$f1901-1980") + person("027259057", "$aDoe$bAnn$f1955-"),
    );
  };
  return inVsCode(t, { prepare, settings }, async (code, scratch) => {
    await code.openServed("people.unimarc");
    await code.open(FILE);
    await scenario(code, scratch);
  });
}

async function accept(code, typed, choice) {
  await code.replaceAll("");
  await code.keysFor(typed, choice);
  await code.keyboard.press("Tab");
  return code.saved(FILE);
}

test("A complete value leaves no list that could take Enter, Tab or Down", (t) => {
  const settings = { "[unimarc]": { "editor.acceptSuggestionOnEnter": "on" } };
  return inEmptyFile(t, settings, async (code) => {
    const lines = [
      "101 ##$aita",
      "102 ##$aIT",
      "801 #0$aIT$bX$c20110317",
      "010 ##$a0000000121032683",
      "035 ##$a987654",
      "200 #1$aDoe$f1950",
      "500 #1$3027259056",
      "500 #1$aDoe$bAnn",
    ];
    for (const line of lines) {
      await code.keys(line);
      await sleep(PAUSE);
      await code.seeNo(LIST);
      await code.keyboard.press("Enter");
    }
    assert.equal(await code.saved(FILE), `${lines.join("\n")}\n`);
  });
});

test("Tab accepts from a list, and nothing else changes what is typed", (t) =>
  inEmptyFile(t, AGENCY, async (code) => {
    for (const digit of "400") {
      await code.keysFor(digit, /^4\d\d/);
    }
    assert.equal(await accept(code, "101 ##$aFrench", /^fre/), "101 ##$afre");
    assert.equal(await accept(code, "101 ##$aGerman", /^ger/), "101 ##$ager");
    assert.equal(await accept(code, "200 #1$birth", /^\$f/), "200 #1$f");
    assert.match(await accept(code, "100 ##$a", /\d{8}/), /^100 ##\$a\d{8}.{16}$/);

    await code.replaceAll("");
    await code.keysFor("101 ##$afr", /^fr/);
    const rest = `\n  300 0#$a"A" (b) [c] {d} 'e' <f>  \n$xGo on`;
    await code.keys(rest);
    assert.equal(await code.saved(FILE), `101 ##$afr${rest}`);
  }));

test("A language chosen inside a whole 100 $a replaces that position", (t) =>
  inEmptyFile(t, {}, async (code) => {
    await code.replaceAll("100 ##$a20260114aengy50######ba0");
    await code.goTo(1, 19);
    await code.summon("Control+Space", CHOSEN, /^[a-z]{3}/);
    await code.keyboard.press("ArrowDown");
    const language = (await code.find(CHOSEN).innerText()).slice(0, 3);
    await code.keyboard.press("Tab");
    assert.equal(await code.saved(FILE), `100 ##$a20260114a${language}y50######ba0`);
  }));

test("Headings are offered on request, and the list goes on narrowing", (t) =>
  inEmptyFile(t, {}, async (code) => {
    await code.keys("515 ##$aV");
    await sleep(PAUSE);
    await code.seeNo(LIST);
    await code.summon("Control+Space", CHOSEN, "Vlaanderen");
    await code.keys("laa");
    await sleep(PAUSE);
    await code.see(CHOSEN, "Vlaanderen");
    await code.keyboard.press("Tab");
    assert.equal(await code.saved(FILE), "515 ##$3PL-0002$aVlaanderen");
  }));

test("Ctrl+Space offers headings even before the last letter has asked for its list", (t) =>
  // The delay stands for a busy machine.
  inEmptyFile(t, { "editor.quickSuggestionsDelay": 600_000 }, async (code) => {
    await code.keys("515 ##$aVl");
    await sleep(PAUSE);
    await code.keyboard.press("Escape");
    await code.keys("a");
    await code.keyboard.press("Control+Space");
    await code.see(CHOSEN, "Vlaanderen");
  }));

test("A half-typed line gets its error only when typing pauses", (t) =>
  inEmptyFile(t, {}, async (code) => {
    await code.replaceAll("215 ##$aGent");
    // A busy machine can only make the error later.
    const start = Date.now();
    await code.keys("$");
    await code.see(".squiggly-error");
    assert.ok(Date.now() - start >= 500);
  }));

const SAMPLES = { country: "BE", language: "dut", source: "local" };

/** Goes through a template's places with Tab, and types over each filler. */
async function fillIn(code, name) {
  let fillers = (await code.saved(FILE)).match(/<[^<>\n]+>/g) ?? [];
  assert.ok(fillers.length > 0, `${name} has no place to fill`);
  for (let place = 0; fillers.length > 0; place += 1) {
    assert.ok(place < 40, `In ${name}, Tab never reaches ${fillers}`);
    await code.keyboard.press("Control+c");
    const selected = await code.page.evaluate("navigator.clipboard.readText()");
    if (fillers.includes(selected)) {
      await code.keys(SAMPLES[selected.slice(1, -1)] ?? `Abc${place}`);
      fillers = fillers.toSpliced(fillers.indexOf(selected), 1);
      await sleep(PAUSE);
    }
    await code.seeNo(LIST);
    await code.keyboard.press("Tab");
  }
}

test("Each template, tabbed through with agency settings, gives no finding", (t) =>
  inEmptyFile(t, AGENCY, async (code, scratch) => {
    await code.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    const offer = async () => {
      await code.replaceAll("");
      await code.keysFor("new", /^New record/);
      await sleep(PAUSE);
    };
    const seen = new Set();
    for (let index = 0; ; index += 1) {
      await offer();
      for (let step = 0; step < index; step += 1) await code.keyboard.press("ArrowDown");
      const name = await code.find(`${CHOSEN} .label-name`).innerText();
      if (seen.has(name) || !name.startsWith("New record")) break;
      seen.add(name);
      await code.keyboard.press("Tab");
      await fillIn(code, name);

      const record = await code.saved(FILE);
      assert.match(record, /^100 ##\$a.{9}dut.*^152 ##\$aAACR2.*\$aBE\$bStadsbibliotheek/ms, name);
      const args = ["check", "--level", "hint", "--format", "json", FILE];
      assert.equal(scratch.run(required("UNIMARC_LSP"), args), "", record);
      await code.seeNo(".squiggly-error, .squiggly-warning");
    }
    assert.ok(seen.size >= 10, [...seen].join());
    t.diagnostic(`${seen.size} templates`);
  }));

test("Without agency settings Tab visits their places, and filler left in is reported", (t) =>
  inEmptyFile(t, {}, async (code) => {
    await code.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await code.keysFor("new person", /^New record: person/);
    await code.keyboard.press("Tab");
    await code.see(".squiggly-warning");
    await fillIn(code, "new person");
    assert.match(await code.saved(FILE), /^200 #1\$aAbc.*^801 #0\$aBE\$bAbc\d+\$c\d{8}$/ms);
    await code.seeNo(".squiggly-warning");
  }));
