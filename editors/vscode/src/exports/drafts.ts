import { basename } from "node:path";
import { commands, Disposable, StatusBarAlignment, ThemeColor, window, workspace } from "vscode";
import type { Uri } from "vscode";
import { showWarning } from "../messages";
import { say } from "../say";
import { showAsText, tabsOf } from "../tabs";

export const SAVE = "workbench.action.files.save";

/**
 * Shows that a document's text is only in the server's draft. The tab cannot: VS Code keeps it
 * marked as unsaved only after an error, which also ends Auto Save.
 */
export class Drafts {
  private readonly reasons = new Map<string, string>();
  private readonly item = window.createStatusBarItem("draft", StatusBarAlignment.Left);

  register(): Disposable {
    this.item.name = "UNIMARC";
    this.item.command = SAVE;
    this.item.backgroundColor = new ThemeColor("statusBarItem.warningBackground");
    return Disposable.from(
      this.item,
      window.onDidChangeActiveTextEditor(() => {
        this.draw();
      }),
      workspace.onDidCloseTextDocument(({ uri, isClosed }) => {
        // A change of language is told as a closing too.
        if (!isClosed || !this.reasons.delete(uri.toString())) return;
        void showWarning(say("draft-closed", { file: basename(uri.fsPath) }));
      }),
    );
  }

  has(uri: Uri): boolean {
    return this.reasons.has(uri.toString());
  }

  /** Says it aloud, once, unless the user knows or more typing will mend it. */
  note(uri: Uri, reason: string, isAloud: boolean): void {
    if (isAloud && this.reasons.get(uri.toString()) !== reason) void this.offerSaving(uri, reason);
    this.reasons.set(uri.toString(), reason);
    this.draw();
  }

  forget(uri: Uri): void {
    this.reasons.delete(uri.toString());
    this.draw();
  }

  private async offerSaving(uri: Uri, reason: string): Promise<void> {
    const message = `${say("draft-waits", { file: basename(uri.fsPath) })} ${reason}`;
    if (!(await showWarning(message, say("save")))) return;
    await showAsText(uri, tabsOf(uri)[0]?.group.viewColumn);
    await commands.executeCommand(SAVE);
  }

  private draw(): void {
    const uri = window.activeTextEditor?.document.uri;
    const reason = uri && this.reasons.get(uri.toString());
    if (reason === undefined) {
      this.item.hide();
      return;
    }
    this.item.text = `$(warning) ${say("draft-status")}`;
    this.item.tooltip = reason;
    this.item.show();
  }
}
