//! Names the exports beside the collection that link to a record which a change has moved on.

use std::collections::HashSet;

use super::tracked::ChangedTarget;
use crate::checker::Checker;
use crate::collection::{Holding, InputSource, Unwatched};
use crate::exchange::{Batch, FileName};
use crate::index::{MentionKind, identifier_key};
use crate::language::say;
use crate::lsp::session::Session;
use crate::originals::FileHistory;
use crate::record::Record;
use crate::rules::{Detail, Severity};
use crate::system::{disk, in_background};

/// In the background, since an export may be a national file.
pub fn tell_of_links_outside(session: &Session, target: &ChangedTarget) {
    let (target, roots, teller) =
        (target.clone(), session.folders.roots.clone(), session.peer.teller());
    let mut seen: HashSet<_> = session.documents.identities().cloned().collect();
    seen.extend(session.folders.identities_in_collection());
    in_background(move || {
        let below = roots.iter().flat_map(|root| disk::files_in(root)).flatten();
        let beside =
            target.folder.iter().flat_map(|it| disk::names_in(it).map(|name| it.join(name)));
        let exports = below.chain(beside).filter(|file| FileName::of(file).is_of_export());
        for file in exports.filter(|file| seen.insert(disk::identity(file))) {
            let source = InputSource::file(&file, Default::default());
            if let Ok(count @ 1..) = linking_records(&target, &source) {
                teller.warn(say!("server-links-outside", name = source.name, count));
            }
        }
    });
}

fn linking_records(target: &ChangedTarget, source: &InputSource) -> anyhow::Result<usize> {
    anyhow::ensure!(Holding::of_file(&source.path)?.is_export());
    let input = FileHistory::of(source.clone())?.source.open()?;
    let (decoder, mut count) = (input.decoder.clone(), 0);
    let linking = |batch: Batch| {
        let mut checker = Checker::new(&target.settings, Severity::Error, Detail::Places);
        let (mut record, mut mentions) = (Record::default(), Vec::new());
        let links = batch.records().filter(|raw| {
            decoder.decode(raw.bytes, &mut record);
            mentions.clear();
            checker.mentions(target.settings.context(&record), &mut mentions);
            let mut links = mentions.iter().filter(|own| own.kind > MentionKind::Variant);
            links.any(|link| target.keys.contains(&link.key))
                && !record
                    .identifier()
                    .is_some_and(|own| target.changed.contains(&identifier_key(own)))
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
