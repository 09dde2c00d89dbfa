//! Which original a file comes from, and what becomes of that when the file is written.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};

use super::folder::KeepingFolder;
use super::state::{FileVersion, KeptCopy, KeptState};
use crate::collection::{InputSource, input_name, whole_name};
use crate::exchange::ReadOptions;
use crate::language::say;
use crate::system::{Fingerprint, Replacement, copy_with_fingerprint, now};

const COPY_PREFIX: &str = "kept-";
const KEPT_OF_NAME: usize = 40;

pub enum Standing {
    NoOriginal,
    Known(KeptOriginal),
    /// Another program has replaced the file, which may or may not come from this original.
    InDoubt(KeptOriginal),
}

pub struct KeptOriginal {
    pub source: InputSource,
    /// When it was kept, to the minute.
    pub time: String,
    pub loads: u32,
    pub fingerprint: Fingerprint,
}

/// Nothing on the disk changes before [`Originals::save`].
pub struct Originals {
    own: KeepingFolder,
    /// Where the state was read: for a file that was copied or renamed, in the folder of the other.
    read_in: KeepingFolder,
    state: Option<KeptState>,
    copies: Vec<Replacement>,
}

impl Originals {
    /// For the file that has this fingerprint now.
    pub fn of(file: &Path, fingerprint: &str) -> anyhow::Result<Self> {
        let own = KeepingFolder::of(file);
        let state = KeptState::read(&own)?;
        let ancestor = |other: KeepingFolder| {
            let state = KeptState::read(&other).ok()??.for_descendant(fingerprint);
            Some(Self { own: other.clone(), read_in: other, state: Some(state?), copies: vec![] })
        };
        let is_known = state.as_ref().is_some_and(|state| state.knows(fingerprint));
        Ok(match (!is_known).then(|| own.siblings().find_map(ancestor)).flatten() {
            Some(other) => other.handed_to(file),
            None => Self { read_in: own.clone(), own, state, copies: Vec::new() },
        })
    }

    /// Hands these originals to another file. Those that it had are set aside.
    pub fn handed_to(mut self, file: &Path) -> Self {
        let own = KeepingFolder::of(file);
        if let Some(state) = &mut self.state {
            if self.own.file.exists() {
                state.set_aside.clear();
            }
            KeptState::read(&own).into_iter().flatten().for_each(|former| state.succeed(former));
        }
        Self { own, ..self }
    }

    pub fn knows(&self, fingerprint: &str) -> bool {
        self.state.as_ref().is_some_and(|state| state.knows(fingerprint))
    }

    pub fn exist(&self) -> bool {
        self.state.is_some()
    }

    /// Text is saved by editors, so any version of it counts as our own.
    pub fn standing(&self, fingerprint: &str, is_text: bool) -> Standing {
        let Some(state) = &self.state else { return Standing::NoOriginal };
        let is_ours = self.is_ours(fingerprint, is_text);
        let is_known =
            state.original.fingerprint == fingerprint || (state.found.is_none() && is_ours);
        // Of two replacements, the later is asked about first.
        let copy =
            state.found.as_ref().filter(|_| !is_known && !is_ours).unwrap_or(&state.original);
        let KeptCopy { file, time, options, fingerprint: own } = copy.clone();
        let source = InputSource::file(&self.read_in.path.join(file), options);
        let original = KeptOriginal { source, time, loads: state.loads, fingerprint: own };
        if is_known { Standing::Known(original) } else { Standing::InDoubt(original) }
    }

    fn is_ours(&self, fingerprint: &str, is_text: bool) -> bool {
        self.state.as_ref().is_some_and(|state| match is_text {
            true => !state.is_overwritten,
            false => {
                state.has_written(fingerprint)
                    || state.found.as_ref().is_some_and(|own| own.fingerprint == fingerprint)
            }
        })
    }

    /// How this version was read, if it is one that we know.
    pub fn known_options(&self, fingerprint: &str) -> Option<ReadOptions> {
        let state = self.state.as_ref()?;
        let written = state.written.iter().map(|own| (&own.fingerprint, own.options));
        let mut known = written.chain(state.copies().map(|own| (&own.fingerprint, own.options)));
        known.find(|(own, _)| *own == fingerprint).map(|(_, options)| options)
    }

