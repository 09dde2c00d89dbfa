//! Nothing is committed that does not read back as what was to be written.

use std::collections::BTreeMap;

use super::stored::StoredFile;
use crate::collection::{InputSource, RecordTexts, Unwatched};
use crate::exchange::like::{ContentKey, RecordFacts, label_key, loose_key};
use crate::exchange::{Batch, ReadError};
use crate::record::{Record, RecordId};

#[derive(Clone, Copy)]
pub enum Expected {
    /// A record of the stored file, with its bytes.
    Kept(RecordId),
    Written(RecordId, ContentKey),
}

#[derive(Default)]
pub struct ReadBack {
    /// A label or a record came out otherwise. Decomposed accents and the declared set do not
    /// count: each save writes them alike, and to reload the text for them would spoil undo.
    pub differs: bool,
    /// These are complete only if the stored file has its facts.
    pub unread: u64,
    pub damaged: u64,
    pub encodings: BTreeMap<&'static str, u64>,
    count: usize,
    is_unfaithful: bool,
}

/// `None` unless `written` holds just the `expected` records.
pub fn read_back(
    written: &InputSource,
    expected: &[Expected],
    texts: RecordTexts<'_>,
    stored: Option<&StoredFile<'_>>,
) -> anyhow::Result<Option<ReadBack>> {
    let Ok(input) = written.open_unopposed() else { return Ok(None) };
    let (decoder, mut all) = (input.decoder.clone(), ReadBack::default());
    let examine = |batch: Batch| {
        let (mut own, mut found, mut meant) =
            (ReadBack::default(), Record::default(), Record::default());
        for raw in batch.records().filter(|raw| raw.origin.is_record) {
            own.count += 1;
            let (id, key) = match expected.get(raw.origin.number as usize - 1) {
                Some(&Expected::Written(id, key)) => (id, Some(key)),
                Some(&Expected::Kept(id)) => match stored.and_then(|file| file.facts_of(id)) {
                    Some(facts) => (id, facts.key),
                    // The same bytes in UTF-8 are the same record.
                    None => continue,
                },
                None => continue,
            };
            let facts = RecordFacts::read(raw.bytes, &decoder, &mut found);
            own.unread += u64::from(facts.key.is_none());
            own.damaged += u64::from(facts.key.is_some() && facts.is_damaged);
            if let Some(set) = facts.key.and(facts.encoding) {
                *own.encodings.entry(set.name()).or_default() += 1;
            }
            if key.is_none() {
                own.differs |= facts.key.is_some();
            } else if facts.key != key {
                texts.read_to_write(id, &mut meant)?;
                let format = decoder.format();
                own.differs |= label_key(&found, format) != label_key(&meant, format);
                let is_whole = facts.key.is_some() || found.flaws.is_empty();
                own.is_unfaithful |= !is_whole || loose_key(&mut found) != loose_key(&mut meant);
            }
        }
        anyhow::Ok(own)
    };
    let read = input.stream(&Unwatched, examine, |own| {
        let own = own?;
        (all.differs, all.is_unfaithful) =
            (all.differs || own.differs, all.is_unfaithful || own.is_unfaithful);
        (all.unread, all.damaged) = (all.unread + own.unread, all.damaged + own.damaged);
        all.count += own.count;
        own.encodings
            .into_iter()
            .for_each(|(set, count)| *all.encodings.entry(set).or_default() += count);
        Ok(())
    });
    match read {
        // What is wrong between the records has stayed in the file, with all else that stands there.
        Err(error) if !error.is::<ReadError>() => Err(error),
        _ => Ok((all.count == expected.len() && !all.is_unfaithful).then_some(all)),
    }
}
