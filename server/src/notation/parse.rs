//! One block of text to one record.
//!
//! What a clean line calls is marked `#[inline]`, without which `check` on text takes some 6% more.

use std::ops::Range;

use super::edit::{Edit, apply};
use super::head::{self, Head, WrittenCharacter};
use super::layout::{indent, is_layout};
use super::line::{FieldStart, Line, classify, first_delimiter, label_range, ordinary_tag};
use super::places::{Place, Places};
use super::subfields::ValueReader;
use super::{as_is, marcedit};
use crate::language::say;
use crate::record::{
    Delimiter, Dialect, Field, FlawKind, Indicator, Record, Span, Style, Tag, limits, lines,
};

/// Reads one block, as [`super::blocks`] cuts them, into `record`.
pub fn parse(source: &str, record: &mut Record) {
    if source.len() > limits::RECORD_BYTES {
        return refuse(
            source,
            record,
            say!("flaw-block-too-long", mebibytes = limits::RECORD_BYTES >> 20),
        );
    }
    record.reset(source);
    let bytes = source.as_bytes();
    let values = ValueReader::new(source, record);
    let mut parser = BlockParser {
        values,
        places: Places::new(Tag::UNREADABLE),
        has_real_blanks: false,
        has_hash_comments: None,
        has_other_notation: None,
    };
    let mut count = 0;
    for line in lines(bytes).filter(|line| !line.is_empty()) {
        count += 1;
        if count > limits::RECORD_LINES {
            return refuse(
                source,
                record,
                say!("flaw-too-many-lines", count = limits::RECORD_LINES),
            );
        }
        parser.line(line);
    }
}

/// Keeps only the start of the first line, to have something to point at.
fn refuse(source: &str, record: &mut Record, cause: String) {
    let first_line = lines(source.as_bytes()).next().unwrap_or_default();
    let shown = &source[..source.floor_char_boundary(first_line.end.min(80))];
    record.reset(shown);
    record.push_flaw(FlawKind::TooLarge(cause), Span::new(0, shown.len()));
}

struct BlockParser<'a> {
    values: ValueReader<'a>,
    /// Of the last field, which the next line may continue.
    places: Places,
    /// What a `.mrk` label has said of the lines below it.
    has_real_blanks: bool,
    /// Worked out at the first line that starts with `#`.
    has_hash_comments: Option<bool>,
    /// Worked out at the first line such as `=FMT  AU`.
    has_other_notation: Option<bool>,
}

