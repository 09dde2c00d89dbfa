//! The settings in force for a file.

use std::path::PathBuf;

use super::layer::Layer;
use crate::notation::parse;
use crate::query::OwnRule;
use crate::record::{Foreign, Record};
use crate::rules::{Agency, Clock, Context, Severities};
use crate::schema::Profiles;

const SAMPLE_BYTES: usize = 1000;
const DEFAULT_MAX_DIAGNOSTICS: usize = 1000;

#[derive(Debug)]
pub struct Settings {
    pub profiles: Profiles,
    pub severities: Severities,
    /// Those under `[[checks]]`, even if they are off.
    pub own_rules: Vec<OwnRule>,
    pub max_diagnostics: usize,
    pub links_are_complete: bool,
    /// They belong to the collection of an editor, open or not.
    pub linked_files: Vec<PathBuf>,
    pub keeps_originals: bool,
    pub hint_subfield_names: bool,
    pub hint_coded_values: bool,
    pub hints_in_full: bool,
    pub semantic_tokens: bool,
    pub agency: Agency,
    pub today: Clock,
    /// False if a setting or an overlay could not be read, so that good data may look faulty.
    pub are_complete: bool,
}

impl Settings {
    /// Overlays and own rules are left to the caller, since reading them can fail.
    pub fn new(layer: Layer, today: Clock) -> Self {
        Self {
            profiles: Profiles::new(layer.profile.unwrap_or_default()),
            severities: layer.severities,
            own_rules: Vec::new(),
            max_diagnostics: layer.max_diagnostics.unwrap_or(DEFAULT_MAX_DIAGNOSTICS),
            links_are_complete: layer.links_are_complete.unwrap_or(false),
            linked_files: layer.linked_files.unwrap_or_default(),
            keeps_originals: layer.keeps_originals.unwrap_or(true),
            hint_subfield_names: layer.hint_subfield_names.unwrap_or(true),
            hint_coded_values: layer.hint_coded_values.unwrap_or(true),
            hints_in_full: layer.hints_in_full.unwrap_or(false),
            semantic_tokens: layer.semantic_tokens.unwrap_or(true),
            agency: layer.agency,
            today,
            are_complete: !layer.is_faulty,
        }
    }

    /// Compiles the schema that the start of `text` will need.
    pub fn prepare_for(&self, text: &str) {
        let mut record = Record::default();
        parse(&text[..text.floor_char_boundary(SAMPLE_BYTES)], &mut record);
        self.profiles.for_record(&record);
    }

    pub fn context<'a>(&'a self, record: &'a Record) -> Context<'a> {
        Context {
            record,
            schema: self.profiles.for_record(record),
            agency: &self.agency,
            today: self.today,
            foreign: Foreign::of(record),
        }
    }
}
