//! Merges two records of the workspace.

use crate::change::ChangeSet;
use crate::index::{Index, RecordId};
use crate::language::say;
use crate::merging::{self, EditableRecord, IndexedRecords};
use crate::record::Record;
use crate::workspace::Workspace;

pub struct Merged {
    pub changes: ChangeSet,
    /// What moves and what stays.
    pub sentences: Vec<String>,
}

/// The index must be complete, or links are missed. An error says why the two are not merged.
pub fn merge(workspace: &Workspace, keep: RecordId, drop: RecordId) -> Result<Merged, String> {
    let (changes, outcome) = merging::merge(workspace, keep, drop)?;
    let (mut sentences, count) = (outcome.sentences(), workspace.links_in_copies(drop).count());
    sentences.extend((count > 0).then(|| say!("merge-links-in-copy", count)));
    Ok(Merged { changes, sentences })
}

impl IndexedRecords for Workspace {
    fn index(&self) -> &Index {
        self.index()
    }

    fn editable(&self, record: RecordId) -> Result<EditableRecord<'_>, String> {
        let view = self.view(record);
        let settings = &self.file(view.file).settings;
        Ok(EditableRecord { record: Record::clone(&view.record), settings })
    }

    fn matching(
        &self,
        near: RecordId,
        test: &(dyn Fn(&[u8]) -> bool + Sync),
    ) -> Result<Vec<RecordId>, String> {
        let mut found = Vec::new();
        for file in self.collection_of(self.whereabouts(near).0) {
            let passes = |rank| test(file.document.text(file.document.lines_of(rank)).as_bytes());
            found.extend(file.records().zip(0..).filter(|&(_, rank)| passes(rank)).map(|it| it.0));
        }
        Ok(found)
    }
}
