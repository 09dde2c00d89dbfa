//! URIs as the editor spells them.
//!
//! An editor knows a document by its own string, but the `Url` of lsp-types respells some and
//! refuses others. Such a string travels through the server inside a stand-in, which `Url` leaves
//! alone, and is taken out again on the way back.

use std::borrow::Cow;
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use memchr::memmem;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode, utf8_percent_encode};
use tower_lsp::lsp_types::Url;

/// Its number differs in each process, so that no record can hold it.
static STAND_IN: LazyLock<String> =
    LazyLock::new(|| format!("verbatim-{:x}:", RandomState::new().hash_one(0)));

/// Our VS Code extension shows an export as text under this scheme, with the export's own path.
const EXPORT: &str = "unimarc-export:";

const NOT_IN_PATH: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-');
/// `Url` leaves these in a path, where RFC 3986 does not allow them.
const LEFT_RAW: &AsciiSet = &AsciiSet::EMPTY.add(b'[').add(b']').add(b'|').add(b'^').add(b'\\');

/// A `Url` that reaches the editor as `spelling`.
pub fn verbatim(spelling: &str) -> Option<Url> {
    let stand_in = || format!("{}{}", *STAND_IN, utf8_percent_encode(spelling, NON_ALPHANUMERIC));
    let unchanged = Url::parse(spelling).ok().filter(|uri| uri.as_str() == spelling);
    unchanged.or_else(|| Url::parse(&stand_in()).ok())
}

pub fn spelling(uri: &Url) -> Cow<'_, str> {
    match uri.as_str().strip_prefix(&*STAND_IN) {
        Some(encoded) => percent_decode(encoded.as_bytes()).decode_utf8_lossy(),
        None => uri.as_str().into(),
    }
}

/// A message with the editor's own strings in place of all stand-ins.
pub fn restored(json: Vec<u8>) -> Vec<u8> {
    let opening = format!("\"{}", *STAND_IN);
    let (mut out, mut done) = (Vec::new(), 0);
    for start in memmem::find_iter(&json, &opening) {
        let rest = &json[start + opening.len()..];
        let Some(length) = memchr::memchr(b'"', rest) else { break };
        out.extend_from_slice(&json[done..start]);
        _ = serde_json::to_writer(&mut out, &percent_decode(&rest[..length]).decode_utf8_lossy());
        done = start + opening.len() + length + 1;
    }
    if done == 0 {
        return json;
    }
    out.extend_from_slice(&json[done..]);
    out
}

pub fn is_of_export(spelling: &str) -> bool {
    spelling.starts_with(EXPORT)
}

/// `None` for a buffer that is no local file.
pub fn path(spelling: &str) -> Option<PathBuf> {
    let export = spelling.strip_prefix(EXPORT).and_then(|rest| rest.split('?').next());
    let as_file = export.map(|rest| format!("file:{rest}"));
    let spelling = as_file.as_deref().unwrap_or(spelling);
    let parsed = || Url::parse(spelling).ok().filter(|uri| uri.scheme() == "file");
    let share = share_path(spelling).filter(|_| cfg!(windows));
    share.map(PathBuf::from).or_else(|| parsed()?.to_file_path().ok())
}

/// The UNC path in `file://server/share` or `file:////server/share`.
fn share_path(spelling: &str) -> Option<String> {
    let rest = spelling.strip_prefix("file://")?;
    let rest = rest.strip_prefix("//").map_or(rest, |rest| rest.trim_start_matches('/'));
    let decoded = percent_decode(rest.as_bytes()).decode_utf8().ok()?;
    let (server, _) = decoded.split_once('/')?;
    let is_server = !server.is_empty() && server != "localhost" && !server.ends_with(':');
    is_server.then(|| format!(r"\\{}", decoded.replace('/', r"\")))
}

/// For a file that the editor has not named.
pub fn of_path(path: &Path) -> Option<String> {
    let Ok(uri) = Url::from_file_path(path) else {
        // A server such as `host@ssl` is no host to `Url`.
        let share = path.to_str()?.strip_prefix(r"\\")?.replace('\\', "/");
        return Some(format!("file://{}", utf8_percent_encode(&share, NOT_IN_PATH)));
    };
    let host = uri.as_str().strip_suffix(uri.path())?;
    Some(format!("{host}{}", utf8_percent_encode(uri.path(), LEFT_RAW)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_windows_share_is_found_in_each_spelling() {
        for (uri, path) in [
            ("file://wsl%24/Debian/a%20b", Some(r"\\wsl$\Debian\a b")),
            ("file://host%40ssl/dav/a", Some(r"\\host@ssl\dav\a")),
            ("file:////host/share/a", Some(r"\\host\share\a")),
            ("file:///c%3A/a", None),
            ("file://c:/a", None),
            ("file://localhost/c:/a", None),
        ] {
            assert_eq!(share_path(uri).as_deref(), path);
        }
    }
}
