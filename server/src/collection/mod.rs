//! Records from files of any format, with their index. Every command loads its files here, and so
//! does the editor those that are not open.
//!
//! A command that needs each record once lets an [`OpenInput`] stream. A [`Collection`] also
//! remembers where each record is, so that the few that are needed again can be read again, and no
//! text has to stay in memory.

mod across;
mod content;
mod conversion;
mod fixing;
mod holding;
mod input;
mod loaded;
mod loading;
mod pipeline;
mod rereader;
mod selection;
mod stepping;
mod store;
pub mod tasks;
mod texts;
mod unicode;
mod versions;

pub use across::{SettledSource, asks_across_records};
pub use content::Content;
pub use conversion::{ConvertedBatch, FileAsText, filler_in};
pub use fixing::{FileFixes, FixedCollection};
pub use holding::Holding;
pub use input::{InputSource, OpenInput, input_name, is_stdin, whole_name};
pub use loaded::{Collection, Input};
pub use loading::LoadedBatch;
pub use pipeline::{Unwatched, Watcher};
pub use rereader::Rereader;
pub use selection::{FieldsRead, SelectedBatch, Selection};
pub use stepping::SteppedCollection;
pub use store::StoredPlace;
pub use texts::RecordTexts;
pub use unicode::in_unicode_form;
pub use versions::Versions;
