//! Which language a command speaks, and that help, errors and `explain` follow it.

use crate::support::texts::{self, translated_languages};
use crate::support::{Folder, Run, run, unimarc};

const FRENCH: &[u8] = b"language = \"fr\"\n";
const WRONG: &[u8] = b"215 ##$aParis$aLyon\n";

fn all_of(run: Run) -> String {
    format!("{}{}", run.text(), run.stderr)
}

fn said(folder: &Folder, arguments: &str) -> String {
    all_of(folder.run(arguments))
}

#[test]
fn the_flag_stands_anywhere_and_comes_before_the_setting() {
    let (plain, set) = (Folder::with(&[]), Folder::with(&[("unimarc.toml", FRENCH)]));
    let [english, french, italian] =
        ["en", "fr", "it"].map(|code| said(&plain, &format!("explain 415 --language {code}")));
    assert!(english != french && english != italian && french != italian);
    assert_eq!(said(&plain, "explain 415"), english);
    assert_eq!(said(&plain, "--language fr explain 415"), french);
    assert_eq!(said(&set, "explain 415"), french);
    assert_eq!(said(&set, "explain --language=it 415"), italian);
    assert_eq!(said(&set, "explain --language auto 415"), english);
    assert_eq!(said(&set, "check --help"), said(&plain, "help check --language fr"));
    assert!(said(&plain, "explain --language xx 415").contains("auto, en, fr, it"));
}

#[test]
fn the_setting_is_that_of_the_first_input() {
    let folder =
        Folder::with(&[("fr/unimarc.toml", FRENCH), ("fr/a.unimarc", WRONG), ("b.unimarc", WRONG)]);
    for (paths, code) in [("fr", "fr"), ("fr/a.unimarc b.unimarc", "fr"), ("b.unimarc fr", "en")] {
        let asked = said(&folder, &format!("check --language {code} {paths}"));
        assert_eq!(said(&folder, &format!("check {paths}")), asked, "{paths}");
    }
    assert_ne!(said(&folder, "check fr"), said(&folder, "check --language en fr"));
}

#[test]
fn a_pipe_gets_english_whatever_the_locale() {
    let piped = run(unimarc(&["explain", "415"]).env("LC_ALL", "fr_FR.UTF-8"), "");
    assert_eq!(all_of(piped), said(&Folder::with(&[]), "explain --language en 415"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_terminal_gets_the_language_of_the_system() {
    for (locale, code) in [("it_CH.UTF-8", "it"), ("de_DE.UTF-8", "en"), ("C", "en")] {
        let mut terminal = std::process::Command::new("script");
        terminal.args(["-qec", "\"$PROGRAM\" explain 415", "/dev/null"]);
        terminal.env("PROGRAM", unimarc(&[]).get_program()).env("SHELL", "/bin/sh");
        terminal.env_remove("LANGUAGE").env_remove("LC_ALL").env("LC_MESSAGES", locale);
        let expected = said(&Folder::with(&[]), &format!("explain --language {code} 415"));
        assert_eq!(run(&mut terminal, "").text().replace('\r', ""), expected, "{locale}");
    }
}

/// The commands that `--help` lists.
fn commands(folder: &Folder) -> Vec<String> {
    let help = said(folder, "--help");
    let lines = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    lines.map_while(|line| Some(line.split_whitespace().next()?.to_owned())).collect()
}

#[test]
fn every_command_and_argument_has_help() {
    let folder = Folder::with(&[]);
    let bare = regex::Regex::new(r"(?m)^  +(\w+|(-\w, )?--[\w-]+( <\w+>)?|<\w+>(\.\.\.)?) *$");
    let bare = bare.unwrap();
    assert!(commands(&folder).len() > 7 && !bare.is_match(&said(&folder, "-h")));
    for command in commands(&folder).iter().filter(|command| *command != "help") {
        let help = said(&folder, &format!("{command} -h"));
        assert!(!bare.is_match(&help) && help.contains("\nExample"), "{help}");
    }
}

#[test]
fn help_errors_and_explanations_leave_no_english() {
    let folder = Folder::with(&[("bad/unimarc.toml", b"profile = 3\nx = 1"), ("bad/a.mrk", WRONG)]);
    let helps = commands(&folder).into_iter().map(|command| format!("help {command}"));
    let others = [
        "-h",
        "convert -h",
        "completions -h",
        "chek",
        "check",
        "check --formt a",
        "check -x",
        "check --format jsn a",
        "check --fix --fix a",
        "check --fix=1 a",
        "check --profile",
        "check --schema none.json bad",
        "check bad",
        "convert --to text --like a b",
        "convert --to text --encoding zz a",
        "profile --min-records 0 a",
        "explain 200",
        "explain 100$a",
        "explain 415$q",
        "explain dateOrdre",
    ];
    let english = regex::Regex::new(
        r"\b(the|and|not|with|for|must|Print|default|possible values)\b|(Usage|Options|error|tip):",
    );
    let english = english.unwrap();
    for arguments in helps.chain(others.map(String::from)) {
        let status = folder.run(&arguments).status;
        for code in translated_languages() {
            let run = folder.run(&format!("--language {code} {arguments}"));
            assert_eq!(run.status, status, "{arguments}");
            // The words of a test are the same in every language.
            let text = all_of(run).replace("200 and not 810", "").replace("not, and, or", "");
            assert_eq!(english.find(&text).map(|it| it.as_str()), None, "{arguments}: {text}");
        }
    }
}

#[test]
fn a_rule_is_explained_from_the_pages_of_the_language() {
    for code in translated_languages() {
        let text = said(&Folder::with(&[]), &format!("explain --language {code} dateOrder"));
        let pages = std::fs::read_to_string(texts::folder(&code).join("rules.md")).unwrap();
        let lines: Vec<_> = text.lines().collect();
        assert!(lines[0] == "dateOrder" && pages.contains(lines[2]) && lines[2].len() > 20);
    }
}

#[test]
fn a_number_that_must_be_positive_is_refused_in_plain_words() {
    let refusal = said(&Folder::with(&[]), "profile --min-records 0 a");
    assert!(refusal.contains("it must be a whole number, 1 or more"), "{refusal}");
}
