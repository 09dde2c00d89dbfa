//! How two names resemble each other.

use super::name::{ComparedName, NameSegment, NameStyle};
use super::sketch::Sketch;
use super::words::{is_numeral, letters, words};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Likeness<'a> {
    /// But for accents, case, punctuation and spaces.
    SameLetters,
    SameWords,
    /// One has as a qualifier what the other has in its name.
    SameWithQualifier,
    Initials,
    MoreForenames,
    /// The two words that differ by a letter.
    Slip([&'a str; 2]),
}

pub fn likeness<'a>(one: &'a Sketch, other: &'a Sketch) -> Option<Likeness<'a>> {
    let (own, theirs) = (&one.name, &other.name);
    if one.spelling == other.spelling && has_same_numerals(own.bare(), theirs.bare()) {
        return Some(Likeness::SameLetters);
    }
    if one.words_hash == other.words_hash {
        // "Smith, A. B." is not "Smith, B. A.".
        let has_same_entry = own.segment(NameSegment::Entry) == theirs.segment(NameSegment::Entry);
        let are_initials = words(own.segment(NameSegment::Forenames)).all(is_initial);
        return (!(has_same_entry && are_initials && own.style == NameStyle::Person))
            .then_some(Likeness::SameWords);
    }
    let takes_in = |name: &ComparedName, other: &Sketch| {
        !name.qualifier().is_empty()
            && other.name.qualifier().is_empty()
            && (name.qualified_words_hash() == other.words_hash
                || letters(name.through(NameSegment::Qualifier)).eq(letters(other.name.bare())))
    };
    if takes_in(own, other) || takes_in(theirs, one) {
        return Some(Likeness::SameWithQualifier);
    }
    forenames(own, theirs).or_else(|| slip(own.bare(), theirs.bare()).map(Likeness::Slip))
}

/// "Op. 1, 12" has the letters of "Op. 11, 2".
fn has_same_numerals(one: &str, other: &str) -> bool {
    let numbers =
        |text| str::split(text, |c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
    one == other
        || numbers(one).count() < 2
        || numbers(other).count() < 2
        || numbers(one).eq(numbers(other))
}

/// Or the two letters of "Ph." and "Th.".
pub fn is_initial(word: &str) -> bool {
    word.chars().nth(2).is_none()
}

fn forenames(one: &ComparedName, other: &ComparedName) -> Option<Likeness<'static>> {
    let rest = [NameSegment::Entry, NameSegment::Title, NameSegment::Subdivisions];
    if !rest
        .into_iter()
        .all(|segment| letters(one.segment(segment)).eq(letters(other.segment(segment))))
    {
        return None;
    }
    let [own, theirs] = [one, other].map(|name| words(name.segment(NameSegment::Forenames)));
    let shortens =
        |short: &str, full: &str| is_initial(short) && full.starts_with(short) && short != full;
    let (mut pairs, mut has_initial) = (0, false);
    for (own, theirs) in own.clone().zip(theirs.clone()) {
        let is_short = shortens(own, theirs) || shortens(theirs, own);
        if own != theirs && !is_short {
            return None;
        }
        (pairs, has_initial) = (pairs + 1, has_initial || is_short);
    }
    let counts = [own.count(), theirs.count()];
    let has_only_initials = |name: &ComparedName, count| {
        count == pairs && words(name.segment(NameSegment::Forenames)).all(is_initial)
    };
    match has_initial {
        _ if pairs == 0 => None,
        true if counts[0] == counts[1]
            || has_only_initials(one, counts[0])
            || has_only_initials(other, counts[1]) =>
        {
            Some(Likeness::Initials)
        }
        _ => Some(Likeness::MoreForenames),
    }
}

/// The words in which one letter is added, changed, or swapped with the next.
pub fn slip<'a>(one: &'a str, other: &'a str) -> Option<[&'a str; 2]> {
    if one.len().abs_diff(other.len()) > char::MAX.len_utf8() {
        return None;
    }
    let mut differing = words(one).zip(words(other)).filter(|(own, theirs)| own != theirs);
    let (own, theirs) = differing.next().filter(|_| differing.next().is_none())?;
    let is_slip = is_one_edit(own, theirs)
        && words(one).count() == words(other).count()
        && !(is_numeral(own) && is_numeral(theirs))
        && !own.contains(char::is_numeric)
        && !theirs.contains(char::is_numeric);
    is_slip.then_some([own, theirs])
}

fn is_one_edit(one: &str, other: &str) -> bool {
    let shared = |(own, theirs): (char, char)| (own == theirs).then(|| own.len_utf8());
    let start: usize = one.chars().zip(other.chars()).map_while(shared).sum();
    let (one, other) = (&one[start..], &other[start..]);
    let end: usize = one.chars().rev().zip(other.chars().rev()).map_while(shared).sum();
    let (one, other) = (&one[..one.len() - end], &other[..other.len() - end]);
    match one.chars().count().max(other.chars().count()) {
        1 => true,
        2 => one.chars().eq(other.chars().rev()),
        _ => false,
    }
}
