//! The server in a page's worker, which has one thread and may not wait for input.
//!
//! Standard input holds whole messages, and ends after those that have come so far.

use std::cell::RefCell;
use std::io;
use std::process::ExitCode;
use std::time::Duration;

use super::event_loop::{EventLoop, LoopState};
use super::inbox::Inbox;
use crate::settings::LanguageChoice;

thread_local! {
    static SERVER: RefCell<Option<(EventLoop, Inbox)>> = const { RefCell::new(None) };
}

/// Only starts the server; [`resume`] runs it.
pub fn serve(language_flag: Option<LanguageChoice>) -> io::Result<ExitCode> {
    // So that one yield lets every task run as far as it can.
    let runtime = tokio::runtime::Builder::new_current_thread().event_interval(u32::MAX).build()?;
    SERVER.set(Some(EventLoop::new(runtime, language_flag)?));
    Ok(ExitCode::SUCCESS)
}

/// Takes one step, and says how long the next can wait if no message comes. `None` at the end.
pub fn resume() -> Option<Duration> {
    SERVER.with_borrow_mut(|server| {
        let (server, inbox) = server.as_mut()?;
        inbox.read_to_end(&mut io::stdin().lock());
        let mut state = server.step();
        server.runtime.block_on(tokio::task::yield_now());
        // The tasks, and the work that another thread would do, may have left an event.
        if let LoopState::Idle(_) = state {
            state = server.handle_waiting().unwrap_or(state);
        }
        match state {
            LoopState::Busy => Some(Duration::ZERO),
            LoopState::Idle(patience) => Some(patience),
            LoopState::Ended(_) => None,
        }
    })
}
