// Usage: page-timer.js PAGE RECORDS PLACES
// For the benchmark: prints how long the page takes to load, to open a file and to answer keys.
import { pathToFileURL } from "node:url";
import { dropFile, launchBrowser } from "./browser.js";

/** For the browser to finish what it was doing, as it would while a person looks or moves. */
const REST_MS = 1500;
const KEY_INTERVAL_MS = 120;

/** From the user's act, as the browser stamps it, until the editor has the findings for it. */
function keepTimes() {
  let started = 0;
  window.times = [];
  const start = (event) => (started = event.timeStamp);
  addEventListener("keydown", start, true);
  addEventListener("drop", start, true);
  new MutationObserver(() => {
    if (started === undefined || !document.querySelector('[data-state="checked"]')) return;
    window.times.push(performance.now() - started);
    started = undefined;
  }).observe(document, { subtree: true, attributeFilter: ["data-state"] });
}

const [address, records, places] = process.argv.slice(2);
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });

async function timed(act, rest) {
  await act();
  // Looking often would take time from the page.
  await page.waitForFunction(() => window.times.length > 0, null, { polling: 100 });
  await page.waitForTimeout(rest);
  return page.evaluate(() => window.times.splice(0)[0]);
}

await page.addInitScript(keepTimes);
const load = await timed(() => page.goto(pathToFileURL(address).href), REST_MS);
const open = await timed(() => dropFile(page, records), REST_MS);
const keys = [];
for (const [line, column] of JSON.parse(places)) {
  await page.keyboard.press("Control+Alt+g");
  await page.keyboard.type(`${line + 1}:${column}\n`);
  await page.waitForTimeout(REST_MS / 3);
  await page.evaluate(() => window.times.splice(0));
  for (const key of ["x", "Backspace"]) {
    keys.push(await timed(() => page.keyboard.press(key), KEY_INTERVAL_MS));
  }
}
console.log(JSON.stringify({ load, open, keys }));
await browser.close();
