//! Where a finding's code leads: to its rule page, which is kept in the user's cache folder.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::{env, fs, io};

use tower_lsp::lsp_types::Url;
use xxhash_rust::xxh3::xxh3_64;

use super::uris;
use crate::language::say;
use crate::rules::Code;

#[derive(Default)]
pub struct RuleLinks {
    is_wanted: bool,
    template: Option<String>,
    /// Each is made when a finding first needs it.
    links: Mutex<HashMap<Code, Option<Url>>>,
}

impl RuleLinks {
    /// `template` is an address of the editor's own for the built-in rules, with `{code}` in it.
    /// Without it, a rule whose page cannot be written has no link.
    pub fn new(template: Option<&str>) -> Self {
        Self { is_wanted: true, template: template.map(str::to_owned), ..Self::default() }
    }

    pub fn follow_language(&mut self) {
        self.links = Mutex::default();
    }

    pub fn to(&self, code: Code) -> Option<Url> {
        if !self.is_wanted {
            return None;
        }
        let link = || {
            let address = match self.template.as_ref().filter(|_| code.is_built_in()) {
                Some(template) => template.replace("{code}", code.name()),
                None => uris::of_path(&rule_page(code)?)?,
            };
            Url::parse(&address).ok()
        };
        let mut links = self.links.lock().unwrap_or_else(PoisonError::into_inner);
        links.entry(code).or_insert_with(link).clone()
    }
}

/// Its folder is named after its text, so that each version and language keeps its own.
fn rule_page(code: Code) -> Option<PathBuf> {
    let (name, description) = (code.name(), code.description());
    let advice = say!("server-rule-page-turn-off", rule = name);
    let text = format!("# {name}\n\n{description}\n\n{advice}\n");
    let own = format!("rules-{:08x}", xxh3_64(text.as_bytes()) as u32);
    let folder = cache()?.join(env!("CARGO_PKG_NAME")).join(own);
    // A user's rule may have any name.
    let page = folder.join(name.replace(|c: char| !c.is_alphanumeric(), "_") + ".md");
    if !page.is_file() {
        write(&folder, &page, &text).ok()?;
    }
    Some(page)
}

/// The crates for this would make the Windows program load the shell's libraries at every start.
fn cache() -> Option<PathBuf> {
    let named = |variable| env::var_os(variable).map(PathBuf::from).filter(|it| it.is_absolute());
    let in_home = if cfg!(target_os = "macos") { "Library/Caches" } else { ".cache" };
    named("XDG_CACHE_HOME")
        .or_else(|| named("LOCALAPPDATA"))
        .or_else(|| Some(env::home_dir()?.join(in_home)))
}

fn write(folder: &Path, page: &Path, text: &str) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let temporary = tempfile::NamedTempFile::new_in(folder)?.into_temp_path();
    fs::write(&temporary, text)?;
    Ok(temporary.persist(page)?)
}
