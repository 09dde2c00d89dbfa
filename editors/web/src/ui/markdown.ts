// The server's manual as HTML. Markup in a record stays text, and nothing is loaded.
import MarkdownIt from "markdown-it";
import type { MarkupContent } from "vscode-languageserver-protocol";
import { box } from "./dom";

const markdown = new MarkdownIt({ html: false }).disable("image");

export function rendered(content: string | MarkupContent): HTMLElement {
  const page = box("manual");
  page.innerHTML = markdown.render(typeof content === "string" ? content : content.value);
  for (const link of page.querySelectorAll("a")) {
    if (/^https?:$/.test(link.protocol))
      Object.assign(link, { target: "_blank", rel: "noreferrer" });
    else link.replaceWith(...link.childNodes);
  }
  return page;
}
