//! Which records a file is to hold.

use super::stored::StoredFile;
use crate::collection::RecordTexts;
use crate::exchange::RecordRemark;
use crate::exchange::like::Question;
use crate::record::RecordId;

/// One raw record of the new file.
#[derive(Clone, Copy)]
pub struct Slot {
    /// The record of the stored file that it was. `None` for a new one.
    pub was: Option<RecordId>,
    /// Where it is read if it has to be written. `None` for one that can only keep its bytes.
    pub from: Option<RecordId>,
    pub is_changed: bool,
}

pub struct Plan<'a> {
    pub file: StoredFile<'a>,
    pub texts: RecordTexts<'a>,
    pub slots: Vec<Slot>,
    /// The new file only takes after the stored one, of which nothing is lost.
    pub is_extract: bool,
    pub questions: Vec<Question>,
    pub cautions: Vec<RecordRemark>,
    pub removed: u64,
}

impl<'a> Plan<'a> {
    pub fn new(file: StoredFile<'a>, texts: RecordTexts<'a>, slots: Vec<Slot>) -> Self {
        let (is_extract, questions, cautions, removed) = Default::default();
        Self { file, texts, slots, is_extract, questions, cautions, removed }
    }

    /// Every record stays in its place.
    pub fn of_changes(file: StoredFile<'a>, texts: RecordTexts<'a>) -> Self {
        let slot = |id| Slot {
            was: Some(id),
            from: file.is_readable(id).then_some(id),
            is_changed: texts.changes.has(id),
        };
        let slots = file.input.ids().map(slot).collect();
        Self::new(file, texts, slots)
    }

    pub fn is_in_place(&self) -> bool {
        !self.is_extract
            && self.slots.iter().map(|slot| slot.was).eq(self.file.input.ids().map(Some))
    }

    /// Of the input that the written records come from.
    pub fn source_name(&self) -> &str {
        let first = self.slots.iter().find_map(|slot| slot.from);
        first.map_or(self.file.input, |id| self.texts.collection.input_of(id)).name()
    }
}
