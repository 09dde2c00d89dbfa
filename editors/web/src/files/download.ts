import { element } from "../ui/dom";
import type { Bytes } from "../worker/messages";

/** Long enough for the user to choose a folder, where the browser asks for one. */
const KEPT_MS = 10 * 60_000;

export function download(name: string, bytes: Bytes): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, KEPT_MS);
}
