// The report of `check --format html`, opened from disk in real Chromium.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchBrowser } from "./support/browser.js";
import { required, Scratch } from "./support/scratch.js";

const browser = await launchBrowser();
after(() => browser.close());

const record = (id, fields) =>
  `LDR 00000nx##a2200000###450#\n001 ${id}\n100 ##$a20260302afrey50######ba0\n${fields}\n801 #0$aEE$bExample$c20260302\n\n`;

/** Also gives what the page has asked for or complained of, beside itself. */
async function openReport(t, records, ...flags) {
  const settings = '[rules]\ncharacterReference = "off"';
  const scratch = new Scratch(t, { "in.unimarc": records, "unimarc.toml": settings });
  const stdio = ["ignore", fs.openSync(scratch.path("report.html"), "w"), "ignore"];
  const args = ["check", "--format", "html", "in.unimarc", ...flags];
  assert.equal(spawnSync(required("UNIMARC_LSP"), args, { cwd: scratch.workspace, stdio }).status, 1);
  const [page, address, noise] = [await browser.newPage(), pathToFileURL(scratch.path("report.html")).href, []];
  t.after(() => page.close());
  page.setDefaultTimeout(120_000);
  page.on("request", (request) => request.url() === address || noise.push(request.url()));
  page.on("pageerror", (error) => noise.push(error.message));
  page.on("console", (message) => noise.push(message.text()));
  await page.goto(address);
  await page.locator("article").first().waitFor();
  return { page, noise };
}

const texts = (page, selector) => page.locator(selector).allTextContents();

const HOSTILE = `</script><img src=x onerror=alert(1)><!-- &amp; {line}`;
const RECORDS =
  record("P1", "101 ##$afre$axxx\n200 #1$aLind$bÈve$bMarie") +
  record("P2", `200 #7$a${HOSTILE}`) +
  record("P3", "101 ##$azzz\n200 #1$aRoe");

test("findings are named by heading, with the fault marked, and record text stays text", async (t) => {
  const { page, noise } = await openReport(t, RECORDS);
  assert.deepEqual(await texts(page, "h3"), ["Lind, Ève, Marie", HOSTILE, "Roe"]);
  assert.deepEqual(await texts(page, "mark"), ["xxx", "$b", "7", "zzz"]);
  assert.equal(await page.locator("img").count(), 0);
  assert.deepEqual(await texts(page, "#tag button"), ["1012", "2002"]);
  assert.deepEqual(noise, []);
});

test("bars, severity and words filter the list, by keyboard", async (t) => {
  const { page } = await openReport(t, RECORDS);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  assert.deepEqual(await texts(page, "mark"), ["xxx", "zzz"]);
  assert.deepEqual(await texts(page, "#tag button"), ["1012"]);
  await page.getByLabel("Search").pressSequentially("eve LIND");
  assert.deepEqual(await texts(page, "mark"), ["xxx"]);
  await page.getByLabel("Severity").selectOption("hint");
  assert.equal(await page.getByRole("status").textContent(), "No findings");
  await page.getByRole("button", { name: "Show all" }).press("Enter");
  assert.equal(await page.getByRole("status").textContent(), "1–4 of 4");
});

test("the report is in the language asked for", async (t) => {
  const { page } = await openReport(t, RECORDS, "--language", "fr");
  assert.equal(await page.locator("html").getAttribute("lang"), "fr");
  assert.doesNotMatch(await page.locator("body").innerText(), /\b(findings|by|of|record|warning|next|the)\b/i);
});

test("of 100,000 findings, a page is drawn and all are found", async (t) => {
  const faults = "\n400 #1$aOne$bTwo$bThree$bFour$bFive$bSix";
  const records = Array.from({ length: 25_000 }, (_, number) => record(`P${number}`, `200 #1$aName${number}.${faults}`));
  const { page, noise } = await openReport(t, records.join(""));
  assert.equal(await page.getByRole("status").textContent(), "1–200 of 100,000");
  await page.getByRole("button", { name: "Next" }).click();
  assert.equal(await page.locator("h3").first().textContent(), "Name50.");
  assert.equal(await page.locator("mark").count(), 200);
  await page.getByLabel("Search").fill("name24999.");
  assert.deepEqual(await texts(page, "mark"), ["$b", "$b", "$b", "$b"]);
  assert.deepEqual(noise, []);
});
