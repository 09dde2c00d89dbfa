//! Subfield codes, after a delimiter.

use super::subfield_word::{SubfieldWord, is_in_word};
use super::suggestion::{Suggestion, SuggestionKind};
use super::words::MatchQuality;
use crate::ide::cursor::Cursor;
use crate::ide::hover::subfield_help;
use crate::notation::{Edit, apply, parse};
use crate::record::{Delimiter, Record, Span};
use crate::rules::{Context, DataElement};
use crate::schema::SubfieldDef;

/// Stands in for the code being typed; no field minds it.
const PLACEHOLDER: &str = "9";
const LONGEST_WORD: usize = 40;

pub fn complete(context: Context<'_>, offset: u32) -> Vec<Suggestion> {
    let before = &context.record.source()[..offset as usize];
    let start = before.trim_end_matches(is_in_word).len();
    let (typed, span) = (&before[start..], Span::new(start, before.len()));
    if !before[..start].ends_with(['$', '‡', 'ǂ', '_']) || typed.len() >= LONGEST_WORD {
        return Vec::new();
    }
    // A `$` typed before another reads as `$$`; with a code in place, the parser sees what is meant.
    let mut record = Record::default();
    parse(&apply(context.record.source(), vec![Edit::replace(span, PLACEHOLDER)]), &mut record);
    items(Context { record: &record, ..context }, span, typed).unwrap_or_default()
}

fn items(context: Context<'_>, span: Span, typed: &str) -> Option<Vec<Suggestion>> {
    let cursor = Cursor::new(context, span.start)?;
    let own = cursor.subfield().filter(|subfield| subfield.code_span.start == span.start)?;
    let part = cursor.part(Some(own));
    let field = part.definition.unwrap_or(part.outer);
    let opener = part.opener.and_then(|opener| {
        Some(DataElement::subfield(part.outer, part.outer.subfield(opener.code)?))
    });
    let first = part.element(typed.chars().next()).map(|(_, known)| &known.value);
    let word = SubfieldWord::new(typed, first)?;
    let mut ranked = Vec::new();
    for element in
        field.subfields.iter().map(|known| DataElement::subfield(field, known)).chain(opener)
    {
        let known = element.subfield?;
        let is_used = part
            .subfields
            .iter()
            .any(|subfield| subfield.code == Some(known.code) && subfield.span != own.span);
        let found =
            typed.is_empty().then_some(MatchQuality::Code).or_else(|| word.finds(&known.value));
        if let Some(found) = found.filter(|_| (known.repeatable || !is_used) && !known.deprecated) {
            ranked.push(((found, !known.required || is_used), element, known));
        }
    }
    ranked.sort_by_key(|(rank, ..)| *rank);
    let style = cursor.field.style;
    let is_first = context.record.subfields(cursor.field).len() == 1;
    let is_spaced = style.space_after
        || (is_first
            && style.space_before
            && matches!(style.blank, b'.' | b' ')
            && style.delimiter == Delimiter::Dollar);
    let has_space =
        context.record.source()[span.start as usize + PLACEHOLDER.len()..].starts_with(' ');
    let item = |(_, element, known): (_, DataElement<'_>, &SubfieldDef)| {
        let text = format!("{}{}", known.code, if is_spaced && !has_space { " " } else { "" });
        let item = Suggestion::new(
            SuggestionKind::SubfieldCode,
            format!("${}", known.code),
            &known.value.label,
            span,
            text,
        );
        Suggestion { documentation: Some(subfield_help(element)), ..item }
    };
    Some(ranked.into_iter().map(item).collect())
}
