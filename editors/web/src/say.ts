// The page's own texts. Those about reading and writing exports are the VS Code extension's.
import sharedEnglish from "../../vscode/languages/en.json";
import sharedFrench from "../../vscode/languages/fr.json";
import sharedItalian from "../../vscode/languages/it.json";
import ownEnglish from "../languages/en.json";
import ownFrench from "../languages/fr.json";
import ownItalian from "../languages/it.json";

const english = { ...sharedEnglish, ...ownEnglish };
export type MessageId = keyof typeof english;

export const CATALOGUES: Record<string, Partial<Record<MessageId, string>>> = {
  en: english,
  fr: { ...sharedFrench, ...ownFrench },
  it: { ...sharedItalian, ...ownItalian },
};

let language = "en";

export function languageInForce(): string {
  return language;
}

/** Any `choice` but a language that we speak leaves it to the browser. */
export function chooseLanguage(choice: string): void {
  const wishes = [choice, ...navigator.languages.map((tag) => tag.replace(/-.*/, ""))];
  language = wishes.find((code) => Object.hasOwn(CATALOGUES, code)) ?? "en";
  document.documentElement.lang = language;
}

/** A message in the language in force, or else in English, with its `{names}` filled in. */
export function say(id: MessageId, values: Record<string, string | number> = {}): string {
  const text = CATALOGUES[language]?.[id] ?? english[id];
  return text.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}

export function figure(count: number): string {
  return count.toLocaleString(language);
}
