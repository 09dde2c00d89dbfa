//! A server with one document, timed from the first byte sent to the last byte received.

use std::process::Command;
use std::time::{Duration, Instant};

use memchr::memmem;
use serde_json::{Value, json};

use crate::wire::{Wire, message};

const URI: &str = "untitled:national.unimarc";

pub type Place = (usize, usize);

pub struct Session {
    wire: Wire,
    version: u64,
    /// From the start of the process to the answer to `initialize`.
    pub start_time: Duration,
    /// The size of the last message waited for.
    pub last_bytes: usize,
}

fn position((line, character): Place) -> Value {
    json!({ "line": line, "character": character })
}

fn at(place: Place) -> Value {
    json!({ "textDocument": { "uri": URI }, "position": position(place) })
}

fn did_open(text: &str) -> Vec<u8> {
    let document = json!({ "uri": URI, "languageId": "unimarc", "version": 0, "text": text });
    message(None, "textDocument/didOpen", json!({ "textDocument": document }))
}

impl Session {
    pub fn ours() -> Self {
        Self::with_settings(Value::Null)
    }

    pub fn with_settings(settings: Value) -> Self {
        Self::start(&mut Command::new(crate::binary()), settings)
    }

    pub fn idle() -> Self {
        Self::start(
            Command::new(std::env::current_exe().expect("this program")).arg("--idle-server"),
            Value::Null,
        )
    }

    fn start(command: &mut Command, settings: Value) -> Self {
        let started = Instant::now();
        let mut session = Self {
            wire: Wire::start(command),
            version: 0,
            start_time: Duration::ZERO,
            last_bytes: 0,
        };
        session.request(
            "initialize",
            json!({ "capabilities": {}, "initializationOptions": settings }),
        );
        session.start_time = started.elapsed();
        session.wire.send(&message(None, "initialized", json!({})));
        session
    }

    /// Waits for the message that holds `mark`.
    fn timed(&mut self, bytes: &[u8], mark: &str) -> Duration {
        let sent = Instant::now();
        self.wire.send(bytes);
        loop {
            let (body, received) = self.wire.receive();
            let ends = [&body[..body.len().min(200)], &body[body.len().saturating_sub(200)..]];
            if ends.iter().any(|end| memmem::find(end, mark.as_bytes()).is_some()) {
                assert!(
                    !body.starts_with(br#"{"jsonrpc":"2.0","error""#),
                    "{}",
                    String::from_utf8_lossy(&body)
                );
                self.last_bytes = body.len();
                return received - sent;
            }
        }
    }

    pub fn request(&mut self, method: &str, params: Value) -> Duration {
        self.timed(&message(Some(7), method, params), r#""id":7"#)
    }

    pub fn request_at(&mut self, method: &str, place: Place) -> Duration {
        self.request(method, at(place))
    }

    /// For a screenful from `line`.
    pub fn request_range(&mut self, method: &str, line: usize) -> Duration {
        let range = json!({ "start": position((line, 0)), "end": position((line + 60, 0)) });
        self.request(method, json!({ "textDocument": { "uri": URI }, "range": range }))
    }

    /// This editor cannot resolve an action later, so "fix all" is worked out at once.
    pub fn code_actions(&mut self, place: Place) -> Duration {
        let range = json!({ "start": position(place), "end": position(place) });
        let params = json!({ "textDocument": { "uri": URI }, "range": range, "context": { "diagnostics": [] } });
        self.request("textDocument/codeAction", params)
    }

    /// Until the first diagnostics.
    pub fn open(&mut self, text: &str) -> Duration {
        self.timed(&did_open(text), r#""version":0"#)
    }

    /// Until the answer to a hover that follows the text at once.
    pub fn open_and_hover(&mut self, text: &str, place: Place) -> Duration {
        let mut messages = did_open(text);
        messages.extend(message(Some(7), "textDocument/hover", at(place)));
        self.timed(&messages, r#""id":7"#)
    }

    /// Until its diagnostics.
    pub fn replace(&mut self, start: Place, end: Place, text: &str) -> Duration {
        self.version += 1;
        let range = json!({ "start": position(start), "end": position(end) });
        let params = json!({
            "textDocument": { "uri": URI, "version": self.version },
            "contentChanges": [{ "range": range, "text": text }],
        });
        let mark = format!(r#""version":{}"#, self.version);
        self.timed(&message(None, "textDocument/didChange", params), &mark)
    }

    /// Types `text` and takes it out again.
    pub fn type_and_undo(&mut self, at: Place, text: &str) -> [Duration; 2] {
        let end = if text == "\n" { (at.0 + 1, 0) } else { (at.0, at.1 + text.len()) };
        [self.replace(at, at, text), self.replace(at, end, "")]
    }

    /// A line of Linux's `/proc/PID/status`, in bytes: `VmHWM` for the peak, `VmRSS` for now.
    pub fn memory(&self, name: &str) -> Option<u64> {
        let status =
            std::fs::read_to_string(format!("/proc/{}/status", self.wire.child.id())).ok()?;
        let line = status.lines().find(|line| line.starts_with(name))?;
        Some(line.split_whitespace().nth(1)?.parse::<u64>().ok()? * 1024)
    }
}
