use super::tables::{code_table, codes_in_line};
use super::wording::with_caveat;
use crate::ide::HelpText;
use crate::language::say;
use crate::record::FILL;
use crate::schema::{FieldDef, IndicatorDef};

/// A line in the help text of its field. `index` counts from 0.
pub fn summary(field: &FieldDef, index: usize) -> String {
    let number = index + 1;
    match &field.indicators[index] {
        None => say!("hover-indicator-unknown", number),
        Some(known) if is_blank(known) => {
            sentence(field, index, say!("hover-indicator-blank", number))
        }
        Some(known) => sentence(field, index, say!("hover-indicator", number, name = known.label)),
    }
}

/// `index` counts from 0.
pub fn indicator_help(field: &FieldDef, index: usize, written: Option<char>) -> HelpText {
    let mut help = HelpText::default();
    help.title(say!("hover-indicator-title", tag = field.tag, number = index + 1));
    match &field.indicators[index] {
        None => help.text(say!("hover-this-indicator-unknown")),
        Some(known) if known.codes.entries().len() > 1 => help
            .text(with_caveat(known.label.clone(), field.value.confidences.indicators[index]))
            .append(code_table(&known.codes, written.map(String::from).as_deref())),
        Some(known) if is_blank(known) => {
            help.text(sentence(field, index, say!("hover-this-indicator-blank")))
        }
        Some(known) => {
            help.text(sentence(field, index, say!("hover-this-indicator", name = known.label)))
        }
    };
    match written {
        Some(FILL) => help.text(say!("hover-indicator-fill")),
        Some('9') => help.text(say!("hover-indicator-local")),
        _ => &mut help,
    };
    help
}

fn is_blank(indicator: &IndicatorDef) -> bool {
    matches!(indicator.codes.entries(), [only] if only.code == " ")
}

/// Ends `start` with how sure it is, and with the indicator's values.
fn sentence(field: &FieldDef, index: usize, start: String) -> String {
    let name = with_caveat(start, field.value.confidences.indicators[index]);
    match field.indicators[index].as_ref().filter(|known| !is_blank(known)) {
        Some(known) => {
            say!("hover-described", name, description = codes_in_line(known.codes.entries())) + "."
        }
        None => name + ".",
    }
}
