//! Dates as people write them, turned into the form that a subfield wants.

use jiff::fmt::strtime;

use super::calendar::{check_day, number};
use super::short_years;
use crate::record::same_text::comparable;
use crate::rules::Certainty;
use crate::schema::{Marker, ValueDef};

const SEPARATORS: [char; 6] = ['.', '/', '-', '–', ',', ' '];
/// What stands between the two ends of a period, or after the start of an open one.
const PERIOD_MARKS: [char; 3] = ['/', '-', '–'];
/// Year, month and day.
const CHINESE_UNITS: [char; 3] = ['年', '月', '日'];

type DateReading = (i32, Option<i32>, Option<i32>);

/// All that `text` can mean, and how sure a reading is if it is the only one. `05.06.1840` has two.
pub fn readings(value: &ValueDef, text: &str) -> (Vec<String>, Certainty) {
    if let Some(certain) = text.strip_suffix('?').filter(|_| value.has(Marker::EraDate)) {
        let (mut readings, certainty) = readings_in_any_script(value, certain);
        readings.iter_mut().for_each(|reading| reading.replace_range(reading.len() - 1.., "?"));
        // In `193?` the question mark may be a digit.
        let is_digit = certain.trim_matches(SEPARATORS).len() < 4;
        return (
            readings,
            certainty.min(if is_digit { Certainty::Possible } else { Certainty::Likely }),
        );
    }
    readings_in_any_script(value, text)
}

fn readings_in_any_script(value: &ValueDef, text: &str) -> (Vec<String>, Certainty) {
    let usual = comparable(text);
    // A month or a day must not be taken for the unit before it.
    let units: Vec<char> = usual.chars().filter(|c| CHINESE_UNITS.contains(c)).collect();
    if !CHINESE_UNITS.starts_with(&units) {
        return (Vec::new(), Certainty::Possible);
    }
    // A short year may be counted from the start of a reign or a republic.
    let year = usual.split_once(CHINESE_UNITS[0]).map(|(year, _)| year.trim_matches(SEPARATORS));
    let may_be_of_era = year.is_some_and(|year| year.len() < 4);
    let mut most = if may_be_of_era { Certainty::Possible } else { Certainty::Certain };
    let western = usual.trim_end_matches(CHINESE_UNITS).chars().map(|character| match character {
        // The year may be one of the Hijri calendar.
        '٠'..='٩' => {
            most = Certainty::Possible;
            char::from(b'0' + (u32::from(character) - u32::from('٠')) as u8)
        }
        _ if CHINESE_UNITS.contains(&character) => '.',
        _ => character,
    });
    let western: String = western.collect();
    let short = value.has(Marker::EraDate).then(|| short_years::readings(&western)).flatten();
    let (readings, certainty) = short.unwrap_or_else(|| readings_in_digits(value, &western));
    (readings, certainty.min(most).min(if western == text { most } else { Certainty::Likely }))
}

fn readings_in_digits(value: &ValueDef, text: &str) -> (Vec<String>, Certainty) {
    let parts: Vec<&str> = text.split(SEPARATORS).filter(|part| !part.is_empty()).collect();
    let is_signed = text.starts_with('-');
    let period = period(&parts, text).filter(|_| value.has(Marker::IsoDate) && !is_signed);
    let mut readings = Vec::from_iter(period);
    // `-1893` is more often "until 1893" than a year BC.
    if is_signed && !text.starts_with("-0") {
        readings.extend(moments(value, &parts, false));
    }
    readings.extend(moments(value, &parts, is_signed));
    (readings, certainty(value, text, &parts))
}

