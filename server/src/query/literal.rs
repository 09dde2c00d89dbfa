//! What a text between quotes stands for.

use std::ops::Range;

use regex::{Regex, RegexBuilder};

use super::syntax::ByCoding;
use super::unicode::composed;
use crate::language::say;
use crate::notation::{escapes, unescape};

const LONGEST_PATTERN: usize = 1000;
const COMPILED_PATTERN_BYTES: usize = 4 << 20;
const PATTERN_NESTING: u32 = 32;

/// With the escapes of the notation, and a backslash before a quote or a backslash.
pub fn text(written: &str) -> ByCoding<String> {
    let written = without_backslashes(written, &['"', '\'', '\\']);
    let coded = written.contains('#').then(|| unescape(&written.replace('#', " ")));
    ByCoding { free: unescape(&written), coded }
}

/// A text that means the same everywhere.
pub fn settled(text: &str) -> ByCoding<String> {
    ByCoding { free: text.into(), coded: None }
}

pub fn without_backslashes(written: &str, before: &[char]) -> String {
    let (mut out, mut rest) = (String::new(), written.chars());
    while let Some(character) = rest.next() {
        match (character == '\\').then(|| rest.next()).flatten() {
            Some(next) if before.contains(&next) => out.push(next),
            next => out.extend([character].into_iter().chain(next)),
        }
    }
    out
}

pub fn pattern(written: &str) -> Result<ByCoding<Regex>, String> {
    if written.chars().count() > LONGEST_PATTERN {
        return Err(say!("query-pattern-too-large"));
    }
    let written = without_backslashes(written, &['"', '\'']);
    let coded = written.contains('#').then(|| compile(&written.replace('#', " ")));
    Ok(ByCoding { free: compile(&written)?, coded: coded.transpose()? })
}

fn compile(written: &str) -> Result<Regex, String> {
    let (mut source, mut copied) = (String::new(), 0);
    for escape in escapes(written) {
        source += &written[copied..escape.start];
        copied = escape.end;
        source += &regex::escape(&unescape(&written[escape]));
    }
    let mut builder = RegexBuilder::new(&composed(&(source + &written[copied..])));
    builder.dot_matches_new_line(true).nest_limit(PATTERN_NESTING);
    builder.size_limit(COMPILED_PATTERN_BYTES).build().map_err(|error| match error {
        regex::Error::Syntax(report) => explained(&report),
        _ => say!("query-pattern-too-large"),
    })
}

/// The library explains in English, in the last line of its report.
fn explained(report: &str) -> String {
    let cause = report.lines().last().unwrap_or_default();
    let says = |words: &[&str]| words.iter().any(|word| cause.contains(word));
    match cause {
        _ if says(&["unclosed", "unopened"]) => say!("query-pattern-unpaired"),
        _ if says(&["look-around", "backreferences"]) => say!("query-pattern-unsupported"),
        _ if says(&["nested"]) => say!("query-pattern-too-large"),
        _ => say!("query-pattern-unreadable"),
    }
}

/// Whether braces that hold this are meant as a place. Other text in braces is itself.
pub fn starts_place(inside: &[u8]) -> bool {
    match inside {
        [b'$', code, ..] => code.is_ascii_alphanumeric(),
        [b'^', b'1' | b'2', b'}', ..] => true,
        [b'L', b'D', b'R', next, ..] | [b'0'..=b'9', _, _, next, ..] => {
            let is_digit = |byte: &u8| byte.is_ascii_digit() || b"-.X".contains(byte);
            (inside[0] == b'L' || inside[..3].iter().all(is_digit)) && b"$/^[{}".contains(next)
        }
        _ => false,
    }
}

/// In a text with no place, the first braces that look like one.
pub fn mistyped_place(text: &str) -> Option<Range<usize>> {
    text.match_indices('{').find_map(|(start, _)| {
        let end = start + 1 + text[start + 1..].find(['{', '}'])?;
        (text[end..].starts_with('}') && text[start..end].contains('$')).then_some(start..end + 1)
    })
}
