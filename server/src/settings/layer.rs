//! One source of settings. A bad setting is reported and skipped; the others still hold.

use std::path::{Path, PathBuf};

use serde_json::Value;
use toml::de::DeTable;

use super::checks::{WrittenCheck, read_checks, unknown_rule};
use super::language_choice::LanguageChoice;
use super::log_level::LogLevel;
use super::written::WrittenSetting;
use crate::language::say;
use crate::record::quoted;
use crate::rules::{Agency, Code, Severities, Severity};
use crate::schema::Profile;

/// `None` leaves a setting to the layer below.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Layer {
    pub profile: Option<Profile>,
    pub language: Option<LanguageChoice>,
    pub schemas: Option<Vec<PathBuf>>,
    pub max_diagnostics: Option<usize>,
    pub links_are_complete: Option<bool>,
    pub linked_files: Option<Vec<PathBuf>>,
    pub keeps_originals: Option<bool>,
    pub severities: Severities,
    pub checks: Vec<WrittenCheck>,
    /// Under `[rules]`, by a name that no built-in rule has. The last counts.
    pub own_severities: Vec<(String, Option<Severity>)>,
    pub hint_subfield_names: Option<bool>,
    pub hint_coded_values: Option<bool>,
    pub hints_in_full: Option<bool>,
    pub semantic_tokens: Option<bool>,
    pub log_level: Option<LogLevel>,
    pub agency: Agency,
    /// Whether a setting was skipped.
    pub is_faulty: bool,
}

impl Layer {
    pub fn from_toml(text: &str, file: &Path) -> (Self, Vec<String>) {
        let line_at = |offset| text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1;
        let problem = |offset: usize, cause: &str| {
            let line = line_at(offset);
            say!("settings-in-file", file = format_args!("{}:{line}", file.display()), cause)
        };
        let (spans, mut values): (_, Value) =
            match DeTable::parse(text).and_then(|spans| Ok((spans, toml::from_str(text)?))) {
                Ok(parsed) => parsed,
                Err(error) => {
                    let cause = say!("settings-not-toml", cause = error.message());
                    return (
                        Self::default(),
                        vec![problem(error.span().map_or(0, |span| span.start), &cause)],
                    );
                }
            };
        let (mut layer, mut problems) = (Self::default(), Vec::new());
        // These go first, since `[rules]` may name them.
        if let Some(checks) = values.as_object_mut().and_then(|all| all.shift_remove("checks")) {
            let mut refuse = |offset, cause: String| problems.push(problem(offset, &cause));
            layer.checks = read_checks(&checks, spans.get_ref(), &line_at, &mut refuse);
        }
        layer.read(&[], &values, file.parent(), &mut |keys, cause| {
            problems.push(problem(offset_of(spans.get_ref(), keys).unwrap_or(0), &cause));
        });
        (layer, problems)
    }

    /// An editor's section `unimarc`, whose paths stay relative: each file has its own root.
    pub fn from_editor(values: &Value) -> (Self, Vec<String>) {
        let (mut layer, mut problems) = (Self::default(), Vec::new());
        layer.read(&[], values, None, &mut |keys, cause| {
            // These are the client's own.
            if !keys
                .first()
                .is_some_and(|key| key.starts_with("server") || key.starts_with("trace"))
            {
                problems.push(say!("settings-in-editor", cause));
            }
        });
        layer.is_faulty = !problems.is_empty();
        (layer, problems)
    }

    pub fn overridden_by(mut self, top: Self) -> Self {
        self.severities.0.extend(top.severities.0);
        self.own_severities.extend(top.own_severities);
        Self {
            checks: self.checks,
            own_severities: self.own_severities,
            profile: top.profile.or(self.profile),
            language: top.language.or(self.language),
            schemas: top.schemas.or(self.schemas),
            max_diagnostics: top.max_diagnostics.or(self.max_diagnostics),
            links_are_complete: top.links_are_complete.or(self.links_are_complete),
            linked_files: top.linked_files.or(self.linked_files),
            keeps_originals: top.keeps_originals.or(self.keeps_originals),
            severities: self.severities,
            hint_subfield_names: top.hint_subfield_names.or(self.hint_subfield_names),
            hint_coded_values: top.hint_coded_values.or(self.hint_coded_values),
            hints_in_full: top.hints_in_full.or(self.hints_in_full),
            semantic_tokens: top.semantic_tokens.or(self.semantic_tokens),
            log_level: top.log_level.or(self.log_level),
            agency: self.agency.overridden_by(top.agency),
            is_faulty: self.is_faulty || top.is_faulty,
        }
    }

