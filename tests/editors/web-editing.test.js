// Completion, the manual, fixes, links and merges in the page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { DIALOG, LIST, sharedBrowser } from "./support/page.js";
import { eventually } from "./support/workbench.js";

const inPage = sharedBrowser();
const record = (id, ...fields) =>
  [
    "LDR 00000nx##c2200000###450#",
    `001 ${id}`,
    "100 ##$a20260302aengy50######ba0",
    ...fields,
    "801 #0$aEE$bExample$c20260302\n",
  ].join("\n");
const TOWNS = [
  record("A", "215 ##$aTartu", "515 ##$3B$aEstonia"),
  record("B", "215 ##$aEstonia", "415 ##$aEesti"),
  record("C", "215 ##$aTartu", "415 ##$aDorpat"),
  record("D", "215 ##$aElva", "515 ##$3C$aTartu", "810 ##$aA map of Estonia"),
].join("\n");
const files = { "eesti.unimarc": TOWNS };

test("The sample is repaired by keyboard alone, from the list of findings", (t) =>
  inPage(t, { colorScheme: "dark" }, async (user) => {
    await user.screenshot("start-dark");
    await user.press("Shift+Tab", "ArrowRight", "ArrowRight", "Enter");
    await user.opened("sample.unimarc");
    await user.see("[role=tab] .count", "6");
    const before = await user.savedText();
    await user.press("Escape", "Tab", "Tab", "End", "Enter");
    await user.see(".row", "Estland");
    await user.press("End", "Enter");
    await user.see("footer .findings", "Estland");
    await user.page.emulateMedia({ colorScheme: "light" });
    await user.see('html[data-theme="light"] .inlay-hint');
    await user.screenshot("sample");
    await user.page.emulateMedia({ colorScheme: "dark" });
    await user.press("Control+.");
    await user.see(`${DIALOG} button:focus`, "Estonia");
    await user.screenshot("quick-fix-dark");
    await user.press("Enter");
    await user.see("[role=tab] .count", "5");
    assert.equal(await user.savedText(), before.replace("$5g$aEstland", "$5g$aEstonia"));
  }));

test("A list names the subfields; Tab takes an item, and Enter none", (t) =>
  inPage(t, {}, async (user) => {
    await user.type("215 ##$aTartu\n415 ##$");
    await user.see(LIST, "Entry Element");
    await user.see(".cm-completionInfo");
    await user.screenshot("completion");
    await user.press("Enter");
    await user.type("415 ##$entry");
    await user.see(`${LIST} [aria-selected]`, "Entry Element");
    await user.press("Tab");
    await user.type("Dorpat");
    assert.equal(await user.savedText(), "215 ##$aTartu\n415 ##$\n415 ##$aDorpat");
  }));

test("A template takes the agency and the user's own date, and its places are filled in turn", async (t) => {
  // At any moment, these two are on different days.
  for (const timezoneId of ["Pacific/Kiritimati", "Pacific/Pago_Pago"]) {
    await inPage(t, { timezoneId, files: { "new.mrk": "" } }, async (user) => {
      await user.command("Settings");
      await user.page.getByLabel("Country").fill("ee");
      await user.page.getByLabel("Name of the agency").fill("Ex{am}ple\\");
      await user.page.getByLabel("Language of cataloguing").fill("est");
      await user.screenshot("settings");
      await user.press("Enter");
      await user.load();
      await user.open("new.mrk");
      const today = () =>
        new Date().toLocaleDateString("sv", { timeZone: timezoneId }).replaceAll("-", "");
      const days = [today()];
      await user.type("new");
      await user.find(`${LIST} li`, "geographical").click();
      await user.type("T1");
      await user.press("Tab", "Tab");
      await user.type("Tartu");
      const text = await user.savedText();
      days.push(today());
      assert.match(text, /^=001 {2}T1$/m);
      assert.match(text, /^=215 {2}\\\\\$aTartu$/m);
      assert.match(text, new RegExp(`^=801 {2}\\\\0\\$aEE\\$bEx.*\\$c(${days.join("|")})`, "m"));
      const { fields } = JSON.parse(
        user.commandLine("convert", "--to=json", user.scratch.write("new.mrk", text)),
      );
      assert.equal(fields.find((field) => "801" in field)["801"].subfields[1].b, "Ex{am}ple\\");
    });
  }
});

test("The manual is under the pointer and on F1, and markup in a record stays text", (t) => {
  const markup = "<img src=x onerror=alert(1)> [a](https://example.org) *b*";
  const marked = [record("A", "215 ##$aTartu", "515 ##$3B$aOld"), record("B", `215 ##$a${markup}`)];
  return inPage(t, { files: { "a.unimarc": marked.join("\n") } }, async (user) => {
    await user.open("a.unimarc");
    await user.find(".token-keyword", "515").hover();
    await user.see(".cm-tooltip-hover", "Related Access Point");
    await user.screenshot("hover");
    await user.goTo("B$aOld");
    await user.press("F1");
    await user.see(`${DIALOG} .manual`, markup);
    assert.equal(await user.page.locator(`${DIALOG} :is(img, a[href*=example])`).count(), 0);
    await user.press("Escape");
    await user.find("button.rule").click();
    await user.see(".row", markup.slice(0, 20));
    await user.find(".link", "About this rule").click();
    await user.see(`${DIALOG} pre`);
    await user.screenshot("rule");
  });
});

