//! Ends the server when the editor has died, even if another process holds our input open.

use std::sync::mpsc::Sender;
use std::time::Duration;

use tower_lsp::jsonrpc::Request;
use tower_lsp::lsp_types::notification::{Exit, Notification};

use super::events::LoopEvent;

const INTERVAL: Duration = Duration::from_millis(500);

pub fn watch(process: u32, events: Sender<LoopEvent>) {
    // From inside a container the editor's process cannot be seen at all.
    if is_alive(process) {
        std::thread::spawn(move || {
            while is_alive(process) {
                std::thread::sleep(INTERVAL);
            }
            _ = events.send(LoopEvent::Request(Request::build(Exit::METHOD).finish()));
        });
    }
}

#[cfg(unix)]
fn is_alive(process: u32) -> bool {
    use rustix::process::{Pid, test_kill_process};
    let process = i32::try_from(process).ok().and_then(Pid::from_raw);
    process.is_some_and(|process| test_kill_process(process) != Err(rustix::io::Errno::SRCH))
}

#[cfg(not(any(unix, windows)))]
fn is_alive(_: u32) -> bool {
    false
}

#[cfg(windows)]
fn is_alive(process: u32) -> bool {
    use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};

    use windows_sys::Win32::Foundation::WAIT_TIMEOUT;
    use windows_sys::Win32::System::Threading::{
        OpenProcess, PROCESS_SYNCHRONIZE, WaitForSingleObject,
    };
    // SAFETY: `OpenProcess` takes any numbers, and gives null or a handle that is ours to close.
    unsafe {
        let handle = OpenProcess(PROCESS_SYNCHRONIZE, 0, process);
        !handle.is_null()
            && WaitForSingleObject(OwnedHandle::from_raw_handle(handle).as_raw_handle(), 0)
                == WAIT_TIMEOUT
    }
}
