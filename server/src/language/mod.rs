//! The languages that the program speaks. Each is a folder of `server/languages`, and no code.

mod choice;
mod messages;
mod system_errors;

pub use choice::Language;
pub(crate) use messages::say;
pub use messages::{all_of, is_for_editor, message, message_in, one_of, sentence, speak_to_editor};
pub use system_errors::{described, is_in_use, with_causes};
