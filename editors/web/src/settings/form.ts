// The dialog in which the settings are changed.
import { chooseFiles } from "../files/choosing";
import { download } from "../files/download";
import { CATALOGUES, say, type MessageId } from "../say";
import { buttonRow, cancelButton, dialog } from "../ui/dialogs";
import { box, button, element, span } from "../ui/dom";
import { SETTINGS_FILE, settingsInForce, type ChoiceName, type Settings } from "./store";

const PROFILES = { ifla: "IFLA", idref: "IdRef", bnf: "BnF", koha: "Koha" };
/** More than any browser would keep. */
const MOST_FILE_BYTES = 10e6;

/** Gives the new settings, unless the user cancels. */
export function editSettings(): Promise<Settings | undefined> {
  const draft = structuredClone(settingsInForce());

  function field(
    name: ChoiceName,
    label: MessageId,
    control: HTMLInputElement | HTMLSelectElement,
  ) {
    control.value = draft.choices[name];
    control.oninput = () => (draft.choices[name] = control.value.trim());
    return element("label", {}, span("", say(label)), control);
  }
  const select = (options: Record<string, string>) =>
    element(
      "select",
      {},
      ...Object.entries(options).map(([value, text]) => new Option(text, value)),
    );
  const input = (example: string, properties: Partial<HTMLInputElement> = {}) =>
    element("input", { placeholder: say("for-example", { example }), ...properties });
  const group = (legend: MessageId, ...fields: HTMLElement[]) =>
    element("fieldset", {}, element("legend", {}, say(legend)), ...fields);
  const languages = Object.entries(CATALOGUES).map(
    ([code, own]) => [code, own["own-name"] ?? code] as const,
  );
  const automatic = { "": say("automatic") };

  const fields = box(
    "reading settings",
    group(
      "settings-page",
      field("language", "language", select({ ...automatic, ...Object.fromEntries(languages) })),
      field("theme", "theme", select({ ...automatic, light: say("light"), dark: say("dark") })),
      field("hints", "hints", select({ "": say("hints-shown"), off: say("hints-hidden") })),
    ),
    group(
      "settings-agency",
      field("profile", "profile", select({ ...automatic, ...PROFILES })),
      field("agency.country", "agency-country", input("FR", { pattern: " *[A-Za-z]{2} *" })),
      field("agency.name", "agency-name", input("Example")),
      field("agency.language", "agency-language", input("fre", { pattern: " *[A-Za-z]{3} *" })),
      field("agency.rules", "agency-rules", input("AFNOR")),
    ),
    group(
      "settings-files",
      element("p", {}, say("settings-files-detail")),
      filesEditor(draft.files),
    ),
  );
  return dialog<Settings>(say("settings"), (close) => {
    const onsubmit = (event: Event) => {
      event.preventDefault();
      close(draft);
    };
    const apply = element("button", { className: "primary" }, say("apply"));
    return [element("form", { onsubmit }, fields, buttonRow(apply, cancelButton(close)))];
  });
}

function filesEditor(files: Settings["files"]): HTMLElement {
  const rows = box("files");
  const load = button(say("load-files"), () => {
    chooseFiles(take, { multiple: true, accept: ".toml,.json" });
  });

  async function take(chosen: File[]) {
    for (const file of chosen) {
      const name = /\.toml$/i.test(file.name) ? SETTINGS_FILE : file.name;
      files[name] = await textOfSettings(file);
      show();
    }
  }

  function row([name, value]: [string, string]) {
    const text = element("textarea", { value, ariaLabel: name, rows: 5 });
    text.oninput = () => (files[name] = text.value);
    const keep = button(say("download"), () => {
      download(name, new TextEncoder().encode(files[name]));
    });
    const remove = button(say("remove"), () => {
      Reflect.deleteProperty(files, name);
      show();
      load.focus();
    });
    return element("details", {}, element("summary", {}, name), text, buttonRow(keep, remove));
  }

  function show() {
    rows.replaceChildren(...Object.entries({ [SETTINGS_FILE]: "", ...files }).map(row));
  }

  show();
  return box("", rows, load);
}

async function textOfSettings(file: File): Promise<string> {
  const refusal = new Error(say("no-settings-file", { file: file.name }));
  if (file.size > MOST_FILE_BYTES) throw refusal;
  const bytes = await file.arrayBuffer();
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw refusal;
  }
}
