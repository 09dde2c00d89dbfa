//! An editor's settings: those in `initializationOptions`, under those that it gives later.
//!
//! Some editors give a setting only at the start, and it has to stay. Others give the same settings
//! both ways, and one that is removed later has to go.

use serde_json::{Map, Value};

use crate::settings::{Layer, plain_name};

pub const SECTION: &str = "unimarc";

/// Values by their dotted names.
type DottedSettings = Map<String, Value>;

#[derive(Default)]
pub struct EditorSettings {
    /// Less those that later settings have named.
    initial: DottedSettings,
    latest: DottedSettings,
}

impl EditorSettings {
    pub fn new(initialization_options: &Value) -> Self {
        Self { initial: flat(initialization_options), latest: DottedSettings::new() }
    }

    /// What a client says of itself at the start, such as `server.ruleLink`.
    pub fn of_client(&self, name: &str) -> Option<&str> {
        value_of(&self.initial, name)?.as_str()
    }

    pub fn replace(&mut self, settings: &Value) {
        self.latest = flat(settings);
        self.initial.retain(|name, _| value_of(&self.latest, name).is_none());
    }

    /// A change that leaves nothing, or repeats a setting of the start, gives all that there are.
    pub fn note_change_to(&mut self, settings: &Value) {
        let new = flat(settings);
        let repeats = self.initial.iter().any(|(name, value)| value_of(&new, name) == Some(value));
        if repeats || (new.is_empty() && !settings.is_null()) {
            self.initial.clear();
        }
    }

    /// Drops a setting until the editor gives it again, and says whether there was one.
    pub fn set_aside(&mut self, name: &str) -> bool {
        let count = self.initial.len() + self.latest.len();
        for settings in [&mut self.initial, &mut self.latest] {
            settings.retain(|own, _| plain_name(own) != plain_name(name));
        }
        self.initial.len() + self.latest.len() < count
    }

    pub fn layer(&self) -> (Layer, Vec<String>) {
        let all: DottedSettings =
            self.initial.clone().into_iter().chain(self.latest.clone()).collect();
        Layer::from_editor(&all.into())
    }
}

fn value_of<'a>(settings: &'a DottedSettings, name: &str) -> Option<&'a Value> {
    settings.iter().find(|(own, _)| plain_name(own) == plain_name(name)).map(|(_, value)| value)
}

fn flat(settings: &Value) -> DottedSettings {
    let section = settings.get(SECTION).unwrap_or(settings);
    let mut flat = DottedSettings::new();
    for (name, value) in section.as_object().into_iter().flatten() {
        match value {
            Value::Object(table) => flat
                .extend(table.iter().map(|(key, value)| (format!("{name}.{key}"), value.clone()))),
            _ => _ = flat.insert(name.clone(), value.clone()),
        }
    }
    flat.retain(|_, value| !value.is_null());
    flat
}
