// The clients' own texts in each language. Needs no editor: `node --test` runs it.
// After translating or reviewing, UNIMARC_TRANSLATED=fr renews that language's fingerprints.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { checkout } from "./support/scratch.js";

const editors = join(checkout, "editors");
const LANGUAGES = fs.readdirSync(join(checkout, "server/languages"));
const PAGES = fs.globSync("vscode/walkthrough/*.md", { cwd: editors, exclude: ["**/*.nls.*"] });

/** What a translation keeps as it is: arguments, links to commands, flags and Vim's commands. */
const PLACEHOLDER = {
  manifest: /\(command:[^)]*\)/g,
  vscode: /\{\w+\}/g,
  web: /\{\w+\}/g,
  shared: /\{\w+\}/g,
  neovim: /\{\$\w+\}|&|--\w+|(?<=^|\s):[a-zA-Z]+!?/g,
  walkthrough: /\$\w|^\||^#|^```/gm,
};

const read = (path) => fs.readFileSync(join(editors, path), "utf8").replaceAll("\r\n", "\n");
const exists = (path) => fs.existsSync(join(editors, path));
const readJson = (path) => (exists(path) ? JSON.parse(read(path)) : {});
const source = (pattern) => fs.globSync(pattern, { cwd: editors }).map(read).join("\n");
const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, part]) => part);

/** The texts of a language by their kind and id. */
function textsOf(code) {
  const infix = code === "en" ? "" : `.${code}`;
  const pages = PAGES.map((page) => [page, page.replace(/\.md$/, infix ? `.nls${infix}.md` : "$&")]);
  return {
    manifest: readJson(`vscode/package.nls${infix}.json`),
    vscode: readJson(`vscode/languages/${code}.json`),
    web: readJson(`web/languages/${code}.json`),
    shared: readJson(`shared/languages/${code}.json`),
    neovim: readJson(`neovim/languages/${code}.json`),
    walkthrough: Object.fromEntries(
      pages.filter(([, own]) => exists(own)).map(([page, own]) => [page, read(own)]),
    ),
  };
}

function flat(texts) {
  return new Map(
    Object.entries(texts).flatMap(([kind, entries]) =>
      Object.entries(entries).map(([id, text]) => [`${kind} ${id}`, { kind, forms: [text].flat() }]),
    ),
  );
}

function fingerprint({ forms }) {
  return createHash("sha256").update(forms.join("\n")).digest("hex").slice(0, 8);
}

const english = textsOf("en");
const originals = flat(english);

for (const code of LANGUAGES.filter((own) => own !== "en")) {
  const texts = textsOf(code);
  const translations = flat(texts);

  test(`${code}: every text of the clients is translated, and no other`, () => {
    const lacking = (one, other) => [...one.keys()].filter((id) => !other.has(id));
    assert.deepEqual(lacking(originals, translations), [], "missing");
    assert.deepEqual(lacking(translations, originals), [], "left over");
    const isUntranslated = ([id, { forms }]) =>
      forms.some((form) => form === "" || (/\w+ \w+ \w+/.test(form) && isEnglish(id, form)));
    const isEnglish = (id, form) => originals.get(id).forms.includes(form);
    assert.deepEqual([...translations].filter(isUntranslated), [], "empty or still English");
  });

  test(`${code}: each has the placeholders of its English`, () => {
    for (const [id, { kind, forms }] of translations) {
      const placeholders = (text) => (text.match(PLACEHOLDER[kind]) ?? []).toSorted();
      const original = originals.get(id)?.forms.at(-1) ?? "";
      for (const form of forms) assert.deepEqual(placeholders(form), placeholders(original), id);
    }
  });

  test(`${code}: each was translated from the present English`, () => {
    const path = `translated-from/${code}.json`;
    const present = Object.fromEntries([...originals].map(([id, text]) => [id, fingerprint(text)]));
    if (process.env.UNIMARC_TRANSLATED === code) {
      fs.writeFileSync(join(editors, path), `${JSON.stringify(present, null, 2)}\n`);
    }
    const recorded = readJson(path);
    const stale = Object.keys(present).filter((id) => recorded[id] !== present[id]);
    assert.deepEqual(stale, [], `review these, then run this with UNIMARC_TRANSLATED=${code}`);
  });
}

test("The manifest and the plugin use every English text, and no other", () => {
  const keys = (texts) => new Set(Object.keys(texts));
  const inManifest = captured(read("vscode/package.json"), /"%([\w.]+)%"/g);
  assert.deepEqual(new Set(inManifest), keys(english.manifest));

  const files = new Set(Object.keys(english.neovim).map((id) => id.split("-")[0]));
  const id = new RegExp(`'((?:${[...files].join("|")})-[a-z-]+)'`, "g");
  const plugin = source("neovim/**/*.lua");
  const inPlugin = [...captured(plugin, id), ...captured(plugin, /\bsay\('([^']+)'/g)];
  assert.deepEqual(new Set(inPlugin), keys(english.neovim));
});

// That they use no other is a matter of types.
test("The extension and the page use every English message, and both those that they share", () => {
  for (const client of ["vscode", "web"]) {
    const code = source(`${client}/src/**/*.ts`);
    const ids = Object.keys({ ...english[client], ...english.shared });
    assert.deepEqual(ids.filter((id) => !code.includes(`"${id}"`)), [], client);
  }
});

test("The extension and the page speak every language of the server", () => {
  for (const file of ["vscode/src/say.ts", "web/src/say.ts", "shared/src/messages.ts"]) {
    const imported = captured(read(file), /"\.\.\/languages\/(\w+)\.json"/g);
    assert.deepEqual(new Set(imported), new Set(LANGUAGES), file);
  }
});

test("The setting offers every language of the server", () => {
  const { properties } = readJson("vscode/package.json").contributes.configuration;
  assert.deepEqual(new Set(properties["unimarc.language"].enum), new Set([null, "auto", ...LANGUAGES]));
});
