import { basename } from "node:path";
import { Uri, type Disposable } from "vscode";
import { DidChangeConfigurationNotification, LanguageClient } from "vscode-languageclient/node";
import { goodForThisKeyOnly } from "./completion-filter";
import { trueTrigger } from "./completion-trigger";
import { explainMissingServer, findServer } from "./executable";
import { SCHEME as EXPORT_SCHEME } from "./exports/names";
import { LANGUAGE } from "./language";
import { log } from "./log";
import { showFailure } from "./messages";
import { learnLanguage } from "./requests";
import { RULE_LINK } from "./rule-pages";
import { say } from "./say";
import { chosenSettings, SECTION } from "./settings";
import { openDocument } from "./tabs";
import { reportVisibleRanges } from "./visible-range";
import { applyWhole, rename, resolveCodeAction } from "./whole-edits";

const SCHEMES = ["file", "untitled", EXPORT_SCHEME];

/** The language server's process. Starts and stops are queued, so that only one ever runs. */
export class Server {
  /** Whether it was ever asked to run. */
  isWanted = false;
  private client: LanguageClient | undefined;
  private reporting: Disposable | undefined;
  private queue: Promise<void> = Promise.resolve();

  /** `undoCommand` is the title under which the server's messages name that command. */
  constructor(private readonly undoCommand: string) {}

  start(): Promise<void> {
    return this.isWanted ? this.queue : this.restart();
  }

  async running(): Promise<LanguageClient | undefined> {
    await this.start();
    return this.client;
  }

  restart(): Promise<void> {
    this.isWanted = true;
    void this.stop();
    return this.enqueue(async () => {
      const command = findServer();
      if (command === undefined) {
        void explainMissingServer();
        return;
      }
      log.info(say("server-starting", { program: command }));
      this.client = createClient(command, this.undoCommand);
      await this.client.start();
      this.reporting = reportVisibleRanges(this.client);
    });
  }

  stop(): Promise<void> {
    return this.enqueue(async () => {
      const client = this.client;
      this.client = undefined;
      this.reporting?.dispose();
      await client?.dispose();
    });
  }

  private enqueue(step: () => Promise<void>): Promise<void> {
    // The client tells the user of a failed start; a failed stop must not prevent the next start.
    this.queue = this.queue.then(step).catch((error: unknown) => {
      log.error(String(error));
    });
    return this.queue;
  }
}

type FilesToWrite = { files?: string[] } | undefined;

/** The server writes unimarc.toml and overlays on disk, and cannot see their unsaved changes. */
async function areSaved(argument: FilesToWrite): Promise<boolean> {
  const files = (argument?.files ?? []).map((file) => Uri.parse(file));
  const unsaved = files.find((file) => openDocument(file)?.isDirty);
  if (unsaved === undefined) return true;
  await learnLanguage();
  const title = say("fix-save-first", { file: basename(unsaved.fsPath) });
  await showFailure(title, say("fix-changes-file"));
  return false;
}

function createClient(command: string, undoCommand: string): LanguageClient {
  const client: LanguageClient = new LanguageClient(
    SECTION,
    "UNIMARC",
    { command, args: ["--stdio"] },
    {
      documentSelector: SCHEMES.map((scheme) => ({ scheme, language: LANGUAGE })),
      outputChannel: log,
      initializationOptions: () => ({
        ...(chosenSettings() ?? {}),
        server: { ruleLink: RULE_LINK, exportScheme: EXPORT_SCHEME, undoCommand },
      }),
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- the server takes pushed settings
      synchronize: { configurationSection: SECTION },
      middleware: {
        resolveCodeAction,
        provideRenameEdits: (document, position, newName) => {
          const place = client.code2ProtocolConverter.asTextDocumentPositionParams(document, position);
          return rename(client, { ...place, newName });
        },
        provideCompletionItem: async (document, position, context, token, next) => {
          const trigger = trueTrigger(document, position, context);
          return goodForThisKeyOnly(await next(document, position, trigger, token), position);
        },
        executeCommand: async (name, args, next): Promise<unknown> =>
          (await areSaved(args[0] as FilesToWrite)) ? next(name, args) : undefined,
        workspace: {
          handleApplyEdit: async ({ edit }) => ({ applied: await applyWhole(client, edit) }),
          configuration: ({ items }) => items.map(({ section }) => chosenSettings(section) ?? {}),
          didChangeConfiguration: () =>
            client
              .sendNotification(DidChangeConfigurationNotification.type, {
                settings: { [SECTION]: chosenSettings() ?? {} },
              })
              // A new path stops this client meanwhile; the next one starts with the settings.
              .catch((error: unknown) => {
                log.info(String(error));
              }),
        },
      },
    },
  );
  return client;
}
