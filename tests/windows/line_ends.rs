//! Files as Notepad and PowerShell write them, and bytes that no text mode may touch.

use serde_json::json;

use crate::support::editor::{Editor, applied, list};
use crate::support::{FORMATS, Folder, convert, findings};
use crate::{FAULTY, LABEL, files_with_findings, folder_with};

const RECORDS: &str = "001 A\n215 .. $a Sète\n\n001 B\n215 $aDorpat\n515 1#$3A$aSète\n";

fn crlf(text: &str) -> String {
    text.replace('\n', "\r\n")
}

#[test]
fn the_files_of_notepad_and_powershell_have_the_same_findings() {
    let places = |input: &[u8]| {
        let place = |it: &serde_json::Value| json!([it["code"], it["line"], it["column"]]);
        Vec::from_iter(findings(input, &[]).iter().map(place))
    };
    let marked = format!("\u{feff}{}", crlf(RECORDS));
    let utf16 = Vec::from_iter(marked.encode_utf16().flat_map(u16::to_le_bytes));
    let expected = places(RECORDS.as_bytes());
    assert!(expected.iter().any(|place| place[1] == 6), "{expected:?}");
    for input in [crlf(RECORDS).as_bytes(), marked.as_bytes(), &utf16] {
        assert_eq!(places(input), expected);
    }
}

#[test]
fn a_changed_file_keeps_its_line_ends_and_its_mark() {
    for command in ["fmt a", "check --fix a", "merge --keep B --drop A a"] {
        let [unix, windows] = [RECORDS, &format!("\u{feff}{}", crlf(RECORDS))].map(|text| {
            let folder = folder_with(&[("a", text)]);
            let done = folder.run(command);
            assert!(done.status < 2, "{command}: {}", done.stderr);
            String::from_utf8(folder.read("a")).unwrap()
        });
        assert!(unix != RECORDS && !unix.contains('\r'), "{command}");
        assert_eq!(windows, format!("\u{feff}{}", crlf(&unix)), "{command}");
    }
}

#[test]
fn settings_and_ignore_files_may_come_from_notepad() {
    let folder = folder_with(&[
        ("own/unimarc.toml", "\u{feff}[rules]\r\ninvalidIndicator = 'off'\r\n"),
        ("own/a.unimarc", FAULTY),
        (".ignore", "\u{feff}old\r\nolder\r\n"),
        ("old/a.unimarc", FAULTY),
        ("older/a.unimarc", FAULTY),
    ]);
    assert_eq!(files_with_findings(&folder.0, &["."]), [""; 0]);
}

#[test]
fn pipes_and_files_get_the_same_bytes_and_no_carriage_return() {
    let text = &format!("{LABEL}215 ##$aSète\n");
    for format in FORMATS {
        let (piped, folder) = (convert(text, format).success(), folder_with(&[("a", text)]));
        folder.run(&format!("convert --to {format} a -o b")).success();
        assert_eq!(folder.read("b"), piped);
        assert!(format == "mrk" || !piped.contains(&b'\r'), "{format}");
    }
    // In text mode, Ctrl+Z ends the input.
    let mut export = convert(format!("{LABEL}215 ##$aa---b\n"), "iso2709").success();
    let at = export.iter().position(|&byte| byte == b'-').unwrap();
    export[at..at + 3].copy_from_slice(b"\r\n\x1a");
    assert_eq!(convert(&export, "iso2709").stdout, export);
    assert_eq!(Folder::with(&[("a", &export)]).run("convert --to iso2709 a").stdout, export);
}

#[test]
fn the_server_edits_a_closed_file_with_windows_line_ends_in_the_right_place() {
    let linking = crlf("001 B\n215 ##$aDorpat\n515 ##$3A$aSète\n");
    let mut editor = Editor::with_files(&[("b.unimarc", &linking)]);
    let mut at = editor.open("a.unimarc", &crlf("001 A\n215 ##$aS¦ète\n"));
    at["newName"] = "Cette".into();
    let edit = editor.request("textDocument/rename", at);
    let edits = list(&edit["changes"][editor.uri("b.unimarc")]);
    assert_eq!(applied(&linking, edits), linking.replace("Sète", "Cette"));
}
