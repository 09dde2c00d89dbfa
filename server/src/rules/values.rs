//! What a value violates, as findings.

use serde_json::Value as Json;
use smallvec::SmallVec;

use super::broken_value::BrokenValue;
use super::coded::{Violation, ViolationKind, find_violations};
use super::data_element::{choices, quoted_code};
use super::known_good::ShortValue;
use super::{Code, Context, DataElement, Practice, Report, dates, isni, koha, relations, repairs};
use crate::language::{one_of, say};
use crate::record::{Field, Value, quoted};
use crate::schema::Confidence;

type Violations<'a> = SmallVec<[Violation<'a>; 2]>;

/// Gives the code of a subfield that the value has swallowed, because its `$` is lost.
#[inline(always)]
pub fn check(
    context: Context<'_>,
    field: &Field,
    element: DataElement<'_>,
    value: Value,
    report: &mut Report<'_>,
) -> Option<char> {
    let short = ShortValue::of(context.record, value, element.value());
    if short.is_some_and(|short| report.known_good.has(short)) {
        return None;
    }
    let checked = check_in_full(context, field, element, value, report);
    if let (Ok(()), Some(short)) = (checked, short) {
        report.known_good.add(short);
    }
    checked.err()?
}

#[inline(never)]
fn check_in_full(
    context: Context<'_>,
    field: &Field,
    element: DataElement<'_>,
    value: Value,
    report: &mut Report<'_>,
) -> Result<(), Option<char>> {
    let text = context.record.text(value);
    let mut violations = Violations::new();
    find_violations(element, text, &mut |violation| violations.push(violation));
    if violations.is_empty() {
        return Ok(());
    }
    if relations::is_from_other_list(context, field, element, value) {
        // Not `Ok`: the same value may be wrong in the next field.
        return Err(None);
    }
    let broken = BrokenValue { context, field, element, value, text };
    let marks = take_blank_marks(&broken, &mut violations);
    report_run(&broken, &marks, ViolationCause::BlankMarks, report);
    let is_blank = |violation: &Violation<'_>| {
        violation.kind == ViolationKind::Code
            && text[violation.bytes.clone()].trim_start_matches(' ').is_empty()
    };
    // Neighbouring positions that were left blank have one cause.
    for run in
        violations.chunk_by(|a, b| is_blank(a) && is_blank(b) && a.bytes.end == b.bytes.start)
    {
        report_run(&broken, run, ViolationCause::Own, report);
    }
    Err(broken.lost_delimiter().map(|(_, code)| code))
}

/// What a run of violations comes from.
#[derive(Clone, Copy)]
enum ViolationCause {
    Own,
    /// The manual's `#` for a blank has got into the data.
    BlankMarks,
}

/// Takes out the violations that would be gone if each `#` were a blank.
fn take_blank_marks<'a>(
    broken: &BrokenValue<'a>,
    violations: &mut Violations<'a>,
) -> Violations<'a> {
    if !broken.text.contains('#') || !broken.place().is_coded() {
        return Violations::new();
    }
    let mut lasting = Vec::new();
    find_violations(broken.element, &broken.text.replace('#', " "), &mut |violation| {
        lasting.push(violation.bytes);
    });
    let is_cured = |violation: &Violation<'_>| {
        !lasting
            .iter()
            .any(|bytes| bytes.start < violation.bytes.end && violation.bytes.start < bytes.end)
    };
    let marks;
    (marks, *violations) = std::mem::take(violations).into_iter().partition(is_cured);
    marks
}

