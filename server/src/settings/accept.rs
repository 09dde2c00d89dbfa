//! Adds statements to the text of an overlay, and keeps all that it holds.

use serde::Serialize;
use serde_json::ser::{PrettyFormatter, Serializer};
use serde_json::{Value, json};

use crate::rules::Practice;
use crate::schema::{Overlay, Profile, Profiles, repeated_keys};

const NEW_OVERLAY: &str = r#"{ "title": "Local practice", "family": "marc", "fields": {} }"#;

/// `None` for `text` makes a new overlay. `Ok(None)` if a statement could only be added by
/// replacing something else that the overlay says, such as the name of a code list.
pub fn with_practice(text: Option<&str>, practice: &[Practice]) -> Result<Option<String>, String> {
    let text = text.unwrap_or(NEW_OVERLAY);
    let mut overlay: Value = serde_json::from_str(text).map_err(|error| error.to_string())?;
    Overlay::new(overlay.clone())?;
    // Writing it anew would drop all but the last.
    repeated_keys(text).into_iter().next().map_or(Ok(()), Err)?;
    if practice.iter().try_for_each(|one| state(&mut overlay["fields"], one)).is_none() {
        return Ok(None);
    }
    Profiles::new(Profile::Ifla).push(Overlay::new(overlay.clone())?)?;
    let second_line = text.lines().nth(1).unwrap_or_default();
    let indent = second_line.strip_suffix(second_line.trim_start()).filter(|it| !it.is_empty());
    let mut written = Vec::new();
    let formatter = PrettyFormatter::with_indent(indent.unwrap_or("  ").as_bytes());
    let mut serializer = Serializer::with_formatter(&mut written, formatter);
    overlay.serialize(&mut serializer).map_err(|error| error.to_string())?;
    Ok(Some(format!("{}\n", String::from_utf8_lossy(&written))))
}

fn state(fields: &mut Value, Practice { path, value }: &Practice) -> Option<()> {
    let in_subfield = path.len() > 2 && path[1] == "subfields";
    let (to_definition, rest) = path.split_at_checked(if in_subfield { 3 } else { 1 })?;
    let mut holder = descend(fields, to_definition)?;
    // `profile` packs our own keys into `rules`, where they hide those of the definition.
    let own_key = rest.iter().position(|key| key.starts_with('_'));
    let holds_key = |rule: &Value| {
        let inner = |last| rest[..=last].iter().try_fold(rule, |object, key| object.get(key));
        rule["class"] == "unimarc-lsp" && own_key.and_then(inner).is_some()
    };
    if let Some(packed) = holder["rules"].as_array().and_then(|it| it.iter().rposition(holds_key)) {
        holder = &mut holder["rules"][packed];
    }
    let (last, parents) = rest.split_last().map_or((None, rest), |(last, all)| (Some(last), all));
    let parent = descend(holder, parents)?;
    let slot = match last {
        Some(key) => &mut parent[key],
        None => parent,
    };
    match (slot, value.clone()) {
        (Value::Array(lengths), Value::Array(more)) => {
            lengths.extend(more);
            lengths.sort_by_key(Value::as_u64);
            lengths.dedup();
        }
        (Value::Object(known), Value::Object(more)) => known.extend(more),
        (slot, value) => *slot = value,
    }
    Some(())
}

/// The object at `keys`, made if need be; `None` if something else is in the way.
fn descend<'a>(from: &'a mut Value, keys: &[String]) -> Option<&'a mut Value> {
    if from.is_null() {
        *from = json!({});
    }
    let below = |object: &'a mut Value, key: &String| {
        Some(object.as_object_mut()?.entry(key).or_insert_with(|| json!({})))
    };
    keys.iter().try_fold(from, below).filter(|last| last.is_object())
}
