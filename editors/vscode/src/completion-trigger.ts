import {
  commands,
  CompletionTriggerKind,
  type CompletionContext,
  type Position,
  type TextDocument,
  type TextDocumentChangeEvent,
  window,
} from "vscode";

const LETTER = /^[\p{L}\p{M}\p{N}]$/u;

/** The last letter typed into each document, until a list has been asked for it. */
const typed = new WeakMap<TextDocument, { letter: string; end: Position }>();

export function noteTyping({ document, contentChanges, reason }: TextDocumentChangeEvent): void {
  // Of several cursors, the last change is the one that the others do not move.
  const change = contentChanges.at(-1);
  if (change === undefined) return;
  const { text: letter, range } = change;
  if (reason === undefined && LETTER.test(letter)) {
    typed.set(document, { letter, end: range.start.translate(0, letter.length) });
  } else {
    typed.delete(document);
  }
}

/** Ctrl+Space can overtake the request of the last letter, and must not be taken for it. */
export async function askForSuggestions(): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (document !== undefined) typed.delete(document);
  await commands.executeCommand("editor.action.triggerSuggest");
}

/**
 * VS Code ignores a trigger character inside a word. It opens a list there by quick suggestions,
 * which look to the server like Ctrl+Space. The first request after such a letter is the letter's.
 */
export function trueTrigger(
  document: TextDocument,
  position: Position,
  context: CompletionContext,
): CompletionContext {
  const last = typed.get(document);
  typed.delete(document);
  if (context.triggerKind !== CompletionTriggerKind.Invoke || !last?.end.isEqual(position)) {
    return context;
  }
  const word = document.getWordRangeAtPosition(position);
  const opensList = word?.end.isEqual(position) || word?.start.translate(0, 1).isEqual(position);
  if (!opensList) return context;
  return { triggerKind: CompletionTriggerKind.TriggerCharacter, triggerCharacter: last.letter };
}
