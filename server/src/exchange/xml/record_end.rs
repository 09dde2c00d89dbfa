//! Where a record ends, in each way that XML can hold one. One that is cut off ends before the next.

use std::ops::ControlFlow::{self, Break, Continue};

use super::dialect::XmlDialect;
use super::escaped::{self, EscapedPiece};
use super::scan::{XmlMarkup, markup, next_landmark};

/// A tag that starts further from the end of what is buffered is not waited for.
const LONGEST_TAG: usize = 1024;

#[derive(Default, Clone, Copy)]
pub enum RecordMarkup {
    #[default]
    Marcxml,
    Escaped,
    Dialect(XmlDialect),
}

/// The end of the record, or else how many bytes need no second look.
type EndSearch = ControlFlow<usize, usize>;

impl RecordMarkup {
    /// Looks in `rest` past the bytes that are `seen`.
    pub fn find_end(self, rest: &[u8], seen: usize, at_end: bool) -> EndSearch {
        match self {
            Self::Marcxml => end_of_marcxml(rest, seen),
            Self::Escaped => end_of_escaped(rest, seen, at_end),
            Self::Dialect(dialect) => end_in_dialect(dialect, rest, seen),
        }
    }
}

fn end_of_marcxml(rest: &[u8], mut seen: usize) -> EndSearch {
    while let Some(at) = next_landmark(&rest[seen..]).map(|at| seen + at) {
        match markup(&rest[at..]) {
            Some((XmlMarkup::Close(b"record"), length)) => return Break(at + length),
            Some((XmlMarkup::Open(b"record") | XmlMarkup::Empty(b"record"), _))
            | Some((XmlMarkup::Close(b"recordData" | b"records"), _)) => return Break(at),
            Some((_, length)) => seen = at + length,
            None => return Continue(at),
        }
    }
    // The last tag may be the start of a landmark.
    let last_tag = memchr::memrchr(b'<', &rest[seen..]).map(|at| seen + at);
    Continue(last_tag.filter(|at| rest.len() - at < LONGEST_TAG).unwrap_or(rest.len()))
}

fn end_of_escaped(rest: &[u8], seen: usize, at_end: bool) -> EndSearch {
    for at in memchr::memchr2_iter(b'<', b'&', &rest[seen..]).map(|at| seen + at) {
        if rest[at] == b'<' {
            return Break(at);
        }
        if rest.len() - at < escaped::REACH && !at_end {
            return Continue(at);
        }
        // Only an end tag is worth a closer look.
        let after = rest[at..].iter().take(12).skip_while(|&&byte| byte != b';').nth(1);
        if after == Some(&b'/')
            && let EscapedPiece::RecordEnd(length) = EscapedPiece::at(&rest[at..])
        {
            return Break(at + length);
        }
    }
    Continue(rest.len())
}

fn end_in_dialect(dialect: XmlDialect, rest: &[u8], mut seen: usize) -> EndSearch {
    let is_own = |name| XmlDialect::of_element(name) == Some(dialect);
    while let Some(at) = memchr::memchr(b'<', &rest[seen..]).map(|at| seen + at) {
        match markup(&rest[at..]) {
            Some((XmlMarkup::Close(name), length)) if is_own(name) => return Break(at + length),
            Some((XmlMarkup::Open(name), _)) if is_own(name) => return Break(at),
            Some((XmlMarkup::Close(b"metadata" | b"unimarc"), _)) => return Break(at),
            Some((_, length)) => seen = at + length,
            None => return Continue(at),
        }
    }
    Continue(rest.len())
}
