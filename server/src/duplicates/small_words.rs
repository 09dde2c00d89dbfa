//! Words that one cataloguer writes and another leaves out or shortens.

use super::words::words;

/// One letter could be a name, as in "A" or "I", so only the French and Italian "l'" is among them.
const ARTICLES: [&str; 11] =
    ["the", "le", "la", "les", "l", "il", "lo", "gli", "der", "die", "das"];
/// An ampersand has gone with the punctuation, so these go too.
const CONJUNCTIONS: [&str; 3] = ["and", "et", "und"];
const ABBREVIATIONS: [(&str, &str); 2] = [("st", "saint"), ("ste", "sainte")];

fn unified(word: &str) -> Option<&str> {
    let full =
        ABBREVIATIONS.iter().find(|(short, _)| *short == word).map_or(word, |(_, full)| full);
    (!ARTICLES.contains(&word) && !CONJUNCTIONS.contains(&word)).then_some(full)
}

/// For words with a space after each, in any order. Small words alone are a name, unless that
/// `may_be_empty`.
pub fn unify_small_words(text: &mut String, may_be_empty: bool) {
    if words(text).any(|word| unified(word) != Some(word)) {
        let new: String = words(text).filter_map(unified).flat_map(|word| [word, " "]).collect();
        if may_be_empty || !new.is_empty() {
            *text = new;
        }
    }
}
