//! The date and the time where the user is.

pub fn now() -> jiff::civil::DateTime {
    jiff::ZonedDateTime::now().datetime()
}

/// As YYYYMMDD.
pub fn today() -> String {
    now().strftime("%Y%m%d").to_string()
}
