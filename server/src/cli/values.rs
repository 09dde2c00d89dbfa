//! Parsers for the values of flags, so that the core need not know clap.

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::language::say;
use crate::record::Tag;

/// One of `all`, by its name: `value_parser = by_name(Severity::ALL, Severity::name)`.
pub fn by_name<T: Copy + Send + Sync + 'static>(
    all: impl IntoIterator<Item = T>,
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let all: Vec<T> = all.into_iter().collect();
    PossibleValuesParser::new(all.iter().map(|&value| name(value))).try_map(move |typed| {
        let found = all.iter().copied().find(|&value| name(value) == typed);
        found.ok_or_else(|| say!("usage-not-understood"))
    })
}

pub fn at_least_one(typed: &str) -> Result<u64, String> {
    typed.parse().ok().filter(|&number| number > 0).ok_or_else(|| say!("usage-at-least-one"))
}

pub fn tag(written: &str) -> Result<Tag, String> {
    let tag =
        if written.eq_ignore_ascii_case("LDR") { Some(Tag::LABEL) } else { Tag::new(written) };
    tag.ok_or_else(|| say!("usage-expected-tag"))
}
