//! Web addresses in values. An editor that looks for them itself runs on into the next subfield.

use std::ops::Range;
use std::sync::LazyLock;

use regex::Regex;

use crate::document::Document;
use crate::notation::parse;
use crate::record::{LineColumn, Locator, Record, Unit};

/// An editor asks for all of them after every edit.
const MOST_URLS: usize = 50_000;

static URL: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"(?i-u:\b(https?|ftp))://[^\s\p{Cc}<>"«»“”]+"#).expect("a valid pattern")
});

/// Where each is written, and the address with its escapes decoded.
pub fn urls(document: &Document, unit: Unit) -> Vec<(Range<LineColumn>, String)> {
    let (mut record, mut urls) = (Record::default(), Vec::new());
    for lines in (0..document.blocks().len()).map(|rank| document.lines_of(rank)) {
        let text = document.text(lines.clone());
        if !text.contains("://") {
            continue;
        }
        parse(&text, &mut record);
        let mut locator =
            Locator::new(record.source(), LineColumn { line: lines.start, column: 0 }, unit);
        let values = record.fields().iter().flat_map(|field| {
            [field.value].into_iter().chain(record.subfields(field).iter().map(|part| part.value))
        });
        for value in values {
            let text = record.text(value);
            urls.extend(URL.find_iter(text).map(|found| {
                let is_all = found.len() == text.len();
                let url = if is_all { text } else { without_punctuation(found.as_str()) };
                let span = record.span_in(value, found.start()..found.start() + url.len());
                (locator.range(span), url.to_owned())
            }));
        }
        if urls.len() >= MOST_URLS {
            break;
        }
    }
    urls
}

/// Leaves out what belongs to the sentence around it.
fn without_punctuation(url: &str) -> &str {
    let unopened = |open, close| url.matches(close).count() > url.matches(open).count();
    let (round, square) = (unopened('(', ')'), unopened('[', ']'));
    let url = url.trim_end_matches(['.', ',', ';', ':', '!', '?', '\'']);
    let url = url.strip_suffix(|c| (c == ')' && round) || (c == ']' && square)).unwrap_or(url);
    url.trim_end_matches(['.', ',', ';'])
}
