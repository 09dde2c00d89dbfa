// What a user does in the page, opened from the disk in real Chromium, and what they see there.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { after, before } from "node:test";
import { pathToFileURL } from "node:url";
import { dropFile, launchBrowser } from "./browser.js";
import { required, Scratch, testFolder } from "./scratch.js";
import { COMMAND_LINE_WORDS, eventually, KEY_INTERVAL, PATIENCE } from "./workbench.js";

export const LIST = ".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)";
export const DIALOG = "dialog[open]:not(.busy)";

/** One browser for the tests of a file. Each test gets a profile of its own from what this gives. */
export function sharedBrowser() {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser.close());

  return async function inPage(test, { files, ...options }, work) {
    const context = await browser.newContext({
      viewport: { width: 1366, height: 768 },
      locale: "en-GB",
      ...options,
    });
    const user = new PageUser(await context.newPage(), new Scratch(test, files));
    try {
      await user.load();
      await work(user);
      assert.deepEqual(user.mishaps, [], "no request, no error and no breach of the page's policy");
    } catch (error) {
      await user.screenshot(`failed ${test.name.slice(0, 60).replace(/\W/g, " ")}`);
      error.message += `\n${user.mishaps.join("\n")}`;
      throw error;
    } finally {
      await context.close();
    }
  };
}

class PageUser {
  address = pathToFileURL(required("UNIMARC_PAGE")).href;
  mishaps = [];

  constructor(page, scratch) {
    this.page = page;
    this.scratch = scratch;
    this.keyboard = page.keyboard;
    page.setDefaultTimeout(PATIENCE);
    page.context().on("request", (request) => {
      const url = request.url();
      if (url !== this.address && !/^(blob|data):/.test(url))
        this.mishaps.push(`request for ${url}`);
    });
    page.on("pageerror", (error) => this.mishaps.push(error.stack));
    page.on("console", (line) => line.type() === "error" && this.mishaps.push(line.text()));
  }

  async load() {
    await this.page.goto(this.address);
    await this.checked();
  }

  checked() {
    return this.see('footer[data-state="checked"]');
  }

  find(selector, text) {
    return this.page.locator(selector, { hasText: text }).first();
  }

  see(selector, text) {
    return this.find(selector, text).waitFor();
  }

  seeNo(selector, text) {
    return this.find(selector, text).waitFor({ state: "hidden" });
  }

  screenshot(name) {
    return this.page.screenshot({ path: join(testFolder, "screenshots", `page-${name}.png`) });
  }

  command(name) {
    return this.page.getByRole("toolbar").getByRole("button", { name, exact: true }).click();
  }

  /** The question must speak of no terminal. */
  async answer(text) {
    await this.see(`${DIALOG} button`, text);
    assert.doesNotMatch(await this.find(DIALOG).innerText(), COMMAND_LINE_WORDS);
    await this.find(`${DIALOG} button`, text).click();
  }

  async press(...keys) {
    for (const key of keys) await this.keyboard.press(key);
  }

  /** Like a typist, who does not wait for anything. */
  type(text) {
    return this.keyboard.type(text, { delay: KEY_INTERVAL });
  }

  /** Hands a file of the scratch folder, or any by its full path, to the dialog that `act` opens. */
  async choose(name, act = () => this.press("Control+o")) {
    // The wait has to be in place before the dialog opens.
    const chooser = this.page.waitForEvent("filechooser");
    await this.page.title();
    await act();
    await (await chooser).setFiles([name].flat().map((own) => this.scratch.path(own)));
  }

  drop(name) {
    return dropFile(this.page, this.scratch.path(name));
  }

  async paste(text) {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((own) => navigator.clipboard.writeText(own), text);
    await this.press("Control+v");
  }

  async open(name) {
    await this.choose(name);
    await this.opened(name.split("/").at(-1));
  }

  async opened(name) {
    await this.see("footer .file", name);
    await this.checked();
  }

  /** The file that `act` has the browser download. */
  async download(act = () => this.press("Control+s")) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), act()]);
    return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) };
  }

  async savedText() {
    return String((await this.download()).bytes);
  }

  /** Puts the cursor at the start of the first `text`, with the keys of Find. */
  async goTo(text) {
    await this.find(".cm-content").focus();
    await this.press("Control+Home", "Control+f");
    await this.keyboard.type(text);
    await this.press("Enter", "Escape", "ArrowLeft");
  }

  async quickFix(title) {
    await this.press("Control+.");
    await this.answer(title);
    await this.seeNo("dialog.busy");
  }

  /** Waits until the list has just these counts, by rule. */
  hasFindings(counts) {
    return eventually(async () => {
      const rules = await this.page
        .locator("button.rule")
        .evaluateAll((heads) =>
          heads.map((head) =>
            [".code", ".count"].map((part) => head.querySelector(part).textContent),
          ),
        );
      const shown = rules.map(([code, count]) => [code, Number(count.replace(/\D/g, ""))]);
      assert.deepEqual(Object.fromEntries(shown), counts);
    });
  }

  /** The command line, in the scratch folder. */
  commandLine(...args) {
    const options = { cwd: this.scratch.workspace, env: this.scratch.env, maxBuffer: Infinity };
    const { status, stdout, stderr } = spawnSync(required("UNIMARC_LSP"), args, options);
    assert.ok(status === 0 || status === 1, String(stderr));
    return stdout;
  }

  /** What `check` finds. */
  findingsIn(...args) {
    const lines = String(this.commandLine("check", "--format=json", "--level=hint", ...args));
    return lines.split("\n").filter(Boolean).map(JSON.parse);
  }
}

export function countsOf(findings) {
  const byRule = Object.entries(Object.groupBy(findings, ({ code }) => code));
  return Object.fromEntries(byRule.map(([code, own]) => [code, own.length]));
}
