//! What holds for any input at all. The property tests and the fuzzer both check it.

use std::cell::Cell;
use std::io::Cursor;

use super::source::Source;
use super::{
    Conversion, Decoder, Encoding, Format, Origin, Reader, SecondReading, Target, iso2709, json,
    xml,
};
use crate::record::{LineColumn, Locator, Record, Span, Tag, Unit};

/// All that a reader gives.
#[derive(Debug, PartialEq)]
pub struct CutInput {
    pub decoder: Decoder,
    pub raw: Vec<(Vec<u8>, Origin)>,
    pub error: Option<String>,
}

impl CutInput {
    pub fn read(bytes: &[u8], encoding: Option<Encoding>) -> Result<Self, String> {
        Self::read_in_batches(bytes, encoding, 1 << 16)
    }

    fn read_in_batches(
        bytes: &[u8],
        encoding: Option<Encoding>,
        size: usize,
    ) -> Result<Self, String> {
        let source = Source::new(Box::new(Cursor::new(bytes.to_vec())), encoding);
        let mut reader = source
            .and_then(|source| Reader::in_batches_of(size, source, SecondReading::IN_MEMORY))
            .map_err(|error| error.to_string())?;
        let mut raw = Vec::new();
        let error = loop {
            match reader.next_batch() {
                Ok(Some(batch)) => {
                    raw.extend(batch.records().map(|r| (r.bytes.to_vec(), r.origin)))
                }
                end => break end.err().map(|error| error.to_string()),
            }
        };
        Ok(Self { decoder: reader.decoder(), raw, error })
    }

    pub fn records(&self) -> impl Iterator<Item = Record> {
        self.raw.iter().map(|(bytes, _)| {
            let mut record = Record::default();
            self.decoder.decode(bytes, &mut record);
            record
        })
    }
}

/// No change to a header of tar would get past its checksum.
#[cfg(fuzzing)]
pub fn with_checksums(bytes: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    let blocks = bytes.as_chunks_mut().0.iter_mut();
    blocks.filter(|block| block[257..].starts_with(b"ustar")).for_each(write_checksum);
    bytes
}

fn write_checksum(header: &mut [u8; 512]) {
    header[148..156].fill(b' ');
    let sum: u32 = header.iter().copied().map(u32::from).sum();
    header[148..155].copy_from_slice(format!("{sum:06o}\0").as_bytes());
}

#[cfg(test)]
pub fn tar_entry(name: &str, kind: u8, content: &[u8]) -> Vec<u8> {
    let mut header = [0; 512];
    header[..name.len()].copy_from_slice(name.as_bytes());
    header[124..135].copy_from_slice(format!("{:011o}", content.len()).as_bytes());
    header[156] = kind;
    write_checksum(&mut header);
    let mut entry = [&header, content].concat();
    entry.resize(entry.len().next_multiple_of(512), 0);
    entry
}

#[cfg(test)]
pub fn tar_of(files: &[(&str, &[u8])]) -> Vec<u8> {
    let entries = files.iter().flat_map(|(name, content)| tar_entry(name, b'0', content));
    entries.chain([0; 1024]).collect()
}

/// Panics at what does not hold. `None` if the input is refused as a whole.
pub fn check(bytes: &[u8]) -> Option<()> {
    let input = CutInput::read(bytes, None).ok()?;
    let in_pieces = CutInput::read_in_batches(bytes, None, 1 + bytes.len() % 23).ok()?;
    assert_eq!(input.raw, in_pieces.raw, "the size of a batch matters");
    assert_eq!(input.error.is_some(), in_pieces.error.is_some(), "the size of a batch matters");
    if let Some(text) = str::from_utf8(bytes).ok().filter(|text| !text.contains(['\0', '\u{feff}']))
    {
        check_origins(text, &input);
    }
    for ((raw, _), record) in input.raw.iter().zip(input.records()) {
        check_spans(&record);
        check_usual_xml(record.source());
        check_usual_json(record.source());
        for target in Target::ALL {
            check_conversion(raw, input.decoder.clone().recovering(true), target);
        }
    }
    Some(())
}

