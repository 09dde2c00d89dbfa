// The page beside the command line, on real records.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { countsOf, sharedBrowser } from "./support/page.js";
import { referencePath } from "./support/typed-lines.js";
import { eventually } from "./support/workbench.js";

/** Of a rule with more, only the first so many are compared one by one. */
const MOST_LISTED = 1600;
const inPage = sharedBrowser();
const real = (name) => referencePath(`records/${name}`);

async function listedMessages(user, code, wanted) {
  const section = user.page.locator("aside section", {
    has: user.page.getByText(code, { exact: true }),
  });
  const messages = () => section.locator(".message").allTextContents();
  let next = section.locator(".rule");
  for (let shown = 0; shown < wanted; shown = (await messages()).length) {
    await next.click();
    await eventually(async () => assert.ok((await messages()).length > shown));
    next = section.getByText("Show more");
  }
  const all = await messages();
  await section.locator(".rule").click();
  await section.locator(".row").first().waitFor({ state: "hidden" });
  return all;
}

for (const name of fs.readdirSync(real("")).filter((own) => own !== "README.md")) {
  test(`The findings in ${name} are those of check, and it is saved as it was`, (t) =>
    inPage(t, {}, async (user) => {
      const findings = user.findingsIn(real(name));
      await user.open(real(name));
      await user.hasFindings(countsOf(findings));
      for (const [code, own] of Map.groupBy(findings, (finding) => finding.code)) {
        const expected = own.slice(0, MOST_LISTED).map(({ message }) => message);
        assert.deepEqual(await listedMessages(user, code, expected.length), expected, code);
      }
      const content = name.endsWith(".gz") ? gunzipSync : (bytes) => bytes;
      const saved = await user.download();
      assert.equal(saved.name, name);
      assert.ok(content(saved.bytes).equals(content(fs.readFileSync(real(name)))));
    }));
}

test("koha.mrc, fixed and saved whole or in part, has the bytes that the command line gives", (t) =>
  inPage(t, {}, async (user) => {
    const koha = real("koha.mrc");
    const text = user.commandLine("convert", "--to=text", koha);
    user.scratch.write("fixed.unimarc", text);
    user.commandLine("check", "--fix", "--unsafe-fixes", "fixed.unimarc");
    user.commandLine("diff", "--changed=changes.mrc", "--stamp", koha, "fixed.unimarc");
    const expected = user.commandLine("convert", "--like", koha, "fixed.unimarc");
    assert.ok(!expected.equals(fs.readFileSync(koha)));

    await user.drop(koha);
    await user.opened("koha.mrc");
    await user.find("button.rule").click();
    await user.see(".row");
    await user.screenshot("koha");
    await user.command("Fix all");
    await user.answer("safe or unsafe");
    await user.see(".notice", "Places changed");
    await user.hasFindings(countsOf(user.findingsIn("fixed.unimarc")));
    const changes = await user.download(() => user.command("Save changes only"));
    assert.equal(changes.name, "koha-changes.mrc");
    const timeless = (bytes) => bytes.toString("latin1").replace(/\d{14}\.\d/g, "");
    assert.ok(timeless(changes.bytes) === timeless(user.scratch.read("changes.mrc")));
    assert.ok((await user.download()).bytes.equals(expected));

    await user.command("Undo");
    assert.ok((await user.download()).bytes.equals(fs.readFileSync(koha)));
  }));
