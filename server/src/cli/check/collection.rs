//! Reads the inputs, checking each record; then finds what lies between records.

use std::io::Write;
use std::sync::Arc;

use anyhow::Context;
use rayon::prelude::*;

use super::counts::CheckCounts;
use super::place::RecordInInput;
use super::printer::Printer;
use super::spool::{PrintedFindings, Spool};
use crate::checker::{Checker, Habits};
use crate::cli::progress::Progress;
use crate::collection::{Collection, Input, InputSource, LoadedBatch, Rereader};
use crate::index::RecordId;
use crate::language::say;
use crate::rules::{Detail, Severity};
use crate::schema::{Profile, looks_like_koha};
use crate::settings::Settings;

const RECORDS_A_TASK: u32 = 1024;
/// Bounds the findings that wait in memory.
const TASKS_A_ROUND: u32 = 16;

pub struct CheckedCollection {
    pub counts: CheckCounts,
    /// On the first input in which a finding looks like local practice.
    pub habit: Option<String>,
    printer: Printer,
    floor: Severity,
    collection: Collection,
    spool: Spool,
}

#[derive(Default)]
struct Listing {
    printed: PrintedFindings,
    counts: CheckCounts,
}

impl CheckedCollection {
    pub fn new(printer: Printer, floor: Severity) -> Self {
        let (counts, collection, spool) = Default::default();
        Self { counts, habit: None, printer, floor, collection, spool }
    }

    pub fn read(
        &mut self,
        source: &InputSource,
        settings: Arc<Settings>,
        progress: &Progress,
    ) -> anyhow::Result<()> {
        let (input, are_complete, mut habits) =
            (source.open()?, settings.are_complete, Habits::default());
        self.counts.files += 1;
        let work = |input: &Input, batch: &mut LoadedBatch<'_>| {
            check_batch(batch, input, &self.printer, self.floor)
        };
        let read = self.collection.read(input, settings, progress, work, |(listing, more)| {
            habits.merge(more);
            self.counts.add(listing.counts);
            let mut printed = listing.printed.iter();
            let spooled = printed.try_for_each(|(key, text)| self.spool.push(key, text));
            spooled.with_context(|| say!("check-no-temporary-file"))
        });
        if self.habit.is_none() && are_complete {
            self.habit = habits.remark(Some(&source.name));
        }
        read
    }

    /// Writes all findings in the order of the inputs. The counts are complete even if writing fails.
    pub fn print(&mut self, out: &mut impl Write, is_complete: bool) -> anyhow::Result<()> {
        self.collection.index.finish();
        let mut replay = std::mem::take(&mut self.spool).replay()?;
        let (count, mut written) =
            (self.collection.len(), out.write_all(self.printer.opening().as_bytes()));
        for round in (0..count).step_by((RECORDS_A_TASK * TASKS_A_ROUND) as usize) {
            let starts =
                (0..TASKS_A_ROUND).into_par_iter().map(|task| round + task * RECORDS_A_TASK);
            let listing =
                starts.map(|start| self.find_across(start..count.min(start + RECORDS_A_TASK)));
            for listing in listing.collect::<anyhow::Result<Vec<_>>>()? {
                for (key, text) in listing.printed.iter() {
                    written = written
                        .and_then(|()| replay.write_through(key, out))
                        .and_then(|()| out.write_all(text.as_bytes()));
                }
                self.counts.add(listing.counts);
            }
        }
        written.and_then(|()| replay.write_through((u64::MAX, 0), out))?;
        Ok(out.write_all(self.printer.closing(&self.counts, is_complete).as_bytes())?)
    }

    fn find_across(&self, records: std::ops::Range<u32>) -> anyhow::Result<Listing> {
        let mut listing = Listing::default();
        let [mut own, mut other] = [(); 2].map(|()| Rereader::new(&self.collection));
        self.collection.index.warm(records.clone().map(RecordId));
        let mut last: Option<(u32, Checker<'_>)> = None;
        for id in records.map(RecordId) {
            let input = self.collection.input_of(id);
            last.take_if(|(first, _)| *first != input.records.start);
            let (_, checker) = last.get_or_insert_with(|| {
                (input.records.start, Checker::new(&input.settings, self.floor, Detail::Messages))
            });
            let suspicions = checker.suspicions(&self.collection.index, id, true);
            if suspicions.is_empty() {
                continue;
            }
            let mut place = RecordInInput::again(&mut own, id)?;
            // One at a time, so that the other record is still at hand for its place.
            for suspicion in suspicions {
                for finding in checker.across(place.record, &[suspicion], &mut other)? {
                    let there = finding
                        .related
                        .as_ref()
                        .map(|it| RecordInInput::again(&mut other, it.record));
                    let Listing { printed, counts } = &mut listing;
                    self.printer.print(
                        &mut printed.text,
                        counts,
                        &mut place,
                        &finding,
                        there.transpose()?,
                    );
                    printed.mark((u64::from(id.0), finding.span.start));
                }
            }
        }
        Ok(listing)
    }
}

fn check_batch(
    batch: &mut LoadedBatch<'_>,
    input: &Input,
    printer: &Printer,
    floor: Severity,
) -> (Listing, Habits) {
    let (mut listing, mut habits) = (Listing::default(), Habits::default());
    let mut checker = Checker::new(&input.settings, floor, Detail::Messages);
    let Listing { printed, counts } = &mut listing;
    batch.each(|loaded| {
        let (raw, record, stored) = (loaded.raw, &*loaded.record, loaded.place());
        let context = input.settings.context(record);
        checker.mentions(context, loaded.mentions);
        let findings = checker.within(context, || raw.origin.follows_whole_record);
        let is_clean = findings.len() == 0;
        if raw.origin.is_record && Habits::samples(raw.origin.number) {
            match is_clean {
                true => habits.add_clean(raw.origin.number),
                false => habits.add(raw.origin.number, record, &input.settings),
            }
        }
        let is_koha = !is_clean
            && input.settings.profiles.choice() == Profile::Auto
            && looks_like_koha(record);
        counts.koha_records += u64::from(is_koha);
        counts.records += u64::from(raw.origin.is_record);
        let mut place = RecordInInput::new(input.name(), record, &input.settings, stored);
        for finding in findings {
            printer.print(&mut printed.text, counts, &mut place, &finding, None);
            printed.mark((u64::from(loaded.id.0), finding.span.start));
        }
    });
    (listing, habits)
}
