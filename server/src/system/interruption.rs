//! Ctrl+C leaves no temporary file behind, and does not come between two renames.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

static TEMPORARY_FILES: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
static RENAMING: Mutex<()> = Mutex::new(());

fn held<T>(lock: &Mutex<T>) -> MutexGuard<'_, T> {
    lock.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Has `make` create a file that goes if the program is stopped.
pub fn make_temporary<T>(path: &Path, make: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
    static WATCHING: Once = Once::new();
    WATCHING.call_once(watch);
    let mut files = held(&TEMPORARY_FILES);
    make().inspect(|_| files.push(path.into()))
}

pub fn remove_temporary(path: &Path) {
    _ = std::fs::remove_file(path);
    held(&TEMPORARY_FILES).retain(|own| own != path);
}

pub fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    let _renaming = held(&RENAMING);
    work()
}

/// The locks stay taken, since the program is about to end.
#[cfg(any(unix, windows))]
fn clean_up() {
    let (renaming, files) = (held(&RENAMING), held(&TEMPORARY_FILES));
    files.iter().for_each(|file| _ = std::fs::remove_file(file));
    std::mem::forget((renaming, files));
}

#[cfg(unix)]
fn watch() {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
    // As under `nohup`.
    let is_ignored = |signal| {
        // SAFETY: a zeroed action is valid, and with no new one the call only fills it in.
        unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            libc::sigaction(signal, std::ptr::null(), &mut action);
            action.sa_sigaction == libc::SIG_IGN
        }
    };
    let wanted = [SIGHUP, SIGINT, SIGTERM].into_iter().filter(|&signal| !is_ignored(signal));
    let Ok(mut signals) = signal_hook::iterator::Signals::new(wanted) else { return };
    std::thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            clean_up();
            _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
}

#[cfg(windows)]
fn watch() {
    /// Having handled nothing, it leaves Windows to end the program.
    extern "system" fn handler(_: u32) -> i32 {
        clean_up();
        0
    }
    // SAFETY: the handler lives as long as the program.
    unsafe { windows_sys::Win32::System::Console::SetConsoleCtrlHandler(Some(handler), 1) };
}

#[cfg(not(any(unix, windows)))]
fn watch() {}
