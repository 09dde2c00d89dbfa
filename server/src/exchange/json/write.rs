//! A [`Record`] to one line of JSON, without its line end.

use crate::exchange::markup::check_writable;
use crate::exchange::writing::without_label;
use crate::notation::WriteError;
use crate::record::{Field, Record};

pub fn write(out: &mut String, record: &Record) -> Result<(), WriteError> {
    let start = out.len();
    out.push('{');
    if let Some(label) = record.label() {
        out.push_str("\"leader\":");
        push_string(out, label);
        out.push(',');
    }
    out.push_str("\"fields\":[");
    for (index, field) in without_label(record).enumerate() {
        out.extend([if index == 0 { "{\"" } else { ",{\"" }, field.tag.as_str(), "\":"]);
        match field.is_control() {
            true => push_string(out, record.text(field.value)),
            false => push_data_field(out, record, field),
        }
        out.push('}');
        check_writable(field, out.len() - start)?;
    }
    out.push_str("]}");
    Ok(())
}

fn push_data_field(out: &mut String, record: &Record, field: &Field) {
    out.push('{');
    for (key, indicator) in ["\"ind1\":", "\"ind2\":"].iter().zip(field.indicators.iter().flatten())
    {
        out.push_str(key);
        push_string(out, indicator.value.encode_utf8(&mut [0; 4]));
        out.push(',');
    }
    out.push_str("\"subfields\":[");
    for (index, subfield) in record.subfields(field).iter().enumerate() {
        out.push_str(if index == 0 { "{" } else { ",{" });
        let mut code = [0; 4];
        push_string(out, subfield.code.map_or("", |found| found.encode_utf8(&mut code)));
        out.push(':');
        push_string(out, record.text(subfield.value));
        out.push('}');
    }
    out.push_str("]}");
}

fn push_string(out: &mut String, text: &str) {
    match text.bytes().fold(true, |all, byte| all & !matches!(byte, 0..0x20 | b'"' | b'\\')) {
        true => out.extend(["\"", text, "\""]),
        false => out.push_str(&serde_json::Value::from(text).to_string()),
    }
}
