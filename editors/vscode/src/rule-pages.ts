import { basename } from "node:path";
import { Disposable, EventEmitter, workspace, type Uri } from "vscode";
import { findServer, whyNoServer } from "./executable";
import { learnLanguage } from "./requests";
import { run } from "./run";
import { spoken } from "./say";

const SCHEME = "unimarc-rule";

/** What the server links a finding's code to: the page of its rule, which needs no network. */
export const RULE_LINK = `${SCHEME}:/{code}.md`;

export function registerRulePages(): Disposable {
  const outdated = new EventEmitter<Uri>();
  const renew = (): void => {
    for (const { uri } of workspace.textDocuments) {
      if (uri.scheme === SCHEME) outdated.fire(uri);
    }
  };
  return Disposable.from(
    outdated,
    workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: outdated.event,
      async provideTextDocumentContent({ path }) {
        const server = findServer();
        if (server === undefined) return whyNoServer();
        await learnLanguage();
        const args = ["explain", "--language", spoken.language, "--", basename(path, ".md")];
        // The first line is the rule's code.
        return `# ${await run(server, args)}`;
      },
    }),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("unimarc.language")) renew();
    }),
    workspace.onDidSaveTextDocument(({ uri }) => {
      if (basename(uri.path) === "unimarc.toml") renew();
    }),
  );
}
