//! The language server on ordinary files.

use std::time::Duration;

use fastrand::Rng;
use serde_json::json;

use crate::records::{Source, name};
use crate::session::{Place, Session};
use crate::table::{header, median, megabytes, percentile, ratio, row, time};

const SIZES: [usize; 3] = [100, 10_000, 100_000];
const SAMPLES: usize = 500;
pub const ROUNDS: usize = 5;
const LONG_RUN_EDITS: usize = 100_000;

/// What to type, and after which text on a line that starts how.
const EDITS: [(&str, &str, &str, &str); 3] = [
    ("keystroke in a note", "810", "$a", "x"),
    ("edit to a heading", "2", "$a", "x"),
    ("edit that splits a record", "2", "", "\n"),
];

/// Places all over the text, in a fixed random order.
pub fn places(text: &str, start: &str, after: &str) -> Vec<Place> {
    let lines = text.lines().enumerate().filter(|(_, line)| line.starts_with(start));
    let place = |(number, line): (usize, &str)| {
        Some((number, line[..line.find(after)? + after.len()].encode_utf16().count()))
    };
    let all: Vec<_> = lines.filter_map(place).collect();
    assert!(!all.is_empty(), "no line starts with {start} and has {after}");
    let mut rng = Rng::with_seed(1);
    (0..SAMPLES).map(|_| all[rng.usize(..all.len())]).collect()
}

pub fn measure(source: &Source) {
    let texts = SIZES.map(|count| source.text(count));
    opening(&texts[1], &texts[2]);
    // This one tells the cost of a large file from that of a long list.
    let short_list = Session::with_settings(json!({ "max-diagnostics": 100 }));
    let mut sessions =
        [Session::ours(), Session::ours(), Session::ours(), short_list, Session::idle()];
    let texts = [&texts[0], &texts[1], &texts[2], &texts[2], &texts[0]];
    sessions.iter_mut().zip(texts).for_each(|(session, text)| _ = session.open(text));
    typing(&mut sessions, texts);
    requests(&mut sessions[2], texts[2]);
}

fn opening(middling: &str, large: &str) {
    header("Starting and opening", &["median", "unimarc-lsp", "idle server", "ratio"]);
    beside_idle("start to the `initialize` answer", |session| session.start_time);
    beside_idle("open 10,000 records to first diagnostics", |session| session.open(middling));
    let tag = places(large, "2", "")[0];
    beside_idle("open 100,000 records to first hover", |session| {
        session.open_and_hover(large, tag)
    });
}

/// Each round has a new server of either kind.
fn beside_idle(name: &str, measure: impl Fn(&mut Session) -> Duration) {
    let round = |_| [Session::ours, Session::idle].map(|start| measure(&mut start()));
    let rounds: Vec<_> = (0..ROUNDS).map(round).collect();
    let [ours, idle] = [0, 1].map(|server| median(rounds.iter().map(|round| round[server])));
    row(&[name, &time(ours), &time(idle), &ratio(ours, idle)]);
}

fn typing(sessions: &mut [Session; 5], texts: [&String; 5]) {
    header(
        "Edit to published diagnostics",
        &["median", "100 records", "10,000", "100,000", "100,000, list cut at 100", "idle server"],
    );
    for (name, start, after, typed) in EDITS {
        let places = texts.map(|text| places(text, start, after));
        let mut times: [Vec<Duration>; 5] = Default::default();
        // In turns, so that a slow moment of the machine falls on all alike.
        for round in 0..ROUNDS {
            for ((session, places), times) in sessions.iter_mut().zip(&places).zip(&mut times) {
                times.extend(
                    places
                        .iter()
                        .skip(round)
                        .step_by(ROUNDS)
                        .flat_map(|&place| session.type_and_undo(place, typed)),
                );
            }
        }
        let [small, middle, large, cut, idle] = times.map(median);
        let [middle, large, cut] =
            [middle, large, cut].map(|own| format!("{} ({})", time(own), ratio(own, small)));
        row(&[name, &time(small), &middle, &large, &cut, &time(idle)]);
    }
    let [small, middle, large, cut, idle] =
        sessions.each_ref().map(|session| format!("{:.1} KB", session.last_bytes as f64 / 1e3));
    row(&["size of the message", &small, &middle, &large, &cut, &idle]);
}

fn requests(session: &mut Session, text: &str) {
    header("Requests in 100,000 records", &["request", "median", "99th percentile"]);
    let show = |name, times: Vec<Duration>| {
        row(&[name, &time(median(times.clone())), &time(percentile(times, 99))])
    };
    for (name, method, start, after) in [
        ("hover on a tag", "hover", "2", ""),
        ("hover on a coded value", "hover", "100", "$a"),
        ("completion of a subfield code", "completion", "2", "$"),
        ("completion of a tag", "completion", "2", ""),
        ("completion of a language", "completion", "101", "$a"),
        ("definition", "definition", "5", "$3"),
        ("completion of a heading", "completion", "5", "$a"),
    ] {
        let method = format!("textDocument/{method}");
        show(
            name,
            places(text, start, after)
                .into_iter()
                .map(|place| session.request_at(&method, place))
                .collect(),
        );
    }
    for (name, method) in [
        ("inlay hints, 60 lines", "inlayHint"),
        ("semantic tokens, 60 lines", "semanticTokens/range"),
    ] {
        let method = format!("textDocument/{method}");
        show(
            name,
            places(text, "2", "")
                .into_iter()
                .map(|(line, _)| session.request_range(&method, line))
                .collect(),
        );
    }
    let queries = (0..SAMPLES)
        .map(|number| name(number * 97).chars().take(1 + number % 8).collect::<String>());
    show(
        "workspace search",
        queries
            .map(|query| session.request("workspace/symbol", json!({ "query": query })))
            .collect(),
    );
}

pub fn memory(source: &Source) {
    header(
        "Server memory",
        &["records", "text", "peak", "ratio", "before 100,000 more edits", "after"],
    );
    for (count, name) in [(10_000, "10,000"), (100_000, "100,000")] {
        let (mut session, text) = (Session::ours(), &source.text(count));
        session.open(text);
        // A search waits for all the work that follows an opening.
        session.request("workspace/symbol", json!({ "query": "" }));
        let before = session.memory("VmRSS");
        let edits = EDITS.map(|(_, start, after, typed)| (places(text, start, after), typed));
        for (number, (places, typed)) in
            edits.iter().cycle().take(source.count(LONG_RUN_EDITS) / 2).enumerate()
        {
            session.type_and_undo(places[number % SAMPLES], typed);
        }
        let [Some(peak), Some(before), Some(after)] =
            [session.memory("VmHWM"), before, session.memory("VmRSS")]
        else {
            return println!("Memory is only measured on Linux.");
        };
        let times = format!("{:.1}×", peak as f64 / text.len() as f64);
        row(&[
            name,
            &megabytes(text.len() as u64),
            &megabytes(peak),
            &times,
            &megabytes(before),
            &megabytes(after),
        ]);
    }
}
