// The groups of records that seem to describe one entity.
import { mergeHere } from "../editor/actions";
import { Snapshot } from "../editor/snapshot";
import { goTo } from "../editor/view";
import { run, textOf } from "../program/commands";
import { figure, languageInForce, say } from "../say";
import { settingsFiles, settingsInForce } from "../settings/store";
import { ArrowGroup } from "../ui/arrows";
import { box, button, element, span } from "../ui/dom";
import { moreRow, placeRow, recordText, type Panel } from "./panel";

/** The exit status of a command that could not do its job. */
const TROUBLE = 2;
const GROUPS = 50;
const MOST_RECORDS_A_GROUP = 50;

/** A line of `duplicates --format json`. */
interface Group {
  score: number;
  reasons: string[];
  records: { id: string | null; heading: string; line: number | null }[];
}

export class DuplicatesPanel implements Panel {
  readonly title = "duplicates";
  private readonly summary = element("p", { role: "status" });
  private readonly list = new ArrowGroup(box("list"));
  readonly element = box("panel", this.summary, this.list.element);
  private shown = GROUPS;
  /** What the list, or the search that is under way, was made from. */
  private basis: { snapshot: Snapshot; settings: object } | undefined;
  private search: Promise<unknown> | undefined;

  reset(): void {
    [this.shown, this.basis, this.summary.textContent] = [GROUPS, undefined, ""];
    this.list.fill([], 0);
  }

  async refresh(): Promise<void> {
    const settings = settingsInForce();
    if (this.basis?.snapshot.isCurrent() && this.basis.settings === settings) return;
    const basis = (this.basis = { snapshot: new Snapshot(), settings });
    this.summary.textContent = say("searching");
    // One at a time, since each holds the whole file in memory.
    await this.search?.catch(() => undefined);
    if (basis !== this.basis) return;
    const profile = settings.choices.profile ? [`--profile=${settings.choices.profile}`] : [];
    const given = { input: basis.snapshot.text.toString(), files: settingsFiles() };
    const flags = [`--language=${languageInForce()}`, "--format=json", ...profile];
    const outcome = await (this.search = run(["duplicates", ...flags, "-"], given));
    if (basis !== this.basis) return;
    const lines = textOf(outcome.output).split("\n").filter(Boolean);
    const count = say(lines.length > 0 ? "groups" : "no-duplicates", {
      count: figure(lines.length),
    });
    this.summary.textContent = outcome.status === TROUBLE ? outcome.messages : count;
    this.show(lines, basis.snapshot);
  }

  private show(lines: string[], snapshot: Snapshot): void {
    const groups = lines.slice(0, this.shown).map((line) => JSON.parse(line) as Group);
    const more = moreRow(lines.length - groups.length, () => {
      this.shown *= 2;
      this.show(lines, snapshot);
    });
    this.list.fill([...groups.map((group) => section(group, snapshot)), ...more]);
  }
}

function section({ score, reasons, records }: Group, snapshot: Snapshot): HTMLElement {
  const start = (line?: number | null) => ({ line: (line ?? 1) - 1, character: 0 });
  const rows = records
    .slice(0, MOST_RECORDS_A_GROUP)
    .map(({ id, heading, line }) =>
      placeRow(snapshot, start(line), recordText("heading", heading), span("message", id ?? "")),
    );
  const rest = records.length - rows.length;
  const merge = () => {
    const { line, heading = "", id } = records[0] ?? {};
    goTo(snapshot.offsetNow(start(line)));
    return mergeHere(id ? `${heading} (${id})` : heading);
  };
  return element(
    "section",
    { className: "group" },
    element("p", {}, element("b", {}, say("score", { score })), " ", reasons.join(" ")),
    ...rows,
    rest > 0 && element("p", {}, say("more-places", { count: figure(rest) })),
    button(`${say("merge")}…`, merge, "link"),
  );
}
