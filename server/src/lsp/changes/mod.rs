//! Owns a merge or a rename from the moment that it is offered to the editor until it is undone.
//!
//! The editor changes the texts, and the server the exports that are not open. So that the two
//! halves stay together, the server watches the records: it writes the exports when the editor has
//! done its half, and takes them back when that is undone.

mod exports;
mod following;
mod halves;
mod history;
mod log;
mod offering;
mod tracked;
mod unlinked;

pub use following::{confirm_merge, edit_answered, finish, follow, note_edit, undo};
pub use history::{UNDO, note_closed, undo_action};
pub use log::ChangeLog;
pub use offering::offer;
pub use tracked::ChangeKind;
