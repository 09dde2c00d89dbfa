//! Puts staged files in their places: all of them or none.

use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, anyhow, ensure};

use super::staged::{StagedOutput, StagingPlace, cannot_write};
use crate::collection::{input_name, whole_name};
use crate::exchange::ReadOptions;
use crate::language::{described, say};
use crate::originals::{FileVersion, Originals};
use crate::settings::{FileStamp, SettingsFiles};
use crate::system::{DiskFiles, Replacement, disk, fingerprint_of_file, uninterrupted};

/// What becomes of the file's original.
pub enum Keeping {
    /// It is not looked at, since the file is text.
    Nothing,
    /// It comes into doubt, since the new file has nothing to do with the old.
    Unrelated,
    /// It stays. If there is none, what is replaced becomes it, provided that one `may_begin`.
    Own { may_begin: bool },
    /// Likewise, though what is replaced is not what the text was `read` from. It is set aside.
    Overruling { read: Option<FileVersion>, may_begin: bool },
    /// The file takes over that of another, as after Save As.
    Inherited { from: FileVersion, may_begin: bool },
    /// The file becomes its original again, and what it holds is set aside.
    Restored,
}

pub struct Commitment {
    pub output: StagedOutput,
    /// What reads the new file.
    pub options: ReadOptions,
    /// The version that it was made from. If the file is no longer that, nothing is replaced.
    pub replaces: Option<FileVersion>,
    pub keeping: Keeping,
}

#[derive(Default)]
pub struct Committed {
    /// One for each commitment.
    pub versions: Vec<FileVersion>,
    /// Says of each original that is newly kept where it is.
    pub kept: Vec<String>,
    pub notes: Vec<String>,
}

impl Commitment {
    /// For a file that is made from others, whatever it held.
    pub fn unrelated(output: StagedOutput) -> Self {
        Self {
            output,
            options: ReadOptions::default(),
            replaces: None,
            keeping: Keeping::Unrelated,
        }
    }
}

/// Nothing but the rename is left to do.
struct ReadyFile {
    path: PathBuf,
    replacement: Replacement,
    /// Of the file when it was last seen to be the version that is replaced.
    stamp: Option<FileStamp>,
    originals: Option<Originals>,
    /// What puts the old file back; `Some(None)` if there was none.
    reversal: Option<Option<Replacement>>,
}

/// The files are renamed in this order.
pub fn commit(commitments: Vec<Commitment>) -> anyhow::Result<Committed> {
    let (mut committed, mut ready, count) = (Committed::default(), Vec::new(), commitments.len());
    for (number, commitment) in (1..).zip(commitments) {
        ready.extend(prepare(commitment, number < count, &mut committed)?);
    }
    // In one order for all, so that no two commands wait for each other.
    let mut waiting = Vec::from_iter(ready.iter().filter(|file| file.stamp.is_some()));
    waiting.sort_by_cached_key(|file| disk::identity(&file.path));
    let _turns: Vec<_> = waiting.iter().map(|file| file.replacement.take_turn()).collect();
    for ReadyFile { path, stamp, .. } in waiting {
        ensure!(DiskFiles.stamp(path) == *stamp, changed(path));
    }
    uninterrupted(|| {
        ready
            .iter_mut()
            .filter_map(|file| file.originals.as_mut())
            .try_for_each(Originals::save)?;
        for (number, file) in ready.iter().enumerate() {
            if let Err(error) = file.replacement.put_in_place() {
                return Err(take_back(
                    &ready[..number],
                    anyhow!(error).context(cannot_write(&file.path)),
                ));
            }
        }
        Ok(committed)
    })
}

fn changed(path: &Path) -> String {
    say!("saving-changed-meanwhile", name = input_name(path))
}

