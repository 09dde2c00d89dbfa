//! Adds one setting to the text of `unimarc.toml`, and keeps all else, comments too.

use toml_edit::{Array, DocumentMut, Item, Value};

use crate::language::say;
use crate::rules::Code;

pub fn with_rule_off(text: &str, code: Code) -> Result<String, String> {
    amended(text, |document| {
        let rules = document.entry("rules").or_insert_with(toml_edit::table);
        let rules = rules.as_table_like_mut().ok_or_else(|| say!("settings-rules-not-table"))?;
        let mut is_set = false;
        for (_, item) in rules.iter_mut().filter(|(name, _)| name.eq_ignore_ascii_case(code.name()))
        {
            let mut off = Value::from("off");
            *off.decor_mut() = item.as_value().map(|old| old.decor().clone()).unwrap_or_default();
            (*item, is_set) = (Item::Value(off), true);
        }
        if !is_set {
            rules.insert(code.name(), toml_edit::value("off"));
        }
        Ok(())
    })
}

pub fn with_schema(text: &str, name: &str) -> Result<String, String> {
    amended(text, |document| {
        let schemas = document.entry("schemas").or_insert_with(|| toml_edit::value(Array::new()));
        schemas.as_array_mut().ok_or_else(|| say!("settings-schemas-not-list"))?.push(name);
        Ok(())
    })
}

fn amended(
    text: &str,
    change: impl FnOnce(&mut DocumentMut) -> Result<(), String>,
) -> Result<String, String> {
    let mut document = text.parse::<DocumentMut>().map_err(|error| {
        let before = text.bytes().take(error.span().map_or(0, |span| span.start));
        let line = before.filter(|&byte| byte == b'\n').count() + 1;
        say!("settings-at-line", line, cause = error.message())
    })?;
    // Comments alone would end up below what is added.
    let heading =
        if document.is_empty() { std::mem::take(&mut document).to_string() } else { String::new() };
    change(&mut document)?;
    let separator = if heading.is_empty() || heading.ends_with('\n') { "" } else { "\n" };
    Ok(format!("{heading}{separator}{document}"))
}
