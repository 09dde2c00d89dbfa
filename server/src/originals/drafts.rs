//! Texts that Auto Save could not write to their export yet, such as one with a half-typed line.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Context;

use super::folder::KeepingFolder;
use crate::collection::whole_name;
use crate::language::say;
use crate::system::{Replacement, fingerprint};

const PREFIX: &str = "draft-";
/// One that the user has chosen not to go on with.
const PUT_AWAY: &str = "unsaved-";
/// Its first line is a comment, which holds the ticket of its text.
const COMMENT: &str = "// ";

pub struct Draft {
    pub name: String,
    pub ticket: String,
    pub text: String,
}

/// Each window has one of its own.
pub struct Drafts(KeepingFolder);

impl Drafts {
    pub fn of(file: &Path) -> Self {
        Self(KeepingFolder::of(file))
    }

    /// With those that the file left behind when another program renamed it.
    pub fn of_version(file: &Path, fingerprint: &str) -> Self {
        let own = Self::of(file);
        for other in own.0.siblings().filter(|other| !other.file.exists()).map(Self) {
            if let Some(draft) = other.latest().filter(|draft| draft.ticket.contains(fingerprint)) {
                _ = own
                    .0
                    .create()
                    .and_then(|()| fs::rename(other.path(&draft.name), own.path(&draft.name)));
                other.0.remove_if_empty();
            }
        }
        own
    }

    /// Gives the name of the draft.
    pub fn keep(&self, ticket: &str, text: &str) -> anyhow::Result<String> {
        let content = format!("{COMMENT}{ticket}\n{text}");
        let name = format!("{PREFIX}{:.16}.unimarc", fingerprint(content.as_bytes())?);
        let kept = self.0.create();
        kept.and_then(|()| Replacement::write(self.path(&name), content.as_bytes()))
            .with_context(|| say!("convert-cannot-write", name = whole_name(&self.0.path)))?;
        Ok(name)
    }

    pub fn latest(&self) -> Option<Draft> {
        let name = |path: &PathBuf| Some(path.file_name()?.to_str()?.to_owned());
        let drafts =
            self.0.entries().filter(|path| name(path).is_some_and(|it| it.starts_with(PREFIX)));
        self.read(&name(
            &drafts.max_by_key(|path| path.metadata().and_then(|it| it.modified()).ok())?,
        )?)
    }

    pub fn read(&self, name: &str) -> Option<Draft> {
        let content = fs::read_to_string(self.path(name)).ok()?;
        let (ticket, text) = content.strip_prefix(COMMENT)?.split_once('\n')?;
        Some(Draft { name: name.into(), ticket: ticket.into(), text: text.into() })
    }

    pub fn remove(&self, name: &str) {
        _ = fs::remove_file(self.path(name));
        self.0.remove_if_empty();
    }

    /// Gives where it is now.
    pub fn put_away(&self, name: &str) -> std::io::Result<PathBuf> {
        let path = self.path(&name.replacen(PREFIX, PUT_AWAY, 1));
        fs::rename(self.path(name), &path).map(|()| path)
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path.join(Path::new(name).file_name().unwrap_or_default())
    }
}
