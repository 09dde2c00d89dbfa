// The page in editors/web uses this too.
import type { Say } from "./exports/report";

const OPENING_REMARK = /^\/\/.*(\r?\n\/\/.*)*/;

/** The sample, with its opening comment in the language in force. */
export function translatedSample(sample: string, say: Say): string {
  const remark = say("sample-remark").replace(/^/gm, "// ");
  return sample.replace(OPENING_REMARK, () => remark);
}
