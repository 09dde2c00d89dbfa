//! `invisibleCharacter`: controls and characters of no width, which make equal texts differ.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;
use unicode_script::{Script, UnicodeScript};

use super::control_readings::ControlReadings;
use super::invisible_fixes::{fixes, without_indentation};
use super::invisible_kind::InvisibleKind;
use crate::language::say;
use crate::record::{Field, quoted};
use crate::rules::unusual::UnusualValue;
use crate::rules::{Certainty, Code, Fix, Report};

/// So many subfields are enough to tell the direction of a field.
const MOST_SUBFIELDS: usize = 100;

pub fn check(text: UnusualValue<'_>, report: &mut Report<'_>) {
    if text.text.chars().any(|character| InvisibleKind::of(character).is_some()) {
        report_runs(text, report);
    } else if text.is_padded_note() {
        let message = || say!("text-padded", place = text.place());
        report
            .add(Code::InvisibleCharacter, text.span(0..1), message)
            .fixes(|| without_indentation(text));
    }
}

#[cold]
fn report_runs(text: UnusualValue<'_>, report: &mut Report<'_>) {
    let needs = ScriptNeeds::of(text);
    let mut runs: Vec<Range<usize>> = Vec::new();
    for (at, character) in text.text.char_indices() {
        let bytes = at..at + character.len_utf8();
        if InvisibleKind::of(character).is_none_or(|kind| needs.covers(kind, text.text, &bytes)) {
            continue;
        }
        match runs.last_mut() {
            Some(run) if run.end == at => run.end = bytes.end,
            _ => runs.push(bytes),
        }
    }
    let Some(run) = runs.first().cloned() else { return };
    let first = text.text[run.clone()].chars().next().unwrap_or_default();
    let message = || {
        let character = InvisibleKind::of(first).map(InvisibleKind::name).unwrap_or_default();
        let (place, number) = (text.place(), format!("U+{:04X}", u32::from(first)));
        match runs.len() {
            _ if let Some((page, meant)) = ControlReadings::of(text.text, &run).all.first() => {
                let page = page.name().replace("windows", "Windows");
                say!("text-control-for-letter", place, number, page, meant = quoted(meant))
            }
            1 => say!("text-invisible", place, character, number),
            _ => say!("text-several-invisible", place, character, number),
        }
    };
    let earlier = report.findings.len();
    report.add(Code::InvisibleCharacter, text.span(run.clone()), message).fixes(|| {
        if let Some(fix) = without_indentation(text) {
            return vec![fix];
        }
        if runs.len() == 1 {
            return fixes(text, run);
        }
        let best: Vec<_> = runs.iter().map(|run| fixes(text, run.clone()).remove(0)).collect();
        vec![Fix {
            title: say!("fixes-clear-invisible"),
            certainty: best.iter().map(|fix| fix.certainty).fold(Certainty::Certain, Ord::min),
            edits: best.into_iter().flat_map(|fix| fix.edits).collect(),
        }]
    });
    if report.findings.len() > earlier && text.is_coded() {
        // The value looks right, and is wrong for the sake of this character.
        report.findings.retain(|other| {
            other.code == Code::InvisibleCharacter || !text.value.span.contains(other.span.start)
        });
    }
}

/// What the scripts and conventions of a field call for.
struct ScriptNeeds {
    direction_marks: bool,
    joiners: bool,
    /// Some systems write the non-sorting marks as U+0088 and U+0089, their bytes in ISO 6630.
    older_sorting_marks: bool,
    /// In scripts that put no space between words.
    word_breaks: bool,
}

impl ScriptNeeds {
    fn of(text: UnusualValue<'_>) -> Self {
        use Script::*;
        let record = text.context.record;
        let has = |field: &Field, is_wanted: &dyn Fn(char) -> bool| {
            let mut subfields = record.subfields(field).iter().take(MOST_SUBFIELDS);
            subfields.any(|each| record.text(each.value).contains(is_wanted))
        };
        let is_right_to_left = |c: char| {
            matches!(c, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}')
                && InvisibleKind::of(c).is_none()
        };
        let is_picture = |c: char| matches!(c, '\u{2600}'..='\u{27bf}' | '\u{1f000}'..='\u{1faff}');
        let scripts =
            || text.text.chars().filter(|&c| InvisibleKind::of(c).is_none()).map(|c| c.script());
        let is_unjoined = |script| {
            matches!(script, Latin | Greek | Cyrillic | Armenian | Georgian | Common | Inherited)
                || matches!(script, Han | Hiragana | Katakana | Hangul | Unknown)
        };
        let marks = text.text.chars().filter(|c| matches!(c, '\u{88}' | '\u{89}'));
        Self {
            // Bare dates and numbers are shown in the direction of their record.
            direction_marks: text.text.contains(is_right_to_left)
                || (text.is_words()
                    && (has(text.field, &is_right_to_left)
                        || (!text.text.contains(char::is_alphabetic)
                            && !text.field.tag.as_str().starts_with('0')
                            && text
                                .context
                                .heading_field()
                                .is_some_and(|h| has(h, &is_right_to_left))))),
            joiners: !scripts().all(is_unjoined) || text.text.contains(is_picture),
            older_sorting_marks: marks.collect::<String>().replace("\u{88}\u{89}", "").is_empty(),
            word_breaks: scripts()
                .any(|each| matches!(each, Thai | Lao | Khmer | Myanmar | Tibetan | Mongolian)),
        }
    }

    fn covers(&self, kind: InvisibleKind, text: &str, bytes: &Range<usize>) -> bool {
        match kind {
            InvisibleKind::Direction => self.direction_marks,
            InvisibleKind::Joiner => self.joiners,
            InvisibleKind::Space => self.word_breaks,
            InvisibleKind::Control => {
                self.older_sorting_marks && text[bytes.clone()].starts_with(['\u{88}', '\u{89}'])
            }
            // It tells a diaeresis from an umlaut, and keeps Hebrew points in order.
            InvisibleKind::GraphemeJoiner => {
                let is_hebrew_point =
                    |c: char| is_combining_mark(c) && c.script() == Script::Hebrew;
                text[bytes.end..].starts_with(is_combining_mark)
                    || text[..bytes.start].ends_with(is_hebrew_point)
            }
            InvisibleKind::Break | InvisibleKind::SoftHyphen | InvisibleKind::ByteOrderMark => {
                false
            }
        }
    }
}
