//! Names the exports beside the collection that link to a record which a change has moved on.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::change::ChangeSet;
use crate::checker::Checker;
use crate::collection::{Holding, InputSource, Unwatched};
use crate::exchange::{Batch, FileName};
use crate::index::{MentionKind, RecordId, identifier_key};
use crate::language::say;
use crate::lsp::session::Session;
use crate::lsp::uris;
use crate::originals::FileHistory;
use crate::record::Record;
use crate::rules::{Detail, Severity};
use crate::settings::Settings;
use crate::system::{disk, in_background};

/// The record that is renamed or dropped.
#[derive(Clone)]
pub struct ChangedTarget {
    /// Of its identifiers and headings, as they were.
    keys: Vec<u64>,
    /// The identifiers of all that is changed. Another file that has one of these holds a copy.
    changed: HashSet<u64>,
    folder: Option<PathBuf>,
    settings: Arc<Settings>,
}

impl ChangedTarget {
    pub fn new(session: &Session, target: RecordId, changes: &ChangeSet) -> Self {
        let (workspace, view) = (&session.workspace, session.workspace.view(target));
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

    /// In the background, since an export may be a national file.
    pub fn tell_of_links_outside(&self, session: &Session) {
        let (target, roots, teller) =
            (self.clone(), session.folders.roots.clone(), session.peer.teller());
        let mut seen: HashSet<_> = session.documents.identities().cloned().collect();
        seen.extend(session.folders.identities_in_collection());
        in_background(move || {
            let below = roots.iter().flat_map(|root| disk::files_in(root)).flatten();
            let beside =
                target.folder.iter().flat_map(|it| disk::names_in(it).map(|name| it.join(name)));
            let exports = below.chain(beside).filter(|file| FileName::of(file).is_of_export());
            for file in exports.filter(|file| seen.insert(disk::identity(file))) {
                let source = InputSource::file(&file, Default::default());
                if let Ok(count @ 1..) = target.linking_records(&source) {
                    teller.warn(say!("server-links-outside", name = source.name, count));
                }
            }
        });
    }

    fn linking_records(&self, source: &InputSource) -> anyhow::Result<usize> {
        anyhow::ensure!(Holding::of_file(&source.path)?.is_export());
        let input = FileHistory::of(source.clone())?.source.open()?;
        let (decoder, mut count) = (input.decoder.clone(), 0);
        let linking = |batch: Batch| {
            let mut checker = Checker::new(&self.settings, Severity::Error, Detail::Places);
            let (mut record, mut mentions) = (Record::default(), Vec::new());
            let links = batch.records().filter(|raw| {
                decoder.decode(raw.bytes, &mut record);
                mentions.clear();
                checker.mentions(self.settings.context(&record), &mut mentions);
                let mut links = mentions.iter().filter(|own| own.kind > MentionKind::Variant);
                links.any(|link| self.keys.contains(&link.key))
                    && !record
                        .identifier()
                        .is_some_and(|own| self.changed.contains(&identifier_key(own)))
            });
            links.count()
        };
        // What could be read of a damaged file still counts.
        _ = input.stream(&Unwatched, linking, |more| {
            count += more;
            Ok(())
        });
        Ok(count)
    }
}
