//! Fixes for a faulty value. Each candidate is kept only if it passes the checks.

use std::ops::Range;

use super::broken_value::{BrokenValue, LONGEST_VALUE};
use super::coded::{Violation, ViolationKind, is_valid};
use super::data_element::{MOST_CODES_LISTED, change_to};
use super::near_codes::near_codes;
use super::{Certainty, Fix, blanks, dates, koha, marked};
use crate::language::say;
use crate::notation::{Edit, FieldWriter};
use crate::schema::{Confidence, Marker};

fn add_delimiter(broken: &BrokenValue<'_>, at: usize, code: char) -> Fix {
    let (record, style) = (broken.context.record, broken.field.style);
    let mut head = FieldWriter(style).subfield_separator(broken.context.line_end());
    FieldWriter(style).push_code(&mut head, Some(code));
    let edit = Edit::replace(record.span_in(broken.value, at..at + 1), head);
    let may_stand = broken.element.field.subfield(code).is_some_and(|next| {
        // In `0044bC` the capital starts no word.
        let is_value = next.value.is_restricted
            || broken.text[at + 1..].chars().nth(1).is_some_and(|next| !next.is_uppercase());
        is_value && (next.repeatable || record.subfield(broken.field, code).is_none())
    });
    let is_safe = may_stand && broken.splits().is_some_and(|splits| splits.count() == 1);
    let certainty = if is_safe { Certainty::Certain } else { Certainty::Likely };
    Fix::new(certainty, say!("fixes-add-delimiter-before", code), edit)
}

pub fn fixes(broken: &BrokenValue<'_>, violation: &Violation<'_>) -> Vec<Fix> {
    if let Some((at, code)) = broken.lost_delimiter() {
        return vec![add_delimiter(broken, at, code)];
    }
    let text = &broken.text[violation.bytes.clone()];
    if text.len() > LONGEST_VALUE {
        return Vec::new();
    }
    let (mut candidates, most) = match violation.kind {
        ViolationKind::Length => right_lengths(broken, violation.confidence),
        ViolationKind::Date(_) if violation.element.position.is_none() => {
            dates::readings(violation.element.value(), text)
        }
        ViolationKind::Pattern if let Some(found) = with_lost_blanks(broken, violation) => found,
        ViolationKind::Date(_) | ViolationKind::Pattern => {
            return without_punctuation(broken).into_iter().collect();
        }
        ViolationKind::Code => return other_codes(broken, violation, text),
        _ => return Vec::new(),
    };
    candidates.retain(|candidate| is_valid(broken.element, candidate));
    candidates.dedup();
    let certainty = Certainty::among(candidates.len()).min(most);
    candidates
        .iter()
        .map(|candidate| {
            let title = say!("fixes-change", new = marked(candidate));
            Fix::new(certainty, title, broken.replace(violation.bytes.clone(), candidate))
        })
        .collect()
}

pub fn with_real_blanks(broken: &BrokenValue<'_>, bytes: Range<usize>) -> Fix {
    let new = broken.text[bytes.clone()].replace('#', " ");
    Fix::new(Certainty::Certain, say!("fixes-real-blanks"), broken.replace(bytes, &new))
}

