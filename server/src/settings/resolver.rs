//! Finds and reads the settings for each folder once.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::checks::unknown_rule;
use super::decision_files::DecisionFiles;
use super::files::{FILE_NAME, FileStamp, SettingsFiles};
use super::in_force::Settings;
use super::language_choice::LanguageChoice;
use super::layer::Layer;
use super::log_level::LogLevel;
use crate::language::say;
use crate::query::OwnRule;
use crate::rules::Clock;
use crate::schema::{Overlay, Profiles, repeated_keys};

pub struct Resolver {
    files: &'static dyn SettingsFiles,
    today: Clock,
    overrides: Layer,
    /// Applied after the overlays that the settings name.
    overlays: Vec<Overlay>,
    /// By settings file, and by the root that overlays in the overrides are found from.
    by_file: HashMap<[Option<PathBuf>; 2], Arc<Settings>>,
    /// Every file that was read or looked for.
    stamps: HashMap<PathBuf, Option<FileStamp>>,
    problems: Vec<String>,
}

impl Resolver {
    pub fn new(files: &'static dyn SettingsFiles, today: Clock, overrides: Layer) -> Self {
        Self {
            files,
            today,
            overrides,
            overlays: Vec::new(),
            by_file: HashMap::new(),
            stamps: HashMap::new(),
            problems: Vec::new(),
        }
    }

    /// Sets the overlays for all folders. Unlike those in a settings file, they have to be good.
    pub fn require_overlays(&mut self, paths: &[PathBuf]) -> Result<(), String> {
        let (mut trial, mut mistakes) = (Profiles::default(), Vec::new());
        let tried = |path: &PathBuf| {
            let overlay = read_overlay(self.files, path, &mut mistakes)
                .and_then(|new| trial.push(new.clone()).map(|()| new));
            overlay.map_err(|cause| say!("settings-in-file", file = path.display(), cause))
        };
        self.overlays = paths.iter().map(tried).collect::<Result<_, _>>()?;
        self.problems.extend(mistakes);
        Ok(())
    }

    /// The settings for files in `folder`; with no folder, only the overrides apply.
    pub fn for_folder(&mut self, folder: Option<&Path>) -> Arc<Settings> {
        self.for_folder_below(folder, None)
    }

    /// The same in an editor, whose own `schemas` are relative to the workspace folder `root`.
    pub fn for_folder_below(
        &mut self,
        folder: Option<&Path>,
        root: Option<&Path>,
    ) -> Arc<Settings> {
        let root = root
            .filter(|_| self.overrides.schemas.is_some() || self.overrides.linked_files.is_some());
        let key = [self.file_for(folder), root.map(Path::to_owned)];
        if !self.by_file.contains_key(&key) {
            let settings = Arc::new(self.load(key[0].as_deref(), root));
            self.by_file.insert(key.clone(), settings);
        }
        self.by_file[&key].clone()
    }

    /// The language that is set for `folder`, if any. This loads no definitions, so that the
    /// language can be made current first.
    pub fn language_for(&mut self, folder: Option<&Path>) -> Option<LanguageChoice> {
        self.overrides.language.or_else(|| {
            let file = self.file_for(folder)?;
            self.layer_in(&file)?.language
        })
    }

    pub fn log_level_for(&mut self, folder: Option<&Path>) -> Option<LogLevel> {
        self.overrides.log_level.or_else(|| {
            let file = self.file_for(folder)?;
            self.layer_in(&file)?.log_level
        })
    }

    /// For files in `folder`, whose workspace folder is `root`.
    pub fn decision_files(&mut self, folder: &Path, root: Option<&Path>) -> DecisionFiles {
        let top = root.filter(|root| folder.starts_with(root)).unwrap_or(folder);
        let file = self.file_for(Some(folder)).unwrap_or_else(|| top.join(FILE_NAME));
        let are_schemas_overridden = self.overrides.schemas.is_some();
        let overlay = match &self.overrides.schemas {
            Some(schemas) => schemas.last().map(|last| root.unwrap_or(top).join(last)),
            // One that lies elsewhere is shared with others.
            None => self.layer_in(&file).and_then(|layer| layer.schemas?.pop()).filter(|overlay| {
                is_below(overlay, top) || file.parent().is_some_and(|own| is_below(overlay, own))
            }),
        };
        DecisionFiles { files: self.files, file, overlay, are_schemas_overridden }
    }

    fn layer_in(&self, file: &Path) -> Option<Layer> {
        Some(Layer::from_toml(&self.files.read_text(file).ok()?, file).0)
    }

    /// The `unimarc.toml` in force in `folder`.
    fn file_for(&mut self, folder: Option<&Path>) -> Option<PathBuf> {
        let mut candidates =
            folder.into_iter().flat_map(Path::ancestors).map(|up| up.join(FILE_NAME));
        candidates.find(|candidate| self.stamp(candidate).is_some())
    }

