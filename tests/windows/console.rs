//! Output to a console, which takes characters where a pipe takes bytes.

use std::io::Write;
use std::process::Stdio;

use windows_sys::Win32::System::Console::ENABLE_VIRTUAL_TERMINAL_PROCESSING;

use crate::screen::Screen;
use crate::support::{Folder, convert};
use crate::{CLEAN, LABEL, folder_with};

const RECORD: &str = "001 A\n215 1#$aSète Москва Αθήνα Łódź\n";

fn shown(folder: &Folder, arguments: &str) -> (i32, String) {
    let screen = Screen::new();
    let status = screen.command(arguments).env("NO_COLOR", "1").current_dir(&folder.0).status();
    (status.unwrap().code().unwrap(), screen.text())
}

#[test]
fn a_console_shows_the_letters_that_a_pipe_gets() {
    let folder = folder_with(&[("é", RECORD), ("b", "001 A\n215 $aМосква\n")]);
    for command in [
        "check é",
        "check --format short é Москва",
        "check --diff b",
        "convert --to text é",
        "diff b é",
        "explain 215",
        "fmt --help",
    ] {
        let command = format!("{command} --language fr");
        let (piped, (status, screen)) = (folder.run(&command), shown(&folder, &command));
        assert!(status == piped.status && !screen.is_ascii(), "{command}:\n{screen}");
        for line in piped.text().lines().chain(piped.stderr.lines()) {
            assert!(screen.contains(line.trim_end()), "{command}: {line}\n{screen}");
        }
    }
}

#[test]
fn no_letter_is_cut_in_a_long_output() {
    let line = format!("415 ##$a{}", "Москва".repeat(30));
    let folder = folder_with(&[("a", &format!("{CLEAN}{}", format!("{line}\n").repeat(150)))]);
    let (status, screen) = shown(&folder, "convert --to text a");
    assert_eq!((status, screen.matches(&line).count()), (0, 150), "{screen}");
}

#[test]
fn colours_come_only_after_the_console_is_told_to_expect_them() {
    let (folder, screen) = (folder_with(&[("a", RECORD)]), Screen::new());
    screen.command("check --language en a").current_dir(&folder.0).status().unwrap();
    assert_ne!(screen.mode() & ENABLE_VIRTUAL_TERMINAL_PROCESSING, 0);
    // Wine 8 agrees to that, and then shows the sequences.
    let plain = regex::Regex::new("\x1b\\[[0-9;]*[mK]")
        .unwrap()
        .replace_all(&screen.text(), "")
        .into_owned();
    assert_eq!(plain, shown(&folder, "check --language en a").1);
}

#[test]
fn an_export_is_shown_even_if_it_is_not_utf8() {
    let mut export = convert(format!("{LABEL}215 ##$aS-te\n"), "iso2709").success();
    let at = export.iter().position(|&byte| byte == b'-').unwrap();
    export[at] = 0xE8;
    let text = format!("{LABEL}215 ##$aSète\n");
    let folder = Folder::with(&[("a.mrc", &export), ("a", text.as_bytes())]);
    for (command, heading) in [
        ("convert --to iso2709 a", "Sète"),
        ("convert --like a.mrc --encoding windows-1252 a", "S\u{fffd}te"),
    ] {
        let (status, screen) = shown(&folder, command);
        assert!(status == 0 && screen.contains(heading), "{command}:\n{screen}");
    }
}

#[test]
fn the_progress_bar_is_drawn_and_then_wiped() {
    let screen = Screen::new();
    let mut command = screen.command("convert --language en --to text - -o NUL");
    let mut child = command.stdin(Stdio::piped()).spawn().unwrap();
    let (mut input, records) = (child.stdin.take().unwrap(), format!("{CLEAN}\n").repeat(10_000));
    // The bound is only there so that a bar that never comes fails the test.
    let is_drawn = (0..10_000).any(|_| {
        input.write_all(records.as_bytes()).unwrap();
        screen.text().contains("iB read")
    });
    drop(input);
    assert!(child.wait().unwrap().success() && is_drawn);
    assert_eq!(screen.text(), "");
}
