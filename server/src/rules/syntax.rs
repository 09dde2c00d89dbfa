//! Findings about how a record is written, whatever its definitions.

use super::coded::is_valid;
use super::{Certainty, Code, Context, DataElement, Fix, Report, bare_lines, tags};
use crate::language::say;
use crate::notation::{Edit, FieldWriter};
use crate::record::{
    Field, Flaw, FlawKind, Indicator, NON_SORTING_BEGIN, Record, Span, Subfield, Tag, lines,
};
use crate::schema::{Confidence, FieldDef, Marker, SubfieldDef};

/// Reports what the reader could not read. False when too little was read to check the rest.
pub fn check_flaws(context: Context<'_>, report: &mut Report<'_>) -> bool {
    let record = context.record;
    let mut is_whole = true;
    for Flaw { kind, span } in &record.flaws {
        let field = record.field_at(span.start);
        report.tag = field.map(|field| field.tag).filter(|&tag| tag != Tag::UNREADABLE);
        let message = || kind.to_string();
        match kind {
            FlawKind::UnreadableTag => tags::report_invalid(context, *span, report),
            FlawKind::MissingSeparator => {
                let fix = || {
                    [Fix::new(
                        Certainty::Certain,
                        say!("fixes-add-space"),
                        Edit::insert(span.end, " "),
                    )]
                };
                report.add(Code::InvalidSyntax, *span, message).fixes(fix);
            }
            FlawKind::EscapedDelimiter => {
                let fix = || field.map(|field| unescape_delimiters(context, field, *span));
                report.add(Code::EscapedDelimiter, *span, message).fixes(fix);
            }
            FlawKind::DoubtfulDelimiter => {
                let fixes = || field.map(|field| readings_of_backslash(context, field, *span));
                report
                    .add(Code::EscapedDelimiter, *span, message)
                    .fixes(|| fixes().unwrap_or_default());
            }
            FlawKind::UnknownMnemonic => {
                let brace =
                    Edit::replace(Span { start: span.start, end: span.start + 1 }, "{lcub}");
                let fix = || [Fix::new(Certainty::Possible, say!("fixes-keep-as-text"), brace)];
                report
                    .add_at(Confidence::Reported, Code::InvalidEncoding, *span, message)
                    .fixes(fix);
            }
            FlawKind::StrayText { inside_record } => {
                let confidence =
                    if *inside_record { Confidence::Confirmed } else { Confidence::Reported };
                let comment = Edit::insert(span.start, "// ");
                let fix = || [Fix::new(Certainty::Possible, say!("fixes-make-comment"), comment)];
                report.add_at(confidence, Code::StrayText, *span, message).fixes(fix);
            }
            FlawKind::Encoding(_) => _ = report.add(Code::InvalidEncoding, *span, message),
            FlawKind::Broken(_) => _ = report.add(Code::InvalidRecord, *span, message),
            FlawKind::TooLarge(_) => _ = report.add(Code::LimitExceeded, *span, message),
        }
        is_whole &= !matches!(kind, FlawKind::Broken(_) | FlawKind::TooLarge(_));
    }
    is_whole
}

/// The backslashes of `\$` on one line, from the `first` on.
fn backslashes<'a>(record: &'a Record, field: &Field, first: Span) -> Vec<(Span, &'a Subfield)> {
    let line = Span { start: first.start, end: line_end(record, first.start) };
    let subfields = record.subfields(field);
    subfields[subfields.partition_point(|subfield| subfield.span.start < line.start)..]
        .iter()
        .take_while(|subfield| line.contains(subfield.span.start))
        .filter(|subfield| record.written(subfield.span).starts_with('\\'))
        .map(|subfield| {
            (Span { start: subfield.span.start, end: subfield.span.start + 1 }, subfield)
        })
        .collect()
}

fn line_end(record: &Record, from: u32) -> u32 {
    from + lines(&record.source().as_bytes()[from as usize..]).next().map_or(0, |l| l.end as u32)
}

