//! Brings all the records of an input to one Unicode form.

use super::loaded::{Collection, Input};
use super::texts::make_editable;
use crate::change::ChangeSet;
use crate::exchange::RecordRemark;
use crate::notation::UnicodeForm;
use crate::record::Record;

#[derive(Default)]
pub struct UnicodeChanges {
    pub changes: ChangeSet,
    /// The records that are not stored in Unicode: their character set decides their form.
    pub legacy_count: usize,
    /// Those that cannot be read whole, and are left as they are.
    pub unread: Vec<RecordRemark>,
}

pub fn in_unicode_form(
    collection: &Collection,
    input: &Input,
    form: UnicodeForm,
) -> anyhow::Result<UnicodeChanges> {
    let each = collection.map_raw(input, |id, bytes, record: &mut Record| {
        let mut own = UnicodeChanges::default();
        let is_transcoded = input.decoder.decode(bytes, record);
        let is_legacy = is_transcoded || input.decoder.outer().is_some_and(|set| !set.is_unicode());
        if form.edits(record).is_empty()
            && !record.flaws.iter().any(|flaw| flaw.kind.hides_source())
        {
            return None;
        }
        match make_editable(input, record) {
            Err(cause) => own.unread.push(collection.remark(id, record, &cause)),
            Ok(()) if is_legacy => own.legacy_count = 1,
            Ok(()) => own.changes.edit(id, record.source(), form.edits(record)),
        }
        Some(own)
    })?;
    let mut all = UnicodeChanges::default();
    for own in each {
        all.changes.append(own.changes);
        all.legacy_count += own.legacy_count;
        all.unread.extend(own.unread);
    }
    Ok(all)
}
