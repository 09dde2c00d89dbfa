// The page's own texts.
import { worded, type SharedId, type Values } from "../../shared/src/messages";
import en from "../languages/en.json";
import fr from "../languages/fr.json";
import it from "../languages/it.json";

export type MessageId = keyof typeof en | SharedId;

export const CATALOGUES: Record<string, Partial<typeof en>> = { en, fr, it };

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

export function say(id: MessageId, values: Values = {}): string {
  return worded(CATALOGUES, language, id, values);
}

export function figure(count: number): string {
  return count.toLocaleString(language);
}

/** The first letter of an ordinary word, unlike that of a file name or of `windows-1251`. */
const INITIAL = /^\p{Ll}(?=\p{Ll}*[\s'’])/u;

export function sentence(message: string): string {
  return message.replace(INITIAL, (first) => first.toUpperCase()).replace(/\.?$/, ".");
}
