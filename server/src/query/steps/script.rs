//! Steps that are done one after the other to each record.

use super::parser::step;
use super::plan::StepPlan;
use super::planning::plan;
use super::step::Step;
use super::writing::carry_out;
use crate::language::say;
use crate::query::evaluation::{KnownFinding, Subject};
use crate::query::mistake::Mistake;
use crate::query::needs::QueryNeeds;
use crate::query::parser::{Surroundings, TestParser};
use crate::record::{Flaw, FlawKind, Record, lines};
use crate::rules::Code;

#[derive(Debug, Default)]
pub struct StepList {
    pub steps: Vec<Step>,
    pub needs: QueryNeeds,
}

/// Why a record has to be left as it is.
#[derive(Debug, PartialEq, Eq)]
pub struct StepRefusal {
    /// Among the steps.
    pub step: usize,
    pub cause: String,
}

impl StepList {
    /// Adds a step for each line, but for empty lines and those that start with `//` or `#`.
    pub fn read(&mut self, typed: &str, surroundings: Surroundings<'_>) -> Result<(), Mistake> {
        let mut parser = TestParser::new(typed, surroundings);
        for line in lines(typed.as_bytes()) {
            let text = typed[line.clone()].trim_start_matches('\u{feff}').trim_start();
            if !(text.is_empty() || text.starts_with("//") || text.starts_with('#')) {
                (parser.scanner.typed, parser.scanner.at) =
                    (&typed[..line.end], line.end - text.len());
                self.steps.push(step(&mut parser)?);
            }
        }
        self.needs.extend(&parser.needs);
        Ok(())
    }

    /// False if the steps surely leave this record, of any format, as it is.
    pub fn may_change(&self, subject: &Subject<'_>) -> bool {
        !subject.record.fields().is_empty()
            && self.steps.iter().any(|step| plan(step, subject).map_or(true, |it| it.size() > 0))
    }

    /// For a record that was read from text, whose source becomes the new text. Gives the number
    /// of fields that each step changed. After a refusal the record is of no use.
    /// `check` gives the findings of the record by itself, after a step has changed it.
    pub fn apply(
        &self,
        record: &mut Record,
        findings: &[KnownFinding],
        mut check: impl FnMut(&Record) -> Vec<KnownFinding>,
    ) -> Result<Vec<usize>, StepRefusal> {
        let (mut counts, mut next) = (vec![0; self.steps.len()], Record::default());
        // What other records say of a field is unknown once that field is rewritten.
        let (mut findings, mut outdated) = (findings.to_vec(), Vec::<Code>::new());
        if record.fields().is_empty() {
            return Ok(counts);
        }
        for (number, step) in self.steps.iter().enumerate() {
            let refusal = |cause| StepRefusal { step: number, cause };
            let is_asked =
                |code: &&Code| step.codes.iter().any(|it| code.name().eq_ignore_ascii_case(it));
            if let Some(code) = outdated.iter().find(is_asked) {
                return Err(refusal(say!("query-outdated-finding", name = code.name())));
            }
            let plan = plan(step, &Subject::new(record, &findings)).map_err(refusal)?;
            counts[number] = plan.size();
            if counts[number] == 0 {
                continue;
            }
            if let Some(flaw) = record.flaws.iter().rfind(|flaw| hinders(flaw, &plan, record)) {
                return Err(refusal(flaw.kind.to_string()));
            }
            let outcome = plan.outcome(record);
            if outcome.is_empty() {
                return Err(refusal(say!("query-no-field-left")));
            }
            if !carry_out(&plan, &outcome, record, &mut next) {
                let is_too_long =
                    next.flaws.iter().any(|it| matches!(it.kind, FlawKind::TooLarge(_)));
                let cause =
                    if is_too_long { say!("query-too-long") } else { say!("query-cannot-write") };
                return Err(refusal(cause));
            }
            findings.retain(|finding| finding.code.is_across_records());
            findings.retain_mut(|finding| {
                let Some(own) = finding.field else { return true };
                finding.field = outcome.iter().position(|it| it.origin() == Some(own));
                if finding.field.is_some() && plan.replaced.contains_key(&own) {
                    outdated.push(finding.code);
                }
                finding.field.is_some()
            });
            next.storage = record.storage;
            std::mem::swap(record, &mut next);
            if self.steps[number + 1..].iter().any(|later| !later.codes.is_empty()) {
                findings.extend(check(record));
            }
        }
        Ok(counts)
    }
}

/// Whether the step may have been planned on other data than the source means.
fn hinders(flaw: &Flaw, plan: &StepPlan, record: &Record) -> bool {
    match flaw.kind {
        FlawKind::Encoding(_) | FlawKind::Broken(_) | FlawKind::TooLarge(_) => true,
        _ if flaw.kind.is_doubt() => plan
            .replaced
            .iter()
            .any(|(&index, new)| !new.is_empty() && flaw.span.touches(record.fields()[index].span)),
        _ => false,
    }
}
