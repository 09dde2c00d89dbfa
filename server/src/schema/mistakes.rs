//! What an overlay says in vain: keys and markers that nothing reads. It loads all the same, since
//! it may have been written for another Avram tool, or for a later release.

use indexmap::IndexMap;
use serde_json::Value;

use super::json::Object;
use super::known_keys::{self, ObjectKind};
use super::pattern::regex;
use crate::language::{Language, say};
use crate::record::{printable, quoted};

const MOST_TOLD: usize = 10;

/// Each starts with its place. One that is made again and again is told once.
pub fn mistakes(schema: &Object) -> Vec<String> {
    let mut search = MistakeSearch::default();
    search.object(schema, ObjectKind::Schema);
    let more = search.found.len().checked_sub(MOST_TOLD).filter(|&count| count > 0);
    let told =
        search.found.into_iter().take(MOST_TOLD).map(|(cause, (place, count))| match count {
            1 => format!("{place}{cause}"),
            _ => say!("schema-in-places", cause = format_args!("{place}{cause}"), count),
        });
    told.chain(more.map(|count| say!("schema-more-mistakes", count))).collect()
}

#[derive(Default)]
struct MistakeSearch<'a> {
    place: Vec<&'a str>,
    /// By their words, with the first place and the number of places.
    found: IndexMap<String, (String, usize)>,
}

impl<'a> MistakeSearch<'a> {
    fn add(&mut self, cause: String) {
        let place = || self.place.iter().map(|key| printable(key) + " > ").collect();
        self.found.entry(cause).or_insert_with(|| (place(), 0)).1 += 1;
    }

    fn object(&mut self, object: &'a Object, kind: ObjectKind) {
        for (key, value) in object {
            if kind.keys().any(|known| known == key) {
                self.place.push(key);
                self.member(key, value, kind);
                self.place.pop();
            } else {
                self.unknown_key(key, kind);
            }
        }
    }

    fn member(&mut self, key: &str, value: &'a Value, parent: ObjectKind) {
        match (key, value) {
            _ if value.is_null() || parent == ObjectKind::Levels => {}
            ("rules", Value::Array(rules)) => rules.iter().for_each(|rule| self.rule(rule)),
            ("rules", _) => self.add(say!("schema-rules-not-a-list")),
            ("_levels", Value::Object(levels)) => self.object(levels, ObjectKind::Levels),
            ("indicator1" | "indicator2", _) if parent == ObjectKind::Field => {
                self.indicator(value)
            }
            (_, Value::Object(children)) if let Some(kind) = ObjectKind::of_entries(key) => {
                for (name, child) in children {
                    self.entry_name(name, kind);
                    self.place.push(name);
                    child.as_object().into_iter().for_each(|child| self.object(child, kind));
                    self.place.pop();
                }
            }
            _ => {}
        }
    }

    fn entry_name(&mut self, name: &str, kind: ObjectKind) {
        match kind {
            ObjectKind::Field => {
                let guess = name.replace(['O', 'o'], "0").replace(['I', 'l'], "1");
                if guess != name && guess.bytes().all(|byte| byte.is_ascii_digit()) {
                    self.add(say!("schema-letter-in-tag", tag = quoted(name), guess));
                }
            }
            ObjectKind::Translation if !Language::all().any(|known| known.code() == name) => {
                let codes = Vec::from_iter(Language::all().map(Language::code)).join(", ");
                self.add(say!("schema-unknown-language", name = quoted(name), codes));
            }
            _ => {}
        }
    }

    fn indicator(&mut self, indicator: &'a Value) {
        let Value::Object(keys) = indicator else {
            return self.add(say!("schema-indicator-not-an-object"));
        };
        self.object(keys, ObjectKind::Indicator);
        if let Some(Err(cause)) = indicator["pattern"].as_str().map(regex) {
            let cause = cause.split_whitespace().collect::<Vec<_>>().join(" ");
            self.add(say!("schema-pattern-ignored", cause));
        }
    }

    fn unknown_key(&mut self, key: &str, kind: ObjectKind) {
        let is_known_elsewhere = ObjectKind::is_key_of_any(key);
        match nearest(key, kind.keys()) {
            Some(guess) if !is_known_elsewhere => {
                self.add(say!("schema-misspelt-key", key = quoted(key), guess))
            }
            _ if is_known_elsewhere => self.add(say!("schema-misplaced-key", key = quoted(key))),
            // Avram leaves such keys to whoever writes the file.
            _ if key.starts_with('_') => {}
            _ => self.add(say!("schema-unknown-key", key = quoted(key))),
        }
    }

    /// Avram names the rules of other programs by a URI, or gives them as objects.
    fn rule(&mut self, rule: &Value) {
        let (name, known) = match (rule.as_str(), rule["class"].as_str()) {
            (Some(name), _) if !name.contains(':') => (name, known_keys::markers()),
            (_, Some(class)) => (class, known_keys::CLASSES),
            _ => return,
        };
        match nearest(name, known.iter().copied()) {
            Some(guess) if guess == name => {}
            Some(guess) => self.add(say!("schema-misspelt-marker", name = quoted(name), guess)),
            None if rule.is_string() => {
                self.add(say!("schema-unknown-marker", name = quoted(name)))
            }
            None => {}
        }
    }
}

fn nearest(written: &str, known: impl Iterator<Item = &'static str>) -> Option<&'static str> {
    let plain = |name: &str| name.replace(['_', '-', ' '], "").to_lowercase();
    let written = plain(written);
    let distance = |name: &&str| strsim::osa_distance(&written, &plain(name));
    known.min_by_key(distance).filter(|name| distance(name) <= (name.len() / 3).max(1))
}
