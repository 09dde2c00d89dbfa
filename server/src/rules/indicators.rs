use super::data_element::{change_to, choices, quoted_code};
use super::{Certainty, Code, DataElement, Fix, Report, marked};
use crate::language::say;
use crate::notation::{Edit, FieldWriter};
use crate::record::{FILL, Indicator, Style, Subfield};
use crate::schema::{Confidence, FieldDef, IndicatorDef, Role};

const LOCAL: char = '9';
const PERSON: &str = "personal name";

/// For a kind of entity: an indicator, the subfields that show its value, those that put that in
/// doubt, and the value.
const SHOWN_BY_SUBFIELDS: [(&str, usize, &str, &str, char); 4] = [
    (PERSON, 1, "b", "d", '1'),
    (PERSON, 1, "d", "b", '0'),
    ("corporate name", 0, "de", "b", '1'),
    ("corporate name", 1, "gh", "", '0'),
];

/// The indicators of a field or an embedded field, with what else it holds.
#[derive(Clone, Copy)]
pub struct IndicatorPair<'a> {
    pub pair: &'a [Indicator; 2],
    pub field: &'a FieldDef,
    pub subfields: &'a [Subfield],
    pub style: Style,
}

pub fn check(indicators: IndicatorPair<'_>, report: &mut Report<'_>) {
    let IndicatorPair { pair, field, .. } = indicators;
    for (number, (indicator, definition)) in pair.iter().zip(&field.indicators).enumerate() {
        if let Some(definition) = definition
            && !allows(definition, indicator.value)
        {
            report_invalid(indicators, number, definition, report);
        }
    }
    check_form_of_name(indicators, report);
}

fn allows(definition: &IndicatorDef, value: char) -> bool {
    definition.codes.has_character(value) || matches!(value, FILL | LOCAL)
}

/// The manual's `#` for a blank has got into the data.
fn is_mark_for_blank(indicator: Indicator, definition: &IndicatorDef) -> bool {
    indicator.value == '#' && definition.codes.has_character(' ')
}

/// An indicator that is valid, but says that the name has another form than its subfields show.
/// The bibliographic manual asks for 1 with `$b`, and for 0 with `$d`.
#[inline(always)]
fn check_form_of_name(indicators: IndicatorPair<'_>, report: &mut Report<'_>) {
    let (sign, shown) = match indicators.pair[1].value {
        '0' => ('b', '1'),
        '1' => ('d', '0'),
        _ => return,
    };
    if report.threshold.severity(Code::IndicatorMismatch, Confidence::Confirmed).is_some()
        && indicators.field.entity == PERSON
        && indicators.field.role != Some(Role::Variant)
        && indicators.shown_by_subfields(1) == Some(shown)
    {
        let codes = indicators.field.indicators[1].as_ref().map(|known| &known.codes);
        let Some(entry) = codes.and_then(|codes| codes.get(&shown.to_string())) else { return };
        let message = || {
            let (tag, meaning) = (indicators.field.tag, &entry.label);
            say!("fields-indicator-against-subfield", tag, code = sign, expected = shown, meaning)
        };
        // It may be the subfield that is wrong.
        let fix = || [Fix::new(Certainty::Possible, change_to(entry), indicators.set(1, shown))];
        report.add(Code::IndicatorMismatch, indicators.pair[1].span, message).fixes(fix);
    }
}

#[cold]
fn report_invalid(
    indicators: IndicatorPair<'_>,
    number: usize,
    definition: &IndicatorDef,
    report: &mut Report<'_>,
) {
    let (indicator, field) = (indicators.pair[number], indicators.field);
    let value = indicator.value.to_string();
    let (codes, confidence) = (&definition.codes, field.value.confidences.indicators[number]);
    let is_only_blank = codes.entries().len() == 1 && codes.has_character(' ');
    let message = || {
        let (number, tag, name) = (number + 1, field.tag, &definition.label);
        let (written, advice) = (quoted_code(&value), choices(codes, &value));
        match is_only_blank {
            _ if is_mark_for_blank(indicator, definition) => {
                say!("fields-indicator-number-sign", number, tag)
            }
            true => say!("fields-indicator-not-blank", number, tag, written),
            false if name.is_empty() => say!("fields-indicator", number, tag, written, advice),
            false => say!("fields-named-indicator", number, tag, name, written, advice),
        }
    };
    let key = ["indicator1", "indicator2"][number];
    report
        .add_at(confidence, Code::InvalidIndicator, indicator.span, message)
        .fixes(|| indicators.fixes(number, definition, confidence))
        .practice(|| [DataElement::field(field).practice(&[key, "codes", &value], "Local value")]);
}

impl IndicatorPair<'_> {
    fn fixes(self, number: usize, definition: &IndicatorDef, confidence: Confidence) -> Vec<Fix> {
        let has_one_value = |known: &IndicatorDef| known.codes.current().count() == 1;
        // Beside an indicator that means something, the value may have been meant for that one.
        // And where we know less, it may be an agency's own.
        // MARC 21 counts the characters that do not sort here, as in `#4$aThe Hague`.
        let is_safe = confidence == Confidence::Confirmed
            && !matches!(self.pair[number].value, '2'..='8')
            && self.field.indicators.iter().all(|known| known.as_ref().is_some_and(has_one_value));
        let (swap, shown) = (self.swap(), self.shown_by_subfields(number));
        let changes = definition.codes.current().filter_map(|entry| {
            let value = entry.code.chars().next()?;
            let certainty = match has_one_value(definition) || shown == Some(value) {
                _ if value == ' ' && is_mark_for_blank(self.pair[number], definition) => {
                    Certainty::Certain
                }
                true if is_safe => Certainty::Certain,
                true if swap.is_none() => Certainty::Likely,
                _ => Certainty::Possible,
            };
            Some(Fix::new(certainty, change_to(entry), self.set(number, value)))
        });
        let mut fixes: Vec<_> = swap.clone().into_iter().chain(changes).collect();
        fixes.sort_by_key(|fix| std::cmp::Reverse(fix.certainty));
        fixes
    }

    fn swap(self) -> Option<Fix> {
        let swapped = [self.pair[1].value, self.pair[0].value];
        let fits = |number: usize| {
            let known = self.field.indicators[number].as_ref();
            known.is_none_or(|known| allows(known, swapped[number]))
        };
        let agrees = |number| self.shown_by_subfields(number).is_none_or(|v| v == swapped[number]);
        (fits(0) && fits(1)).then(|| Fix {
            title: say!("fixes-swap-indicators", new = marked(&String::from_iter(swapped))),
            edits: vec![self.set(0, swapped[0]), self.set(1, swapped[1])],
            certainty: if agrees(0) && agrees(1) { Certainty::Likely } else { Certainty::Possible },
        })
    }

    fn shown_by_subfields(self, number: usize) -> Option<char> {
        let has_any = |codes: &str| {
            self.subfields.iter().filter_map(|subfield| subfield.code).any(|c| codes.contains(c))
        };
        SHOWN_BY_SUBFIELDS.into_iter().find_map(|(entity, own, signs, doubts, value)| {
            let applies = self.field.entity == entity && own == number;
            (applies && has_any(signs) && !has_any(doubts)).then_some(value)
        })
    }

    fn set(self, number: usize, value: char) -> Edit {
        Edit::replace(self.pair[number].span, FieldWriter(self.style).indicator(value))
    }
}
