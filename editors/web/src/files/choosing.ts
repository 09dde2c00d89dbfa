// The ways in which a user hands over files: the browser's dialog, and dropping.
import { say } from "../say";
import { isDialogOpen } from "../ui/dialogs";
import { element } from "../ui/dom";
import { notify } from "../ui/notices";

export function chooseFiles(
  take: (files: File[]) => Promise<void>,
  properties: Partial<HTMLInputElement> = {},
): void {
  const input = element("input", { ...properties, type: "file" });
  input.onchange = () => void take([...(input.files ?? [])]);
  input.click();
}

/** Else the editor would insert a file's bytes, or the browser leave the page to show them. */
export function catchDroppedFiles(open: (file: File) => Promise<void>): void {
  const intercept = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    const [file, ...others] = event.type === "drop" ? event.dataTransfer.files : [];
    if (file === undefined || isDialogOpen()) return;
    if (others.length > 0) notify(say("one-file"), "passing");
    else void open(file);
  };
  addEventListener("dragover", intercept, { capture: true });
  addEventListener("drop", intercept, { capture: true });
}
