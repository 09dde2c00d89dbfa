//! A sketch of each record of the inputs.

use std::sync::Arc;

use crate::cli::messages::tell;
use crate::cli::progress::Progress;
use crate::collection::{Collection, Input, InputSource, LoadedBatch};
use crate::duplicates::{Sketch, Sketcher};
use crate::language::say;
use crate::record::{Record, RecordId};
use crate::settings::Settings;

#[derive(Default)]
pub struct SketchedCollection {
    pub collection: Collection,
    /// By batch.
    sketches: Vec<Vec<Sketch>>,
    /// By sketch, since not every record has one.
    records: Vec<RecordId>,
}

impl SketchedCollection {
    pub fn read(
        &mut self,
        source: &InputSource,
        settings: Arc<Settings>,
        progress: &Progress,
    ) -> anyhow::Result<()> {
        let (name, mut count) = (&source.name, 0);
        let read = self.collection.read(source.open()?, settings, progress, sketch, |batch| {
            self.sketches.push(batch.sketches);
            self.records.extend(batch.records);
            count += batch.damaged_count;
            Ok(())
        });
        if count > 0 {
            progress.suspend(|| tell("warning", say!("duplicates-damaged", name, count)));
        }
        read
    }

    pub fn sketches(&self) -> impl Iterator<Item = &Sketch> {
        self.sketches.iter().flatten()
    }

    pub fn read_again(&self, sketch: u32, record: &mut Record) -> anyhow::Result<RecordId> {
        let id = self.records[sketch as usize];
        self.collection.read_again(id, record).map(|_| id)
    }
}

#[derive(Default)]
struct SketchedBatch {
    sketches: Vec<Sketch>,
    records: Vec<RecordId>,
    damaged_count: usize,
}

fn sketch(input: &Input, batch: &mut LoadedBatch<'_>) -> SketchedBatch {
    let (mut sketched, mut sketcher) = (SketchedBatch::default(), Sketcher::default());
    batch.each(|loaded| {
        let is_damaged = loaded.record.flaws.iter().any(|flaw| flaw.kind.loses_data());
        sketched.damaged_count += usize::from(is_damaged);
        if let Some(sketch) = sketcher.sketch(input.settings.context(loaded.record)) {
            sketched.sketches.push(sketch);
            sketched.records.push(loaded.id);
        }
    });
    sketched.sketches.shrink_to_fit();
    sketched
}
