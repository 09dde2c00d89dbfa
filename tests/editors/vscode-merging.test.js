import assert from "node:assert/strict";
import { test } from "node:test";
import { inVsCode } from "./support/code-server.js";
import { eventually } from "./support/workbench.js";

const PEOPLE = `LDR 00000nx##a2200000###450#
001 P1
101 ##$aswe
200 #1$aLind$bEva$f1901-1980

LDR 00000nx##a2200000###450#
001 P2
101 ##$aest
200 #1$aLindh$bEva$f1901-1980
`;
const BODIES = `LDR 00000nx##b2200000###450#
001 B1
210 02$aAcademy
500 #1$3P2$aLindh$bEva$f1901-1980
`;
const FILES = { "people.unimarc": PEOPLE, "bodies.unimarc": BODIES };

function prepare(scratch) {
  for (const [name, text] of Object.entries(FILES)) scratch.write(name, text);
}

test("VS Code shows a duplicate, merges it whole or not at all, and one undo takes it back", (t) =>
  inVsCode(t, { prepare }, async (code, scratch) => {
    await code.openServed("people.unimarc");
    await code.goTo(4, 11);
    await code.quickFix(/Show likely duplicate "Lindh/);
    await code.see(".statusbar-item", "Ln 9,");

    const merge = async (answer) => {
      await code.goTo(4, 11);
      await code.quickFix(/Merge: keep this record/);
      await code.answerDialog("bodies.unimarc", answer);
    };
    await merge("Cancel");
    await merge("Look at the Changes");
    await code.see(".multiDiffEditor .view-line", "$3P1$aLind$b");
    await code.screenshot("preview");
    assert.equal(await code.page.locator(".tab.dirty, .bulk-edit-panel").count(), 0);
    for (const [name, text] of Object.entries(FILES)) assert.equal(scratch.read(name, "utf8"), text);
    await code.find(".notification-toast .monaco-button", "Apply").click();
    await code.see(".notification-toast", "101");
    await code.screenshot("merged");
    await eventually(() => {
      assert.match(scratch.read("people.unimarc", "utf8"), /400 #1\$aLindh[^]*00000dx[^]*\n835 /);
      assert.match(scratch.read("bodies.unimarc", "utf8"), /\$3P1\$aLind\$b/);
    });

    await code.open("people.unimarc");
    await code.keyboard.press("Control+z");
    for (const name of Object.keys(FILES)) await code.see(".tab.dirty", name);
    await code.command("File: Save All");
    await eventually(() => {
      for (const [name, text] of Object.entries(FILES)) assert.equal(scratch.read(name, "utf8"), text);
    });
  }));
