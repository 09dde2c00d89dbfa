import { window, type QuickPickItem, type TextDocument } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { say } from "../say";

export interface Mistake {
  message: string;
  underlined: string;
  before: string;
  faulty: string;
}

interface Assistance {
  mistake?: Mistake;
  completions: { label: string; detail: string; text: string }[];
}

interface Entry extends QuickPickItem {
  /** What the box holds once this is taken. The first entry has none: it stands for the box. */
  completed?: string;
}

/** Asks the server about a test or steps, for the records of one document. */
export type Ask = <T>(method: string, text: string, more?: object) => Promise<T | null>;

export function askerFor(client: LanguageClient, document: TextDocument): Ask {
  const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(document);
  return (method, text, more) => client.sendRequest(method, { textDocument, text, ...more });
}

/** A list cannot underline a part of an entry, but a combining character can. */
function underlined({ before, faulty }: Mistake, typed: string): string {
  const marked = (faulty || "…").replace(/./gu, "$&\u0332");
  return before + marked + typed.slice(before.length + faulty.length);
}

/** Lets the user type a test or a step, with the server's completions, until it has no mistake. */
export function typeQuery(
  ask: Ask,
  kind: "test" | "steps",
  earlier: string,
): Promise<string | undefined> {
  const box = window.createQuickPick<Entry>();
  box.title = say(kind === "test" ? "find-title" : "edit-title");
  box.placeholder = say(kind === "test" ? "find-example" : "edit-example");
  box.ignoreFocusOut = true;
  let shownFor: string | undefined;

  /** Gives whether what is typed can be used. */
  const assist = async (typed: string): Promise<boolean> => {
    const answer = await ask<Assistance>("unimarc/assistQuery", typed, { kind });
    if (answer === null || box.value !== typed) return false;
    const { mistake, completions } = answer;
    const own: Entry = mistake
      ? { label: typed, description: underlined(mistake, typed), detail: mistake.message }
      : { label: typed, description: say(kind === "test" ? "find-enter" : "edit-enter") };
    const others = completions.map(({ label, detail, text }) => ({
      label,
      description: detail,
      completed: text,
    }));
    const entries = typed === "" ? others : [own, ...others];
    box.items = entries.map((entry) => ({ ...entry, alwaysShow: true }));
    shownFor = typed;
    return mistake === undefined && typed.trim() !== "";
  };

  return new Promise((resolve) => {
    box.onDidChangeValue((typed) => void assist(typed));
    box.onDidAccept(async () => {
      const typed = box.value;
      // Enter may come before the list has caught up with the keys.
      const completed = shownFor === typed ? box.selectedItems[0]?.completed : undefined;
      if (completed !== undefined) {
        box.value = completed;
        void assist(completed);
      } else if (await assist(typed)) {
        resolve(typed);
        box.hide();
      }
    });
    box.onDidHide(() => {
      resolve(undefined);
      box.dispose();
    });
    box.value = earlier;
    box.show();
    void assist(earlier);
  });
}
