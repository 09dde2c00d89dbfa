//! Makes one record of two for the same entity, and moves the links.
//!
//! Every step edits a record's text and reads it again, so a record keeps its notation and each
//! step is judged by what the file will hold.

mod cancellation;
mod editable;
mod links;
mod meaning;
mod merge;
mod mutual;
mod outcome;
mod transfer;
mod whole;

pub use editable::EditableRecord;
pub use outcome::{MergeOutcome, MovedLinks};
pub use whole::{IndexedRecords, merge};
