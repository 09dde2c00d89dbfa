//! The main thread, which Microsoft's linker gives an eighth of the stack that it has on Linux.

use std::process::Command;

use serde_json::json;

use crate::support::wire::{Wire, framed, message};
use crate::support::{Folder, program, run};

const SAMPLE: &str = include_str!("../../docs/sample.unimarc");
const DEPTH: usize = 100_000;

/// The program with a stack of 1 MiB. MinGW's linker gives it two.
fn with_small_stack() -> Vec<u8> {
    const HEADER_POINTER: usize = 0x3c;
    const STACK_RESERVE: usize = 96;
    let mut image = std::fs::read(program()).unwrap();
    let header = u32::from_le_bytes(image[HEADER_POINTER..][..4].try_into().unwrap());
    let reserve = &mut image[header as usize + STACK_RESERVE..][..8];
    assert!([1 << 20, 2 << 20].contains(&u64::from_le_bytes(reserve.try_into().unwrap())));
    reserve.copy_from_slice(&(1u64 << 20).to_le_bytes());
    image
}

#[test]
fn a_megabyte_is_enough_for_every_command_and_any_nesting() {
    let (arrays, objects) = ("[".repeat(DEPTH), r#"{"fields":"#.repeat(DEPTH));
    let folder = Folder::with(&[
        ("small.exe", &with_small_stack()),
        ("a", SAMPLE.as_bytes()),
        ("deep.json", format!(r#"{{"leader":"","x":{arrays}"#).as_bytes()),
        ("deep.xml", format!("<record>{}", "<a>".repeat(DEPTH)).as_bytes()),
        ("overlay.json", objects.as_bytes()),
        ("own/unimarc.toml", format!("rules = {arrays}").as_bytes()),
        ("own/a", SAMPLE.as_bytes()),
    ]);
    let small = || Command::new(folder.0.path().join("small.exe"));
    for command in [
        "--help",
        "completions powershell",
        "schema",
        "explain --language fr 200",
        "check --level hint --format html a",
        "check --diff --unsafe-fixes a",
        "convert --to marcxml a",
        "fmt --check a",
        "duplicates a",
        "profile a",
        "diff a own/a",
        "check deep.json deep.xml",
        "check --schema overlay.json a",
        "check own/a",
    ] {
        let done = run(small().args(command.split(' ')).current_dir(&folder.0), "");
        assert!((0..=2).contains(&done.status), "{command}: {}", done.stderr);
        assert!(!done.stderr.contains("overflow"), "{command}: {}", done.stderr);
    }

    let mut server = Wire::start(small().env("XDG_CACHE_HOME", folder.0.path()));
    server.send(&message(Some(1), "initialize", json!({ "capabilities": {} })));
    server.send(&framed(arrays));
    let document =
        json!({ "uri": "untitled:1", "languageId": "unimarc", "version": 1, "text": SAMPLE });
    server.send(&message(None, "textDocument/didOpen", json!({ "textDocument": document })));
    while !String::from_utf8(server.receive().0).unwrap().contains("publishDiagnostics") {}
}