#[cold]
fn report_run(
    broken: &BrokenValue<'_>,
    run: &[Violation<'_>],
    cause: ViolationCause,
    report: &mut Report<'_>,
) {
    let (Some(first), Some(last)) = (run.first(), run.last()) else { return };
    let bytes = first.bytes.start..last.bytes.end;
    let span = broken.context.record.span_in(broken.value, bytes.clone());
    let confidence =
        run.iter().map(|violation| violation.confidence).max().unwrap_or(Confidence::Unconfirmed);
    let message = || match cause {
        ViolationCause::Own => run
            .iter()
            .map(|violation| message(broken, violation))
            .reduce(|first, second| say!("values-both", first, second))
            .unwrap_or_default(),
        ViolationCause::BlankMarks => {
            say!("values-blank-marks", element = broken.element)
        }
    };
    report
        .add_at(confidence, code(&first.kind), span, message)
        .fixes(|| match (cause, run) {
            (ViolationCause::BlankMarks, _) => vec![repairs::with_real_blanks(broken, bytes)],
            (ViolationCause::Own, [only]) => koha::fill_label(broken, run)
                .into_iter()
                .chain(repairs::fixes(broken, only))
                .collect(),
            (ViolationCause::Own, _) => koha::fill_label(broken, run).into_iter().collect(),
        })
        .practice(|| {
            run.iter()
                .filter_map(|violation| practice(violation, &broken.text[violation.bytes.clone()]))
        });
}

fn code(kind: &ViolationKind) -> Code {
    match kind {
        ViolationKind::Length | ViolationKind::Isni(isni::IsniError::Length(_)) => {
            Code::InvalidLength
        }
        ViolationKind::CutPosition => Code::InvalidPosition,
        ViolationKind::Code => Code::UndefinedCode,
        ViolationKind::DeprecatedCode => Code::DeprecatedCode,
        ViolationKind::Flag => Code::InvalidFlag,
        ViolationKind::Pattern | ViolationKind::Isni(isni::IsniError::NotADigit) => {
            Code::PatternMismatch
        }
        ViolationKind::Date(dates::DateError::Backwards) => Code::DateOrder,
        ViolationKind::Date(_) => Code::InvalidDate,
        ViolationKind::Isni(isni::IsniError::CheckCharacter(_)) => Code::InvalidCheckDigit,
    }
}

fn message(broken: &BrokenValue<'_>, violation: &Violation<'_>) -> String {
    let (element, value) = (violation.element, violation.element.value());
    let text = &broken.text[violation.bytes.clone()];
    let written = if broken.place().is_coded() { quoted_code(text) } else { quoted(text) };
    let message = match &violation.kind {
        ViolationKind::Length => {
            let lengths = one_of(value.lengths.iter().map(usize::to_string));
            say!("values-length", element, length = text.chars().count(), lengths)
        }
        ViolationKind::CutPosition => say!("values-cut-position", element),
        ViolationKind::Code | ViolationKind::Flag => {
            let codes =
                if violation.kind == ViolationKind::Flag { &value.flags } else { &value.codes };
            say!(
                "values-undefined-code",
                element,
                written,
                advice = codes.as_deref().map(|codes| choices(codes, text)).unwrap_or_default()
            )
        }
        ViolationKind::DeprecatedCode => {
            let entry = value.codes.as_ref().and_then(|codes| codes.get(text));
            let advice = entry.and_then(|entry| entry.description.clone());
            let advice = advice.unwrap_or_else(|| say!("values-use-current"));
            say!("values-withdrawn-code", written, element, advice)
        }
        ViolationKind::Pattern => match &value.expected {
            Some(expected) => say!("values-unexpected", element, written, expected),
            None => {
                let pattern = value.pattern.as_ref().map(ToString::to_string).unwrap_or_default();
                say!("values-pattern", element, written, pattern)
            }
        },
        ViolationKind::Date(error) => say!("values-date", element, written, cause = error.cause()),
        ViolationKind::Isni(isni::IsniError::Length(length)) => {
            say!("values-isni-length", element, count = length)
        }
        ViolationKind::Isni(isni::IsniError::NotADigit) => {
            say!("values-isni-digit", element, written)
        }
        ViolationKind::Isni(isni::IsniError::CheckCharacter(expected)) => {
            say!("values-isni-check", element, written, expected)
        }
    };
    match broken.lost_delimiter() {
        Some((_, code)) => say!("values-lost-delimiter", message, code),
        None => message,
    }
}

/// Wrong dates and check digits are mistakes, never an agency's practice.
fn practice(violation: &Violation<'_>, text: &str) -> Option<Practice> {
    let element = violation.element;
    Some(match violation.kind {
        ViolationKind::Length => {
            let lengths = element.value().lengths.iter().copied().chain([text.chars().count()]);
            element.practice(&["_lengths"], lengths.collect::<Json>())
        }
        ViolationKind::Code => element.practice(&["codes", text], "Local code"),
        ViolationKind::Flag => element.practice(&["flags", text], "Local code"),
        ViolationKind::DeprecatedCode => element.practice(&["codes", text, "deprecated"], false),
        ViolationKind::Pattern => element.practice(&["_levels", "pattern"], "unconfirmed"),
        ViolationKind::CutPosition => element.practice(&["_levels", "length"], "unconfirmed"),
        ViolationKind::Date(_) | ViolationKind::Isni(_) => return None,
    })
}
