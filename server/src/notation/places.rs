//! The coded places, where `#` is a blank.
//!
//! These lists belong to the notation and are frozen: were they taken from the definitions, a new
//! definition or a profile would change what a saved file means.

use crate::record::Tag;

/// What kind of data a value is, which decides how it is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Text,
    /// The value of a 00- field: text, but MarcEdit and Aleph mark its blanks.
    Control,
    Label,
    /// With the length up to which spaces at the end of a line are blanks.
    Coded(usize),
    /// `$1`: a tag, then two indicators or the data of a control field.
    Embedded,
}

impl Place {
    pub fn of_field(tag: Tag) -> Self {
        if tag == Tag::LABEL { Self::Label } else { Self::Control }
    }

    #[inline(always)]
    pub fn of_subfield(tag: Tag, code: Option<char>) -> Self {
        match (tag.bytes(), code.unwrap_or_default()) {
            ([b'0' | b'2' | b'3' | b'5' | b'7'..=b'9', ..], 'a'..) => Self::Text,
            (_, '7') => Self::Coded(8),
            (_, '8') => Self::Coded(6),
            (_, '5' | '6') => Self::Coded(0),
            (b"100", 'a') => Self::Coded(24),
            (b"103", 'a' | 'b') | (b"415", 'l' | 'm') | (b"640", 'f' | 'i') => Self::Coded(10),
            (b"120" | b"154", 'a') => Self::Coded(2),
            (b"106", 'a'..='c') | (b"150", 'a') => Self::Coded(1),
            ([b'1', ..], _) => Self::Coded(0),
            (_, '1') => Self::Embedded,
            _ => Self::Text,
        }
    }

    /// Settles [`Place::Embedded`] for a value that starts with `start`.
    pub fn settled(self, start: &str) -> Self {
        match self {
            Self::Embedded if start.starts_with("00") => Self::Text,
            Self::Embedded => Self::Coded(5),
            other => other,
        }
    }

    pub fn is_coded(self) -> bool {
        matches!(self, Self::Label | Self::Coded(_))
    }
}

/// Follows the subfields of a field, since those after `$1` belong to the embedded field.
pub struct Places {
    outer: Tag,
    current: Tag,
}

impl Places {
    pub fn new(tag: Tag) -> Self {
        Self { outer: tag, current: tag }
    }

    pub fn of(&self, code: Option<char>) -> Place {
        Place::of_subfield(if code == Some('1') { self.outer } else { self.current }, code)
    }

    /// Moves past a subfield.
    pub fn pass(&mut self, code: Option<char>, value: &str) {
        if code == Some('1') && self.of(code) == Place::Embedded {
            self.current = embedded_tag(value).unwrap_or(self.outer);
        }
    }
}

/// The tag that the value of a `$1` starts with.
pub fn embedded_tag(value: &str) -> Option<Tag> {
    Tag::new(value.as_bytes().get(..3)?).filter(|tag| tag.number().is_some())
}
