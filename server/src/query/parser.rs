//! Places and tests, from what was typed.

use std::ops::Range;

use hashbrown::HashSet;
use regex::Regex;

use super::element::ElementName;
use super::literal::{self, starts_place};
use super::mistake::Mistake;
use super::needs::QueryNeeds;
use super::scanner::{Expectation, QueryScanner};
use super::syntax::{
    ByCoding, Comparator, OccurrenceFilter, PlacePart, QueryPlace, TagPattern, Template, Test,
    TextRelation, ValueTest,
};
use super::unicode::composed;
use crate::language::say;
use crate::record::{Tag, quoted};

/// Of brackets and `not`.
const DEEPEST: usize = 32;
/// Each level of braces can go through all the fields again.
const DEEPEST_BRACES: usize = 2;
const MOST_PATTERNS: usize = 200;
const RELATIONS: [(&str, TextRelation); 4] = [
    ("contains", TextRelation::Contains),
    ("starts", TextRelation::Starts),
    ("ends", TextRelation::Ends),
    ("like", TextRelation::Like),
];

/// What a test can name outside the record. Each says why not, if it cannot give it.
#[derive(Clone, Copy)]
pub struct Surroundings<'a> {
    /// The text of the file in `file("…")`.
    pub read_file: &'a dyn Fn(&str) -> Result<String, String>,
    /// Whether `finding(…)` can ask for a code.
    pub check_code: &'a dyn Fn(&str) -> Result<(), String>,
}

/// What a place with no tag belongs to.
#[derive(Clone)]
pub(super) struct OwnField {
    pub tags: TagPattern,
    /// In braces after subfields, their codes.
    pub codes: Option<String>,
}

pub(super) struct TestParser<'a> {
    pub scanner: QueryScanner<'a>,
    pub needs: QueryNeeds,
    pub own: Option<OwnField>,
    surroundings: Surroundings<'a>,
    depth: usize,
    braces: usize,
    patterns: usize,
}

impl<'a> TestParser<'a> {
    pub fn new(typed: &'a str, surroundings: Surroundings<'a>) -> Self {
        let (scanner, needs) = (QueryScanner::new(typed), QueryNeeds::default());
        Self { scanner, needs, own: None, surroundings, depth: 0, braces: 0, patterns: 0 }
    }

    pub fn test(&mut self) -> Result<Test, Mistake> {
        self.joined("or", Test::Any, |parser| parser.joined("and", Test::All, Self::nested))
    }

    fn joined(
        &mut self,
        word: &'static str,
        join: fn(Vec<Test>) -> Test,
        part: fn(&mut Self) -> Result<Test, Mistake>,
    ) -> Result<Test, Mistake> {
        let mut parts = vec![part(self)?];
        while self.scanner.word(word) {
            parts.push(part(self)?);
        }
        Ok(if parts.len() == 1 { parts.remove(0) } else { join(parts) })
    }

    fn nested(&mut self) -> Result<Test, Mistake> {
        let start = self.scanner.skip_space();
        if self.depth > DEEPEST {
            let range = start..self.scanner.typed.ceil_char_boundary(start + 1);
            return Err(Mistake { range, message: say!("query-too-deep", count = DEEPEST) });
        }
        self.depth += 1;
        let test = self.single();
        self.depth -= 1;
        test
    }

    fn single(&mut self) -> Result<Test, Mistake> {
        self.scanner.expect(Expectation::Place);
        if self.scanner.word("not") {
            return Ok(Test::Not(Box::new(self.nested()?)));
        }
        if self.scanner.word("count") {
            let place = self.bracketed(Self::place)?;
            let comparator = self.scanner.one_of(&Comparator::ALL);
            let comparator = comparator.ok_or_else(|| self.scanner.unexpected())?;
            self.scanner.skip_space();
            return Ok(Test::Count(place, comparator, self.scanner.number(Expectation::Number)?));
        }
        if self.scanner.word("finding") {
            return self.bracketed(Self::finding);
        }
        if self.scanner.word("(") {
            let test = self.test()?;
            return self.scanner.require(")").map(|()| test);
        }
        let place = self.place()?;
        Ok(match self.value_test(self.element_of(&place))? {
            Some(test) => Test::Value(place, test),
            None => Test::Exists(place),
        })
    }

