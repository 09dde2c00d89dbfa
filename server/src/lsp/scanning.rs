//! Reads the files of the collection that are not open, as far as they have changed.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crate::collection::{FileAsText, InputSource, Unwatched};
use crate::document::Document;
use crate::exchange::{FileName, ReadOptions, Target, decode_text};
use crate::language::{is_in_use, say, with_causes};
use crate::originals::{FileHistory, FileVersion};
use crate::settings::{FileStamp, SettingsFiles};
use crate::system::{AllCores, DiskFiles, disk};

/// For a file that another program keeps to itself. No file has it, so each scan tries again.
const IN_USE: FileStamp = FileStamp { nanoseconds: None, bytes: u64::MAX };
/// For one that the settings name, and that is not there.
pub const MISSING: FileStamp = FileStamp { nanoseconds: None, bytes: u64::MAX - 1 };

pub struct LoadedFile {
    pub path: PathBuf,
    pub identity: PathBuf,
    pub stamp: FileStamp,
    pub content: Result<LoadedText, String>,
}

pub struct LoadedText {
    pub document: Document,
    /// If the text is made from an export.
    pub export: Option<FileVersion>,
    /// Says what the text lacks of that.
    pub lack: Option<String>,
}

#[derive(Default)]
pub struct FolderScan {
    pub loaded: Vec<LoadedFile>,
    /// By identity.
    pub gone: Vec<PathBuf>,
    /// How long it took to look, without the reading.
    pub walk_time: Duration,
}

/// What has changed since it was `known`, by identity: among the `linked` files, and in the texts
/// below `roots`.
pub fn scan(
    (roots, linked): (&[PathBuf], &[PathBuf]),
    mut known: HashMap<PathBuf, FileStamp>,
    open: &HashSet<PathBuf>,
) -> FolderScan {
    let (started, mut seen, mut changed) = (Instant::now(), open.clone(), Vec::new());
    let below = roots.iter().flat_map(|root| disk::files_in(root)).flatten();
    let texts = below.filter(|path| FileName::of(path).is_of_text());
    let texts = texts.filter_map(|path| Some((DiskFiles.stamp(&path)?, path, false)));
    let linked =
        linked.iter().map(|path| (DiskFiles.stamp(path).unwrap_or(MISSING), path.clone(), true));
    for (stamp, path, is_linked) in linked.chain(texts) {
        let identity = disk::identity(&path);
        if seen.insert(identity.clone()) {
            let earlier = known.remove(&identity);
            changed.extend(
                (earlier != Some(stamp)).then_some((path, identity, stamp, earlier, is_linked)),
            );
        }
    }
    let walk_time = started.elapsed();
    let load = |(path, identity, stamp, earlier, is_linked): (PathBuf, _, _, _, _)| {
        let content = load(&path, is_linked);
        let cause = content.as_ref().err().and_then(|error| error.downcast_ref());
        let stamp = if cause.is_some_and(is_in_use) { IN_USE } else { stamp };
        let content = content.map_err(|error| with_causes(&error));
        (earlier != Some(stamp)).then_some(LoadedFile { path, identity, stamp, content })
    };
    FolderScan {
        loaded: changed.into_iter().filter_map(load).collect(),
        gone: known.into_keys().collect(),
        walk_time,
    }
}

fn load(path: &Path, is_linked: bool) -> anyhow::Result<LoadedText> {
    let source = InputSource::file(path, ReadOptions::default());
    let loaded = |text: &str, export, lack| LoadedText {
        document: Document::new(text, &AllCores),
        export,
        lack,
    };
    if !is_linked || source.open()?.is_plain_text() {
        return Ok(loaded(&decode_text(&source.stored_bytes()?)?, None, None));
    }
    let FileHistory { source, version, .. } = FileHistory::of(source)?;
    let FileAsText { converted, error } =
        FileAsText::read(source.open_unopposed()?, Target::Text, &Unwatched);
    let unread = converted.refusals.first().map(|first| {
        let (name, count, cause) = (&source.name, converted.refusals.len(), first.in_words());
        say!("server-linked-in-part", name, count, cause)
    });
    Ok(loaded(&converted.text, Some(version), unread.or(error.as_ref().map(with_causes))))
}
