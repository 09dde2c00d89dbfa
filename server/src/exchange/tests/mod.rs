mod answers;
mod archives;
mod character_sets;
mod containers;
mod evidence;
mod fast_paths;
mod fuzzed;
mod iso2709;
mod json;
mod properties;
mod recovery;
mod refusals;
mod shapes;
mod xml;

use super::invariants::CutInput;
use super::{Conversion, Encoding, Reader, SecondReading, Target};
use crate::notation::write_record;
use crate::record::Style;

const SAMPLE: &str = "\
LDR 00000nx##c2200000###450#
001 P1
100 ##$a20260114aengy50######ba0
215 ##$aOrléans$xHistory

LDR 00000nx##a2200000###450#
001 P2
200 #1$aČapek$bKarel
";

/// The whole file in another format, or the first refusal.
fn convert_from(
    bytes: &[u8],
    encoding: Option<Encoding>,
    target: Target,
) -> Result<String, String> {
    let input = CutInput::read(bytes, encoding)?;
    let mut conversion = Conversion::new(input.decoder, target);
    for (raw, _) in &input.raw {
        conversion.push(raw).map_err(|refusal| refusal.cause)?;
    }
    let records = conversion.output.strip_prefix(target.separator()).unwrap_or_default();
    input.error.map_or(Ok([target.header(), records, target.footer()].concat()), Err)
}

fn convert(bytes: impl AsRef<[u8]>, target: Target) -> String {
    convert_from(bytes.as_ref(), None, target).unwrap()
}

/// A line for each record with its fields and flaws, and one for an error of the whole file.
fn outline(bytes: impl AsRef<[u8]>) -> String {
    let input = match CutInput::read(bytes.as_ref(), None) {
        Ok(input) => input,
        Err(error) => return format!("refused: {error}\n"),
    };
    let mut out = String::new();
    for ((_, origin), record) in input.raw.iter().zip(input.records()) {
        let mut text = String::new();
        _ = write_record(&mut text, &record, Style::CLEAN);
        let fields: Vec<_> = text.lines().filter(|line| !line.starts_with("LDR")).collect();
        out += format!("{}: {}", origin.number, fields.join(" | ")).trim_end();
        for flaw in &record.flaws {
            out += &format!("\n   {:?}: {}", record.written(flaw.span), flaw.kind);
        }
        out.push('\n');
    }
    out + &input.error.map(|error| format!("error: {error}\n")).unwrap_or_default()
}

fn reader(bytes: Vec<u8>, encoding: Option<Encoding>) -> Reader {
    Reader::new(Box::new(std::io::Cursor::new(bytes)), SecondReading::IN_MEMORY, encoding).unwrap()
}

/// What is said of the whole file, beside its records.
fn notes(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let mut reader = reader(bytes.as_ref().into(), None);
    while reader.next_batch().unwrap().is_some() {}
    reader.objection().map(ToString::to_string).into_iter().chain(reader.notes()).collect()
}

fn outlines<T: AsRef<[u8]>>(files: impl IntoIterator<Item = T>) -> String {
    files.into_iter().map(outline).collect()
}

/// ISO 2709 of any bytes, with `$` for the delimiter.
fn iso(fields: &[(&str, &[u8])]) -> Vec<u8> {
    let (mut directory, mut data) = (String::new(), Vec::new());
    for (tag, field) in fields {
        directory += &format!("{tag}{:04}{:05}", field.len() + 1, data.len());
        data.extend(field.iter().map(|&byte| if byte == b'$' { 0x1f } else { byte }));
        data.push(0x1e);
    }
    let base = 25 + directory.len();
    let head = format!("{:05}nx  c22{base:05}   450 {directory}\x1e", base + data.len() + 1);
    [head.as_bytes(), &data, b"\x1d"].concat()
}
