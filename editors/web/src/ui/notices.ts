// What the user is told without being stopped.
import { view } from "../editor/view";
import { say } from "../say";
import { box, button, element, span } from "./dom";

export const notices = element("div", { className: "notices", role: "log" });

/** A passing notice gives way to the next one; the others stay until they are closed. */
export function notify(text: string, kind: "passing" | "lasting" | "warning"): void {
  const close = button("×", () => {
    notice.remove();
    view.focus();
  });
  close.ariaLabel = say("close");
  const notice = box(`notice ${kind}`, span("text", text), close);
  for (const old of [...notices.children]) {
    if (old.matches(".passing") || old.firstChild?.textContent === text) old.remove();
  }
  notices.append(notice);
  notices.scrollTop = notices.scrollHeight;
}

/** Says whether there were any. */
export function clearNotices(): boolean {
  const hadSome = notices.hasChildNodes();
  notices.replaceChildren();
  return hadSome;
}

/** A new server says again whatever still holds. */
export function clearWarnings(): void {
  for (const notice of notices.querySelectorAll(".warning")) notice.remove();
}
