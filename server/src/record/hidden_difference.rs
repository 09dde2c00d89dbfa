//! Words for a difference between two texts that a reader cannot see.

use std::fmt;

use unicode_script::{Script, UnicodeScript};

use super::same_text::{comparable, composed, has_no_width, is_direction_mark};
use crate::language::say;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum HiddenDifference {
    /// Accents are characters of their own in one text, and not in the other.
    UnicodeForm,
    /// One of the texts has this character where the other has none.
    NoWidth(char),
    Spaces,
    /// What the first text has, and what the second has in its place.
    OneSign(char, char),
    OtherScript(char, char),
    /// A letter is stretched, or a sign is written in parts.
    Shape(char),
}

impl HiddenDifference {
    /// The first of them. `None` if the texts are equal, or differ in a way that shows.
    pub fn between(one: &str, other: &str) -> Option<Self> {
        if one == other {
            return None;
        }
        let [composed, other_composed] = [one, other].map(composed);
        let Some(differing) = first_difference(&composed, &other_composed) else {
            return Some(Self::UnicodeForm);
        };
        let [usual, other_usual] = [one, other].map(comparable);
        if !words(&usual).eq(words(&other_usual)) {
            return swapped_script(&composed, &other_composed);
        }
        let find = |test: fn(char) -> bool| differing.into_iter().flatten().find(|&c| test(c));
        Some(match (find(has_no_width), differing) {
            (Some(unseen), _) => Self::NoWidth(unseen),
            (_, [Some(one), Some(other)]) if is_one_sign(one, other) => Self::OneSign(one, other),
            _ if find(char::is_whitespace).is_some() => Self::Spaces,
            (_, [one, other]) => {
                Self::Shape(one.max(other).map(|last| find(is_void).unwrap_or(last))?)
            }
        })
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(' ').filter(|word| !word.is_empty())
}

fn is_void(character: char) -> bool {
    comparable(&character.to_string()).is_empty()
}

fn is_one_sign(one: char, other: char) -> bool {
    comparable(&one.to_string()) == comparable(&other.to_string())
}

fn first_difference(one: &str, other: &str) -> Option<[Option<char>; 2]> {
    let (mut one, mut other) = (one.chars(), other.chars());
    let pairs = std::iter::repeat_with(|| [one.next(), other.next()]);
    pairs.take_while(|pair| *pair != [None; 2]).find(|[one, other]| one != other)
}

/// A few letters that are Latin in one text, and Greek or Cyrillic in the other.
fn swapped_script(one: &str, other: &str) -> Option<HiddenDifference> {
    const MOST_LETTERS: usize = 3;
    let is_swap = |&(one, other): &(char, char)| {
        let scripts = [one.script(), other.script()];
        scripts[0] != scripts[1]
            && scripts
                .iter()
                .all(|own| matches!(own, Script::Latin | Script::Greek | Script::Cyrillic))
    };
    let swaps: Vec<_> =
        one.chars().zip(other.chars()).filter(|(one, other)| one != other).collect();
    let is_hidden = one.chars().count() == other.chars().count()
        && swaps.len() <= MOST_LETTERS
        && swaps.iter().all(is_swap);
    swaps
        .first()
        .filter(|_| is_hidden)
        .map(|&(one, other)| HiddenDifference::OtherScript(one, other))
}

/// What the texts differ in: a phrase without a verb.
impl fmt::Display for HiddenDifference {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = |character: char| format!("U+{:04X}", u32::from(character));
        let named = |character: char| match character.is_whitespace() {
            true => number(character),
            false => format!("{character} ({})", number(character)),
        };
        out.write_str(&match *self {
            Self::UnicodeForm => say!("text-differs-in-form"),
            Self::NoWidth(mark) if is_direction_mark(mark) => {
                say!("text-differs-in-direction-mark", number = number(mark))
            }
            Self::NoWidth(unseen) => say!("text-differs-in-unseen", number = number(unseen)),
            Self::Spaces => say!("text-differs-in-spaces"),
            Self::OneSign(one, other) => {
                say!("text-differs-in-sign", first = named(one), second = named(other))
            }
            Self::OtherScript(one, other) => {
                say!("text-differs-in-script", first = named(one), second = named(other))
            }
            Self::Shape(sign) => say!("text-differs-in-shape", sign = named(sign)),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::HiddenDifference::{self, *};

    #[test]
    fn only_a_difference_that_does_not_show_is_named() {
        for (one, other, expected) in [
            ("Sète", "Se\u{300}te", Some(UnicodeForm)),
            ("Sète", "Se\u{300}te\u{200e}", Some(NoWidth('\u{200e}'))),
            ("L'Isle", "L’Isle", Some(OneSign('\'', '’'))),
            ("Le Mans", "Le\u{a0}Mans", Some(OneSign(' ', '\u{a0}'))),
            ("Le Mans", "Le  Mans", Some(Spaces)),
            ("Омск", "Oмск", Some(OtherScript('О', 'O'))),
            ("حلب", "حـلب", Some(Shape('ـ'))),
            ("\u{795e}戸", "\u{fa19}戸", Some(OneSign('\u{795e}', '\u{fa19}'))),
            ("علي", "على", None),
            ("Sète", "Sete", None),
            ("Омск", "Omsk", None),
            ("Sète", "Sète", None),
        ] {
            assert_eq!(HiddenDifference::between(one, other), expected, "{other}");
        }
    }
}
