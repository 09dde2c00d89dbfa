//! Records to measure on: unique headings, links that resolve, one in a hundred faulty.

use std::fmt::Write;
use std::num::NonZeroUsize;
use std::path::Path;
use std::process::Command;

use fastrand::Rng;
use regex::Regex;

const SYLLABLES: [&str; 24] = [
    "ba", "del", "mon", "ri", "san", "to", "ver", "lu", "ker", "na", "pol", "gé", "dra", "vi",
    "os", "tan", "mar", "co", "lin", "fe", "hu", "stö", "ja", "wen",
];
const FAULTS: [&str; 6] = [
    "415 ##$xHistory",
    "415 1#$aElsewhere",
    "460 ##$dGent$f18400230",
    "415 ##$aOldtown$l#1924#####$m#1624#####",
    "460 ##$dGent$dGand",
    "415 ##$аКалинин",
];

pub struct Source {
    /// The records of a file, as text; with none, records are generated.
    models: Vec<String>,
    shrink: NonZeroUsize,
}

impl Source {
    pub fn new(file: Option<&Path>, shrink: NonZeroUsize) -> Self {
        Self { models: file.map(read).unwrap_or_default(), shrink }
    }

    /// How many are used in place of `full`.
    pub fn count(&self, full: usize) -> usize {
        (full / self.shrink).max(full.min(100))
    }

    /// Each with the empty line after it. They link only to each other.
    pub fn records(&self, full_count: usize) -> impl Iterator<Item = String> {
        let count = self.count(full_count);
        (0..count).map(move |number| match self.models.len() {
            0 => generated(number, count),
            models => copy(&self.models[number % models], number / models),
        })
    }

    pub fn text(&self, full_count: usize) -> String {
        self.records(full_count).collect()
    }
}

fn read(file: &Path) -> Vec<String> {
    let mut convert = Command::new(crate::binary());
    let converted =
        convert.args(["convert", "--to", "text"]).arg(file).output().expect("the binary");
    assert!(converted.status.success(), "{}", String::from_utf8_lossy(&converted.stderr));
    // IdRef ends its labels in "45  ", and YAZ would spend time on a warning for each record.
    let text = String::from_utf8_lossy(&converted.stdout);
    let label_end = Regex::new(r"(?m)^(LDR .{20})45##$").expect("a valid pattern");
    label_end.replace_all(text.trim_end(), "${1}450#").split("\n\n").map(String::from).collect()
}

/// A word that no other number has.
pub fn name(mut number: usize) -> String {
    let mut word = String::new();
    while number > 0 || word.len() < 5 {
        word.push_str(SYLLABLES[number % SYLLABLES.len()]);
        number /= SYLLABLES.len();
    }
    word[..1].to_uppercase() + &word[1..]
}

fn words(rng: &mut Rng, count: usize) -> String {
    (0..count).map(|_| name(rng.usize(..600)).to_lowercase()).collect::<Vec<_>>().join(" ")
}

/// Of every four records, two are persons, one is a body and one a place.
fn heading(number: usize) -> (&'static str, char, String) {
    let (name, born) = (name(number), 1500 + number % 480);
    match number % 4 {
        0 | 1 => {
            ("00 #1", 'a', format!("$a{name}$b{}$f{born}-{}", self::name(number % 500), born + 40))
        }
        2 => ("10 02", 'b', format!("$aSociété {name}$c{}", self::name(number % 300))),
        _ => ("15 ##", 'c', format!("$a{name} ({})", self::name(number % 90))),
    }
}

fn generated(number: usize, count: usize) -> String {
    let mut rng = Rng::with_seed(number as u64);
    let (tag, entity, heading_text) = heading(number);
    let date = format!("{}{:02}{:02}", rng.u32(1980..2026), rng.u32(1..=12), rng.u32(1..=28));
    let mut out = format!(
        "LDR 00000cx##{entity}2200000###450#\n001 N{number:08}\n003 https://example.org/authority/{number}\n\
         005 {date}102313.0\n033 ##$ahttps://example.net/name/{number}\n035 ##$a(XX-1){number}\n\
         035 ##$a(XX-2){number}$z(XX-2)0{number}\n100 ##$a{date}afrey50######ba0\n101 ##$afre\n102 ##$aFR\n\
         106 ##$a0$b1$c0\n152 ##$aRDA\n2{tag}$7ba0yba0y$8frefre{heading_text}\n"
    );
    _ = writeln!(
        out,
        "300 0#$7ba0yba0y$a{}\n340 ##$7ba0yba0y$a{}",
        words(&mut rng, 20),
        words(&mut rng, 14)
    );
    for variant in 0..rng.usize(1..=3) {
        _ = writeln!(out, "4{tag}$7ba0yba0y$a{} {}", name(number), name(variant));
    }
    if number % 100 == 50 {
        _ = writeln!(out, "{}", FAULTS[number / 100 % FAULTS.len()]);
    }
    let mut link = |target: usize, relation: char| {
        let (tag, _, name) = heading(target);
        _ = writeln!(out, "5{tag}$3N{target:08}$5{relation}$7ba0yba0y{name}");
    };
    // The places form a binary tree, with links both ways.
    let (place, nth) = (|nth: usize| nth * 4 + 3, number / 4);
    if number % 4 == 3 {
        let above = nth.checked_sub(1).map(|nth| (place(nth / 2), 'g'));
        let below = [1, 2]
            .map(|child| (place(nth * 2 + child), 'h'))
            .into_iter()
            .filter(|(target, _)| *target < count);
        above.into_iter().chain(below).for_each(|(target, relation)| link(target, relation));
    } else {
        link((number + rng.usize(1..count.max(2))) % count, 'z');
    }
    _ = writeln!(
        out,
        "686 ##$a{}$2local\n801 #0$aFR$bExample$c{date}\n801 #3$aFR$bUnion$c{date}",
        rng.u32(..1000)
    );
    for source in 1..=3 {
        _ = writeln!(
            out,
            "810 ##$a{} {source}, {}$b{}",
            words(&mut rng, 4),
            rng.u32(1900..2026),
            words(&mut rng, 3)
        );
    }
    _ = writeln!(
        out,
        "830 ##$a{}\n900 ##$a{}\n901 ##$a{}\n",
        words(&mut rng, 3),
        name(number),
        words(&mut rng, 2)
    );
    out
}

/// Marks identifiers and names with the number of the copy, so that links stay within it.
fn copy(record: &str, number: usize) -> String {
    let mut out = String::new();
    for line in record.lines() {
        let is_access_point = line.starts_with(['2', '4', '5', '7']);
        let mut parts = line.split('$');
        out.push_str(parts.next().unwrap_or_default());
        if line.starts_with("001 ") && number > 0 {
            _ = write!(out, "-{number}");
        }
        for subfield in parts {
            _ = match subfield.chars().next().filter(|_| is_access_point && number > 0) {
                Some('3') => write!(out, "${subfield}-{number}"),
                Some('a') => write!(out, "${subfield} {number}"),
                _ => write!(out, "${subfield}"),
            };
        }
        out.push('\n');
    }
    out + "\n"
}
