//! What the server and the commands both ask of the operating system.

#[cfg(unix)]
mod attributes;
mod clock;
mod cores;
pub mod disk;
mod real_path;
mod replaceable;
mod replacement;
mod settings_files;
#[cfg(windows)]
mod sharing;

pub use clock::today;
pub use cores::{AllCores, HAS_THREADS, in_background};
pub use real_path::real_path;
pub use replaceable::{is_device, replaceable};
pub use replacement::Replacement;
pub use settings_files::DiskFiles;
