//! Tests, places and steps as they come from the command line, and the files that they are for.

use std::path::{Path, PathBuf};

use anyhow::{anyhow, ensure};

use super::inputs::{self, FromFolder};
use super::options::{DefinitionFlags, settings_for};
use crate::collection::{InputSource, Selection, SettledSource, asks_across_records};
use crate::exchange::{Encoding, ReadOptions};
use crate::language::say;
use crate::query::{Mistake, Query, QueryNeeds, Surroundings, check_code};
use crate::settings::SettingsFiles;
use crate::system::DiskFiles;

/// What was typed, and where.
#[derive(Clone, Copy)]
pub enum Typed<'a> {
    After(&'static str, &'a str),
    InFile(&'a Path, &'a str),
}

impl Typed<'_> {
    pub fn parse<T>(
        self,
        sources: &[SettledSource],
        parse: impl FnOnce(&str, Surroundings<'_>) -> Result<T, Mistake>,
    ) -> anyhow::Result<T> {
        let (typed, beside) = match self {
            Self::After(_, typed) => (typed, Path::new("")),
            Self::InFile(path, typed) => (typed, path.parent().unwrap_or(Path::new(""))),
        };
        let read_file = |name: &str| DiskFiles.read_text(&beside.join(name));
        let own_rules = || sources.iter().flat_map(|(_, settings)| &settings.own_rules);
        let check_code = |name: &str| check_code(name, own_rules());
        parse(typed, Surroundings { read_file: &read_file, check_code: &check_code }).map_err(
            |mistake| {
                let origin: String = match self {
                    Self::After(flag, _) => flag.into(),
                    Self::InFile(path, _) => {
                        format!("{}:{}", path.display(), mistake.line_in(typed))
                    }
                };
                let told = say!("settings-in-file", file = origin, cause = mistake.message);
                anyhow!("{told}\n{}", mistake.underlined(typed))
            },
        )
    }
}

#[derive(Debug, clap::Args)]
pub struct WhereFlag {
    #[arg(long = "where", value_name = "TEST", allow_hyphen_values = true)]
    test: Option<String>,
}

impl WhereFlag {
    pub fn parse(&self, sources: &[SettledSource]) -> anyhow::Result<Option<Query>> {
        self.test
            .as_ref()
            .map(|test| Typed::After("--where", test).parse(sources, Query::parse))
            .transpose()
    }
}

/// What `select` and `stats` share.
#[derive(Debug, clap::Args)]
pub struct SelectionArgs {
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    only: WhereFlag,
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
    #[command(flatten)]
    definitions: DefinitionFlags,
}

impl SelectionArgs {
    /// No record is read yet.
    pub fn selection(&self) -> anyhow::Result<Selection> {
        let inputs = inputs::expand(&self.paths, FromFolder::AnyFormat);
        ensure!(inputs.are_complete, say!("select-inputs-missing"));
        let (mut resolver, options) =
            (self.definitions.resolver()?, ReadOptions::in_set(self.encoding));
        let settled =
            |path: &PathBuf| (InputSource::file(path, options), settings_for(&mut resolver, path));
        let sources: Vec<_> = inputs.files.iter().map(settled).collect();
        let query = self.only.parse(&sources)?;
        let needs = query.as_ref().map(|query| query.needs.clone()).unwrap_or_default();
        Ok(Selection { sources, query, needs })
    }
}

/// Adds the needs of the columns, and takes a pipe into memory if it has to be read twice.
pub fn prepare<'a>(
    selection: &mut Selection,
    more: impl IntoIterator<Item = &'a QueryNeeds>,
) -> anyhow::Result<()> {
    more.into_iter().for_each(|needs| selection.needs.extend(needs));
    for (source, _) in
        selection.sources.iter_mut().filter(|_| asks_across_records(&selection.needs))
    {
        *source = source.clone().rereadable()?;
    }
    Ok(())
}
