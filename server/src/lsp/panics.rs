//! A panic is a fault of ours. It is logged, the user is told once, and the server goes on.

use std::collections::BTreeSet;
use std::sync::{Mutex, Once, PoisonError};

use super::peer::Peer;
use crate::language::say;

/// The places in our source that have panicked, on any thread.
static PLACES: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());

/// In place of Rust's own report, whose message can quote a record.
#[cfg(not(target_family = "wasm"))]
pub fn log_from_now_on() {
    use super::log::log;
    use crate::settings::LogLevel;
    std::panic::set_hook(Box::new(|panic| {
        let place = panic.location().map(ToString::to_string).unwrap_or_default();
        let entry = format!("internal error at {place}; the server goes on");
        // The same one may come with every key.
        let is_new = PLACES.lock().unwrap_or_else(PoisonError::into_inner).insert(place);
        log(if is_new { LogLevel::Error } else { LogLevel::Debug }, entry);
        log(LogLevel::Trace, panic.payload_as_str().unwrap_or_default());
    }));
}

pub fn tell_of_first(peer: &Peer) {
    static TOLD: Once = Once::new();
    if !PLACES.lock().unwrap_or_else(PoisonError::into_inner).is_empty() {
        TOLD.call_once(|| peer.warn(say!("server-internal-error")));
    }
}
