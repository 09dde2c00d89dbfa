//! Steps, once they are parsed.

use regex::Regex;

use crate::query::syntax::{ByCoding, QueryPlace, Template, Test};
use crate::record::Tag;

#[derive(Debug)]
pub struct Step {
    /// As it was typed.
    pub text: String,
    pub(super) action: StepAction,
    /// The codes in its `finding(…)`.
    pub(super) codes: Vec<String>,
    pub(super) condition: Option<Test>,
}

#[derive(Debug)]
pub(super) enum StepAction {
    Delete(QueryPlace),
    DeleteEmpty(QueryPlace),
    AddField(FieldTemplate),
    /// To the fields of the place, with this code.
    AddSubfield(QueryPlace, char, Template),
    Rewrite(QueryPlace, ValueChange),
    Retag(QueryPlace, Tag),
    Recode(QueryPlace, char),
    Split(QueryPlace),
    Join(QueryPlace),
    Sort,
}

#[derive(Debug)]
pub(super) struct FieldTemplate {
    pub tag: Tag,
    /// `None` for a control field, whose value is the one part, with no code.
    pub indicators: Option<[char; 2]>,
    pub parts: Vec<(Option<char>, Template)>,
}

#[derive(Debug)]
pub(super) enum ValueChange {
    Set(Template),
    Prepend(Template),
    Append(Template),
    Replace(ByCoding<String>, Template),
    ReplaceMatches(ByCoding<Regex>, Vec<ReplacementPiece>),
    Case(LetterCase),
}

#[derive(Debug)]
pub(super) enum ReplacementPiece {
    Text(Template),
    /// What the brackets with this number matched.
    Group(usize),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum LetterCase {
    Upper,
    Lower,
    Title,
    Sentence,
}