impl BlockParser<'_> {
    fn line(&mut self, line: Range<usize>) {
        let source = self.values.source;
        if line.len() > limits::LINE_BYTES {
            let cause = say!("flaw-line-too-long", mebibytes = limits::LINE_BYTES >> 20);
            let shown = Span::new(line.start, source.floor_char_boundary(line.start + 3));
            return self.values.record.push_flaw(FlawKind::TooLarge(cause), shown);
        }
        if let Some(tag) = ordinary_tag(&source.as_bytes()[line.clone()]) {
            if !self.clean_data_field(tag, &line) {
                self.field(FieldStart { tag, tag_range: 0..3, dialect: Dialect::Plain }, line);
            }
            return;
        }
        let text = &source[line.clone()];
        let start = line.start + indent(text);
        let content = Span::new(start, start + source[start..line.end].trim_end().len());
        let above = self.values.record.fields().last();
        let kind = classify(text);
        if source[start..line.end].starts_with('#')
            && !matches!(kind, Line::BareLabel(_))
            && *self.has_hash_comments.get_or_insert_with(|| marcedit::has_hash_comments(source))
        {
            return self.values.record.remarks.push(content);
        }
        match kind {
            Line::Empty => {}
            Line::Comment | Line::Example => self.values.record.remarks.push(content),
            Line::Title if above.is_none() => self.values.record.remarks.push(content),
            Line::Field(start) => self.field(start, line),
            Line::BareLabel(at) => {
                let span = Span::new(line.start + at, line.end);
                let field = Field::new(Tag::LABEL, Span::empty(span.start), span);
                self.control_field(field, span.range());
            }
            Line::Continuation(delimiter) if above.is_some_and(|f| continues(f, delimiter)) => {
                let mut style = above.map_or(Style::CLEAN, |field| field.style);
                style.delimiter = delimiter;
                self.values.subfields(start..line.end, style, &mut self.places);
            }
            Line::Continuation(_) | Line::Title | Line::Hashed | Line::Stray => {
                let kind = FlawKind::StrayText { inside_record: above.is_some() };
                self.values.record.push_flaw(kind, content);
            }
        }
    }

    /// The fast path for `215 ##$a…`, which gives what [`Self::field`] would.
    /// It saves 27% of the instructions of `check` on text.
    fn clean_data_field(&mut self, tag: Tag, line: &Range<usize>) -> bool {
        let indicator = |at: usize, byte: u8| Indicator {
            value: if byte == b'#' { ' ' } else { char::from(byte) },
            span: Span::new(line.start + at, line.start + at + 1),
        };
        let [
            a @ (b'#' | b'0'..=b'9' | b'|'),
            b @ (b'#' | b'0'..=b'9' | b'|'),
            b'$',
            b'0'..=0xff,
            ..,
        ] = self.values.source.as_bytes()[line.start + 4..line.end]
        else {
            return false;
        };
        let tag_span = Span::new(line.start, line.start + 3);
        let mut field = Field::new(tag, tag_span, Span::new(line.start, line.start + 6));
        field.indicators = Some([indicator(4, a), indicator(5, b)]);
        field.span.end = line.end as u32;
        self.places = Places::new(tag);
        self.values.record.push_field(field);
        let rest = self.values.plain_subfields(tag, line.start + 6..line.end)..line.end;
        if !rest.is_empty() {
            self.values.subfields(rest, Style::CLEAN, &mut self.places);
        }
        true
    }

    fn field(&mut self, start: FieldStart, line: Range<usize>) {
        let source = self.values.source;
        let tag_span =
            Span::new(line.start + start.tag_range.start, line.start + start.tag_range.end);
        let span = Span::new(line.start + indent(&source[line.clone()]), line.end);
        let mut field = Field::new(start.tag, tag_span, span);
        if start.tag == Tag::UNREADABLE {
            self.values.record.push_flaw(FlawKind::UnreadableTag, tag_span);
        }
        let (mut after_tag, mut has_colon) = (tag_span.end as usize, false);
        let separators = match start.dialect {
            Dialect::Aleph(number) => return self.aleph_field(field, number),
            Dialect::Plain if source[after_tag..line.end].starts_with(':') => {
                after_tag += 1;
                has_colon = true;
                // In `200: 1$a` the space is an indicator.
                let head = first_delimiter(&source[after_tag..line.end]);
                usize::from(head.is_none_or(|(length, _)| length != 2))
            }
            Dialect::Plain => 1,
            Dialect::Mrk => {
                if field.tag == Tag::LABEL {
                    self.has_real_blanks = marcedit::has_real_blanks(&source[after_tag..line.end]);
                }
                field.style = Style { has_real_blanks: self.has_real_blanks, ..Style::MRK };
                2
            }
        };
        let layout =
            source[after_tag..line.end].chars().take(separators).take_while(|&c| is_layout(c));
        let body = after_tag + layout.map(char::len_utf8).sum::<usize>()..line.end;
        if field.tag == Tag::LABEL {
            return self.control_field(field, label_range(source, body));
        }
        let is_plain_value = |head: &Head| match field.tag.is_control() {
            true => head.end == line.end || !source[head.rest.clone()].chars().all(is_layout),
            false => {
                head.end == line.end
                    && start.dialect == Dialect::Mrk
                    && field.tag.number().is_none()
            }
        };
        if field.tag.is_control() && first_delimiter(&source[body.clone()]).is_none() {
            return self.control_field(field, body);
        }
        let as_is = as_is::read(source, body.clone(), field.style);
        let head = as_is
            .filter(|_| !field.tag.is_control())
            .unwrap_or_else(|| head::read(source, body.clone(), field.style));
        if is_plain_value(&head) {
            // A local field is let through without the mark, so there it is text.
            field.style.is_as_is = head.style.is_as_is && !field.tag.is_local();
            field.style.is_among_clean = start.dialect == Dialect::Mrk
                && *self
                    .has_other_notation
                    .get_or_insert_with(|| marcedit::has_other_notation(source));
            let mark = if field.style.is_as_is { as_is::MARK.len() } else { 0 };
            return self.control_field(field, body.start + mark..body.end);
        }
        if body.start == after_tag && !has_colon && head.indicators.is_some() {
            self.values.record.push_flaw(FlawKind::MissingSeparator, tag_span);
        }
        (field.indicators, field.style) = (head.indicators, head.style);
        field.value = self.values.value(head.rest, Place::Text, field.style, false, false);
        self.push_data_field(field, head.end..line.end);
    }

    fn aleph_field(&mut self, mut field: Field, number: u32) {
        let source = self.values.source;
        field.style = Style::aleph(number);
        let (after_tag, end) = (field.tag_span.end as usize, field.span.end as usize);
        let data = (after_tag + 5).min(end)..end;
        let first_subfield = source[data.clone()].find("$$").map(|at| data.start + at);
        let has_subfields = match field.tag.is_control() {
            true => first_subfield == Some(data.start) && field.tag != Tag::LABEL,
            false => first_subfield.is_some() || field.tag.number().is_some(),
        };
        if !has_subfields {
            return self.control_field(field, data);
        }
        let mark = |at| WrittenCharacter::at(source, at..at + 1).map(WrittenCharacter::indicator);
        field.indicators = mark(after_tag).zip(mark(after_tag + 1)).map(Into::into);
        let first_subfield = first_subfield.unwrap_or(end);
        let before = data.start..first_subfield;
        field.value = self.values.value(before, Place::Text, field.style, false, false);
        self.push_data_field(field, first_subfield..end);
    }

    fn control_field(&mut self, mut field: Field, written: Range<usize>) {
        let has_dollars =
            memchr::memchr(b'$', &self.values.source.as_bytes()[written.clone()]).is_some();
        let place = Place::of_field(field.tag);
        field.value = self.values.value(written, place, field.style, true, has_dollars);
        self.values.record.push_field(field);
    }

    fn push_data_field(&mut self, field: Field, subfields: Range<usize>) {
        let style = field.style;
        self.places = Places::new(field.tag);
        self.values.record.push_field(field);
        self.values.subfields(subfields, style, &mut self.places);
    }
}

fn continues(above: &Field, delimiter: Delimiter) -> bool {
    let takes_subfields = !above.is_control() || (above.tag.number() > Some(9));
    takes_subfields && (delimiter != Delimiter::Underscore || above.style.delimiter == delimiter)
}

/// Applies edits to the source of a record, and reads it again.
pub fn edit(record: &mut Record, edits: Vec<Edit>) {
    let storage = record.storage;
    parse(&apply(record.source(), edits), record);
    record.storage = storage;
}
