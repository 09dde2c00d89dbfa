import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { commands, window, workspace } from "vscode";
import { say } from "./say";

export const PATH_SETTING = "unimarc.server.path";
const PROGRAM = process.platform === "win32" ? "unimarc-lsp.exe" : "unimarc-lsp";

/** The server named in the settings, else the bundled one, else the one on PATH. */
export function findServer(): string | undefined {
  const chosen = chosenPath();
  const folders = [__dirname, ...(process.env.PATH ?? "").split(delimiter)];
  const candidates = chosen
    ? [chosen.replace(/^~(?=[\\/])/, () => homedir())]
    : folders.map((folder) => join(folder, PROGRAM));
  // A relative path could lead into a workspace that is not trusted.
  return candidates.find((path) => isAbsolute(path) && isProgram(path));
}

function chosenPath(): string {
  return workspace.getConfiguration().get(PATH_SETTING, "").trim();
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function whyNoServer(): string {
  const path = chosenPath();
  return path
    ? say("server-bad-path", { setting: PATH_SETTING, path })
    : say("server-missing", { program: PROGRAM, setting: PATH_SETTING });
}

export async function explainMissingServer(): Promise<void> {
  if (await window.showErrorMessage(whyNoServer(), say("server-open-setting"))) {
    await commands.executeCommand("workbench.action.openSettings", PATH_SETTING);
  }
}
