// The editor knows one kind of line end. This remembers the file's own, even if they are mixed.
import { MapMode, RangeSet, RangeValue, StateField, type EditorState } from "@codemirror/state";

/** It stands just before a line end that is not of the file's usual kind. */
class OddEnd extends RangeValue {
  override startSide = 1;
  override endSide = 1;
  override mapMode = MapMode.TrackAfter;

  constructor(readonly characters: string) {
    super();
  }
}

interface LineEnds {
  usual: string;
  odd: RangeSet<OddEnd>;
}

export const lineEnds = StateField.define<LineEnds>({
  create: () => ({ usual: "\n", odd: RangeSet.empty as RangeSet<OddEnd> }),
  update: ({ usual, odd }, { changes }) => ({ usual, odd: odd.map(changes) }),
});

/** Gives the text with the editor's line ends, and the extension that remembers its own. */
export function withEditorEnds(text: string) {
  if (!text.includes("\r")) return { text, extension: lineEnds };
  const ends = new Map<string, number[]>(["\r\n", "\n", "\r"].map((kind) => [kind, []]));
  let removed = 0;
  const plain = text.replace(/\r\n?|\n/g, (kind, at: number) => {
    ends.get(kind)?.push(at - removed);
    removed += kind.length - 1;
    return "\n";
  });
  const [usual, ...others] = [...ends].sort(([, one], [, other]) => other.length - one.length);
  const odd = others.flatMap(([kind, offsets]) => offsets.map((at) => new OddEnd(kind).range(at)));
  const own = { usual: usual?.[0] ?? "\n", odd: RangeSet.of(odd, true) };
  return { text: plain, extension: lineEnds.init(() => own) };
}

export function withOwnEnds(state: EditorState): string {
  const [{ usual, odd }, { doc }] = [state.field(lineEnds), state];
  const pieces: string[] = [];
  let done = 0;
  odd.between(0, doc.length, (at, _, { characters }) => {
    if (at < done || doc.sliceString(at, at + 1) !== "\n") return;
    pieces.push(doc.sliceString(done, at, usual), characters);
    done = at + 1;
  });
  pieces.push(doc.sliceString(done, doc.length, usual));
  // A lone CR before an empty line's LF would be read as one line end.
  const runsOn = (at: number) => pieces[at]?.endsWith("\r") && nextCharacter(pieces, at) === "\n";
  return pieces.map((piece, at) => (runsOn(at) ? `${piece}\n` : piece)).join("");
}

function nextCharacter(pieces: string[], at: number): string | undefined {
  return pieces[at + 1]?.[0] ?? pieces[at + 2]?.[0];
}
