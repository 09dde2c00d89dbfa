//! One JSON object to a [`Record`].

use smallvec::SmallVec;

use super::dialect::{JsonDialect, holds_arrays};
use super::scan::JsonScanner;
use super::usual::read_usual_field;
use crate::exchange::markup::{self, Parsed, broken};
use crate::language::say;
use crate::record::{Field, Record, Span, Subfield, Tag, Value, quoted};

pub fn read(source: &str, record: &mut Record) {
    read_by(source, record, read_usual_field);
}

/// `fast_path` is tried on each field, and gives where it ends.
pub fn read_by(
    source: &str,
    record: &mut Record,
    fast_path: impl Fn(&[u8], usize, &mut Record) -> Option<usize>,
) {
    record.reset(source);
    let outcome = read_record(&mut JsonScanner::new(source, record), |scanner| {
        match fast_path(source.as_bytes(), scanner.at, scanner.record) {
            Some(end) => scanner.at = end,
            None if scanner.peek() == Some(b'[') => JsonDialect::Marcjs.read_field(scanner)?,
            None => scanner.object(field)?,
        }
        Ok(())
    });
    markup::conclude(record, outcome, ['"', '"']);
}

/// From the opening quote of `key` to where the scanner is.
fn member_span(scanner: &JsonScanner, key: Value) -> Span {
    Span::new(key.span.start as usize - 1, scanner.at)
}

fn read_record(
    scanner: &mut JsonScanner,
    read_field: impl Fn(&mut JsonScanner) -> Parsed,
) -> Parsed {
    let mut has_fields = false;
    scanner.object(|scanner, key| match scanner.record.text(key) {
        "leader" => {
            control_field(scanner, Field::new(Tag::LABEL, key.span, member_span(scanner, key)))
        }
        "fields" => {
            has_fields = true;
            scanner.array(&read_field)
        }
        "record" if !has_fields && holds_arrays(scanner.rest().as_bytes()) => {
            has_fields = true;
            scanner.array(|scanner| JsonDialect::Catmandu.read_field(scanner))
        }
        // Databases add keys of their own.
        _ => scanner.skip(1),
    })?;
    match has_fields {
        true => Ok(()),
        false => broken(Span::new(0, 1), say!("json-no-fields")),
    }
}

fn control_field(scanner: &mut JsonScanner, mut field: Field) -> Parsed {
    field.value = scanner.string()?;
    field.span.end = scanner.at as u32;
    scanner.record.push_field(field);
    Ok(())
}

fn field(scanner: &mut JsonScanner, tag: Value) -> Parsed {
    let span = member_span(scanner, tag);
    let mut field = markup::field(scanner.record, tag, span);
    if scanner.peek() != Some(b'{') {
        return control_field(scanner, field);
    }
    let mut indicators = [None; 2];
    let mut subfields = SmallVec::<[Subfield; 8]>::new();
    scanner.object(|scanner, key| {
        let index = match scanner.record.text(key) {
            "ind1" if indicators[0].is_none() => 0,
            "ind2" if indicators[1].is_none() => 1,
            "subfields" => {
                return scanner.array(|scanner| {
                    scanner
                        .object(|scanner, code| subfield(scanner, code).map(|s| subfields.push(s)))
                });
            }
            other => {
                let other = quoted(other);
                let cause = say!("json-other-key", key = other);
                return broken(key.span, cause);
            }
        };
        indicators[index] = Some(scanner.string()?);
        Ok(())
    })?;
    field.indicators = markup::indicators(scanner.record, indicators, &field)?;
    field.span.end = scanner.at as u32;
    scanner.record.push_field(field);
    subfields.into_iter().for_each(|subfield| scanner.record.push_subfield(subfield));
    Ok(())
}

fn subfield(scanner: &mut JsonScanner, key: Value) -> Parsed<Subfield> {
    let code = markup::subfield_code(scanner.record, key)?;
    let value = scanner.string()?;
    Ok(Subfield { code, span: member_span(scanner, key), code_span: key.span, value })
}
