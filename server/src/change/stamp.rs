//! Marks a record as newer than the one in the catalogue, without which a loader may pass it over.

use jiff::SignedDuration;
use jiff::civil::DateTime;

use crate::notation::{Edit, FieldWriter};
use crate::record::{Record, Tag};
use crate::rules::{Context, insert_field};
use crate::schema::Marker;

const VERSION: &str = "005";
const SECONDS: &str = "%Y%m%d%H%M%S";
const NEW: &str = "n";
const CORRECTED: &str = "c";

pub struct Stamp {
    pub now: DateTime,
    /// The earlier loads, each of which may have moved a 005 that lies ahead on by a second.
    pub loads: u32,
}

impl Stamp {
    /// Its 005.
    pub fn version(record: &Record) -> Option<&str> {
        Some(record.text(record.field(Tag::new(VERSION)?)?.value))
    }

    /// Whether a changed record still has the 005 that it had.
    pub fn is_kept(former: &Record, record: &Record) -> bool {
        Self::version(former).is_some() && Self::version(former) == Self::version(record)
    }

    /// `former` is what a changed record was; an added one has none.
    pub fn edits(&self, context: Context<'_>, former: Option<&Record>) -> Vec<Edit> {
        let Context { record, schema, .. } = context;
        let Some(tag) = Tag::new(VERSION) else { return Vec::new() };
        let value = self.after(former.into_iter().chain([record]).filter_map(Self::version));
        let version = match record.field(tag) {
            Some(field) => {
                Edit::replace(field.span, FieldWriter(field.style).control_field(tag, &value))
            }
            None => {
                insert_field(context, tag, |style| FieldWriter(style).control_field(tag, &value))
            }
        };
        let status = || {
            let label = record.field(Tag::LABEL).filter(|_| former.is_some())?.value;
            let position = schema.field(Tag::LABEL)?.value.position_with(Marker::RecordStatus)?;
            let bytes = position.bytes_in(record.text(label))?;
            let is_new = &record.text(label)[bytes.clone()] == NEW;
            is_new.then(|| Edit::replace(record.span_in(label, bytes), CORRECTED))
        };
        status().into_iter().chain([version]).collect()
    }

    /// Now, unless one of the `earlier` is not yet a second ago: a loader may ignore the tenths.
    fn after<'a>(&self, earlier: impl Iterator<Item = &'a str>) -> String {
        let step = SignedDuration::from_secs(i64::from(self.loads) + 1);
        let later = earlier.filter_map(|written| {
            let digits: String = written.trim().chars().take_while(char::is_ascii_digit).collect();
            DateTime::strptime(SECONDS, format!("{digits:0<14.14}")).ok()?.checked_add(step).ok()
        });
        let time = later.fold(self.now, Ord::max);
        format!("{}.{}", time.strftime(SECONDS), time.millisecond() / 100)
    }
}
