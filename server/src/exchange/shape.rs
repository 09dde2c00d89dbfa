//! The forms in which other systems give their records. We read them, and write none of them.

use std::fmt;

use super::{Format, json, xml};
use crate::language::say;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ReadOnlyShape {
    Pmb,
    /// The answers of Aleph's X-server.
    Aleph,
    Catmandu,
    Marcjs,
    Irbis,
    /// Whatever its files hold.
    Tar,
}

impl ReadOnlyShape {
    /// Of a file that starts with `sample`.
    pub(super) fn of(format: Format, sample: &[u8]) -> Option<Self> {
        match format {
            Format::Xml => xml::dialect_of(sample).map(|dialect| match dialect {
                xml::XmlDialect::Pmb => Self::Pmb,
                xml::XmlDialect::Aleph => Self::Aleph,
            }),
            Format::Json => json::dialect_of(sample).map(|dialect| match dialect {
                json::JsonDialect::Catmandu => Self::Catmandu,
                json::JsonDialect::Marcjs => Self::Marcjs,
            }),
            Format::Irbis => Some(Self::Irbis),
            Format::Text | Format::Iso2709 => None,
        }
    }
}

impl fmt::Display for ReadOnlyShape {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&match self {
            Self::Pmb => say!("shape-pmb"),
            Self::Aleph => say!("shape-aleph"),
            Self::Catmandu => say!("shape-catmandu"),
            Self::Marcjs => say!("shape-marcjs"),
            Self::Irbis => say!("shape-irbis"),
            Self::Tar => say!("shape-tar"),
        })
    }
}
