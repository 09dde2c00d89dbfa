// The values of `convert --to` for exports, as users know them. The page in editors/web uses this too.
import type { Say } from "./report";

export const formats = (say: Say) => [
  { label: "ISO 2709", name: "iso2709", extension: "mrc" },
  { label: "MARCXML", name: "marcxml", extension: "xml" },
  { label: "MarcXchange", name: "marcxchange", extension: "xml" },
  { label: say("export-marcedit"), name: "mrk", extension: "mrk" },
  { label: "MARC-in-JSON", name: "json", extension: "json" },
];
