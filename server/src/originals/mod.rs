//! The original of an export, kept beside it from before its first change, and the texts that wait
//! to be saved to it. docs/changes.md describes the folder, whose form has to stay readable.

mod drafts;
mod folder;
mod history;
mod kept;
mod loads;
mod state;

pub use drafts::Drafts;
pub use history::{FileHistory, ReplacedBy, UnwrittenWork};
pub use kept::{KeptOriginal, Originals, Standing};
pub use loads::owner_of;
pub use state::FileVersion;
