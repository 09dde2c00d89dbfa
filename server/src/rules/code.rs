//! The diagnostic codes and their severities.

use std::fmt;
use std::sync::{PoisonError, RwLock};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::language::Language;

/// From the most to the least serious.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Error,
    Warning,
    Info,
    Hint,
}

impl Severity {
    pub const ALL: [Self; 4] = [Self::Error, Self::Warning, Self::Info, Self::Hint];

    pub fn name(self) -> &'static str {
        ["error", "warning", "info", "hint"][self as usize]
    }
}

/// A rule, built in or a user's own. It is a number, so that it costs nothing to copy or compare.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Code(u32);

#[derive(Clone, Copy, PartialEq)]
struct RuleFacts<'a> {
    name: &'a str,
    severity: Severity,
    /// The built-in rules have theirs in the manual.
    description: &'a str,
}

macro_rules! codes {
    ($($constant:ident $name:literal $severity:ident,)*) => {
        enum BuiltInNumber { $($constant,)* }

        const BUILT_IN: &[RuleFacts<'static>] =
            &[$(RuleFacts { name: $name, severity: Severity::$severity, description: "" },)*];

        #[expect(non_upper_case_globals, reason = "they are used like the variants of an enum")]
        impl Code {
            $(pub const $constant: Self = Self(BuiltInNumber::$constant as u32);)*

            /// The built-in ones.
            pub const ALL: &[Self] = &[$(Self::$constant,)*];
        }
    };
}

codes! {
    InvalidTag "invalidTag" Error,
    InvalidSyntax "invalidSyntax" Error,
    InvalidSubfieldCode "invalidSubfieldCode" Error,
    EscapedDelimiter "escapedDelimiter" Error,
    StrayText "strayText" Error,
    InvalidEncoding "invalidEncoding" Error,
    InvalidRecord "invalidRecord" Error,
    UndefinedField "undefinedField" Warning,
    NonrepeatableField "nonrepeatableField" Error,
    MissingField "missingField" Error,
    DeprecatedField "deprecatedField" Warning,
    InvalidIndicator "invalidIndicator" Error,
    UndefinedSubfield "undefinedSubfield" Error,
    NonrepeatableSubfield "nonrepeatableSubfield" Error,
    MissingSubfield "missingSubfield" Error,
    DeprecatedSubfield "deprecatedSubfield" Warning,
    InvalidLength "invalidLength" Error,
    PatternMismatch "patternMismatch" Error,
    InvalidPosition "invalidPosition" Error,
    InvalidFlag "invalidFlag" Error,
    UndefinedCode "undefinedCode" Error,
    DeprecatedCode "deprecatedCode" Warning,
    InvalidDate "invalidDate" Error,
    DateOrder "dateOrder" Warning,
    EmptySubfield "emptySubfield" Warning,
    SubfieldOrder "subfieldOrder" Hint,
    RepeatedHeading "repeatedHeading" Error,
    MissingHeading "missingHeading" Error,
    EntityMismatch "entityMismatch" Warning,
    IndicatorMismatch "indicatorMismatch" Hint,
    ReferenceControl "referenceControl" Warning,
    RedundantSource "redundantSource" Hint,
    DuplicateField "duplicateField" Warning,
    MixedScript "mixedScript" Warning,
    NonSortingMark "nonSortingMark" Warning,
    InvalidCheckDigit "invalidCheckDigit" Error,
    Placeholder "placeholder" Warning,
    MisdecodedText "misdecodedText" Warning,
    InvisibleCharacter "invisibleCharacter" Warning,
    DoubledDelimiter "doubledDelimiter" Hint,
    LookAlikeDelimiter "lookAlikeDelimiter" Warning,
    CharacterReference "characterReference" Warning,
    StrayFragment "strayFragment" Warning,
    CharacterSetMismatch "characterSetMismatch" Warning,
    TooLongForExchange "tooLongForExchange" Warning,
    DuplicateIdentifier "duplicateIdentifier" Error,
    DuplicateHeading "duplicateHeading" Warning,
    VariantConflict "variantConflict" Warning,
    StaleLink "staleLink" Warning,
    DeletedTarget "deletedTarget" Warning,
    ReplacedIdentifier "replacedIdentifier" Warning,
    SelfLink "selfLink" Warning,
    IdentifierMismatch "identifierMismatch" Warning,
    HierarchyCycle "hierarchyCycle" Warning,
    UnresolvedLink "unresolvedLink" Warning,
    MissingReciprocal "missingReciprocal" Hint,
    CopiedFile "copiedFile" Info,
    LimitExceeded "limitExceeded" Error,
    TooManyDiagnostics "tooManyDiagnostics" Info,
}

static MANUAL: &str = include_str!("../../../docs/rules.md");

/// Numbered after the built-in ones. A rule is never forgotten, since findings may still name it.
static USERS_RULES: RwLock<Vec<RuleFacts<'static>>> = RwLock::new(Vec::new());

impl Code {
    /// A user's rule, or `None` if a built-in one has that name. The same three facts give the
    /// same code again; two settings files may each have their own rule of one name.
    pub fn define(name: &str, severity: Severity, description: &str) -> Option<Self> {
        if Self::named(name).is_some() {
            return None;
        }
        let mut rules = USERS_RULES.write().unwrap_or_else(PoisonError::into_inner);
        let wanted = RuleFacts { name, severity, description };
        let index = rules.iter().position(|known| *known == wanted).unwrap_or_else(|| {
            let [name, description] = [name, description].map(|text| &*text.to_owned().leak());
            rules.push(RuleFacts { name, severity, description });
            rules.len() - 1
        });
        Some(Self((BUILT_IN.len() + index) as u32))
    }

    #[inline]
    fn facts(self) -> RuleFacts<'static> {
        BUILT_IN.get(self.number()).copied().unwrap_or_else(|| {
            let rules = USERS_RULES.read().unwrap_or_else(PoisonError::into_inner);
            rules[self.number() - BUILT_IN.len()]
        })
    }

    /// From 0, without gaps; it holds for this process only.
    pub fn number(self) -> usize {
        self.0 as usize
    }

    pub fn is_built_in(self) -> bool {
        self.number() < BUILT_IN.len()
    }

    /// Whether it takes other records to find it.
    pub fn is_across_records(self) -> bool {
        (Self::DuplicateIdentifier..=Self::CopiedFile).contains(&self)
    }

    pub fn name(self) -> &'static str {
        self.facts().name
    }

    /// What it costs when the fact behind it is confirmed.
    pub fn severity(self) -> Severity {
        self.facts().severity
    }

    /// A built-in rule. Only the settings know which of a user's rules a name means.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|code| code.name().eq_ignore_ascii_case(name))
    }

    /// The code that a mistyped name was probably meant to be.
    pub fn nearest(name: &str) -> Option<Self> {
        let distance = |code: &Self| strsim::levenshtein(code.name(), name);
        Self::ALL.iter().copied().min_by_key(distance).filter(|code| distance(code) <= 3)
    }

    /// Its entry in docs/rules.md or in the translation of that, without the heading.
    pub fn description(self) -> &'static str {
        if !self.is_built_in() {
            return self.facts().description;
        }
        let entry_in = |manual: &'static str| {
            manual.split("\n### ").find_map(|entry| {
                entry.strip_prefix(self.name()).filter(|rest| rest.starts_with(['\r', '\n']))
            })
        };
        let entry =
            Language::current().file("rules.md").and_then(entry_in).or_else(|| entry_in(MANUAL));
        entry.unwrap_or_default().split("\n## ").next().unwrap_or_default().trim()
    }
}

