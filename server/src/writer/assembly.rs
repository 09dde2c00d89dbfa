//! Puts the new file together from the stored bytes and the records that are written.

use std::io::Write;
use std::ops::Range;

use anyhow::Context;

use super::guards::cautions;
use super::plan::{Plan, Slot};
use super::read_back::Expected;
use super::staged::Refusals;
use crate::collection::tasks::in_order;
use crate::exchange::like::{FileFrame, FileManner, RecordRenderer, RenderError, first_extra, key};
use crate::exchange::{ConversionNotes, Encoding, RecordRemark, check_flaws, check_slips};
use crate::record::{Record, RecordId};

const COPIED_AT_ONCE: u64 = 1 << 20;
/// Enough for an XML declaration.
const START_BYTES: u64 = 1 << 10;

/// How the records of a plan are to be written.
pub struct Assembly<'a> {
    pub plan: &'a Plan<'a>,
    pub slots: &'a [Slot],
    /// `None` if each record keeps its place, and so the file all that stands round them.
    pub frame: Option<&'a FileFrame>,
    /// The frame is not that of the stored file.
    pub is_plain: bool,
    pub to_utf8: bool,
    /// Even a record that is unchanged has to be written anew.
    pub is_recoded: bool,
}

#[derive(Default)]
pub struct Assembled {
    /// One for each slot that holds a record.
    pub expected: Vec<Expected>,
    pub notes: ConversionNotes,
    pub cautions: Vec<RecordRemark>,
    /// What is lost of the first record that holds more than its fields.
    pub lost_extra: Option<String>,
    /// The first record with a character that its set lacks.
    pub lack: Option<(RecordId, Encoding, char)>,
    pub legacy_set: Option<Encoding>,
    refusals: Vec<RecordRemark>,
}

impl Assembled {
    pub fn unchanged(plan: &Plan<'_>) -> Self {
        let records = plan.file.input.ids().filter(|&id| plan.texts.collection.place(id).is_record);
        Self { expected: records.map(Expected::Kept).collect(), ..Self::default() }
    }
}

enum Piece {
    Stored(Range<u64>),
    New(Vec<u8>),
}

#[derive(Default)]
struct Pieces(Vec<Piece>);

impl Pieces {
    fn push_stored(&mut self, bytes: Range<u64>) {
        match self.0.last_mut() {
            Some(Piece::Stored(last)) if last.end == bytes.start => last.end = bytes.end,
            _ => self.0.push(Piece::Stored(bytes)),
        }
    }
}

