// Joins the parts of the page, and starts it.
import { offsetOf } from "./editor/positions";
import { followLanguage, updated } from "./editor/setup";
import { underline } from "./editor/underlines";
import { goTo, keepCursorClearOf, view } from "./editor/view";
import { catchDroppedFiles } from "./files/choosing";
import { current } from "./files/current";
import { openFile, openIfExport } from "./files/opening";
import { save } from "./files/saving";
import { Sidebar } from "./panels/sidebar";
import { loadParts } from "./program/parts";
import { server } from "./program/server";
import { warmUp } from "./program/warm-up";
import { chooseLanguage, say, sentence } from "./say";
import { editSettings } from "./settings/form";
import * as settings from "./settings/store";
import { throttled } from "./signal";
import { StatusLine } from "./status";
import { chooseAndOpen, Toolbar } from "./toolbar";
import { isDialogOpen, tell } from "./ui/dialogs";
import { box, element } from "./ui/dom";
import { clearWarnings, notices, notify } from "./ui/notices";
import { drawWelcome, welcome } from "./welcome";

/** A little longer than the server holds back the findings that more typing may mend. */
const TYPING_PAUSE_MS = 900;
const STATUS_PAUSE_MS = 50;
const WARNING = 2;

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const [sidebar, status, toolbar] = [new Sidebar(), new StatusLine(), new Toolbar(changeSettings)];
const drawStatusSoon = throttled(() => {
  status.draw();
}, STATUS_PAUSE_MS);
let typingUntil = 0;

async function changeSettings(): Promise<void> {
  const changed = await editSettings();
  if (changed === undefined) return;
  settings.store(changed);
  applySettings();
}

function applyTheme(): void {
  const { theme } = settings.settingsInForce().choices;
  document.documentElement.dataset.theme = theme || (prefersDark.matches ? "dark" : "light");
}

function applySettings(): void {
  chooseLanguage(settings.settingsInForce().choices.language);
  applyTheme();
  toolbar.draw();
  sidebar.draw();
  drawWelcome();
  void startServer();
}

async function startServer(): Promise<void> {
  const parts = await loadParts().catch((cause: unknown) => {
    throw new Error(say("unsupported", { cause: String(cause) }));
  });
  status.setStopped(undefined);
  clearWarnings();
  server.start(parts, settings.editorSettings(), settings.settingsFiles());
  followLanguage();
}

function followServer(): void {
  // Scrolling brings diagnostics too, which change nothing in the lists.
  let areListsStale = false;
  server.checking.listen(() => {
    areListsStale = true;
    status.setChecking(true);
  });
  server.diagnostics.listen((diagnostics) => {
    underline(diagnostics);
    status.setChecking(false);
    if (areListsStale) sidebar.refreshSoon(Math.max(0, typingUntil - performance.now()));
    areListsStale = false;
  });
  server.message.listen(({ type, message }) => {
    notify(sentence(message), type <= WARNING ? "warning" : "lasting");
  });
  server.placeShown.listen(({ start }) => {
    goTo(offsetOf(view.state.doc, start));
  });
  server.filesChanged.listen((files) => {
    settings.storeFiles(files);
    notify(say("settings-changed"), "passing");
    sidebar.refreshSoon(0);
  });
  server.crashed.listen((cause) => {
    underline([]);
    sidebar.reset();
    status.setStopped(() => void startServer());
    notify(say("program-failed", { cause }), "warning");
  });
}

function followEditor(): void {
  updated.listen(({ docChanged, startState, state, transactions }) => {
    drawStatusSoon();
    if (!docChanged) return;
    const isBy = (event: string) => transactions.some((own) => own.isUserEvent(event));
    typingUntil = isBy("input") || isBy("delete") ? performance.now() + TYPING_PAUSE_MS : 0;
    welcome.hidden = state.doc.length > 0;
    const isNew = startState.doc.length === 0 && current.textAsOpened.length === 0;
    if (isNew && isBy("input.paste")) void openIfExport();
  });
  current.opened.listen(() => {
    welcome.hidden = view.state.doc.length > 0;
    typingUntil = 0;
    sidebar.reset();
    status.draw();
  });
  current.saved.listen(() => {
    status.draw();
  });
}

function followBrowser(): void {
  addEventListener("unhandledrejection", (event) => {
    const reason: unknown = event.reason;
    // A plain `Error` is our way to refuse. Any other kind is a defect, which the console gets too.
    const isRefusal = reason instanceof Error && reason.name === "Error";
    if (isRefusal) event.preventDefault();
    void tell(say("failed"), isRefusal ? reason.message : String(reason));
  });
  addEventListener("beforeunload", (event) => {
    if (!current.isUnsaved()) return;
    event.preventDefault();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Chrome before 119 asks only for this
    event.returnValue = true;
  });
  addEventListener("keydown", (event) => {
    // With a Greek or Cyrillic layout, only the key's place tells which letter it stands for.
    const letter = /^[a-z]$/i.test(event.key) ? event.key : event.code.replace("Key", "");
    const act = { S: save, O: chooseAndOpen }[letter.toUpperCase()];
    if (!act || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
    event.preventDefault();
    if (!isDialogOpen() && !event.repeat) void act();
  });
  prefersDark.addEventListener("change", applyTheme);
  settings.followOtherTabs(applySettings);
  catchDroppedFiles(openFile);
}

followServer();
followEditor();
followBrowser();
keepCursorClearOf(notices);
const records = box("records", view.dom, welcome, notices);
document.body.append(
  toolbar.element,
  element("main", {}, records, sidebar.element),
  status.element,
);
applySettings();
current.openEmpty();
void loadParts().then(warmUp, () => undefined);
