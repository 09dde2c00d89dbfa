//! `--fix` and `--diff`.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::ensure;

use crate::cli::in_place::{WritingFlags, print_patch};
use crate::cli::inputs::InputFiles;
use crate::cli::messages::{say, tell, tell_error};
use crate::cli::options::settings_for;
use crate::cli::output::is_closed_pipe;
use crate::cli::progress::Progress;
use crate::collection::{FileFixes, FixedCollection, InputSource, Unwatched, Watcher, input_name};
use crate::exchange::ReadOptions;
use crate::language::{say, with_causes};
use crate::originals::FileVersion;
use crate::rules::Certainty;
use crate::settings::{Resolver, Settings};
use crate::writer::open_to_change;

pub struct FixJob<'a> {
    pub inputs: &'a InputFiles,
    pub writing: &'a WritingFlags,
    pub least: Certainty,
    pub only_shows: bool,
}

#[derive(Default)]
pub struct FixedFiles {
    /// How those that were written are to be read from now on.
    pub options: HashMap<PathBuf, ReadOptions>,
    /// For each that could not be fixed, what was told of it.
    pub failures: HashMap<PathBuf, String>,
    pub has_changes: bool,
}

impl FixJob<'_> {
    /// Each file is fixed by itself, so that one that cannot be keeps no other from it.
    pub fn run(&self, resolver: &mut Resolver) -> anyhow::Result<FixedFiles> {
        let mut done = FixedFiles::default();
        let (mut fixed, mut versions) = self.find_fixes(resolver, &mut done)?;
        // A link must not follow a heading that cannot be written.
        while fixed.has_link_fixes && versions.len() > 1 && self.fails_any(&fixed, &mut done) {
            (fixed, versions) = self.find_fixes(resolver, &mut done)?;
        }
        let texts = fixed.texts();
        for (input, fixes) in fixed.collection.inputs.iter().zip(&fixed.fixes) {
            let (Some(fixes), path) = (fixes, input.source.path.as_path()) else { continue };
            let is_changed = texts.changes_any_of(input);
            done.has_changes |= is_changed;
            let written = match versions.get(path) {
                _ if !is_changed => Ok(()),
                None => print_patch(texts, input),
                Some(version) => self.writing.write(texts, &[(input, version)]).map(|new| {
                    done.options.extend(new.into_iter().map(|own| (own.path, own.options)))
                }),
            };
            match written {
                Ok(()) => self.tell(fixes, input.name(), is_changed),
                Err(error) if is_closed_pipe(&error) => break,
                Err(error) => done.fail(path, &error),
            }
        }
        Ok(done)
    }

    fn find_fixes(
        &self,
        resolver: &mut Resolver,
        done: &mut FixedFiles,
    ) -> anyhow::Result<(FixedCollection, HashMap<&Path, FileVersion>)> {
        let (mut fixed, mut versions) = (FixedCollection::new(self.least), HashMap::new());
        let progress = Progress::new(&self.inputs.files);
        for path in &self.inputs.files {
            let settings = progress.suspend(|| settings_for(resolver, path));
            if done.failures.contains_key(path) {
                let input = InputSource::file(path, self.writing.options()).open();
                _ = input.map(|input| fixed.read_unfixed(input, settings, &Unwatched));
                continue;
            }
            match self.read(&mut fixed, path, settings, &progress) {
                Ok(version) => versions.extend(version.map(|version| (path.as_path(), version))),
                Err(error) => progress.suspend(|| done.fail(path, &error)),
            }
        }
        drop(progress);
        fixed.fix_links()?;
        Ok((fixed, versions))
    }

    fn fails_any(&self, fixed: &FixedCollection, done: &mut FixedFiles) -> bool {
        let (texts, before) = (fixed.texts(), done.failures.len());
        for (input, fixes) in fixed.collection.inputs.iter().zip(&fixed.fixes) {
            if fixes.is_some()
                && texts.changes_any_of(input)
                && let Err(error) = self.writing.try_out(texts, input)
            {
                done.fail(&input.source.path, &error);
            }
        }
        done.failures.len() > before
    }

    fn read(
        &self,
        fixed: &mut FixedCollection,
        path: &Path,
        settings: Arc<Settings>,
        progress: &Progress,
    ) -> anyhow::Result<Option<FileVersion>> {
        let needs_file = |file: &str| say!("check-fix-needs-file", file);
        let file = input_name(path);
        ensure!(settings.are_complete, say!("check-fix-needs-settings", file));
        if self.inputs.found.contains(path) {
            let input = InputSource::file(path, self.writing.options()).open()?;
            if !input.is_plain_text() {
                progress.suspend(|| tell("note", say!("check-only-checked", file)));
                fixed.read_unfixed(input, settings, &Unwatched);
                return Ok(None);
            }
        }
        let (source, version) = self.writing.source(path, self.only_shows, needs_file)?;
        let watcher = FixWatcher { progress, tells_notes: self.only_shows };
        let input = open_to_change(&source)?;
        let is_text = input.form.target.is_text();
        fixed.read(input, settings, &watcher)?;
        let unsure = |fixes: &mut FileFixes| is_text && fixes.has_undecodable;
        match fixed.fixes.last_mut().and_then(|last| last.take_if(unsure)?.first_unread) {
            Some(first) => Err(self.writing.undecodable(&source, &first)),
            None => Ok(version),
        }
    }

    fn tell(&self, fixes: &FileFixes, file: &str, is_changed: bool) {
        let mut counts: Vec<_> = fixes.counts.iter().filter(|_| is_changed).collect();
        let count: u64 = counts.iter().map(|(_, count)| **count).sum();
        match (count, self.only_shows) {
            (0, _) => {}
            (_, true) => say(say!("check-would-fix", count, file)),
            (_, false) => say(say!("check-fixed", count, file)),
        }
        counts.sort_by_key(|(_, count)| std::cmp::Reverse(**count));
        for (code, count) in counts {
            say(format_args!("{count:8}  {}", code.name()));
        }
        match (fixes.unsafe_count, count) {
            (0, _) => {}
            (count, 0) => say(say!("check-unsafe-left", count, file)),
            (count, _) => say(say!("check-more-unsafe-left", count, file)),
        }
        if let Some(cause) = fixes.first_unread.as_ref().map(|first| first.describe(file)) {
            tell("note", say!("check-unread-left", count = fixes.unread_count, cause));
        }
    }
}

impl FixedFiles {
    fn fail(&mut self, path: &Path, error: &anyhow::Error) {
        tell_error(error);
        self.failures.insert(path.into(), with_causes(error));
    }
}

/// The notes on an input come when it is checked.
struct FixWatcher<'a> {
    progress: &'a Progress,
    tells_notes: bool,
}

impl Watcher for FixWatcher<'_> {
    fn advance(&self, bytes: u64) {
        self.progress.advance(bytes);
    }

    fn note(&self, note: String) {
        if self.tells_notes {
            self.progress.note(note);
        }
    }
}
