//! What to offer at the end of a test or a step.

use crate::index::searchable;
use crate::query::{Expectation, QueryKind, expected_at_end};
use crate::record::Tag;
use crate::rules::{Code, marked};
use crate::schema::{CodeList, Schema};
use crate::settings::Settings;

pub struct QuerySuggestion {
    pub label: String,
    pub detail: String,
    /// All that was typed, with this at its end.
    pub text: String,
}

/// A label, and what it means.
type Offers = Vec<(String, String)>;

/// Those whose label, or a word of whose meaning, starts as the last word does.
pub fn suggestions(
    typed: &str,
    kind: QueryKind,
    schema: &Schema,
    settings: &Settings,
) -> Vec<QuerySuggestion> {
    let (start, expected) = expected_at_end(typed, kind);
    let (before, word) = typed.split_at(start);
    let bare = |text: &str| searchable(text.trim_start_matches(['"', '\'']));
    let sought = bare(word);
    let fits = |(label, detail): &(String, String)| {
        let is_named =
            || sought.len() > 1 && bare(detail).split(' ').any(|it| it.starts_with(&sought));
        label != word && (bare(label).starts_with(&sought) || is_named())
    };
    let offers = expected.into_iter().flat_map(|expected| offers(expected, schema, settings));
    let suggestion = |(label, detail): (String, String)| {
        let needs_space =
            label.starts_with(char::is_alphabetic) && before.ends_with([')', '}', '"', '\'']);
        let text = format!("{before}{}{label}", if needs_space { " " } else { "" });
        QuerySuggestion { label, detail, text }
    };
    offers.filter(fits).map(suggestion).collect()
}

fn offers(expected: Expectation, schema: &Schema, settings: &Settings) -> Offers {
    let field = |tag: Option<Tag>| tag.and_then(|tag| schema.field(tag));
    let subfields = |tag, delimiter: &'static str| {
        let all = field(tag).into_iter().flat_map(|field| &field.subfields);
        all.map(move |known| (format!("{delimiter}{}", known.code), known.value.label.clone()))
    };
    let indicators = |tag, sign: &'static str| {
        let all = (1..).zip(field(tag).into_iter().flat_map(|field| &field.indicators));
        all.filter_map(move |(number, known)| {
            Some((format!("{sign}{number}"), known.as_ref()?.label.clone()))
        })
    };
    match expected {
        Expectation::Word(word) => vec![(word.into(), String::new())],
        Expectation::Place | Expectation::Tag => schema
            .fields()
            .map(|field| (field.tag.to_string(), field.value.label.clone()))
            .collect(),
        Expectation::OwnPart(tag) => subfields(tag, "$").chain(indicators(tag, "^")).collect(),
        Expectation::SubfieldCode(tag) => subfields(tag, "").collect(),
        Expectation::Indicator(tag) => indicators(tag, "").collect(),
        Expectation::Position(element) => {
            let positions =
                element.and_then(|it| it.definition(schema)).map(|it| &it.positions[..]);
            positions
                .unwrap_or_default()
                .iter()
                .map(|it| (it.number(), it.value.label.clone()))
                .collect()
        }
        Expectation::Text(element) => {
            let codes =
                element.and_then(|it| it.codes(schema)).into_iter().flat_map(CodeList::current);
            codes
                .map(|entry| (format!("\"{}\"", marked(&entry.code)), entry.label.clone()))
                .collect()
        }
        Expectation::Rule => {
            let own = settings.own_rules.iter().map(|rule| (rule.code, rule.message.clone()));
            let all = own.chain(Code::ALL.iter().map(|&code| (code, String::new())));
            all.map(|(code, detail)| (code.name().into(), detail)).collect()
        }
        Expectation::Number | Expectation::End => Vec::new(),
    }
}
