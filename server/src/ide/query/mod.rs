//! Finding and changing the records of one file, and help with typing the test or the steps.

mod completion;
mod records;

pub use completion::suggestions;
pub use records::{find, preview};
