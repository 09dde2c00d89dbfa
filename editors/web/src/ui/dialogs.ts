// Questions that wait for an answer. Escape is always a way out that changes nothing.
import { say } from "../say";
import { ArrowGroup } from "./arrows";
import { box, button, element, type Child } from "./dom";

type Close<Answer> = (answer?: Answer) => void;

export function dialog<Answer>(
  title: string,
  content: (close: Close<Answer>) => Child[],
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const frame = element("dialog", { ariaLabel: title }, element("h2", {}, title));
    const close: Close<Answer> = (answer) => {
      frame.close();
      frame.remove();
      resolve(answer);
    };
    frame.append(box("dialog-body", ...content(close)));
    frame.onclose = () => {
      close();
    };
    document.body.append(frame);
    frame.showModal();
  });
}

export function isDialogOpen(): boolean {
  return document.querySelector("dialog[open]") !== null;
}

export function buttonRow(...buttons: Child[]): HTMLElement {
  return box("buttons", ...buttons);
}

export function cancelButton(close: () => void, label = say("cancel")): HTMLButtonElement {
  return button(label, () => {
    close();
  });
}

/** It takes the focus, so that the keys scroll it. */
export function reading(content: Child): HTMLElement {
  return element("div", { className: "reading", tabIndex: 0 }, content);
}

/** Gives the answer whose button was pressed. A stray Enter presses only the one that cancels. */
export function ask(
  title: string,
  detail: Child,
  answers: string[],
  wayOut = say(answers.length > 0 ? "cancel" : "close"),
): Promise<string | undefined> {
  return dialog(title, (close: Close<string>) => {
    const cancel = cancelButton(close, wayOut);
    cancel.autofocus = answers.length > 0;
    const answer = (label: string) =>
      button(label, () => {
        close(label);
      });
    const text = reading(detail);
    text.onkeydown = (event) => {
      if (event.key !== "Enter" || event.target !== text) return;
      // Else the key would go on to end a line in the editor.
      event.preventDefault();
      close();
    };
    return [text, buttonRow(...answers.map(answer), cancel)];
  });
}

export async function confirm(title: string, detail: Child, yes: string): Promise<boolean> {
  return (await ask(title, detail, [yes])) !== undefined;
}

export async function tell(title: string, detail: Child): Promise<void> {
  await ask(title, detail, []);
}

export function choose<Item>(
  title: string,
  items: Item[],
  label: (item: Item) => Child | Child[],
): Promise<Item | undefined> {
  return dialog(title, (close: Close<Item>) => {
    const list = new ArrowGroup(box("list"));
    const row = (item: Item) =>
      button(label(item), () => {
        close(item);
      });
    list.fill(items.map(row));
    return [list.element, buttonRow(cancelButton(close))];
  });
}

export function askText(
  title: string,
  yes: string,
  properties: { value?: string; placeholder?: string },
): Promise<string | undefined> {
  return dialog(title, (close: Close<string>) => {
    const input = element("input", { ...properties, ariaLabel: title, dir: "auto" });
    input.onfocus = () => {
      input.select();
    };
    const onsubmit = (event: Event) => {
      event.preventDefault();
      close(input.value);
    };
    const submit = element("button", { className: "primary" }, yes);
    return [element("form", { onsubmit }, input, buttonRow(submit, cancelButton(close)))];
  });
}

/** Shows that `work` is under way, and keeps the text from being changed meanwhile. */
export async function whileBusy<Result>(what: string, work: Promise<Result>): Promise<Result> {
  const frame = element("dialog", { className: "busy", ariaLabel: what }, what);
  frame.append(element("progress"));
  frame.oncancel = (event) => {
    event.preventDefault();
  };
  document.body.append(frame);
  frame.showModal();
  try {
    return await work;
  } finally {
    frame.close();
    frame.remove();
  }
}
