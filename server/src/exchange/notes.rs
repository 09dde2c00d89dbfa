//! What the user is told about a conversion, once.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::xml::SchemaViolation;
use super::{iso2709, xml};
use crate::language::say;

/// A difference between input and output, or a trouble that other programs will have with it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum ConversionNote {
    CommentsLeftOut,
    LabelMadeUp,
    LayoutCorrected,
    DeclaredUnicode,
    DeclaresOtherSet,
    EscapesInMrk,
    ControlsInXml,
    FailsSchema(SchemaViolation),
}

#[derive(Debug, Default)]
pub struct ConversionNotes {
    pub kinds: BTreeSet<ConversionNote>,
    /// How many records beyond ASCII were read in each character set, by its name.
    pub encodings: BTreeMap<&'static str, u64>,
}

impl ConversionNotes {
    pub fn append(&mut self, other: Self) {
        self.kinds.extend(other.kinds);
        for (name, records) in other.encodings {
            *self.encodings.entry(name).or_default() += records;
        }
    }

    pub fn lack_comments(&self) -> bool {
        self.kinds.contains(&ConversionNote::CommentsLeftOut)
    }

    /// Counts the records in each set, unless all are in the one that was `expected`.
    pub fn count_encodings(&self, expected: Option<&str>) -> Option<String> {
        let is_surprise = self.encodings.len() > 1
            || self.encodings.keys().any(|&name| expected.is_some_and(|expected| expected != name));
        let counts = self
            .encodings
            .iter()
            .map(|(name, records)| say!("convert-count-in-set", count = records, set = name));
        is_surprise.then(|| say!("convert-own-sets", sets = counts.collect::<Vec<_>>().join(", ")))
    }
}

impl fmt::Display for ConversionNote {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&match self {
            Self::CommentsLeftOut => say!("convert-comments-left-out"),
            Self::LabelMadeUp => {
                say!("convert-label-made-up", label = iso2709::DEFAULT_LABEL.replace(' ', "#"))
            }
            Self::LayoutCorrected => say!("convert-layout-corrected"),
            Self::DeclaredUnicode => say!("convert-declared-unicode"),
            Self::DeclaresOtherSet => say!("convert-declares-other-set"),
            Self::EscapesInMrk => say!("convert-escapes-in-mrk"),
            Self::ControlsInXml => {
                let example = format!("{}0001?>", xml::CHARACTER_INSTRUCTION);
                say!("convert-controls-in-xml", example)
            }
            Self::FailsSchema(violation) => violation.to_string(),
        })
    }
}