    fn read(
        &mut self,
        keys: &[&str],
        value: &Value,
        base: Option<&Path>,
        refuse: &mut dyn FnMut(&[&str], String),
    ) {
        match value {
            Value::Null => {}
            Value::Object(table) if keys.len() < 2 => {
                for (key, value) in table {
                    self.read(&[keys, &[key]].concat(), value, base, refuse);
                }
            }
            // Lua cannot tell an empty table from an empty list.
            Value::Array(list) if list.is_empty() && keys != ["schemas"] => {}
            _ => {
                let name = keys.join(".");
                if let Err(cause) = self.set(&name, value, base) {
                    refuse(keys, say!("settings-ignored", cause));
                }
            }
        }
    }

    fn set(&mut self, name: &str, value: &Value, base: Option<&Path>) -> Result<(), String> {
        let written = WrittenSetting { name: quoted(name), value };
        if let Some(rule) = name.strip_prefix("rules.") {
            // An editor's settings serve many folders, each with rules of its own.
            let may_be_own = base.is_none() || self.checks.iter().any(|own| own.is_named(rule));
            match Code::named(rule) {
                Some(code) => _ = self.severities.0.insert(code, written.severity()?),
                None if may_be_own => self.own_severities.push((rule.into(), written.severity()?)),
                None => return Err(unknown_rule(rule)),
            }
            return Ok(());
        }
        let switch = || written.read("settings-expected-switch");
        let files = || {
            let paths: Vec<PathBuf> = written.read("settings-expected-files")?;
            Ok::<_, String>(
                paths.iter().map(|path| base.unwrap_or(Path::new("")).join(path)).collect(),
            )
        };
        let (upper, lower) = (|s: String| s.to_uppercase(), |s: String| s.to_lowercase());
        match plain_name(name).as_str() {
            "profile" => self.profile = Some(written.choice(Profile::ALL, Profile::name)?),
            "language" => {
                self.language = Some(written.choice(LanguageChoice::all(), LanguageChoice::name)?)
            }
            "schemas" => self.schemas = Some(files()?),
            "links.files" => self.linked_files = Some(files()?),
            "keeporiginals" => self.keeps_originals = switch()?,
            "maxdiagnostics" => self.max_diagnostics = written.read("settings-expected-number")?,
            "links.complete" => self.links_are_complete = switch()?,
            "inlayhints.subfieldnames" => self.hint_subfield_names = switch()?,
            "inlayhints.codedvalues" => self.hint_coded_values = switch()?,
            "inlayhints.full" => self.hints_in_full = switch()?,
            "semantictokens" => self.semantic_tokens = switch()?,
            "loglevel" => self.log_level = Some(written.choice(LogLevel::ALL, LogLevel::name)?),
            "agency.country" => self.agency.country = written.code(2, "\"FR\"")?.map(upper),
            "agency.name" => self.agency.name = written.text()?,
            "agency.language" => self.agency.language = written.code(3, "\"fre\"")?.map(lower),
            "agency.rules" => self.agency.rules = written.text()?,
            _ => return Err(say!("settings-unknown", name = written.name)),
        }
        Ok(())
    }
}

/// One spelling for the name of a setting, which editors write in camel case.
pub fn plain_name(name: &str) -> String {
    name.replace(['-', '_'], "").to_lowercase()
}

fn offset_of(table: &DeTable<'_>, keys: &[&str]) -> Option<usize> {
    let (first, rest) = keys.split_first()?;
    let (key, value) = table.iter().find(|(key, _)| key.get_ref() == first)?;
    value.get_ref().as_table().and_then(|inner| offset_of(inner, rest)).or(Some(key.span().start))
}
