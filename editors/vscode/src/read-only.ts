// Texts that are shown beside a document for comparison, and are in no file.
import { basename } from "node:path";
import { Disposable, languages, Uri, workspace } from "vscode";
import { LANGUAGE } from "./language";

const SCHEME = "unimarc-comparison";

const texts = new Map<string, string>();
let count = 0;

/** An address for the text, with the name of the file that it is compared with. */
export function readOnly(file: Uri, text: string): Uri {
  const uri = Uri.from({ scheme: SCHEME, path: `/${basename(file.path)}`, query: String(++count) });
  texts.set(uri.query, text);
  return uri;
}

export function registerReadOnlyTexts(): Disposable {
  return Disposable.from(
    workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: ({ query }) => texts.get(query),
    }),
    workspace.onDidOpenTextDocument((document) => {
      if (document.uri.scheme !== SCHEME || document.languageId === LANGUAGE) return;
      void languages.setTextDocumentLanguage(document, LANGUAGE);
    }),
    workspace.onDidCloseTextDocument(({ uri, isClosed }) => {
      if (uri.scheme === SCHEME && isClosed) texts.delete(uri.query);
    }),
  );
}
