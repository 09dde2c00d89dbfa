// Saving is a download, so the file that was opened is never written to.
import type { Request } from "../../../shared/src/protocol";
import { withOwnEnds } from "../editor/line-ends";
import { view } from "../editor/view";
import { say } from "../say";
import { choose, confirm, whileBusy } from "../ui/dialogs";
import { notify } from "../ui/notices";
import type { Bytes, Files } from "../worker/messages";
import { current } from "./current";
import { download } from "./download";
import { gzip } from "./gzip";
import { asTextName, stemOf } from "./names";
import { discuss, inquire, pathOf } from "./requests";

/** In the format that was opened. */
export async function save(): Promise<void> {
  const [{ name, export: opened, hasByteOrderMark, isPacked }, { state }] = [current.origin, view];
  if (opened !== undefined) return saveExport(name, {});
  if (!(await mayLeaveOut(name))) return;
  const bytes = new TextEncoder().encode((hasByteOrderMark ? "\uFEFF" : "") + withOwnEnds(state));
  hand(name, isPacked ? await whileBusy(say("converting"), gzip(bytes)) : bytes);
  current.markAsSaved(state.doc);
}

export async function saveAs(): Promise<void> {
  const { formats } = await whileBusy(say("working"), inquire({ do: "about" }));
  const chosen = await choose(
    say("export-format-question"),
    formats,
    (own) => `${own.name === "text" ? say("format-text") : own.label} (.${own.extension})`,
  );
  if (chosen === undefined) return;
  const name = `${say("export-name", { stem: stemOf(current.origin.name) })}.${chosen.extension}`;
  if (chosen.name !== "text") return saveExport(name, { format: chosen.name, copy: true });
  // Never refused, so that even a record that is half typed can be kept.
  if (!(await mayLeaveOut(name))) return;
  hand(name, new TextEncoder().encode(withOwnEnds(view.state)));
  current.markAsSaved(view.state.doc);
}

/** The records that were added or changed. This leaves the rest of the work unsaved. */
export async function saveChanges(): Promise<void> {
  const { name, export: opened } = current.origin;
  const files = { [name]: opened?.bytes ?? new TextEncoder().encode(String(current.textAsOpened)) };
  const [file, doing] = [pathOf(name), say("converting")];
  const { loadFile } = await whileBusy(doing, inquire({ do: "recognise", file }));
  const target = opened ? loadFile : asTextName(stemOf(loadFile), name);
  const text = view.state.doc.toString();
  const request = { do: "changes", file, ticket: opened?.ticket, earlier: file, target } as const;
  const answer = await discuss({ ...request, text }, files, { doing });
  if (answer === undefined) return;
  const load = target.slice(1);
  const bytes = answer.written[load];
  if (answer.count === 0 || bytes === undefined) notify(say("no-changes"), "passing");
  else hand(load, bytes, answer.message);
}

async function saveExport(name: string, how: Partial<Request<"save">>): Promise<void> {
  const [{ name: own, export: opened }, { doc }] = [current.origin, view.state];
  if (opened === undefined && !(await mayLeaveOut(name))) return;
  const files: Files = opened ? { [own]: opened.bytes } : {};
  const answer = await discuss(
    { ...how, do: "save", file: pathOf(name), ticket: opened?.ticket, text: doc.toString() },
    files,
    { doing: say("converting"), advice: say("save-advice") },
  );
  const bytes = answer?.written[name];
  if (answer === undefined || bytes === undefined) {
    notify(say("save-failed"), "passing");
    return;
  }
  hand(name, bytes, answer.isNotable ? answer.message : null);
  current.markAsSaved(doc);
}

/** For a text that the program does not write, or that came from no export. */
async function mayLeaveOut(file: string): Promise<boolean> {
  if (!current.origin.isPartial) return true;
  return confirm(say("save-question", { file }), say("save-partial"), say("save-anyway"));
}

function hand(file: string, bytes: Bytes, note?: string | null): void {
  download(file, bytes);
  notify(`${say("downloaded", { file })} ${note ?? ""}`.trim(), note ? "lasting" : "passing");
}