fn check_origins(text: &str, input: &CutInput) {
    let mut locator = Locator::new(text, LineColumn::default(), Unit::Characters);
    let mut covered = 0;
    // A declared code page moves every offset.
    for (raw, origin) in input.raw.iter().filter(|_| !text.contains("encoding")) {
        assert!(text.as_bytes()[origin.offset as usize..].starts_with(raw));
        assert!(origin.position.is_none_or(|at| at == locator.position(origin.offset as u32)));
        covered += raw.len();
    }
    let is_text = input.decoder.format() == Format::Text && !text.contains("encoding");
    assert!(!is_text || covered == text.len(), "blocks of text leave a gap");
}

/// Tells whether the fast path takes `source`.
pub fn check_usual_xml(source: &str) -> bool {
    let (mut fast, mut general) = (Record::default(), Record::default());
    let is_usual = xml::read_usual(source, &mut fast).is_some();
    if is_usual {
        xml::read_any(source, &mut general);
        assert_eq!(format!("{fast:?}"), format!("{general:?}"), "the fast path differs");
    }
    is_usual
}

/// Gives how many fields of `source` the fast path takes.
pub fn check_usual_json(source: &str) -> usize {
    let (mut fast, mut general, taken) = (Record::default(), Record::default(), Cell::new(0));
    json::read_by(source, &mut fast, |bytes, at, record| {
        json::read_usual_field(bytes, at, record).inspect(|_| taken.set(taken.get() + 1))
    });
    json::read_by(source, &mut general, |_, _, _| None);
    assert_eq!(format!("{fast:?}"), format!("{general:?}"), "the fast path differs");
    taken.get()
}

fn check_spans(record: &Record) {
    let check = |span: Span| assert!(record.source().get(span.range()).is_some(), "{span:?}");
    record.flaws.iter().for_each(|flaw| check(flaw.span));
    assert!(record.fields().is_sorted_by_key(|field| field.span.start));
    for field in record.fields() {
        [field.span, field.tag_span, field.value.span].into_iter().for_each(check);
        field.indicators.iter().flatten().for_each(|indicator| check(indicator.span));
        for subfield in record.subfields(field) {
            [subfield.span, subfield.code_span, subfield.head()].into_iter().for_each(check);
            for (at, character) in record.text(subfield.value).char_indices() {
                check(record.span_in(subfield.value, at..at + character.len_utf8()));
            }
        }
    }
}

/// What is not refused is read back the same.
fn check_conversion(raw: &[u8], decoder: Decoder, target: Target) {
    let mut conversion = Conversion::new(decoder, target);
    if conversion.push(raw).is_err() || conversion.record.fields().is_empty() {
        return;
    }
    let file =
        [target.header(), &conversion.output[target.separator().len()..], target.footer()].concat();
    let input = CutInput::read(file.as_bytes(), Some(Encoding::UTF_8))
        .unwrap_or_else(|error| panic!("{error}: {file:?}"));
    let reread: Vec<_> = input.records().filter(|record| !record.fields().is_empty()).collect();
    assert_eq!((reread.len(), &input.error), (1, &None), "{file:?}");
    assert_eq!(reread[0].flaws, [], "{file:?}");
    let [(before, old_label), (after, new_label)] =
        [&conversion.record, &reread[0]].map(|record| {
            let mut fields = record.content();
            fields.retain(|field| field.tag != Tag::LABEL);
            (fields, record.label())
        });
    assert_eq!(before, after, "{file:?}");
    match (target, old_label, new_label) {
        (Target::Iso2709, Some(old), Some(new)) => {
            assert!(!iso2709::contradicts_layout(new), "{file:?}");
            let kept = |label: &str| [&label[5..10], &label[17..20], &label[23..]].concat();
            assert_eq!(kept(old), kept(new));
            assert!(
                iso2709::contradicts_layout(old)
                    || (&old[10..12], &old[20..]) == (&new[10..12], &new[20..])
            );
        }
        (Target::Iso2709, None, new) => assert!(new.is_some()),
        _ => assert_eq!(old_label, new_label, "{file:?}"),
    }
}
