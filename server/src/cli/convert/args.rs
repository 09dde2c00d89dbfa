//! The flags of `convert`.

use std::path::PathBuf;

use crate::cli::values::by_name;
use crate::exchange::like::Consent;
use crate::exchange::{Encoding, ReadOptions, Target};
use crate::language::say;
use crate::record::printable;

#[derive(Debug, clap::Args)]
pub struct ConvertArgs {
    #[arg(long, value_name = "FORMAT", required_unless_present = "like")]
    #[arg(value_parser = by_name(Target::ALL, Target::name))]
    pub to: Option<Target>,
    #[arg(long, value_name = "EXPORT", conflicts_with = "to")]
    pub like: Option<PathBuf>,
    pub path: PathBuf,
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<Encoding>,
    #[arg(long)]
    pub recover: bool,
    #[arg(long, value_name = "KIND", value_parser = by_name(Consent::ALL, Consent::name))]
    pub accept: Vec<Consent>,
    #[arg(long, value_name = "FINGERPRINT", requires = "like", conflicts_with = "to")]
    pub if_unchanged: Option<String>,
    #[arg(long, value_name = "FORMAT", value_parser = ["json"])]
    pub report: Option<String>,
}

impl ConvertArgs {
    pub fn options(&self) -> ReadOptions {
        let overrides_doubt = self.accept.contains(&Consent::Encoding);
        ReadOptions { encoding: self.encoding, recovers: self.recover, overrides_doubt }
    }

    pub fn cannot_write(&self) -> String {
        match &self.output {
            Some(path) => say!("convert-cannot-write", name = printable(&path.to_string_lossy())),
            None => say!("convert-cannot-write-out"),
        }
    }
}
