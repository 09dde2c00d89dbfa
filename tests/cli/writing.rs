//! The guards of the writer, whichever command asks it.

use std::io::Read;
use std::process::Stdio;

use crate::support::exports::{ORIGINALS, export, holds, legacy, names_in, person, text_of};
use crate::support::{Folder, convert, unimarc};

const LIKE: &str = "convert --like e.mrc t.unimarc -o e.mrc";

fn two() -> String {
    person("A", "200 #1$aTamm$bAnu\n200 #1$7ba0yca0y$aТамм$bАну\n400 #1$aTamme$bAnu")
        + &person("B", "200 #1$aSaar$bJaan")
}

#[test]
fn an_empty_line_anywhere_in_a_record_is_refused_at_the_line_after_it() {
    let (text, file) = (two(), export(two(), "iso2709"));
    let lines: Vec<_> = text.lines().collect();
    let inside = (1..lines.len()).filter(|&at| !lines[at].is_empty() && !lines[at - 1].is_empty());
    for (at, gap) in inside.map(|at| (at, if at % 3 == 0 { "\n// Why?" } else { "" })) {
        let split = [&lines[..at], &[gap], &lines[at..]].concat().join("\n");
        let folder = Folder::with(&[("e.mrc", &file), ("t.unimarc", split.as_bytes())]);
        let place = format!("t.unimarc:{}:1", at + 2 + gap.matches('\n').count());
        for command in
            [&format!("{LIKE} --accept comments"), "diff e.mrc t.unimarc --changed c.mrc"]
        {
            let refused = folder.run(command);
            assert!(
                refused.status == 2 && refused.stderr.contains(&place),
                "{split}\n{}",
                refused.stderr
            );
        }
        assert_eq!((folder.read("e.mrc"), names_in(folder.0.path()).len()), (file.clone(), 2));
    }
    let before_heading = convert(text.replacen("\n200 ", "\n\n200 ", 1), "iso2709");
    assert!(before_heading.stderr.contains(":6:1: record 2: written as a record of their own"));
}

#[test]
fn a_new_record_without_a_label_is_no_part_of_the_one_above() {
    let text = two() + "001 C\n200 #1$aKask\n\n215 ##$aTartu\n";
    let folder =
        Folder::with(&[("e.mrc", &export(two(), "iso2709")), ("t.unimarc", text.as_bytes())]);
    assert_eq!(folder.run(LIKE).status, 0);
    assert_eq!(text_of(&folder.read("e.mrc")).matches("LDR").count(), 4);
}

#[test]
fn a_record_that_the_export_holds_unread_is_never_written_beside_itself() {
    let text = person("A", "200 #1$aLef@vre")
        + &person("B", "200 #1$aRoe")
        + &person("C", "200 #1$aB@zier");
    let mut damaged = export(text.replace('@', "e"), "iso2709");
    damaged[4] += 1;
    for (file, flag) in
        [(legacy(&text, "01", b"\xe8\xe9"), "--encoding=cp1252"), (damaged, "--recover")]
    {
        let folder = Folder::with(&[("e.mrc", &file)]);
        folder.run(&format!("convert --to text {flag} e.mrc -o t.unimarc"));
        let asked = folder.run(LIKE);
        assert!(asked.status == 2 && asked.stderr.contains("cannot be read"), "{}", asked.stderr);
        assert_eq!(folder.run(&format!("{LIKE} {flag}")).status, 0);
        assert_eq!(folder.read("e.mrc"), file);
        assert_eq!(folder.run(&format!("{LIKE} --accept unread")).status, 0);
        assert_eq!(text_of(&folder.read("e.mrc")).matches("LDR").count(), 3);
    }
}

#[test]
fn records_that_are_removed_are_counted_and_can_be_restored() {
    let file = export(two() + &person("C", "200 #1$aKask"), "iso2709");
    let folder =
        Folder::with(&[("e.mrc", &file), ("t.unimarc", person("C", "200 #1$aKuusk").as_bytes())]);
    let saved = folder.run(LIKE);
    assert!(
        saved.status == 0 && saved.stderr.contains("2 records of the export are not in"),
        "{}",
        saved.stderr
    );
    assert_eq!(folder.run("changes e.mrc --restore").status, 0);
    assert_eq!(folder.read("e.mrc"), file);
}

