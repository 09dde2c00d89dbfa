//! Stages records in a format of their own, as `convert` writes it.

use std::io::Write;
use std::path::Path;

use anyhow::Context;

use super::guards::cautions;
use super::read_back::{Expected, read_back};
use super::staged::{Refusals, Staged, StagedOutput, Unfaithful, cannot_write};
use crate::collection::tasks::in_order;
use crate::collection::{Input, RecordTexts, input_name};
use crate::exchange::like::key;
use crate::exchange::{Conversion, Encoding, ReadOptions, RecordRemark, Target};
use crate::record::RecordId;

/// Some records of one input.
pub struct NewFile<'a> {
    pub texts: RecordTexts<'a>,
    pub input: &'a Input,
    pub records: &'a [RecordId],
    pub target: Target,
    pub header: &'a str,
    /// They come from an export in an older set, which one that has gained an accent still declares.
    pub was_legacy: bool,
}

impl NewFile<'_> {
    /// Also gives what is to be said of single records.
    pub fn stage(&self, path: &Path) -> anyhow::Result<(Staged, Vec<RecordRemark>)> {
        let Self { texts, input, target, .. } = *self;
        let (mut staged, failure) =
            (Staged::new(StagedOutput::begin(path)?), || cannot_write(path));
        staged.output.write_all(self.header.as_bytes()).with_context(failure)?;
        let convert = |records: &[RecordId]| {
            let mut conversion = Conversion::new(input.decoder.clone(), target);
            let (mut expected, mut found, mut remarks, mut refusals) =
                (Vec::new(), Vec::new(), Vec::new(), Vec::new());
            for &id in records {
                let is_transcoded = texts.read_to_write(id, &mut conversion.record)?;
                let is_recoded =
                    self.was_legacy && conversion.record.has_byte(|byte| !byte.is_ascii());
                let pushed = conversion.push_decoded(is_transcoded || is_recoded);
                let record = &conversion.record;
                refusals.extend(pushed.err().map(|cause| texts.remark(id, record, &cause)));
                remarks.extend(conversion.doubt().map(|cause| texts.remark(id, record, &cause)));
                let caution = |cause| texts.remark(id, record, &cause);
                found.extend(cautions(record, None).into_iter().map(caution));
                let written = Expected::Written(id, key(record, target.format()));
                expected.extend((!record.fields().is_empty()).then_some(written));
            }
            Ok((conversion, expected, found, remarks, refusals))
        };
        let (mut expected, mut remarks, mut refusals) = (Vec::new(), Vec::new(), Vec::new());
        let mut skipped = target.separator().len();
        in_order(self.records, convert, |(conversion, more, found, remarked, refused)| {
            expected.extend(more);
            remarks.extend(remarked);
            refusals.extend(refused);
            staged.cautions.extend(found);
            staged.notes.append(conversion.notes);
            let Some(text) = conversion.output.get(skipped..) else { return Ok(()) };
            skipped = 0;
            staged.output.write_all(text.as_bytes()).with_context(failure)
        })?;
        Refusals::unless_none(input.name(), refusals)?;
        staged.output.write_all(target.footer().as_bytes()).with_context(failure)?;
        let written = staged.output.source(ReadOptions::in_set(Some(Encoding::UTF_8)))?;
        let read = read_back(&written, &expected, texts, None)?;
        staged.differs = read.ok_or_else(|| Unfaithful(input_name(path)))?.differs;
        staged.records = expected.len() as u64;
        Ok((staged, remarks))
    }
}
