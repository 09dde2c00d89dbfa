//! A whole edited text as a plan for its export: which record of the export each of its records was.

use std::collections::{HashMap, VecDeque};
use std::hash::Hash;

use super::guards::split_off;
use super::plan::{Plan, Slot};
use super::staged::Refusals;
use super::stored::StoredFile;
use crate::collection::{Input, RecordTexts};
use crate::exchange::like::{Consent, ContentKey, Question, RecordFacts, key};
use crate::exchange::{RecordRemark, check_flaws, check_slips};
use crate::language::say;
use crate::notation::WriteError;
use crate::record::{FieldContent, Record, RecordId, Tag, limits};

struct EditedRecord {
    id: RecordId,
    key: ContentKey,
    identity: Option<u64>,
    has_label: bool,
    /// Why it is refused, unless the export has it so.
    slip: Option<RecordRemark>,
    was: Option<RecordId>,
    is_changed: bool,
}

/// `edited` is another input of the collection that has the stored file, with its facts.
pub fn plan<'a>(
    file: StoredFile<'a>,
    texts: RecordTexts<'a>,
    edited: &Input,
) -> anyhow::Result<Plan<'a>> {
    let collection = texts.collection;
    let is_too_long = |&id: &RecordId| file.bytes_of(id).count() > limits::RECORD_BYTES;
    if let Some(number) = file.input.ids().find(is_too_long).map(|id| collection.place(id).number) {
        let cause = say!("saving-record-too-long", number, mebibytes = limits::RECORD_BYTES >> 20);
        anyhow::bail!("{}: {cause}", file.input.name());
    }
    let (mut records, mut refusals, has_comments) = read(&file, texts, edited)?;
    let mut pairing =
        StoredPartners { is_taken: vec![false; file.input.records.len()], file: &file };
    pairing.by_content(&mut records);
    pairing.by(&mut records, |record| record.identity, |facts| facts.key.map(|_| facts.identity));
    // Else the file would hold it twice: once as it cannot be read, and once as the text has it.
    pairing.by(
        &mut records,
        |it| it.identity,
        |facts| facts.key.is_none().then_some(facts.identity),
    );
    let removed = pairing.left().filter(|&id| file.is_readable(id)).count() as u64;
    pairing.by_place(&mut records)?;

    let earlier = |id| records[records.binary_search_by_key(&id, |own| own.id).ok()?].was;
    for (number, record) in records.iter().enumerate().filter(|(_, own)| own.is_changed) {
        let split =
            (number > 0 && !record.has_label).then(|| split_off(collection, record.id, earlier));
        refusals.extend(record.slip.clone().or(split.transpose()?.flatten()));
    }
    Refusals::unless_none(edited.name(), refusals)?;

    let mut questions = Vec::new();
    let mut ask = |kind, message| questions.push(Question { kind, message });
    if has_comments {
        ask(Consent::Comments, say!("saving-loses-comments"));
    }
    if records.is_empty() && removed > 0 {
        ask(Consent::Empty, say!("saving-loses-all"));
    }
    let mut overwritten =
        records.iter().filter_map(|own| own.was).filter(|&id| !file.is_readable(id));
    if let Some(number) = overwritten.next().map(|id| collection.place(id).number) {
        ask(
            Consent::Unread,
            say!("saving-replaces-unread", number, count = overwritten.count() + 1),
        );
    }
    let (slots, cautions) = (slots(&file, &records)?, doubled(&file, &records)?);
    Ok(Plan { questions, cautions, removed, ..Plan::new(file, texts, slots) })
}

/// The records, those that are refused whatever the export holds, and whether there are comments.
fn read(
    file: &StoredFile<'_>,
    texts: RecordTexts<'_>,
    edited: &Input,
) -> anyhow::Result<(Vec<EditedRecord>, Vec<RecordRemark>, bool)> {
    let read = texts.collection.map_raw(edited, |id, bytes, record| {
        edited.decoder.decode(bytes, record);
        let remark = |cause| texts.collection.remark(id, record, &cause);
        let own = check_flaws(record).map_err(remark).map(|()| {
            (!record.fields().is_empty()).then(|| EditedRecord {
                id,
                key: key(record, file.format()),
                identity: RecordFacts::identity(record),
                has_label: record.label().is_some(),
                slip: check_slips(record).err().filter(|_| edited.is_typed()).map(remark),
                was: None,
                is_changed: true,
            })
        });
        Some((own, !record.remarks.is_empty()))
    })?;
    let (mut records, mut refusals, mut has_comments) = (Vec::new(), Vec::new(), false);
    for (own, has_comment) in read {
        has_comments |= has_comment;
        own.map(|record| records.extend(record)).unwrap_or_else(|refusal| refusals.push(refusal));
    }
    Ok((records, refusals, has_comments))
}

struct StoredPartners<'a> {
    file: &'a StoredFile<'a>,
    is_taken: Vec<bool>,
}

