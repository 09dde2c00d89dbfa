//! Writing a file that another program holds open, or that has the attributes of Windows.

use std::fs::{self, File};
use std::os::windows::fs::{MetadataExt, OpenOptionsExt};

use windows_sys::Win32::Storage::FileSystem::{
    FILE_ATTRIBUTE_HIDDEN, FILE_SHARE_DELETE, FILE_SHARE_READ, FILE_SHARE_WRITE,
};

use crate::support::{Folder, convert};
use crate::{CLEAN, FAULTY, PASTED, assert_refused, files_with_findings, folder_with};

const IN_USE: &str = "another program has it open";
/// Every way to write a file, with the file that it writes.
const WRITERS: [(&str, &str); 6] = [
    ("fmt a.unimarc", "a.unimarc"),
    ("check --fix b.unimarc", "b.unimarc"),
    ("convert --to iso2709 a.unimarc -o c.mrc", "c.mrc"),
    ("convert --like c.mrc a.unimarc -o c.mrc", "c.mrc"),
    ("diff b.unimarc a.unimarc --changed c.mrc", "c.mrc"),
    ("merge --keep A --drop B a.unimarc b.unimarc", "b.unimarc"),
];

fn records() -> Folder {
    Folder::with(&[
        ("a.unimarc", b"001 A\n215 .. $a Tartu\n"),
        ("b.unimarc", b"001 B\n215 $aDorpat\n"),
        ("c.mrc", &convert("001 A\n215 ##$aDerpt\n", "iso2709").stdout),
    ])
}

/// Each file with its content, so that a temporary file shows too.
fn contents(folder: &Folder) -> Vec<(String, Vec<u8>)> {
    let names = fs::read_dir(&folder.0).unwrap().map(|entry| entry.unwrap().file_name());
    let names = names.map(|name| name.into_string().unwrap());
    // The kept originals are a folder.
    names.map(|name| (name.clone(), fs::read(folder.path(&name)).unwrap_or_default())).collect()
}

fn hold(folder: &Folder, name: &str, sharing: u32) -> File {
    File::options().read(true).share_mode(sharing).open(folder.0.path().join(name)).unwrap()
}

fn assert_refused_while_held(sharing: u32) {
    for (command, name) in WRITERS {
        let folder = records();
        let (before, held) = (contents(&folder), hold(&folder, name, sharing));
        assert_refused(folder.run(command), &[name, IN_USE]);
        drop(held);
        assert_eq!(contents(&folder), before, "{command}");

        let done = folder.run(command);
        assert!(done.status < 2 && contents(&folder) != before, "{command}: {}", done.stderr);
    }
}

#[test]
fn a_file_that_is_held_for_one_program_alone_is_left_alone() {
    assert_refused_while_held(0);
}

#[test]
fn a_file_that_others_may_only_read_is_left_alone() {
    assert_refused_while_held(FILE_SHARE_READ);
}

#[test]
fn a_file_that_others_may_write_but_not_delete_is_left_alone() {
    assert_refused_while_held(FILE_SHARE_READ | FILE_SHARE_WRITE);
}

#[test]
fn a_file_that_others_may_delete_but_not_write_is_left_alone() {
    assert_refused_while_held(FILE_SHARE_READ | FILE_SHARE_DELETE);
}

#[test]
fn a_file_that_is_shared_for_everything_is_replaced_if_its_disk_can() {
    let folder = folder_with(&[("a", PASTED), ("probe", ""), ("new", "")]);
    let everything = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
    let held = ["a", "probe"].map(|name| hold(&folder, name, everything));
    // NTFS can, since Windows 10. FAT and Wine 8 cannot.
    let can = fs::rename(folder.0.path().join("new"), folder.0.path().join("probe")).is_ok();
    let (count, done) = (contents(&folder).len(), folder.run("fmt a"));
    if can {
        _ = done.success()
    } else {
        assert_refused(done, &[IN_USE])
    }
    drop(held);
    assert_eq!(folder.read("a"), if can { CLEAN } else { PASTED }.as_bytes());
    assert_eq!(contents(&folder).len(), count);
}

