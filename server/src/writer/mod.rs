//! The one way by which records get into a file, with every guard.
//!
//! A [`Plan`] says which records a file is to hold. It is *staged*: written beside the file, and
//! read back. [`commit`] then replaces all the staged files or none, and keeps their originals.

mod anew;
mod assembly;
mod commit;
mod guards;
#[cfg(any(test, fuzzing))]
pub mod invariants;
mod load;
mod pairing;
mod plan;
mod read_back;
mod rewriting;
mod saving;
mod staged;
mod stored;

pub use commit::{Commitment, Keeping, commit};
pub use guards::ensure_writable;
pub use load::{LoadFile, load_target};
pub use saving::{TextToSave, apply_changes, open_to_change, restore, stage_changes};
pub use staged::{Refusals, Staged, StagedOutput, Unfaithful};
