//! Finds the objects of an array, or of a stream of objects.

use std::ops::Range;

use crate::exchange::cut::{Cutter, RecordEnd, RecordStart, padding};
use crate::language::say;
use crate::record::{STRIDE, places_of};

/// How far past a brace the first key is looked for.
const GLANCE: usize = 64;

#[derive(Default)]
pub struct JsonCutter {
    /// Its records start with other keys.
    is_catmandu: bool,
    is_in_array: bool,
    /// After stray text, only the sure start of a record is trusted.
    is_lost: bool,
    /// The input ends inside a record, which has a flaw that says so.
    ends_in_record: bool,
    depth: usize,
    is_in_string: bool,
    is_escaped: bool,
}

impl JsonCutter {
    pub fn new(is_catmandu: bool) -> Self {
        Self { is_catmandu, ..Self::default() }
    }

    /// Whether the brace that `bytes` start with opens a record, whatever went before.
    fn opens_record(&self, bytes: &[u8]) -> bool {
        if matches!(bytes, [_, b'"', first, ..] if !matches!(first, b'l' | b'f' | b'r' | b'_')) {
            return false;
        }
        let key = bytes[1..bytes.len().min(GLANCE)].trim_ascii_start();
        match self.is_catmandu {
            true => key.starts_with(b"\"record\"") || key.starts_with(b"\"_id\""),
            false => key.starts_with(b"\"leader\"") || key.starts_with(b"\"fields\""),
        }
    }
}

/// Each of these takes some bytes of `rest`, and gives the end of the record if it is among them.
impl JsonCutter {
    #[inline(always)]
    fn step(&mut self, rest: &[u8], at: usize) -> Option<usize> {
        let is_escaped = std::mem::take(&mut self.is_escaped);
        match rest[at] {
            // A record that is cut off runs into the next.
            b'{' if self.depth > 0 && self.opens_record(&rest[at..]) => return Some(at),
            b'\n' => self.is_in_string = false,
            _ if is_escaped => {}
            b'"' => self.is_in_string = !self.is_in_string,
            byte if self.is_in_string => self.is_escaped = byte == b'\\',
            b'{' => self.depth += 1,
            b'}' if self.depth == 1 => return Some(at + 1),
            b'}' => self.depth -= 1,
            _ => {}
        }
        None
    }

    fn steps(&mut self, rest: &[u8], mut range: Range<usize>) -> Option<usize> {
        range.find_map(|at| self.step(rest, at))
    }

    /// Steps only on braces, where the quotes alone show what is in a string.
    /// Saves 22% of `check`, all of it on the one thread that cuts.
    fn stride(&mut self, rest: &[u8], start: usize, chunk: &[u8; STRIDE]) -> Option<usize> {
        // Each bit becomes the parity of the quotes up to its byte.
        let quotes = places_of(*b"\"", chunk) ^ u32::from(self.is_in_string);
        let in_string =
            [1, 2, 4, 8, 16].into_iter().fold(quotes, |bits, shift| bits ^ (bits << shift));
        if self.is_escaped || places_of(*b"\\\n", chunk) & in_string != 0 {
            return self.steps(rest, start..start + STRIDE);
        }
        let mut braces = places_of(*b"{}", chunk);
        while braces != 0 {
            let place = braces.trailing_zeros();
            self.is_in_string = (in_string >> place) & 1 == 1;
            if let Some(end) = self.step(rest, start + place as usize) {
                return Some(end);
            }
            braces &= braces - 1;
        }
        self.is_in_string = in_string >> (STRIDE - 1) == 1;
        None
    }
}

impl Cutter for JsonCutter {
    fn find_start(&mut self, rest: &[u8], at_end: bool) -> RecordStart {
        if rest.len() < GLANCE && !at_end {
            return RecordStart::NeedsMore;
        }
        let to_next_brace = || 1 + memchr::memchr(b'{', &rest[1..]).unwrap_or(rest.len() - 1);
        match (rest[0], self.is_in_array) {
            (b'{', _) if !self.is_lost || self.opens_record(rest) => {
                *self = Self { is_in_array: self.is_in_array, ..Self::new(self.is_catmandu) };
                RecordStart::Here
            }
            _ if self.is_lost => RecordStart::Skip(to_next_brace()),
            (b'[', false) | (b']', true) => {
                self.is_in_array = !self.is_in_array;
                RecordStart::Skip(1)
            }
            (b',', _) => RecordStart::Skip(1),
            _ if padding(rest) > 0 => RecordStart::Skip(padding(rest)),
            (found, _) => {
                self.is_lost = true;
                let found = found.escape_ascii();
                let cause = say!("json-expected-record", found);
                RecordStart::Misplaced(to_next_brace(), cause)
            }
        }
    }

    fn find_end(&mut self, rest: &[u8], at_end: bool) -> RecordEnd {
        let sure = if at_end { rest.len() } else { rest.len().saturating_sub(GLANCE) };
        let (strides, last) = rest[..sure].as_chunks();
        let end =
            (0..).step_by(STRIDE).zip(strides).find_map(|(at, chunk)| self.stride(rest, at, chunk));
        if let Some(end) = end.or_else(|| self.steps(rest, sure - last.len()..sure)) {
            return RecordEnd::Record(end);
        }
        self.ends_in_record = at_end;
        RecordEnd::not_found(rest, sure, at_end)
    }

    fn finish(&self) -> Option<String> {
        (self.is_in_array && !self.ends_in_record && !self.is_lost)
            .then(|| say!("json-array-not-closed"))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::select;

    use super::*;
    use crate::notation::strategies::seeded;

    const PIECES: [&str; 10] = [
        "{",
        "{{",
        "}",
        "\"",
        "\"",
        "\\",
        "\n",
        "\"leader\"",
        "some text",
        "a longer piece of text",
    ];

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn strides_end_a_record_where_steps_do(pieces in prop::collection::vec(select(&PIECES[..]), 0..60)) {
            let bytes = format!("{{{}", pieces.concat()).into_bytes();
            let by_steps = JsonCutter::default().steps(&bytes, 0..bytes.len()).unwrap_or(bytes.len());
            let by_strides = JsonCutter::default().find_end(&bytes, true);
            prop_assert!(matches!(by_strides, RecordEnd::Record(end) if end == by_steps));
        }
    }
}
