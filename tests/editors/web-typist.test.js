// What a cataloguer types is what the file holds.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { LIST, sharedBrowser } from "./support/page.js";
import { realRecords, typedLines } from "./support/typed-lines.js";

/** Long enough for a list to open, and for hints to come between the letters. */
const PAUSE = 500;
const inPage = sharedBrowser();

test("Real lines typed key by key into the page are saved as typed", (t) => {
  const [records, lines] = [`${realRecords()}\n`, typedLines()];
  return inPage(t, { files: { "real.unimarc": records } }, async (user) => {
    await user.open("real.unimarc");
    await user.press("Control+End", "Control+Space");
    await user.see(LIST);
    await user.press("Escape");

    for (const line of lines) {
      await user.type(line);
      await sleep(PAUSE);
      await user.press("Enter");
    }
    const saved = await user.savedText();
    assert.ok(saved.startsWith(records));
    assert.deepEqual(saved.slice(records.length).split("\n"), [...lines, ""]);
  });
});
