//! Reads and writes records as text. What cannot be read becomes a flaw, never an error.
//!
//! A text is a sequence of *blocks*: a record with the comments above it and the empty lines
//! below it, or only comments or stray text. Each line says which notation it is in.

mod as_is;
mod edit;
mod escape;
mod field_writer;
mod format;
mod head;
mod layout;
mod line;
mod line_ends;
mod marcedit;
mod mnemonics;
mod parse;
mod pasted;
mod places;
mod split;
#[cfg(test)]
pub mod strategies;
mod subfields;
#[cfg(test)]
mod tests;
mod unicode_form;
mod write;

pub use as_is::MARK as AS_IS_MARK;
pub use edit::{Edit, apply};
pub use escape::{escapes, unescape};
pub use field_writer::FieldWriter;
pub use format::format;
pub use layout::is_layout;
pub use line::is_remark;
pub use line_ends::{line_end, without_line_end};
pub use marcedit::has_own_escapes;
pub use parse::{edit, parse};
pub use places::{Place, Places, embedded_tag};
pub use split::{BlockParts, Splitter, blocks, has_heading, is_loose, is_ordinary_field};
pub use unicode_form::UnicodeForm;
pub use write::{WriteError, write_record};