test("A link is followed, a heading is found by a variant, and a rename reaches only its links", (t) =>
  inPage(t, { files }, async (user) => {
    await user.open("eesti.unimarc");
    await user.goTo("B$aEstonia");
    await user.press("F12");
    await user.see("footer .place", /^line 11$/);
    await user.press("Control+u");
    await user.see("footer .place", /^line 5$/);

    await user.find("[role=tab]", "Headings").click();
    await user.see(".row", "Elva");
    await user.screenshot("headings");
    await user.page.getByRole("searchbox").fill("estonia");
    await user.seeNo(".row", "Elva");
    await user.page.getByRole("searchbox").fill("eesti");
    await user.see(".row", "Eesti");
    await user.press("Enter", "Enter");
    await user.see("footer .place", /^line 12$/);
    await user.goTo("B$aEstonia");
    await user.press("F12");
    await user.see("footer .place", /^line 11$/);
    await user.press("End", "F2");
    await user.see(`${DIALOG} input:focus`);
    await user.type("Estonia (Republic)\n");
    await user.see(".notice", "Places changed: 2");
    assert.equal(await user.savedText(), TOWNS.replaceAll("$aEstonia", "$aEstonia (Republic)"));
  }));

test("Completing a heading adds its number, and changes nothing else", (t) =>
  inPage(t, { files }, async (user) => {
    await user.open("eesti.unimarc");
    await user.goTo("415 ##$aEesti");
    await user.press("End", "Enter");
    await user.type("515 ##$aElv");
    await user.press("Control+Space");
    await user.see(`${LIST} [aria-selected]`, "Elva");
    await user.press("Tab");
    assert.equal(
      await user.savedText(),
      TOWNS.replace("Eesti\n", () => "Eesti\n515 ##$3D$aElva\n"),
    );
  }));

test("Tidy rewrites a pasted field, and leaves the clean ones and the comments alone", (t) => {
  const text = `// As  it came\n${TOWNS}`;
  const pasted = text.replace("415 ##$aDorpat", "415 .. $a Dorpat");
  return inPage(t, { files: { "a.unimarc": pasted } }, async (user) => {
    await user.open("a.unimarc");
    await user.command("Tidy");
    await user.see(".notice", "Places changed");
    assert.equal(await user.savedText(), text);
  });
});

test("Replacing leaves alone a letter that has an accent, however that is written", (t) => {
  const text = "215 ##$aMarche\u0301 de la Marche\n415 ##$aMarch\u00e9\n";
  return inPage(t, { files: { "a.unimarc": text } }, async (user) => {
    await user.open("a.unimarc");
    for (const [find, isPattern] of [
      ["Marche", false],
      ["M[a-z]+he", true],
    ]) {
      await user.command("Find");
      await user.page.getByLabel("Regular expression").setChecked(isPattern);
      await user.page.getByRole("textbox", { name: "Find" }).fill(find);
      await user.page.getByRole("textbox", { name: "Replace with" }).fill("Lys");
      await user.page.getByRole("button", { name: "Replace all" }).click();
      assert.equal(await user.savedText(), text.replace("la Marche", "la Lys"));
      await user.command("Undo");
    }
  });
});

test("In a small window the text stays in view, beside a notice and the search", (t) =>
  inPage(t, { viewport: { width: 683, height: 330 }, locale: "it" }, async (user) => {
    await user.command("Esempio");
    await user.opened("esempio.unimarc");
    await user.savedText();
    await user.press("F8");
    await user.see("footer .findings .mark");
    await user.screenshot("small");
    await user.press("Control+f");
    await user.see(".cm-search");
    await user.type("Pskov\n");
    await eventually(async () => {
      const parts = [".cm-search", ".cm-searchMatch-selected", "footer"];
      const [search, match, footer] = await Promise.all(
        parts.map((it) => user.find(it).boundingBox()),
      );
      assert.ok(
        match.y >= Math.max(0, search.y + search.height) && match.y + match.height <= footer.y,
      );
    });
  }));

