// The values of `convert --to`, with the names and file extensions that users know.
import { say } from "../say";

export function formats(): { format: string; label: string; extension: string }[] {
  return [
    { format: "iso2709", label: "ISO 2709", extension: "mrc" },
    { format: "marcxml", label: "MARCXML", extension: "xml" },
    { format: "marcxchange", label: "MarcXchange", extension: "xml" },
    { format: "json", label: "JSON", extension: "json" },
    { format: "mrk", label: say("export-marcedit"), extension: "mrk" },
    { format: "text", label: say("format-text"), extension: "unimarc" },
  ];
}

export function extensionOf(format: string): string {
  return formats().find((own) => own.format === format)?.extension ?? format;
}

export function stemOf(name: string): string {
  return name.replace(/(?<=.)\.[^.]*(\.gz)?$/i, "");
}

/** Which text notation a name promises. */
export function textFormatOf(name: string): string {
  return /\.mrk(\.gz)?$/i.test(name) ? "mrk" : "text";
}
