//! What a client asks for.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::Deserialize;
use serde_json::Value;

use super::ticket::Ticket;
use crate::collection::{InputSource, input_name};
use crate::exchange::{Encoding, ReadOptions};
use crate::language::say;
use crate::settings::{Layer, Resolver, Settings};
use crate::system::{DiskFiles, disk, today};

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Wish {
    #[default]
    About,
    Recognise,
    Open,
    Save,
    Written,
    Locate,
    Moved,
    Changes,
    Loaded,
    Restore,
}

/// Lua cannot leave a key out in every place, so any may be null.
#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub struct ClientRequest {
    #[serde(rename = "do")]
    pub wish: Wish,
    pub file: Option<PathBuf>,
    pub ticket: Option<String>,
    pub answers: Value,
    pub quiet: Option<bool>,
    pub settings: Value,
    pub locale: Option<String>,
    pub folder: Option<PathBuf>,
    pub format: Option<String>,
    pub copy: Option<bool>,
    pub before: Option<PathBuf>,
    pub from: Option<PathBuf>,
    pub earlier: Option<PathBuf>,
    pub target: Option<PathBuf>,
    #[serde(skip)]
    pub text: Arc<[u8]>,
}

pub fn is_same_file(one: &Path, other: &Path) -> bool {
    disk::identity(one) == disk::identity(other)
}

impl ClientRequest {
    pub fn path(&self) -> &Path {
        self.file.as_deref().unwrap_or(Path::new(""))
    }

    pub fn name(&self) -> String {
        self.file.as_deref().map_or_else(|| say!("client-this-text"), input_name)
    }

    pub fn is_quiet(&self) -> bool {
        self.quiet == Some(true)
    }

    pub fn ticket(&self) -> Option<Ticket> {
        Ticket::read(self.ticket.as_ref()?)
    }

    pub fn answers(&self) -> impl Iterator<Item = &str> {
        self.answers.as_array().into_iter().flatten().filter_map(Value::as_str)
    }

    pub fn has_answer(&self, wanted: &str) -> bool {
        self.answers().any(|answer| answer.split(',').any(|part| part == wanted))
    }

    /// The text of the document.
    pub fn document(&self) -> InputSource {
        let options = ReadOptions::in_set(Some(Encoding::UTF_8));
        InputSource::of_bytes(self.name(), self.text.clone(), options)
    }

    fn resolver(&self) -> Resolver {
        Resolver::new(&DiskFiles, today, Layer::from_editor(&self.settings).0)
    }

    /// What is wrong with them is told by the language server.
    pub fn settings_of(&self, file: &Path) -> Arc<Settings> {
        self.resolver().for_folder_below(file.parent(), self.folder.as_deref())
    }

    /// As the language server chooses it.
    pub fn choose_language(&self) {
        let folder = self.folder.as_deref().or(self.file.as_deref().and_then(Path::parent));
        let choice = self.resolver().language_for(folder).unwrap_or_default();
        choice.language(self.locale.as_deref()).make_current();
    }
}