impl StoredPartners<'_> {
    fn left(&self) -> impl Iterator<Item = RecordId> {
        self.file
            .input
            .ids()
            .zip(&self.is_taken)
            .filter(|(_, is_taken)| !**is_taken)
            .map(|(id, _)| id)
    }

    /// Says whether it was still there to take.
    fn take(&mut self, id: RecordId) -> bool {
        !std::mem::replace(
            &mut self.is_taken[(id.0 - self.file.input.records.start) as usize],
            true,
        )
    }

    fn by_content(&mut self, records: &mut [EditedRecord]) {
        let file = self.file;
        let readable = || file.input.ids().filter_map(|id| Some((id, file.facts_of(id)?.key?)));
        // Of two records that are alike, each keeps its own place.
        if records.len() == readable().count() {
            for (record, (id, key)) in records.iter_mut().zip(readable()) {
                record.was = (record.key == key && self.take(id)).then_some(id);
            }
        }
        self.by(records, |record| record.key, |facts| facts.key);
        records.iter_mut().for_each(|record| record.is_changed = record.was.is_none());
    }

    fn by<K: Hash + Eq>(
        &mut self,
        records: &mut [EditedRecord],
        of_edited: impl Fn(&EditedRecord) -> K,
        of_stored: impl Fn(&RecordFacts) -> Option<K>,
    ) {
        let mut waiting = HashMap::<_, VecDeque<_>>::new();
        for (id, key) in
            self.left().filter_map(|id| Some((id, of_stored(self.file.facts_of(id)?)?)))
        {
            waiting.entry(key).or_default().push_back(id);
        }
        for record in records.iter_mut().filter(|record| record.was.is_none()) {
            let next = waiting.get_mut(&of_edited(record)).and_then(VecDeque::pop_front);
            record.was = next.filter(|&id| self.take(id));
        }
    }

    /// A record whose 001 was edited follows the same record as before, and has the same heading.
    fn by_place(&mut self, records: &mut [EditedRecord]) -> anyhow::Result<()> {
        let file = self.file;
        let readable: Vec<_> = file.input.ids().filter(|&id| file.is_readable(id)).collect();
        let (mut previous, mut old, mut new) = (None, Record::default(), Record::default());
        for record in records {
            let next = || readable.get(readable.partition_point(|&id| Some(id) <= previous));
            if let Some(&next) = record.was.is_none().then(next).flatten() {
                file.collection.read_again(next, &mut old)?;
                file.collection.read_again(record.id, &mut new)?;
                record.was = (headings(&old) == headings(&new) && self.take(next)).then_some(next);
            }
            previous = record.was.or(previous);
        }
        Ok(())
    }
}

fn headings(record: &Record) -> Vec<FieldContent<'_>> {
    record.content().into_iter().filter(|field| field.tag.bytes()[0] == b'2').collect()
}

/// The edited records, with each unread one after the record that it followed.
fn slots(file: &StoredFile<'_>, records: &[EditedRecord]) -> anyhow::Result<Vec<Slot>> {
    let ids = file.input.records.clone();
    let mut stays = vec![false; ids.len()];
    records
        .iter()
        .filter_map(|own| own.was)
        .for_each(|id| stays[(id.0 - ids.start) as usize] = true);
    let unread_from = |start: u32| {
        let run = (start..ids.end).take_while(|id| !stays[(id - ids.start) as usize]).map(RecordId);
        let unread = run.filter(|&id| !file.is_readable(id));
        unread.map(|id| Slot { was: Some(id), from: None, is_changed: false })
    };
    let mut slots: Vec<_> = unread_from(ids.start).collect();
    for &EditedRecord { id, was, is_changed, .. } in records {
        slots.push(Slot { was, from: Some(id), is_changed });
        slots.extend(was.into_iter().flat_map(|was| unread_from(was.0 + 1)));
    }
    // What followed a record that is cut off would run into it.
    let cut_off = file.cut_off_record()?;
    slots.sort_by_key(|slot| cut_off.is_some() && slot.was == cut_off && slot.from.is_none());
    Ok(slots)
}

/// The records that bring a 001 into the file once more.
fn doubled(file: &StoredFile<'_>, records: &[EditedRecord]) -> anyhow::Result<Vec<RecordRemark>> {
    let is_new = |record: &&EditedRecord| {
        record.identity.is_some()
            && record.was.and_then(|id| file.facts_of(id)?.identity) != record.identity
    };
    let mut holders = HashMap::<_, Vec<_>>::from_iter(
        records.iter().filter(is_new).map(|record| (record.identity, Vec::new())),
    );
    for record in records {
        holders.entry(record.identity).and_modify(|own| own.push(record.id));
    }
    let (mut cautions, mut own, mut other) = (Vec::new(), Record::default(), Record::default());
    for record in records.iter().filter(is_new) {
        let Some(&rival) = holders[&record.identity].iter().find(|&&id| id != record.id) else {
            continue;
        };
        file.collection.read_again(record.id, &mut own)?;
        file.collection.read_again(rival, &mut other)?;
        if let Some(field) =
            own.field(Tag::IDENTIFIER).filter(|_| own.identifier() == other.identifier())
        {
            let number = file.collection.place(rival).number;
            let cause = WriteError { cause: say!("writing-doubled", number), span: field.span };
            cautions.push(file.collection.remark(record.id, &own, &cause));
        }
    }
    Ok(cautions)
}
