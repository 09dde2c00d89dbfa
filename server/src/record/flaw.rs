use std::fmt;

use super::Span;
use crate::language::say;

/// Something in the source that the fields of a record do not show.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Flaw {
    pub kind: FlawKind,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum FlawKind {
    /// The field is kept, tagged [`super::Tag::UNREADABLE`].
    UnreadableTag,
    /// No space between the tag and the indicators.
    MissingSeparator,
    /// `\$`, as copied from Markdown.
    EscapedDelimiter,
    /// `\$` beside plain delimiters. It is read as one more, but may mean a dollar sign.
    DoubtfulDelimiter,
    /// `{name}` in a `.mrk` line, which is kept as text.
    UnknownMnemonic,
    /// A line that is no field.
    StrayText { inside_record: bool },
    /// Bytes that could not be decoded; says why.
    Encoding(String),
    /// A broken container, whose fields may be incomplete; says why.
    Broken(String),
    /// Past one of the [`super::limits`], and so not read; says which.
    TooLarge(String),
}

impl FlawKind {
    /// Whether the source holds data that the fields lack.
    pub fn loses_data(&self) -> bool {
        !matches!(self, Self::MissingSeparator | Self::EscapedDelimiter) && !self.is_doubt()
    }

    /// Whether the source itself is not all that is stored, so that it cannot be written back.
    pub fn hides_source(&self) -> bool {
        matches!(self, Self::Encoding(_) | Self::Broken(_) | Self::TooLarge(_))
    }

    pub fn is_of_encoding(&self) -> bool {
        matches!(self, Self::Encoding(_))
    }

    /// Whether the fields hold one of several readings of the source.
    pub fn is_doubt(&self) -> bool {
        matches!(self, Self::DoubtfulDelimiter | Self::UnknownMnemonic)
    }
}

impl fmt::Display for FlawKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&match self {
            Self::UnreadableTag => say!("flaw-unreadable-tag"),
            Self::MissingSeparator => say!("flaw-missing-separator"),
            Self::EscapedDelimiter => say!("flaw-escaped-delimiter"),
            Self::DoubtfulDelimiter => {
                say!("flaw-doubtful-delimiter")
            }
            Self::UnknownMnemonic => {
                say!("flaw-unknown-mnemonic")
            }
            Self::StrayText { .. } => {
                say!("flaw-stray-text")
            }
            Self::Encoding(cause) | Self::Broken(cause) | Self::TooLarge(cause) => cause.clone(),
        })
    }
}

/// The cause of a [`FlawKind::Encoding`] in text that was taken for UTF-8.
pub fn not_utf8(byte: u8) -> String {
    say!("charset-text-not-utf8", byte = format_args!("0x{byte:02X}"))
}
