//! Real records give the same results with composed and with decomposed letters.

use serde_json::Value;
use unicode_normalization::UnicodeNormalization;

use crate::real::as_text;
use crate::support::{Folder, run, unimarc};

const FILES: [&str; 7] = [
    "idref.xml",
    "bnf.xml",
    "lrm.xml",
    "koha.mrc",
    "winibw.txt",
    "collapsed-blanks.xml",
    "greek-headings.unimarc.gz",
];

fn forms(text: &str) -> [String; 2] {
    [text.nfc().collect(), text.nfd().collect()]
}

/// The lines of JSON that a command prints, each reduced by `essence`.
fn results(text: &str, command: &str, essence: fn(&Value) -> String) -> Vec<String> {
    // Every link that is not followed then gives a finding.
    let settings = b"links.complete = true\nrules.missingField = 'off'";
    let folder = Folder::with(&[("a", text.as_bytes()), ("unimarc.toml", settings)]);
    let done = folder.run(&format!("{command} --format json a"));
    assert!(done.status < 2, "{}", done.stderr);
    done.text().lines().map(|line| essence(&serde_json::from_str(line).unwrap())).collect()
}

#[test]
fn findings_links_and_duplicates_are_the_same_in_both_forms() {
    let finding = |it: &Value| {
        format!("{} {} {} {}", it["line"], it["code"], it["severity"], it["related"]["line"])
    };
    let group = |it: &Value| it.to_string().nfc().collect();
    let mut counts = [0; 2];
    for name in FILES {
        let forms = forms(&as_text(name));
        let commands =
            [("check --level hint", finding as fn(&Value) -> String), ("duplicates", group)];
        for ((command, essence), count) in commands.into_iter().zip(&mut counts) {
            let [composed, decomposed] =
                forms.each_ref().map(|text| results(text, command, essence));
            let first_difference =
                composed.iter().zip(&decomposed).find(|(one, other)| one != other);
            assert_eq!((first_difference, composed.len()), (None, decomposed.len()), "{name}");
            println!("{name}: {command} gives {}", composed.len());
            *count += composed.len();
        }
    }
    assert!(counts.iter().all(|&count| count > 100));
}

#[test]
fn a_copy_in_the_other_form_merges_into_its_twin_with_only_its_number() {
    let mut merged = 0;
    for (name, step) in [("idref.xml", 1), ("bnf.xml", 1), ("lrm.xml", 1), ("koha.mrc", 5)] {
        let text = as_text(name);
        for (number, record) in text.split("\n\n").step_by(step).enumerate() {
            let mut pair = forms(record.trim_end());
            if pair[0] == pair[1] {
                continue;
            }
            pair.rotate_left(number % 2);
            let [kept, copy] = pair;
            let own = kept.lines().find_map(|line| line.strip_prefix("001 ")).unwrap();
            let copy = copy.replacen(&format!("001 {own}"), "001 COPY", 1);
            let folder = Folder::with(&[("a", format!("{kept}\n\n{copy}\n").as_bytes())]);
            let mut command = unimarc(&["merge", "--keep", own, "--drop", "COPY", "a"]);
            let done = run(command.current_dir(&folder.0), "");
            assert_eq!(done.status, 0, "{own}: {}", done.stderr);
            let after = String::from_utf8(folder.read("a")).unwrap();
            let after = after.split("\n\n").next().unwrap();
            assert!(after.contains("035 ##$zCOPY\n"), "{own}");
            assert_eq!(after.replace("035 ##$zCOPY\n", ""), kept, "{own}");
            merged += 1;
        }
    }
    println!("{merged} copies merged");
    assert!(merged > 400);
}