#[test]
fn what_was_probably_not_meant_is_noted_with_its_line() {
    for (old, new, note) in [
        ("$aSaar", "$a<surname>", ":14:9: record 2 (001 B): field 200 still has the filler"),
        ("$aSaar", "$a<patronyme?>", ":14:9: record 2 (001 B): field 200 still has the filler"),
        ("$bJaan", "$bJaan\n901 Saar, Jaan", ":15:1: record 2 (001 B): "),
    ] {
        let text = two().replace(old, new);
        let folder =
            Folder::with(&[("e.mrc", &export(two(), "iso2709")), ("t.unimarc", text.as_bytes())]);
        for command in [
            "convert --to iso2709 t.unimarc -o c.mrc",
            "diff e.mrc t.unimarc --changed c.mrc",
            LIKE,
        ] {
            let done = folder.run(command);
            assert!(done.status < 2 && done.stderr.contains(note), "{command}: {}", done.stderr);
        }
    }
    let twice = two() + &person("B", "200 #1$aKask");
    let folder =
        Folder::with(&[("e.mrc", &export(two(), "iso2709")), ("t.unimarc", twice.as_bytes())]);
    assert!(folder.run(LIKE).stderr.contains("record 3 (001 B): record 2 has the same 001"));
    folder.write("t.unimarc", two().replace("$bJaan", "$bJaan\n001 C"));
    assert!(folder.run(LIKE).stderr.contains(":15:1: record 2 (001 B): this is a second 001"));
}

#[test]
fn a_letter_that_was_not_edited_keeps_its_code() {
    // ISO 5426 has an umlaut and a diaeresis, and two dollars.
    let file = |more: &str| {
        let fields =
            format!("200 #1$aM@uller$bNo@el{more}\n400 #1$aM@uller$cUS@ {more}\n400 #1$aB@ezier");
        legacy(&person("A", &fields), "0103", b"\xc9\xc8\xc8\xa4\xc2")
    };
    let folder = Folder::with(&[("e.mrc", &file("$f1901"))]);
    folder.write("t.unimarc", text_of(&file("$f1901")).replace("1901", "1901-1980"));
    folder.run(LIKE).success();
    assert_eq!(folder.read("e.mrc"), file("$f1901-1980"));
}

#[test]
fn text_in_gbk_is_judged_as_convert_judges_it() {
    // The name of A is valid UTF-8 too.
    let text = person("A", "200 #0$a肖笑")
        + &person("B", "200 #0$aXiao Xiao")
        + &person("X", "200 #0$a中国作家协会\n500 #0$3B$aXiao Xiao");
    let text = text.replace("y50##", "y0110");
    let gbk = |text: &str| encoding_rs::GBK.encode(text).0.into_owned();
    let folder = Folder::with(&[("a.unimarc", &gbk(&text))]);
    for command in ["check --fix --unsafe-fixes", "merge --keep A --drop B"] {
        let asked = folder.run(&format!("{command} --encoding gbk a.unimarc"));
        assert!(
            asked.status == 2 && asked.stderr.contains("--accept encoding"),
            "{}",
            asked.stderr
        );
        assert_eq!(folder.read("a.unimarc"), gbk(&text));
    }
    let merge = "merge --keep A --drop B --encoding gbk --accept encoding a.unimarc";
    assert_eq!(folder.run(merge).status, 0);
    let merged = folder.read("a.unimarc");
    assert!(holds(&merged, &gbk("500 #0$3A$a肖笑\n")) && holds(&merged, &gbk("$b肖笑$d")));
    assert!(!holds(&merged, b"y50"));
}

#[test]
fn a_file_that_changes_while_it_is_fixed_is_left_to_the_other_program() {
    let faulty = export(person("A", "200 #1$aTamm\u{200b}$bAnu"), "iso2709");
    // More warnings than a pipe holds keep the command waiting, once it has read the first file.
    let settings: String = (0..3000).map(|number| format!("unknown{number} = 1\n")).collect();
    let folder = Folder::with(&[
        ("e.mrc", &faulty),
        ("later/unimarc.toml", settings.as_bytes()),
        ("later/b", b""),
    ]);
    let mut command = unimarc(&["check", "--fix", "e.mrc", "later/b"]);
    let mut child = command
        .current_dir(&folder.0)
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut messages, mut told) = (child.stderr.take().unwrap(), String::new());
    messages.read_exact(&mut [0]).unwrap();
    let grown = [faulty, export(two(), "iso2709")].concat();
    folder.write("e.mrc", &grown);
    messages.read_to_string(&mut told).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(2));
    assert!(told.contains("another program has changed e.mrc") && !told.contains("Fixed"));
    assert_eq!(
        (folder.read("e.mrc"), names_in(folder.0.path())),
        (grown, vec!["e.mrc".into(), "later".into()])
    );
}

