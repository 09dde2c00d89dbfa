// For a packed text, which is shown as it is and so does not go through the program.
import type { Bytes } from "../worker/messages";

async function bytesOf(stream: ReadableStream<Uint8Array>): Promise<Bytes> {
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export function gzip(bytes: Bytes): Promise<Bytes> {
  return bytesOf(new Blob([bytes]).stream().pipeThrough(new CompressionStream("gzip")));
}

/** Stops once it has more than `most` bytes. Gives nothing for damaged data, or several parts. */
export function gunzip(bytes: Bytes, most: number): Promise<Bytes | undefined> {
  let length = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      length += chunk.length;
      next.enqueue(chunk);
      if (length > most) next.terminate();
    },
  });
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return bytesOf(unpacked.pipeThrough(limit)).catch(() => undefined);
}
