//! `about` and `recognise`.

use std::path::{Path, PathBuf};

use serde_json::json;

use super::answer::Answer;
use super::request::{ClientRequest, is_same_file};
use crate::collection::Holding;
use crate::exchange::{FileName, Target, extensions};
use crate::language::say;

pub fn label(target: Target) -> String {
    match target {
        Target::Text => say!("client-format-text"),
        Target::Mrk => say!("client-format-mrk"),
        Target::Iso2709 => "ISO 2709".into(),
        Target::Marcxml => "MARCXML".into(),
        Target::Marcxchange => "MarcXchange".into(),
        Target::Json => "MARC-in-JSON".into(),
        Target::JsonArray => say!("client-format-json-array"),
    }
}

pub fn about() -> Answer {
    let mut targets = Target::ALL;
    targets.sort_by_key(|target| (target.is_text(), *target == Target::Text));
    let formats = targets.map(|target| {
        json!({
            "name": target.name(), "label": label(target), "isExport": !target.is_text(),
            "extension": extensions(target)[0], "extensions": extensions(target),
        })
    });
    Answer::done(None, Vec::new()).with("formats", formats)
}

pub fn recognise(request: &ClientRequest) -> Answer {
    let file = request.path();
    let holding = Holding::of_file(file).unwrap_or(Holding::Other);
    let holds = match holding {
        Holding::Iso2709 => "iso2709",
        Holding::Export => "export",
        Holding::Text => "text",
        Holding::Other => "other",
    };
    let is_linked = holding.is_export()
        && request.settings_of(file).linked_files.iter().any(|own| is_same_file(own, file));
    Answer::done(None, Vec::new())
        .with("holds", holds)
        .with("isExportName", FileName::of(file).is_of_export() || holding == Holding::Iso2709)
        .with("isLinked", is_linked)
        .with("loadFile", load_file(file).to_string_lossy())
}

fn load_file(file: &Path) -> PathBuf {
    let named = FileName::of(file);
    let unpacked = if named.is_packed { file.with_extension("") } else { file.into() };
    let target = named.target.filter(|own| !own.is_text()).unwrap_or(Target::Iso2709);
    let stem = unpacked.file_stem().unwrap_or_default().to_string_lossy();
    file.with_file_name(format!("{}.{}", say!("client-load-name", stem), extensions(target)[0]))
}
