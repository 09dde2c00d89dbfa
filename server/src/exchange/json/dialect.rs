//! JSON in which a field is an array: `["200", " ", "1", "a", "Sand"]` under `record` in Catmandu,
//! and `["200", " 1", "a", "Sand"]` under `fields` in marcjs.

use memchr::memmem;
use smallvec::SmallVec;

use super::scan::JsonScanner;
use crate::exchange::markup::{self, Parsed, broken};
use crate::language::say;
use crate::record::{Field, Record, Span, Subfield, Value};

/// Catmandu gives the data of a control field this code.
const NO_CODE: &str = "_";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum JsonDialect {
    Catmandu,
    Marcjs,
}

/// That of the first record in `sample`.
pub fn dialect_of(sample: &[u8]) -> Option<JsonDialect> {
    let first_value = |key: &str, fits: fn(&[u8]) -> bool| {
        let after = |at: usize| sample[at + key.len()..].trim_ascii_start().strip_prefix(b":");
        let values = memmem::find_iter(sample, key).filter_map(|at| Some((at, after(at)?)));
        values.into_iter().find(|(_, value)| fits(value))
    };
    let record = first_value("\"record\"", holds_arrays);
    match first_value("\"fields\"", |_| true) {
        Some((at, fields)) if record.is_none_or(|(other, _)| at < other) => {
            holds_arrays(fields).then_some(JsonDialect::Marcjs)
        }
        _ => record.map(|_| JsonDialect::Catmandu),
    }
}

/// Whether `json` starts with an array of arrays.
pub fn holds_arrays(json: &[u8]) -> bool {
    let inside = json.trim_ascii_start().strip_prefix(b"[");
    inside.is_some_and(|inside| inside.trim_ascii_start().starts_with(b"["))
}

impl JsonDialect {
    pub fn read_field(self, scanner: &mut JsonScanner) -> Parsed {
        scanner.peek();
        let (start, mut items) = (scanner.at, SmallVec::<[Value; 16]>::new());
        scanner.array(|scanner| scanner.scalar().map(|item| items.push(item)))?;
        let (span, record) = (Span::new(start, scanner.at), &mut *scanner.record);
        let Some((&tag, rest)) = items.split_first() else {
            return broken(span, say!("json-short-field"));
        };
        let mut field = markup::field(record, tag, span);
        let subfields = match self {
            Self::Catmandu => catmandu_head(&mut field, rest, record)?,
            Self::Marcjs => marcjs_head(&mut field, rest, record)?,
        };
        let (subfields, unpaired) = subfields.as_chunks();
        if let [code] = unpaired {
            return broken(code.span, say!("json-code-without-value"));
        }
        record.push_field(field);
        for &[code, value] in subfields {
            let span = Span { start: code.span.start, end: value.span.end };
            let (code, code_span) = (markup::subfield_code(record, code)?, code.span);
            record.push_subfield(Subfield { code, span, code_span, value });
        }
        Ok(())
    }
}

/// Each of these fills in what stands between the tag and the subfields, and gives those.
fn catmandu_head<'a>(
    field: &mut Field,
    items: &'a [Value],
    record: &Record,
) -> Parsed<&'a [Value]> {
    let [first, second, data @ ..] = items else {
        return broken(field.span, say!("json-short-field"));
    };
    let indicators = markup::indicators(record, [Some(*first), Some(*second)], field)?;
    let are_blank = indicators.iter().flatten().all(|indicator| indicator.value == ' ');
    field.indicators = indicators;
    match data {
        [code, value, subfields @ ..] if record.text(*code) == NO_CODE => {
            field.value = *value;
            field.indicators.take_if(|_| subfields.is_empty() && are_blank);
            Ok(subfields)
        }
        _ => Ok(data),
    }
}

fn marcjs_head<'a>(field: &mut Field, items: &'a [Value], record: &Record) -> Parsed<&'a [Value]> {
    match items {
        [] => return broken(field.span, say!("json-short-field")),
        [value] => field.value = *value,
        [both, ..] => field.indicators = Some(markup::indicator_pair(record, *both)?),
    }
    Ok(&items[1..])
}
