// Starts real VS Code, as code-server in Chromium, with our .vsix freshly installed.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { after } from "node:test";
import { launchBrowser } from "./browser.js";
import { required, Scratch } from "./scratch.js";
import { eventually, Workbench } from "./workbench.js";

const SETTINGS = {
  "chat.disableAIFeatures": true,
  "editor.cursorBlinking": "solid",
  "editor.fontSize": 15,
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "git.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "files.autoSave": "off",
  "telemetry.telemetryLevel": "off",
  "workbench.colorTheme": "Dark Modern",
  "workbench.reduceMotion": "on",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

const EXTENSIONS = "../data/extensions";
const VIEWPORT = { width: 1100, height: 660 };

/** What the tests of one file share, since each takes a second or so: none of it holds state. */
let installed, launched;

after(async () => {
  await (await launched)?.close();
  installed?.remove();
});

/** The arguments and the environment that start code-server in a scratch home. */
function codeServerIn(scratch) {
  return {
    args: [required("UNIMARC_CODE_SERVER"), "--user-data-dir", join(scratch.home, "data")],
    env: { ...scratch.env, EXTENSIONS_GALLERY: "{}" },
  };
}

function installExtension(scratch) {
  if (installed === undefined) {
    installed = new Scratch();
    const { args, env } = codeServerIn(installed);
    installed.run(process.execPath, [...args, "--install-extension", required("UNIMARC_VSIX")], env);
  }
  fs.cpSync(installed.path(EXTENSIONS), scratch.path(EXTENSIONS), { recursive: true });
}

/** VS Code takes a display language only with a pack. This one leaves its own texts English. */
function installLanguagePack(scratch, locale) {
  const translations = { vscode: scratch.write("../pack.json", '{ "contents": {} }') };
  const extensions = [{ extensionIdentifier: { id: "test.empty-pack" }, version: "1.0.0" }];
  const packs = { [locale]: { hash: "empty", label: locale, extensions, translations } };
  scratch.write("../data/languagepacks.json", JSON.stringify(packs));
}

/**
 * Runs `scenario(workbench, scratch)` in a new VS Code with no unimarc-lsp on PATH.
 * `prepare(scratch)` is called between installing the extension and starting the editor.
 */
export async function inVsCode(test, options, scenario) {
  try {
    await inNewVsCode(test, options, scenario);
  } catch (error) {
    // The workbench has races of its own. A wrong result is never tried again.
    if (error.name !== "TimeoutError") throw error;
    test.diagnostic(`trying once more after: ${error.message}`);
    await inNewVsCode(test, options, scenario);
  }
}

async function inNewVsCode(
  test,
  { prepare, settings, locale, trusted = true, viewport = VIEWPORT },
  scenario,
) {
  const scratch = new Scratch();
  let server, context;
  try {
    assert.throws(() => scratch.run("unimarc-lsp", ["--version"]), { code: "ENOENT" });
    scratch.write("../data/User/settings.json", JSON.stringify({ ...SETTINGS, ...settings }));
    // VS Code takes its PATH from a login shell.
    scratch.write("../.profile", `PATH='${scratch.env.PATH}'\n`);
    installExtension(scratch);
    if (locale) installLanguagePack(scratch, locale);
    prepare?.(scratch);

    const { args, env } = codeServerIn(scratch);
    args.push("--bind-addr", "127.0.0.1:0", "--auth", "none");
    args.push("--disable-telemetry", "--disable-update-check", "--disable-proxy");
    if (trusted) args.push("--disable-workspace-trust");
    if (locale) args.push("--locale", locale);
    server = spawn(process.execPath, args, {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });

    const browser = await (launched ??= launchBrowser());
    // Otherwise code-server packs some twenty megabytes of script for each window.
    const extraHTTPHeaders = { "Accept-Encoding": "identity" };
    context = await browser.newContext({ viewport, extraHTTPHeaders });
    const workbench = new Workbench(await context.newPage(), scratch);
    await workbench.load(`${await addressOf(server)}?folder=${scratch.workspace}`);
    await scenario(workbench, scratch);
  } catch (error) {
    const front = context?.pages().at(-1);
    if (front) await new Workbench(front, scratch).screenshot(`failed ${test.name}`);
    throw error;
  } finally {
    await context?.close();
    if (server?.exitCode === null) {
      // The whole group: the extension host and the language server are in it.
      process.kill(-server.pid, "SIGKILL");
      await once(server, "exit");
    }
    scratch.remove();
  }
}

function addressOf(server) {
  let log = "";
  server.stdout.on("data", (text) => (log += text));
  return eventually(() => {
    const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(log);
    assert.ok(address, `code-server is not listening:\n${log}`);
    return address[0];
  });
}
