import { window } from "vscode";
import { log } from "./log";
import { say } from "./say";

const MAX_SHOWN_LINES = 20;

export function showFailure(title: string, reason: string): Thenable<unknown> {
  return window.showErrorMessage(title, { modal: true, detail: shorten(reason) });
}

/** Gives the label of the button that was pressed. */
export function ask(title: string, detail: string, labels: string[]): Thenable<string | undefined> {
  return window.showWarningMessage(title, { modal: true, detail: shorten(detail) }, ...labels);
}

export async function showNotice(
  message: string | null,
  ...actions: string[]
): Promise<string | undefined> {
  if (!message) return undefined;
  return window.showInformationMessage(withoutLinks(shorten(message)), ...actions);
}

export function showWarning(message: string, ...actions: string[]): Thenable<string | undefined> {
  return window.showWarningMessage(withoutLinks(shorten(message)), ...actions);
}

/** Notifications make links of [text](target), which a record or a file name may hold. */
export function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
}

function shorten(message: string): string {
  const lines = message.split("\n", MAX_SHOWN_LINES + 1);
  if (lines.length <= MAX_SHOWN_LINES) return message;
  log.info(message);
  return [...lines.slice(0, MAX_SHOWN_LINES), say("more-in-log")].join("\n");
}
