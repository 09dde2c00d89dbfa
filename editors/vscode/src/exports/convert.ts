import { ProgressLocation, window } from "vscode";
import { log } from "../log";
import { run } from "../run";
import { say } from "../say";
import { NO_REPORT, parseReport, reasons, type Conversion } from "./report";

export function readRecords(path: string, options: string[]): Promise<Conversion> {
  return convert(["--to", "text", ...options, "--", path]);
}

export function writeRecords(text: string, path: string, options: string[]): Promise<Conversion> {
  return convert([...options, "-o", path, "-"], text);
}

async function convert(args: string[], input?: string): Promise<Conversion> {
  const outcome = await window.withProgress(
    { location: ProgressLocation.Window, title: say("converting") },
    () => run("convert", ["--report", "json", ...args], input),
  );
  if (outcome === undefined) return { ...NO_REPORT, text: "", error: say("server-not-found") };
  const result = { ...parseReport(outcome.messages), text: outcome.text };
  const causes = reasons(result, say);
  log.info([`convert ${args.join(" ")}`, ...result.notes, causes].join("\n").trim());
  return result;
}
