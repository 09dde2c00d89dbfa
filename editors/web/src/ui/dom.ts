// Makes elements. A string among the children is always text, never markup.

export type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

export function box(className: string, ...children: Child[]): HTMLDivElement {
  return element("div", { className }, ...children);
}

export function span(className: string, ...children: Child[]): HTMLSpanElement {
  return element("span", { className }, ...children);
}

/** What goes wrong in `act` ends up before the user, as every unhandled rejection does. */
export function button(content: Child | Child[], act: () => unknown, className = "") {
  const onclick = () => void act();
  return element("button", { type: "button", className, onclick }, ...[content].flat());
}