#[test]
fn of_two_commands_at_once_each_is_made_whole_or_says_why_not() {
    let text: String = ["A", "B", "C", "D"].map(|id| person(id, &format!("200 #1$a{id}"))).concat();
    let folder = Folder::with(&[("e.mrc", &export(&text, "iso2709"))]);
    let merge = |pair: &str| {
        folder.run(&format!("merge --keep {} --drop {} e.mrc", &pair[..1], &pair[1..]))
    };
    let runs = std::thread::scope(|scope| {
        ["AB", "CD"].map(|it| scope.spawn(|| merge(it))).map(|it| it.join().unwrap())
    });
    let merged = text_of(&folder.read("e.mrc"));
    for (run, number) in runs.iter().zip(["$zB", "$zD"]) {
        assert_eq!(run.status == 0, merged.contains(number), "{}", run.stderr);
        assert!(
            run.status == 0 || run.stderr.contains("another program has changed"),
            "{}",
            run.stderr
        );
    }
    assert_eq!(folder.run("changes e.mrc").status, 1);
    assert_eq!(names_in(folder.0.path()), [ORIGINALS, "e.mrc"]);
}

#[cfg(unix)]
#[test]
fn a_command_that_is_stopped_leaves_no_temporary_file() {
    use std::io::Write;

    use rustix::process::{Pid, Signal, kill_process};
    let folder = Folder::with(&[("out.mrc", b"old")]);
    let mut command = unimarc(&["convert", "--to", "iso2709", "-", "-o", "out.mrc"]);
    let mut child = command.current_dir(&folder.0).stdin(Stdio::piped()).spawn().unwrap();
    // Once it has taken more than a pipe holds, it has begun to write.
    child.stdin.as_mut().unwrap().write_all(two().repeat(1000).as_bytes()).unwrap();
    assert_eq!(names_in(folder.0.path()).len(), 2);
    // A shell starts its background jobs with Ctrl+C ignored; all three signals take one path.
    kill_process(Pid::from_child(&child), Signal::TERM).unwrap();
    let _input = child.stdin.take();
    assert_eq!(child.wait().unwrap().code(), None);
    assert_eq!((names_in(folder.0.path()).len(), folder.read("out.mrc")), (1, b"old".into()));
}

#[test]
fn a_folder_gives_every_name_of_the_one_list_and_names_what_it_passes_over() {
    let file = |id: &str, format| export(person(id, &format!("200 #1$a{id}")), format);
    let folder = Folder::with(&[
        ("a.iso", &file("A", "iso2709")),
        ("b.UNI", &file("B", "iso2709")),
        ("c.jsonl", &file("C", "json")),
        ("d.2709", &file("D", "iso2709")),
        ("dump.dat", &file("E", "iso2709")),
        ("pasted.txt", &file("F", "text")),
        ("other.xml", b"<notices><n><z c='200'>Tamm</z></n></notices>"),
        ("notes.txt", b"100 records were checked.\n200 are left.\n"),
    ]);
    let checked = folder.run("check .");
    let named =
        ["dump.dat", "pasted.txt", "other.xml", "notes.txt"].map(|it| checked.stderr.contains(it));
    assert_eq!(named, [true, true, true, false], "{}", checked.stderr);
    assert!(checked.stderr.contains("Checked 4 records in 4 files"), "{}", checked.stderr);
    folder.run("diff a.iso b.UNI --changed out.uni");
    assert_eq!(folder.read("out.uni"), file("B", "iso2709"));
}

#[test]
fn only_the_same_record_with_another_001_keeps_the_id_of_its_element() {
    let xml = String::from_utf8(export(two(), "marcxchange")).unwrap();
    let (start, end) = xml.split_at(xml.rfind("<record").unwrap() + "<record".len());
    for (text, keeps_id) in [
        (two().replace("001 B", "001 N"), true),
        (two().replace("001 B", "001 N").replace("Saar", "Kask"), false),
    ] {
        let xml = format!("{start} id=\"ark:B\"{end}");
        let folder = Folder::with(&[("e.mrc", xml.as_bytes()), ("t.unimarc", text.as_bytes())]);
        assert_eq!(folder.run(LIKE).status, 0);
        assert_eq!(holds(&folder.read("e.mrc"), b"ark:B"), keeps_id);
    }
}
