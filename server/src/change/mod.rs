//! What is to become of some records. Fixes, rename and merge each give a [`ChangeSet`]; an editor
//! gets it as edits, and the writer applies it to files.

mod change_set;
mod differences;
mod link_fixes;
mod stamp;

pub use change_set::ChangeSet;
pub use link_fixes::LinkFixes;
pub use stamp::Stamp;
