//! Holds the catalogues to the source, and each language to the English.

use std::collections::{BTreeMap, BTreeSet};

use regex::Regex;

use crate::support::Folder;
use crate::support::languages::assert_same_findings_and_no_english;
use crate::support::rule_pages::rule_examples;
use crate::support::texts::{self, Texts, files, folder, root, translated_languages};

/// Names the language whose translations have just been brought up to date.
const RENEW: &str = "UNIMARC_TRANSLATED";

/// Ends the id of what an editor is told in place of a message for the command line.
const FOR_EDITOR: &str = "-editor";

#[track_caller]
fn assert_none(faults: Vec<String>) {
    assert!(faults.is_empty(), "{} in all:\n{}", faults.len(), faults.join("\n"));
}

#[test]
fn every_text_is_translated_and_keeps_its_arguments_and_examples() {
    let (english, mut faults) = (texts::all("en"), Vec::new());
    for code in translated_languages() {
        let mut translated = texts::all(&code);
        for (key, english) in &english {
            match translated.remove(key).filter(|own| !own.words.trim().is_empty()) {
                None => faults.push(format!("{code} lacks {key}")),
                Some(own) if own.fixed != english.fixed => faults
                    .push(format!("{code}: {key} has {:?} for {:?}", own.fixed, english.fixed)),
                Some(_) => {}
            }
        }
        faults.extend(translated.keys().map(|key| format!("{code}: {key} is not in the English")));
    }
    assert_none(faults);
}

/// One line for each definition, message or rule: the names of a code list go together.
fn fingerprints(english: &Texts) -> BTreeMap<String, String> {
    let mut entries = BTreeMap::<_, String>::new();
    for (key, text) in english {
        let entry = key.split('/').take(4).collect::<Vec<_>>().join("/");
        entries.entry(entry).or_default().extend([key, "\n", &text.words, "\n"]);
    }
    let print =
        |words: String| format!("{:08x}", xxhash_rust::xxh3::xxh3_64(words.as_bytes()) >> 32);
    entries.into_iter().map(|(key, words)| (key, print(words))).collect()
}

#[test]
fn no_english_has_changed_since_it_was_translated() {
    let (now, mut faults) = (fingerprints(&texts::all("en")), Vec::new());
    for code in translated_languages() {
        let path = folder(&code).join("translated-from.json");
        if std::env::var(RENEW).is_ok_and(|named| named == code) {
            std::fs::write(&path, serde_json::to_string_pretty(&now).unwrap() + "\n").unwrap();
        }
        let then = std::fs::read_to_string(&path).unwrap_or_else(|_| "{}".into());
        let then: BTreeMap<String, String> = serde_json::from_str(&then).unwrap();
        let changed = now.iter().filter(|(key, print)| then.get(*key) != Some(print));
        faults
            .extend(changed.map(|(key, _)| format!("review {key}, then run with {RENEW}={code}")));
    }
    assert_none(faults);
}

/// The names of the arguments of a `say!`, from the text after its id.
fn argument_names(call: &str) -> BTreeSet<String> {
    let (mut depth, mut names) = (0, BTreeSet::new());
    for (at, character) in call.char_indices() {
        match character {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            ',' if depth == 0 => {
                let rest = call[at + 1..].trim_start();
                let name = rest.split(|c: char| !c.is_alphanumeric() && c != '_').next();
                names.extend(name.filter(|name| !name.is_empty()).map(String::from));
            }
            _ => {}
        }
    }
    names
}

#[test]
fn the_source_asks_for_the_messages_that_there_are_with_their_arguments() {
    let (english, mut faults) = (texts::messages("en"), Vec::new());
    let call = Regex::new(r#"say!\(\s*"([^"]*)""#).unwrap();
    let literal = Regex::new(r#"//.*|"(?s:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)'"#).unwrap();
    let mut unused: BTreeSet<_> = english.keys().collect();
    for (file, source) in files(&root().join("server/src"), "rs") {
        let lines = source.lines().filter(|line| !line.trim_start().starts_with("//"));
        let source = lines.collect::<Vec<_>>().join("\n");
        for found in call.captures_iter(&source) {
            let rest = source[found.get(0).unwrap().end()..].lines().take(30).collect::<Vec<_>>();
            let given = argument_names(&literal.replace_all(&rest.join("\n"), ""));
            match english.get(&found[1]) {
                Some(text) if text.fixed == given => {}
                Some(text) => faults.push(format!("{file}: {} takes {:?}", &found[1], text.fixed)),
                None => faults.push(format!("{file}: there is no message {}", &found[1])),
            }
        }
        let strings: BTreeSet<_> = source.split('"').collect();
        unused.retain(|id| {
            !strings.contains(id.as_str()) && !strings.contains(id.trim_end_matches(FOR_EDITOR))
        });
    }
    faults.extend(unused.iter().map(|id| format!("nothing says {id}")));
    assert_none(faults);
}

#[test]
fn what_reading_and_saving_tell_an_editor_names_no_flag() {
    // These come only from a command.
    let of_commands = [
        "saving-export-from-stdin",
        "saving-not-an-export",
        "saving-too-damaged",
        "saving-read-with",
        "saving-not-plain-text",
        "saving-no-longer-mrk",
        "saving-set-unwritable",
        "saving-set-cannot-hold",
        "convert-question",
        "charset-line-not-utf8",
        "diff-unstamped",
        "changes-replaced-ways",
        "changes-text-has-none",
    ];
    let of_files = Regex::new(
        "^(changes|charset|client|convert|diff|flaw|input|iso|json|os|saving|writing|xml)-",
    );
    let (of_files, flag) =
        (of_files.unwrap(), Regex::new("--[a-z]|`(convert|diff|unimarc-lsp)").unwrap());
    let (english, mut faults) = (texts::messages("en"), Vec::new());
    for (id, text) in english.iter().filter(|(id, _)| of_files.is_match(id)) {
        let shown = english.get(&format!("{id}{FOR_EDITOR}")).unwrap_or(text);
        let is_fit = of_commands.contains(&id.as_str()) || !flag.is_match(&shown.words);
        faults.extend((!is_fit || !shown.fixed.is_subset(&text.fixed)).then(|| id.clone()));
    }
    assert_none(faults);
}

#[test]
fn each_rules_example_gives_the_same_findings_in_every_language() {
    for example in rule_examples() {
        let mut files = example.files().map(|(name, text)| (name, text.as_bytes())).to_vec();
        files.push(("example.unimarc", example.wrong.as_bytes()));
        let data = files.iter().map(|(_, text)| String::from_utf8_lossy(text)).collect::<String>();
        let found = assert_same_findings_and_no_english(&Folder::with(&files), ".", &data);
        let code = example.code.as_str();
        let is_of_editor = ["copiedFile", "tooManyDiagnostics"].contains(&code);
        assert!(is_of_editor || found.iter().any(|finding| finding["code"] == code), "{code}");
    }
}
