//! When two texts are the same record number.
//!
//! A link is looked up as it is written. Only a prefix or an address whose owner we know is taken
//! off, and then the records have to show that the number is that owner's.

use xxhash_rust::xxh3::xxh3_64;

use crate::record::same_text::{comparable, has_no_width};
use crate::record::{Field, Record, Subfield};
use crate::rules::{Context, Part};
use crate::schema::{FieldDef, Marker, Profile, known_number, recognised};

/// A number of so many characters may end in a check character, X.
const CHECKED_LENGTH: usize = 8;
/// The Sudoc keeps the numbers of merged records in `$a`, and marks them so.
const MERGED_IN_SUDOC: (char, &str) = ('9', "sudoc");

/// A prefix stays, and all of an address but its scheme: those tell one 001 from another.
pub fn identifier_key(identifier: &str) -> u64 {
    let identifier = match identifier.trim_ascii_start().as_bytes() {
        [b'h', b't', b't', b'p', ..] | [b'w', b'w', b'w', b'.', ..] => {
            without_scheme(trimmed(identifier))
        }
        _ => identifier,
    };
    let bytes = identifier.trim_ascii().as_bytes();
    if bytes.is_ascii() && bytes.last() != Some(&b'x') {
        return xxh3_64(bytes);
    }
    let usual = comparable(identifier);
    let usual = usual.trim_ascii();
    match usual.strip_suffix('x').filter(|digits| is_digits(digits)) {
        Some(digits) if usual.len() >= CHECKED_LENGTH => xxh3_64(format!("{digits}X").as_bytes()),
        _ => xxh3_64(usual.as_bytes()),
    }
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn trimmed(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || has_no_width(c))
}

#[derive(Clone, Copy, PartialEq)]
enum Owner<'a> {
    Known(Profile),
    Prefix(&'a str),
}

/// The owner that a prefix or a known address names, and the number. Any other address is a
/// number as a whole, since no part of it is sure to tell one record from another.
fn undressed(written: &str) -> Option<(Owner<'_>, &str)> {
    let text = trimmed(written);
    let starts =
        |start: &str| text.get(..start.len()).is_some_and(|s| s.eq_ignore_ascii_case(start));
    if !["(", "http", "ark:", "www.", "ppn"].into_iter().any(starts) {
        return None;
    }
    if let Some((agency, number)) = known_number(text) {
        return Some((Owner::Known(agency), number));
    }
    let (prefix, number) = text.strip_prefix('(')?.split_once(')')?;
    Some((Owner::Prefix(prefix), trimmed(number))).filter(|(_, number)| !number.is_empty())
}

/// Without its prefix or known address, whoever's that is.
pub fn bare_number(written: &str) -> &str {
    undressed(written).map_or(written, |(_, number)| number)
}

/// The number under which what `holder` has written is looked up. A prefix goes if it is a known
/// agency's, or that of the holder's own agency, unless the holder's 001 has a prefix too.
#[inline]
pub fn sought_number<'a>(written: &'a str, holder: Context<'_>) -> &'a str {
    if written.as_bytes().first().is_none_or(u8::is_ascii_digit) {
        return written;
    }
    let has_prefix = || holder.record.identifier().is_some_and(|own| own.starts_with('('));
    match undressed(written) {
        Some((Owner::Known(_), number)) => number,
        Some((Owner::Prefix(name), number)) if !has_prefix() && names_agency(holder, name) => {
            number
        }
        _ => written,
    }
}

fn defined_fields<'a>(context: Context<'a>) -> impl Iterator<Item = (&'a Field, &'a FieldDef)> {
    context
        .record
        .fields()
        .iter()
        .filter_map(move |own| Some((own, context.schema.field(own.tag)?)))
}

fn names_agency(context: Context<'_>, name: &str) -> bool {
    defined_fields(context)
        .flat_map(|(field, known)| {
            Part::whole(context.record, field, known).with(Marker::AgencyName)
        })
        .any(|(agency, _)| context.record.text(agency.value).eq_ignore_ascii_case(name))
}

/// One web address has several spellings.
pub fn without_scheme(address: &str) -> &str {
    let rest = address.split_once("://").map_or(address, |(_, rest)| rest);
    rest.strip_prefix("www.").unwrap_or(rest).trim_end_matches('/')
}

pub enum NumberForm {
    Whole,
    /// The part that an agency's links hold.
    Short,
    /// The 001 without its prefix, or the record's address.
    Loose,
}

