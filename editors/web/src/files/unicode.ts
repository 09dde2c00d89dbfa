// Text files in UTF-8 or UTF-16.
import type { Bytes } from "../worker/messages";

export interface UnicodeText {
  /** Without its byte-order mark. */
  text: string;
  /** The same in UTF-8, if the file holds just that. */
  encoded?: Bytes;
  hasByteOrderMark: boolean;
  isUtf16: boolean;
  isPacked?: boolean;
}

/** Gives nothing for bytes that it could not give back. */
export function decode(bytes: Bytes): UnicodeText | undefined {
  const start = bytes.subarray(0, 2);
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[start.join()] ?? "utf-8";
  const isUtf16 = encoding !== "utf-8";
  // UTF-16 without its mark.
  if (start.includes(0)) return undefined;
  try {
    const text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
    return text.startsWith("\uFEFF")
      ? { text: text.slice(1), hasByteOrderMark: !isUtf16, isUtf16 }
      : { text, encoded: bytes, hasByteOrderMark: false, isUtf16 };
  } catch {
    return undefined;
  }
}
