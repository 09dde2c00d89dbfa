//! Lays one Avram schema over another.

use regex::Regex;
use serde_json::{Value, json};

use super::json::{Codelists, Object, object, position_range};
use super::pattern::regex;
use super::translation::{lay_text, pair_own};
use super::{mistakes, portable, ranges};
use crate::language::{Language, say};

/// The keys that state a fact, each with the name of that fact in `_levels`.
const FACTS: [(&str, &str); 11] = [
    ("repeatable", "repeatable"),
    ("required", "required"),
    ("deprecated", "deprecated"),
    ("indicator1", "indicator1"),
    ("indicator2", "indicator2"),
    ("_lengths", "length"),
    ("codes", "codes"),
    ("flags", "codes"),
    ("pattern", "pattern"),
    ("rules", "rules"),
    ("_entityCodes", "entityCodes"),
];

#[derive(Debug, Clone, PartialEq)]
pub struct Overlay(Object);

impl Overlay {
    pub fn new(schema: Value) -> Result<Self, String> {
        let Value::Object(mut schema) = schema else { return Err(say!("schema-not-an-object")) };
        portable::unpack(&mut schema);
        ranges::expand(&mut schema);
        match ["fields", "codelists"].map(|key| schema.get(key).map(Value::is_object)) {
            [None, None] => Err(say!("schema-no-fields")),
            [Some(false), _] => Err(say!("schema-fields-not-an-object")),
            [_, Some(false)] => Err(say!("schema-codelists-not-an-object")),
            _ => Ok(Self(schema)),
        }
    }

    /// What it says that has no effect. That does not keep it from being used.
    pub fn mistakes(&self) -> Vec<String> {
        mistakes::mistakes(&self.0)
    }

    /// With the translations that it gives for its own texts.
    pub(super) fn in_language(self, language: Language) -> Self {
        let mut schema = Value::Object(self.0);
        pair_own(&mut schema, language);
        Self(std::mem::take(object(&mut schema)))
    }

    pub(super) fn get(&self, key: &str) -> Option<&Value> {
        self.0.get(key)
    }

    /// The names of its `fields` or `codelists`.
    pub(super) fn keys(&self, section: &str) -> impl Iterator<Item = &str> + use<'_> {
        let entries = self.get(section).and_then(Value::as_object).into_iter().flatten();
        entries.map(|(name, _)| name.as_str())
    }

    pub fn apply(&self, schema: &mut Value) {
        self.apply_to_codelists(&mut schema["codelists"]);
        if let Some(Value::Array(rules)) = self.get("rules") {
            let earlier = schema["rules"].as_array().into_iter().flatten();
            schema["rules"] = earlier.chain(rules).cloned().collect();
        }
        let mut fields = schema["fields"].take();
        for tag in self.keys("fields") {
            self.apply_to_field(&mut fields, tag, &|name| schema["codelists"].get(name));
        }
        schema["fields"] = fields;
    }

    pub(super) fn apply_to_codelists(&self, codelists: &mut Value) {
        if let Some(top) = self.get("codelists") {
            Merger { codelists: &|_| None }.plain(codelists, top);
        }
    }

    pub(super) fn apply_to_field(
        &self,
        fields: &mut Value,
        tag: &str,
        codelists: Codelists<'_, '_>,
    ) {
        if let Some(top) = self.get("fields").and_then(|own| own.get(tag)) {
            let sure = json!("confirmed");
            let tag = if tag == "000" || tag == "LEADER" { "LDR" } else { tag };
            let confidences = Inherited { base: &sure, top: &sure };
            Merger { codelists }.child(object(fields), tag.into(), top, confidences);
        }
    }
}

/// The `_level` that an object has from its parents, on either side.
#[derive(Clone, Copy)]
struct Inherited<'a> {
    base: &'a Value,
    top: &'a Value,
}

struct Merger<'a, 'v> {
    codelists: Codelists<'a, 'v>,
}

/// One that cannot be read is ignored, so that the overlay still loads.
fn indicator_pattern(key: &str, value: &Value) -> Option<Regex> {
    regex(value.get("pattern").filter(|_| key.starts_with("indicator"))?.as_str()?).ok()
}

