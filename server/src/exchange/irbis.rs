//! The text that IRBIS exports: a field a line, as `#200: ^AName^BForename`, and `*****` after
//! each record. It has no label and no indicators, and its codes mean the same in either case.

use std::borrow::Cow;
use std::ops::Range;

use memchr::memmem;

use super::cut::{Cutter, RecordEnd, RecordStart, padding};
use super::iso2709::DELIMITER;
use crate::language::say;
use crate::notation::{Place, is_ordinary_field};
use crate::record::{Field, FlawKind, Indicator, Record, Span, Subfield, Tag, Value, lines};

pub const RECORD_END: &str = "*****";

/// The digits of the tag that a line starts with.
fn tag_digits(line: &[u8]) -> Option<&[u8]> {
    let rest = line.strip_prefix(b"#")?;
    let (digits, after) = rest.split_at(rest.iter().position(|byte| !byte.is_ascii_digit())?);
    (!digits.is_empty() && after.starts_with(b":")).then_some(digits)
}

/// MarcEdit's text may start with a comment that looks like a field of IRBIS.
pub fn is_recognised(sample: &[u8]) -> bool {
    let content = &sample[padding(sample)..];
    let all = || lines(content).map(|line| content[line].trim_ascii());
    let is_end = |line: &&[u8]| line.starts_with(RECORD_END.as_bytes());
    let mut first_record = all().take_while(|line| !is_end(line));
    tag_digits(content).is_some()
        && all().any(|line| is_end(&line) || (tag_digits(line).is_some() && line.contains(&b'^')))
        && !first_record.any(|line| line.starts_with(b"=") || is_ordinary_field(line))
}

/// For judging the character set, where a code must not pass for a letter of the word after it.
pub fn with_delimiters(bytes: &[u8]) -> Cow<'_, [u8]> {
    bytes.iter().map(|&byte| if byte == b'^' { DELIMITER } else { byte }).collect()
}

#[derive(Default)]
pub struct IrbisCutter {
    lacks_last_end: bool,
}

impl Cutter for IrbisCutter {
    fn find_start(&mut self, rest: &[u8], at_end: bool) -> RecordStart {
        match padding(rest) + usize::from(rest[0] == b'*') {
            // It may be the start of a byte-order mark.
            0 if rest.len() < 3 && !at_end => RecordStart::NeedsMore,
            0 => RecordStart::Here,
            length => RecordStart::Skip(length),
        }
    }

    fn find_end(&mut self, rest: &[u8], at_end: bool) -> RecordEnd {
        let mut line_ends = memchr::memchr2_iter(b'\n', b'\r', rest);
        if let Some(at) = line_ends.find(|at| rest[at + 1..].starts_with(RECORD_END.as_bytes())) {
            return RecordEnd::Record(at + 1);
        }
        self.lacks_last_end = at_end;
        RecordEnd::not_found(rest, rest.len().saturating_sub(RECORD_END.len()), at_end)
    }

    fn notes(&self) -> Vec<String> {
        let unended = self.lacks_last_end.then(|| say!("irbis-unended"));
        [say!("irbis-how-read")].into_iter().chain(unended).collect()
    }
}

pub fn read(source: &str, record: &mut Record) {
    record.reset(source);
    for line in lines(source.as_bytes()) {
        let text = source[line.clone()].trim_ascii_start();
        let line = line.end - text.len()..line.end;
        let span = Span::new(line.start, line.start + text.trim_ascii_end().len());
        match tag_digits(text.as_bytes()) {
            Some(digits) => match tag(&text[1..=digits.len()]) {
                Some(tag) => read_field(source, tag, digits.len(), line, record),
                // No other format has room for it, but a comment keeps it.
                None => record.remarks.push(span),
            },
            None if text.is_empty() => {}
            None => record.push_flaw(FlawKind::Broken(say!("irbis-no-field")), span),
        }
    }
}

/// IRBIS numbers its fields, also beyond 999.
fn tag(digits: &str) -> Option<Tag> {
    let number = digits.parse::<u16>().ok().filter(|&number| number > 0)?;
    Tag::new(format!("{number:03}"))
}

fn read_field(source: &str, tag: Tag, digits: usize, line: Range<usize>, record: &mut Record) {
    let tag_span = Span::new(line.start + 1, line.start + 1 + digits);
    let data = &source[tag_span.end as usize + 1..line.end];
    let data = data.strip_prefix(' ').unwrap_or(data);
    let start = line.end - data.len();
    // Spaces at the end of a line are layout, unless they are the blanks of a code.
    let visible_end = start + data.trim_ascii_end().len();
    let has_subfields = data.starts_with('^') || !tag.is_control();
    let mut delimiters = memmem::find_iter(data.as_bytes(), "^")
        .filter_map(|at| has_subfields.then_some(start + at))
        .peekable();
    let mut field = Field::new(tag, tag_span, Span::new(line.start, visible_end));
    let first = delimiters.peek().copied();
    field.value = Value::verbatim(Span::new(start, first.unwrap_or(visible_end)));
    field.indicators =
        first.map(|_| [Indicator { value: ' ', span: Span::empty(start as u32) }; 2]);
    record.push_field(field);
    while let Some(at) = delimiters.next() {
        let next = delimiters.peek().copied();
        let code = source[at + 1..next.unwrap_or(visible_end)].chars().next();
        let code_span = Span::new(at + 1, at + 1 + code.map_or(0, char::len_utf8));
        let code = code.map(|code| code.to_ascii_lowercase());
        let is_coded = code.is_some() && Place::of_subfield(tag, code).is_coded();
        let end = next.unwrap_or(if is_coded { line.end } else { visible_end });
        let value = Value::verbatim(Span::new(code_span.end as usize, end));
        record.push_subfield(Subfield { code, span: Span::new(at, end), code_span, value });
    }
}
