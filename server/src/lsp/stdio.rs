//! The server as a process: one thread reads standard input, and the main thread runs the loop.

use std::io::{self, BufReader};
use std::process::ExitCode;

use super::event_loop::{EventLoop, LoopState};
use super::events::LoopEvent;
use super::panics;
use crate::settings::LanguageChoice;

const INPUT_BUFFER: usize = 1 << 16;

/// `language_flag` overrides the setting `language`.
pub fn serve(language_flag: Option<LanguageChoice>) -> io::Result<ExitCode> {
    #[cfg(target_os = "linux")]
    widen_pipes();
    panics::log_from_now_on();
    let runtime = tokio::runtime::Builder::new_multi_thread().worker_threads(1).build()?;
    let (mut server, mut inbox) = EventLoop::new(runtime, language_flag)?;
    std::thread::spawn(move || {
        inbox.read_to_end(&mut BufReader::with_capacity(INPUT_BUFFER, io::stdin()));
        _ = inbox.events.send(LoopEvent::EndOfInput);
    });
    let mut state = LoopState::Busy;
    loop {
        state = match state {
            LoopState::Busy => server.step(),
            LoopState::Idle(patience) => server.wait(patience),
            LoopState::Ended(status) => {
                // Freeing a large workspace would only keep the editor waiting.
                std::mem::forget(server);
                return Ok(status);
            }
        };
    }
}

/// A thousand diagnostics then fit in the pipe, and a large file comes in fewer turns.
#[cfg(target_os = "linux")]
fn widen_pipes() {
    const PIPE_BYTES: usize = 1 << 20;
    _ = rustix::pipe::fcntl_setpipe_size(io::stdin(), PIPE_BYTES);
    _ = rustix::pipe::fcntl_setpipe_size(io::stdout(), PIPE_BYTES);
}