    /// What was wrong with the settings read since the last call.
    pub fn take_problems(&mut self) -> Vec<String> {
        std::mem::take(&mut self.problems)
    }

    /// Forgets all if a file has changed or `overrides` are new, and says whether it did.
    pub fn refresh(&mut self, overrides: Option<Layer>) -> bool {
        let overrides = overrides.filter(|new| *new != self.overrides);
        let is_stale = overrides.is_some()
            || self.stamps.iter().any(|(path, stamp)| self.files.stamp(path) != *stamp);
        if is_stale {
            self.by_file.clear();
            self.stamps.clear();
            self.overrides = overrides.unwrap_or_else(|| self.overrides.clone());
        }
        is_stale
    }

    fn stamp(&mut self, path: &Path) -> Option<FileStamp> {
        *self.stamps.entry(path.into()).or_insert_with(|| self.files.stamp(path))
    }

    fn load(&mut self, file: Option<&Path>, root: Option<&Path>) -> Settings {
        let from_file = file.map(|file| match self.files.read_text(file) {
            Ok(text) => Layer::from_toml(&text, file),
            Err(cause) => {
                (Layer::default(), vec![say!("settings-in-file", file = file.display(), cause)])
            }
        });
        let (layer, problems) = from_file.unwrap_or_default();
        let earlier_problems = self.problems.len();
        self.problems.extend(problems);
        let mut layer = layer.overridden_by(self.overrides.clone());
        let schemas = layer.schemas.take().unwrap_or_default();
        let has_overlays = !schemas.is_empty() || !self.overlays.is_empty();
        let own_rules = self.own_rules(&mut layer, file.unwrap_or(Path::new("")));
        let mut settings = Settings { own_rules, ..Settings::new(layer, self.today) };
        settings
            .linked_files
            .iter_mut()
            .for_each(|path| *path = root.unwrap_or(Path::new("")).join(&path));
        let mut mistakes = Vec::new();
        for path in schemas {
            let path = root.unwrap_or(Path::new("")).join(path);
            self.stamp(&path);
            let overlay = read_overlay(self.files, &path, &mut mistakes);
            if let Err(cause) = overlay.and_then(|overlay| settings.profiles.push(overlay)) {
                self.problems.push(say!("settings-overlay-not-used", file = path.display(), cause));
            }
        }
        for overlay in &self.overlays {
            self.problems.extend(settings.profiles.push(overlay.clone()).err());
        }
        settings.are_complete &= self.problems.len() == earlier_problems;
        // Every overlay is in force in spite of these, so they hold up no fix and no merge.
        self.problems.extend(mistakes);
        if has_overlays {
            let unknown = settings.profiles.general().unknown_lists();
            self.problems.extend(unknown.map(|name| say!("terminal-unknown-list", name)));
        }
        settings
    }

    /// Also gives `layer` their severities.
    fn own_rules(&mut self, layer: &mut Layer, file: &Path) -> Vec<OwnRule> {
        let (mut rules, files, lists) = (Vec::new(), self.files, RefCell::new(Vec::new()));
        let read_file = |name: &Path| {
            let path = file.with_file_name("").join(name);
            lists.borrow_mut().push(path.clone());
            files.read_list(&path)
        };
        for check in &layer.checks {
            match check.compile(&read_file) {
                Ok(rule) => {
                    let set = layer.own_severities.iter().rfind(|(name, _)| check.is_named(name));
                    layer.severities.0.insert(rule.code, set.map_or(check.severity, |it| it.1));
                    rules.push(rule);
                }
                Err(cause) => {
                    let file = format!("{}:{}", file.display(), check.line);
                    self.problems.push(say!("settings-in-file", file, cause));
                }
            }
        }
        for (name, _) in &layer.own_severities {
            if !layer.checks.iter().any(|check| check.is_named(name)) {
                let cause = say!("settings-ignored", cause = unknown_rule(name));
                self.problems.push(say!("settings-in-editor", cause));
            }
        }
        lists.take().iter().for_each(|list| _ = self.stamp(list));
        rules
    }
}

fn read_overlay(
    files: &dyn SettingsFiles,
    path: &Path,
    mistakes: &mut Vec<String>,
) -> Result<Overlay, String> {
    let text = files.read_text(path)?;
    let overlay = Overlay::new(serde_json::from_str(&text).map_err(|error| error.to_string())?)?;
    let in_file = |cause| say!("settings-in-file", file = path.display(), cause);
    mistakes.extend(repeated_keys(&text).into_iter().chain(overlay.mistakes()).map(in_file));
    Ok(overlay)
}

fn is_below(path: &Path, folder: &Path) -> bool {
    path.strip_prefix(folder).is_ok_and(|rest| rest.iter().all(|part| part != ".."))
}
