//! The language of cataloguing, which makes the code pages of its region likelier.

/// Regions, each by a top-level domain, as the detector knows them, with their languages.
const REGIONS: [(&str, &str); 14] = [
    ("fr", "fre ita por spa cat glg baq bre oci ger dut dan nor swe fin ice alb"),
    ("cz", "cze slo pol hun slv hrv scr bos rum"),
    ("ru", "rus ukr bel bul mac kaz kir mon"),
    ("rs", "srp scc"),
    ("gr", "gre"),
    ("tr", "tur aze"),
    ("lt", "lit lav"),
    ("il", "heb yid"),
    ("eg", "ara per"),
    ("cn", "chi"),
    ("jp", "jpn"),
    ("kr", "kor"),
    ("th", "tha"),
    ("vn", "vie"),
];

/// The digits of the date that 100 `$a` starts with.
const DATE: usize = 8;
/// Where it has the language: in an authority record, and in a bibliographic one.
const POSITIONS: [usize; 2] = [9, 22];

/// How many records are catalogued in a language of each region.
#[derive(Default)]
pub struct RegionCounts([u64; REGIONS.len()]);

impl RegionCounts {
    /// The record is not decoded yet, so its 100 `$a` is known by its looks, in any format.
    pub fn add(&mut self, record: &[u8]) {
        let region_at = |start: usize| {
            let value = &record[start..];
            let is_date = value.get(..DATE)?.iter().all(u8::is_ascii_digit);
            if !is_date || value.get(DATE)?.is_ascii_digit() {
                return None;
            }
            POSITIONS.iter().find_map(|&at| {
                let language = value.get(at..at + 3)?;
                let has_it = |all: &str| all.split(' ').any(|own| own.as_bytes() == language);
                REGIONS.iter().position(|(_, languages)| has_it(languages))
            })
        };
        if let Some(region) = (0..record.len()).find_map(region_at) {
            self.0[region] += 1;
        }
    }

    pub fn commonest(&self) -> Option<&'static str> {
        let (count, (domain, _)) = self.0.iter().zip(REGIONS).max_by_key(|(count, _)| **count)?;
        (*count > 0).then_some(domain)
    }
}
