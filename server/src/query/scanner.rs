//! Reads what was typed from left to right, and remembers what could have come next.

use std::ops::Range;

use super::element::ElementName;
use super::mistake::Mistake;
use crate::language::{one_of, say};
use crate::record::{Tag, quoted};

/// What may stand at some point. It words a mistake, and it is what completion offers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Expectation {
    /// A word or a sign of the language.
    Word(&'static str),
    Place,
    /// `$a` or `^1` with no tag, in braces after this one.
    OwnPart(Option<Tag>),
    SubfieldCode(Option<Tag>),
    Indicator(Option<Tag>),
    Position(Option<ElementName>),
    Text(Option<ElementName>),
    Number,
    Tag,
    Rule,
    End,
}

impl Expectation {
    fn described(self) -> String {
        match self {
            Self::Word(word) => format!("`{word}`"),
            Self::Place => say!("query-expected-place"),
            Self::OwnPart(_) => say!("query-expected-own-part"),
            Self::SubfieldCode(_) => say!("query-expected-code"),
            Self::Indicator(_) => say!("query-expected-indicator"),
            Self::Position(_) => say!("query-expected-position"),
            Self::Text(_) => say!("query-expected-text"),
            Self::Number => say!("query-expected-number"),
            Self::Tag => say!("query-expected-tag"),
            Self::Rule => say!("query-expected-rule"),
            Self::End => say!("query-expected-end"),
        }
    }
}

pub struct QueryScanner<'a> {
    /// All that was typed, up to the end of what is being read.
    pub typed: &'a str,
    pub at: usize,
    /// What was looked for in vain, and where.
    pub expected: (usize, Vec<Expectation>),
    /// Where a quote opens that never closes.
    pub open_quote: Option<usize>,
}

impl<'a> QueryScanner<'a> {
    pub fn new(typed: &'a str) -> Self {
        Self { typed, at: 0, expected: (0, Vec::new()), open_quote: None }
    }

    pub fn rest(&self) -> &'a str {
        &self.typed[self.at..]
    }

    /// Gives where the next word starts.
    pub fn skip_space(&mut self) -> usize {
        self.take_while(char::is_whitespace);
        self.at
    }

    pub fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|each| !belongs(each)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    pub fn expect(&mut self, expected: Expectation) {
        if self.expected.0 != self.at {
            self.expected = (self.at, Vec::new());
        }
        if !self.expected.1.contains(&expected) {
            self.expected.1.push(expected);
        }
    }

    /// Takes a sign that follows with no space. Such signs are not listed in a mistake.
    pub fn attached(&mut self, sign: char) -> bool {
        let follows = self.rest().starts_with(sign);
        self.at += if follows { sign.len_utf8() } else { 0 };
        follows
    }

    /// Takes a word, in any case, or a sign.
    pub fn word(&mut self, word: &'static str) -> bool {
        self.skip_space();
        let follows = self.rest().split_at_checked(word.len()).is_some_and(|(start, after)| {
            start.eq_ignore_ascii_case(word)
                && !(word.ends_with(char::is_alphabetic)
                    && after.starts_with(char::is_alphanumeric))
        });
        if follows {
            self.at += word.len()
        } else {
            self.expect(Expectation::Word(word))
        }
        follows
    }

    pub fn require(&mut self, word: &'static str) -> Result<(), Mistake> {
        if self.word(word) { Ok(()) } else { Err(self.unexpected()) }
    }

    pub fn one_of<T: Copy>(&mut self, words: &[(&'static str, T)]) -> Option<T> {
        words.iter().find(|(word, _)| self.word(word)).map(|(_, meaning)| *meaning)
    }

    pub fn number(&mut self, expected: Expectation) -> Result<usize, Mistake> {
        let start = self.at;
        let number = self.take_while(|each| each.is_ascii_digit()).parse::<u32>();
        number.map(|number| number as usize).map_err(|_| {
            self.at = start;
            self.lacks(expected)
        })
    }

    /// The bytes between two quotes of either kind.
    pub fn quoted(&mut self, about: Option<ElementName>) -> Result<Range<usize>, Mistake> {
        let opening = self.skip_space();
        let bytes = self.typed.as_bytes();
        let Some(&quote @ (b'"' | b'\'')) = bytes.get(opening) else {
            return Err(self.lacks(Expectation::Text(about)));
        };
        let mut at = opening + 1;
        while let Some(&byte) = bytes.get(at) {
            if byte == quote {
                self.at = at + 1;
                return Ok(opening + 1..at);
            }
            at += if byte == b'\\' { 2 } else { 1 };
        }
        self.open_quote = Some(opening);
        Err(Mistake { range: opening..bytes.len(), message: say!("query-open-quote") })
    }

    pub fn end(&mut self) -> Result<(), Mistake> {
        self.skip_space();
        if self.rest().is_empty() { Ok(()) } else { Err(self.lacks(Expectation::End)) }
    }

    pub fn lacks(&mut self, expected: Expectation) -> Mistake {
        self.expect(expected);
        self.unexpected()
    }

    pub fn unexpected(&self) -> Mistake {
        let rest = self.rest();
        let word = rest.find(|each: char| !each.is_alphanumeric()).unwrap_or(rest.len());
        let found = &rest[..word.max(rest.ceil_char_boundary(1))];
        let expected = one_of(self.expected.1.iter().map(|each| each.described()));
        let message = match found {
            "" => say!("query-ends-early", expected),
            _ => say!("query-unexpected", expected, found = quoted(found)),
        };
        Mistake { range: self.at..self.at + found.len(), message }
    }

    /// A mistake in what has been read since `start`.
    pub fn since(&self, start: usize, message: String) -> Mistake {
        Mistake { range: start..start + self.typed[start..self.at].trim_end().len(), message }
    }
}
