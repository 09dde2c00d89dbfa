//! What is wrong with a test or a step, and where.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;

use crate::record::is_printable;

/// Of a long line, so many characters are shown on either side of the mistake.
const SURROUNDING: usize = 60;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mistake {
    /// Bytes of what was typed. It is empty where something is missing at the end.
    pub range: Range<usize>,
    pub message: String,
}

impl Mistake {
    /// The line of `typed` that it is in, from 1.
    pub fn line_in(&self, typed: &str) -> usize {
        typed[..self.range.start].matches('\n').count() + 1
    }

    /// That line, and below it a line with carets.
    pub fn underlined(&self, typed: &str) -> String {
        let before = typed[..self.range.start].rsplit(['\r', '\n']).next().unwrap_or_default();
        let rest = typed[self.range.start..].split(['\r', '\n']).next().unwrap_or_default();
        let (faulty, after) = rest.split_at(self.range.len().min(rest.len()));
        let start = before.char_indices().nth_back(SURROUNDING).map_or(0, |(at, _)| at);
        let before = format!("{}{}", if start > 0 { "…" } else { "" }, shown(&before[start..]));
        let (faulty, after) = (shortened(faulty), shortened(after));
        let (indent, carets) = (" ".repeat(width(&before)), "^".repeat(width(&faulty).max(1)));
        format!("    {before}{faulty}{after}\n    {indent}{carets}")
    }
}

fn shown(text: &str) -> String {
    text.replace(|character| !is_printable(character), " ")
}

fn shortened(text: &str) -> String {
    match text.char_indices().nth(SURROUNDING) {
        Some((end, _)) => shown(&text[..end]) + "…",
        None => shown(text),
    }
}

fn width(text: &str) -> usize {
    text.chars().filter(|&character| !is_combining_mark(character)).count()
}
