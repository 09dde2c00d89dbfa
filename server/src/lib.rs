//! A language server and checker for UNIMARC/Authorities records. docs/architecture.md is the map.
//!
//! The crate is a program; [`run`] is all that it offers to Rust code.

mod change;
mod checker;
mod cli;
mod collection;
mod comparison;
mod document;
mod duplicates;
mod exchange;
mod ide;
mod index;
mod language;
mod lsp;
mod merging;
mod notation;
mod originals;
mod query;
mod record;
mod rules;
mod schema;
mod settings;
mod system;
#[cfg(target_family = "wasm")]
mod webassembly;
mod workspace;
mod writer;

pub use cli::run;
#[cfg(fuzzing)]
pub use {query::fuzz_query, writer::invariants::fuzz};
