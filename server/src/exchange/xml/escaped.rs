//! Records that an SRU answer has packed as a string, with `&lt;` or `&#60;` for each `<`.

use quick_xml::escape::unescape;

use super::scan::{XmlMarkup, markup};

/// No tag that matters here is longer, so a look at so many bytes tells what stands at a place.
pub const REACH: usize = 2048;

/// What an `&` starts.
#[derive(PartialEq)]
pub enum EscapedPiece {
    /// So many bytes of what may stand round records: a declaration, a collection, white space.
    Wrapping(usize),
    RecordEnd(usize),
    OtherMarkup,
    Text,
}

impl EscapedPiece {
    pub fn at(bytes: &[u8]) -> Self {
        let bytes = &bytes[..bytes.len().min(REACH)];
        match reference(bytes) {
            Some((b'<', _)) => Self::tag(bytes).unwrap_or(Self::OtherMarkup),
            Some((space, length)) if space.is_ascii_whitespace() => Self::Wrapping(length),
            _ => Self::Text,
        }
    }

    fn tag(bytes: &[u8]) -> Option<Self> {
        let end = |at: usize| match reference(&bytes[at..]) {
            Some((b'>', length)) => Some(at + length),
            _ => (bytes[at] == b'>').then_some(at + 1),
        };
        let length = memchr::memchr2_iter(b'>', b'&', bytes).find_map(end)?;
        let tag = unescape(str::from_utf8(&bytes[..length]).ok()?).ok()?;
        match markup(tag.as_bytes()).filter(|(_, own)| *own == tag.len())?.0 {
            XmlMarkup::Close(b"record") => Some(Self::RecordEnd(length)),
            XmlMarkup::Open(b"collection")
            | XmlMarkup::Close(b"collection")
            | XmlMarkup::Empty(b"collection")
            | XmlMarkup::Other => Some(Self::Wrapping(length)),
            _ => None,
        }
    }
}

/// The ASCII character and the length of the reference that `bytes` start with.
fn reference(bytes: &[u8]) -> Option<(u8, usize)> {
    let name = bytes.strip_prefix(b"&")?;
    let name = &name[..name.iter().take(12).position(|&byte| byte == b';')?];
    let number = |digits, radix| u8::from_str_radix(str::from_utf8(digits).ok()?, radix).ok();
    let character = match name {
        b"lt" => b'<',
        b"gt" => b'>',
        [b'#', b'x', digits @ ..] => number(digits, 16)?,
        [b'#', digits @ ..] => number(digits, 10)?,
        _ => return None,
    };
    Some((character, name.len() + 2))
}
