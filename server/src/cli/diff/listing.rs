//! The differences, for a person or as JSON.

use std::fmt::Write;

use serde_json::json;

use crate::collection::Versions;
use crate::comparison::{FieldChange, RecordChange, field_changes};
use crate::exchange::RecordRemark;
use crate::index::heading_of;
use crate::language::say;
use crate::record::{HiddenDifference, Record, printable};

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum ChangeFormat {
    Pretty,
    Json,
}

#[derive(Default)]
pub struct ChangeListing {
    pub text: String,
    /// Why some of these records could not be compared whole.
    pub troubles: Vec<String>,
}

pub fn list(
    changes: &[RecordChange],
    versions: &Versions,
    format: ChangeFormat,
) -> anyhow::Result<ChangeListing> {
    let (mut listing, mut old, mut latest) =
        (ChangeListing::default(), Record::default(), Record::default());
    for &change in changes {
        let mut read = |id, record: &mut Record| {
            versions.read_again(id, record)?;
            let origin = versions.collection.place(id).origin();
            let flaw = record.flaws.iter().rfind(|flaw| flaw.kind.loses_data());
            let remark = flaw.map(|flaw| RecordRemark::new(&flaw.kind, flaw.span, record, origin));
            listing.troubles.extend(
                remark.map(|remark| remark.describe(versions.collection.input_of(id).name())),
            );
            anyhow::Ok(origin.number)
        };
        let number = read(change.latest(), &mut latest)?;
        let (numbers, fields) = match change {
            RecordChange::Added(_) => ((None, Some(number)), Vec::new()),
            RecordChange::Removed(_) => ((Some(number), None), Vec::new()),
            RecordChange::Changed { old: id, .. } => (
                (Some(read(id, &mut old)?), Some(number)),
                field_changes(&old, &latest, &versions.ignored),
            ),
        };
        let heading = heading_of(versions.collection.inputs[1].settings.context(&latest));
        if format == ChangeFormat::Json {
            let (mut removed, mut added, mut hidden) = (Vec::new(), Vec::new(), Vec::new());
            for field in fields {
                match field {
                    FieldChange::Removed(line) => removed.push(line),
                    FieldChange::Added(line, difference) => {
                        let told = |it: HiddenDifference| json!({ "field": line, "difference": it.to_string() });
                        hidden.extend(difference.map(told));
                        added.push(line);
                    }
                }
            }
            let mut line = json!({
                "id": latest.identifier(), "change": change.name(), "heading": heading,
                "oldRecord": numbers.0, "newRecord": numbers.1, "oldFields": removed, "newFields": added,
            });
            if !hidden.is_empty() {
                line["invisibleDifferences"] = hidden.into();
            }
            _ = writeln!(listing.text, "{line}");
        } else {
            let record =
                latest.identifier().map_or_else(|| say!("diff-unnumbered", number), String::from);
            push_pretty(&mut listing.text, change, &record, &heading.unwrap_or_default(), &fields);
        }
    }
    Ok(listing)
}

fn push_pretty(
    out: &mut String,
    change: RecordChange,
    record: &str,
    heading: &str,
    fields: &[FieldChange],
) {
    let title = match change {
        RecordChange::Added(_) => say!("diff-added", record),
        RecordChange::Changed { .. } => say!("diff-changed", record),
        RecordChange::Removed(_) => say!("diff-removed", record),
    };
    _ = writeln!(out, "{}", printable(format!("{title}  {heading}").trim_end()));
    for field in fields {
        _ = match field {
            FieldChange::Removed(line) => writeln!(out, "  - {}", printable(line)),
            FieldChange::Added(line, _) => writeln!(out, "  + {}", printable(line)),
        };
        if let FieldChange::Added(_, Some(difference)) = field {
            _ = writeln!(out, "    {}", printable(&say!("diff-looks-the-same", difference)));
        }
    }
}
