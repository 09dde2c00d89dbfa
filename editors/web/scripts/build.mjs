// Usage: build.mjs PROGRAM.wasm PAGE.html [LICENCES-OF-THE-PROGRAM.txt]
// Builds the page: one file that holds its scripts, its style, the program and all their licences.
import { createHash } from "node:crypto";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { bundledLicences } from "../../shared/scripts/licences.mjs";

const web = resolve(import.meta.dirname, "..");
const checkout = resolve(web, "../..");
// npm runs scripts in the package's folder; the user's relative paths start where npm was called.
const [program, page, programLicences] = process.argv
  .slice(2)
  .map((path) => resolve(process.env.INIT_CWD ?? ".", path));
if (program === undefined || page === undefined) {
  throw new Error("name the program's .wasm file, and the page to write");
}

/** @type {string[]} the files that are bundled */
const inputs = [];

/** @param {string} entry */
async function bundle(entry) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: web,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    charset: "utf8",
    legalComments: "none",
    target: ["chrome110", "firefox128", "safari16.4"],
    loader: { ".unimarc": "text" },
  });
  inputs.push(...Object.keys(metafile.inputs));
  return outputFiles.map(({ text }) => text).join("");
}

/** @param {string | Buffer} content */
function packed(content) {
  return gzipSync(content, { level: 9 }).toString("base64");
}

// esbuild escapes `</script`, but not this, which also changes where HTML ends the element.
const script = (await bundle("src/main.ts")).replaceAll("<!--", "\\x3C!--");
const [worker, style] = [await bundle("src/worker/main.ts"), await bundle("src/page.css")];
const own = ["LICENSE-MIT", "LICENSE-APACHE"].map((name) => join(checkout, name));
const licences = [
  ...[...own, programLicences].flatMap((path) => (path ? readFileSync(path, "utf8") : [])),
  bundledLicences(web, inputs),
];

/** @type {Record<string, string>} */
const parts = {
  script,
  style,
  scriptHash: createHash("sha256").update(script).digest("base64"),
  worker: packed(worker),
  program: packed(readFileSync(program)),
  licences: packed(licences.join("\n\n")),
};
const html = readFileSync(join(web, "src/page.html"), "utf8").replace(
  /\{\{(\w+)\}\}/g,
  (whole, /** @type {string} */ name) => parts[name] ?? whole,
);
writeFileSync(`${page}.new`, html);
renameSync(`${page}.new`, page);
