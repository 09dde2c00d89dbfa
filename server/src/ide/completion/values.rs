//! Coded values: whole, or position by position.

use std::ops::Range;

use super::coded_input::{CodedInput, is_code, is_open};
use super::suggestion::{Suggestion, SuggestionKind};
use super::whole_values;
use super::words::TypedWords;
use crate::ide::HelpText;
use crate::ide::cursor::Cursor;
use crate::language::say;
use crate::notation::FieldWriter;
use crate::record::{FILL, Span};
use crate::rules::marked;
use crate::schema::{CodeEntry, Marker, ValueDef};

/// In a value of the right length, fewer letters are more likely codes than the start of a name.
const SHORTEST_NAME: usize = 3;

pub fn complete(cursor: Cursor<'_>, has_asked: bool) -> Vec<Suggestion> {
    let Some(input) = CodedInput::new(cursor, has_asked) else { return Vec::new() };
    let whole = input.element.value();
    if !whole.positions.is_empty() {
        let mut offered = whole_values::complete(&input);
        // The date alone would only stand in the way of the whole value.
        let is_whole_offered = !offered.is_empty();
        offered.extend(
            by_position(&input)
                .into_iter()
                .filter(|item| !is_whole_offered || item.label != (cursor.context.today)()),
        );
        return offered;
    }
    let all = 0..input.characters.len();
    let is_complete = is_code(whole, &input.text(all.clone()));
    match input.is_at_end() || !has_asked {
        true if is_complete => Vec::new(),
        false if is_complete => items(&input, whole, all, ""),
        _ => items(&input, whole, all, &input.text(0..input.index)),
    }
}

fn by_position(input: &CodedInput<'_>) -> Vec<Suggestion> {
    let (whole, length) = (input.element.value(), input.characters.len());
    let fits = whole.lengths.contains(&length) || (whole.lengths.is_empty() && length > 0);
    let is_valid = fits && input.is_sound_so_far();
    let at_cursor = whole.positions.iter().find(|position| position.range.contains(&input.index));
    let for_change = || match at_cursor.filter(|_| input.has_asked && fits && !input.is_at_end()) {
        Some(position) => items(input, &position.value, position.range.clone(), ""),
        None => Vec::new(),
    };
    if is_valid {
        return for_change();
    }
    let mut lists = input.readings().into_iter().filter_map(|(position, typed_from, replaced)| {
        let typed = input.text(typed_from..input.index);
        let is_begun = match typed.chars().count() {
            // Many agencies stop after the first position, so the next is not offered unasked.
            0 => input.is_at_end() && (input.has_asked || input.index == 0),
            count if count == position.range.len() && is_code(&position.value, &typed) => false,
            count => !(fits && input.is_at_end()) || count >= SHORTEST_NAME,
        };
        let is_inserted = typed_from > position.range.start || replaced.end > input.index;
        (is_begun || (is_inserted && !typed.is_empty()))
            .then(|| items(input, &position.value, replaced, &typed))
    });
    lists.find(|items| !items.is_empty()).unwrap_or_else(for_change)
}

/// The codes of `definition` that match `typed`, each in place of the characters `replaced`.
fn items(
    input: &CodedInput<'_>,
    definition: &ValueDef,
    replaced: Range<usize>,
    typed: &str,
) -> Vec<Suggestion> {
    let span = input.span(replaced);
    if definition.has(Marker::CalendarDate) {
        let today = Some((input.cursor.context.today)())
            .filter(|today| today.starts_with(typed) && today != typed);
        return today
            .map(|today| {
                Suggestion::new(
                    SuggestionKind::Value,
                    &today,
                    &say!("completion-today"),
                    span,
                    today.clone(),
                )
            })
            .into_iter()
            .collect();
    }
    let Some(codes) = &definition.codes else { return Vec::new() };
    let words = TypedWords::new(typed);
    // `UK` is meant as a code, and so is whatever holds a blank or a fill character.
    let is_short =
        typed.len() <= SHORTEST_NAME && typed.chars().nth(1).is_some_and(char::is_uppercase);
    let is_word = typed.starts_with(char::is_alphabetic) && !typed.contains(['#', FILL]);
    let is_name = is_word && !is_short && (input.has_asked || !is_open(definition));
    let matching = |entry: &CodeEntry| match is_name {
        true => words.in_code_or_names(&entry.code, [&entry.label, entry.english_label()]),
        false => words.in_code(&entry.code).map(|quality| (quality, 0)),
    };
    let mut ranked: Vec<_> =
        codes.current().filter_map(|entry| Some((matching(entry)?, entry))).collect();
    // Of two codes with one name, the one with a remark is the less usual: `fra` beside `fre`.
    let is_second_form = |entry: &CodeEntry| {
        entry.description.is_some()
            && codes.current().any(|other| {
                other.english_label() == entry.english_label() && other.description.is_none()
            })
    };
    ranked.sort_by_cached_key(|(rank, entry)| (*rank, is_second_form(entry)));
    // Hundreds of codes are reserved for local use, all under one name.
    ranked.dedup_by(|(_, later), (_, earlier)| {
        typed.is_empty() && later.english_label() == earlier.english_label() && later.code.len() > 1
    });
    let style = input.cursor.field.style;
    let item = |(_, entry): (_, &CodeEntry)| {
        code_item(
            entry,
            &definition.label,
            span,
            FieldWriter(style).value(&entry.code, input.place),
        )
    };
    ranked.into_iter().map(item).collect()
}

pub fn code_item(entry: &CodeEntry, about: &str, span: Span, text: String) -> Suggestion {
    let mut help = HelpText::default();
    help.text(about).text(entry.description.as_deref().unwrap_or_default());
    // A language needs no more than its name, and there are hundreds.
    let documentation = (entry.code.len() == 1 || entry.description.is_some()).then_some(help);
    Suggestion {
        documentation,
        ..Suggestion::new(SuggestionKind::Value, marked(&entry.code), &entry.label, span, text)
    }
}
