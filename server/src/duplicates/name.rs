//! A name reduced to searchable words, sorted by what they do in it.

use super::dates::LifeDates;
use super::small_words::unify_small_words;
use super::words::{followed_by, spelling_hash, unordered_hash, words};
use crate::index::{Group, push_searchable};
use crate::notation::embedded_tag;
use crate::schema::FieldDef;

/// No real name has more in one subfield.
const LONGEST_VALUE: usize = 1000;

/// In the order in which a [`ComparedName`] holds them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NameSegment {
    /// A surname, or all of a name that has none.
    Entry,
    Forenames,
    /// After a creator's name; or the numeral of a king.
    Title,
    Subdivisions,
    /// What one record of a person or body may have and another lack.
    Qualifier,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum NameStyle {
    Person,
    /// Or a family.
    Body,
    Meeting,
    NameAndTitle,
    /// A place, title or topic, whose qualifiers are as much its name as the rest.
    #[default]
    Term,
}

impl NameStyle {
    fn of(definition: &FieldDef) -> Self {
        // `entity` is a key of the definitions, the same in every language.
        match definition.entity.as_str() {
            "personal name" | "character" => Self::Person,
            "corporate name" | "family name" => Self::Body,
            entity if entity.starts_with("name/") => Self::NameAndTitle,
            _ => Self::Term,
        }
    }
}

#[derive(Default, Clone)]
pub struct ComparedName {
    /// Each word with a space after it.
    text: String,
    ends: [u32; 5],
    pub style: NameStyle,
    pub dates: LifeDates,
}

impl ComparedName {
    pub fn segment(&self, segment: NameSegment) -> &str {
        let start = (segment as usize).checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start as usize..self.ends[segment as usize] as usize]
    }

    /// From its start to the end of `last`.
    pub fn through(&self, last: NameSegment) -> &str {
        &self.text[..self.ends[last as usize] as usize]
    }

    /// Without dates and qualifier.
    pub fn bare(&self) -> &str {
        self.through(NameSegment::Subdivisions)
    }

    pub fn qualifier(&self) -> &str {
        self.segment(NameSegment::Qualifier)
    }

    /// The same in any order of the words before the subdivisions.
    pub fn words_hash(&self) -> u64 {
        let subdivisions = spelling_hash(self.segment(NameSegment::Subdivisions));
        followed_by(subdivisions, unordered_hash(words(self.through(NameSegment::Title))))
    }

    /// What [`Self::words_hash`] would be if the qualifier were written as a part of the name.
    pub fn qualified_words_hash(&self) -> u64 {
        self.words_hash().wrapping_add(unordered_hash(words(self.qualifier())))
    }
}

/// Holds buffers, so that reading a name allocates nothing.
#[derive(Default)]
pub struct NameReader {
    segments: [String; 5],
    name: ComparedName,
}

impl NameReader {
    pub fn read(&mut self, group: Group<'_>) -> &ComparedName {
        use NameSegment::{Entry, Forenames, Qualifier, Subdivisions, Title};
        self.segments.iter_mut().for_each(String::clear);
        let own_style = NameStyle::of(group.definition());
        (self.name.style, self.name.dates) = (own_style, LifeDates::default());
        let (mut style, mut term) = (own_style, Entry);
        for part in group.part.subfields {
            let text = group.text(part);
            let text = &text[..text.floor_char_boundary(LONGEST_VALUE)];
            if own_style == NameStyle::NameAndTitle && part.code == Some('1') {
                let embedded = embedded_tag(text).and_then(|tag| group.context().schema.field(tag));
                style = embedded.map_or(NameStyle::Term, NameStyle::of);
                term = if style == NameStyle::Term { Title } else { Entry };
            }
            let Some(code) = part.code.filter(|_| group.is_name_part(part)) else { continue };
            match (style, code) {
                _ if group.is_subdivision(part) => self.push(Subdivisions, text),
                (NameStyle::Term, _) => self.push(term, text),
                (NameStyle::Person | NameStyle::NameAndTitle, 'a') => self.push_person(Entry, text),
                (NameStyle::NameAndTitle, _) => self.push(Title, text),
                (NameStyle::Person, 'b') => self.push_person(Forenames, text),
                (NameStyle::Person, 'f') => self.name.dates = LifeDates::parse(text),
                (NameStyle::Person, 'g') => self.spell_out_forenames(text),
                (NameStyle::Person, 'c' | 'd') if is_period(text) => {
                    self.name.dates = LifeDates::parse(text)
                }
                (NameStyle::Person, 'c') => self.push(Qualifier, text),
                (NameStyle::Person, _) => self.push(Title, text),
                (_, 'd' | 'e' | 'f') if group.definition().subfield('e').is_some() => {
                    self.push_meeting(text)
                }
                (_, 'c' | 'f') if is_period(text) => self.name.dates = LifeDates::parse(text),
                (_, 'c' | 'd' | 'f') => self.push(Qualifier, text),
                _ => self.push_body(text),
            }
        }
        for segment in
            [Entry, Title, Qualifier].into_iter().filter(|_| own_style != NameStyle::Person)
        {
            // In a name and title, the entry is a person's.
            if own_style != NameStyle::NameAndTitle || segment == Title {
                unify_small_words(&mut self.segments[segment as usize], segment == Qualifier);
            }
        }
        self.name.text.clear();
        for (segment, end) in self.segments.iter().zip(&mut self.name.ends) {
            self.name.text.push_str(segment);
            *end = self.name.text.len() as u32;
        }
        &self.name
    }

