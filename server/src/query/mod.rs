//! The language of places, tests and steps, which docs/finding-and-changing.md describes.

mod completion;
mod element;
mod evaluation;
#[cfg(any(test, fuzzing))]
mod invariants;
mod literal;
mod mistake;
mod needs;
mod own_rules;
mod parsed;
mod parser;
mod scanner;
mod spot;
mod steps;
mod syntax;
mod tallies;
#[cfg(test)]
mod tests;
mod unicode;
mod witness;

pub use completion::{QueryKind, expected_at_end};
pub use element::ElementName;
pub use evaluation::{KnownFinding, Subject};
#[cfg(fuzzing)]
pub use invariants::check as fuzz_query;
pub use mistake::Mistake;
pub use needs::{QueryNeeds, SoughtElements};
pub use own_rules::{OwnRule, check_code, check_own_rules};
pub use parsed::{Column, Query};
pub use parser::Surroundings;
pub use scanner::Expectation;
pub use steps::StepList;
pub use tallies::{UsageTally, ValueTally};