/// The value as a date in the right form, in another layout, or with its blanks made to fit.
fn right_lengths(broken: &BrokenValue<'_>, confidence: Confidence) -> (Vec<String>, Certainty) {
    let (text, value) = (broken.text, broken.element.value());
    let (mut candidates, certainty) = dates::readings(value, text);
    let is_date = !candidates.is_empty();
    if (is_date && certainty > Certainty::Possible)
        || !broken.place().is_coded()
        || !text.is_ascii()
    {
        return (candidates, certainty);
    }
    if let Some(shortened) = koha::from_bibliographic(broken) {
        return (vec![shortened], Certainty::Likely);
    }
    let mut fitted = blanks::refitted(text, &value.lengths, |new| is_valid(broken.element, new));
    let moves_nothing = fitted.iter().all(|new| new.trim_end() == text.trim_end());
    let certainty = match value.has(Marker::EraDate) {
        true => {
            // Blanks before a digit, or a lost zero, would make it another digit of the date.
            fitted.retain(|new| new.trim_end() == text.trim_end() || keeps_date(text, new));
            if is_date || !dates::has_whole_parts(text) {
                Certainty::Possible
            } else {
                Certainty::Likely
            }
        }
        // Where we know less, the layout may be an agency's own.
        false if confidence != Confidence::Confirmed && !moves_nothing => Certainty::Likely,
        false => Certainty::Certain,
    };
    fitted.retain(|new| !candidates.contains(new));
    candidates.splice(..0, fitted);
    (candidates, certainty)
}

/// Whether the first digit stands where it stood.
fn keeps_date(old: &str, new: &str) -> bool {
    let first_digit = |text: &str| text.find(|c: char| c.is_ascii_digit());
    first_digit(old) == first_digit(new)
}

/// A coded date that only a pattern describes, with the blanks that were collapsed in it.
fn with_lost_blanks(
    broken: &BrokenValue<'_>,
    violation: &Violation<'_>,
) -> Option<(Vec<String>, Certainty)> {
    let text = broken.text;
    let is_collapsed = broken.place().is_coded()
        && violation.bytes == (0..text.len())
        && text.is_ascii()
        && text.contains(|c: char| c.is_ascii_digit())
        && !text.contains("  ");
    let mut found =
        is_collapsed.then(|| blanks::widened(text, |new| is_valid(broken.element, new)))?;
    found.dedup_by(|later, earlier| later.trim_end() == earlier.trim_end());
    let certainty =
        if dates::has_whole_parts(text) { Certainty::Certain } else { Certainty::Possible };
    (!found.is_empty()).then_some((found, certainty))
}

/// A coded date such as `#1994-####`, with blanks for the marks that follow its digits.
fn without_punctuation(broken: &BrokenValue<'_>) -> Option<Fix> {
    let is_mark = |c: char| matches!(c, '-' | '–' | '/' | '.' | '?' | 'x' | 'X' | 'u');
    let kept = broken.text.trim_end_matches(|c| c == ' ' || is_mark(c));
    let marks = kept.len()..broken.text.trim_end().len();
    let written = broken.text.get(marks.clone()).filter(|written| !written.is_empty())?;
    let blanks = " ".repeat(written.chars().count());
    let is_date = broken.place().is_coded() && kept.ends_with(|c: char| c.is_ascii_digit());
    if !is_date
        || !is_valid(broken.element, &format!("{kept}{blanks}{}", &broken.text[marks.end..]))
    {
        return None;
    }
    // A question mark says something that blanks do not, and `#330-` is no year in the 3300s.
    let is_in_doubt = written.contains('?') || dates::may_be_short_year(kept, written);
    let certainty = if is_in_doubt { Certainty::Possible } else { Certainty::Likely };
    let title = say!("fixes-change", new = marked(&blanks));
    Some(Fix::new(certainty, title, broken.replace(marks, &blanks)))
}

fn other_codes(broken: &BrokenValue<'_>, violation: &Violation<'_>, text: &str) -> Vec<Fix> {
    let Some(codes) = &violation.element.value().codes else { return Vec::new() };
    let (choices, certainty) = match near_codes(codes, text) {
        (_, Certainty::Possible) if codes.entries().len() <= MOST_CODES_LISTED => {
            let all: Vec<_> = codes.current().collect();
            let certainty = Certainty::among(all.len()).min(Certainty::Likely);
            (all, certainty)
        }
        near => near,
    };
    choices
        .iter()
        .map(|entry| {
            Fix::new(
                certainty,
                change_to(entry),
                broken.replace(violation.bytes.clone(), &entry.code),
            )
        })
        .collect()
}
