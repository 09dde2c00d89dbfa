//! Search results for an editor that filters them again, as VS Code does.
//!
//! It sends only the first word of what is typed. It keeps a result if the letters of that word
//! occur in order in its name, accents and all, and those of each other word in its detail.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::index::{push_searchable, searchable_unbroken};

/// It reads no further into a name or a detail.
const UNITS_READ: usize = 128;

pub fn make_findable(name: &mut String, detail: &mut String, query: &str) {
    let composed: String = name.nfc().collect();
    let mut searchable = String::new();
    push_searchable(&mut searchable, &composed);
    let plain: String = composed.nfd().filter(|&c| !is_combining_mark(c)).nfc().collect();
    let unbroken = searchable_unbroken(&composed).unwrap_or_default();
    let spellings =
        [&plain, &composed, &searchable, &unbroken].map(|spelling| spelling.to_lowercase());
    let mut words = String::new();
    for word in spellings.iter().flat_map(|name| name.split(|c: char| c.is_whitespace())) {
        let word = word.trim_matches([',', '(', ')', '→']);
        if !words.split(' ').any(|earlier| earlier == word) && word != query.to_lowercase() {
            words = format!("{words} {word}");
        }
    }
    if !words.is_empty() {
        *detail = format!("{detail} ·{words}");
    }
    if !is_kept(name, query) {
        let forms = [composed.clone(), format!("{composed} ({query})")];
        let kept = forms.into_iter().find(|name| is_kept(name, query));
        *name = kept.unwrap_or_else(|| format!("({query}) {composed}"));
    }
}

fn is_kept(name: &str, query: &str) -> bool {
    let (name, query) = (name.to_lowercase(), query.to_lowercase().replace([' ', '*', '"'], ""));
    let mut units = name.encode_utf16().take(UNITS_READ);
    query.encode_utf16().all(|wanted| units.any(|unit| unit == wanted))
}
