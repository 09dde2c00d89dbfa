// How to begin; shown while the editor is empty.
import { openSample } from "./files/opening";
import { say } from "./say";
import { chooseAndOpen } from "./toolbar";
import { buttonRow } from "./ui/dialogs";
import { box, button, element } from "./ui/dom";

export const welcome = box("welcome");

/** In the language in force. */
export function drawWelcome(): void {
  welcome.replaceChildren(
    element("h1", {}, say("welcome-title")),
    element("p", {}, say("welcome")),
    buttonRow(
      button(say("welcome-open"), chooseAndOpen, "primary"),
      button(say("welcome-sample"), openSample),
    ),
    element("p", { className: "place" }, say("privacy")),
  );
}
