//! What a step makes of one value.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;

use super::step::{LetterCase, ReplacementPiece, ValueChange};
use super::wording::addresses;
use crate::language::say;
use crate::query::evaluation::{QueryScope, Subject};
use crate::query::spot::Spot;
use crate::query::syntax::Template;
use crate::query::unicode::{ComposedView, composed};
use crate::record::limits;

/// `None` if the value stays. An error says why the record has to be left as it is.
pub(super) fn changed(
    subject: &Subject<'_>,
    spot: Spot<'_>,
    change: &ValueChange,
    spares_addresses: bool,
) -> Result<Option<String>, String> {
    let mut room = [0; 4];
    let old = spot.text(&mut room);
    let fill = |template| the_filling(subject, spot, template);
    let spared = |text: &str| if spares_addresses { addresses(text) } else { Vec::new() };
    Ok(match change {
        ValueChange::Append(_) if spared(old).last().is_some_and(|it| it.end == old.len()) => None,
        ValueChange::Set(new) => fill(new)?.filter(|new| composed(new) != composed(old)),
        ValueChange::Prepend(new) => fill(new)?
            .filter(|new| !composed(old).starts_with(&*composed(new)))
            .map(|new| new + old),
        ValueChange::Append(new) => {
            let new = fill(new)?.filter(|new| !composed(old).ends_with(&*composed(new)));
            new.map(|new| old.to_owned() + &new)
        }
        ValueChange::Case(case) => Some(in_case_around(old, *case, &spared(old))),
        ValueChange::Replace(sought, new) => {
            let (view, sought) = (ComposedView::new(old), sought.get(|| spot.is_coded()));
            let found = view.text.match_indices(sought).map(|(at, _)| (at..at + sought.len(), ()));
            replaced(&view, &spared(&view.text), found, |out, ()| {
                Ok(fill(new)?.map(|new| out.push_str(&new)))
            })?
        }
        ValueChange::ReplaceMatches(pattern, pieces) => {
            let view = ComposedView::new(old);
            let found = pattern.get(|| spot.is_coded()).captures_iter(&view.text);
            let found = found.map(|it| (it.get_match().range(), it));
            replaced(&view, &spared(&view.text), found, |out, groups| {
                for piece in pieces {
                    match piece {
                        ReplacementPiece::Group(number) => view
                            .push_original(out, groups.get(*number).map_or(0..0, |it| it.range())),
                        ReplacementPiece::Text(text) => match fill(text)? {
                            Some(text) => out.push_str(&text),
                            None => return Ok(None),
                        },
                    }
                    within_limits(out)?;
                }
                Ok(Some(()))
            })?
        }
    })
}

/// `write` puts in what replaces a match, or gives `None` if it names a place that is missing.
fn replaced<T>(
    view: &ComposedView<'_>,
    spared: &[Range<usize>],
    matches: impl Iterator<Item = (Range<usize>, T)>,
    write: impl Fn(&mut String, T) -> Result<Option<()>, String>,
) -> Result<Option<String>, String> {
    let (mut out, mut copied) = (String::new(), None);
    for (range, found) in matches {
        let next = spared.get(spared.partition_point(|it| it.end <= range.start));
        if next.is_some_and(|it| it.start < range.end) {
            continue;
        }
        view.push_original(&mut out, copied.replace(range.end).unwrap_or(0)..range.start);
        let Some(()) = write(&mut out, found)? else { return Ok(None) };
        within_limits(&out)?;
    }
    Ok(copied.map(|copied| {
        view.push_original(&mut out, copied..view.text.len());
        out
    }))
}

fn within_limits(value: &str) -> Result<(), String> {
    if value.len() > limits::LINE_BYTES { Err(say!("query-too-long")) } else { Ok(()) }
}

/// `None` if the text names a place that is missing.
fn the_filling(
    subject: &Subject<'_>,
    spot: Spot<'_>,
    template: &Template,
) -> Result<Option<String>, String> {
    let scope = QueryScope { field: Some(spot.field), ..QueryScope::default() };
    let texts = subject.fillings(template, scope, spot.is_coded());
    let mut texts = texts.ok_or_else(|| say!("query-too-long"))?;
    texts.dedup();
    if texts.len() > 1 { Err(say!("query-several-values")) } else { Ok(texts.pop()) }
}

fn in_case_around(text: &str, case: LetterCase, spared: &[Range<usize>]) -> String {
    let (mut out, mut copied, mut case) = (String::new(), 0, case);
    for range in spared {
        out += &in_case(&text[copied..range.start], case);
        out += &text[range.clone()];
        copied = range.end;
        if case == LetterCase::Sentence {
            case = LetterCase::Lower;
        }
    }
    out + &in_case(&text[copied..], case)
}

fn in_case(text: &str, case: LetterCase) -> String {
    if case == LetterCase::Upper {
        return text.to_uppercase();
    }
    let (mut out, mut letters, mut starts_word) = (String::new(), 0, case != LetterCase::Lower);
    for character in text.to_lowercase().chars() {
        match starts_word {
            true => out.extend(character.to_uppercase()),
            false => out.push(character),
        }
        if character.is_alphanumeric() {
            (letters, starts_word) = (letters + 1, false);
        } else if !is_combining_mark(character) {
            // D'Alembert, but Mother's.
            let is_within_word = matches!(character, '\'' | '’') && letters > 1;
            starts_word |= case == LetterCase::Title && !is_within_word;
            letters = 0;
        }
    }
    out
}
