//! Changes to many records. A step is first planned on the data, then written as edits to the
//! text, and that text is read back.

mod parser;
mod plan;
mod planning;
mod regrouping;
mod script;
mod step;
mod values;
mod wording;
mod writing;

pub(super) use parser::step;
pub use script::StepList;
