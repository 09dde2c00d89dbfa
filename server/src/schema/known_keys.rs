//! The keys that each object of an overlay may have: ours, and those of Avram that we pass over.

use std::fmt;

use serde::Deserialize;
use serde::de::value::StrDeserializer;

use super::Marker;

/// Of the objects among `rules`.
pub const CLASSES: &[&str] = &["unimarc-lsp", "linkTarget", "recognise", "suggest"];

const TEXTS: &str = "label description title _note _expected _short _obligation _entity";
const DESCRIBED: &str = "label description url created modified _sources _translations";
const VALUE: &str = "codes flags pattern groups positions rules examples _blank _default _except \
    _expected _lengths _olderLengths _level _levels _note";
/// What fields and subfields share.
const PART: &str = "repeatable required deprecated categories total records pica3";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ObjectKind {
    Schema,
    Field,
    Indicator,
    Subfield,
    Position,
    CodeList,
    Code,
    Levels,
    Translation,
}

impl ObjectKind {
    pub const ALL: [Self; 9] = [
        Self::Schema,
        Self::Field,
        Self::Indicator,
        Self::Subfield,
        Self::Position,
        Self::CodeList,
        Self::Code,
        Self::Levels,
        Self::Translation,
    ];

    /// The kind of the objects that stand by name under this key.
    pub fn of_entries(key: &str) -> Option<Self> {
        Some(match key {
            "fields" => Self::Field,
            "subfields" => Self::Subfield,
            "positions" => Self::Position,
            "codelists" => Self::CodeList,
            "codes" | "flags" => Self::Code,
            "_translations" => Self::Translation,
            _ => return None,
        })
    }

    pub fn is_key_of_any(key: &str) -> bool {
        Self::ALL.iter().any(|kind| kind.keys().any(|known| known == key))
    }

    pub fn keys(self) -> impl Iterator<Item = &'static str> {
        let lists: &[&str] = match self {
            Self::Schema => &[
                DESCRIBED,
                "fields codelists rules title $schema uri profile family language records",
            ],
            Self::Field => &[
                DESCRIBED,
                VALUE,
                PART,
                "indicator1 indicator2 subfields tag occurrence counter types",
                "_entity _entityCodes _related _role",
            ],
            Self::Indicator => &[DESCRIBED, "codes pattern groups _default _ofName"],
            Self::Subfield => &[DESCRIBED, VALUE, PART, "code _obligation _short"],
            Self::Position => &[DESCRIBED, VALUE, "start end _inverse _broader _narrower"],
            Self::CodeList => &[DESCRIBED, "codes title"],
            Self::Code => &[DESCRIBED, "code deprecated"],
            Self::Levels => &[
                "repeatable required deprecated indicator1 indicator2 length codes pattern rules",
                "entityCodes subfields",
            ],
            Self::Translation => &[TEXTS],
        };
        lists.iter().flat_map(|list| list.split(' '))
    }
}

/// The names of all markers, which serde gives when it is asked for one that there is not.
pub fn markers() -> &'static [&'static str] {
    Marker::deserialize(StrDeserializer::<MarkerNames>::new("")).err().map_or(&[], |names| names.0)
}

#[derive(Debug, thiserror::Error)]
#[error("no such marker")]
struct MarkerNames(&'static [&'static str]);

impl serde::de::Error for MarkerNames {
    fn custom<T: fmt::Display>(_: T) -> Self {
        Self(&[])
    }

    fn unknown_variant(_: &str, expected: &'static [&'static str]) -> Self {
        Self(expected)
    }
}