/// All that a link may hold to name a record, the 001 itself first.
pub fn own_numbers<'a>(
    context: Context<'a>,
    identifier: &'a str,
    address: Option<&'a str>,
) -> impl Iterator<Item = (NumberForm, &'a str)> {
    let short = context.schema.link_target(identifier);
    let bare = bare_number(short);
    let by_address = address
        .filter(|address| address.contains('/'))
        .map(bare_number)
        .filter(|own| *own != bare && identifier_key(own) != identifier_key(identifier));
    let numbers = [
        Some((NumberForm::Whole, identifier)),
        (short != identifier).then_some((NumberForm::Short, short)),
        (bare != short).then_some((NumberForm::Loose, bare)),
        by_address.map(|number| (NumberForm::Loose, number)),
    ];
    numbers.into_iter().flatten()
}

fn address_of(context: Context<'_>) -> Option<&str> {
    let is_address = |field: &&Field| {
        context.schema.field(field.tag).is_some_and(|known| known.value.has(Marker::Address))
    };
    context.record.fields().iter().find(is_address).map(|field| context.record.text(field.value))
}

/// Whether a number is that of `target`, in any of its forms.
pub fn is_number_of(number: &str, target: Context<'_>) -> bool {
    target.record.identifier().is_some_and(|identifier| {
        let mut own = own_numbers(target, identifier, address_of(target));
        own.any(|(_, own)| identifier_key(own) == identifier_key(number))
    })
}

/// The numbers that a field says its record once had, as they are written.
pub fn former_numbers<'a>(
    record: &'a Record,
    field: &'a Field,
    definition: &'a FieldDef,
) -> impl Iterator<Item = &'a str> {
    let text = |subfield: &Subfield| record.text(subfield.value);
    let current = record.subfield(field, 'a').map(text);
    let (code, name) = MERGED_IN_SUDOC;
    let is_merged =
        record.subfield(field, code).is_some_and(|own| text(own).eq_ignore_ascii_case(name));
    let part = Part::whole(record, field, definition);
    // Under `$2` they are another system's. IdRef repeats a BnF number there, without its last digit.
    let is_own = move |former: &&str| {
        record.subfield(field, '2').is_none() && !current.is_some_and(|own| own.starts_with(former))
    };
    let cancelled = part.with(Marker::FormerNumber).map(move |(own, _)| text(own)).filter(is_own);
    current.filter(|_| is_merged).into_iter().chain(cancelled).filter(|own| !own.is_empty())
}

/// Whether it is the 001 of `target` as it stands, or the part of it that links hold.
pub fn is_identifier_of(written: &str, target: Context<'_>) -> bool {
    target.record.identifier().is_some_and(|own| {
        [own, target.schema.link_target(own)].map(identifier_key).contains(&identifier_key(written))
    })
}

/// Whether the number in a link is of the same system as an equal number of a record.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum SameSystem {
    No,
    /// Only one of the two says whose it is, or only an 801 does, which may name a source.
    Perhaps,
    Surely,
}

/// For a link that was found under one of the present or former numbers of `target`.
pub fn same_system(written: &str, target: Context<'_>) -> SameSystem {
    let record = target.record;
    let former = defined_fields(target)
        .filter(|(_, known)| known.subfield_markers.has(Marker::FormerNumber))
        .flat_map(|(field, known)| former_numbers(record, field, known));
    let numbers = [record.identifier(), address_of(target)].into_iter().flatten().chain(former);
    let owner = |text| undressed(text).map(|(owner, _)| owner);
    let compared = |own| {
        let short = target.schema.link_target(own);
        if [own, short].map(identifier_key).contains(&identifier_key(written)) {
            return SameSystem::Surely;
        }
        if identifier_key(bare_number(short)) != identifier_key(bare_number(written)) {
            return SameSystem::No;
        }
        match (owner(written), owner(own)) {
            (Some(one), Some(other)) if one == other => SameSystem::Surely,
            (Some(Owner::Known(agency)), None) if recognised(record) == Some(agency) => {
                SameSystem::Surely
            }
            (None, Some(Owner::Known(_))) => SameSystem::Surely,
            (Some(Owner::Prefix(name)), None) if !names_agency(target, name) => SameSystem::No,
            (Some(_), Some(_)) => SameSystem::No,
            _ => SameSystem::Perhaps,
        }
    };
    numbers.map(compared).max().unwrap_or(SameSystem::No)
}
