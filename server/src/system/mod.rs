//! What the server and the commands both ask of the operating system.

#[cfg(unix)]
mod attributes;
mod clock;
mod cores;
pub mod disk;
mod fingerprint;
mod interruption;
mod real_path;
mod replaceable;
mod replacement;
mod settings_files;
#[cfg(windows)]
mod sharing;
pub mod wildcards;

pub use clock::{now, today};
pub use cores::{AllCores, HAS_THREADS, in_background};
pub use fingerprint::{Fingerprint, copy_with_fingerprint, fingerprint, fingerprint_of_file};
pub use interruption::uninterrupted;
pub use real_path::real_path;
pub use replaceable::{is_device, replaceable};
pub use replacement::Replacement;
pub use settings_files::DiskFiles;
#[cfg(windows)]
pub use sharing::hide;

/// What is held back, such as the copy of a pipe, goes to a temporary file once it is larger.
/// A page has no such files.
pub const IN_MEMORY_BYTES: usize = if cfg!(target_family = "wasm") { usize::MAX } else { 4 << 20 };

/// Elsewhere, the dot at the start of its name hides it.
#[cfg(not(windows))]
pub fn hide(_: &std::path::Path) {}
