//! Messages off standard input. No message, however broken, ends the stream.

use std::borrow::Cow;
use std::io::{self, BufRead, Read};
use std::sync::LazyLock;

use regex::{Captures, Regex};
use serde_json::{Value, json};
use tower_lsp::jsonrpc::{Error, Id, Request, Response};

const LENGTH_HEADER: &str = "content-length:";
const LONGEST_HEADER: u64 = 4096;
/// A length is only a claim, so no more than this is set aside before the bytes come.
const LARGEST_RESERVE: u64 = 256 << 20;

pub enum IncomingMessage {
    Request(Request),
    Response(Response),
    /// Not a message; this is the answer to it.
    Invalid(Response),
}

/// The next body, or `None` at the end of the input. Skips whatever precedes a length header.
pub fn read_body(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let (mut length, mut line) = (None::<u64>, Vec::new());
    loop {
        line.clear();
        if input.take(LONGEST_HEADER).read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let header = String::from_utf8_lossy(&line).to_ascii_lowercase();
        if let Some((_, number)) = header.rsplit_once(LENGTH_HEADER) {
            length = number.trim().parse().ok();
        } else if let Some(length) = length.filter(|_| header.trim().is_empty()) {
            let mut body = Vec::with_capacity(length.min(LARGEST_RESERVE) as usize);
            let read = input.take(length).read_to_end(&mut body)?;
            return Ok((read as u64 == length).then_some(body));
        }
    }
}

/// Dropping an edit for one bad character would leave us with another text than the editor's.
fn as_text(body: &[u8]) -> Cow<'_, str> {
    simdutf8::basic::from_utf8(body).map_or_else(|_| String::from_utf8_lossy(body), Cow::Borrowed)
}

pub fn parse(body: &[u8]) -> IncomingMessage {
    let json = as_text(body);
    let mended = |_| serde_json::from_str(&without_lone_surrogates(&json));
    let Ok(mut value) = serde_json::from_str::<Value>(&json).or_else(mended) else {
        return IncomingMessage::Invalid(Response::from_error(Id::Null, Error::parse_error()));
    };
    let id = value.get("id").map(|id| serde_json::from_value::<Id>(id.clone()));
    let invalid = |id| IncomingMessage::Invalid(Response::from_error(id, Error::invalid_request()));
    let Ok(id) = id.transpose() else { return invalid(Id::Null) };
    let Some(method) = value["method"].as_str().map(String::from) else {
        return serde_json::from_value(value)
            .map_or_else(|_| invalid(id.unwrap_or(Id::Null)), IncomingMessage::Response);
    };
    // tower-lsp minds parameters where there are none, and their absence where they are empty.
    let params = match method.as_str() {
        "shutdown" | "exit" => Value::Null,
        "initialized" => json!({}),
        _ => value["params"].take(),
    };
    let mut request = Request::build(method);
    if let Some(id) = id {
        request = request.id(id);
    }
    if !params.is_null() {
        request = request.params(params);
    }
    IncomingMessage::Request(request.finish())
}

/// The page sends the text of `didOpen` as a body of its own, in plain UTF-8. Putting it into JSON
/// and taking it out again would be a quarter of the time that opening takes.
#[cfg(target_family = "wasm")]
pub fn with_attached_text(request: Request, input: &mut impl BufRead) -> Request {
    if request.method() != "textDocument/didOpen" {
        return request;
    }
    let (method, _, params) = request.into_parts();
    let body = read_body(input).ok().flatten().unwrap_or_default();
    let mut params = params.unwrap_or_default();
    if let Some(document) = params.get_mut("textDocument").and_then(Value::as_object_mut) {
        document.insert("text".into(), as_text(&body).into());
    }
    Request::build(method).params(params).finish()
}

/// U+FFFD is one UTF-16 unit like the half that it replaces, so positions still agree.
fn without_lone_surrogates(json: &str) -> Cow<'_, str> {
    static ESCAPE: LazyLock<Regex> = LazyLock::new(|| {
        let pattern =
            r"(?i)\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}|(\\ud[89a-f][0-9a-f]{2})";
        Regex::new(pattern).expect("a valid pattern")
    });
    ESCAPE.replace_all(json, |escape: &Captures<'_>| match escape.get(1) {
        Some(_) => r"\ufffd".to_owned(),
        None => escape[0].to_owned(),
    })
}
