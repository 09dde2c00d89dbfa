//! Where settings come from: the editor, and the `unimarc.toml` of each folder.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::editor_settings::EditorSettings;
use super::log::{self, log};
use super::peer::Peer;
use crate::language::Language;
use crate::settings::{LanguageChoice, Layer, LogLevel, Resolver, Settings};
use crate::system::{DiskFiles, today};

pub struct Configuration {
    pub of_editor: EditorSettings,
    /// What was wrong with the editor's settings when they were last read.
    complaints: Vec<String>,
    /// The editor has been asked for its settings, and has not answered.
    pub is_awaited: bool,
    pub resolver: Resolver,
    /// `--language`, which overrides the setting.
    language_flag: Option<LanguageChoice>,
    pub locale: Option<String>,
    /// That of the first file to be opened. It sets the language if there is no workspace folder.
    pub first_folder: Option<PathBuf>,
    /// See docs/contributing/clients.md.
    pub export_scheme: Option<String>,
    pub undo_command: Option<String>,
}

impl Configuration {
    pub fn new(language_flag: Option<LanguageChoice>) -> Self {
        Self {
            of_editor: EditorSettings::default(),
            complaints: Vec::new(),
            is_awaited: false,
            resolver: Resolver::new(&DiskFiles, today, Layer::default()),
            language_flag,
            locale: None,
            first_folder: None,
            export_scheme: None,
            undo_command: None,
        }
    }

    /// Puts the editor's settings in force, and says whether any settings have changed.
    pub fn take_editor_layer(&mut self) -> bool {
        self.resolver.refresh(Some(self.of_editor.layer().0))
    }

    /// Tells what is newly wrong with the editor's settings.
    pub fn complain(&mut self, peer: &Peer) {
        let (_, complaints) = self.of_editor.layer();
        let new = complaints.iter().filter(|complaint| !self.complaints.contains(complaint));
        new.for_each(|complaint| warn(peer, complaint.clone()));
        self.complaints = complaints;
    }

    /// Puts a language in force, and says whether it is another. `root` is the first workspace folder.
    pub fn choose_language(&mut self, root: Option<&Path>) -> bool {
        let folder = root.or(self.first_folder.as_deref());
        let choice = self.language_flag.or_else(|| self.resolver.language_for(folder));
        let language = choice.unwrap_or_default().language(self.locale.as_deref());
        if language == Language::current() {
            return false;
        }
        language.make_current();
        // Definitions keep the language that they were loaded in.
        self.resolver = Resolver::new(&DiskFiles, today, self.of_editor.layer().0);
        // So that it watches the file which has set the language.
        self.resolver.language_for(folder);
        true
    }

    pub fn choose_log_level(&mut self, root: Option<&Path>) {
        let folder = root.or(self.first_folder.as_deref());
        log::set_level(self.resolver.log_level_for(folder).unwrap_or_default());
    }

    pub fn for_folder(
        &mut self,
        folder: Option<&Path>,
        root: Option<&Path>,
        peer: &Peer,
    ) -> Arc<Settings> {
        let settings = self.resolver.for_folder_below(folder, root);
        self.resolver.take_problems().into_iter().for_each(|complaint| warn(peer, complaint));
        settings
    }
}

fn warn(peer: &Peer, complaint: String) {
    log(LogLevel::Warning, &complaint);
    peer.warn(complaint);
}
