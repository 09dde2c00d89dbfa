// What the build has packed into the page.

export function unpack(id: "program" | "worker" | "licences"): Response {
  const letters = atob(document.getElementById(id)?.textContent ?? "");
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

export interface Parts {
  program: WebAssembly.Module;
  workerAddress: string;
}

let loaded: Promise<Parts> | undefined;

export function loadParts(): Promise<Parts> {
  return (loaded ??= load());
}

async function load(): Promise<Parts> {
  const program = await WebAssembly.compile(await unpack("program").arrayBuffer());
  const script = new Blob([await unpack("worker").arrayBuffer()], { type: "text/javascript" });
  return { program, workerAddress: URL.createObjectURL(script) };
}