    /// Or else as the latest that we know, with nothing that would let a wrong reading pass.
    pub fn options_for(&self, fingerprint: &str) -> ReadOptions {
        self.known_options(fingerprint).unwrap_or_else(|| {
            let of =
                |own: &KeptState| own.written.last().map_or(own.original.options, |it| it.options);
            ReadOptions {
                overrides_doubt: false,
                ..self.state.as_ref().map(of).unwrap_or_default()
            }
        })
    }

    /// Before an export is replaced. Gives what the user has to be told.
    pub fn keep(&mut self, found: &FileVersion) -> anyhow::Result<Option<String>> {
        let (name, folder) = (input_name(&self.own.file), whole_name(&self.own.path));
        let is_ours = self.is_ours(&found.fingerprint, false);
        match self.state.take() {
            None => {
                let mut state = KeptState::new(self.copy(found)?);
                // After Save As over a file that had an original.
                KeptState::read(&self.own).into_iter().flatten().for_each(|it| state.succeed(it));
                self.state = Some(state);
                Ok(Some(say!("changes-original-kept", name, folder)))
            }
            Some(state) if state.original.fingerprint == found.fingerprint => {
                self.state = Some(state);
                self.count_from_original(found);
                Ok(None)
            }
            Some(state) if is_ours => {
                self.state = Some(state);
                Ok(None)
            }
            Some(mut state) => {
                state.end_lineage();
                self.state = Some(KeptState { found: Some(self.copy(found)?), ..state });
                Ok(Some(say!("changes-found-replaced", name)))
            }
        }
    }

    pub fn add_written(&mut self, fingerprint: &str, options: ReadOptions) {
        self.state.iter_mut().for_each(|state| state.add_written(fingerprint, options));
    }

    /// Keeps a version that is about to be lost, and says where, unless it is an original.
    pub fn set_aside(&mut self, version: &FileVersion) -> anyhow::Result<Option<PathBuf>> {
        let is_kept = |own: &mut KeptState| {
            own.found.iter().chain([&own.original]).any(|it| it.fingerprint == version.fingerprint)
        };
        let Some(mut state) = self.state.take_if(|own| !is_kept(own)) else { return Ok(None) };
        let copy = self.copy(version)?;
        let path = self.own.path.join(&copy.file);
        state.put_aside(copy, Vec::new(), state.loads);
        self.state = Some(state);
        Ok(Some(path))
    }

    /// The user says that the file as it is `now` comes from what it was asked about.
    pub fn count_from_original(&mut self, now: &FileVersion) {
        let Some(state) = &mut self.state else { return };
        if state.found.is_some() && state.original.fingerprint == now.fingerprint {
            state.end_lineage();
        } else if let Some(found) = state.found.clone().filter(|_| state.knows(&now.fingerprint)) {
            state.found = None;
            state.put_aside(found, Vec::new(), state.loads);
        }
        state.is_overwritten = false;
        state.add_written(&now.fingerprint, now.options);
    }

    /// The user says that what another program put in the file's place is a new export.
    pub fn count_from_replacement(&mut self, now: &FileVersion) -> anyhow::Result<()> {
        let state = self.state.as_mut().filter(|state| state.knows(&now.fingerprint));
        let Some((found, state)) = state.and_then(|state| Some((state.found.take()?, state)))
        else {
            return self.count_from(now);
        };
        let former = std::mem::replace(&mut state.original, found);
        state.put_aside(former, Vec::new(), state.loads);
        Ok(())
    }

    /// Makes the file as it is `now` the original.
    pub fn count_from(&mut self, now: &FileVersion) -> anyhow::Result<()> {
        let mut state = KeptState::new(self.copy(now)?);
        if let Some(former) = self.state.take() {
            state.loads = former.loads.saturating_add(1);
            state.succeed(former);
        }
        self.state = Some(state);
        Ok(())
    }

