//! The findings that only say that the typing at the cursor is not finished.

use std::sync::LazyLock;

use regex::Regex;

use super::cursor::Cursor;
use super::outline::name_of;
use crate::index::{AccessPoint, Group, folded};
use crate::record::{LineColumn, Span, Value};
use crate::rules::{Code, Detail, Finding};
use crate::schema::{CodeList, Marker, ValueDef};
use crate::workspace::{FileId, View, Workspace};

/// The start of a tag or a comment, or a tag with no more than its indicators.
static HEAD: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"^\s*(/|=|=?([0-9]{1,2}|LD?|LDR *|[0-9]{3}( +\S{0,2} ?)?))$")
        .expect("a valid pattern")
});

/// Where an edit has left the cursor.
#[derive(Debug, Clone, Copy)]
pub struct LastEdit {
    pub file: FileId,
    pub cursor: LineColumn,
    /// One character was added or removed. A value that is put in at once is meant as it is.
    pub is_keystroke: bool,
}

/// Their numbers among the [`Workspace::findings`] of the record at the cursor.
pub fn unfinished(workspace: &Workspace, typed: LastEdit) -> Vec<usize> {
    let (view, offset) = workspace.view_at(typed.file, typed.cursor);
    let (before, after) = view.record.source().split_at(offset as usize);
    let start = before.rfind(['\r', '\n']).map_or(0, |end| end + 1);
    let so_far = Span::new(start, before.len());
    let line = TypedLine {
        workspace,
        view: &view,
        typed: so_far,
        value: value_at_end(&view, so_far),
        is_at_end: after.is_empty() || after.starts_with(['\r', '\n']),
        is_last: after.trim().is_empty(),
    };
    let is_head = line.is_at_end && HEAD.is_match(&before[start..]);
    let is_unfinished = |finding: &Finding| {
        finding.span.touches(line.typed)
            && ((is_head && lacks_structure(finding.code))
                || line.awaits_code(finding)
                || (typed.is_keystroke && (line.awaits_more(finding) || line.is_begun(finding))))
    };
    let findings = workspace.findings(&view, Detail::Places);
    (0..findings.len()).filter(|&number| is_unfinished(&findings[number])).collect()
}

fn lacks_structure(code: Code) -> bool {
    matches!(
        code,
        Code::InvalidTag
            | Code::InvalidSyntax
            | Code::StrayText
            | Code::MissingSubfield
            | Code::EmptySubfield
            | Code::InvalidLength
    )
}

struct TypedLine<'a> {
    workspace: &'a Workspace,
    view: &'a View,
    /// From the start of the line to the cursor.
    typed: Span,
    /// Found once, since a long line has as many findings as subfields.
    value: Option<(Span, Value, &'a ValueDef)>,
    is_at_end: bool,
    /// Nothing of the record comes after the cursor.
    is_last: bool,
}

impl TypedLine<'_> {
    /// A delimiter has been typed, and not yet its code.
    fn awaits_code(&self, finding: &Finding) -> bool {
        self.view.record.written(self.typed).ends_with(['$', '‡', 'ǂ'])
            && match finding.code {
                Code::InvalidSubfieldCode | Code::InvalidSyntax | Code::DoubledDelimiter => {
                    finding.span.touches(Span::empty(self.typed.end))
                }
                code => code == Code::MissingSubfield && self.is_at_end,
            }
    }

    /// What is missing would be typed after the cursor.
    fn awaits_more(&self, finding: &Finding) -> bool {
        match finding.code {
            Code::MissingSubfield | Code::ReferenceControl => self.is_at_end,
            Code::MissingField | Code::MissingHeading | Code::StrayFragment => self.is_last,
            Code::StaleLink => self.is_at_end && self.starts_name_of_target(finding).is_some(),
            _ => false,
        }
    }

    fn starts_name_of_target(&self, finding: &Finding) -> Option<()> {
        let field = self.view.record.field_at(self.typed.end)?;
        let own = folded(&name_of(self.view.context(), field));
        let target = self.workspace.view(finding.related.as_ref()?.record);
        let mut headings = AccessPoint::headings(target.context());
        headings
            .any(|heading| folded(&Group::whole(heading).display()).starts_with(&own))
            .then_some(())
    }

    /// The value that ends at the cursor may still become right.
    fn is_begun(&self, finding: &Finding) -> bool {
        let Some((whole, value, definition)) = self.value else { return false };
        let text = self.view.record.text(value);
        let longest = definition.lengths.iter().max().copied();
        let is_short = longest.map(|longest| text.chars().take(longest).count() < longest);
        let starts_code = |codes: &CodeList| codes.current().any(|own| own.code.starts_with(text));
        let is_at_cursor = finding.span.touches(Span::empty(self.typed.end));
        finding.span.touches(whole)
            && finding.span.end > whole.start
            && match finding.code {
                Code::EmptySubfield => text.is_empty(),
                Code::InvalidLength => is_short.unwrap_or(definition.has(Marker::Isni)),
                Code::InvalidPosition | Code::PatternMismatch | Code::InvalidDate => {
                    is_short.unwrap_or(true) && is_at_cursor
                }
                Code::UndefinedCode | Code::DeprecatedCode => {
                    is_short == Some(true) && is_at_cursor
                        || definition.codes.as_deref().is_some_and(starts_code)
                }
                Code::InvalidTag | Code::InvalidSyntax => definition.has(Marker::EmbeddedField),
                Code::UnresolvedLink | Code::IdentifierMismatch | Code::NonSortingMark => true,
                _ => false,
            }
    }
}

/// The value that ends at the cursor, with the span of its whole subfield or control field.
fn value_at_end(view: &View, typed: Span) -> Option<(Span, Value, &ValueDef)> {
    let (record, end) = (&view.record, typed.end);
    let start = typed.start + record.written(typed).trim_end().len() as u32;
    let cursor = Cursor::new(view.context(), end).or_else(|| Cursor::new(view.context(), start))?;
    let found = match cursor.typed_subfield() {
        Some(subfield) => (subfield.span, subfield.value, cursor.element(subfield)?.value()),
        None => (cursor.field.span, cursor.field.value, &cursor.definition.value),
    };
    (found.1.span.end <= end).then_some(found)
}