    fn bracketed<T>(
        &mut self,
        inner: impl FnOnce(&mut Self) -> Result<T, Mistake>,
    ) -> Result<T, Mistake> {
        self.scanner.require("(")?;
        let inner = inner(self)?;
        self.scanner.require(")").map(|()| inner)
    }

    fn finding(&mut self) -> Result<Test, Mistake> {
        let start = self.scanner.skip_space();
        let code = match self.scanner.rest().starts_with(['"', '\'']) {
            true => &self.scanner.typed[self.scanner.quoted(None)?],
            false => self.scanner.take_while(|it| it.is_alphanumeric() || "-_.".contains(it)),
        };
        if self.scanner.at == start {
            return Err(self.scanner.lacks(Expectation::Rule));
        }
        (self.surroundings.check_code)(code).map_err(|cause| self.scanner.since(start, cause))?;
        self.needs.codes.push(code.into());
        Ok(Test::Finding(code.into()))
    }

    fn value_test(&mut self, about: Option<ElementName>) -> Result<Option<ValueTest>, Mistake> {
        let relation = match self.scanner.one_of(&Comparator::ALL) {
            Some(comparator) => TextRelation::Order(comparator),
            None => match self.scanner.one_of(&RELATIONS) {
                Some(relation) => relation,
                None if self.scanner.word("matches") => {
                    return Ok(Some(ValueTest::Matches(self.pattern()?)));
                }
                None if self.scanner.word("in") => {
                    return Ok(Some(ValueTest::In(self.list(about)?)));
                }
                None => return Ok(None),
            },
        };
        self.scanner.skip_space();
        let digits = self.digits();
        if let (TextRelation::Order(comparator), Ok(number)) = (relation, digits.parse())
            && comparator.minds_order()
        {
            return Ok(Some(ValueTest::Number(comparator, number)));
        }
        let mut template = match digits {
            "" => self.template(about)?,
            _ => Template { start: literal::settled(digits), rest: Vec::new() },
        };
        template.start = template.start.map(|text| composed(text).into());
        Ok(Some(ValueTest::Text(relation, template)))
    }

