//! What the commands say on standard error.

use std::fmt::Display;
use std::io::{self, Write};
use std::sync::{Mutex, PoisonError};

use crate::language::{say, with_causes};
use crate::record::printable;

/// While this is a list, messages go into it.
static HELD: Mutex<Option<Vec<String>>> = Mutex::new(None);

/// A closed standard error is no reason to stop, let alone to panic as `eprintln!` does.
pub fn say(message: impl Display) {
    let lines: Vec<_> = message.to_string().lines().map(printable).collect();
    _ = writeln!(io::stderr(), "{}", lines.join("\n"));
}

pub fn tell(level: &str, message: impl Display) {
    match HELD.lock().unwrap_or_else(PoisonError::into_inner).as_mut() {
        Some(held) => held.push(printable(&message.to_string())),
        None => say(match level {
            "error" => say!("terminal-error", message),
            "warning" => say!("terminal-warning", message),
            _ => say!("terminal-note", message),
        }),
    }
}

/// Gives what `work` tells, without its levels, in place of showing it.
pub fn holding<T>(work: impl FnOnce() -> T) -> (T, Vec<String>) {
    let swap =
        |new| std::mem::replace(&mut *HELD.lock().unwrap_or_else(PoisonError::into_inner), new);
    swap(Some(Vec::new()));
    (work(), swap(None).unwrap_or_default())
}

pub fn tell_error(error: &anyhow::Error) {
    tell("error", with_causes(error));
}