test("Duplicates are listed, and a merge is shown first and does what the command line does", (t) =>
  inPage(t, { files }, async (user) => {
    await user.open("eesti.unimarc");
    await user.find("[role=tab]", "Duplicates").click();
    await user.see(".panel", "Groups of likely duplicates: 1");
    for (const decision of ["Cancel", "Apply"]) {
      assert.equal(await user.savedText(), TOWNS);
      await user.find(".link", "Merge").click();
      await user.answer("keep this record");
      await user.see(`${DIALOG} ins`, "515 ##$3A$aTartu");
      await user.screenshot("merge");
      await user.answer(decision);
    }
    await user.see(".panel", "No likely duplicates");
    user.commandLine("merge", "--keep=A", "--drop=C", "eesti.unimarc");
    assert.equal(await user.savedText(), user.scratch.read("eesti.unimarc", "utf8"));
  }));

test("Accepted practice outlasts the page, and its files serve the command line", (t) => {
  const local = record("A", "215 ##$aTartu", "377 ##$ax", "358 ##$ay", "415 1#$aDorpat");
  return inPage(t, { files: { "a.unimarc": local } }, async (user) => {
    await user.open("a.unimarc");
    await user.hasFindings({ invalidIndicator: 1, undefinedField: 2 });
    for (const [title, left] of [
      ["Accept", { invalidIndicator: 1, undefinedField: 1 }],
      ["Accept", { invalidIndicator: 1 }],
      ["Turn off", {}],
    ]) {
      await user.press("F8");
      await user.quickFix(title);
      await user.hasFindings(left);
    }
    await user.load();
    await user.open("a.unimarc");
    await user.see(".panel", "No findings");
    await user.command("Settings");
    for (const name of ["unimarc.toml", "local.json"]) {
      await user.find("summary", name).click();
      const { bytes } = await user.download(() =>
        user.find("details", name).getByText("Download").click(),
      );
      user.scratch.write(name, bytes);
    }
    assert.deepEqual(user.findingsIn("a.unimarc"), []);

    user.scratch.write("agency.toml", 'schemas = ["local.json"]\n');
    await user.choose("agency.toml", () => user.answer("Load files"));
    await eventually(async () =>
      assert.doesNotMatch(await user.find("textarea").inputValue(), /off/),
    );
    await user.answer("Apply");
    await user.hasFindings({ invalidIndicator: 1 });
  });
});

test("Settings in their documented form are read, and others do no harm", (t) =>
  inPage(t, {}, async (user) => {
    const stored = {
      choices: { language: "it", theme: "dark", "agency.country": "EE" },
      files: { "unimarc.toml": '[rules]\ninvalidIndicator = "off"\n' },
    };
    for (const [value, language, counts] of [
      [JSON.stringify(stored), "it", {}],
      ['{"choices":[7],"files":null}', "en", { invalidIndicator: 1 }],
      ["{", "en", { invalidIndicator: 1 }],
    ]) {
      await user.page.evaluate((own) => localStorage.setItem("unimarc-lsp.settings", own), value);
      await user.load();
      await user.type("215 1#$aTartu\n377 ##$ax");
      await user.hasFindings({ ...counts, undefinedField: 1 });
      await user.see(`html[lang=${language}]`);
      await user.savedText();
    }
  }));

test("The page speaks the browser's language or the chosen one, and keeps the text meanwhile", (t) =>
  inPage(t, { locale: "fr-CA" }, async (user) => {
    await user.screenshot("start-french");
    await user.command("Exemple");
    await user.opened("exemple.unimarc");
    const text = await user.savedText();
    user.scratch.write("a.unimarc", text);
    const first = (language) =>
      user
        .findingsIn(`--language=${language}`, "a.unimarc")
        .find(({ code }) => code === "staleLink").message;
    await user.find("button.rule", "staleLink").click();
    await user.see(".row", first("fr"));
    await user.screenshot("french");

    await user.command("Paramètres");
    await user.page.getByLabel(/^Langue(?! de)/).selectOption("Italiano");
    await user.page.getByLabel("Couleurs").selectOption("Sombres");
    await user.answer("Appliquer");
    await user.see(".row", first("it"));
    await user.screenshot("italian-dark");
    await user.command("Aiuto");
    await user.screenshot("help-italian");
    await user.answer("Licenze");
    await user.see(DIALOG, "@codemirror/view");
    await user.press("Escape");
    assert.equal(await user.savedText(), text);
  }));

test("If the server dies, the page says so, saves all the same, and starts it again", (t) =>
  inPage(t, {}, async (user) => {
    await user.type("215 1#$aTartu");
    await user.hasFindings({ invalidIndicator: 1 });
    // The command that the page runs at its start has a worker too.
    await eventually(() => assert.equal(user.page.workers().length, 1));
    const [worker] = user.page.workers();
    await worker.evaluate(() => {
      TextEncoder.prototype.encode = undefined;
    });
    await user.type("x");
    await user.see("footer", "Nothing is being checked");
    await user.type("y");
    await user.screenshot("stopped");
    assert.equal(await user.savedText(), "215 1#$aTartuxy");
    await user.find("footer button").click();
    await user.hasFindings({ invalidIndicator: 1 });
  }));
