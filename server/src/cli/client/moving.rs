//! `locate` and `moved`: an export under another name.

use std::path::PathBuf;

use anyhow::Context;

use super::answer::Answer;
use super::request::ClientRequest;
use super::ticket::Ticket;
use crate::exchange::FileName;
use crate::originals::{FileVersion, Originals};
use crate::system::{disk, fingerprint_of_file};

/// The file in the same folder that has the bytes of one that is gone.
pub fn renamed(version: &FileVersion) -> Option<PathBuf> {
    let folder = version.path.parent().filter(|_| !version.path.exists())?;
    let mut files: Vec<_> = disk::names_in(folder).map(|name| folder.join(name)).collect();
    let named = FileName::of(&version.path);
    files
        .retain(|file| file.is_file() && [named.target, None].contains(&FileName::of(file).target));
    files.retain(|file| fingerprint_of_file(file).is_ok_and(|own| own == version.fingerprint));
    // Of two, one is a backup.
    files.pop().filter(|_| files.is_empty())
}

pub fn locate(request: &ClientRequest) -> Answer {
    let file = request.ticket().and_then(|ticket| renamed(&ticket.version));
    Answer::done(None, Vec::new())
        .with("file", file.map(|file| file.to_string_lossy().into_owned()))
}

pub fn moved(request: &ClientRequest) -> anyhow::Result<Answer> {
    let (from, file) = (request.from.as_deref().context("from")?, request.path());
    Originals::follow(from, file)?;
    let follow = |ticket: Ticket| {
        Ticket { version: FileVersion { path: file.into(), ..ticket.version }, ..ticket }.written()
    };
    Ok(Answer::done(None, Vec::new()).with("ticket", request.ticket().map(follow)))
}