    /// For a file that gets other records. An export would show that by its bytes, but not a text.
    pub fn overwritten(file: &Path) -> Option<Self> {
        let own = KeepingFolder::of(file);
        let state = KeptState { is_overwritten: true, ..KeptState::read(&own).ok()?? };
        Some(Self { read_in: own.clone(), own, state: Some(state), copies: Vec::new() })
    }

    /// An editor has itself stored an export that is XML or JSON. `before` holds what it replaced.
    pub fn note_edit(before: &Path, file: &Path, may_begin: bool) -> anyhow::Result<()> {
        let version = |path| FileVersion::of(&InputSource::file(path, ReadOptions::default()));
        let (old, new) = (version(before)?, version(file)?);
        let mut originals = Self::of(file, &old.fingerprint)?;
        if old.fingerprint == new.fingerprint || !(may_begin || originals.exist()) {
            return Ok(());
        }
        originals.keep(&old)?;
        originals.add_written(&new.fingerprint, originals.options_for(&old.fingerprint));
        originals.save()
    }

    /// All that is kept of a file goes with it to its new name.
    pub fn follow(from: &Path, to: &Path) -> anyhow::Result<()> {
        let (from, to) = (KeepingFolder::of(from), KeepingFolder::of(to));
        from.move_into(&to, |_| true).with_context(|| cannot_keep(&to))
    }

    fn copy(&mut self, version: &FileVersion) -> anyhow::Result<KeptCopy> {
        let FileVersion { path, fingerprint, options } = version.clone();
        // It keeps the end of its name, which tells its format.
        let name = path.file_name().unwrap_or_default().to_string_lossy().replace(['\\', ':'], "-");
        let ending = &name[name.ceil_char_boundary(name.len().saturating_sub(KEPT_OF_NAME))..];
        let file = format!("{COPY_PREFIX}{fingerprint:.16}-{ending}");
        let copied = self.stage_copy(&path, &file).with_context(|| cannot_keep(&self.own))?;
        ensure!(copied == fingerprint, say!("saving-changed-meanwhile", name = input_name(&path)));
        let time = now().strftime("%Y-%m-%d %H:%M").to_string();
        Ok(KeptCopy { file, time, fingerprint, options })
    }

    fn stage_copy(&mut self, from: &Path, name: &str) -> std::io::Result<Fingerprint> {
        let (mut file, mut copy) =
            Replacement::begin_copy(from, self.own.path.join(name), &self.own.file)?;
        let fingerprint = copy_with_fingerprint(File::open(from)?, &mut file)?;
        copy.seal(file)?;
        self.copies.push(copy);
        Ok(fingerprint)
    }

    pub fn save(&mut self) -> anyhow::Result<()> {
        let Some(state) = self.state.clone() else { return Ok(()) };
        self.store(&state).with_context(|| cannot_keep(&self.own))?;
        let is_wanted = |name: &str| state.copies().any(|copy| copy.file == name);
        for path in self.own.entries() {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if name.starts_with(COPY_PREFIX) && !is_wanted(&name) {
                _ = fs::remove_file(&path);
            }
        }
        // The file was renamed, and its drafts go with it.
        if self.read_in != self.own && !self.read_in.file.exists() {
            _ = self.read_in.move_into(&self.own, |there| !there.exists());
        }
        self.read_in = self.own.clone();
        Ok(())
    }

    fn store(&mut self, state: &KeptState) -> anyhow::Result<()> {
        for KeptCopy { file, .. } in state.copies() {
            let (there, here) = (self.read_in.path.join(file), self.own.path.join(file));
            if there.exists()
                && !here.exists()
                && self.copies.iter().all(|own| own.target() != here)
            {
                self.stage_copy(&there, file)?;
            }
        }
        self.own.create()?;
        self.copies.drain(..).try_for_each(|copy| copy.put_in_place())?;
        state.write(&self.own)
    }
}

fn cannot_keep(folder: &KeepingFolder) -> String {
    say!("changes-cannot-keep", folder = whole_name(&folder.path))
}
