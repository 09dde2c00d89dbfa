// The language server, kept in step with the one document of the page.
import { Text, type ChangeSet } from "@codemirror/state";
import type * as lsp from "vscode-languageserver-protocol";
import { rangeOf } from "../editor/positions";
import { Signal } from "../signal";
import type { Bytes, Files } from "../worker/messages";
import { CAPABILITIES } from "./capabilities";
import { Connection } from "./connection";
import type { Parts } from "./parts";

/** Beyond so many changes at once, the server is quicker to find them in the whole text. */
const MOST_CHANGES = 500;

class Server {
  /** Those of the text as it is now. */
  readonly diagnostics = new Signal<lsp.Diagnostic[]>();
  readonly message = new Signal<lsp.ShowMessageParams>();
  readonly placeShown = new Signal<lsp.Range>();
  readonly filesChanged = new Signal<Files>();
  readonly crashed = new Signal<string>();
  /** The diagnostics are out of date until the next come. */
  readonly checking = new Signal<undefined>();
  offer: lsp.ServerCapabilities = {};

  private connection: Connection | undefined;
  private uri: string | undefined;
  private text = Text.empty;
  private version = 0;

  /** Also in place of one that is running. The server takes its messages in order. */
  start(parts: Parts, settings: object, files: Files): void {
    this.connection?.close();
    this.connection = new Connection(parts, files, {
      hear: (method, params) => this.hear(method, params),
      filesChanged: this.filesChanged.send,
      crashed: this.crashed.send,
    });
    const params = { capabilities: CAPABILITIES, initializationOptions: settings };
    void this.connection.request<lsp.InitializeResult>("initialize", params).then((answer) => {
      this.offer = answer?.capabilities ?? this.offer;
    });
    this.connection.notify("initialized", {});
    if (this.uri !== undefined) this.sendDocument(new TextEncoder().encode(this.text.toString()));
  }

  /**
   * Gives the text in lines, which are split while the server is already at work. `encoded` is
   * the same text in UTF-8, if that is at hand and needed no more.
   */
  open(name: string, whole: string, encoded?: Bytes): Text {
    if (this.uri !== undefined) this.notify("textDocument/didClose", {});
    this.uri = `file:///${encodeURIComponent(name)}`;
    this.sendDocument(encoded ?? new TextEncoder().encode(whole));
    this.text = Text.of(whole.split("\n"));
    return this.text;
  }

  change(changes: ChangeSet, text: Text): void {
    const each: lsp.TextDocumentContentChangeEvent[] = [];
    changes.iterChanges((from, to, _from, _to, inserted) => {
      each.push({ range: rangeOf(this.text, from, to), text: inserted.toString() });
    });
    this.text = text;
    this.connection?.notify("textDocument/didChange", {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: each.length > MOST_CHANGES ? [{ text: text.toString() }] : each.reverse(),
    });
    this.checking.send(undefined);
  }

  notify(method: string, params: object): void {
    this.connection?.notify(method, { ...params, textDocument: { uri: this.uri } });
  }

  /** Gives `undefined` if the text has changed meanwhile, since the answer would not fit it. */
  async ask<Result>(method: string, params: object): Promise<Result | null | undefined> {
    const version = this.version;
    const textDocument = { uri: this.uri };
    const result = await this.connection?.request<Result>(method, { ...params, textDocument });
    return version === this.version ? (result ?? null) : undefined;
  }

  private sendDocument(text: Bytes): void {
    const textDocument = { uri: this.uri, version: ++this.version, languageId: "unimarc" };
    this.connection?.notify("textDocument/didOpen", { textDocument }, text);
    this.checking.send(undefined);
  }

  private hear(method: string, params: unknown): unknown {
    switch (method) {
      case "textDocument/publishDiagnostics": {
        const { version, diagnostics } = params as lsp.PublishDiagnosticsParams;
        if (version === this.version) this.diagnostics.send(diagnostics);
        return null;
      }
      case "window/showMessage":
        this.message.send(params as lsp.ShowMessageParams);
        return null;
      case "window/showDocument": {
        const { selection } = params as lsp.ShowDocumentParams;
        if (selection !== undefined) this.placeShown.send(selection);
        return { success: selection !== undefined };
      }
      case "workspace/applyEdit":
        return { applied: false };
      default:
        return null;
    }
  }
}

export const server = new Server();
