//! The language server, through the real binary over standard input and output.

mod actions;
mod changes;
mod completion;
mod diagnostics;
mod duplicates;
mod edits;
mod hover;
mod links;
mod protocol;
mod query;
mod reading;
mod rule_docs;
mod settings;
#[path = "../support/mod.rs"]
pub mod support;
mod whole_job;