    fn push(&mut self, segment: NameSegment, text: &str) {
        let out = &mut self.segments[segment as usize];
        let start = out.len();
        push_searchable(out, text);
        if out.len() > start {
            out.push(' ');
        }
    }

    /// One subfield may hold it all: "Dumas, Alexandre (père ; 1802-1870)".
    fn push_person(&mut self, segment: NameSegment, text: &str) {
        let Some(first) = text.bytes().position(|byte| matches!(byte, b',' | b'(' | b'0'..=b'9'))
        else {
            return self.push(segment, text);
        };
        let bracket = text.find('(').filter(|&at| at > 0);
        let is_year = |&at: &usize| {
            let digits = text[at..].bytes().take_while(u8::is_ascii_digit).count();
            at > 0
                && (digits == 4
                    || text[at..].contains('-')
                    || bracket.is_some_and(|bracket| bracket < at))
        };
        let year =
            text[first..].find(|c: char| c.is_ascii_digit()).map(|at| first + at).filter(is_year);
        let words = &text[..year.unwrap_or(text.len())];
        if year.is_some() {
            let lead = words.trim_end_matches(['-', '.', ' ']).len();
            self.name.dates = LifeDates::parse(&text[lead..]);
        }
        let (name, qualifier) = words.split_at(bracket.unwrap_or(usize::MAX).min(words.len()));
        let (entry, forenames) = name.split_once(',').unwrap_or((name, ""));
        self.push(segment, entry);
        self.push(NameSegment::Forenames, forenames);
        self.push(NameSegment::Qualifier, qualifier);
    }

    /// The full forenames stand in for the initials, unless they are those of just some.
    fn spell_out_forenames(&mut self, text: &str) {
        let short = std::mem::take(&mut self.segments[NameSegment::Forenames as usize]);
        self.push(NameSegment::Forenames, text);
        let full = &mut self.segments[NameSegment::Forenames as usize];
        if !short.is_empty()
            && (words(full).count() < words(&short).count()
                || full.chars().next() != short.chars().next())
        {
            *full = short;
        }
    }

    fn push_body(&mut self, text: &str) {
        let bracketed = text.trim_end().strip_suffix(')').and_then(|text| text.rsplit_once('('));
        let (name, qualifier) =
            bracketed.filter(|(name, _)| !name.is_empty()).unwrap_or((text, ""));
        self.push(NameSegment::Entry, name);
        match is_period(qualifier) {
            true => self.name.dates = LifeDates::parse(qualifier),
            false => self.push(NameSegment::Qualifier, qualifier),
        }
    }

    /// "03", "3rd" and "3e" are one number.
    fn push_meeting(&mut self, text: &str) {
        if self.name.style == NameStyle::Body {
            self.name.style = NameStyle::Meeting;
        }
        for word in text.split([' ', '(', '-', '/', ':', ';']) {
            let digits = word.bytes().take_while(u8::is_ascii_digit).count();
            let word = if digits > 0 { word[..digits].trim_start_matches('0') } else { word };
            self.push(NameSegment::Qualifier, word);
        }
    }
}

/// Years with a dash, and no words.
fn is_period(text: &str) -> bool {
    text.contains('-') && !text.contains(char::is_alphabetic) && !LifeDates::parse(text).is_empty()
}
