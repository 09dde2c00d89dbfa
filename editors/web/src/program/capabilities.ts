// What the page can do, as the server is told.
import type { ClientCapabilities } from "vscode-languageserver-protocol";

export const CAPABILITIES: ClientCapabilities = {
  window: { showDocument: { support: true } },
  workspace: {
    // Without it no practice can be accepted. Merges, the only edits sent unasked, are resolved.
    applyEdit: true,
    workspaceEdit: { documentChanges: true, changeAnnotationSupport: {} },
  },
  textDocument: {
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
      resolveSupport: { properties: ["edit"] },
    },
    completion: {
      contextSupport: true,
      completionItem: { snippetSupport: true, documentationFormat: ["markdown"] },
    },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    hover: { contentFormat: ["markdown"] },
    rename: { prepareSupport: true },
  },
};
