//! What stands before, between and after the records of a file.

use crate::exchange::cut::padding;
use crate::exchange::xml::{XmlMarkup, markup};
use crate::exchange::{FileForm, Format};

pub struct FileFrame {
    pub head: Vec<u8>,
    /// Before a record that had no place in the file.
    pub separator: Vec<u8>,
    pub tail: Vec<u8>,
    /// XML that has other elements than one collection, so that records cannot come and go.
    pub is_envelope: bool,
}

impl FileFrame {
    /// `gaps` are what stands between the records.
    pub fn of(format: Format, head: Vec<u8>, gaps: &[Vec<u8>], tail: Vec<u8>) -> Self {
        let line_end =
            if head.contains(&b'\r') || tail.contains(&b'\r') { ",\r\n" } else { ",\n" }.as_bytes();
        let usual = match format {
            Format::Iso2709 => {
                &tail[..tail.iter().take(2).take_while(|byte| b"\r\n".contains(byte)).count()]
            }
            Format::Json if head.contains(&b'[') => line_end,
            _ => &line_end[1..],
        };
        let separator = gaps.iter().find(|gap| is_layout(gap)).map_or(usual, Vec::as_slice).into();
        let is_collection = || match elements(&head)[..] {
            [XmlMarkup::Open(name) | XmlMarkup::Empty(name)]
            | [XmlMarkup::Open(name), XmlMarkup::Close(_)] => {
                matches!(name, b"collection" | b"records")
            }
            _ => false,
        };
        let is_envelope = format == Format::Xml
            && (!is_collection() || gaps.iter().any(|gap| !elements(gap).is_empty()));
        Self { head, separator, tail, is_envelope }
    }

    /// A plain collection or array in UTF-8, in place of this frame.
    pub fn plain(&self, format: Format, form: FileForm) -> Self {
        let (head, separator, tail) = match format {
            Format::Xml => (form.header_for(form.target), "\n", "\n</collection>\n"),
            Format::Json if self.head[padding(&self.head)..].starts_with(b"[") => {
                ("[\n", ",\n", "\n]\n")
            }
            Format::Json => ("", "\n", "\n"),
            _ => ("", "", ""),
        };
        Self {
            head: head.into(),
            separator: separator.into(),
            tail: tail.into(),
            is_envelope: false,
        }
    }
}

pub fn is_layout(gap: &[u8]) -> bool {
    gap.split(|&byte| byte == b',').all(|part| padding(part) == part.len())
}

fn elements(mut bytes: &[u8]) -> Vec<XmlMarkup<'_>> {
    let mut found = Vec::new();
    while let Some(at) = memchr::memchr(b'<', bytes) {
        let Some((element, length)) = markup(&bytes[at..]) else { break };
        found.extend(Some(element).filter(|element| *element != XmlMarkup::Other));
        bytes = &bytes[at + length..];
    }
    found
}
