// A button for every command, so that no key has to be known.
import { redo, undo } from "@codemirror/commands";
import { openSearchPanel } from "@codemirror/search";
import type { Command } from "@codemirror/view";
import { fixAll, quickFix, rename, tidy } from "./editor/actions";
import { showManual } from "./editor/hover";
import { findReferences, followLink } from "./editor/navigation";
import { view } from "./editor/view";
import { chooseFiles } from "./files/choosing";
import { openEmpty, openFile, openSample } from "./files/opening";
import { save, saveAs, saveChanges } from "./files/saving";
import { say, type MessageId } from "./say";
import { ArrowGroup } from "./ui/arrows";
import { box, button, element } from "./ui/dom";
import { showHelp } from "./ui/explanations";

type Entry = [label: MessageId, act: () => unknown, keys?: string];

export function chooseAndOpen(): void {
  chooseFiles(async ([file]) => file && openFile(file));
}

export class Toolbar {
  private readonly buttons = new ArrowGroup(element("header", { role: "toolbar" }));
  readonly element = this.buttons.element;

  constructor(private readonly changeSettings: () => Promise<void>) {}

  /** In the language in force. */
  draw(): void {
    const inEditor = (command: Command) => () => command(view);
    const groups: Entry[][] = [
      [
        ["open", chooseAndOpen, "Ctrl+O"],
        ["new", openEmpty],
        ["sample", openSample],
      ],
      [
        ["save", save, "Ctrl+S"],
        ["save-changes", saveChanges],
        ["save-as", saveAs],
      ],
      [
        ["undo", inEditor(undo), "Ctrl+Z"],
        ["redo", inEditor(redo), "Ctrl+Y"],
        ["search-find", inEditor(openSearchPanel), "Ctrl+F"],
      ],
      [
        ["quick-fix", quickFix, "Ctrl+."],
        ["fix-all", fixAll],
        ["rename", rename, "F2"],
        ["tidy", tidy],
      ],
      [
        ["follow-link", followLink, "F12"],
        ["references", findReferences, "Shift+F12"],
        ["manual", showManual, "F1"],
      ],
      [
        ["settings", this.changeSettings],
        ["help", showHelp],
      ],
    ];
    this.element.ariaLabel = say("commands");
    this.buttons.fill(groups.map((entries) => box("group", ...entries.map(entry))));
  }
}

/** The focus goes back to the text, or the next space that is typed would press the button again. */
function entry([label, act, title = ""]: Entry): HTMLElement {
  const press = () => {
    view.focus();
    return act();
  };
  return Object.assign(button(say(label), press), { title });
}
