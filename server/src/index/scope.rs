//! Within what identifiers and names are compared: a subject system, a language of cataloguing.
//! Each is a short hash, and 0 where it is not known.

use xxhash_rust::xxh3::xxh3_64;

use crate::record::Field;
use crate::rules::Context;
use crate::schema::{CodeList, Marker};

pub fn short_hash(text: &str) -> u16 {
    (xxh3_64(text.as_bytes()) as u16).max(1)
}

/// The parts of a system, such as "rameauGenre" and "RAMEAU-Forme", share its numbers.
pub fn system_hash(system: Option<&str>) -> u16 {
    let Some(system) = system.map(str::trim).filter(|system| !system.is_empty()) else { return 0 };
    let mut is_small = false;
    let ends_stem = |c: char| {
        let was_small = std::mem::replace(&mut is_small, c.is_lowercase());
        !c.is_alphanumeric() || (was_small && c.is_uppercase())
    };
    let stem = system.split(ends_stem).next().unwrap_or_default();
    let letters = stem.chars().flat_map(char::to_lowercase);
    letters.fold(0_u16, |hash, c| hash.wrapping_mul(131).wrapping_add(c as u16)).max(1)
}

/// False if the two records name different subject systems.
pub fn is_same_system(one: Context<'_>, other: Context<'_>) -> bool {
    let hashes = [one, other].map(|record| system_hash(record.subject_system()));
    hashes[0] == hashes[1] || hashes.contains(&0)
}

/// The language of cataloguing of a record, and the list that tells `fre` and `fra` to be one.
#[derive(Clone, Copy, Default)]
pub struct CataloguingLanguage<'a> {
    own: Option<&'a str>,
    codes: Option<&'a CodeList>,
}

impl<'a> CataloguingLanguage<'a> {
    pub fn of(context: Context<'a>) -> Self {
        let found = context.schema.required_fields().find_map(|definition| {
            let known = definition.subfields.first()?;
            let position = known.value.position_with(Marker::AgencyLanguage)?;
            let value = |field: &Field| context.record.subfield(field, known.code);
            let text = context
                .record
                .field(definition.tag)
                .and_then(value)
                .map(|own| context.record.text(own.value));
            let text = text.filter(|text| known.value.lengths.contains(&text.len()));
            Some(Self {
                own: text.and_then(|text| position.text_in(text)),
                codes: position.value.codes.as_deref(),
            })
        });
        found.unwrap_or_default()
    }

    pub fn code(self) -> Option<&'a str> {
        self.own
    }

    /// `stated` is what the access point says in `$8`.
    pub fn short_hash(self, stated: Option<&str>) -> u16 {
        let entry = stated.or(self.own).filter(|code| !matches!(*code, "und" | "mul" | "zxx"));
        entry
            .and_then(|code| self.codes?.get(code))
            .map_or(0, |entry| short_hash(entry.english_label()))
    }
}
