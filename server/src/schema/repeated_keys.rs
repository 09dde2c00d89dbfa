//! Keys that stand twice in one object of an overlay. Reading it as JSON keeps only the last.

use std::collections::HashSet;
use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use super::known_keys::ObjectKind;
use crate::language::say;
use crate::record::{printable, quoted};

const MOST_TOLD: usize = 10;

/// Each starts with its place. Text that is no JSON has none.
pub fn repeated_keys(text: &str) -> Vec<String> {
    serde_json::from_str::<Repeats>(text).unwrap_or_default().0
}

#[derive(Default)]
struct Repeats(Vec<String>);

impl<'de> Deserialize<'de> for Repeats {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self::default())
    }
}

/// A key of the writer's own, such as `_comment`.
fn is_remark(key: &str) -> bool {
    key.starts_with('_') && !ObjectKind::is_key_of_any(key)
}

impl<'de> Visitor<'de> for Repeats {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("JSON")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut object: A) -> Result<Self, A::Error> {
        let mut seen = HashSet::new();
        while let Some((key, Self(inner))) = object.next_entry::<String, Self>()? {
            self.0.extend(inner.iter().map(|cause| format!("{} > {cause}", printable(&key))));
            if !seen.insert(key.clone()) && !is_remark(&key) {
                self.0.push(say!("schema-repeated-key", key = quoted(&key)));
            }
            self.0.truncate(MOST_TOLD);
        }
        Ok(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<Self, A::Error> {
        while let Some(Self(inner)) = list.next_element()? {
            self.0.extend(inner);
            self.0.truncate(MOST_TOLD);
        }
        Ok(self)
    }

    fn visit_unit<E>(self) -> Result<Self, E> {
        Ok(self)
    }

    fn visit_bool<E>(self, _: bool) -> Result<Self, E> {
        Ok(self)
    }

    fn visit_i64<E>(self, _: i64) -> Result<Self, E> {
        Ok(self)
    }

    fn visit_u64<E>(self, _: u64) -> Result<Self, E> {
        Ok(self)
    }

    fn visit_f64<E>(self, _: f64) -> Result<Self, E> {
        Ok(self)
    }

    fn visit_str<E>(self, _: &str) -> Result<Self, E> {
        Ok(self)
    }
}
