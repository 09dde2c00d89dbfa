//! Signs that pass for a delimiter, and marks that do not show among the tag, indicators and codes.

use crate::language::say;
use crate::notation::{Edit, FieldWriter, apply, parse};
use crate::record::same_text::{comparable, has_no_width};
use crate::record::{Record, Span, lines};
use crate::rules::unusual::UnusualValue;
use crate::rules::{Certainty, Code, Context, Fix, Report};

/// The dollar signs of East Asian keyboards.
const WIDE_DOLLARS: [char; 2] = ['＄', '﹩'];
const LOOK_ALIKES: [char; 4] = [WIDE_DOLLARS[0], WIDE_DOLLARS[1], '‡', 'ǂ'];
const DELIMITERS: [char; 3] = ['$', '‡', 'ǂ'];
/// More than a tag and its indicators take in any notation.
const LONGEST_HEAD: usize = 24;

/// `lookAlikeDelimiter`: in `$a山田＄b太郎` the second subfield has not started.
pub fn check_look_alikes(text: UnusualValue<'_>, report: &mut Report<'_>) {
    // Their first bytes.
    if memchr::memchr3(0xef, 0xe2, 0xc7, text.text.as_bytes()).is_none() || text.subfield.is_none()
    {
        return;
    }
    for (at, sign) in text.text.match_indices(LOOK_ALIKES) {
        let mut after = text.text[at + sign.len()..].chars();
        let code = after.next().and_then(|code| comparable(&code.to_string()).parse::<char>().ok());
        let definition = text.context.schema.field(text.field.tag);
        let Some(known) = definition.and_then(|field| field.subfield(code)) else { continue };
        let rest = after.as_str();
        // A price, or a letter of Khoekhoe.
        let is_text = match known.code.is_ascii_digit() {
            true => rest.chars().take_while(char::is_ascii_alphanumeric).count() < 5,
            false => sign == "ǂ" && rest.starts_with(char::is_lowercase),
        };
        if is_text || rest.trim().is_empty() {
            continue;
        }
        let (code, span) = (known.code, text.span(at..text.text.len() - rest.len()));
        let message = || say!("text-look-alike-delimiter", sign, place = text.place(), code);
        report.add(Code::LookAlikeDelimiter, span, message).fixes(|| {
            let writer = FieldWriter(text.field.style);
            let mut head = writer.subfield_separator(text.context.line_end());
            writer.push_code(&mut head, Some(code));
            [Fix::new(
                Certainty::Likely,
                say!("fixes-start-subfield", code),
                Edit::replace(span, head),
            )]
        });
    }
}

/// Where such a character keeps a line from being read as a field, says that in place of what
/// the other rules have made of the line.
pub fn explain_syntax(context: Context<'_>, report: &mut Report<'_>) {
    let is_syntax = |code| {
        matches!(code, Code::InvalidSyntax | Code::InvalidTag | Code::InvalidSubfieldCode)
            || matches!(code, Code::StrayText | Code::InvalidIndicator)
    };
    let faults = report.findings.iter().filter(|finding| is_syntax(finding.code));
    let mut faults: Vec<_> = faults.map(|finding| (finding.span.start, finding.tag)).collect();
    let source = context.record.source();
    if faults.is_empty() || source.is_ascii() {
        return;
    }
    faults.sort_unstable();
    for line in lines(source.as_bytes()) {
        let span = Span::new(line.start, line.end);
        let fault = faults.get(faults.partition_point(|&(start, _)| start < span.start));
        let Some(&(_, tag)) = fault.filter(|(start, _)| *start < span.end) else { continue };
        let mut edits = clearing(&source[line]);
        if edits.is_empty() || !is_field(&apply(context.record.written(span), edits.clone())) {
            continue;
        }
        for edit in &mut edits {
            edit.span =
                Span { start: span.start + edit.span.start, end: span.start + edit.span.end };
        }
        report.findings.retain(|finding| {
            let is_effect = is_syntax(finding.code) || finding.code == Code::MissingSubfield;
            !(is_effect && span.contains(finding.span.start))
        });
        report.tag = tag;
        report_cause(context.record, edits, report);
    }
}

fn report_cause(record: &Record, edits: Vec<Edit>, report: &mut Report<'_>) {
    let (span, is_unseen) = (edits[0].span, edits.iter().all(|edit| edit.text.is_empty()));
    let first = record.written(span).chars().next().unwrap_or_default();
    let number = format!("U+{:04X}", u32::from(first));
    let message = || match has_no_width(first) {
        true => say!("syntax-unseen-in-head", number),
        false => say!("syntax-wide-in-head", sign = first, number),
    };
    report.add(Code::InvalidSyntax, span, message).fixes(|| match is_unseen {
        true => {
            [Fix { title: say!("fixes-remove-invisible"), edits, certainty: Certainty::Certain }]
        }
        false => [Fix { title: say!("fixes-narrow-signs"), edits, certainty: Certainty::Likely }],
    });
}

/// Edits that make plain all that stands before the line's first value, and between a delimiter
/// and its code.
fn clearing(line: &str) -> Vec<Edit> {
    let is_delimiter = |c: char| DELIMITERS.contains(&c) || WIDE_DOLLARS.contains(&c);
    let first_delimiter = line.char_indices().take(LONGEST_HEAD).find(|&(_, c)| is_delimiter(c));
    let is_wide = first_delimiter.is_some_and(|(_, sign)| WIDE_DOLLARS.contains(&sign));
    // Without subfields, only the tag is no data.
    let tag_end = || line.find([' ', '\t']).unwrap_or(0);
    let head_end = first_delimiter.map_or_else(tag_end, |(at, sign)| at + sign.len_utf8());
    let mut follows_delimiter = false;
    let edit = |(at, character): (usize, char)| {
        let span = Span::new(at, at + character.len_utf8());
        if has_no_width(character) {
            return (at < head_end || follows_delimiter).then(|| Edit::delete(span));
        }
        let is_code = std::mem::replace(&mut follows_delimiter, is_delimiter(character));
        let is_structure = is_wide && (at < head_end || (is_code && at == head_end));
        let plain = match WIDE_DOLLARS.contains(&character) {
            true => "$".into(),
            false => comparable(&character.to_string()).into_owned(),
        };
        (is_structure && !character.is_ascii() && plain.is_ascii())
            .then(|| Edit::replace(span, plain))
    };
    line.char_indices().filter_map(edit).collect()
}

fn is_field(line: &str) -> bool {
    let mut record = Record::default();
    parse(line, &mut record);
    let is_sound = |field| {
        let has_codes =
            record.subfields(field).iter().all(|own| own.code.is_some_and(|c| c.is_ascii()));
        has_codes && !record.is_malformed(field)
    };
    record.flaws.is_empty() && matches!(record.fields(), [field] if is_sound(field))
}
