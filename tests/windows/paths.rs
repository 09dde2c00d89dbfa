//! The names of files on the command line.

use std::fs;

use crate::support::Folder;
use crate::{
    CLEAN, FAULTY, PASTED, assert_refused, files_with_findings, folder_on_share, folder_with,
    run_in,
};

fn full(folder: &Folder, name: &str) -> String {
    folder.0.path().join(name).to_str().unwrap().into()
}

#[test]
fn a_file_is_read_once_however_it_is_spelled() {
    let folder = folder_with(&[("Données/Été.unimarc", FAULTY)]);
    let path = full(&folder, r"Données\Été.unimarc");
    let (drive, rest) = path.split_at(2);
    let spellings = [
        &format!("{}{rest}", drive.to_lowercase()),
        &format!("{}{rest}", drive.to_uppercase()),
        &path.replace('\\', "/"),
        &format!(r"\\?\{path}"),
        &format!(r"{drive}Données\Été.unimarc"),
        rest,
        r"DONNÉES\éTÉ.UNIMARC",
        r".\Données\..\Données\",
    ];
    for spelling in spellings {
        assert_eq!(files_with_findings(&folder.0, &[spelling, &path]).len(), 1, "{spelling}");
    }
    assert_eq!(files_with_findings(&folder.0, &spellings), [spellings[0]]);
}

#[test]
fn an_input_is_not_overwritten_under_another_spelling() {
    let folder = folder_with(&[("old.unimarc", CLEAN), ("new.unimarc", FAULTY)]);
    for spelling in ["OLD.unimarc", &full(&folder, "old.unimarc").to_lowercase()] {
        let diff = ["diff", "old.unimarc", "new.unimarc", "--changed", spelling];
        assert_refused(run_in(&folder.0, &diff), &[spelling]);
        assert_eq!(folder.read("old.unimarc"), CLEAN.as_bytes());
    }
}

#[test]
fn names_may_have_spaces_and_any_letters() {
    for name in [r"Mes notices\autorités à revoir.unimarc", r"Записи\Αρχείο 𠮷.unimarc"]
    {
        let folder = folder_with(&[(name, FAULTY)]);
        assert_eq!(files_with_findings(&folder.0, &[name]), [name]);
        assert_eq!(files_with_findings(&folder.0, &["."]), [format!(r".\{name}")]);
        let export = name.replace(".unimarc", ".mrc");
        assert_eq!(
            run_in(&folder.0, &["convert", "--to", "iso2709", name, "-o", &export]).status,
            0
        );
        assert!(folder.read(&export).ends_with(b"Tartu\x1e\x1d"));
    }
}

#[test]
fn a_quoted_folder_may_end_in_a_backslash() {
    use std::os::windows::process::CommandExt;
    // As Windows PowerShell completes it. The backslash then escapes the quotation mark.
    let folder = folder_with(&[("My records/a.unimarc", PASTED)]);
    let mut command = crate::support::unimarc(&["fmt"]);
    crate::support::run(command.raw_arg(r#"".\My records\""#).current_dir(&folder.0), "").success();
    assert_eq!(folder.read("My records/a.unimarc"), CLEAN.as_bytes());
}

#[test]
fn a_path_may_be_longer_than_260_characters() {
    let name = format!("{}a.unimarc", r"a folder with a rather long name\".repeat(9));
    let folder = folder_with(&[(&name, "215 1. $a Tartu\n")]);
    run_in(&folder.0, &["fmt", &name]).success();
    assert_eq!(files_with_findings(&folder.0, &["."]), [format!(r".\{name}")]);
    assert_eq!(folder.read(&name), FAULTY.as_bytes());
}

#[test]
fn files_on_a_share_are_checked_and_replaced_under_its_settings() {
    let (here, share) = (folder_with(&[]), folder_on_share());
    let (root, path) = (full(&share, ""), full(&share, r"Mes notices\é.unimarc"));
    fs::create_dir(full(&share, "Mes notices")).unwrap();
    fs::write(&path, "215 1. $a Tartu\n").unwrap();
    run_in(&here.0, &["fmt", &root]).success();
    assert_eq!(fs::read_to_string(&path).unwrap(), FAULTY);
    assert_eq!(files_with_findings(&here.0, &[&path, &root]), [path.as_str()]);
    assert_eq!(files_with_findings(&here.0, &[&format!(r"{root}*\*.unimarc")]), [path.as_str()]);
    fs::write(full(&share, "unimarc.toml"), "[rules]\ninvalidIndicator = 'off'\n").unwrap();
    assert_eq!(files_with_findings(&here.0, &[&path]), [""; 0]);
}

#[test]
fn messages_name_settings_files_as_a_user_would() {
    for folder in [folder_with(&[]), folder_on_share()] {
        let own_name = folder.0.path().file_name().unwrap().display();
        fs::write(full(&folder, "a.unimarc"), CLEAN).unwrap();
        fs::write(full(&folder, "unimarc.toml"), "schemas = ['none.json']\nodd = 1\n").unwrap();
        let told = run_in(".", &["check", &full(&folder, "a.unimarc")]).stderr;
        assert!(!told.contains(r"\\?\"), "{told}");
        for name in ["unimarc.toml", "none.json"] {
            assert!(told.contains(&format!(r"\{own_name}\{name}")), "{told}");
        }
    }
}

#[test]
fn settings_may_name_an_overlay_with_either_slash() {
    let overlay = r#"{"fields": {"215": {"indicator1": {"codes": {"1": "local"}}}}}"#;
    for name in ["../shared/local.json", r"..\shared\local.json"] {
        let folder = folder_with(&[
            ("shared/local.json", overlay),
            ("own/unimarc.toml", &format!("schemas = ['{name}']\n")),
            ("own/a.unimarc", FAULTY),
        ]);
        assert_eq!(files_with_findings(&folder.0, &["own"]), [""; 0]);
    }
}

#[test]
fn a_folder_in_place_of_a_file_is_called_a_folder() {
    let folder = folder_with(&[("in/a", CLEAN)]);
    for command in [
        "convert --to text in",
        "convert --to text in/a -o in",
        "convert --like in in/a",
        "diff in in/a",
    ] {
        assert_refused(folder.run(command), &["in: ", "is a folder"]);
    }
}

#[test]
fn a_name_that_windows_forbids_is_explained_in_each_language() {
    let folder = folder_with(&[("a", CLEAN)]);
    for (language, word) in [("en", "name"), ("fr", "nom"), ("it", "nome")] {
        let refused = folder.run(&format!("convert --language {language} --to text a -o b|c"));
        assert_refused(refused, &["b|c", word, "< > |"]);
    }
}

#[test]
fn nul_takes_any_output_and_is_an_empty_input() {
    let folder = folder_with(&[("a", CLEAN)]);
    for name in ["NUL", "nul", r"\\.\NUL"] {
        assert_eq!(folder.run(&format!("convert --to text a -o {name}")).success(), b"");
        assert_eq!(files_with_findings(&folder.0, &[name]), [""; 0]);
    }
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 1);
}
