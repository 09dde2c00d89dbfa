import type { TextDocument, Uri } from "vscode";
import manifest from "../../package.json";
import { startOf } from "../language";

/** The records of an export as text. Such a URI has the path of the export itself. */
export const SCHEME = "unimarc-export";

/** The extensions for which the Explorer offers Edit Export. */
const EXTENSIONS = /\(([\w|]+)\)/.exec(manifest.contributes.menus["explorer/context"][0]?.when ?? "");
const NAME = new RegExp(`\\.(${EXTENSIONS?.[1] ?? ""})$`, "i");
const FIELD_END = "\x1e";

export function recordsOf(file: Uri): Uri {
  return file.with({ scheme: SCHEME });
}

export function fileOf(records: Uri): Uri {
  return records.with({ scheme: "file" });
}

/** The extension is active in every window, and need not ask the server about every file. */
export function mayBeExport(document: TextDocument): boolean {
  const { scheme, path } = document.uri;
  return scheme === "file" && (NAME.test(path) || startOf(document).includes(FIELD_END));
}
