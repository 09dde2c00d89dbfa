//! One raw record to another format, or the reason why that would lose something.

use super::declaration::{contradicting_utf8, declare_unicode};
use super::decoder::HowRead;
use super::notes::{ConversionNote, ConversionNotes};
use super::writing::refuse;
use super::{Decoder, Encoding, Format, Origin, RecordRemark, Target, iso2709, xml};
use crate::language::say;
use crate::notation::{self, WriteError};
use crate::record::{Field, Record, Span};

pub struct Conversion {
    decoder: Decoder,
    target: Target,
    /// The one converted last, to which the span of an error belongs.
    pub record: Record,
    /// How that one was read.
    pub reading: HowRead,
    /// Each record follows a [`Target::separator`].
    pub output: String,
    pub notes: ConversionNotes,
}

impl Conversion {
    pub fn new(decoder: Decoder, target: Target) -> Self {
        let (record, reading, output, notes) = Default::default();
        Self { decoder, target, record, reading, output, notes }
    }

    /// Adds a raw record to the output, whole or not at all.
    pub fn push(&mut self, bytes: &[u8]) -> Result<(), WriteError> {
        let is_redeclared;
        (self.reading, is_redeclared) = self.decoder.decode_as_unicode(bytes, &mut self.record);
        self.push_record(is_redeclared)?;
        if !self.record.fields().is_empty()
            && (self.reading.encoding.is_some() || !bytes.is_ascii())
        {
            let set = self.reading.encoding.unwrap_or(Encoding::UTF_8);
            *self.notes.encodings.entry(set.name()).or_default() += 1;
        }
        Ok(())
    }

    /// Likewise for what the caller has put in `record`.
    pub fn push_decoded(&mut self, is_transcoded: bool) -> Result<(), WriteError> {
        let is_redeclared = is_transcoded && declare_unicode(&mut self.record);
        self.push_record(is_redeclared)
    }

    fn push_record(&mut self, is_redeclared: bool) -> Result<(), WriteError> {
        let (record, target, start) = (&self.record, self.target, self.output.len());
        check_flaws(record)?;
        if matches!(self.decoder.format(), Format::Text | Format::Irbis) && !target.is_text() {
            check_slips(record)?;
        }
        let has_fields = !record.fields().is_empty();
        let has_comments = !record.remarks.is_empty();
        if has_fields || (has_comments && target == Target::Text) {
            self.output.push_str(target.separator());
            target.write(&mut self.output, record).inspect_err(|_| self.output.truncate(start))?;
        }
        let notes = [
            (ConversionNote::CommentsLeftOut, has_comments && target != Target::Text),
            (ConversionNote::DeclaredUnicode, is_redeclared),
        ];
        self.notes
            .kinds
            .extend(notes.into_iter().filter_map(|(note, holds)| holds.then_some(note)));
        if has_fields {
            note_written(record, target, &self.output[start..], &mut self.notes);
        }
        Ok(())
    }

    /// Of the same slip on line after line, the first says enough.
    pub fn doubt(&self) -> Option<WriteError> {
        let flaw = self.record.flaws.iter().find(|flaw| flaw.kind.is_doubt())?;
        Some(WriteError { cause: flaw.kind.to_string(), span: flaw.span })
    }

    /// Adds what is to be said of the record that has just been converted.
    pub fn remark(&self, origin: Origin, remarks: &mut Vec<RecordRemark>) {
        let mut add = |message: String, span| {
            remarks.push(RecordRemark::new(message, span, &self.record, origin))
        };
        if let Some(damage) = &self.reading.damage {
            add(say!("convert-recovered", cause = damage.cause), Span::default());
        }
        if let Some(doubt) = self.doubt() {
            add(doubt.cause, doubt.span);
        }
        if let Some(bare) = bare_local_field(&self.record).filter(|_| !self.target.is_text()) {
            add(say!("convert-written-as-it-stands", cause = bare), bare.span);
        }
        if let Some(fragment) =
            stray_fragment(&self.record, origin).filter(|_| !self.target.is_text())
        {
            add(say!("convert-written-apart", cause = fragment), fragment.span);
        }
    }
}

/// For a record that has become `written`.
pub(super) fn note_written(
    record: &Record,
    target: Target,
    written: &str,
    notes: &mut ConversionNotes,
) {
    let is_iso2709 = target == Target::Iso2709;
    let found = [
        (ConversionNote::LabelMadeUp, is_iso2709 && record.label().is_none()),
        (
            ConversionNote::LayoutCorrected,
            is_iso2709 && record.label().is_some_and(iso2709::contradicts_layout),
        ),
        (
            ConversionNote::DeclaresOtherSet,
            contradicting_utf8(record).is_some() && !written.is_ascii(),
        ),
        (ConversionNote::EscapesInMrk, target == Target::Mrk && notation::has_own_escapes(written)),
        (ConversionNote::ControlsInXml, target.is_xml() && xml::has_instructions(written)),
    ];
    notes.kinds.extend(found.into_iter().filter_map(|(note, holds)| holds.then_some(note)));
    if target.is_xml() {
        let violations = xml::violations(record, target == Target::Marcxchange);
        notes.kinds.extend(violations.map(ConversionNote::FailsSchema));
    }
}

/// Fields that an empty line seems to have parted from their record.
pub fn stray_fragment(record: &Record, origin: Origin) -> Option<WriteError> {
    let first = record.fields().first()?;
    let cause = if origin.follows_whole_record && notation::is_loose(record) {
        say!("writing-loose-fields")
    } else if origin.follows_headless_record && record.is_fragment() {
        say!("writing-split-record")
    } else {
        return None;
    };
    Some(WriteError { cause, span: first.span })
}

/// The first line that has a local tag but no subfield. It is let into an export, since it may be
/// a control field that came from one; under any other tag, such a line is refused.
pub fn bare_local_field(record: &Record) -> Option<WriteError> {
    let is_bare = |field: &&Field| field.tag.is_local() && record.is_bare_line(field);
    let field = record.fields().iter().find(is_bare)?;
    Some(WriteError { cause: say!("writing-bare-local-field", tag = field.tag), span: field.span })
}

pub fn check_flaws(record: &Record) -> Result<(), WriteError> {
    // The last flaw is the one that explains others, such as a wrong character set.
    let flaw = record.flaws.iter().rfind(|flaw| flaw.kind.loses_data());
    flaw.map_or(Ok(()), |flaw| Err(WriteError { cause: flaw.kind.to_string(), span: flaw.span }))
}

/// In text a malformed field is a slip of the keyboard, which must not get into a catalogue.
pub fn check_slips(record: &Record) -> Result<(), WriteError> {
    let is_slip = |field: &&Field| {
        !field.tag.is_local() && !field.style.is_as_is && record.is_malformed(field)
    };
    record.fields().iter().find(is_slip).map_or(Ok(()), |field| {
        let tag = field.tag;
        let cause = match field {
            _ if !field.has_subfields() => say!("writing-no-subfield", tag),
            _ if !field.value.is_empty() => say!("writing-text-before-subfields", tag),
            Field { indicators: None, .. } if !field.tag.is_control() => {
                say!("writing-no-indicators", tag)
            }
            _ => say!("writing-no-code", tag),
        };
        refuse(field, cause)
    })
}
