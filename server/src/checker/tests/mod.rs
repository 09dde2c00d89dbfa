//! A test is a record with carets under each fault, followed by its code and severity.

mod content;
mod dates;
mod definitions;
mod examples;
mod exchange;
mod safety;
mod scripts;
mod syntax;
mod web;

use std::sync::LazyLock;

use super::{Checker, CompatibleEdits};
use crate::notation::{apply, parse};
use crate::record::{LineColumn, Locator, Record, Unit};
use crate::rules::{Certainty, Detail, Finding, Severity};
use crate::settings::{Layer, Settings};

static SETTINGS: LazyLock<Settings> = LazyLock::new(|| settings(Layer::default()));

pub const WHOLE: &str = "LDR 00000nx##c2200000###450#
001 T1
100 ##$a20260302aengy50######ba0
215 ##$aTartu
801 #0$aEE$bExample$c20260302";

fn settings(layer: Layer) -> Settings {
    Settings::new(layer, || "20260415".into())
}

fn findings(text: &str) -> Vec<Finding> {
    let mut record = Record::default();
    parse(text, &mut record);
    Checker::new(&SETTINGS, Severity::Hint, Detail::Remedies).alone(&record).collect()
}

#[track_caller]
fn check(annotated: &str) {
    let expected: Vec<_> = annotated.trim_start_matches('\n').lines().collect();
    let lines: Vec<_> =
        expected.iter().copied().filter(|line| !line.trim_start().starts_with('^')).collect();
    let text = lines.join("\n");
    let (findings, mut actual) = (findings(&text), Vec::new());
    for (number, line) in (0..).zip(lines) {
        actual.push(line.to_owned());
        for finding in &findings {
            let range =
                Locator::new(&text, LineColumn::default(), Unit::Characters).range(finding.span);
            if range.start.line == number {
                let (indent, carets) =
                    (range.start.column as usize, (range.end.column - range.start.column).max(1));
                let carets = "^".repeat(carets as usize);
                actual.push(format!(
                    "{:indent$}{carets} {} {}",
                    "",
                    finding.code.name(),
                    finding.severity.name()
                ));
            }
        }
    }
    assert!(actual == expected, "\n{}\n", actual.join("\n"));
}

fn codes(text: &str) -> Vec<&'static str> {
    findings(text).iter().map(|finding| finding.code.name()).collect()
}

/// Each line is a record of its own.
#[track_caller]
fn each_gives(expected: &[&str], lines: &str) {
    for line in lines.trim().lines().map(str::trim_start) {
        assert_eq!(codes(line), expected, "{line}");
    }
}

fn fixed(text: &str, least: Certainty) -> String {
    let findings = findings(text);
    let best = findings.iter().filter_map(|finding| finding.fixes.first());
    let mut edits = CompatibleEdits::default();
    best.filter(|fix| fix.certainty >= least).for_each(|fix| _ = edits.add(fix));
    apply(text, edits.edits())
}

/// What each fix of the first finding would make of the text, the best first.
fn offers(text: &str) -> Vec<String> {
    let fixes = findings(text).remove(0).fixes;
    fixes.into_iter().map(|fix| apply(text, fix.edits)).collect()
}

/// The safe fixes change nothing, and the unsafe ones give `after`, which is clean.
#[track_caller]
fn fixes_unsafely(before: &str, after: &str) {
    has_no_safe_fix(before);
    assert_eq!(fixed(before, Certainty::Likely), after);
    assert_eq!(codes(after), [""; 0]);
}

/// Neither kind of fixing in bulk changes it.
#[track_caller]
fn only_offers(text: &str, expected: &[&str]) {
    assert_eq!(fixed(text, Certainty::Likely), text);
    assert_eq!(offers(text), expected);
}

/// The safe fixes give `after`, which is clean.
#[track_caller]
fn fixes(before: &str, after: &str) {
    assert_eq!(fixed(before, Certainty::Certain), after);
    assert_eq!(codes(after), [""; 0]);
}

#[track_caller]
fn has_no_safe_fix(text: &str) {
    assert!(!codes(text).is_empty(), "{text}");
    assert_eq!(fixed(text, Certainty::Certain), text);
}
