//! The flags that choose the definitions, and the settings that they override.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::messages::tell;
use super::values::by_name;
use crate::collection::is_stdin;
use crate::schema::Profile;
use crate::settings::{Layer, Resolver, Settings};
use crate::system::{DiskFiles, real_path, today};

#[derive(Debug, clap::Args)]
pub struct DefinitionFlags {
    #[arg(long, value_name = "NAME", value_parser = by_name(Profile::ALL, Profile::name))]
    profile: Option<Profile>,
    #[arg(long, value_name = "FILE")]
    schema: Vec<PathBuf>,
}

impl DefinitionFlags {
    pub fn resolver(&self) -> anyhow::Result<Resolver> {
        let mut resolver =
            Resolver::new(&DiskFiles, today, Layer { profile: self.profile, ..Layer::default() });
        resolver.require_overlays(&self.schema).map_err(anyhow::Error::msg)?;
        Ok(resolver)
    }

    /// The settings of the working folder.
    pub fn settings(&self) -> anyhow::Result<Arc<Settings>> {
        Ok(settings_for(&mut self.resolver()?, Path::new("-")))
    }
}

/// Standard input has the settings of the working folder.
pub fn settings_for(resolver: &mut Resolver, input: &Path) -> Arc<Settings> {
    let settings = resolver.for_folder(folder_of(input).as_deref());
    resolver.take_problems().iter().for_each(|problem| tell("warning", problem));
    settings
}

/// For a command that no other setting bears on.
pub fn keeps_originals(file: &Path) -> bool {
    let mut resolver = Resolver::new(&DiskFiles, today, Layer::default());
    resolver.for_folder(folder_of(file).as_deref()).keeps_originals
}

/// With `..` resolved, since the search goes upwards.
fn folder_of(input: &Path) -> Option<PathBuf> {
    let folder = input.parent().filter(|folder| !is_stdin(input) && !folder.as_os_str().is_empty());
    real_path(folder.unwrap_or(Path::new(".")))
}
