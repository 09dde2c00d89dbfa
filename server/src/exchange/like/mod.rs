//! What it takes to write a record in the form that its file has.

mod consent;
mod extras;
mod facts;
mod frame;
mod key;
mod render;

pub use consent::{Consent, Question};
pub use extras::first_extra;
pub use facts::{RecordFacts, SetCensus};
pub use frame::{FileFrame, is_layout};
pub use key::{ContentKey, key, label_key, loose_key};
pub use render::{EarlierRecord, FileManner, RecordRenderer, RenderError};
