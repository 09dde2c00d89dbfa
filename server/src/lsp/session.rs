//! All that the server knows, and what involves several of its parts.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tower_lsp::lsp_types::{TextDocumentPositionParams, Url};

use super::capabilities::EditorCapabilities;
use super::changes::ChangeLog;
use super::configuration::Configuration;
use super::diagnostics::Recipient;
use super::documents::OpenDocuments;
use super::events::HabitRemark;
use super::folders::Folders;
use super::from_proto;
use super::habits::HabitAdvisor;
use super::log::log;
use super::peer::Peer;
use super::progress::IndexingProgress;
use super::rule_links::RuleLinks;
use super::scanner::FolderScanner;
use super::typing::Typing;
use crate::ide::by_rule::RuleCounter;
use crate::ide::completion::OfferedHeadings;
use crate::ide::duplicates::DuplicateFinder;
use crate::record::{LineColumn, Unit};
use crate::settings::{FILE_NAME, LanguageChoice, LogLevel, Settings};
use crate::system::AllCores;
use crate::workspace::{FileId, Workspace};

/// VS Code keeps a thousand, and sorts a longer list by severity. One says that the list is cut.
const MOST_IN_VS_CODE: usize = 999;

pub struct Session {
    pub peer: Peer,
    pub editor: EditorCapabilities,
    /// The name of each file is its URI, as the editor spells it.
    pub workspace: Workspace,
    pub documents: OpenDocuments,
    pub folders: Folders,
    pub scanner: FolderScanner,
    pub indexing: Option<IndexingProgress>,
    pub configuration: Configuration,
    pub rule_links: RuleLinks,
    pub typing: Option<Typing>,
    pub habits: HabitAdvisor,
    pub offered_headings: OfferedHeadings,
    pub duplicates: DuplicateFinder,
    pub rule_counter: RuleCounter,
    pub changes: ChangeLog,
    pub has_opened: bool,
    pub is_shut_down: bool,
}

impl Session {
    pub fn new(peer: Peer, language_flag: Option<LanguageChoice>) -> Self {
        Self {
            peer,
            editor: EditorCapabilities::default(),
            workspace: Workspace::new(Unit::default(), &AllCores),
            documents: OpenDocuments::default(),
            folders: Folders::default(),
            scanner: FolderScanner::default(),
            indexing: None,
            configuration: Configuration::new(language_flag),
            rule_links: RuleLinks::default(),
            typing: None,
            habits: HabitAdvisor::default(),
            offered_headings: OfferedHeadings::default(),
            duplicates: DuplicateFinder::default(),
            rule_counter: RuleCounter::default(),
            changes: ChangeLog::default(),
            has_opened: false,
            is_shut_down: false,
        }
    }

    /// An open document, whose findings and links may not be known yet.
    pub fn file(&self, uri: &Url) -> Option<FileId> {
        self.documents.get(uri).map(|document| document.file)
    }

    /// A file of the collection, open or not. One that is on the disk is known by its `identity`.
    pub fn file_with(&self, identity: Option<&PathBuf>, name: &str) -> Option<FileId> {
        let open = self.documents.all().find(|open| match identity {
            Some(_) => {
                open.identity.as_ref() == identity && !self.workspace.file(open.file).is_alias
            }
            None => self.workspace.file(open.file).name == name,
        });
        open.map(|open| open.file).or_else(|| self.folders.file_with(identity?))
    }

    pub fn identity_of(&self, file: FileId) -> Option<PathBuf> {
        let open = self.documents.all().find(|open| open.file == file);
        open.map_or_else(|| self.folders.identity_of(file), |open| open.identity.clone())
    }

    /// Those that the settings of the workspace folders and of the open files name, in order.
    pub fn linked_files(&mut self) -> Vec<PathBuf> {
        let in_roots =
            self.folders.roots.iter().map(|root| root.join(FILE_NAME)).collect::<Vec<_>>();
        let mut all: Vec<_> = in_roots.iter().map(|file| self.settings_for(Some(file))).collect();
        all.extend(
            self.documents.all().map(|open| self.workspace.file(open.file).settings.clone()),
        );
        let mut files: Vec<_> =
            all.iter().flat_map(|own| own.linked_files.iter().cloned()).collect();
        files.sort();
        files.dedup();
        files
    }