/// Markdown escapes every `$` of a line, also one that is data, which an odd code gives away.
fn unescape_delimiters(context: Context<'_>, field: &Field, first: Span) -> Fix {
    let found = backslashes(context.record, field, first);
    let definition = context.schema.field(field.tag);
    let is_defined = |(_, subfield): &(Span, &Subfield)| {
        subfield.code == Some('9')
            || definition.is_some_and(|known| known.subfield(subfield.code).is_some())
    };
    let is_control = |subfield: &&Subfield| subfield.code.is_some_and(|code| code.is_ascii_digit());
    let mut after_text = found.iter().map(|(_, subfield)| *subfield).skip_while(is_control).skip(1);
    let is_sure = found.iter().all(is_defined)
        && !after_text.any(|later| may_be_text(context.record, definition, later));
    let certainty = if is_sure { Certainty::Certain } else { Certainty::Likely };
    let edits = found.iter().map(|(backslash, _)| Edit::delete(*backslash)).collect();
    Fix { title: say!("fixes-unescape"), edits, certainty }
}

/// Whether a subfield reads as the rest of a word, or as a price: `Compu$erve`, `US$20`.
fn may_be_text(record: &Record, field: Option<&FieldDef>, subfield: &Subfield) -> bool {
    let text = record.text(subfield.value);
    let known = field.and_then(|field| field.subfield(subfield.code));
    match subfield.code {
        _ if text.is_empty() => true,
        Some('0'..='9') => text.len() <= 2 && text.bytes().all(|byte| byte.is_ascii_digit()),
        _ => text.starts_with(char::is_lowercase) && !known.is_some_and(|k| k.value.is_coded()),
    }
}

/// In `$aKe\$ha` the backslash was more likely typed to keep the `$` from being a delimiter.
fn readings_of_backslash(context: Context<'_>, field: &Field, first: Span) -> Vec<Fix> {
    let delimiter =
        Fix { certainty: Certainty::Possible, ..unescape_delimiters(context, field, first) };
    let subfields = context.record.subfields(field);
    if subfields.first().is_some_and(|subfield| subfield.span.start == first.start) {
        return vec![delimiter];
    }
    let instead = |title: String, text: &str| {
        Fix::new(Certainty::Possible, title, Edit::replace(first, text))
    };
    vec![
        instead(say!("fixes-escape-as-dollar"), "{dollar}"),
        delimiter,
        instead(say!("fixes-keep-backslash"), "{bsol}$"),
    ]
}

/// Checks that a field has the parts that its kind must have, and says whether it has.
pub fn check_shape(
    context: Context<'_>,
    field: &Field,
    definition: Option<&FieldDef>,
    report: &mut Report<'_>,
) -> bool {
    let is_sound = match field.tag.is_control() {
        true => field.is_control(),
        false => field.indicators.is_some() && field.has_subfields() && field.value.is_empty(),
    };
    // An agency may give its own control fields subfields: ABES writes `008 $aTp5` or `008 ##$aTp5`.
    let is_free = |known: &FieldDef| {
        let is_open = known.value.lengths.is_empty() && !known.value.has(Marker::Identifier);
        let is_blank = |pair: [Indicator; 2]| {
            known.value.pattern.is_some()
                && field.value.is_empty()
                && pair.iter().all(|own| own.value == ' ')
        };
        !known.subfields.is_empty() || (is_open && field.indicators.is_none_or(is_blank))
    };
    let is_sound = is_sound || (field.tag.is_control() && definition.is_none_or(is_free));
    if !is_sound {
        report_shape(context, field, definition, report);
    }
    is_sound
}

