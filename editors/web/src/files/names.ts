export function stemOf(name: string): string {
  return name.replace(/(?<=.)\.[^.]*(\.gz)?$/i, "");
}

/** A text in MarcEdit's notation stays known as such. */
export function asTextName(stem: string, model = ""): string {
  return `${stem}.${/\.mrk(\.gz)?$/i.test(model) ? "mrk" : "unimarc"}`;
}
