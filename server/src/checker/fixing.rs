//! Applies many fixes at once, for `check --fix` and for an editor's "fix all".

use std::collections::BTreeMap;

use super::Checker;
use crate::notation::{Edit, edit, parse};
use crate::record::Record;
use crate::rules::{Certainty, Code, Detail, Fix, Severity, placeholders};
use crate::settings::Settings;

/// One fix can uncover the next, but never many.
const MOST_ROUNDS: usize = 16;

/// How many fixes of each rule were applied.
pub type FixCounts = BTreeMap<Code, u64>;

#[derive(Clone, Copy)]
pub struct Fixer<'a> {
    pub settings: &'a Settings,
    /// Fixes that are less sure than this are left.
    pub least: Certainty,
    /// The one rule to fix; with none, all.
    pub code: Option<Code>,
}

#[derive(Default)]
pub struct FixOutcome {
    pub counts: FixCounts,
    /// Whether a likely fix was left for not being sure enough.
    pub has_likely_left: bool,
}

impl Fixer<'_> {
    /// Fixes and reads again until nothing is left. The new text is the source of `record`.
    pub fn fix(self, record: &mut Record) -> FixOutcome {
        let mut fixed = FixOutcome::default();
        for _ in 0..MOST_ROUNDS {
            let fixes = self.best_fixes(record);
            // The surest go first, since they may take away the cause of the others.
            let Some(surest) = fixes.iter().map(|(_, fix)| fix.certainty).max() else { break };
            if surest < self.least {
                fixed.has_likely_left = true;
                break;
            }
            let mut taken = CompatibleEdits::default();
            for (code, fix) in &fixes {
                if fix.certainty == surest && taken.add(fix) {
                    *fixed.counts.entry(*code).or_default() += 1;
                }
            }
            edit(record, taken.edits());
        }
        fixed
    }

    fn best_fixes(self, record: &Record) -> Vec<(Code, Fix)> {
        Checker::new(self.settings, Severity::Hint, Detail::Remedies)
            .alone(record)
            .filter(|finding| self.code.is_none_or(|code| code == finding.code))
            .filter_map(|finding| Some((finding.code, finding.fixes.into_iter().next()?)))
            .filter(|(_, fix)| suits_fix_all(fix))
            .collect()
    }
}

/// Whether a fix is at least likely, and leaves nothing for a person to fill in.
pub fn suits_fix_all(fix: &Fix) -> bool {
    let is_unfinished =
        |edit: &Edit| placeholders::find(&edit.text).is_some() || adds_empty_field(&edit.text);
    fix.certainty >= Certainty::Likely && !fix.edits.iter().any(is_unfinished)
}

fn adds_empty_field(text: &str) -> bool {
    if !text.contains(['\r', '\n']) {
        return false;
    }
    let mut added = Record::default();
    parse(text.trim_start_matches(['\r', '\n']), &mut added);
    added.content().iter().any(|field| match &field.subfields[..] {
        [] => field.value.trim().is_empty(),
        subfields => subfields.iter().any(|(_, value)| value.trim().is_empty()),
    })
}

/// Edits that do not collide, by where they start.
#[derive(Default)]
pub struct CompatibleEdits(BTreeMap<u32, Edit>);

impl CompatibleEdits {
    /// Takes all of a fix or nothing, and says which.
    pub fn add(&mut self, fix: &Fix) -> bool {
        let taken = &mut self.0;
        let collides = |edit: &Edit| {
            let mut before = taken.range(..edit.span.end.max(edit.span.start + 1));
            before.next_back().is_some_and(|(&start, other)| match start == edit.span.start {
                true => !(is_new_line(edit) && is_new_line(other)),
                false => other.span.end > edit.span.start,
            })
        };
        if fix.edits.iter().any(collides) {
            return false;
        }
        for edit in &fix.edits {
            let joined = |other: &mut Edit| other.text.push_str(&edit.text);
            taken.entry(edit.span.start).and_modify(joined).or_insert_with(|| edit.clone());
        }
        true
    }

    pub fn edits(self) -> Vec<Edit> {
        self.0.into_values().collect()
    }
}

/// Several new fields can go in at one place.
fn is_new_line(edit: &Edit) -> bool {
    edit.span.is_empty() && edit.text.starts_with(['\r', '\n'])
}
