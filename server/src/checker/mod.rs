//! The one path from a record to its findings, and what is built on it.

mod checking;
mod fixing;
mod habits;
mod querying;
#[cfg(test)]
mod tests;

pub use checking::{Checker, RecordSource, abridged};
pub use fixing::{CompatibleEdits, FixCounts, Fixer, suits_fix_all};
pub use habits::Habits;
pub use querying::{BulkEdit, BulkReport, findings_for};
