//! Writes whole messages to standard output, from any thread.

use std::fs::File;
use std::io::{self, IoSlice, Write};
use std::sync::{Arc, Mutex, PoisonError};

use serde::Serialize;
use serde_json::json;
use tower_lsp::lsp_types::notification::Notification;

use super::uris;

#[derive(Clone)]
pub struct Outbox(Arc<Mutex<File>>);

impl Outbox {
    /// Goes round Rust's own standard output, which searches all that it is given for a line end.
    pub fn new() -> io::Result<Self> {
        #[cfg(unix)]
        let stdout = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?;
        #[cfg(windows)]
        let stdout =
            std::os::windows::io::AsHandle::as_handle(&io::stdout()).try_clone_to_owned()?;
        // SAFETY: WASI cannot copy a descriptor. The server is its only user, and never closes it.
        #[cfg(target_os = "wasi")]
        let stdout = unsafe { <std::os::fd::OwnedFd as std::os::fd::FromRawFd>::from_raw_fd(1) };
        Ok(Self(Arc::new(Mutex::new(stdout.into()))))
    }

    pub fn send(&self, message: &impl Serialize) {
        if let Ok(body) = serde_json::to_vec(message) {
            self.send_parts(&[&uris::restored(body)]);
        }
    }

    /// Sends one message whose body is these parts in a row.
    pub fn send_parts(&self, body: &[&[u8]]) {
        let length: usize = body.iter().map(|part| part.len()).sum();
        let header = format!("Content-Length: {length}\r\n\r\n");
        let mut parts: Vec<_> =
            [header.as_bytes()].into_iter().chain(body.iter().copied()).map(IoSlice::new).collect();
        let mut parts = &mut parts[..];
        let mut stdout = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        while !parts.is_empty() {
            match stdout.write_vectored(parts) {
                Ok(written @ 1..) => IoSlice::advance_slices(&mut parts, written),
                Err(error)
                    if matches!(
                        error.kind(),
                        io::ErrorKind::Interrupted | io::ErrorKind::WouldBlock
                    ) => {}
                // The editor is gone, and our input ends next.
                _ => return,
            }
        }
    }

    pub fn notify<N: Notification>(&self, params: N::Params) {
        self.send(&json!({ "jsonrpc": "2.0", "method": N::METHOD, "params": params }));
    }
}
