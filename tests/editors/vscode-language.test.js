// The server, the command line and the extension's own texts all follow the user's language.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { inVsCode } from "./support/code-server.js";
import { required } from "./support/scratch.js";
import { CHOSEN, eventually } from "./support/workbench.js";

const HOVER = ".monaco-hover";
const DIALOG = ".monaco-dialog-box";
const WIDE = { width: 1400, height: 800 };
const PERSON = "200 #1$aHugo$bVictor\n\n260 1#$dGent\n";

/** What the command line says in a language, which must not be what it says in English. */
function spoken(scratch, code, [command, ...args], pick) {
  const [english, own] = ["en", code].map((language) => {
    const words = [required("UNIMARC_LSP"), command, "--language", language, ...args];
    return pick(scratch.run("sh", ["-c", '"$@" 2>&1 || true', "-", ...words]));
  });
  assert.notEqual(own, english);
  return own;
}

function finding(scratch, code, file) {
  const pick = (output) => JSON.parse(/^.*"invalidIndicator".*$/m.exec(output)[0]).message;
  return spoken(scratch, code, ["check", "--format", "json", file], pick);
}

/** What the server asks on opening a file, which must not be what it asks in English. */
function question(scratch, code, name) {
  const [english, own] = ["en", code].map((language) => {
    const request = { do: "open", file: scratch.path(name), settings: { language } };
    const input = `${JSON.stringify(request)}\n`;
    return JSON.parse(execFileSync(required("UNIMARC_LSP"), ["client"], { input }));
  });
  assert.notEqual(own.title, english.title);
  return own;
}

function startOfRule(scratch, code) {
  const pick = (page) => page.split("\n\n")[1];
  return spoken(scratch, code, ["explain", "invalidIndicator"], pick).slice(0, 30);
}

async function hoverAt(code, line, column, text) {
  await eventually(async () => {
    await code.goTo(line, column);
    await code.command("Show or Focus Hover");
    await code.see(HOVER, text, { timeout: 10_000 });
  });
}

test("VS Code in French shows a French finding, hover, completion, command and walkthrough", (t) => {
  const prepare = (scratch) => scratch.write("hugo.unimarc", PERSON);
  return inVsCode(t, { prepare, locale: "fr", viewport: WIDE }, async (code, scratch) => {
    await code.open("hugo.unimarc");
    await code.see(".squiggly-error");
    await code.command("View: Focus Problems");
    await code.see(".markers-panel .monaco-list-row", finding(scratch, "fr", "hugo.unimarc"));
    await code.open("hugo.unimarc");

    await hoverAt(code, 1, 2, /point d.accès autorisé/i);
    await code.screenshot("French hover");

    await code.goTo(1, 21);
    await code.keysFor("$naissance", /^\$f/);
    await code.screenshot("French");
    assert.match(await code.find(CHOSEN).innerText(), /dates/i);
    await code.keyboard.press("Tab");
    assert.match(await code.saved("hugo.unimarc"), /\$bVictor\$f$/m);

    await code.command("UNIMARC: Nouvelle notice");
    await code.see('.quick-input-box input[placeholder^="Que décrit la notice"]');
    await code.pick(/personne/i);
    await code.see(".view-line", /^LDR/);

    await code.command("Welcome: Open Walkthrough");
    await code.type("UNIMARC");
    await code.pick("Premiers pas avec UNIMARC");
    await code.find(".getting-started-step", "Rédiger une notice").click();
    const page = code.page.frameLocator("iframe.webview").frameLocator("#active-frame");
    await page.getByText("ajouter une sous-zone").waitFor();
    await code.find(".getting-started-step", "Essayer l'exemple").click();
    await code.find(".getting-started-step .monaco-button", "Ouvrir l'exemple").click();
    await code.see(".view-line", /Quatre\snotices/);
  });
});

test("VS Code in English follows unimarc.toml, and then the setting", (t) => {
  const prepare = (scratch) => scratch.write("unimarc.toml", 'language = "it"\n');
  return inVsCode(t, { prepare }, async (code, scratch) => {
    await code.explorerItem("cut.mrc").dblclick();
    await code.see(DIALOG, /registrazione 2/i);
    const italian = question(scratch, "it", "cut.mrc");
    await code.answerDialog(italian.title, italian.choices.at(-1).label);
    // Until it is served, its opening can still take the focus from the next file.
    await code.see(".view-line", "Leuven");
    await code.see(".squiggly-error");
    await code.see(".editor-instance .monaco-editor.focused");

    await code.open("towns.unimarc");
    await hoverAt(code, 11, 5, finding(scratch, "it", "towns.unimarc"));
    await code.find(`${HOVER} .code-link`, "invalidIndicator").click();
    await code.see(".view-line", startOfRule(scratch, "it"));

    scratch.write(".vscode/settings.json", '{ "unimarc.language": "fr" }');
    await code.see(".view-line", startOfRule(scratch, "fr"));
    await code.open("towns.unimarc");
    await hoverAt(code, 11, 5, finding(scratch, "fr", "towns.unimarc"));

    await code.openExport("cyrillic.mrc");
    const french = question(scratch, "fr", "cyrillic.mrc");
    await code.answerDialog(french.title, french.choices[0].label);
    await code.see(".view-line", "Пловдив");
    await code.command("UNIMARC: Export Records");
    await code.see('.quick-input-box input[placeholder^="Format de l"]');
  });
});
