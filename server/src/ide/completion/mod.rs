//! Completion. The server does the matching, so that a name finds its code in every editor.
//!
//! An editor may take the first item at Enter or Tab. So a list is empty wherever what is typed
//! could be meant as it stands, and an item replaces only the part that it completes.

mod coded_input;
mod codes;
mod headings;
mod indicators;
mod records;
mod subfield_word;
mod suggestion;
mod tags;
mod values;
mod whole_values;
mod words;

use std::ops::Range;

pub use suggestion::{SnippetPiece, Suggestion, SuggestionKind};

use super::cursor::Cursor;
use super::edits::{TextEdit, text_edits};
use crate::language::say;
use crate::record::{LineColumn, Span, Style};
use crate::workspace::{FileId, Workspace};

pub struct Completion {
    pub item: Suggestion,
    pub range: Range<LineColumn>,
    /// Just what is typed: the editor keeps the item and our order, and drops it at the next key.
    pub filter: String,
    pub other_edits: Vec<TextEdit>,
}

/// With every letter and digit among them, an editor asks at each key, and says that nobody asked.
pub fn trigger_characters() -> impl Iterator<Item = char> {
    let small = say!("completion-letters").replace(|c: char| c.is_ascii(), "");
    let own: Vec<char> = small.chars().chain(small.to_uppercase().chars()).collect();
    "$‡ǂ".chars().chain('0'..='9').chain('a'..='z').chain('A'..='Z').chain(own)
}

/// The line on which completion last offered headings, so that it goes on as they are typed.
#[derive(Default)]
pub struct OfferedHeadings(Option<(FileId, u32)>);

/// The best first. `has_asked` is false if the editor asks by itself, after a key.
pub fn complete(
    workspace: &mut Workspace,
    offered: &mut OfferedHeadings,
    file: FileId,
    position: LineColumn,
    has_asked: bool,
) -> Vec<Completion> {
    let (view, offset) = workspace.view_at(file, position);
    let (context, line) = (view.context(), Some((file, position.line)));
    let wants_headings = offered.0.take() == line || has_asked;
    let is_mrk = workspace.file(file).name.to_ascii_lowercase().ends_with(".mrk");
    let items = tags::complete(context, offset, if is_mrk { Style::MRK } else { Style::CLEAN })
        .unwrap_or_else(|| {
            let Some(cursor) = Cursor::new(context, offset) else {
                return codes::complete(context, offset);
            };
            let mut items = indicators::complete(cursor, has_asked)
                .unwrap_or_else(|| values::complete(cursor, has_asked));
            if let Some(headings) =
                wants_headings.then(|| headings::complete(workspace, &view, cursor)).flatten()
            {
                items = headings;
                offered.0 = line.filter(|_| !items.is_empty());
            }
            // Some editors cannot show items together that start in different places.
            if items.is_empty() { codes::complete(context, offset) } else { items }
        });
    let mut locator = view.locator();
    let place = |mut item: Suggestion| {
        let typed = view.record.written(Span { start: item.span.start, end: offset });
        let filter =
            if typed.is_empty() { item.label.trim_start_matches('$') } else { typed }.into();
        let other_edits = text_edits(&view, std::mem::take(&mut item.also));
        Completion { range: locator.range(item.span), item, filter, other_edits }
    };
    items.into_iter().map(place).collect()
}
