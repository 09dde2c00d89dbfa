//! The web page in Chromium, beside the native server.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use serde::Deserialize;
use serde_json::json;

use crate::batch::converted;
use crate::editor::{ROUNDS, places};
use crate::meter::ours;
use crate::records::Source;
use crate::session::{Place, Session};
use crate::table::{header, median, percentile, ratio, row, time};

const RECORDS: usize = 10_000;
const KEYS_A_ROUND: usize = 20;
const DRIVER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/editors/support/page-timer.js");

/// In milliseconds.
#[derive(Deserialize)]
struct PageTimes {
    load: f64,
    open: f64,
    keys: Vec<f64>,
}

pub fn measure(source: &Source, page: &Path, folder: &Path) {
    let text = source.text(RECORDS);
    let text_file = folder.join("page.unimarc");
    std::fs::write(&text_file, &text).expect("room for the records");
    let export = converted(&text_file, "iso2709", "mrc");
    let places = places(&text, "810", "$a");
    let [mut loads, mut texts, mut exports, mut keys] = <[Vec<Duration>; 4]>::default();
    let [mut native_texts, mut native_exports, mut native_keys] = <[Vec<Duration>; 3]>::default();
    let duration = |milliseconds: f64| Duration::from_secs_f64(milliseconds / 1000.0);
    for places in places.chunks(KEYS_A_ROUND).take(ROUNDS) {
        let mut native = Session::ours();
        let opening = native.open(&text);
        native_texts.push(opening);
        native_exports.push(opening + time_to_convert(&export));
        native_keys.extend(places.iter().flat_map(|&place| native.type_and_undo(place, "x")));
        drop(native);
        let times = in_browser(page, &text_file, places);
        loads.push(duration(times.load));
        texts.push(duration(times.open));
        keys.extend(times.keys.into_iter().map(duration));
        exports.push(duration(in_browser(page, &export, &[]).open));
    }

    header("The web page", &["median", "page", "native", "ratio"]);
    let slow_key = time(percentile(keys.clone(), 95));
    for (name, own, native) in [
        ("open 10,000 records as text", texts, native_texts),
        ("open them as ISO 2709", exports, native_exports),
        ("keystroke in a note", keys, native_keys),
    ] {
        let [own, native] = [own, native].map(median);
        row(&[name, &time(own), &time(native), &ratio(own, native)]);
    }
    row(&["keystroke, 95th percentile", &slow_key, "", ""]);
    row(&["load the page", &time(median(loads)), "", ""]);
    let bytes = page.metadata().expect("the page").len();
    row(&["size of the page", &format!("{:.1} MB", bytes as f64 / 1e6), "", ""]);
}

fn time_to_convert(export: &Path) -> Duration {
    let mut command = ours(&["convert", "--to", "text", "-o"]);
    command.arg(export.with_extension("txt")).arg(export);
    let started = std::time::Instant::now();
    assert!(command.status().expect("the program").success(), "{command:?}");
    started.elapsed()
}

/// In a new browser, which has compiled nothing yet.
fn in_browser(page: &Path, records: &Path, places: &[Place]) -> PageTimes {
    let mut command = Command::new("node");
    command.arg(DRIVER).args([page, records]).arg(json!(places).to_string());
    let output = command.stderr(Stdio::inherit()).output().expect("Node.js");
    serde_json::from_slice(&output.stdout).expect("the times of the page")
}
