//! `select`, `stats`, `edit` and an agency's own rules.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::batch::{FEW_ROUNDS, ROUNDS, files, put_on_disk};
use crate::meter::{Run, in_turns, ours, run};
use crate::records::Source;
use crate::table::{header, median, megabytes, ratio, row, time};

const TWENTY_RULES: &str = include_str!("../../../tests/cli/checks/twenty.toml");

/// Our arguments, and those of `marc21` for the same answer.
const QUESTIONS: [(&[&str], &[&str]); 2] = [
    (
        &["select", "--count", "--where", "200 and not 810"],
        &["count", "-s", "--where", "200/*? && !810/*?"],
    ),
    (&["stats", "--values", "801$b"], &["frequency", "-s", "801/*.b"]),
];
const EDITS: [(&str, &str); 3] = [
    ("no record", "delete 977"),
    ("one record in ten", "add 830 ##$aChecked if 001 ends '7'"),
    ("every record", "add 830 ##$aChecked"),
];

fn on(mut command: Command, file: &Path) -> Command {
    command.arg(file);
    command
}

fn peer(name: &str, arguments: &[&str]) -> Command {
    let mut command = Command::new(name);
    command.args(arguments);
    command
}

pub fn measure(source: &Source, folder: &Path) {
    let [[text, iso], [_, large]] = [100_000, 1_000_000].map(|count| files(source, count, folder));
    finding(&iso, &large);
    header("Changing, and own rules", &["100,000 records", "time", "`check`", "ratio", "peak"]);
    for (format, file) in [("ISO 2709", &iso), ("text", &text)] {
        for (share, step) in EDITS {
            let rounds: Vec<_> = (0..FEW_ROUNDS).map(|_| editing(file, step, folder)).collect();
            let [own, check] = [0, 1].map(|at| Run {
                time: median(rounds.iter().map(|round| round[at].time)),
                peak: rounds[0][at].peak,
            });
            beside_check(&format!("`edit` of {share}, {format}"), own, check);
        }
    }
    let scratch = tempfile::tempdir_in(folder).expect("a folder");
    fs::write(scratch.path().join("unimarc.toml"), TWENTY_RULES).expect("room for the file");
    let commands = [&copied(&iso, scratch.path()), &iso].map(|file| on(ours(&["check"]), file));
    let [own, check] = in_turns(ROUNDS, commands).map(|run| run.expect("the binary"));
    beside_check("`check` with twenty own rules, ISO 2709", own, check);
}

fn finding(iso: &Path, large: &Path) {
    let columns = [
        "ISO 2709",
        "100,000",
        "against `yaz-marcdump -n`",
        "against `marc21`",
        "peak",
        "peak for a million",
    ];
    header("Finding and counting", &columns);
    let relabelled = with_marc_21_labels(iso);
    for (arguments, theirs) in QUESTIONS {
        let (yaz, marc21) = (peer("yaz-marcdump", &["-n"]), peer("marc21", theirs));
        let [own, yaz, marc21] =
            in_turns(ROUNDS, [on(ours(arguments), iso), on(yaz, iso), on(marc21, &relabelled)]);
        let (own, million) = own.zip(run(&mut on(ours(arguments), large))).expect("the binary");
        let [yaz, marc21] = [yaz, marc21].map(|peer| {
            peer.map_or("not installed".into(), |it| {
                format!("{} of {}", ratio(own.time, it.time), time(it.time))
            })
        });
        let name = format!("`{}`", arguments[..2].join(" "));
        row(&[
            &name,
            &time(own.time),
            &yaz,
            &marc21,
            &megabytes(own.peak),
            &megabytes(million.peak),
        ]);
    }
}

/// `marc21` passes over a record with any other label.
fn with_marc_21_labels(iso: &Path) -> PathBuf {
    let (mut bytes, path) = (fs::read(iso).expect("the file"), iso.with_extension("marc21.mrc"));
    for record in bytes.split_inclusive_mut(|&byte| byte == 0x1d) {
        record[5..12].copy_from_slice(b"nz  a22");
        record[17..24].copy_from_slice(b"n  4500");
    }
    fs::write(&path, bytes).expect("room for the file");
    put_on_disk(&path);
    path
}

fn copied(file: &Path, folder: &Path) -> PathBuf {
    let copy = folder.join(file.file_name().expect("a name"));
    fs::copy(file, &copy).expect("room for the file");
    put_on_disk(&copy);
    copy
}

/// On a fresh copy, and then `check` of the file.
fn editing(file: &Path, step: &str, folder: &Path) -> [Run; 2] {
    let scratch = tempfile::tempdir_in(folder).expect("a folder");
    let edit = on(ours(&["edit", "--do", step]), &copied(file, scratch.path()));
    [edit, on(ours(&["check"]), file)].map(|mut command| run(&mut command).expect("the binary"))
}

fn beside_check(name: &str, own: Run, check: Run) {
    row(&[
        name,
        &time(own.time),
        &time(check.time),
        &ratio(own.time, check.time),
        &megabytes(own.peak),
    ]);
}
