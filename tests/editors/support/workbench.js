// What a user does in VS Code's window, and what they see there.
import assert from "node:assert/strict";
import fs from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { testFolder } from "./scratch.js";

export const PATIENCE = Number(process.env.UNIMARC_PATIENCE_MS ?? 90_000);
/** How long one try waits, where a key pressed too early is lost and must be pressed again. */
export const ONE_TRY = { timeout: 5_000 };
export const KEY_INTERVAL = 40;
export const COMMAND_LINE_WORDS = /--[a-z]|<stdin>|\bconvert\b/;
export const HINT = 'span[class*="dyn-rule"]';
export const LIST = ".suggest-widget.visible:not(.message)";
export const CHOSEN = `${LIST} .monaco-list-row.focused`;

/** Repeats `attempt` until it stops failing. */
export async function eventually(attempt) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

export class Workbench {
  constructor(page, scratch) {
    this.scratch = scratch;
    this.page = page;
    this.keyboard = page.keyboard;
    page.setDefaultTimeout(PATIENCE);
  }

  async load(url) {
    await this.page.goto(url);
    await this.explorerItem("towns.unimarc").waitFor();
  }

  /** Opens the same folder in another window, while this one stays open. */
  async newWindow() {
    const other = new Workbench(await this.page.context().newPage(), this.scratch);
    await other.load(this.page.url());
    return other;
  }

  find(selector, text) {
    return this.page.locator(selector, { hasText: text }).filter({ visible: true }).first();
  }

  see(selector, text, options) {
    return this.find(selector, text).waitFor(options);
  }

  seeNo(selector, text, options) {
    return this.find(selector, text).waitFor({ state: "hidden", ...options });
  }

  screenshot(name) {
    return this.page.screenshot({ path: join(testFolder, "screenshots", `${name}.png`) });
  }

  explorerItem(name) {
    return this.page.getByRole("treeitem", { name, exact: true });
  }

  async open(name) {
    await this.explorerItem(name).dblclick();
    await this.see(".tab.active", name);
    await this.see(".editor-instance .monaco-editor.focused");
  }

  /** Opens a file, and waits for the server's hints in it. */
  async openServed(name) {
    await this.open(name);
    await this.see(`.editor-group-container.active .view-line ${HINT}`);
  }

  /** Types into the editor, one key after another. */
  keys(text) {
    return this.keyboard.type(text, { delay: KEY_INTERVAL });
  }

  /** Types until a list has chosen this. VS Code drops a list that the keys have outrun. */
  async keysFor(text, choice) {
    await this.keys(text);
    await eventually(async () => {
      try {
        await this.see(CHOSEN, choice, ONE_TRY);
      } catch (error) {
        await this.keyboard.press("Backspace");
        await this.keys(text.at(-1));
        throw error;
      }
    });
  }

  /** Puts text in place of all that the editor holds. */
  async replaceAll(text) {
    await this.keyboard.press("Escape");
    await this.keyboard.press("Control+a");
    await this.keyboard.press("Delete");
    if (text) await this.keyboard.insertText(text);
  }

  async save() {
    await this.keyboard.press("Control+s");
    await this.seeNo(".editor-group-container.active .tab.active.dirty");
  }

  /** Saves, and gives what the file then holds. */
  async saved(name) {
    await this.save();
    return this.scratch.read(name, "utf8");
  }

  async saveAs(path) {
    await this.command("File: Save As");
    await this.answerFileDialog(path);
  }

  async confirmReplacing() {
    await this.see(".quick-input-title", "already exists");
    await this.keyboard.press("Enter");
  }

  /** Closes the window and opens it again, once VS Code has backed up this unsaved text, if any. */
  async reload(unsaved) {
    await eventually(() => {
      if (unsaved === undefined) return;
      const backups = fs.globSync(this.scratch.path("../data/User/Backups/*/*/*"));
      assert.ok(backups.some((path) => fs.readFileSync(path, "utf8").includes(unsaved)));
    });
    await Promise.all([this.page.waitForEvent("load"), this.command("Developer: Reload Window")]);
  }

