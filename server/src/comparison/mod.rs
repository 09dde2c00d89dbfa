//! Which records differ between two files, and in which fields.

mod fields;
mod matching;

pub use fields::{FieldChange, field_changes};
pub use matching::{Comparison, RecordChange, RecordDigest, compare};
