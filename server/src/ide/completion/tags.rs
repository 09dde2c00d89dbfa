//! Tags, by number or by name, at the start of a line.

use unicode_normalization::char::is_combining_mark;

use super::records;
use super::suggestion::{Suggestion, SuggestionKind};
use super::words::{MatchQuality, TypedWords};
use crate::ide::HelpText;
use crate::index::AccessPoint;
use crate::notation::is_layout;
use crate::record::{Dialect, Span, Style, lines};
use crate::rules::Context;
use crate::schema::FieldDef;

const LONGEST_NAME: usize = 80;

/// `None` if the cursor is not where a tag is typed. `usual` is the style of the first field of a record.
pub fn complete(context: Context<'_>, offset: u32, usual: Style) -> Option<Vec<Suggestion>> {
    let (above, rest) = context.record.source().split_at(offset as usize);
    let line_start = above.rfind(['\r', '\n']).map_or(0, |end| end + 1);
    let written = above[line_start..].trim_start_matches(|c| is_layout(c) || c == '\u{feff}');
    let typed = written.strip_prefix('=').unwrap_or(written);
    let is_number = typed.len() <= 3 && typed.bytes().all(|byte| byte.is_ascii_digit());
    let is_label = typed.starts_with("LDR ") || typed.starts_with("LEADER ");
    let is_name = typed.len() < LONGEST_NAME
        && typed.chars().all(|c| {
            c.is_alphabetic() || is_combining_mark(c) || matches!(c, ' ' | '-' | '\'' | '’')
        })
        && !is_label;
    if !is_number && !is_name {
        return None;
    }
    let rest = rest.split(['\r', '\n']).next().unwrap_or_default();
    let is_new_line = rest.trim().is_empty();
    let own = context.record.field_at(offset);
    if !is_new_line && !own.is_some_and(|own| own.tag_span.touches(Span::empty(offset))) {
        return Some(Vec::new());
    }
    let others = || {
        context.record.fields().iter().filter(|field| own.is_none_or(|own| own.span != field.span))
    };
    let starts_record = others().next().is_none() || follows_empty_line(&above[..line_start]);
    let mut style = match others().rfind(|field| field.has_subfields()).or(others().next()) {
        _ if written.starts_with('=') => Style::MRK,
        model => model.map_or(usual, |field| field.style),
    };
    if starts_record && matches!(style.dialect, Dialect::Aleph(_)) {
        style = Style::CLEAN;
    }
    let span = match own.filter(|_| !is_new_line) {
        Some(own) => own.tag_span,
        None => Span::new(above.len() - written.len(), above.len()),
    };
    let words = TypedWords::new(typed);
    let mut ranked = Vec::new();
    for field in context.schema.fields() {
        let is_used =
            !starts_record && !field.repeatable && others().any(|other| other.tag == field.tag);
        let rank = if is_number {
            words.in_code(field.tag.as_str())
        } else {
            let own = format!("{} {}", field.value.label, field.entity_label);
            let english = format!("{} {}", field.value.english_label(), field.entity);
            words.in_code_or_names(field.tag.as_str(), [&own, &english]).map(|(quality, _)| quality)
        };
        ranked.extend(rank.filter(|_| !is_used && !field.deprecated).map(|rank| (rank, field)));
    }
    ranked.sort_by_key(|(rank, _)| *rank);
    let item = |(_, field): (MatchQuality, &FieldDef)| {
        let mut item = Suggestion::new(
            SuggestionKind::Tag,
            field.tag.as_str(),
            &field.value.label,
            span,
            field.tag.to_string(),
        );
        if is_new_line {
            let heading = AccessPoint::headings(context).next().filter(|_| !starts_record);
            item.pieces =
                records::field_line(context, field, heading.map(|own| own.definition), style, "");
        }
        let mut help = HelpText::default();
        help.text(&field.value.description);
        if let Some(example) = field.examples.first() {
            help.records(example);
        }
        Suggestion { documentation: Some(help), ..item }
    };
    let mut items: Vec<_> = ranked.into_iter().map(item).collect();
    if starts_record && is_new_line && (typed.is_empty() || !is_number) {
        items.extend(records::complete(context, style, span, typed));
    }
    Some(items)
}

fn follows_empty_line(above: &str) -> bool {
    let last = lines(above.as_bytes()).last();
    last.is_none_or(|line| above[line].trim().is_empty())
}