  /** Applies the quick fix with this title at the cursor. */
  async quickFix(title) {
    const action = ".action-widget .monaco-list-row.action";
    await this.summon("Control+.", action, title);
    await eventually(async () => {
      const focused = await this.find(`${action}.focused`).innerText();
      if (title.test(focused)) return;
      await this.keyboard.press("ArrowDown");
      assert.fail(`${title} is not among the quick fixes`);
    });
    await this.keyboard.press("Enter");
  }

  async clearNotifications() {
    await this.command("Notifications: Clear All Notifications");
    await this.seeNo(".notification-toast");
  }

  /** Presses a key until what it brings up is there. */
  summon(key, selector, text) {
    return eventually(async () => {
      await this.keyboard.press("Escape");
      await this.keyboard.press(key);
      await this.see(selector, text, ONE_TRY);
    });
  }

  async type(text) {
    await this.find(".quick-input-box input").fill(text);
  }

  /** Chooses an entry of the open quick pick. */
  async pick(entry) {
    await this.find(".quick-input-list .monaco-list-row", entry).click();
  }

  async command(title) {
    await eventually(async () => {
      await this.summon("F1", ".quick-input-box input");
      await this.type(`>${title}`);
      const row = ".quick-input-list .monaco-list-row";
      await this.see(row, title, ONE_TRY);
      if (!(await this.find(`${row}.focused`, title).isVisible())) {
        await this.keyboard.press("ArrowDown");
      }
      await this.see(`${row}.focused`, title, ONE_TRY);
    });
    await this.keyboard.press("Enter");
  }

  goTo(line, column) {
    return eventually(async () => {
      await this.summon("Control+g", ".quick-input-box input");
      await this.type(`:${line}:${column}`);
      await this.keyboard.press("Enter");
      await this.see(".statusbar-item", `Ln ${line}, Col ${column}`, ONE_TRY);
    });
  }

  /** Applies the first quick fix for the first error. */
  async fixError() {
    await this.see(".squiggly-error");
    await this.summon("F8", ".marker-widget");
    await this.summon("Control+.", ".action-widget .monaco-list-row.action.focused");
    await this.keyboard.press("Enter");
    await this.seeNo(".squiggly-error");
  }

  async openExport(name, entry = "Edit Export") {
    await eventually(async () => {
      await this.keyboard.press("Escape");
      await this.explorerItem(name).click({ button: "right" });
      await this.find(".monaco-menu .action-item", entry).hover(ONE_TRY);
      await this.see(".monaco-menu .action-item.focused", entry, ONE_TRY);
    });
    await this.keyboard.press("Enter");
  }

  async exportAs(format, path) {
    await this.command("UNIMARC: Export Records");
    await this.pick(format);
    await this.see(".quick-input-title", `Export as ${format}`);
    await this.answerFileDialog(path);
  }

  async answerFileDialog(path) {
    // The dialog fills in its own proposal once it has listed the folder.
    await this.see(".quick-input-list .monaco-list-row", /^\.\./);
    await eventually(async () => {
      const input = this.find(".quick-input-box input");
      await input.fill(path, ONE_TRY);
      await sleep(500);
      assert.equal(await input.inputValue(), path);
    });
    await this.keyboard.press("Enter");
  }

  /** Waits for a dialog with this text, and presses one of its buttons. It must speak of no terminal. */
  async answerDialog(text, button) {
    await this.see(".monaco-dialog-box", text);
    assert.doesNotMatch(await this.find(".monaco-dialog-box").innerText(), COMMAND_LINE_WORDS);
    await this.find(".monaco-dialog-box .monaco-button", button).click();
    await this.seeNo(".monaco-dialog-box", text);
  }
}