impl fmt::Debug for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl Serialize for Code {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

/// Of a user's rules with one name this gives the latest, so compare the result by its name.
impl<'de> Deserialize<'de> for Code {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let name = String::deserialize(deserializer)?;
        let own = || {
            let rules = USERS_RULES.read().unwrap_or_else(PoisonError::into_inner);
            let index = rules.iter().rposition(|rule| rule.name == name)?;
            Some(Self((BUILT_IN.len() + index) as u32))
        };
        let unknown = || de::Error::invalid_value(de::Unexpected::Str(&name), &"a rule's name");
        Self::named(&name).or_else(own).ok_or_else(unknown)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_users_rule_is_a_code_like_any_other() {
        let define = |severity| Code::define("noSource", severity, "Give a source.").unwrap();
        let (hint, error) = (define(Severity::Hint), define(Severity::Error));
        assert_eq!((hint.name(), hint.description()), ("noSource", "Give a source."));
        assert_eq!([hint.severity(), error.severity()], [Severity::Hint, Severity::Error]);
        assert_eq!(define(Severity::Hint), hint);
        let json = serde_json::to_string(&error).unwrap();
        assert_eq!((json.as_str(), serde_json::from_str(&json).unwrap()), ("\"noSource\"", error));
        assert_eq!(Code::define("stalelink", Severity::Hint, ""), None);
    }
}
