//! What a character that does not show may stand for.

use std::ops::Range;

use super::control_readings::{ControlReadings, may_be_letter};
use super::invisible_kind::InvisibleKind;
use crate::language::say;
use crate::notation::{Edit, FieldWriter, Place};
use crate::record::{NON_SORTING_BEGIN, NON_SORTING_END, quoted};
use crate::rules::broken_value::LONGEST_VALUE;
use crate::rules::coded::is_valid;
use crate::rules::unusual::UnusualValue;
use crate::rules::{Certainty, Fix, blanks};

/// The most characters that an article and its space take.
const LONGEST_ARTICLE: usize = 12;

/// For one run of such characters. The best first; never empty.
pub fn fixes(text: UnusualValue<'_>, run: Range<usize>) -> Vec<Fix> {
    let (before, hidden, after) =
        (&text.text[..run.start], &text.text[run.clone()], &text.text[run.end..]);
    let span = text.span(run.clone());
    let has = |kind| hidden.chars().any(|character| InvisibleKind::of(character) == Some(kind));
    let change = |certainty, title: String, new: &str| {
        Fix::new(certainty, title, Edit::replace(span, text.written(new)))
    };
    let remove = |certainty| change(certainty, say!("fixes-remove-invisible"), "");
    let space = |certainty| change(certainty, say!("fixes-change-to-space"), " ");
    if hidden.contains(may_be_letter) {
        let readings = ControlReadings::of(text.text, &run);
        let certainty = if readings.is_clear { Certainty::Likely } else { Certainty::Possible };
        let letters = readings
            .all
            .iter()
            .map(|(_, meant)| change(certainty, say!("fixes-change", new = quoted(meant)), meant));
        return letters.chain([remove(Certainty::Possible)]).collect();
    }
    if let Some(at) = opening_number_sign(before).filter(|_| hidden == "\t") {
        let mut marks = change(
            Certainty::Likely,
            say!("fixes-non-sorting-marks"),
            &NON_SORTING_END.to_string(),
        );
        let opening = text.written(&NON_SORTING_BEGIN.to_string());
        marks.edits.insert(0, Edit::replace(text.span(at..at + 1), opening));
        return vec![marks, space(Certainty::Possible)];
    }
    let is_inside = !before.trim().is_empty() && !after.trim().is_empty();
    if is_inside && has(InvisibleKind::Break) {
        // The next line may be indented.
        let start = before.trim_end_matches(' ').len();
        let whole = text.span(start..text.text.len() - after.trim_start_matches(' ').len());
        let edit = Edit::replace(whole, text.written(" "));
        let joined = Fix::new(Certainty::Likely, say!("fixes-change-to-space"), edit);
        return vec![joined, remove(Certainty::Possible)];
    }
    let is_inside_word = before.ends_with(|c| c != ' ') && after.starts_with(|c| c != ' ');
    if is_inside_word && has(InvisibleKind::Space) {
        return vec![remove(Certainty::Likely), space(Certainty::Possible)];
    }
    if has(InvisibleKind::SoftHyphen) {
        let hyphen = change(Certainty::Possible, say!("fixes-change-to-hyphen"), "-");
        return vec![remove(Certainty::Likely), hyphen];
    }
    // Elsewhere it may stand for a lost letter, lay out a note, or be part of an identifier.
    let is_at_edge = match (before.chars().next_back(), after.chars().next()) {
        (None, Some(next)) | (Some(next), None) => !next.is_whitespace() && next != '\\',
        _ => false,
    };
    let code = text.subfield.and_then(|own| own.code);
    let is_direction =
        hidden.chars().all(|c| InvisibleKind::of(c) == Some(InvisibleKind::Direction));
    let is_sure = is_at_edge
        && code.is_some_and(|code| code.is_ascii_lowercase() || is_direction)
        && !has(InvisibleKind::Control);
    vec![remove(if is_sure { Certainty::Certain } else { Certainty::Likely })]
}

/// Some exports have `#` and a tab for the two non-sorting marks. Gives where that `#` stands in
/// the text before a tab.
fn opening_number_sign(before: &str) -> Option<usize> {
    let at = before.rfind('#')?;
    let article = &before[at + 1..];
    let is_mark = !before[..at].ends_with(char::is_alphanumeric)
        && article.starts_with(char::is_alphabetic)
        && !article.contains('\t')
        && article.chars().filter(|c| c.is_alphanumeric()).count() <= LONGEST_ARTICLE;
    is_mark.then_some(at)
}

/// For a value that XML laid out on a line of its own, or that a browser showed between spaces.
pub fn without_indentation(text: UnusualValue<'_>) -> Option<Fix> {
    let is_layout = |c: char| matches!(c, ' ' | '\t' | '\r' | '\n' | '\u{feff}');
    let kept = text.text.trim_matches(is_layout);
    let start = text.text.len() - text.text.trim_start_matches(is_layout).len();
    let edges = [0..start, start + kept.len()..text.text.len()];
    let has_break = edges.iter().any(|edge| text.text[edge.clone()].contains(['\r', '\n']));
    if kept.is_empty() || kept.ends_with('\\') || !(has_break || text.is_padded_note()) {
        return None;
    }
    let title = say!("fixes-remove-indentation");
    if !text.notation_place().is_coded() {
        let edges = edges.into_iter().filter(|edge| !edge.is_empty());
        let edits = edges.map(|edge| Edit::delete(text.span(edge))).collect();
        // A 001 is what other systems know the record by.
        let certainty =
            if text.subfield.is_some() { Certainty::Certain } else { Certainty::Likely };
        return Some(Fix { title, edits, certainty });
    }
    // The blanks at the ends of a coded value are data, and went with the indentation.
    let element = text.element().filter(|_| kept.len() <= LONGEST_VALUE)?;
    let mut valid = blanks::padded(kept, |new| is_valid(element, new));
    if let Place::Coded(length) = text.notation_place() {
        valid.sort_by_key(|value| value.len() != length);
    }
    let certainty = if valid.len() == 1 { Certainty::Certain } else { Certainty::Likely };
    let new = FieldWriter(text.field.style).value(valid.first()?, text.notation_place());
    Some(Fix::new(certainty, title, Edit::replace(text.value.span, new)))
}
