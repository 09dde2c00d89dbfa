//! The kinds of character that do not show.

use crate::language::say;
use crate::record::same_text::is_direction_mark;
use crate::record::{NON_SORTING_BEGIN, NON_SORTING_END};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum InvisibleKind {
    /// A tab or a line end.
    Break,
    Control,
    SoftHyphen,
    Space,
    Joiner,
    GraphemeJoiner,
    Direction,
    ByteOrderMark,
}

impl InvisibleKind {
    pub fn of(character: char) -> Option<Self> {
        Some(match character {
            ' '..='~' | NON_SORTING_BEGIN | NON_SORTING_END => return None,
            '\t'..='\r' => Self::Break,
            ..='\u{9f}' => Self::Control,
            '\u{ad}' => Self::SoftHyphen,
            '\u{34f}' => Self::GraphemeJoiner,
            '\u{180e}' | '\u{200b}' | '\u{2060}'..='\u{2064}' => Self::Space,
            '\u{200c}' | '\u{200d}' => Self::Joiner,
            '\u{feff}' => Self::ByteOrderMark,
            _ if is_direction_mark(character) => Self::Direction,
            _ => return None,
        })
    }

    pub fn name(self) -> String {
        match self {
            Self::Break => say!("text-character-break"),
            Self::Control => say!("text-character-control"),
            Self::SoftHyphen => say!("text-character-soft-hyphen"),
            Self::Space => say!("text-character-space"),
            Self::Joiner | Self::GraphemeJoiner => say!("text-character-joiner"),
            Self::Direction => say!("text-character-direction"),
            Self::ByteOrderMark => say!("text-character-byte-order"),
        }
    }
}
