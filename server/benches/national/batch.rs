//! The command line on whole files.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::meter::{Run, in_turns, ours};
use crate::records::Source;
use crate::table::{header, megabytes, ratio, row, time};

pub const ROUNDS: usize = 7;
/// For what takes seconds.
pub const FEW_ROUNDS: usize = 3;
/// For what takes milliseconds.
const MANY_ROUNDS: usize = 51;
const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/sample.unimarc");

/// As text and as ISO 2709.
pub fn files(source: &Source, count: usize, folder: &Path) -> [PathBuf; 2] {
    let text = folder.join(format!("{count}.unimarc"));
    static MADE: std::sync::Mutex<Vec<usize>> = std::sync::Mutex::new(Vec::new());
    let mut made = MADE.lock().expect("no panic");
    if made.contains(&count) {
        return [text.clone(), text.with_extension("mrc")];
    }
    made.push(count);
    let mut file = BufWriter::new(File::create(&text).expect("a file"));
    let written = source.records(count).try_for_each(|record| file.write_all(record.as_bytes()));
    written.and_then(|()| file.flush()).expect("room for the file");
    put_on_disk(&text);
    let iso = converted(&text, "iso2709", "mrc");
    [text, iso]
}

pub fn converted(file: &Path, format: &str, extension: &str) -> PathBuf {
    let new = file.with_extension(extension);
    let status = ours(&["convert", "--to", format, "-o"]).args([&new, file]).status();
    assert!(status.is_ok_and(|status| status.success()));
    put_on_disk(&new);
    new
}

/// Writing to the disk would compete with what is measured.
pub fn put_on_disk(file: &Path) {
    File::open(file).and_then(|file| file.sync_all()).expect("room for the file");
}

fn on(mut command: Command, file: &Path) -> Command {
    command.arg(file);
    command
}

fn peer(name: &str, arguments: &[&str], file: &Path) -> Command {
    let mut command = Command::new(name);
    command.args(arguments);
    on(command, file)
}

fn compare(name: &str, own: Option<Run>, peer_name: &str, peer: Option<Run>) {
    let own = own.expect("the binary");
    let (theirs, times) = peer.map_or(("not installed".into(), String::new()), |peer| {
        (time(peer.time), ratio(own.time, peer.time))
    });
    row(&[name, &time(own.time), &megabytes(own.peak), peer_name, &theirs, &times]);
}

fn check(file: &Path) -> Command {
    on(ours(&["check"]), file)
}

/// In English, French and Italian.
fn check_in_each_language(file: &Path) -> [Command; 3] {
    let check_in = |language| on(ours(&["check", "--language", language]), file);
    [check(file), check_in("fr"), check_in("it")]
}

pub fn beside_peers(source: &Source, folder: &Path) {
    let ([text, iso], [_, small]) = (files(source, 100_000, folder), files(source, 10_000, folder));
    header("Command line", &["median", "time", "peak", "peer", "its time", "ratio"]);
    let large = checking(&text, &iso);
    validating(&small, folder);
    converting(&iso, &small);
    let sample = in_turns(MANY_ROUNDS, check_in_each_language(Path::new(SAMPLE)));
    let english = sample[0].expect("the binary");
    row(&[
        "`check` of the sample, whole process",
        &time(english.time),
        &megabytes(english.peak),
        "",
        "",
        "",
    ]);
    header("Other languages", &["time against English", "French", "Italian"]);
    for (name, runs) in
        [("`check` of the sample", sample), ("`check`, 100,000 records, ISO 2709", large)]
    {
        let [english, french, italian] = runs.map(|run| run.expect("the binary").time);
        row(&[name, &ratio(french, english), &ratio(italian, english)]);
    }
}

/// Gives the runs on the ISO 2709 in each language.
fn checking(text: &Path, iso: &Path) -> [Option<Run>; 3] {
    let (xml, json) = (converted(iso, "marcxml", "xml"), converted(iso, "json", "json"));
    let [english, french, italian] = check_in_each_language(iso);
    let yaz = peer("yaz-marcdump", &["-n"], iso);
    let [english, french, italian, yaz, text, json] =
        in_turns(ROUNDS, [english, french, italian, yaz, check(text), check(&json)]);
    compare("`check`, 100,000 records, ISO 2709", english, "`yaz-marcdump -n`", yaz);
    for (format, own) in [("text", text), ("JSON", json)] {
        let [own, iso] = [own, english].map(|run| run.expect("the binary"));
        let (name, times) =
            (format!("`check`, 100,000 records, {format}"), ratio(own.time, iso.time));
        row(&[&name, &time(own.time), &megabytes(own.peak), "our ISO 2709", "", &times]);
    }
    let [own, yaz] =
        in_turns(FEW_ROUNDS, [check(&xml), peer("yaz-marcdump", &["-i", "marcxml", "-n"], &xml)]);
    compare("`check`, 100,000 records, MARCXML", own, "`yaz-marcdump -i marcxml -n`", yaz);
    [english, french, italian]
}

fn validating(small: &Path, folder: &Path) {
    let schema = folder.join("schema.json");
    std::fs::write(&schema, ours(&["schema"]).output().expect("the binary").stdout)
        .expect("room for the file");
    let validate = peer("marcvalidate", &["--schema", &schema.to_string_lossy()], small);
    let [own, theirs] = in_turns(FEW_ROUNDS, [check(small), validate]);
    compare("`check`, 10,000 records, ISO 2709", own, "`marcvalidate` with our schema", theirs);
}

fn converting(large: &Path, small: &Path) {
    for (count, file) in [("100,000", large), ("10,000", small)] {
        let convert = on(ours(&["convert", "--to", "text"]), file);
        let [own, yaz] = in_turns(ROUNDS, [convert, peer("yaz-marcdump", &[], file)]);
        compare(&format!("`convert --to text`, {count} records"), own, "`yaz-marcdump`", yaz);
    }
}

/// Gives the files of both sizes.
pub fn million(source: &Source, folder: &Path) -> [[PathBuf; 2]; 2] {
    header("A million records", &["`check`", "time", "against 100,000", "peak a record"]);
    let sizes = [100_000, 1_000_000].map(|count| files(source, count, folder));
    let pairs = sizes[0].iter().zip(&sizes[1]);
    for (name, (small, large)) in ["text", "ISO 2709"].into_iter().zip(pairs) {
        let [small, large] =
            in_turns(FEW_ROUNDS, [check(small), check(large)]).map(|run| run.expect("the binary"));
        let peak = format!("{} bytes", large.peak / source.count(1_000_000) as u64);
        row(&[name, &time(large.time), &ratio(large.time, small.time), &peak]);
    }
    sizes
}
