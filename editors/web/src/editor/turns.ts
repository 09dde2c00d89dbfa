// Commands that ask the server run in the order of their keys, so that a quick fix right after F8
// is for the place that F8 goes to.

type Act = () => Promise<void>;

/** A key that is held down repeats faster than a large file answers, and would run on afterwards. */
const MOST_REPEATS = 3;

const waiting: Act[] = [];

export function inTurn(act: Act): boolean {
  if (waiting.filter((own) => own === act).length >= MOST_REPEATS) return true;
  if (waiting.push(act) === 1) runFirst();
  return true;
}

function runFirst(): void {
  void waiting[0]?.().finally(() => {
    waiting.shift();
    runFirst();
  });
}