impl Assembly<'_> {
    /// `failure` says what cannot be written to.
    pub fn write(&self, out: &mut dyn Write, failure: &str) -> anyhow::Result<Assembled> {
        let (file, mut all) = (&self.plan.file, Assembled::default());
        let mut put = |piece: Piece| match piece {
            Piece::New(bytes) => out.write_all(&bytes).context(failure.to_owned()),
            Piece::Stored(bytes) => {
                bytes.clone().step_by(COPIED_AT_ONCE as usize).try_for_each(|at| {
                    let part = file.read(at..bytes.end.min(at + COPIED_AT_ONCE))?;
                    out.write_all(&part).context(failure.to_owned())
                })
            }
        };
        let model = file.input.ids().find(|&id| file.is_readable(id));
        let model = model.map(|id| file.earlier(id, &mut Record::default())).transpose()?;
        let manner = FileManner {
            format: file.format(),
            form: file.input.form,
            named: file.input.source.options.encoding,
            outer: file.input.decoder.outer(),
            start: &file.read(0..file.head().end.min(START_BYTES))?,
            model: model.as_ref(),
            census: &|| file.census(),
        };
        put(self.frame.map_or(Piece::Stored(file.head()), |own| Piece::New(own.head.clone())))?;
        in_order(
            self.slots,
            |slots| self.assemble(slots, &manner),
            |(pieces, own)| {
                all.expected.extend(own.expected);
                all.notes.append(own.notes);
                all.cautions.extend(own.cautions);
                all.refusals.extend(own.refusals);
                all.lost_extra = all.lost_extra.take().or(own.lost_extra);
                (all.lack, all.legacy_set) =
                    (all.lack.or(own.lack), own.legacy_set.or(all.legacy_set));
                pieces.0.into_iter().try_for_each(&mut put)
            },
        )?;
        put(self.frame.map_or(Piece::Stored(file.tail()), |own| Piece::New(own.tail.clone())))?;
        Refusals::unless_none(self.plan.source_name(), std::mem::take(&mut all.refusals))?;
        Ok(all)
    }

    fn keeps_bytes(&self, slot: &Slot) -> bool {
        let facts = slot.was.and_then(|id| self.plan.file.facts_of(id));
        let must_change = facts.is_some_and(|it| it.is_isis || (self.to_utf8 && it.is_legacy()));
        slot.from.is_none() || !(slot.is_changed || must_change || self.is_recoded)
    }

    fn assemble<'m>(
        &self,
        slots: &[Slot],
        manner: &'m FileManner<'m>,
    ) -> anyhow::Result<(Pieces, Assembled)> {
        let (Plan { file, texts, .. }, mut pieces) = (self.plan, Pieces::default());
        let mut renderer = RecordRenderer::new(manner, self.to_utf8, self.is_recoded);
        let (mut own, mut record, mut former) =
            (Assembled::default(), Record::default(), Record::default());
        for slot in slots {
            let gap = slot.was.and_then(|id| file.gap_before(id));
            match (gap.filter(|_| !self.is_plain && !self.plan.is_extract), self.frame) {
                _ if std::ptr::eq(slot, &self.slots[0]) => {}
                (Some(gap), _) => pieces.push_stored(gap),
                (None, frame) => pieces.0.extend(frame.map(|it| Piece::New(it.separator.clone()))),
            }
            let id = match (slot.was, slot.from) {
                (Some(was), _) if self.keeps_bytes(slot) => {
                    pieces.push_stored(file.bytes_of(was));
                    own.expected.extend(
                        texts.collection.place(was).is_record.then_some(Expected::Kept(was)),
                    );
                    continue;
                }
                (_, Some(from)) => from,
                _ => continue,
            };
            texts.read_to_write(id, &mut record)?;
            let earlier = slot.was.map(|was| file.earlier(was, &mut former)).transpose()?;
            if !file.input.is_text() && slot.is_changed {
                let is_typed = texts.changes.has(id) || texts.collection.input_of(id).is_typed();
                let checked =
                    check_flaws(&record).and(if is_typed { check_slips(&record) } else { Ok(()) });
                if let Err(cause) = checked {
                    own.refusals.push(texts.remark(id, &record, &cause));
                    continue;
                }
                let earlier = earlier.as_ref().filter(|_| !self.plan.is_extract).map(|_| &former);
                let caution = |cause| texts.remark(id, &record, &cause);
                own.cautions.extend(cautions(&record, earlier).into_iter().map(caution));
            }
            if own.lost_extra.is_none() {
                let number = texts.collection.place(id).number.into();
                own.lost_extra =
                    earlier.as_ref().and_then(|it| first_extra(file.format(), &it.raw, number));
            }
            let expected = Expected::Written(id, key(&record, file.format()));
            own.expected.extend((!record.fields().is_empty()).then_some(expected));
            match renderer.render(&mut record, earlier.as_ref()) {
                Ok(bytes) => pieces.0.push(Piece::New(bytes)),
                Err(RenderError::Refused(cause)) => {
                    own.refusals.push(texts.remark(id, &record, &cause))
                }
                Err(RenderError::Lacks(set, character)) => {
                    own.lack = own.lack.or(Some((id, set, character)))
                }
            }
        }
        Ok((pieces, Assembled { notes: renderer.notes, legacy_set: renderer.legacy_set, ..own }))
    }
}
