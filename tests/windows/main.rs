//! What is different on Windows, through the real binary. `.ci/windows` runs this under Wine.
#![cfg(windows)]

mod console;
mod line_ends;
mod paths;
mod replacing;
mod screen;
mod stack;
#[path = "../support/mod.rs"]
pub mod support;
mod uris;
mod wildcards;

use std::path::Path;

use support::{Folder, Run, run, unimarc};

const CLEAN: &str = "215 ##$aTartu\n";
const PASTED: &str = "215 .. $a Tartu\n";
/// Without one, a conversion has something to say.
const LABEL: &str = "LDR 00000nx##c2200000###450#\n";
/// It has one finding, `invalidIndicator`.
const FAULTY: &str = "215 1#$aTartu\n";

fn folder_with(files: &[(&str, &str)]) -> Folder {
    Folder::with(&Vec::from_iter(files.iter().map(|(name, text)| (*name, text.as_bytes()))))
}

/// An empty folder on the network share that `UNIMARC_SHARE` names.
fn folder_on_share() -> Folder {
    let share = std::env::var("UNIMARC_SHARE").expect(r"UNIMARC_SHARE is like \\server\share");
    assert!(share.starts_with(r"\\"), "{share} is no UNC path");
    Folder(tempfile::tempdir_in(share).unwrap())
}

/// For arguments with spaces in them.
fn run_in(folder: impl AsRef<Path>, arguments: &[&str]) -> Run {
    run(unimarc(arguments).current_dir(folder), "")
}

/// The file of each finding of `check`, which must have nothing else to say.
#[track_caller]
fn files_with_findings(folder: impl AsRef<Path>, paths: &[&str]) -> Vec<String> {
    let checked = run_in(folder, &[&["check", "--format", "json"], paths].concat());
    assert!(checked.status < 2 && checked.stderr.is_empty(), "{paths:?}: {}", checked.stderr);
    let findings = checked.text().lines().map(|line| serde_json::from_str(line).unwrap());
    findings.map(|finding: serde_json::Value| finding["path"].as_str().unwrap().into()).collect()
}

#[track_caller]
fn assert_refused(run: Run, words: &[&str]) {
    let is_told = words.iter().all(|word| run.stderr.contains(word));
    assert!(run.status == 2 && is_told, "{words:?}: status {}: {}", run.status, run.stderr);
}
