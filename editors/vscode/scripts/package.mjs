// Builds unimarc-PLATFORM.vsix: the extension with the server for this platform inside.
// UNIMARC_LSP may name a server that is already built, with its platform in --target and its
// third-party notices in --licences; otherwise UNIMARC_PROFILE may name the Cargo profile.
// --out names the file to write, and UNIMARC_SCREENSHOT_URL where docs/screenshot.png is published.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { bundledLicences } from "../../shared/scripts/licences.mjs";

const extension = resolve(import.meta.dirname, "..");
const checkout = resolve(extension, "../..");
const dist = join(extension, "dist");
// npm runs scripts in the package's folder; the user's relative paths start where npm was called.
const caller = process.env.INIT_CWD ?? process.cwd();
const host = `${process.platform}-${process.arch === "arm" ? "armhf" : process.arch}`;
const { target, licences, out } = parseArgs({
  options: {
    target: { type: "string", default: host },
    licences: { type: "string" },
    out: { type: "string" },
  },
}).values;
const program = target.startsWith("win32-") ? "unimarc-lsp.exe" : "unimarc-lsp";

/** @returns {string} the path of the optimised build, wherever Cargo is set to put it */
function buildServer() {
  if (target !== host) throw new Error(`UNIMARC_LSP must name a server built for ${target}`);
  const profile = process.env.UNIMARC_PROFILE ?? "shipped";
  const flags = [`--profile=${profile}`, "--locked", "--message-format=json-render-diagnostics"];
  const messages = execFileSync(
    "cargo",
    ["build", ...flags, "--manifest-path", join(checkout, "Cargo.toml")],
    { cwd: caller, encoding: "utf8", maxBuffer: Infinity, stdio: ["ignore", "pipe", "inherit"] },
  );
  const quotedPath = /"executable":("(?:[^"\\]|\\.)+")/.exec(messages)?.[1];
  if (quotedPath === undefined) throw new Error("cargo build named no executable");
  return String(JSON.parse(quotedPath));
}

const server = process.env.UNIMARC_LSP ? resolve(caller, process.env.UNIMARC_LSP) : buildServer();

rmSync(dist, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: extension,
  entryPoints: [join(extension, "src/extension.ts")],
  outdir: dist,
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  metafile: true,
});
const bundled = Object.keys(metafile.inputs);
writeFileSync(join(dist, "LICENCES-EXTENSION.txt"), bundledLicences(extension, bundled));
if (licences) copyFileSync(resolve(caller, licences), join(dist, "LICENCES-PROGRAM.txt"));
copyFileSync(server, join(dist, program));
chmodSync(join(dist, program), 0o755);
for (const file of [
  "LICENSE-MIT",
  "LICENSE-APACHE",
  "docs/sample.unimarc",
  "docs/screenshot.png",
]) {
  copyFileSync(join(checkout, file), join(dist, basename(file)));
}

// An extension's page shows only images from an https address.
const screenshot = process.env.UNIMARC_SCREENSHOT_URL;
const page = readFileSync(join(extension, "README.md"), "utf8").replace(
  /^(!\[.*\])\(.*\)\r?\n/m,
  (_, /** @type {string} */ label) => (screenshot ? `${label}(${screenshot})\n` : ""),
);
writeFileSync(join(dist, "page.md"), page);

await createVSIX({
  cwd: extension,
  packagePath: out ? resolve(caller, out) : join(extension, `unimarc-${target}.vsix`),
  target,
  readmePath: "dist/page.md",
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
