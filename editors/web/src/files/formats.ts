// The values of `convert --to`, with the names and file extensions that users know.
import { formats as exportFormats } from "../../../vscode/src/exports/formats";
import { say } from "../say";

export function formats(): { name: string; label: string; extension: string }[] {
  return [...exportFormats(say), { name: "text", label: say("format-text"), extension: "unimarc" }];
}

export function extensionOf(format: string): string {
  return formats().find((own) => own.name === format)?.extension ?? format;
}

export function stemOf(name: string): string {
  return name.replace(/(?<=.)\.[^.]*(\.gz)?$/i, "");
}

/** Which text notation a name promises. */
export function textFormatOf(name: string): string {
  return /\.mrk(\.gz)?$/i.test(name) ? "mrk" : "text";
}
