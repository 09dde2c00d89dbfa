//! JSON with the place of each string, and of each character in it, which serde does not give.

use super::token::JsonToken;
use crate::exchange::markup::{Parsed, broken};
use crate::language::say;
use crate::record::{Flaw, FlawKind, Record, Span, Value, find_any, limits, quoted};

pub struct JsonScanner<'a> {
    source: &'a str,
    pub at: usize,
    pub record: &'a mut Record,
}

impl<'a> JsonScanner<'a> {
    pub fn new(source: &'a str, record: &'a mut Record) -> Self {
        Self { source, at: 0, record }
    }

    /// Moves past white space.
    pub fn peek(&mut self) -> Option<u8> {
        loop {
            match self.source.as_bytes().get(self.at) {
                Some(byte) if byte.is_ascii_whitespace() => self.at += 1,
                next => return next.copied(),
            }
        }
    }

    fn take(&mut self, byte: u8) -> bool {
        let is_next =
            self.source.as_bytes().get(self.at) == Some(&byte) || self.peek() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    fn unexpected<T>(&self, expected: JsonToken) -> Parsed<T> {
        match self.source[self.at..].lines().next() {
            Some(found) => {
                let span = Span::new(self.at, self.source.ceil_char_boundary(self.at + 1));
                broken(span, expected.missing_before(quoted(found)))
            }
            None => {
                let end = Span::empty(self.source.trim_ascii_end().len() as u32);
                broken(end, expected.missing_at_end())
            }
        }
    }

    fn list(
        &mut self,
        [open, close]: [u8; 2],
        mut item: impl FnMut(&mut Self) -> Parsed,
    ) -> Parsed {
        if !self.take(open) {
            return self.unexpected(if open == b'[' {
                JsonToken::Array
            } else {
                JsonToken::Object
            });
        }
        // A comma after the last item, as hand editing leaves, is let pass.
        while !self.take(close) {
            item(self)?;
            if !self.take(b',') && self.peek() != Some(close) {
                return self.unexpected(JsonToken::CommaOr(char::from(close)));
            }
        }
        Ok(())
    }

    /// `item` reads each item.
    pub fn array(&mut self, item: impl FnMut(&mut Self) -> Parsed) -> Parsed {
        self.list(*b"[]", item)
    }

    /// `member` gets each key, and reads its value.
    pub fn object(&mut self, mut member: impl FnMut(&mut Self, Value) -> Parsed) -> Parsed {
        self.list(*b"{}", |scanner| {
            let key = scanner.string()?;
            if scanner.take(b':') {
                member(scanner, key)
            } else {
                scanner.unexpected(JsonToken::Colon)
            }
        })
    }

    /// Passes over any value, which stands at `depth`.
    pub fn skip(&mut self, depth: usize) -> Parsed {
        match self.peek() {
            Some(b'{' | b'[') if depth >= limits::NESTING => {
                let cause = say!("json-too-deep", count = limits::NESTING);
                Err(Flaw { kind: FlawKind::TooLarge(cause), span: Span::new(self.at, self.at + 1) })
            }
            Some(b'{') => self.object(|scanner, _| scanner.skip(depth + 1)),
            Some(b'[') => self.array(|scanner| scanner.skip(depth + 1)),
            Some(b'"') => self.string().map(drop),
            _ => {
                let rest = &self.source[self.at..];
                let word = rest.split([',', ']', '}']).next().unwrap_or_default();
                if serde_json::from_str::<serde::de::IgnoredAny>(word).is_err() {
                    return self.unexpected(JsonToken::Value);
                }
                self.at += word.len();
                Ok(())
            }
        }
    }

    /// A string, or what Perl may write for one: a number, or `null` for nothing.
    pub fn scalar(&mut self) -> Parsed<Value> {
        let is_number = self.peek().is_some_and(|first| first == b'-' || first.is_ascii_digit());
        let start = self.at;
        if self.rest().starts_with("null") {
            self.at += "null".len();
            return Ok(Value::verbatim(Span::empty(start as u32)));
        }
        if !is_number {
            return self.string();
        }
        self.skip(0)?;
        let written = self.source[start..self.at].trim_ascii_end();
        Ok(Value::verbatim(Span::new(start, start + written.len())))
    }

    pub fn rest(&self) -> &'a str {
        &self.source[self.at..]
    }

    /// The value's span is between the quotes.
    pub fn string(&mut self) -> Parsed<Value> {
        if !self.take(b'"') {
            return self.unexpected(JsonToken::String);
        }
        let (bytes, start) = (self.source.as_bytes(), self.at);
        let (mut end, mut has_escapes) = (start, false);
        loop {
            match find_any(*b"\"\\\n\r", bytes, end, bytes.len()).map(|at| (at, bytes[at])) {
                Some((at, b'"')) => break end = at,
                Some((at, b'\\')) => (end, has_escapes) = (at + 2, true),
                _ => return broken(Span::new(start - 1, start), say!("json-string-not-closed")),
            }
        }
        self.at = end + 1;
        let span = Span::new(start, end);
        if has_escapes { self.unescape(span) } else { Ok(Value::verbatim(span)) }
    }

    fn unescape(&mut self, span: Span) -> Parsed<Value> {
        let mut rest = &self.source[span.range()];
        let mut value = self.record.decode(span);
        while let Some((before, escape)) = rest.split_once('\\') {
            value.push_str(before);
            let Some((character, length)) = escaped(escape) else {
                let end = span.end - escape.len() as u32;
                let cause = say!("json-bad-escape");
                return broken(Span { start: end - 1, end }, cause);
            };
            rest = &escape[length..];
            value.push_escaped(character, span.end - rest.len() as u32);
        }
        value.push_str(rest);
        Ok(value.finish())
    }
}

/// The character and the length of what follows a backslash.
fn escaped(text: &str) -> Option<(char, usize)> {
    let unit = |at: usize| {
        let digits = text.get(at..at + 4).filter(|digits| !digits.starts_with('+'))?;
        u16::from_str_radix(digits, 16).ok()
    };
    let character = match text.chars().next()? {
        'u' => {
            let second = unit(7).filter(|_| text.get(5..7) == Some("\\u"));
            let found = char::decode_utf16([unit(1)?].into_iter().chain(second)).next()?.ok()?;
            return Some((found, found.len_utf16() * 6 - 1));
        }
        'b' => '\u{8}',
        'f' => '\u{c}',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        itself @ ('"' | '\\' | '/') => itself,
        _ => return None,
    };
    Some((character, 1))
}
