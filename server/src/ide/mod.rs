//! Editor features, one a file, free of protocol types.

pub mod actions;
pub mod by_rule;
pub mod completion;
mod cursor;
pub mod decisions;
pub mod decode;
pub mod duplicates;
mod edits;
pub mod formatting;
mod help_text;
pub mod hints;
pub mod hover;
pub mod merge;
pub mod navigation;
pub mod next_finding;
pub mod outline;
pub mod query;
mod refilter;
pub mod rename;
#[cfg(test)]
mod tests;
pub mod tokens;
pub mod unfinished;
pub mod urls;

pub use edits::{TextEdit, edits_of};
pub use help_text::{HelpMarkup, HelpText};
