//! What could be typed next in a test or a step.

use super::parser::{Surroundings, TestParser};
use super::scanner::Expectation;
use super::steps;

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum QueryKind {
    Test,
    Steps,
}

/// For a cursor at the end of `typed`: where the word or text that it is in starts, and what may
/// stand there.
pub fn expected_at_end(typed: &str, kind: QueryKind) -> (usize, Vec<Expectation>) {
    let line = match kind {
        QueryKind::Test => 0,
        QueryKind::Steps => typed.rfind(['\r', '\n']).map_or(0, |at| at + 1),
    };
    let surroundings = Surroundings { read_file: &|_| Ok(String::new()), check_code: &|_| Ok(()) };
    let read_up_to = |end: usize| {
        let mut parser = TestParser::new(&typed[..end], surroundings);
        parser.scanner.at = line;
        match kind {
            QueryKind::Test => _ = parser.test(),
            QueryKind::Steps => _ = steps::step(&mut parser),
        }
        parser.scanner
    };
    let word = typed.trim_end_matches(char::is_alphanumeric).len();
    let start = read_up_to(typed.len()).open_quote.unwrap_or(word);
    match read_up_to(start).expected {
        (at, expected) if at == start => (start, expected),
        _ => (start, Vec::new()),
    }
}
