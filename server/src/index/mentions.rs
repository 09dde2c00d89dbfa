//! What a record tells the index: a few hashes, and no text.

use super::numbers::identifier_key;
use super::{AccessPoint, Group};
use crate::schema::Role;

/// The order is that of a record's mentions.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum MentionKind {
    #[default]
    Identifier,
    /// The part of an identifier that an agency's `$3` holds.
    Alias,
    /// The identifier without its prefix, or the record's address. Two records may
    /// rightly share one, as copies of one source do.
    LooseAlias,
    /// The identifier of a deleted record, under its [`deleted_key`].
    Deleted,
    /// A number that the record once had, under its [`deleted_key`] too.
    Former,
    Heading,
    Variant,
    /// A link in a 5--, whose name should be the target's heading.
    Related,
    /// The same in a 6--, or for a subdivision.
    Subject,
    /// Any other link.
    Link,
    /// A 5--, 6-- or 7-- with no link.
    Named,
}

impl MentionKind {
    /// Whether it says what a record is, rather than refers to one.
    pub fn is_claim(self) -> bool {
        self <= Self::Heading
    }

    pub fn is_link(self) -> bool {
        matches!(self, Self::Related | Self::Subject | Self::Link)
    }
}

/// The relationship in `$5`, coded so that two inverse ones differ in the last bit alone.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Relation(u8);

impl Relation {
    pub const UNSTATED: Self = Self(0);
    const ONE_WAY: Self = Self(1);
    pub const BROADER: Self = Self(2);
    pub const NARROWER: Self = Self(3);

    pub fn inverse(self) -> Option<Self> {
        (self.0 >= Self::BROADER.0).then_some(Self(self.0 ^ 1))
    }

    pub(super) fn of(point: AccessPoint<'_>) -> Self {
        let related = Some(point).filter(|point| point.role == Role::Related);
        let Some((code, position)) = related.and_then(AccessPoint::relationship) else {
            return Self::UNSTATED;
        };
        match position.inverse_of(code) {
            _ if Some(code) == position.broader => Self::BROADER,
            _ if Some(code) == position.narrower => Self::NARROWER,
            Some(inverse)
                if inverse != code && code.is_ascii_graphic() && inverse.is_ascii_graphic() =>
            {
                Self((code.min(inverse) as u8) << 1 | u8::from(code > inverse))
            }
            _ => Self::ONE_WAY,
        }
    }
}

/// In each hash, 0 stands for none.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Mention {
    /// Of an identifier, or of a name with its entity type and subject system.
    pub key: u64,
    /// Of the name up to its subdivisions.
    pub name: u32,
    pub subdivisions: u16,
    pub entity: u16,
    /// For an identifier or a link its subject system; for a name its language of cataloguing.
    pub scope: u16,
    pub isni: u16,
    /// Its index among the record's fields.
    pub field: u16,
    pub kind: MentionKind,
    pub relation: Relation,
}

impl Mention {
    /// Whether it surely means the record that makes this claim to its key.
    pub fn means(&self, claim: &Self) -> bool {
        self.scope == 0 || self.scope == claim.scope || (claim.scope == 0 && !self.kind.is_link())
    }

    /// Whether it has the name of this heading, with or without subdivisions of its own.
    pub fn says(&self, heading: &Self) -> bool {
        let has_name =
            self.name == heading.name && [0, self.subdivisions].contains(&heading.subdivisions);
        (self.name == 0 || has_name) && [0, heading.entity].contains(&self.entity)
    }

    /// Whether it is the link of `group`.
    pub fn is_link_of(&self, group: Group<'_>) -> bool {
        // The upper half is free for a workspace to keep the keys of a file apart.
        let is_same = |identifier| identifier_key(identifier) as u32 == self.key as u32;
        self.kind.is_link() && group.identifier().is_some_and(is_same)
    }
}

/// A deleted record is no rival to a live one with its identifier. This is its own inverse.
pub fn deleted_key(key: u64) -> u64 {
    !key
}
