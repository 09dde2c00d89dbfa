//! `duplicates`, `diff`, `check --fix` and `merge`, each beside `check` of the same records.

use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::batch::{FEW_ROUNDS, converted, files, put_on_disk};
use crate::meter::{Run, in_turns, ours};
use crate::records::{Source, name};
use crate::table::{header, ratio, row, time};

const CROWD: usize = 50_000;
const COLUMNS: [&str; 6] =
    ["ISO 2709", "100,000", "against `check`", "a million", "against 100,000", "peak a record"];

/// Each size comes as text and as ISO 2709.
pub fn measure(source: &Source, sizes: &[[PathBuf; 2]; 2], folder: &Path) {
    header("Cleaning", &COLUMNS);
    let [small, large] = sizes.each_ref().map(|[_, iso]| iso.as_path());
    compare(source, "`duplicates`", "duplicates", [&[small], &[large]]);
    let surname = crowd(source, folder, "surname", |number| {
        let born = 1500 + number % 480;
        format!("$aMartin$b{}$f{born}-{}", name(number), born + 20 + number % 71)
    });
    let heading = crowd(source, folder, "heading", |_| "$aMartin$bJean".into());
    for (title, crowd) in [("one surname", surname), ("one heading", heading)] {
        let title = format!("`duplicates`, and 50,000 more with {title}");
        compare(source, &title, "duplicates", [&[small, &crowd], &[large, &crowd]]);
    }
    for (title, step) in [("1%", 100), ("all", 1)] {
        let [few, many] = sizes.each_ref().map(|[text, _]| changed(text, step));
        let title = format!("`diff` against its text, {title} changed");
        compare(source, &title, "diff", [&[small, &few], &[large, &many]]);
    }
}

pub fn changing(source: &Source, folder: &Path) {
    header("Changing an export", &COLUMNS);
    let sizes = [100_000, 1_000_000].map(|count| files(source, count, folder));
    let faulty = sizes.each_ref().map(|[text, _]| with_work(text));
    for (title, command) in [
        ("`check --fix` of an export, 1% fixed", &["check", "--fix"][..]),
        ("`merge` in an export", &["merge", "--keep", "KEPT", "--drop", "DROPPED"]),
    ] {
        in_place(source, title, command, &faulty);
    }
}

fn on(command: &str, files: &[&Path]) -> Command {
    let mut command = ours(&[command]);
    command.args(files);
    command
}

/// `diff` is held against a check of one file, since its two hold the same records.
fn compare(source: &Source, title: &str, command: &str, [small, large]: [&[&Path]; 2]) {
    let check = on("check", if command == "diff" { &small[..1] } else { small });
    let runs = in_turns(FEW_ROUNDS, [check, on(command, small), on(command, large)]);
    print_row(source, title, runs.map(|run| run.expect("the binary")));
}

/// Each run has a new copy, so that it also has to keep the original.
fn in_place(source: &Source, title: &str, command: &[&str], files: &[PathBuf; 2]) {
    let change = |file: &PathBuf| {
        let folder = tempfile::tempdir_in(file.with_file_name("")).expect("a folder");
        let copy = folder.path().join("export.mrc");
        std::fs::copy(file, &copy).expect("room for the file");
        put_on_disk(&copy);
        let mut own = ours(command);
        own.arg(&copy);
        let [run] = in_turns(1, [own]);
        assert!(folder.path().join(".unimarc_originals").exists(), "{title} changed nothing");
        run
    };
    let check = || in_turns(1, [on("check", &[&files[0]])]).into_iter().flatten().next();
    let rounds = (0..FEW_ROUNDS).map(|_| [check(), change(&files[0]), change(&files[1])]);
    let mut rounds: Vec<_> = rounds.map(|runs| runs.map(|run| run.expect("the binary"))).collect();
    let median = |column: usize| {
        rounds.sort_by_key(|runs| runs[column].time);
        rounds[FEW_ROUNDS / 2][column]
    };
    print_row(source, title, [0, 1, 2].map(median));
}

fn print_row(source: &Source, title: &str, [check, small, large]: [Run; 3]) {
    let peak = format!("{} bytes", large.peak / source.count(1_000_000) as u64);
    let (against_check, growth) = (ratio(small.time, check.time), ratio(large.time, small.time));
    row(&[title, &time(small.time), &against_check, &time(large.time), &growth, &peak]);
}

fn written(path: PathBuf, lines: impl Iterator<Item = String>) -> PathBuf {
    let mut file = BufWriter::new(File::create(&path).expect("a file"));
    lines.for_each(|line| writeln!(file, "{line}").expect("room for the file"));
    file.flush().expect("room for the file");
    put_on_disk(&path);
    path
}

fn crowd(source: &Source, folder: &Path, stem: &str, heading: impl Fn(usize) -> String) -> PathBuf {
    let records = (0..source.count(CROWD)).map(|number| {
        format!(
            "LDR 00000nx##a2200000###450#\n001 C{number}\n100 ##$a20200101afrey50######ba0\n\
             200 #1{}\n801 #0$aFR$bExample$c20200101\n",
            heading(number)
        )
    });
    converted(&written(folder.join(format!("{stem}.unimarc")), records), "iso2709", "mrc")
}

/// With a new note in one record of every `step`.
fn changed(text: &Path, step: usize) -> PathBuf {
    let mut number = 0;
    let lines = BufReader::new(File::open(text).expect("the file")).lines().map(|line| {
        let line = line.expect("text");
        let is_identifier = line.starts_with("001 ");
        number += usize::from(is_identifier);
        if is_identifier && number % step == 0 { line + "\n830 ##$aSeen again" } else { line }
    });
    written(text.with_extension("changed.unimarc"), lines)
}

/// As ISO 2709, with a safe fix to make in one record of 100, and two records to merge.
fn with_work(text: &Path) -> PathBuf {
    let mut number = 0;
    let lines = BufReader::new(File::open(text).expect("the file")).lines().map(|line| {
        let line = line.expect("text");
        let is_identifier = line.starts_with("001 ");
        number += usize::from(is_identifier);
        if is_identifier && number % 100 == 0 { line + "\n830 ##$aSeen\u{200b}" } else { line }
    });
    let pair = ["KEPT", "DROPPED"].map(|identifier| {
        format!(
            "\nLDR 00000nx##a2200000###450#\n001 {identifier}\n100 ##$a20200101afrey50######ba0\n\
             200 #1$a{identifier}$bAnu\n801 #0$aFR$bExample$c20200101"
        )
    });
    converted(&written(text.with_extension("work.unimarc"), lines.chain(pair)), "iso2709", "mrc")
}