    /// Than at the last scan.
    pub fn links_other_files(&mut self) -> bool {
        self.linked_files() != self.folders.linked
    }

    /// An open document, once all that is open has been checked and indexed.
    pub fn checked_file(&mut self, uri: &Url) -> Option<FileId> {
        self.workspace.settle();
        self.file(uri)
    }

    pub fn place(&mut self, params: &TextDocumentPositionParams) -> Option<(FileId, LineColumn)> {
        let uri = &params.text_document.uri;
        self.documents.prefer(uri, &mut self.workspace);
        Some((self.file(uri)?, from_proto::position(params.position)))
    }

    pub fn checked_place(
        &mut self,
        params: &TextDocumentPositionParams,
    ) -> Option<(FileId, LineColumn)> {
        let place = self.place(params);
        self.workspace.settle();
        place
    }

    /// `is_overtaken` says whether an edit has come in meanwhile.
    pub fn publish_diagnostics(&mut self, mut is_overtaken: impl FnMut() -> bool) {
        self.workspace.settle();
        self.typing.take_if(|typing| typing.until_pause().is_zero());
        let most = if self.editor.is_vs_code { MOST_IN_VS_CODE } else { usize::MAX };
        let recipient = Recipient { outbox: &self.peer.outbox, links: &self.rule_links, most };
        for document in self.documents.all_mut().filter(|_| !self.is_shut_down) {
            let (file, version) = (document.file, document.version);
            document.publisher.publish(
                &self.workspace,
                file,
                version,
                self.typing.as_mut().and_then(|typing| typing.withheld(&self.workspace, file)),
                &recipient,
                &mut is_overtaken,
            );
        }
    }

    /// In the files that have been opened or saved, once their settings are known.
    pub fn look_for_habits(&mut self) {
        if !self.configuration.is_awaited && !self.is_shut_down {
            self.habits.look(&self.documents, &self.workspace, &self.peer);
        }
    }

    pub fn advise(&mut self, remark: HabitRemark) {
        self.habits.advise(remark, &self.documents, &self.workspace, &self.peer);
    }

    /// A buffer with no file has the settings of the first folder.
    pub fn settings_for(&mut self, file: Option<&Path>) -> Arc<Settings> {
        let root = self.folders.root_of(file);
        self.configuration.for_folder(file.and_then(Path::parent).or(root), root, &self.peer)
    }

    /// Picks up changes to `unimarc.toml` and to overlays.
    pub fn refresh_settings(&mut self) {
        if self.configuration.resolver.refresh(None) {
            self.reapply_settings();
        }
    }

    pub fn apply_editor_settings(&mut self) {
        if self.configuration.take_editor_layer() {
            self.reapply_settings();
        }
        self.configuration.complain(&self.peer);
    }

    /// Puts in force what is one for the whole process: the language, and the level of the log.
    /// Says whether the language has changed. Findings follow with [`Self::reapply_settings`].
    pub fn choose_language(&mut self) -> bool {
        let has_changed = self.configuration.choose_language(self.folders.root_of(None));
        if has_changed {
            self.rule_links.follow_language();
        }
        self.configuration.choose_log_level(self.folders.root_of(None));
        has_changed
    }

    pub fn reapply_settings(&mut self) {
        self.choose_language();
        log(LogLevel::Info, "settings are applied anew");
        let open = self.documents.all().map(|document| (document.file, document.path.clone()));
        for (file, path) in open.chain(self.folders.files()).collect::<Vec<_>>() {
            let settings = self.settings_for(path.as_deref());
            self.workspace.set_settings(file, settings);
        }
        if self.editor.refreshes_hints && !self.documents.is_empty() {
            self.peer.ask(|client| async move { client.inlay_hint_refresh().await });
        }
        if self.editor.refreshes_tokens && !self.documents.is_empty() {
            self.peer.ask(|client| async move { client.semantic_tokens_refresh().await });
        }
    }
}
