//! `schema`: the definitions in force.

use std::process::ExitCode;

use super::options::DefinitionFlags;
use super::output::print_json;
use crate::schema::packed;

#[derive(Debug, clap::Args)]
pub struct SchemaArgs {
    #[command(flatten)]
    definitions: DefinitionFlags,
}

pub fn run(args: &SchemaArgs) -> anyhow::Result<ExitCode> {
    let settings = args.definitions.settings()?;
    print_json(&packed(settings.profiles.avram()))?;
    Ok(ExitCode::SUCCESS)
}