#[test]
fn a_held_file_is_read_if_it_may_be_and_else_the_cause_is_translated() {
    let folder = folder_with(&[("a", FAULTY)]);
    let held = hold(&folder, "a", FILE_SHARE_READ);
    assert_eq!(files_with_findings(&folder.0, &["a"]), ["a"]);
    drop(held);
    let _held = hold(&folder, "a", 0);
    for (language, cause) in [("en", IN_USE), ("fr", "autre programme"), ("it", "altro programma")]
    {
        assert_refused(folder.run(&format!("check --language {language} a")), &[cause]);
    }
}

#[test]
fn the_input_itself_can_be_replaced() {
    // The longer one is not yet read to its end when the output is opened.
    for count in [1, 20_000] {
        let folder = folder_with(&[("a", &vec![PASTED; count].join("\n"))]);
        folder.run("convert --to text a -o A").success();
        assert!(folder.read("a") == vec![CLEAN; count].join("\n").as_bytes());
    }
    let folder = records();
    let done = folder.run("convert --like c.mrc a.unimarc -o a.unimarc");
    assert_eq!(done.status, 0, "{}", done.stderr);
    assert!(folder.read("a.unimarc").ends_with(b"Tartu\x1e\x1d"));
}

#[test]
fn a_file_keeps_the_case_of_its_name() {
    let folder = folder_with(&[("Export.unimarc", PASTED)]);
    folder.run("fmt EXPORT.UNIMARC").success();
    assert_eq!(contents(&folder), [("Export.unimarc".into(), CLEAN.into())]);
}

#[test]
fn a_read_only_file_is_left_alone() {
    for (command, name) in WRITERS {
        let folder = records();
        let (before, path) = (contents(&folder), folder.0.path().join(name));
        let writable = fs::metadata(&path).unwrap().permissions();
        let mut read_only = writable.clone();
        read_only.set_readonly(true);
        fs::set_permissions(&path, read_only).unwrap();
        assert_refused(folder.run(command), &[name, "read-only"]);
        assert_eq!(contents(&folder), before, "{command}");
        fs::set_permissions(&path, writable).unwrap();
    }
}

#[test]
fn a_hidden_file_is_taken_only_by_name_and_stays_hidden() {
    let folder = folder_with(&[("shown.unimarc", CLEAN)]);
    let path = folder.0.path().join("hidden.unimarc");
    let mut options = File::options();
    let file = options.write(true).create_new(true).attributes(FILE_ATTRIBUTE_HIDDEN).open(&path);
    std::io::Write::write_all(&mut file.unwrap(), PASTED.as_bytes()).unwrap();
    let is_hidden = |name| {
        fs::metadata(folder.0.path().join(name)).unwrap().file_attributes() & FILE_ATTRIBUTE_HIDDEN
            != 0
    };
    assert!(is_hidden("hidden.unimarc"));
    folder.run("fmt --check . *.unimarc").success();
    folder.run("fmt hidden.unimarc").success();
    folder.run("convert --to text shown.unimarc -o new").success();
    assert_eq!(folder.read("hidden.unimarc"), CLEAN.as_bytes());
    assert_eq!(["hidden.unimarc", "new"].map(is_hidden), [true, false]);
}

#[test]
fn a_second_hard_link_is_told_of() {
    let folder = folder_with(&[("a", PASTED)]);
    fs::hard_link(folder.0.path().join("a"), folder.0.path().join("b")).unwrap();
    let done = folder.run("fmt a");
    assert!(done.status == 0 && done.stderr.contains("hard link"), "{}", done.stderr);
    assert_eq!([folder.read("a"), folder.read("b")], [CLEAN.as_bytes(), PASTED.as_bytes()]);
}