    /// A number needs no quotes, unless it is the tag of a place.
    fn digits(&mut self) -> &'a str {
        let after = self.scanner.rest().trim_start_matches(|each: char| each.is_ascii_digit());
        let is_number = !after.starts_with(|it: char| it.is_alphabetic() || "$/^[{-.".contains(it));
        self.scanner.take_while(|each| is_number && each.is_ascii_digit())
    }

    pub fn pattern(&mut self) -> Result<ByCoding<Regex>, Mistake> {
        let start = self.scanner.skip_space();
        let written = &self.scanner.typed[self.scanner.quoted(None)?];
        self.patterns += 1;
        let pattern = match self.patterns {
            ..=MOST_PATTERNS => literal::pattern(written),
            _ => Err(say!("query-too-many-patterns", count = MOST_PATTERNS)),
        };
        pattern.map_err(|cause| self.scanner.since(start, cause))
    }

    fn list(&mut self, about: Option<ElementName>) -> Result<ByCoding<HashSet<String>>, Mistake> {
        let texts = match self.scanner.word("file") {
            true => self.bracketed(Self::lines_of_file)?,
            false => self.bracketed(|parser| {
                let mut texts = Vec::new();
                while texts.is_empty() || parser.scanner.word(",") {
                    parser.scanner.skip_space();
                    texts.push(match parser.digits() {
                        "" => literal::text(&parser.scanner.typed[parser.scanner.quoted(about)?]),
                        digits => literal::settled(digits),
                    });
                }
                Ok(texts)
            })?,
        };
        let set = |is_coded| texts.iter().map(|it| composed(it.get(|| is_coded)).into()).collect();
        let has_blanks = texts.iter().any(|text| text.coded.is_some());
        Ok(ByCoding { free: set(false), coded: has_blanks.then(|| set(true)) })
    }

    fn lines_of_file(&mut self) -> Result<Vec<ByCoding<String>>, Mistake> {
        let start = self.scanner.skip_space();
        let name = &self.scanner.typed[self.scanner.quoted(None)?];
        let text = (self.surroundings.read_file)(name).map_err(|cause| {
            self.scanner.since(start, say!("query-unread-file", name = quoted(name), cause))
        })?;
        let lines = text.trim_start_matches('\u{feff}').split(['\r', '\n']).map(str::trim);
        // A column that was saved as a table has quotes round each cell.
        let cell = |line: &str| {
            let inner = line.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
            let is_cell = |inner: &&str| !inner.replace("\"\"", "").contains('"');
            inner.filter(is_cell).map(|inner| literal::settled(&inner.replace("\"\"", "\"")))
        };
        let values = |line: &str| [Some(literal::settled(line)), cell(line)];
        Ok(lines.filter(|line| !line.is_empty()).flat_map(values).flatten().collect())
    }

    pub fn template(&mut self, about: Option<ElementName>) -> Result<Template, Mistake> {
        let inside = self.scanner.quoted(about)?;
        self.template_in(inside)
    }

    pub fn template_in(&mut self, within: Range<usize>) -> Result<Template, Mistake> {
        let (texts, places) = self.places_in(within)?;
        let mut texts = texts.into_iter().map(literal::text);
        let start = texts.next().unwrap_or_else(|| literal::settled(""));
        Ok(Template { start, rest: places.into_iter().zip(texts).collect() })
    }

    /// The places in braces among these bytes, and the texts before, between and after them.
    pub fn places_in(
        &mut self,
        within: Range<usize>,
    ) -> Result<(Vec<&'a str>, Vec<QueryPlace>), Mistake> {
        let (typed, resumed) = (self.scanner.typed, self.scanner.at);
        (self.scanner.typed, self.scanner.at) = (&typed[..within.end], within.start);
        let (mut texts, mut places) = (Vec::new(), Vec::new());
        loop {
            let rest = self.scanner.rest();
            let opens = |&at: &usize| starts_place(&rest.as_bytes()[at + 1..]);
            let opening = rest.match_indices('{').map(|(at, _)| at).find(opens);
            let text = &rest[..opening.unwrap_or(rest.len())];
            if let Some(Range { start, end }) = literal::mistyped_place(text) {
                let range = self.scanner.at + start..self.scanner.at + end;
                return Err(Mistake { range, message: say!("query-no-place-in-braces") });
            }
            texts.push(text);
            let Some(opening) = opening else { break };
            self.scanner.at += opening + 1;
            places.push(self.place()?);
            self.scanner.require("}")?;
        }
        (self.scanner.typed, self.scanner.at) = (typed, resumed);
        Ok((texts, places))
    }

    pub fn element_of(&self, place: &QueryPlace) -> Option<ElementName> {
        let own = self.own.as_ref();
        let tag = place.tags.or(own.map(|own| own.tags))?.tag()?;
        place.element_in(tag, own.and_then(|own| own.codes.as_deref()))
    }

    pub fn place(&mut self) -> Result<QueryPlace, Mistake> {
        let start = self.scanner.skip_space();
        let own = self.own.as_ref().map(|own| own.tags);
        let (tags, fields, effective) = match (self.tags(), own) {
            (Some(tags), _) => (Some(tags), self.filter(OwnField { tags, codes: None })?, tags),
            (None, Some(own)) if self.scanner.rest().starts_with(['$', '^', '/']) => {
                (None, OccurrenceFilter::ALL, own)
            }
            (None, _) => {
                self.scanner.expect(Expectation::Place);
                own.inspect(|own| self.scanner.expect(Expectation::OwnPart(own.tag())));
                return Err(self.scanner.unexpected());
            }
        };
        let tag = effective.tag();
        self.needs.tags.push(effective);
        tag.inspect(|&tag| self.needs.named.add(ElementName::field(tag)));
        let part = self.part(effective, tags.is_none())?;
        let mut place = QueryPlace { tags, fields, part, positions: None };
        if !matches!(place.part, PlacePart::Indicator(_)) && self.scanner.attached('/') {
            place.positions = Some(self.range(Expectation::Position(self.element_of(&place)))?);
            let is_data_field = tag.is_some_and(|it| !it.is_control() && it.number().is_some());
            if matches!(place.part, PlacePart::Field) && is_data_field {
                return Err(self.scanner.since(start, say!("query-positions-need-subfield")));
            }
        }
        Ok(place)
    }

    /// Takes a tag, if one is next.
    pub fn tags(&mut self) -> Option<TagPattern> {
        let (written, after) = self.scanner.rest().split_at_checked(3)?;
        let bytes: [u8; 3] = written.as_bytes().try_into().ok()?;
        let is_any = |byte: u8| b"-.Xx".contains(&byte);
        let tags = match bytes {
            _ if after.starts_with(char::is_alphanumeric) => return None,
            _ if written == "000" || written.eq_ignore_ascii_case("LDR") => *Tag::LABEL.bytes(),
            _ if bytes.iter().all(|&byte| byte.is_ascii_digit() || is_any(byte)) => {
                bytes.map(|byte| if is_any(byte) { TagPattern::ANY } else { byte })
            }
            _ if matches!(written, "AND" | "NOT") => return None,
            _ if bytes.iter().all(|it| it.is_ascii_digit() || it.is_ascii_uppercase()) => bytes,
            _ => return None,
        };
        self.scanner.at += written.len();
        Some(TagPattern(tags))
    }

    fn part(&mut self, tags: TagPattern, is_own: bool) -> Result<PlacePart, Mistake> {
        if self.scanner.attached('^') {
            let index = ['1', '2'].into_iter().position(|digit| self.scanner.attached(digit));
            let lacking = || self.scanner.lacks(Expectation::Indicator(tags.tag()));
            return index.map(PlacePart::Indicator).ok_or_else(lacking);
        }
        if !self.scanner.attached('$') {
            return Ok(PlacePart::Field);
        }
        let codes = self.scanner.take_while(char::is_alphanumeric);
        if codes.is_empty() && !self.scanner.attached('*') {
            return Err(self.scanner.lacks(Expectation::SubfieldCode(tags.tag())));
        }
        if is_own && self.own.as_ref().is_some_and(|own| own.codes.as_deref() == Some(codes)) {
            return Ok(PlacePart::OwnSubfield);
        }
        for (tag, code) in tags.tag().into_iter().cycle().zip(codes.chars()) {
            self.needs.named.add(ElementName { code: Some(code), ..ElementName::field(tag) });
        }
        let filter = self.filter(OwnField { tags, codes: Some(codes.into()) })?;
        Ok(PlacePart::Subfields(codes.into(), filter))
    }

    fn filter(&mut self, own: OwnField) -> Result<OccurrenceFilter, Mistake> {
        let before = self.occurrences()?;
        let start = self.scanner.at;
        if !self.scanner.attached('{') {
            return Ok(OccurrenceFilter { before, ..OccurrenceFilter::ALL });
        }
        if self.braces == DEEPEST_BRACES {
            let message = say!("query-braces-too-deep", count = DEEPEST_BRACES);
            return Err(self.scanner.since(start, message));
        }
        let outer = self.own.replace(own);
        self.braces += 1;
        let test = self.test();
        self.braces -= 1;
        self.own = outer;
        let test = Some(Box::new(test?));
        self.scanner.require("}")?;
        Ok(OccurrenceFilter { before, test, after: self.occurrences()? })
    }

    fn occurrences(&mut self) -> Result<Range<usize>, Mistake> {
        let start = self.scanner.at;
        if !self.scanner.attached('[') {
            return Ok(0..usize::MAX);
        }
        let range = self.range(Expectation::Number)?;
        self.scanner.require("]")?;
        match range.start.checked_sub(1) {
            Some(first) => Ok(first..range.end - 1),
            None => Err(self.scanner.since(start, say!("query-occurrence-zero"))),
        }
    }

    /// `9`, `9-11` or `9-`.
    fn range(&mut self, expected: Expectation) -> Result<Range<usize>, Mistake> {
        let (start, first) = (self.scanner.at, self.scanner.number(expected)?);
        let last = match self.scanner.attached('-') {
            false => first,
            true if self.scanner.rest().starts_with(|each: char| each.is_ascii_digit()) => {
                self.scanner.number(Expectation::Number)?
            }
            true => return Ok(first..usize::MAX),
        };
        let backwards = || self.scanner.since(start, say!("query-range-backwards"));
        (first <= last).then(|| first..last.saturating_add(1)).ok_or_else(backwards)
    }
}