#[cold]
fn report_shape(
    context: Context<'_>,
    field: &Field,
    definition: Option<&FieldDef>,
    report: &mut Report<'_>,
) {
    let tag = field.tag;
    let first = context.record.subfields(field).first();
    if tag.is_control() {
        let span = first.map_or(field.span, |first| first.head());
        report.add(Code::InvalidSyntax, span, || say!("syntax-plain-value", tag));
    } else if field.indicators.is_some() && !field.value.is_empty() {
        let message = || say!("syntax-text-before-subfield", tag);
        let fixes = || start_subfield(context, field, definition);
        report.add(Code::InvalidSyntax, field.value.span, message).fixes(fixes);
    } else if let Some(first) = first {
        let span = if field.value.is_empty() { field.tag_span } else { field.value.span };
        let message = || say!("syntax-no-indicators", tag);
        report.add(Code::InvalidSyntax, span, message).fixes(|| {
            let definition = definition?;
            let is_lone_blank = matches!(context.record.text(field.value), "" | "#");
            let is_only_choice = definition.indicators.iter().all(|indicator| {
                indicator.as_ref().is_some_and(|indicator| indicator.codes.entries().len() == 1)
            });
            let mut head = String::new();
            FieldWriter(field.style).push_head(&mut head, tag, Some(definition.first_indicators()));
            // A comment may stand between the tag and a subfield on a later line.
            let end = first.span.start.min(line_end(context.record, field.span.start));
            let edit = Edit::replace(Span { start: field.span.start, end }, head);
            // `300 $ a year` is a line of prose.
            let is_field = first.code == Some('9') || definition.subfield(first.code).is_some();
            let certainty =
                if is_only_choice && is_field { Certainty::Certain } else { Certainty::Possible };
            is_lone_blank.then(|| Fix::new(certainty, say!("fixes-add-indicators"), edit))
        });
    } else {
        let span = if field.value.is_empty() { field.tag_span } else { field.value.span };
        report
            .add(Code::InvalidSyntax, span, || say!("syntax-no-subfield", tag))
            .fixes(|| bare_lines::fixes(context, field, definition));
    }
}

/// `##aParis` has lost its `$`; `##Paris` has lost the code too. Free text cannot show which:
/// `eBay`, `aCGH` and `d'Alembert` start like the first.
fn start_subfield(context: Context<'_>, field: &Field, definition: Option<&FieldDef>) -> Vec<Fix> {
    let Some(definition) = definition else { return Vec::new() };
    let (record, at) = (context.record, field.value.span.start);
    let text = record.text(field.value);
    let usual = definition.first_subfields().first().map(|first| first.code);
    let has_usual = usual.is_some_and(|code| record.subfield(field, code).is_some());
    let mut fixes = Vec::new();
    if let Some(code) = usual {
        let mut head = String::new();
        FieldWriter(field.style).push_code(&mut head, Some(code));
        let title = say!("fixes-put-in-subfield", code);
        fixes.push(Fix::new(Certainty::Possible, title, Edit::insert(at, head)));
    }
    let Some(known) = definition.subfield(text.chars().next()) else { return fixes };
    let value = &text[known.code.len_utf8()..];
    let fits = |subfield: &SubfieldDef, text| {
        subfield.value.is_restricted && is_valid(DataElement::subfield(definition, subfield), text)
    };
    let starts_anew =
        |c: char| c == NON_SORTING_BEGIN || (c.is_alphanumeric() && !c.is_lowercase());
    let is_usual = usual == Some(known.code);
    let certainty = match fits(known, value) {
        true if is_usual && !has_usual && !fits(known, text) => Certainty::Certain,
        _ if !has_usual && !is_usual => Certainty::Possible,
        true => Certainty::Likely,
        false if known.code.is_ascii_lowercase() && value.starts_with(starts_anew) => {
            Certainty::Likely
        }
        false => Certainty::Possible,
    };
    let lost = Fix::new(
        certainty,
        say!("fixes-add-delimiter"),
        Edit::insert(at, field.style.delimiter.as_str()),
    );
    fixes.insert(if certainty == Certainty::Possible { fixes.len() } else { 0 }, lost);
    fixes
}
