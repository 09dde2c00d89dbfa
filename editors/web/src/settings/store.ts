// The user's choices and settings files, which the browser keeps from one visit to the next.
import { textOf } from "../program/commands";
import { languageInForce, say } from "../say";
import { notify } from "../ui/notices";
import type { Files } from "../worker/messages";

const KEY = "unimarc-lsp.settings";
export const SETTINGS_FILE = "unimarc.toml";

/** An empty one is left to `unimarc.toml`, or to the browser. */
const NO_CHOICES = {
  language: "",
  theme: "",
  hints: "",
  profile: "",
  "agency.country": "",
  "agency.name": "",
  "agency.language": "",
  "agency.rules": "",
};
export type ChoiceName = keyof typeof NO_CHOICES;

/** As it is stored; docs/web.md describes it. */
export interface Settings {
  choices: Record<ChoiceName, string>;
  /** `unimarc.toml` and its overlays, by name. */
  files: Record<string, string>;
}

let settings = stored();

function stored(): Settings {
  const strings = (value: unknown) =>
    Object.fromEntries(
      Object.entries(value ?? {}).filter(
        (own): own is [string, string] => typeof own[1] === "string",
      ),
    );
  try {
    const { choices, files } = JSON.parse(localStorage.getItem(KEY) ?? "{}") as Partial<Settings>;
    return { choices: { ...NO_CHOICES, ...strings(choices) }, files: strings(files) };
  } catch {
    // The browser may keep nothing for local files. Storing says so, when there is cause.
    return { choices: NO_CHOICES, files: {} };
  }
}

export function settingsInForce(): Settings {
  return settings;
}

export function store(changed: Settings): void {
  settings = changed;
  try {
    localStorage.setItem(KEY, JSON.stringify(settings));
  } catch {
    notify(say("settings-not-kept"), "lasting");
  }
}

/** Each tab would otherwise overwrite what another has accepted. */
export function followOtherTabs(apply: () => void): void {
  addEventListener("storage", ({ key }) => {
    if (key !== KEY) return;
    settings = stored();
    apply();
  });
}

export function settingsFiles(): Files {
  const files = Object.entries(settings.files);
  return Object.fromEntries(files.map(([name, text]) => [name, new TextEncoder().encode(text)]));
}

export function storeFiles(files: Files): void {
  const texts = Object.entries(files).map(([name, bytes]) => [name, textOf(bytes)] as const);
  store({ ...settings, files: Object.fromEntries(texts) });
}

/** As an editor gives them to the server. */
export function editorSettings(): object {
  const { choices } = settings;
  const own = Object.entries(choices).filter(
    ([name, value]) => value && /^(agency|profile)/.test(name),
  );
  const noHints = choices.hints === "off" && { subfieldNames: false, codedValues: false };
  return {
    ...Object.fromEntries(own),
    ...(noHints && { inlayHints: noHints }),
    language: languageInForce(),
    // Enough for the lines in view, and quick to read at every key. The list is never cut.
    maxDiagnostics: 250,
    rules: { tooManyDiagnostics: "off" },
  };
}
