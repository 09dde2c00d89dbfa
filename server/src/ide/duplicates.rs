//! The likely duplicates of one record. Nothing is done for this until the user asks.

use hashbrown::HashMap;

use crate::document::Threads;
use crate::duplicates::{Judge, Sketch, Sketcher};
use crate::index::{AccessPoint, Group, RecordId, heading_of};
use crate::language::say;
use crate::record::{LineColumn, printable, quoted};
use crate::workspace::{FileId, Location, View, Workspace};

/// Each makes three entries in a menu.
const MOST_CANDIDATES: usize = 8;
const RECORDS_A_THREAD: usize = 512;

pub struct DuplicateCandidate {
    pub record: RecordId,
    pub reasons: Vec<String>,
}

/// Keeps the sketches from one request to the next, each with the revision of its record.
#[derive(Default)]
pub struct DuplicateFinder {
    sketches: HashMap<RecordId, (Option<u64>, Option<Sketch>)>,
}

impl DuplicateFinder {
    /// The surest first.
    pub fn candidates(
        &mut self,
        workspace: &Workspace,
        own: RecordId,
        threads: &'static dyn Threads,
    ) -> Vec<DuplicateCandidate> {
        let records: Vec<_> = workspace
            .collection_of(workspace.whereabouts(own).0)
            .flat_map(|file| file.records())
            .collect();
        self.catch_up(workspace, &records, threads);
        let sketched = records
            .iter()
            .filter_map(|record| Some((*record, self.sketches.get(record)?.1.as_ref()?)));
        let (records, sketches): (Vec<_>, Vec<_>) = sketched.unzip();
        let Some(own) = records.iter().position(|&record| record == own) else { return Vec::new() };
        let judge = Judge::new(&sketches);
        let found = judge.candidates(own as u32).into_iter().take(MOST_CANDIDATES);
        let candidates = found.map(|(other, pair)| {
            let mut reasons = Vec::new();
            judge.explain(pair, &mut reasons);
            let sentences = reasons.into_iter().map(|reason| {
                reason.sentence(
                    &workspace.view(records[reason.cited().unwrap_or(other) as usize]).record,
                )
            });
            DuplicateCandidate { record: records[other as usize], reasons: sentences.collect() }
        });
        candidates.collect()
    }

    fn catch_up(
        &mut self,
        workspace: &Workspace,
        records: &[RecordId],
        threads: &'static dyn Threads,
    ) {
        self.sketches.retain(|&record, (revision, _)| workspace.revision(record) == *revision);
        let lacking: Vec<_> =
            records.iter().copied().filter(|record| !self.sketches.contains_key(record)).collect();
        self.sketches.extend(threads.share_out(&lacking, RECORDS_A_THREAD, |share| {
            let mut sketcher = Sketcher::default();
            let sketch = |&record| {
                (
                    record,
                    (workspace.revision(record), sketcher.sketch(workspace.view(record).context())),
                )
            };
            share.iter().map(sketch).collect()
        }));
    }
}

/// The record that has a heading on this line.
pub fn record_headed_at(
    workspace: &Workspace,
    file: FileId,
    position: LineColumn,
) -> Option<RecordId> {
    let (view, _) = workspace.view_at(file, position);
    let line = view.span_of_lines(position.line..=position.line);
    let is_here = |heading: AccessPoint<'_>| {
        heading.field.span.start < line.end && line.start < heading.field.span.end
    };
    AccessPoint::headings(view.context()).any(is_here).then_some(view.id)
}

/// Its heading and its 001.
pub fn record_title(view: &View) -> String {
    let heading = quoted(&heading_of(view.context()).unwrap_or_default());
    match view.record.identifier() {
        Some(identifier) => format!("{heading} ({})", printable(identifier)),
        None => format!("{heading} {}", say!("duplicates-no-identifier")),
    }
}

pub fn heading_location(view: &View) -> Location {
    let heading = AccessPoint::headings(view.context()).next();
    view.locate(
        heading.map_or(view.context().record_span(), |heading| Group::whole(heading).name_span()),
    )
}
