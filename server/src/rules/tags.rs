//! Tags that are not defined, or are no tags.

use serde_json::json;

use super::{Certainty, Code, Context, Fix, Practice, Report, look_alikes};
use crate::language::say;
use crate::notation::Edit;
use crate::record::{Span, Tag, quoted};

pub fn report_undefined(tag: Tag, span: Span, report: &mut Report<'_>) {
    let message = || say!("fields-undefined", tag);
    report.add(Code::UndefinedField, span, message).practice(|| {
        let mut field = json!({ "label": "Local field", "_level": "reported" });
        if !tag.is_control() {
            // The next pass fills these in.
            let unknown = json!({ "label": "Local indicator", "codes": {} });
            (field["indicator1"], field["indicator2"]) = (unknown.clone(), unknown);
            field["subfields"] = json!({});
        }
        [Practice::new(&[tag.as_str()], field)]
    });
}

pub fn report_invalid(context: Context<'_>, span: Span, report: &mut Report<'_>) {
    let written = context.record.written(span);
    let message = || match written {
        "" => say!("syntax-no-tag"),
        _ => say!("syntax-invalid-tag", written = quoted(written)),
    };
    report.add(Code::InvalidTag, span, message).fixes(|| {
        let digits: Option<String> = written.chars().map(look_alikes::digit).collect();
        let tag = context.schema.field(Tag::new(digits?)?)?.tag;
        Some(Fix::new(
            Certainty::Likely,
            say!("fixes-change", new = tag),
            Edit::replace(span, tag.as_str()),
        ))
    });
}

/// Whether a tag that is already reported as invalid may have been meant for this tag block.
pub fn has_mistyped_tag(context: Context<'_>, tag_block: u8) -> bool {
    context.record.fields().iter().any(|field| {
        let is_invalid = field.tag.number().is_none()
            && !field.tag.is_local()
            && context.schema.field(field.tag).is_none();
        is_invalid && context.record.written(field.tag_span).as_bytes().first() == Some(&tag_block)
    })
}
