//! The command line, through the real binary.

mod changes;
mod check;
mod checks;
mod client;
mod convert;
mod diff;
mod docs;
mod duplicates;
mod edit;
mod explain;
mod exports_in_place;
mod fmt;
mod language;
mod layers;
mod merge;
mod notations;
mod overlays;
mod profile;
mod released;
#[cfg(unix)]
mod replacing;
mod reports;
mod same_text;
mod select;
mod shapes;
#[path = "../support/mod.rs"]
pub mod support;
mod translations;
mod writing;
