//! Makes one record of two for the same entity, and moves the links.
//!
//! Every step edits a record's text and reads it again, so a record keeps its notation and each
//! step is judged by what the file will hold.

mod cancellation;
mod links;
mod meaning;
mod merge;
mod mutual;
mod outcome;
mod revision;
mod transfer;

pub use merge::Merge;
pub use outcome::{MergeOutcome, MovedLinks};
pub use revision::Revision;
