//! An agency's own rules: a test, and what to say of each record of which it holds.

use super::evaluation::{KnownFinding, Subject};
use super::parsed::Query;
use crate::language::say;
use crate::record::quoted;
use crate::rules::{self, Code, Context, Detail, Report, Severity};

#[derive(Debug)]
pub struct OwnRule {
    pub code: Code,
    pub when: Query,
    pub message: String,
}

/// Adds to `report`, whose findings stay in the order of the text.
pub fn check_own_rules(own_rules: &[OwnRule], context: Context<'_>, report: &mut Report<'_>) {
    let mut known = Vec::new();
    if own_rules.iter().any(|rule| !rule.when.needs.codes.is_empty()) {
        // The report leaves out what is less grave than its reader wants.
        let mut all = Report::new(report.threshold.severities, Severity::Hint, Detail::Places);
        rules::check(context, &mut all);
        known.extend(all.findings.iter().map(|finding| KnownFinding::of(finding, context.record)));
    }
    let (subject, before) = (Subject::new(context.record, &known), report.findings.len());
    for rule in own_rules.iter().filter(|rule| rule.when.holds(&subject)) {
        let places = rule.when.places(&subject);
        let whole = places.is_empty().then(|| (None, context.record_span()));
        for (tag, span) in places.into_iter().map(|(tag, span)| (Some(tag), span)).chain(whole) {
            report.tag = tag;
            report.add(rule.code, span, || rule.message.clone());
        }
    }
    if report.findings.len() > before {
        report.findings.sort_by_key(|finding| finding.span.start);
    }
}

/// Why `finding(…)` cannot ask for this code, if it cannot.
pub fn check_code<'a>(
    name: &str,
    mut own: impl Iterator<Item = &'a OwnRule>,
) -> Result<(), String> {
    if Code::named(name).is_some() || own.any(|rule| rule.code.name().eq_ignore_ascii_case(name)) {
        return Ok(());
    }
    let (guess, name) = (Code::nearest(name), quoted(name));
    Err(match guess {
        Some(guess) => say!("query-misspelt-rule", name, guess = guess.name()),
        None => say!("query-unknown-rule", name),
    })
}