/// `None` for a device, which is written at once.
fn prepare(
    Commitment { mut output, options, replaces, keeping }: Commitment,
    may_be_taken_back: bool,
    Committed { versions, kept, notes }: &mut Committed,
) -> anyhow::Result<Option<ReadyFile>> {
    let path = output.path.clone();
    let new = FileVersion { path: path.clone(), ..FileVersion::of(&output.source(options)?)? };
    versions.push(new.clone());
    let failure = || cannot_write(&path);
    let (file, mut replacement) = match output.place {
        StagingPlace::Beside(file, replacement) => (file.into_parts().0, replacement),
        StagingPlace::Memory(bytes) => {
            let device = File::options().append(true).open(&path);
            return device
                .and_then(|mut it| it.write_all(&bytes))
                .map(|()| None)
                .with_context(failure);
        }
    };
    let name = input_name(&path);
    let losses = replacement.seal(file).with_context(failure)?;
    notes.extend(losses.into_iter().map(|loss| format!("{name}: {loss}")));
    let stamp = replaces.as_ref().and_then(|_| DiskFiles.stamp(&path));
    if let Some(old) = &replaces {
        ensure!(fingerprint_of_file(&path).is_ok_and(|now| now == old.fingerprint), changed(&path));
    }
    let originals = originals(keeping, &new, replaces.as_ref(), [kept, notes])?;
    let reversal = || path.exists().then(|| replacement.reversal()).transpose();
    let reversal = may_be_taken_back.then(reversal).transpose().with_context(failure)?;
    Ok(Some(ReadyFile { path, replacement, stamp, originals, reversal }))
}

fn originals(
    keeping: Keeping,
    new: &FileVersion,
    replaced: Option<&FileVersion>,
    [newly_kept, notes]: [&mut Vec<String>; 2],
) -> anyhow::Result<Option<Originals>> {
    let path = &new.path;
    let of = |version: &FileVersion| Originals::of(&version.path, &version.fingerprint);
    let mut is_related = true;
    let (mut originals, kept, set_aside, may_begin) = match (&keeping, replaced) {
        (Keeping::Own { may_begin }, old) => {
            (of(old.unwrap_or(new))?, old, None, *may_begin && old.is_some())
        }
        (Keeping::Overruling { read, may_begin }, Some(old)) => {
            let read = read.as_ref().unwrap_or(old);
            let lineage = of(read)?;
            if lineage.knows(&read.fingerprint) {
                (lineage, None, Some(old), false)
            } else {
                is_related = read == old;
                (of(old)?, Some(old), Some(old), *may_begin)
            }
        }
        (Keeping::Inherited { from, may_begin }, old) => {
            (of(from)?.handed_to(path), Some(from), old, *may_begin)
        }
        (Keeping::Restored, Some(old)) => (of(old)?, None, Some(old), false),
        (Keeping::Unrelated, _) => return Ok(Originals::overwritten(path)),
        _ => return Ok(None),
    };
    if !may_begin && !originals.exist() {
        return Ok(None);
    }
    if let Some(kept) = kept {
        let told = if originals.exist() { &mut *notes } else { newly_kept };
        told.extend(originals.keep(kept)?);
    }
    if let Some(place) = set_aside.map(|old| originals.set_aside(old)).transpose()?.flatten() {
        notes.push(say!("changes-set-aside", name = input_name(path), place = whole_name(&place)));
    }
    // A command may have read the file with less than is known of it.
    let same = kept.filter(|old| old.options == new.options);
    let known = same.and_then(|old| originals.known_options(&old.fingerprint));
    if is_related {
        originals.add_written(&new.fingerprint, new.options.or(known.unwrap_or_default()));
    }
    Ok(Some(originals))
}

/// Adds to the `error` what could not be undone.
fn take_back(replaced: &[ReadyFile], mut error: anyhow::Error) -> anyhow::Error {
    for ReadyFile { path, reversal, .. } in replaced.iter().rev() {
        let undone = match reversal {
            Some(Some(old)) => old.put_in_place(),
            _ => std::fs::remove_file(path),
        };
        if let Err(cause) = undone {
            let (name, cause) = (input_name(path), described(&cause));
            error = error.context(say!("saving-not-taken-back", name, cause));
        }
    }
    error
}
