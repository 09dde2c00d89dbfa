const OPENING_REMARK = /^\/\/.*(\r?\n\/\/.*)*/;

/** The sample, with `remark` as its opening comment. */
export function translatedSample(sample: string, remark: string): string {
  return sample.replace(OPENING_REMARK, () => remark.replace(/^/gm, "// "));
}
