// Find and replace.
import { search, SearchQuery, setSearchQuery } from "@codemirror/search";
import { EditorState } from "@codemirror/state";

const MARK = /^\p{M}/u;

/** Replacing a letter without the accent that follows it would put the accent on another letter. */
function keepsAccents(_: string, state: EditorState, from: number, to: number): boolean {
  const startsWithMark = (at: number) => MARK.test(state.sliceDoc(at, at + 2));
  // Whoever looks for an accent itself means it.
  return startsWithMark(from) || !startsWithMark(to);
}

export const findingText = [
  // Else the backslashes of a record would be read as escapes.
  search({ top: true, literal: true }),
  // The panel makes the queries, and has no setting for this.
  EditorState.transactionExtender.of(({ effects }) => {
    const query = effects.findLast((effect) => effect.is(setSearchQuery))?.value;
    if (query === undefined) return null;
    const { search, replace, caseSensitive, regexp, wholeWord } = query;
    const own = { search, replace, caseSensitive, regexp, wholeWord, literal: true };
    return { effects: setSearchQuery.of(new SearchQuery({ ...own, test: keepsAccents })) };
  }),
];
