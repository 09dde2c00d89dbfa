//! `[[checks]]`: an agency's own rules, as they are written and as they come into force.

use std::path::Path;

use serde_json::{Map, Value};
use toml::de::DeTable;

use super::written::WrittenSetting;
use crate::language::{Language, say};
use crate::query::{OwnRule, Query, Surroundings, check_code};
use crate::record::{printable, quoted};
use crate::rules::{Code, Severity};

const KEYS: [&str; 4] = ["name", "when", "message", "severity"];

#[derive(Debug, Clone, PartialEq)]
pub struct WrittenCheck {
    pub name: String,
    when: String,
    /// By the code of their language; a single one has none.
    messages: Vec<(String, String)>,
    /// `None` if it is off.
    pub severity: Option<Severity>,
    /// The line of its test, from 1.
    pub line: usize,
}

/// `refuse` is given the offset and the cause of each that is skipped.
pub fn read_checks(
    value: &Value,
    spans: &DeTable<'_>,
    line_at: &dyn Fn(usize) -> usize,
    refuse: &mut dyn FnMut(usize, String),
) -> Vec<WrittenCheck> {
    let (mut checks, spans) = (Vec::new(), spans.get("checks"));
    let start = spans.map_or(0, |it| it.span().start);
    let tables = value.as_array().and_then(|all| all.iter().map(Value::as_object).collect());
    let tables: Vec<_> = tables.unwrap_or_else(|| {
        refuse(start, say!("settings-checks-not-list"));
        Vec::new()
    });
    for (index, table) in tables.into_iter().enumerate() {
        let own = spans.and_then(|it| it.get_ref().as_array()?.get(index));
        let offset_of = |key: &str| {
            let value = own.and_then(|it| it.get_ref().get(key)).or(own);
            value.map_or(start, |it| it.span().start)
        };
        match WrittenCheck::read(table, &checks, line_at(offset_of("when"))) {
            Ok(check) => checks.push(check),
            Err((key, cause)) => refuse(offset_of(key), say!("settings-check-ignored", cause)),
        }
    }
    checks
}

pub fn unknown_rule(rule: &str) -> String {
    let name = quoted(&format!("rules.{rule}"));
    match Code::nearest(rule) {
        Some(code) => say!("settings-misspelt-rule", name, guess = code.name()),
        None => say!("settings-unknown-rule", name),
    }
}

impl WrittenCheck {
    /// An error has the key at fault, if there is one.
    fn read<'a>(
        table: &'a Map<String, Value>,
        earlier: &[Self],
        line: usize,
    ) -> Result<Self, (&'a str, String)> {
        if let Some(key) = table.keys().find(|key| !KEYS.contains(&key.as_str())) {
            return Err((key, say!("settings-check-unknown-key", name = quoted(key))));
        }
        let setting = |key| table.get(key).map(|value| WrittenSetting { name: quoted(key), value });
        let text = |key| {
            let text =
                setting(key).map(|it| it.text()).transpose().map_err(|cause| (key, cause))?;
            text.flatten().ok_or_else(|| (key, say!("settings-check-lacks", name = quoted(key))))
        };
        let name = text("name")?;
        let is_part = |each: char| each.is_alphanumeric() || matches!(each, '-' | '_');
        if !name.chars().all(is_part) {
            return Err(("name", say!("settings-check-bad-name", name = quoted(&name))));
        }
        if Code::named(&name).is_some() || earlier.iter().any(|other| other.is_named(&name)) {
            return Err(("name", say!("settings-check-name-taken", name = quoted(&name))));
        }
        let messages = match table.get("message") {
            Some(Value::Object(by_language)) if !by_language.is_empty() => {
                let read = |(language, value): (&String, &Value)| {
                    let written =
                        WrittenSetting { name: quoted(&format!("message.{language}")), value };
                    let text = written.read("settings-expected-text");
                    text.map(|text| (language.clone(), text)).map_err(|cause| ("message", cause))
                };
                by_language.iter().map(read).collect::<Result<_, _>>()?
            }
            _ => vec![(String::new(), text("message")?)],
        };
        let severity = setting("severity").map_or(Ok(Some(Severity::Warning)), |it| it.severity());
        let severity = severity.map_err(|cause| ("severity", cause))?;
        Ok(Self { name, when: text("when")?, messages, severity, line })
    }

    pub fn is_named(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    /// In the language in force. `read_file` takes a path from the folder of the settings.
    pub fn compile(
        &self,
        read_file: &dyn Fn(&Path) -> Result<String, String>,
    ) -> Result<OwnRule, String> {
        let check_code = |name: &str| match Code::named(name) {
            Some(code) if code.is_across_records() => Err(say!("settings-check-across-records")),
            _ => check_code(name, std::iter::empty()),
        };
        let read_file = |name: &str| read_file(Path::new(name));
        let surroundings = Surroundings { read_file: &read_file, check_code: &check_code };
        let when = Query::parse(&self.when, surroundings).map_err(|mistake| {
            let cause = say!("settings-check-ignored", cause = mistake.message);
            format!("{cause}\n{}", mistake.underlined(&self.when))
        })?;
        let in_language =
            |language: Language| self.messages.iter().find(|(code, _)| code == language.code());
        let chosen = in_language(Language::current()).or(in_language(Language::ENGLISH));
        let (_, message) = chosen.unwrap_or(&self.messages[0]);
        let on_one_line =
            |text: &str| printable(&Vec::from_iter(text.split_whitespace()).join(" "));
        let message = on_one_line(message);
        let description =
            say!("settings-check-description", message, test = on_one_line(&self.when));
        let code =
            Code::define(&self.name, self.severity.unwrap_or(Severity::Warning), &description);
        let code =
            code.ok_or_else(|| say!("settings-check-name-taken", name = quoted(&self.name)))?;
        Ok(OwnRule { code, when, message })
    }
}
