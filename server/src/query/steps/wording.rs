//! The words of a field, as against its codes, links and addresses, which have to be named to change.

use std::ops::Range;

use crate::query::spot::Spot;
use crate::query::syntax::{PlacePart, QueryPlace, TagPattern};

const ADDRESS_STARTS: [&str; 3] = ["www.", "mailto:", "urn:"];

/// Whether the place names no subfield by its code.
pub(super) fn is_sweeping(place: &QueryPlace) -> bool {
    match &place.part {
        PlacePart::Field => true,
        PlacePart::Subfields(codes, _) => codes.is_empty(),
        _ => false,
    }
}

/// Whether a step on the place may rewrite this one of its values.
pub(super) fn is_meant(place: &QueryPlace, spot: Spot<'_>) -> bool {
    let is_any_block = place.tags.is_some_and(|tags| tags.0[0] == TagPattern::ANY);
    let Some(subfield) = spot.subfield() else {
        return !is_sweeping(place) || (spot.field().is_control() && !is_any_block);
    };
    let is_lettered = subfield.code.is_some_and(char::is_alphabetic);
    if !is_sweeping(place) {
        // The `$a` of any field at all does not mean that of 100.
        return !(is_any_block && is_lettered && spot.is_coded());
    }
    // But for its notes, an 856 is an address in parts.
    let is_location =
        spot.field().tag.as_str() == "856" && !matches!(subfield.code, Some('x' | 'z'));
    let text = spot.record.text(subfield.value).trim();
    let is_address = addresses(text).first() == Some(&(0..text.len()));
    is_lettered && !spot.is_coded() && !is_location && !is_address
}

/// The words that are web addresses.
pub(super) fn addresses(text: &str) -> Vec<Range<usize>> {
    let (mut found, mut start) = (Vec::new(), 0);
    for piece in text.split_inclusive(char::is_whitespace) {
        let word = piece.trim_end();
        let bare = word.trim_start_matches(|each: char| !each.is_alphanumeric());
        let starts =
            |with: &&str| bare.get(..with.len()).is_some_and(|it| it.eq_ignore_ascii_case(with));
        if word.contains("://") || ADDRESS_STARTS.iter().any(starts) {
            found.push(start..start + word.len());
        }
        start += piece.len();
    }
    found
}
