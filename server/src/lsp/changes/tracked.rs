//! A change as the old and the new text of its records, which outlast the ids of those.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::change::ChangeSet;
use crate::collection::{Collection, InputSource, Unwatched};
use crate::exchange::like::{label_key, loose_key};
use crate::exchange::{Format, ReadOptions};
use crate::index::{RecordId, deleted_key, identifier_key};
use crate::language::all_of;
use crate::lsp::uris;
use crate::notation::parse;
use crate::originals::FileHistory;
use crate::record::{FieldContent, Record, Tag, printable};
use crate::settings::Settings;
use crate::workspace::{FileId, Workspace};

#[derive(Clone, Copy, PartialEq)]
pub enum ChangeKind {
    Rename,
    /// With the serial number of its action.
    Merge(u32),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Old,
    New,
}

/// Finds a file by its identity on the disk, or else by its name.
pub type FileFinder<'a> = &'a dyn Fn(Option<&PathBuf>, &str) -> Option<FileId>;

pub struct ChangedRecord {
    identity: Option<PathBuf>,
    uri: String,
    pub file_name: String,
    rank: usize,
    identifier: Option<String>,
    /// Without the empty lines below.
    texts: [String; 2],
    /// An editor need not tell us of a file that it has only loaded for an edit.
    pub was_seen_new: bool,
    /// The side that it went back to when its file was closed unsaved.
    pub fell_to: Option<Side>,
}

/// A record of a change as it is now.
#[derive(Clone, Copy)]
pub struct RecordNow {
    pub id: RecordId,
    /// `None` if it is on neither.
    pub side: Option<Side>,
    /// The side whose fields it has, though others may have been edited.
    pub leaning: Option<Side>,
    /// It is in an export that is not open.
    pub is_ours: bool,
}

pub struct TrackedChange {
    pub kind: ChangeKind,
    /// Those of open files first.
    pub records: Vec<ChangedRecord>,
    /// What a merge has done.
    pub report: Vec<String>,
    pub target: ChangedTarget,
    /// The editor lets the user apply a part of it.
    pub is_previewed: bool,
    /// The editor says that it has applied it.
    pub is_confirmed: bool,
    /// The user has been told that it is undone in part.
    pub is_torn: bool,
    /// One of its files has been edited since it was offered.
    pub is_touched: bool,
    /// Why the exports could not be written.
    pub failure: Option<String>,
}

/// The record that is renamed or dropped.
#[derive(Clone)]
pub struct ChangedTarget {
    /// Of its identifiers and headings, as they were.
    pub keys: Vec<u64>,
    /// The identifiers of all that is changed. Another file that has one of these holds a copy.
    pub changed: HashSet<u64>,
    pub folder: Option<PathBuf>,
    pub settings: Arc<Settings>,
}

impl ChangedTarget {
    pub fn new(workspace: &Workspace, target: RecordId, changes: &ChangeSet) -> Self {
        let view = workspace.view(target);
        let claims = workspace.index().mentions(target).filter(|own| own.kind.is_claim());
        let identifier = |(id, _)| workspace.view(id).record.identifier().map(identifier_key);
        let path = uris::path(&workspace.file(view.file).name);
        Self {
            keys: claims.map(|claim| claim.key).collect(),
            changed: changes.edits().filter_map(identifier).collect(),
            folder: path.as_deref().and_then(Path::parent).map(Into::into),
            settings: view.settings,
        }
    }
}

impl ChangedRecord {
    pub fn all(
        workspace: &Workspace,
        changes: &ChangeSet,
        identity_of: impl Fn(FileId) -> Option<PathBuf>,
    ) -> Vec<Self> {
        let mut views: Vec<_> = changes.edits().map(|(id, _)| workspace.view(id)).collect();
        views.sort_by_key(|view| (!workspace.file(view.file).is_open, view.file));
        let files = views.chunk_by(|one, next| one.file == next.file).flat_map(|views| {
            let (id, file) = (views[0].file, workspace.file(views[0].file));
            let (identity, file_name) = (identity_of(id), printable(&workspace.short_name(id)));
            views.iter().filter_map(move |view| {
                let (old, new) =
                    (view.record.source(), changes.applied(view.id, view.record.source())?);
                Some(Self {
                    identity: identity.clone(),
                    uri: file.name.clone(),
                    file_name: file_name.clone(),
                    rank: file.document.rank_at(view.first_line),
                    identifier: view.record.identifier().map(String::from),
                    texts: [old, &new].map(|text| text.trim_end().into()),
                    was_seen_new: false,
                    fell_to: None,
                })
            })
        });
        files.collect()
    }