fn certainty(value: &ValueDef, text: &str, parts: &[&str]) -> Certainty {
    let is_number = |part: &str| number(part).is_some();
    let is_numeric = parts.iter().all(|part| is_number(part));
    let inner = text.trim_matches(SEPARATORS);
    let mut separators = inner.matches(SEPARATORS);
    let is_evenly_parted = separators.next().is_none_or(|first| separators.all(|s| s == first));
    // Blanks may stand for unknown digits, so that what follows them is no month, or no year.
    let has_blank_digits = value.has(Marker::EraDate)
        && (text.starts_with("  ") || (is_numeric && inner.contains(' ')));
    let trimmed = text.trim();
    match parts {
        _ if has_blank_digits => Certainty::Possible,
        // The season 1901/02.
        [year, end] if is_numeric && year.len() == 4 && end.len() <= 2 => {
            if inner.contains(PERIOD_MARKS) { Certainty::Possible } else { Certainty::Likely }
        }
        _ if trimmed.ends_with(PERIOD_MARKS) || trimmed.contains("..") => Certainty::Possible,
        _ if text.starts_with("-0") => Certainty::Likely,
        _ if trimmed.starts_with(PERIOD_MARKS) => Certainty::Possible,
        // `3-15.1840` may be two days.
        [_, _, _] if is_numeric && !is_evenly_parted => Certainty::Likely,
        _ => Certainty::Certain,
    }
}

/// `1840-1841`, or `1901/02` for 1901 to 1902.
fn period(parts: &[&str], text: &str) -> Option<String> {
    let [first, last] = parts else { return None };
    let (start, end) = (number(first)?, number(last)?);
    match (first.len(), last.len()) {
        (4 | 8, 4 | 8) if text.contains(['-', '–']) => Some(format!("{first}/{last}")),
        (4, 2) if text.contains(PERIOD_MARKS) => {
            let years = (end - start).rem_euclid(100);
            (1..50).contains(&years).then(|| format!("{first}/{:04}", start + years))
        }
        _ => None,
    }
}

fn moments(value: &ValueDef, parts: &[&str], is_signed: bool) -> Vec<String> {
    let is_iso = value.has(Marker::IsoDate);
    let write = |reading: DateReading| match (reading, value.has(Marker::EraDate)) {
        ((year, month, day), true) => {
            let two = |part: Option<i32>| part.map_or("  ".into(), |part| format!("{part:02}"));
            Some(format!(
                "{}{year:04}{}{} ",
                if is_signed { '-' } else { ' ' },
                two(month),
                two(day)
            ))
        }
        _ if is_signed => None,
        ((year, Some(month), Some(day)), _) if is_iso || value.has(Marker::CalendarDate) => {
            Some(format!("{year:04}{month:02}{day:02}"))
        }
        ((year, Some(month), None), _) if is_iso => Some(format!("{year:04}-{month:02}")),
        _ => None,
    };
    let exists = |(year, month, day): &DateReading| {
        check_day(*year, month.unwrap_or(1), day.unwrap_or(1)).is_ok()
    };
    read(parts).into_iter().filter(exists).filter_map(write).collect()
}

fn read(parts: &[&str]) -> Vec<DateReading> {
    let year = |part: &str| number(part).filter(|_| part.len() == 4);
    let small = |part: &str| number(part).filter(|_| part.len() <= 2);
    let month = |part: &str| small(part).or_else(|| month_named(part));
    let day = |y, m, d| Some((year(y)?, Some(month(m)?), Some(small(d)?)));
    let whole_month = |y, m| Some((year(y)?, Some(month(m)?), None));
    let readings = match *parts {
        [only] if only.len() == 8 && only.is_ascii() => {
            vec![day(&only[..4], &only[4..6], &only[6..])]
        }
        [only] => vec![year(only).map(|year| (year, None, None))],
        [a, b] => vec![whole_month(a, b), whole_month(b, a)],
        [a, b, c] => vec![day(a, b, c), day(c, b, a), day(c, a, b)],
        _ => Vec::new(),
    };
    readings.into_iter().flatten().collect()
}

fn month_named(name: &str) -> Option<i32> {
    let parsed = ["%B", "%b"].into_iter().find_map(|form| strtime::parse(form, name).ok())?;
    parsed.month().map(i32::from)
}
