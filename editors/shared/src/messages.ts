// A client's own few words. All that is said about an export comes from the program.
import en from "../languages/en.json";
import fr from "../languages/fr.json";
import it from "../languages/it.json";

export type Values = Record<string, string | number>;

const SHARED: Record<string, Partial<typeof en>> = { en, fr, it };

export type SharedId = keyof typeof en;

/** A message in a language, or else in English, with its `{names}` filled in. */
export function worded(
  own: Record<string, Record<string, string>>,
  language: string,
  id: string,
  values: Values,
): string {
  const inLanguage = (code: string) => own[code]?.[id] ?? SHARED[code]?.[id as SharedId];
  const text = inLanguage(language) ?? inLanguage("en") ?? id;
  return text.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}
