// Unlike `vscode.l10n`, which knows only the display language, this follows the server's choice.
import { env } from "vscode";
import { worded, type SharedId, type Values } from "../../shared/src/messages";
import en from "../languages/en.json";
import fr from "../languages/fr.json";
import it from "../languages/it.json";

export type MessageId = keyof typeof en | SharedId;

/** Each answer of the server renews it. */
export const spoken = { language: env.language.replace(/-.*/, "") };

export function say(id: MessageId, values: Values = {}): string {
  return worded({ en, fr, it }, spoken.language, id, values);
}
