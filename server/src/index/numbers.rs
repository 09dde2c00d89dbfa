//! When two texts are the same record number.
//!
//! A link may hold the number after a prefix such as `(IDREF)`, or inside the record's web
//! address. The index knows only the bare number, so whose it is has to be asked of the records.

use xxhash_rust::xxh3::xxh3_64;

use crate::record::same_text::{comparable, has_no_width};
use crate::record::{Field, Record, Subfield};
use crate::rules::{Context, Part};
use crate::schema::{FieldDef, Marker, known_number};

/// A number of so many characters may end in a check character, X.
const CHECKED_LENGTH: usize = 8;
/// A shorter end of an address could be any record's 001.
const DISTINCT_LENGTH: usize = 6;
/// The Sudoc keeps the numbers of merged records in `$a`, and marks them so.
const MERGED_IN_SUDOC: (char, &str) = ('9', "sudoc");

/// Without a prefix or an address being taken off: those tell one 001 from another.
pub fn identifier_key(identifier: &str) -> u64 {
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

/// The number in what a link holds.
#[inline]
pub fn bare_number(written: &str) -> &str {
    match written.as_bytes().first() {
        Some(b'0'..=b'9') | None => written,
        _ => undressed(written).map_or(written, |(_, number)| number),
    }
}

/// Whose number it is, as a prefix or a host says, unless that is an agency that we know; and the
/// number.
fn undressed(written: &str) -> Option<(Option<&str>, &str)> {
    let text = trimmed(written);
    let starts =
        |start: &str| text.get(..start.len()).is_some_and(|s| s.eq_ignore_ascii_case(start));
    if !["(", "http", "ark:", "www.", "ppn"].into_iter().any(starts) {
        return None;
    }
    if let Some(number) = known_number(text) {
        return Some((None, number));
    }
    let (owner, number) = match text.strip_prefix('(') {
        Some(rest) => rest.split_once(')')?,
        None => {
            let (host, path) = without_scheme(text).split_once('/')?;
            (host, path.rsplit(['/', '=']).next()?)
        }
    };
    Some((Some(owner), trimmed(number))).filter(|(_, number)| !number.is_empty())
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
    /// Taken out of a prefix or an address.
    Bare,
}

/// All that a link may hold to name a record, the 001 itself first.
pub fn own_numbers<'a>(
    context: Context<'a>,
    identifier: &'a str,
    address: Option<&'a str>,
) -> impl Iterator<Item = (NumberForm, &'a str)> {
    let short = context.schema.link_target(identifier);
    let bare = bare_number(short);
    let is_distinct = |end: &&str| end.len() >= DISTINCT_LENGTH || !is_digits(end);
    let in_address = address
        .filter(|address| !address.ends_with(bare))
        .and_then(|address| Some(undressed(address)?.1))
        .filter(|end| is_distinct(end) && *end != bare && *end != identifier);
    let numbers = [
        Some((NumberForm::Whole, identifier)),
        (short != identifier).then_some((NumberForm::Short, short)),
        (bare != short).then_some((NumberForm::Bare, bare)),
        in_address.map(|number| (NumberForm::Bare, number)),
    ];
    numbers.into_iter().flatten()
}

fn address_of(context: Context<'_>) -> Option<&str> {
    let is_address = |field: &&Field| {
        context.schema.field(field.tag).is_some_and(|known| known.value.has(Marker::Address))
    };
    context.record.fields().iter().find(is_address).map(|field| context.record.text(field.value))
}

/// Whether a bare number is that of `target`, in any of its forms.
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

/// Whether what a link holds is surely a number of the system that `target` belongs to. Another
/// system's number may be the same by chance.
pub fn is_in_system_of(written: &str, target: Context<'_>) -> bool {
    let record = target.record;
    let fields =
        || record.fields().iter().filter_map(|own| Some((own, target.schema.field(own.tag)?)));
    let number = bare_number(written);
    let is_current = is_number_of(number, target);
    let is_it = |own: &&str| {
        identifier_key(bare_number(target.schema.link_target(own))) == identifier_key(number)
    };
    let with_former =
        fields().filter(|(_, known)| known.subfield_markers.has(Marker::FormerNumber));
    let mut former = with_former.flat_map(|(field, known)| former_numbers(record, field, known));
    let listed = if is_current { None } else { former.find(is_it) };
    let owner = |text| undressed(text).and_then(|(owner, _)| owner).map(str::to_lowercase);
    let is_own_name = |name: String| {
        let own = [record.identifier(), address_of(target)].into_iter().flatten();
        let agencies = fields()
            .flat_map(|(field, known)| Part::whole(record, field, known).with(Marker::AgencyName));
        let mut names = own.chain(agencies.map(|(agency, _)| record.text(agency.value)));
        names.any(|own| own.to_lowercase() == name || owner(own).as_ref() == Some(&name))
    };
    let owners = [owner(written), listed.and_then(owner)];
    (listed.is_some() && owners[0] == owners[1]) || owners.into_iter().flatten().all(is_own_name)
}
