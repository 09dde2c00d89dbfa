use super::tables;
use super::wording::{obligation_of, usage};
use crate::ide::HelpText;
use crate::language::say;
use crate::record::{Span, Subfield};
use crate::rules::DataElement;

pub fn subfield_help(element: DataElement<'_>) -> HelpText {
    let mut help = about(element);
    help.append(tables::layout(element));
    help
}

/// Name, meaning, repeatability and obligation, for a subfield or a control field.
pub(super) fn about(element: DataElement<'_>) -> HelpText {
    let (field, value) = (element.field, element.value());
    let mut help = HelpText::default();
    match element.subfield {
        Some(known) => help
            .title(format!("{} ${} {}", field.tag, known.code, value.label))
            .text(&value.description)
            .text(usage(
                known.repeatable,
                obligation_of(known),
                known.deprecated,
                &value.confidences,
            )),
        None => help.title(format!("{} {}", field.tag, value.label)).text(&value.description),
    };
    help.text(value.note.as_deref().unwrap_or_default());
    help
}

pub(super) fn local(subfield: &Subfield) -> Option<(Span, HelpText)> {
    let mut help = HelpText::default();
    help.title(say!("hover-local-subfield")).text(say!("hover-local"));
    (subfield.code == Some('9')).then_some((subfield.span, help))
}
