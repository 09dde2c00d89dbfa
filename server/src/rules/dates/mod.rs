//! Dates in all the forms that the format uses.

mod calendar;
mod informal;
mod iso;
mod short_years;

use jiff::civil::Time;

pub use calendar::{DateError, DateExtent};
pub use informal::readings;
pub use short_years::{has_whole_parts, may_be_short_year};

use crate::record::FILL;
use crate::schema::{Marker, ValueDef};
use calendar::{check_day, number};

/// Checks `text` against the date rule that `value` names, if any.
pub fn check(value: &ValueDef, text: &str) -> Result<(), DateError> {
    if value.has(Marker::CalendarDate) {
        calendar_date(text)
    } else if value.has(Marker::Timestamp) {
        timestamp(text)
    } else if value.has(Marker::PartialDate) {
        partial_date(text)
    } else if value.has(Marker::IsoDate) {
        iso::extent(text).map(drop)
    } else {
        Ok(())
    }
}

/// The extent of a valid date that starts or ends a period.
pub fn extent(value: &ValueDef, text: &str) -> Option<DateExtent> {
    if value.has(Marker::EraDate) {
        EraDate::read(text).map(EraDate::extent)
    } else {
        iso::extent(text).ok()
    }
}

/// A year in which 29 February exists, for when the year is not known.
const LEAP_YEAR: i32 = 2000;

fn calendar_date(text: &str) -> Result<(), DateError> {
    let date = number(text).filter(|_| text.len() == 8).ok_or(DateError::NotCalendarDate)?;
    check_day(date / 10_000, date / 100 % 100, date % 100)
}

fn timestamp(text: &str) -> Result<(), DateError> {
    let form = DateError::NotTimestamp;
    let (whole, fraction) = text.split_once('.').unwrap_or((text, "0"));
    let (date, time) = whole.split_at_checked(8).ok_or(form)?;
    number(date).and(number(fraction)).filter(|_| matches!(time.len(), 0 | 4 | 6)).ok_or(form)?;
    let time = number(time).ok_or(form)? * if time.len() == 4 { 100 } else { 1 };
    calendar_date(date)?;
    let time = Time::new((time / 10_000) as i8, (time / 100 % 100) as i8, (time % 100) as i8, 0);
    time.map(drop).map_err(|_| DateError::NoSuchTime)
}

/// YYYYMMDD in which any digit may be unknown. A part with an unknown digit is never wrong.
fn partial_date(text: &str) -> Result<(), DateError> {
    let is_allowed = |c: char| c.is_ascii_digit() || c == ' ' || c == FILL;
    if text.len() != 8 || !text.chars().all(is_allowed) {
        return Err(DateError::NotPartialDate);
    }
    let [year, month, day] = [&text[..4], &text[4..6], &text[6..]].map(number);
    check_day(year.unwrap_or(LEAP_YEAR), month.unwrap_or(1), day.unwrap_or(1))
}

/// Ten positions: era, YYYYMMDD with unknown digits blank, and reliability.
#[derive(Clone, Copy)]
pub struct EraDate<'a> {
    pub is_bc: bool,
    pub digits: &'a str,
    pub is_uncertain: bool,
}

impl<'a> EraDate<'a> {
    pub fn read(text: &'a str) -> Option<Self> {
        let digits =
            text.get(1..9).filter(|digits| text.len() == 10 && partial_date(digits).is_ok())?;
        let is_bc = text.starts_with('-');
        (is_bc || text.starts_with(' ')).then(|| Self {
            is_bc,
            digits,
            is_uncertain: text.ends_with('?'),
        })
    }

    fn extent(self) -> DateExtent {
        let filled = |digit| number(&self.digits.replace([' ', FILL], digit)).unwrap_or_default();
        let (low, high) = (filled("0"), filled("9"));
        let years = [low, high].map(|date| date / 10_000);
        let [first, last] = if self.is_bc { [-years[1], -years[0]] } else { years };
        let [low, high] = [low, high].map(|date| i64::from(date % 10_000) * 1_000_000);
        DateExtent { earliest: (first, low), latest: (last, high + 999_999) }
    }
}
