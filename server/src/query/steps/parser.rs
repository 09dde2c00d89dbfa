//! Steps, from what was typed.

use std::ops::Range;

use regex::Regex;

use super::step::{FieldTemplate, LetterCase, ReplacementPiece, Step, StepAction, ValueChange};
use crate::language::say;
use crate::notation;
use crate::query::literal::{self, starts_place};
use crate::query::mistake::Mistake;
use crate::query::parser::{OwnField, TestParser};
use crate::query::scanner::Expectation;
use crate::query::syntax::{OccurrenceFilter, PlacePart, QueryPlace, Template};
use crate::query::unicode::composed;
use crate::record::{Record, Tag};

/// A noncharacter, which stands for a place while the notation reads a new field.
const STAND_IN: &str = "\u{fdd0}";
const CASES: [(&str, LetterCase); 4] = [
    ("uppercase", LetterCase::Upper),
    ("lowercase", LetterCase::Lower),
    ("titlecase", LetterCase::Title),
    ("sentencecase", LetterCase::Sentence),
];

/// What is easily written for `if`.
const CONDITION_WORDS: [&str; 4] = ["where", "--where", "when", "unless"];

type ReadAction = fn(&mut TestParser<'_>) -> Result<StepAction, Mistake>;

const VERBS: [(&str, ReadAction); 10] = [
    ("delete", delete),
    ("add", add),
    ("set", set),
    ("replace", replace),
    ("prepend", |parser| extend(parser, ValueChange::Prepend)),
    ("append", |parser| extend(parser, ValueChange::Append)),
    ("change", change),
    ("split", |parser| Ok(StepAction::Split(target(parser, Shapes::Subfields)?))),
    ("join", |parser| Ok(StepAction::Join(target(parser, Shapes::Fields)?))),
    ("sort", |_| Ok(StepAction::Sort)),
];

/// The places that a step can work on.
#[derive(Clone, Copy)]
enum Shapes {
    Fields,
    Subfields,
    FieldsOrSubfields,
}

/// Reads all that is left as one step.
pub fn step(parser: &mut TestParser<'_>) -> Result<Step, Mistake> {
    parser.scanner.skip_space();
    let text = parser.scanner.rest().trim_end().into();
    let earlier_codes = parser.needs.codes.len();
    let read = parser.scanner.one_of(&VERBS).ok_or_else(|| parser.scanner.unexpected())?;
    let action = read(parser)?;
    parser.own = None;
    let condition = parser.scanner.word("if").then(|| parser.test()).transpose()?;
    let codes = parser.needs.codes[earlier_codes..].to_vec();
    parser.scanner.end().map(|()| Step { text, action, codes, condition })
}

/// In the texts that follow, a place with no tag is in the same field.
fn any_target(parser: &mut TestParser<'_>) -> Result<QueryPlace, Mistake> {
    let place = parser.place()?;
    parser.own = place.tags.map(|tags| OwnField { tags, codes: None });
    Ok(place)
}

fn target(parser: &mut TestParser<'_>, shapes: Shapes) -> Result<QueryPlace, Mistake> {
    let (start, place) = (parser.scanner.skip_space(), any_target(parser)?);
    let cause = match (&place.part, shapes) {
        _ if place.is_label() => say!("query-label-is-fixed"),
        _ if place.positions.is_some() => say!("query-only-set"),
        (PlacePart::Indicator(_), _) => say!("query-only-set"),
        (PlacePart::Field, Shapes::Subfields) => say!("query-needs-subfield"),
        (PlacePart::Subfields(..), Shapes::Fields) => say!("query-needs-field"),
        _ => return Ok(place),
    };
    Err(parser.scanner.since(start, cause))
}

fn delete(parser: &mut TestParser<'_>) -> Result<StepAction, Mistake> {
    let action =
        if parser.scanner.word("empty") { StepAction::DeleteEmpty } else { StepAction::Delete };
    target(parser, Shapes::FieldsOrSubfields).map(action)
}

fn set(parser: &mut TestParser<'_>) -> Result<StepAction, Mistake> {
    let (start, place) = (parser.scanner.skip_space(), any_target(parser)?);
    let is_control = place.tags.is_some_and(|tags| {
        tags.0.starts_with(b"00") || tags.tag().is_some_and(|tag| tag.number().is_none())
    });
    let width = match (&place.part, &place.positions) {
        (PlacePart::Indicator(_), _) => Some(1),
        (_, Some(positions)) if positions.end < usize::MAX => Some(positions.len()),
        _ if place.is_label() => {
            return Err(parser.scanner.since(start, say!("query-label-is-fixed")));
        }
        (PlacePart::Field, _) if !is_control => {
            return Err(parser.scanner.since(start, say!("query-needs-subfield")));
        }
        _ => None,
    };
    let target = start..parser.scanner.at;
    let (start, text) = (parser.scanner.skip_space(), parser.template(place.element())?);
    let length = text.start.free.chars().count();
    match width.filter(|&width| text.rest.is_empty() && width != length) {
        Some(count) => Err(parser.scanner.since(start, say!("query-wrong-width", count, length))),
        None if place.is_label() && !fits_label(&place, &text) => {
            Err(Mistake { range: target, message: say!("query-label-is-computed") })
        }
        None => Ok(StepAction::Rewrite(place, ValueChange::Set(text))),
    }
}

/// ISO 2709 is written with its own lengths, and always with the same structure.
fn fits_label(place: &QueryPlace, text: &Template) -> bool {
    let positions = place.positions.clone().unwrap_or_default();
    let mut typed = text.start.free.chars().filter(|_| text.rest.is_empty());
    (positions.start..positions.end.min(24)).all(|position| {
        matches!(
            (position, typed.next()),
            (5..=9 | 17..=19 | 23, _)
                | (10 | 11, Some('2'))
                | (20, Some('4'))
                | (21, Some('5'))
                | (22, Some('0'))
        )
    })
}

fn extend(
    parser: &mut TestParser<'_>,
    change: fn(Template) -> ValueChange,
) -> Result<StepAction, Mistake> {
    let place = target(parser, Shapes::FieldsOrSubfields)?;
    Ok(StepAction::Rewrite(place, change(parser.template(None)?)))
}

fn replace(parser: &mut TestParser<'_>) -> Result<StepAction, Mistake> {
    let place = target(parser, Shapes::FieldsOrSubfields)?;
    if parser.scanner.word("matches") {
        let pattern = parser.pattern()?;
        let pieces = replacement(parser, &pattern.free)?;
        return Ok(StepAction::Rewrite(place, ValueChange::ReplaceMatches(pattern, pieces)));
    }
    let (start, old) = (parser.scanner.at, parser.scanner.quoted(place.element())?);
    if old.is_empty() {
        return Err(parser.scanner.since(start, say!("query-nothing-to-replace")));
    }
    let old = literal::text(&parser.scanner.typed[old]).map(|text| composed(text).into());
    let new = parser.template(place.element())?;
    Ok(StepAction::Rewrite(place, ValueChange::Replace(old, new)))
}

/// `$1` or `\1` stands for the first of the pattern's groups; the whole match is number 0.
fn replacement(
    parser: &mut TestParser<'_>,
    pattern: &Regex,
) -> Result<Vec<ReplacementPiece>, Mistake> {
    let Range { mut start, end } = parser.scanner.quoted(None)?;
    let (bytes, mut at, mut pieces) = (&parser.scanner.typed.as_bytes()[..end], start, Vec::new());
    while at < end {
        let (length, digit) = match bytes[at..] {
            [b'$', b'{', digit @ b'0'..=b'9', b'}', ..] => (4, Some(digit)),
            [b'$' | b'\\', digit @ b'0'..=b'9', ..] => (2, Some(digit)),
            [b'\\', ..] => (2, None),
            [b'$', ..] if names_group(&parser.scanner.typed[at + 1..end], pattern) => {
                return Err(Mistake { range: at..end, message: say!("query-named-group") });
            }
            // The `$3` of `{500$3}` is a subfield.
            [b'{', ..] => (bytes[at..].iter().position(|&it| it == b'}').unwrap_or(0) + 1, None),
            _ => (1, None),
        };
        if let Some(number) = digit.map(|digit| usize::from(digit - b'0')) {
            if number >= pattern.captures_len() {
                return Err(Mistake {
                    range: at..at + length,
                    message: say!("query-no-group", number),
                });
            }
            pieces.push(ReplacementPiece::Text(parser.template_in(start..at)?));
            pieces.push(ReplacementPiece::Group(number));
            start = at + length;
        }
        at += length;
    }
    pieces.push(ReplacementPiece::Text(parser.template_in(start..end)?));
    Ok(pieces)
}

/// Whether the text after a `$` reads as the name of a group, as other programs take it.
fn names_group(after: &str, pattern: &Regex) -> bool {
    let is_escape = || notation::escapes(after).next().is_some_and(|it| it.start == 0);
    match after.strip_prefix('{') {
        Some(inside) => !starts_place(inside.as_bytes()) && !is_escape(),
        None => pattern.capture_names().flatten().any(|name| after.starts_with(name)),
    }
}

fn change(parser: &mut TestParser<'_>) -> Result<StepAction, Mistake> {
    let place = target(parser, Shapes::FieldsOrSubfields)?;
    parser.scanner.require("to")?;
    if let Some(case) = parser.scanner.one_of(&CASES) {
        return Ok(StepAction::Rewrite(place, ValueChange::Case(case)));
    }
    let (start, old) = (parser.scanner.at, place.tags.and_then(|tags| tags.tag()));
    if matches!(place.part, PlacePart::Field) {
        let new = parser.tags().and_then(|tags| tags.tag());
        let Some(new) = new.filter(|&tag| tag != Tag::LABEL) else {
            parser.scanner.at = start;
            return Err(parser.scanner.lacks(Expectation::Tag));
        };
        return match old.is_some_and(|old| old.is_control() != new.is_control()) {
            true => Err(parser.scanner.since(start, say!("query-other-kind-of-field"))),
            false => Ok(StepAction::Retag(place, new)),
        };
    }
    parser.scanner.require("$")?;
    let start = parser.scanner.at;
    match parser.scanner.take_while(|each| each.is_ascii_alphanumeric()).parse() {
        Ok(code) => Ok(StepAction::Recode(place, code)),
        Err(_) => {
            parser.scanner.at = start;
            Err(parser.scanner.lacks(Expectation::SubfieldCode(old)))
        }
    }
}

fn add(parser: &mut TestParser<'_>) -> Result<StepAction, Mistake> {
    let start = parser.scanner.skip_space();
    if parser.scanner.rest().starts_with(['"', '\'']) {
        let inside = parser.scanner.quoted(None)?;
        return field(parser, inside, true).map(StepAction::AddField);
    }
    let is_field = parser.tags().is_some()
        && parser.scanner.rest().chars().next().is_none_or(char::is_whitespace);
    parser.scanner.at = start;
    if is_field {
        let end = end_of_field(parser)?;
        if let Some(range) = doubtful_word(parser, start..end) {
            let word = &parser.scanner.typed[range.clone()];
            return Err(Mistake { range, message: say!("query-doubtful-word", word) });
        }
        parser.scanner.at = end;
        let written = parser.scanner.typed[start..end].trim_end();
        return field(parser, start..start + written.len(), false).map(StepAction::AddField);
    }
    let named = parser.needs.named.clone();
    let mut place = target(parser, Shapes::Subfields)?;
    let about = place.element();
    let code = match std::mem::replace(&mut place.part, PlacePart::Field) {
        PlacePart::Subfields(codes, OccurrenceFilter { before, test: None, .. })
            if before == OccurrenceFilter::ALL.before =>
        {
            codes.parse().ok().filter(char::is_ascii_alphanumeric)
        }
        _ => None,
    };
    let code = code.ok_or_else(|| parser.scanner.since(start, say!("query-add-one-code")))?;
    // That no record has it yet is no sign of a slip.
    about.filter(|it| !named.contains(*it)).inspect(|&new| parser.needs.named.remove(new));
    Ok(StepAction::AddSubfield(place, code, parser.template(about)?))
}

/// A field with no quotes runs to the word `if`. Were an `if` with no test after it taken for
/// data, a mistyped test would be written into every record.
fn end_of_field(parser: &mut TestParser<'_>) -> Result<usize, Mistake> {
    let (typed, start) = (parser.scanner.typed, parser.scanner.at);
    let is_word = |&at: &usize| {
        typed[..at].ends_with(char::is_whitespace)
            && typed.get(at..at + 2).is_some_and(|word| word.eq_ignore_ascii_case("if"))
            && !typed[at + 2..].starts_with(char::is_alphanumeric)
    };
    let starts = typed[start..].char_indices().map(|(at, _)| start + at);
    let Some(at) = starts.into_iter().find(is_word) else { return Ok(typed.len()) };
    parser.scanner.at = at + "if".len();
    match parser.test().and_then(|_| parser.scanner.end()) {
        Ok(()) => Ok(at),
        Err(Mistake { range, message }) => {
            Err(Mistake { range, message: say!("query-if-in-field", cause = message) })
        }
    }
}

/// In a field with no quotes, what may have been meant to start a test or a comment.
fn doubtful_word(parser: &mut TestParser<'_>, within: Range<usize>) -> Option<Range<usize>> {
    let (typed, mut start) = (parser.scanner.typed, within.start);
    for piece in typed[within].split_inclusive(char::is_whitespace) {
        let (word, range) = (piece.trim_end(), start..start + piece.trim_end().len());
        start += piece.len();
        let is_condition = CONDITION_WORDS.iter().any(|it| word.eq_ignore_ascii_case(it));
        if word.starts_with("//") || (is_condition && starts_test(parser, start)) {
            return Some(range);
        }
    }
    None
}

fn starts_test(parser: &mut TestParser<'_>, at: usize) -> bool {
    let mut rest = &parser.scanner.typed[at..];
    loop {
        rest = rest.trim_start_matches(|it: char| it.is_whitespace() || "(\"'".contains(it));
        match rest.split_at_checked(4) {
            Some((word, after)) if word.eq_ignore_ascii_case("not ") => rest = after,
            _ => break,
        }
    }
    parser.scanner.at = parser.scanner.typed.len() - rest.len();
    rest.starts_with("count(") || rest.starts_with("finding(") || parser.tags().is_some()
}

fn field(
    parser: &mut TestParser<'_>,
    within: Range<usize>,
    is_quoted: bool,
) -> Result<FieldTemplate, Mistake> {
    let (texts, places) = parser.places_in(within.clone())?;
    let (mut written, mut record) = (texts.join(STAND_IN), Record::default());
    if is_quoted {
        written = literal::without_backslashes(&written, &['"', '\'']);
    }
    notation::parse(&written, &mut record);
    let mistake = |message| Mistake { range: within.clone(), message };
    let content = match record.fields() {
        [field] if field.tag == Tag::LABEL => return Err(mistake(say!("query-label-is-fixed"))),
        [field] if record.flaws.is_empty() && !record.is_malformed(field) => {
            record.field_content(field)
        }
        _ => return Err(mistake(say!("query-malformed-field"))),
    };
    let is_control = content.subfields.is_empty();
    let values = if is_control { vec![(None, content.value)] } else { content.subfields };
    let stand_ins: usize = values.iter().map(|(_, value)| value.matches(STAND_IN).count()).sum();
    if stand_ins != places.len() || (is_control && content.value.is_empty()) {
        return Err(mistake(say!("query-malformed-field")));
    }
    let has_quotes = |value: &str| {
        let inside = |quote: char| value.trim().strip_prefix(quote)?.strip_suffix(quote);
        ['"', '\''].into_iter().any(|quote| inside(quote).is_some_and(|it| !it.contains(quote)))
    };
    if !is_quoted && values.iter().any(|(_, value)| has_quotes(value)) {
        return Err(mistake(say!("query-quotes-in-field")));
    }
    let mut places = places.into_iter();
    let parts = values.into_iter().map(|(code, value)| {
        let mut texts = value.split(STAND_IN).map(literal::settled);
        let start = texts.next().unwrap_or_else(|| literal::settled(""));
        let rest = texts.zip(places.by_ref()).map(|(text, place)| (place, text)).collect();
        (code, Template { start, rest })
    });
    Ok(FieldTemplate { tag: content.tag, indicators: content.indicators, parts: parts.collect() })
}
