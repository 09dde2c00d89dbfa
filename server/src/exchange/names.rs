//! What the name of a file says of its format. Every command and client goes by this one list.

use std::path::Path;

use super::Target;

/// The first of each is the usual one.
const EXTENSIONS: [(Target, &[&str]); 5] = [
    (Target::Text, &["unimarc", "txt"]),
    (Target::Mrk, &["mrk"]),
    (Target::Iso2709, &["mrc", "marc", "iso", "iso2709", "2709", "uni"]),
    (Target::Marcxml, &["xml", "marcxml"]),
    (Target::Json, &["json", "jsonl", "ndjson"]),
];
/// Files with these are as often something else.
const UNSURE: [&str; 6] = ["txt", "iso", "xml", "json", "jsonl", "ndjson"];
const PACKED: &str = "gz";
const ARCHIVES: [&str; 2] = ["tar", "tgz"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FileName {
    pub target: Option<Target>,
    pub is_packed: bool,
    pub is_archive: bool,
    /// Nothing but records has such a name.
    pub is_sure: bool,
}

impl FileName {
    pub fn of(path: &Path) -> Self {
        let extension = |path: &Path| {
            path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
        };
        let is_packed = extension(path) == PACKED;
        let own = if is_packed { extension(&path.with_extension("")) } else { extension(path) };
        let found = EXTENSIONS.iter().find(|(_, extensions)| extensions.contains(&own.as_str()));
        let is_sure = found.is_some() && !UNSURE.contains(&own.as_str());
        let is_archive = ARCHIVES.contains(&own.as_str());
        Self { target: found.map(|(target, _)| *target), is_packed, is_archive, is_sure }
    }

    /// Other programs would take text under this name for something else.
    pub fn is_of_export(self) -> bool {
        self.is_packed || self.is_archive || self.target.is_some_and(|target| !target.is_text())
    }

    /// Records that any editor can open as they are.
    pub fn is_of_text(self) -> bool {
        self.is_sure && !self.is_of_export()
    }
}

pub fn extensions(target: Target) -> &'static [&'static str] {
    let named = match target {
        Target::Marcxchange => Target::Marcxml,
        Target::JsonArray => Target::Json,
        _ => target,
    };
    EXTENSIONS.iter().find(|(own, _)| *own == named).map_or(&[], |(_, extensions)| extensions)
}

/// `.unimarc, .mrk, …`, for the formats that pass `is_wanted`.
pub fn usual_extensions(is_wanted: impl Fn(Target) -> bool) -> String {
    let wanted = EXTENSIONS.iter().filter(|(target, _)| is_wanted(*target));
    wanted.map(|(_, extensions)| format!(".{}", extensions[0])).collect::<Vec<_>>().join(", ")
}
