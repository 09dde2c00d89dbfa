import assert from "node:assert/strict";
import { test } from "node:test";
import { inVsCode } from "./support/code-server.js";
import { eventually } from "./support/workbench.js";

const REGIONS = "régions de Belgique.unimarc";

test("VS Code shows a diagnostic, a hover and a completion, and an edit clears the diagnostic", (t) =>
  inVsCode(t, {}, async (code, scratch) => {
    await code.open("towns.unimarc");
    await code.keyboard.press("Control+b");
    await code.see(".squiggly-error");
    await code.goTo(11, 5);
    await code.command("Show or Focus Hover");
    await code.see(".monaco-hover", "invalidIndicator");
    await code.screenshot("diagnostic");

    await code.goTo(11, 8);
    await code.command("Show or Focus Hover");
    await code.see(".monaco-hover", /city/i);
    await code.screenshot("hover");

    await code.goTo(12, 13);
    await code.keyboard.type("$");
    await code.see(".suggest-widget .monaco-list-row", /\$e.*venue/i);
    await code.screenshot("completion");
    await code.keysFor("ven", /\$e.*venue/i);
    await code.keyboard.press("Tab");
    await code.keyboard.type("Gravensteen");

    await code.goTo(11, 5);
    await code.keyboard.press("Delete");
    await code.keyboard.type("#");
    await code.seeNo(".squiggly-error");

    await code.goTo(7, 1);
    await code.keyboard.press("Control+/");
    await code.keyboard.press("Control+s");
    await eventually(() =>
      assert.match(
        scratch.read("towns.unimarc", "utf8"),
        /\n\/\/ 415 .*\n260 ##\$dGent\n460 ##\$dGand\$eGravensteen\n$/s,
      ),
    );
  }));

test("VS Code applies a quick fix, follows a link and renames a heading across files", (t) =>
  inVsCode(t, {}, async (code, scratch) => {
    const towns = scratch.read("towns.unimarc", "utf8");
    const regions = scratch.read(REGIONS, "utf8");
    await code.open("towns.unimarc");
    await code.fixError();

    await code.goTo(8, 11);
    await code.summon("F12", ".tab.active", REGIONS);
    await code.find(".tab.active").click({ button: "middle" });
    await code.see(".tab.active", "towns.unimarc");

    await code.goTo(6, 11);
    await code.summon("F2", ".rename-box input");
    assert.equal(await code.find(".rename-box input").inputValue(), "Brugge");
    await code.find(".rename-box input").fill("Brügge");
    await code.keyboard.press("Enter");
    await code.answerDialog(REGIONS, "Apply");

    // VS Code saves the files that a rename changes.
    await eventually(() => {
      assert.equal(scratch.read(REGIONS, "utf8"), regions.replace("Brugge", "Brügge"));
      assert.equal(
        scratch.read("towns.unimarc", "utf8"),
        towns.replace("Brugge", "Brügge").replace("260 1#", "260 ##"),
      );
    });
  }));
