//! Findings in free text: mixed scripts, unpaired non-sorting marks, lost characters.

use std::ops::Range;

use super::scripts::{MixedWord, mixed_words};
use super::unusual::UnusualValue;
use super::{Certainty, Code, Context, Fix, Report};
use crate::language::say;
use crate::notation::Edit;
use crate::record::{
    FlawKind, NON_SORTING_BEGIN, NON_SORTING_END, Record, Subfield, Tag, has_byte, quoted,
};
use crate::schema::{Confidence, Marker};

const MOST_MIXED_WORDS: usize = 500;

/// The first bytes of a non-sorting mark, a Greek or Cyrillic letter, or U+FFFD.
fn is_of_interest(byte: u8) -> bool {
    (byte == 0xc2) | (0xce..=0xd4).contains(&byte) | (byte == 0xe1) | (byte == 0xef)
}

pub fn check(context: Context<'_>, unusual: &[UnusualValue<'_>], report: &mut Report<'_>) {
    let record = context.record;
    let mut budget = MOST_MIXED_WORDS;
    let is_undecoded = record.flaws.iter().any(|flaw| matches!(flaw.kind, FlawKind::Encoding(_)));
    for &UnusualValue { field, subfield, text, .. } in unusual {
        let Some(subfield) = subfield.filter(|own| own.code != Some('9')) else { continue };
        if field.tag.is_local() || field.tag == Tag::UNREADABLE || !has_byte(text, is_of_interest) {
            continue;
        }
        let known = context.schema.field(field.tag).and_then(|field| field.subfield(subfield.code));
        if known.is_some_and(|known| known.value.is_restricted || known.value.has(Marker::Opaque)) {
            continue;
        }
        report.tag = Some(field.tag);
        let place = || {
            format!(
                "{} ${}",
                field.tag,
                subfield.code.filter(char::is_ascii_graphic).unwrap_or('?')
            )
        };
        check_marks(record, subfield, place, report);
        for word in mixed_words(text, &mut budget) {
            report_mixed(record, subfield, &word, place, report);
        }
        if let Some(at) = text.find(char::REPLACEMENT_CHARACTER).filter(|_| !is_undecoded) {
            let span =
                record.span_in(subfield.value, at..at + char::REPLACEMENT_CHARACTER.len_utf8());
            report.add_at(Confidence::Reported, Code::InvalidEncoding, span, || {
                say!("text-lost-character", place = place())
            });
        }
    }
}

fn check_marks(
    record: &Record,
    subfield: &Subfield,
    place: impl Fn() -> String,
    report: &mut Report<'_>,
) {
    let mut unpaired = |at: usize, is_opening: bool| {
        let span = record.span_in(subfield.value, at..at + NON_SORTING_BEGIN.len_utf8());
        let message = || match is_opening {
            true => say!("text-unclosed-mark", place = place()),
            false => say!("text-unopened-mark", place = place()),
        };
        let offer = |title, new| Fix::new(Certainty::Possible, title, Edit::replace(span, new));
        // In Windows-1252 the byte of the closing mark is a letter.
        let is_in_word = record.text(subfield.value)[at + NON_SORTING_END.len_utf8()..]
            .starts_with(|next: char| next.is_ascii_lowercase());
        let letter = || {
            (!is_opening && is_in_word)
                .then(|| offer(say!("fixes-windows-character", meant = "œ"), "œ"))
        };
        let remove = || [offer(say!("fixes-remove-mark"), "")];
        report.add(Code::NonSortingMark, span, message).fixes(letter).fixes(remove);
    };
    let mut open = None;
    for (at, mark) in
        record.text(subfield.value).match_indices([NON_SORTING_BEGIN, NON_SORTING_END])
    {
        let is_opening = mark.starts_with(NON_SORTING_BEGIN);
        match (std::mem::replace(&mut open, is_opening.then_some(at)), is_opening) {
            (Some(earlier), true) => unpaired(earlier, true),
            (None, false) => unpaired(at, false),
            _ => {}
        }
    }
    if let Some(at) = open {
        unpaired(at, true);
    }
}

fn report_mixed(
    record: &Record,
    subfield: &Subfield,
    mixed: &MixedWord,
    place: impl Fn() -> String,
    report: &mut Report<'_>,
) {
    let (Some((first, _)), Some((last, _))) = (mixed.twins.first(), mixed.twins.last()) else {
        return;
    };
    let text = record.text(subfield.value);
    let script = mixed.script.full_name();
    let message = || {
        let letter = text[first.clone()].chars().next().unwrap_or_default();
        let foreign = unicode_script::UnicodeScript::script(&letter).full_name();
        let word = quoted(&text[mixed.word.clone()]);
        say!("text-mixed-scripts", word, place = place(), foreign, letter, script)
    };
    report
        .add(Code::MixedScript, record.span_in(subfield.value, first.start..last.end), message)
        .fixes(|| {
            let fix = |title: String, letters: &[(Range<usize>, String)], certainty| {
                let edits = letters.iter().map(|(bytes, new)| {
                    Edit::replace(record.span_in(subfield.value, bytes.clone()), new)
                });
                Fix { title, edits: edits.collect(), certainty }
            };
            let word_with = |letters: &[(Range<usize>, String)]| {
                let (mut word, start) = (text[mixed.word.clone()].to_owned(), mixed.word.start);
                for (bytes, new) in letters.iter().rev() {
                    word.replace_range(bytes.start - start..bytes.end - start, new);
                }
                quoted(&word)
            };
            let title = say!("fixes-write-in-script", word = word_with(&mixed.twins), script);
            let misread = mixed.misread.first().map(|(_, letter)| {
                let title = say!("fixes-restore-letter", letter);
                fix(title, &mixed.misread, Certainty::Possible)
            });
            let rival = (!mixed.rivals.is_empty()).then(|| {
                let title = say!("fixes-change", new = word_with(&mixed.rivals));
                fix(title, &mixed.rivals, Certainty::Possible)
            });
            std::iter::once(fix(title, &mixed.twins, mixed.certainty)).chain(rival).chain(misread)
        });
}
