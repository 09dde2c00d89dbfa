//! A line with a data field's tag and no subfield: `901 Roe, Jane`, or `195 et suivantes`.

use super::{Certainty, Code, Context, Fix, Report};
use crate::language::say;
use crate::notation::{AS_IS_MARK, Edit, FieldWriter};
use crate::record::{Dialect, Field, Span};
use crate::schema::{Confidence, FieldDef};

/// The one thing that is asked of a local field. It is a warning, since text that was converted
/// from a real control field need not have the mark that says so.
pub fn check_local(context: Context<'_>, field: &Field, report: &mut Report<'_>) {
    if context.record.is_bare_line(field) {
        let message = || say!("syntax-no-subfield", tag = field.tag);
        report
            .add_at(Confidence::Reported, Code::InvalidSyntax, field.value.span, message)
            .fixes(|| fixes(context, field, None));
    }
}

/// Nothing shows which of them is meant, so each is only offered.
pub fn fixes(context: Context<'_>, field: &Field, definition: Option<&FieldDef>) -> Vec<Fix> {
    if !context.record.is_bare_line(field) {
        return Vec::new();
    }
    let offer = |title, edit| Fix::new(Certainty::Possible, title, edit);
    let usual = |known: &FieldDef| known.first_subfields().first().map(|first| first.code);
    let code = definition.and_then(usual).unwrap_or('a');
    let indicators = match field.indicators {
        Some(written) => written.map(|indicator| indicator.value),
        None => definition.map_or([' '; 2], FieldDef::first_indicators),
    };
    let (writer, mut head) = (FieldWriter(field.style), String::new());
    writer.push_head(&mut head, field.tag, Some(indicators));
    writer.push_code(&mut head, Some(code));
    let before_text = Span { start: field.span.start, end: field.value.span.start };
    let mut fixes = vec![
        offer(say!("fixes-put-in-subfield", code), Edit::replace(before_text, head)),
        offer(say!("fixes-make-comment"), Edit::insert(field.span.start, "// ")),
    ];
    if field.tag.is_local()
        && field.is_control()
        && !matches!(field.style.dialect, Dialect::Aleph(_))
    {
        let mut head = String::new();
        writer.push_head(&mut head, field.tag, None);
        let mark = Edit::replace(before_text, head + AS_IS_MARK);
        fixes.push(offer(say!("fixes-keep-control-field"), mark));
    }
    fixes
}
