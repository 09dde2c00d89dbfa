// A browser optimises only code that has run for a while. Running it while the user chooses a file
// takes a fifth off the time to open 10,000 records.
import sample from "../../../../docs/sample.unimarc";
import { CAPABILITIES } from "./capabilities";
import { Connection } from "./connection";
import type { Parts } from "./parts";

const COPIES = 1000;

export async function warmUp(parts: Parts): Promise<void> {
  const ignore = () => undefined;
  const connection = new Connection(
    parts,
    {},
    { hear: ignore, filesChanged: ignore, crashed: ignore },
  );
  const textDocument = { uri: "untitled:warm-up", version: 0, languageId: "unimarc" };
  const text = new TextEncoder().encode(`${sample}\n`.repeat(COPIES));
  await connection.request("initialize", { capabilities: CAPABILITIES });
  connection.notify("textDocument/didOpen", { textDocument }, text);
  await connection.request("unimarc/findingsByRule", { textDocument });
  connection.close();
}
