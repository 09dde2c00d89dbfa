import assert from "node:assert/strict";
import { test } from "node:test";
import { inVsCode } from "./support/code-server.js";

const PEOPLE = `001 P1
200 #1$aLind$bEva
810 ##$aWikipedia

001 P2
200 #1$aRoe$bJane

001 P3
200 #1$aSand$bAnna
810 ##$aWikipedia, 2020
999 ##$aOld
`;
const ROW = ".quick-input-list .monaco-list-row";

function prepare(scratch) {
  scratch.write("people.unimarc", PEOPLE);
}

test("VS Code finds records, shows the changes of two steps, and one undo takes them back", (t) =>
  inVsCode(t, { prepare }, async (code) => {
    await code.openServed("people.unimarc");
    await code.command("UNIMARC: Find Records");
    await code.see(".quick-input-title", "Find Records");
    await code.type("810$a cont");
    await code.see(`${ROW}.focused`, 'but found "cont"');
    await code.screenshot("find-mistake");
    await code.find(ROW, /^contains$/).click();
    await code.see(`${ROW}.focused`, "expected a text in quotes");
    await code.keys(' "Wiki"');
    await code.keyboard.press("Enter");
    await code.see(".notification-toast", "2 records");
    await code.see(".peekview-widget .monaco-list-row", "Wikipedia, 2020");
    await code.screenshot("find-records");
    await code.keyboard.press("Escape");
    await code.seeNo(".peekview-widget");

    await code.command("UNIMARC: Edit Records");
    for (const [step, summary, choice] of [
      ["delete 9--", "1 record would change", "Add another step"],
      ['replace 810$a "pedia" "pédia"', "2 records would change", "Apply"],
    ]) {
      await code.see(".quick-input-title", "Edit Records");
      await code.type(step);
      await code.keyboard.press("Enter");
      await code.see(".quick-input-title", summary);
      await code.see(".monaco-diff-editor .view-line", "Sand");
      await code.screenshot("edit-records");
      await code.pick(choice);
    }
    await code.see(".tab.active.dirty", "people.unimarc");
    const edited = PEOPLE.replaceAll("pedia", "pédia").replace("999 ##$aOld\n", "");
    assert.equal(await code.saved("people.unimarc"), edited);
    await code.keyboard.press("Control+z");
    await code.see(".tab.active.dirty", "people.unimarc");
    assert.equal(await code.saved("people.unimarc"), PEOPLE);
  }));
