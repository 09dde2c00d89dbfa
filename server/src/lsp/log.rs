//! The server's log. It goes to standard error, which every editor keeps, and is in English, since
//! it is meant for a report to the maintainers.

use std::fmt::Display;
use std::io::Write;
use std::sync::atomic::{AtomicU8, Ordering};

use crate::record::printable;
use crate::settings::LogLevel;

static LEVEL: AtomicU8 = AtomicU8::new(LogLevel::Info as u8);

pub fn set_level(level: LogLevel) {
    LEVEL.store(level as u8, Ordering::Relaxed);
}

/// A page has no place for a log.
pub fn is_on(level: LogLevel) -> bool {
    cfg!(not(target_family = "wasm")) && level as u8 <= LEVEL.load(Ordering::Relaxed)
}

/// Text that may come from a record needs [`LogLevel::Trace`].
pub fn log(level: LogLevel, entry: impl Display) {
    if is_on(level) {
        let (time, entry) = (jiff::Timestamp::now(), printable(&entry.to_string()));
        let line = format!("{time:.3} {}: {entry}\n", level.name());
        _ = std::io::stderr().write_all(line.as_bytes());
    }
}
