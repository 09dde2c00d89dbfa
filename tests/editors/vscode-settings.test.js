import assert from "node:assert/strict";
import fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inVsCode } from "./support/code-server.js";
import { checkout, required } from "./support/scratch.js";
import { eventually } from "./support/workbench.js";

function setInWorkspace(scratch, settings) {
  scratch.write(".vscode/settings.json", JSON.stringify(settings));
}

/** Makes the workspace ask for a server of its own, which leaves a line in ../starts at each start. */
function chooseOwnServer(scratch) {
  const starts = scratch.write("../starts", "");
  const script = `#!/bin/sh\n[ "$1" = --stdio ] && echo start >>'${starts}'\nexec '${required("UNIMARC_LSP")}' "$@"\n`;
  const path = scratch.write("own-server", script, { mode: 0o755 });
  setInWorkspace(scratch, { "unimarc.server.path": path });
}

test("VS Code runs the server that a trusted workspace names, and restarts it", (t) =>
  inVsCode(t, { prepare: chooseOwnServer }, async (code, scratch) => {
    await code.open("towns.unimarc");
    await code.see(".squiggly-error");
    assert.equal(scratch.read("../starts", "utf8"), "start\n");

    await code.command("UNIMARC: Restart Server");
    await eventually(() => assert.equal(scratch.read("../starts", "utf8"), "start\nstart\n"));
    await code.fixError();

    setInWorkspace(scratch, { "unimarc.server.path": "./own-server" });
    await code.see(".notification-toast", "not the full path of a program");
  }));

test("VS Code keeps to its own server in a workspace that is not trusted", (t) =>
  inVsCode(t, { prepare: chooseOwnServer, trusted: false }, async (code, scratch) => {
    await code.see(".statusbar-item", "Restricted Mode");
    await code.open("towns.unimarc");
    await code.see(".squiggly-error");
    assert.equal(scratch.read("../starts", "utf8"), "");
  }));

test("VS Code says what to do when there is no server, and then finds one on PATH", (t) => {
  const prepare = (scratch) => {
    const [bundled] = fs.globSync(join(scratch.home, "data/extensions/*/dist/unimarc-lsp"));
    fs.rmSync(bundled);
  };
  return inVsCode(t, { prepare }, async (code, scratch) => {
    await code.open("towns.unimarc");
    await code.see(".notification-toast", "neither in this extension nor on PATH");
    await code.screenshot("missing server");

    scratch.putServerOnPath();
    await code.command("UNIMARC: Restart Server");
    await code.see(".squiggly-error");
  });
});

test("unimarc.toml decides until a setting of VS Code overrides it", (t) => {
  const prepare = (scratch) => {
    const toml = '[rules]\ninvalidIndicator = "warning"\n[inlay-hints]\nsubfield-names = false\n';
    scratch.write("unimarc.toml", toml);
    setInWorkspace(scratch, { "unimarc.profile": "ifla" });
  };
  return inVsCode(t, { prepare }, async (code, scratch) => {
    await code.open("towns.unimarc");
    await code.see(".squiggly-warning");
    // No subfield name between $a and BE, though VS Code's default is to show one.
    await code.see(".view-line", /\$aBE\s*Belgium/);

    setInWorkspace(scratch, {
      "unimarc.rules": { invalidIndicator: "error" },
      "unimarc.inlayHints.subfieldNames": true,
    });
    await code.see(".squiggly-error");
    await code.see(".view-line", /\$a\s*Country\s*BE/);

    setInWorkspace(scratch, {});
    await code.see(".squiggly-warning");
  });
});

test("Every setting has a description and a control in the settings UI", (t) =>
  inVsCode(t, {}, async (code) => {
    const manifest = JSON.parse(fs.readFileSync(join(checkout, "editors/vscode/package.json")));
    await code.command("Preferences: Open Workspace Settings");
    for (const key of Object.keys(manifest.contributes.configuration.properties)) {
      await code.find(".settings-editor .search-container .monaco-editor").click();
      await code.keyboard.press("Control+a");
      await code.keyboard.insertText(`@id:${key}`);
      const row = `.setting-item:not(.setting-item-complex) [data-key="${key}"]`;
      await code.see(`${row} .setting-item-description`, /\w+ \w+/);
    }
  }));
