//! The findings that are held back while the user types.

use std::ops::Range;
use std::time::{Duration, Instant};

use tower_lsp::lsp_types::TextDocumentContentChangeEvent;

use super::diagnostics::WithheldFindings;
use super::from_proto;
use crate::ide::unfinished::{LastEdit, unfinished};
use crate::record::{LineColumn, Unit};
use crate::workspace::{FileId, Workspace};

/// Longer than a slow typist takes between two keys.
const PAUSE: Duration = Duration::from_millis(800);

/// The last edit, while more of it may follow.
pub struct Typing {
    typed: LastEdit,
    until: Instant,
    /// With the revision of the record that it was worked out for.
    unfinished: Option<(Option<u64>, Vec<usize>)>,
}

impl Typing {
    /// `None` for an edit that is not typing. The workspace does not have it yet.
    pub fn after(
        workspace: &Workspace,
        file: FileId,
        change: &TextDocumentContentChangeEvent,
        unit: Unit,
    ) -> Option<Self> {
        let Range { start, end } = from_proto::range(change.range?);
        if start.line != end.line || change.text.contains(['\r', '\n']) {
            return None;
        }
        let column = start.column.saturating_add(unit.count(&change.text) as u32);
        let is_keystroke = match change.text.chars().count() {
            0 => workspace.file(file).document.characters_in(start..end, unit) == 1,
            // It may be typed over a selection.
            added => added == 1,
        };
        let typed = LastEdit { file, cursor: LineColumn { column, ..start }, is_keystroke };
        Some(Self { typed, until: Instant::now() + PAUSE, unfinished: None })
    }

    /// How long until what is withheld has to be published.
    pub fn until_pause(&self) -> Duration {
        self.until.saturating_duration_since(Instant::now())
    }

    pub fn is_within(&self, file: FileId, range: Range<LineColumn>) -> bool {
        self.typed.file == file && (range.start..=range.end).contains(&self.typed.cursor)
    }

    pub fn withheld(&mut self, workspace: &Workspace, file: FileId) -> Option<WithheldFindings> {
        let own = Some(workspace.file(file)).filter(|_| file == self.typed.file)?;
        let rank = own.document.rank_at(self.typed.cursor.line);
        let record = Some(own.record_at(rank)).filter(|_| own.has_findings_at(rank))?;
        let revision = workspace.revision(record);
        self.unfinished.take_if(|(known, _)| *known != revision);
        let (_, numbers) =
            self.unfinished.get_or_insert_with(|| (revision, unfinished(workspace, self.typed)));
        (!numbers.is_empty()).then(|| WithheldFindings { record, numbers: numbers.clone() })
    }
}
