//! A coded year of fewer than four digits. It has lost its first zeros, or the blanks that stand
//! for its last digits: `330` is the year 330, but `19` may be the twentieth century.

use super::calendar::number;
use crate::rules::Certainty;

const YEAR_DIGITS: usize = 4;
/// No date in a record is later.
const LAST_YEAR: i32 = 2100;

/// What `text` can mean as era, date and reliability, if it is just such a year.
pub fn readings(text: &str) -> Option<(Vec<String>, Certainty)> {
    let (era, rest) = match text.strip_prefix(['-', '–', '−']) {
        Some(rest) => ('-', rest),
        None => (' ', text.strip_prefix(' ').unwrap_or(text)),
    };
    let digits = rest.trim_end();
    let year = number(digits).filter(|&year| year > 0 && digits.len() < YEAR_DIGITS)?;
    let mut readings = vec![format!("{era}{year:04}     ")];
    // Blanks that were typed may be meant as digits.
    let has_blanks = rest.len() > digits.len() + 1;
    if (has_blanks && era == '-') || (era == ' ' && may_lack_last_digits(digits)) {
        readings.push(format!("{era}{digits:9}"));
    }
    Some((readings, Certainty::Likely))
}

fn may_lack_last_digits(digits: &str) -> bool {
    number(&format!("{digits:0<YEAR_DIGITS$}")).is_some_and(|year| year <= LAST_YEAR)
}

/// Whether the `marks` after the `start` of a coded date may follow a short year, and not stand
/// for its unknown digits.
pub fn may_be_short_year(start: &str, marks: &str) -> bool {
    let digits = start.trim_start_matches([' ', '-']);
    let is_placeholder = digits.len() + marks.len() == YEAR_DIGITS
        && (marks.contains(char::is_alphabetic)
            || (start.starts_with(' ') && may_lack_last_digits(digits)));
    digits.len() < YEAR_DIGITS && !is_placeholder
}

/// Whether each date in a coded value ends with its year, month or day, so that blanks can be
/// added to it without a digit being taken for another.
pub fn has_whole_parts(text: &str) -> bool {
    let dates = text.split([' ', '-']).map(|date| date.strip_suffix('?').unwrap_or(date));
    dates.map(str::len).all(|length| matches!(length, 0 | 4 | 6 | 8))
}