    /// In its old place, or wherever its 001 is now.
    pub fn find(&self, workspace: &Workspace, finder: FileFinder<'_>) -> Option<RecordNow> {
        let id = finder(self.identity.as_ref(), &self.uri)?;
        let file = workspace.file(id);
        let now = |record| {
            let view = workspace.view(record);
            let side = self.side_of(&view.record, file.is_export);
            let leaning = side.or_else(|| self.leaning_of(&view.record));
            RecordNow { id: record, side, leaning, is_ours: !workspace.takes_edits(id) }
        };
        let placed =
            (self.rank < file.document.blocks().len()).then(|| now(file.record_at(self.rank)));
        placed.filter(|own| own.side.is_some()).or_else(|| {
            let key = workspace.identifier_key(id, self.identifier.as_ref()?);
            let claims =
                [key, deleted_key(key)].into_iter().flat_map(|key| workspace.index().claims(key));
            claims
                .map(|(record, _)| record)
                .find(|&own| workspace.whereabouts(own).0 == id)
                .map(now)
        })
    }

    /// An export that is read again has other lengths in its labels, and may compose accents otherwise.
    fn side_of(&self, record: &Record, is_export: bool) -> Option<Side> {
        let keys = |text: &str| {
            let mut own = Record::default();
            parse(text, &mut own);
            (own.remarks.len(), label_key(&own, Format::Iso2709), loose_key(&mut own))
        };
        let (text, sides) = (record.source().trim_end(), [Side::Old, Side::New].into_iter());
        let exactly = sides.clone().find(|&side| self.texts[side as usize] == text);
        exactly.or_else(|| {
            sides.filter(|_| is_export).find(|&it| keys(&self.texts[it as usize]) == keys(text))
        })
    }

    fn leaning_of(&self, record: &Record) -> Option<Side> {
        let versions = self.texts.each_ref().map(|text| {
            let mut own = Record::default();
            parse(text, &mut own);
            own
        });
        let ([old, new], now) = (versions.each_ref().map(Record::content), record.content());
        let has_own = |side: &[FieldContent<'_>], other: &[FieldContent<'_>]| {
            let mut own =
                side.iter().filter(|it| it.tag != Tag::LABEL && !other.contains(it)).peekable();
            own.peek().is_some().then(|| own.any(|it| now.contains(it)))
        };
        match (has_own(&old, &new), has_own(&new, &old)) {
            (Some(false) | None, Some(true)) | (Some(false), None) => Some(Side::New),
            (Some(true), Some(false) | None) | (None, Some(false)) => Some(Side::Old),
            _ => None,
        }
    }

    pub fn is_in(&self, identity: Option<&PathBuf>, uri: &str) -> bool {
        if identity.is_some() { self.identity.as_ref() == identity } else { self.uri == uri }
    }

    pub fn is_same_record(&self, other: &Self) -> bool {
        other.is_in(self.identity.as_ref(), &self.uri) && self.identifier == other.identifier
    }

    /// Marks those that the file, as it is stored, has on the side that is given with them.
    pub fn look_on_disk(records: Vec<(&mut Self, Side)>, file: &Path) -> anyhow::Result<()> {
        let mut collection = Collection::default();
        let history = FileHistory::of(InputSource::file(file, ReadOptions::default()))?;
        collection.locate(history.source.open()?, &Unwatched)?;
        let input = &collection.inputs[0];
        let wanted: HashSet<_> =
            records.iter().filter_map(|own| own.0.identifier.clone()).collect();
        let stored = collection.map_raw(input, |_, bytes, record| {
            input.decoder.decode(bytes, record);
            let identifier = record.identifier().filter(|&own| wanted.contains(own))?;
            Some((identifier.to_owned(), record.clone()))
        });
        let stored: HashMap<_, _> = stored?.into_iter().collect();
        let mut fallen = HashSet::new();
        for (own, side) in records {
            let Some(identifier) = &own.identifier else { continue };
            let found = stored.get(identifier).map_or(Some(Side::Old), |it| own.leaning_of(it));
            // It takes the later changes to the record along.
            let is_fallen = found.map_or(fallen.contains(identifier), |found| found == side);
            fallen.extend(is_fallen.then(|| identifier.clone()));
            own.fell_to = is_fallen.then_some(side);
        }
        Ok(())
    }

    /// Adds what brings it to that side.
    pub fn bring_to(
        &self,
        side: Side,
        id: RecordId,
        workspace: &Workspace,
        changes: &mut ChangeSet,
    ) {
        let view = workspace.view(id);
        let (old, text) = (view.record.source(), &self.texts[side as usize]);
        changes.replace(id, old, &format!("{text}{}", &old[old.trim_end().len()..]));
    }
}

/// `a, b and c`
pub fn file_names<'a>(records: impl IntoIterator<Item = &'a ChangedRecord>) -> (usize, String) {
    let mut names: Vec<_> = records.into_iter().map(|record| record.file_name.clone()).collect();
    names.dedup();
    (names.len(), all_of(names))
}
