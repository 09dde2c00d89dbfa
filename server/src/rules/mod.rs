//! Checks one record against a schema, and proposes fixes.

mod agency;
mod bare_lines;
mod blanks;
mod broken_value;
mod code;
mod coded;
mod context;
mod damage;
mod data_element;
pub mod dates;
mod duplicates;
mod exchange;
mod fields;
mod filler;
mod finding;
mod fix;
mod foreign;
mod headings;
mod indicators;
mod insertion;
mod isni;
mod known_good;
mod koha;
mod look_alikes;
mod near_codes;
mod parts;
pub mod placeholders;
mod relations;
mod repairs;
mod report;
mod scripts;
mod subfield_codes;
mod subfields;
mod syntax;
mod tags;
mod text;
mod unusual;
mod values;

pub use agency::Agency;
pub use code::{Code, Severity};
pub use context::{Clock, Context};
pub use damage::check_stray_fragment;
pub use data_element::{DataElement, Practice, marked};
pub use finding::{Finding, RelatedPlace};
pub use fix::{Certainty, Fix};
pub use insertion::{field_above, initial_value, insert_field, new_field, new_label, usual_style};
pub use isni::check as check_isni;
pub use parts::{Part, parts};
pub use report::{Detail, Report, Severities, Threshold};

/// Adds the findings of one record to `report`, in the order of the text. False if it is no
/// authority record, or too damaged for any rule on its data.
pub fn check(context: Context<'_>, report: &mut Report<'_>) -> bool {
    report.tag = None;
    if !foreign::check(context, report) {
        return false;
    }
    let is_readable = syntax::check_flaws(context, report);
    if is_readable {
        fields::check(context, report);
        let unusual = unusual::values(context);
        text::check(context, &unusual, report);
        damage::check(context, &unusual, report);
        exchange::check(context, report);
        filler::check(context, &unusual, report);
    }
    report.findings.sort_by_key(|finding| finding.span.start);
    is_readable
}
