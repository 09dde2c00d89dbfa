//! Semantic tokens: colour by what the parser read, in any notation.

use std::ops::Range;

use crate::document::Document;
use crate::notation::{Places, escapes, parse};
use crate::record::{Field, LineColumn, Locator, Record, Span, Tag, Unit, Value, limits};
use crate::rules::Context;
use crate::schema::Marker;
use crate::settings::Settings;
use crate::workspace::{FileId, Workspace};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TokenKind {
    Tag,
    SubfieldCode,
    Coded,
    Identifier,
    Comment,
    Escape,
}

/// In order, none overlapping and none longer than its line.
pub fn tokens(
    workspace: &Workspace,
    file: FileId,
    lines: Range<u32>,
) -> Vec<(Range<LineColumn>, TokenKind)> {
    let views = workspace.views(file, lines.clone());
    let all = views.flat_map(|view| of_record(view.context(), view.locator()));
    all.filter(|(range, _)| lines.contains(&range.start.line)).collect()
}

/// Those of the whole records on `lines`. It needs no workspace, so it can be done on a copy of
/// the document while editing goes on.
pub fn tokens_of_records(
    document: &Document,
    settings: &Settings,
    unit: Unit,
    lines: Range<u32>,
) -> impl Iterator<Item = (Range<LineColumn>, TokenKind)> {
    let mut record = Record::default();
    let ranks = document.rank_at(lines.start)..=document.rank_at(lines.end.saturating_sub(1));
    // A record too long to be read whole is read in pieces.
    let pieces = ranks.flat_map(move |rank| {
        let Range { start, end } = document.lines_of(rank);
        let step = limits::RECORD_LINES;
        (start..end).step_by(step).map(move |first| first..end.min(first + step as u32))
    });
    pieces.flat_map(move |piece| {
        parse(&document.text(piece.clone()), &mut record);
        let origin = LineColumn { line: piece.start, column: 0 };
        of_record(settings.context(&record), Locator::new(record.source(), origin, unit))
    })
}

fn of_record(
    context: Context<'_>,
    mut locator: Locator<'_>,
) -> Vec<(Range<LineColumn>, TokenKind)> {
    let record = context.record;
    let mut spans: Vec<_> = record.remarks.iter().map(|&span| (span, TokenKind::Comment)).collect();
    record.fields().iter().for_each(|field| field_tokens(context, field, &mut spans));
    spans.retain(|(span, _)| !span.is_empty());
    spans.sort_by_key(|(span, _)| *span);
    spans.into_iter().map(|(span, kind)| (locator.range(span), kind)).collect()
}

fn field_tokens(context: Context<'_>, field: &Field, out: &mut Vec<(Span, TokenKind)>) {
    let record = context.record;
    let value_tokens = |value: Value, kind: Option<TokenKind>, out: &mut Vec<_>| match kind {
        Some(kind) => out.push((value.span, kind)),
        None => out.extend(escapes(record.written(value.span)).map(|bytes| {
            let start = value.span.start as usize;
            (Span::new(start + bytes.start, start + bytes.end), TokenKind::Escape)
        })),
    };
    let definition = context.schema.field(field.tag);
    out.push((field.tag_span, TokenKind::Tag));
    out.extend(
        field.indicators.into_iter().flatten().map(|indicator| (indicator.span, TokenKind::Coded)),
    );
    let is_coded = definition.is_some_and(|known| known.value.is_restricted);
    let kind = if field.tag == Tag::IDENTIFIER {
        Some(TokenKind::Identifier)
    } else {
        is_coded.then_some(TokenKind::Coded)
    };
    value_tokens(field.value, kind, out);
    let mut places = Places::new(field.tag);
    for subfield in record.subfields(field) {
        let known =
            definition.and_then(|field| field.subfield(subfield.code)).map(|known| &known.value);
        let is_coded = places.of(subfield.code).is_coded()
            || known.is_some_and(|known| known.is_coded() || known.has(Marker::EmbeddedField));
        let is_link = known.is_some_and(|known| known.has(Marker::Link));
        out.push((subfield.head(), TokenKind::SubfieldCode));
        value_tokens(
            subfield.value,
            if is_link {
                Some(TokenKind::Identifier)
            } else {
                is_coded.then_some(TokenKind::Coded)
            },
            out,
        );
        places.pass(subfield.code, record.text(subfield.value));
    }
}