impl Merger<'_, '_> {
    /// Merges a map of subfields or positions.
    fn children(&self, base: &mut Value, top: &Value, kind: &str, confidences: Inherited<'_>) {
        let Value::Object(top) = top else { return *base = top.clone() };
        let base = object(base);
        for (key, top) in top {
            let is_same_range = |other: &&String| position_range(other) == position_range(key);
            let key = match kind {
                "positions" => base.keys().find(is_same_range).unwrap_or(key).clone(),
                _ => key.clone(),
            };
            self.child(base, key, top, confidences);
        }
    }

    fn child(&self, base: &mut Object, key: String, top: &Value, confidences: Inherited<'_>) {
        match top {
            Value::Null => _ = base.shift_remove(&key),
            Value::Object(top) => {
                let new = || json!({ "_level": confidences.top });
                self.definition(object(base.entry(key).or_insert_with(new)), top, confidences);
            }
            // Left for the compiler to refuse by name.
            other => _ = base.insert(key, other.clone()),
        }
    }

    fn definition(&self, base: &mut Object, top: &Object, inherited: Inherited<'_>) {
        let base_confidence = base.get("_level").unwrap_or(inherited.base).clone();
        let confidences =
            Inherited { base: &base_confidence, top: top.get("_level").unwrap_or(inherited.top) };
        for (key, fact) in FACTS.into_iter().filter(|(key, _)| top.contains_key(*key)) {
            let confidence =
                base.get("_levels").and_then(|own| own.get(fact)).unwrap_or(confidences.base);
            // More codes for a list that is already checked make it no surer.
            let only_adds = (fact == "codes" || fact.starts_with("indicator"))
                && base.contains_key(key)
                && indicator_pattern(key, &top[key]).is_none()
                && confidence != "unconfirmed";
            if !only_adds && confidence != confidences.top {
                let own = object(base.entry("_levels").or_insert(Value::Null));
                own.insert(fact.into(), confidences.top.clone());
            }
        }
        if top.contains_key("_lengths") {
            base.shift_remove("_olderLengths");
        }
        for (key, top) in top {
            let slot = base.entry(key).or_insert(Value::Null);
            match (key.as_str(), top) {
                // In Avram, null says that the indicator is undefined and so blank.
                ("indicator1" | "indicator2", Value::Null) => {
                    *slot = json!({ "label": "Not defined", "codes": { " ": "blank" } });
                }
                (_, Value::Null) => _ = base.shift_remove(key),
                ("subfields" | "positions", _) => self.children(slot, top, key, confidences),
                _ => {
                    self.plain(slot, top);
                    if let Some(pattern) = indicator_pattern(key, top) {
                        self.restrict(slot, &pattern, top.get("codes").is_some());
                    }
                }
            }
        }
    }

    /// Turns the pattern of an indicator into codes, to which a later overlay can add.
    fn restrict(&self, indicator: &mut Value, pattern: &Regex, states_codes: bool) {
        object(indicator).shift_remove("pattern");
        // Copies the list that it may name.
        self.plain(&mut indicator["codes"], &json!({}));
        let codes = object(&mut indicator["codes"]);
        // People write a blank as #, but `[^ ]` must not let one in that way.
        let names_blank = pattern.as_str().contains('#') && pattern.is_match("#");
        let is_allowed = |code: &str| match code {
            " " | "#" => pattern.is_match(" ") || names_blank,
            _ => pattern.is_match(code),
        };
        if !states_codes || codes.is_empty() {
            for code in (' '..='~').filter(|&code| code != '#') {
                codes.entry(code).or_insert_with(|| "Local value".into());
            }
        }
        codes.retain(|code, _| is_allowed(code));
    }

    fn plain(&self, base: &mut Value, top: &Value) {
        if lay_text(base, top) {
            return;
        }
        let Value::Object(top) = top else { return *base = top.clone() };
        // Codes add to those of the list that the base names.
        if let Some(codes) = base.as_str().and_then(|name| (self.codelists)(name)?.get("codes")) {
            *base = codes.clone();
        }
        let base = object(base);
        for (key, top) in top {
            match top {
                Value::Null => _ = base.shift_remove(key),
                _ => self.plain(base.entry(key).or_insert(Value::Null), top),
            }
        }
    }
}
