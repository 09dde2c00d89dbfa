//! Text that other programs wrote or have to read, and fields that only text can repair.

use crate::support::{convert, findings};

fn converted(input: impl AsRef<[u8]>, to: &str) -> String {
    let done = convert(input, to);
    assert_eq!(done.status, 0, "{}", done.stderr);
    done.text().into()
}

#[test]
fn mrk_has_no_escape_that_other_programs_lack() {
    let clean = "LDR #####cx##a22#####3##45##\n001 A 1\n106 ##$a0$b{num}$c#\n\
                 200 #1$5{num}a$8fre###$a{NSB}La {NSE}Roe {lcub}sic?{rcub}$b{dollar}{U+0009}x\n";
    let mrk = "=LDR       cx  a22     3  45  \n=001  A 1\n=106  \\\\$a0$b#$c \n\
               =200  \\1$5#a$8fre   $a\u{98}La \u{9c}Roe {sic?}$b{dollar}\tx\n";
    assert_eq!(converted(clean, "mrk"), mrk);
    assert_eq!(converted(mrk, "text"), clean);
}

/// One record of ISO 2709, with `$` for the delimiter.
fn iso2709(tag: &str, data: &str) -> String {
    let data = data.replace('$', "\u{1f}").replace('¤', "$") + "\u{1e}";
    let (length, total) = (data.len(), data.len() + 38);
    format!("{total:05}nx  a2200037   450 {tag}{length:04}00000\u{1e}{data}\u{1d}")
}

#[test]
fn a_malformed_field_is_marked_in_text_and_still_reported() {
    let text = converted(iso2709("997", "Roe, A.$1440$aX"), "text");
    assert_eq!(text.lines().last(), Some("997 {asis}Roe, A.$1440$aX"));
    let text = converted(iso2709("215", "  Tartu$xHistory"), "text");
    assert!(findings(&text, &[]).iter().any(|found| found["code"] == "invalidSyntax"), "{text}");
    assert_eq!(converted(&text, "text"), text);
    let export = iso2709("997", "$a _1x");
    assert_eq!(converted(converted(&export, "text"), "iso2709"), export);
}

#[test]
fn any_malformed_field_goes_to_text_and_back() {
    let pieces =
        ["a", "S", "1", " ", " ", "#", ".", "_", "\\", "$a", "$1", "¤", "{", "}", "|", "\t"];
    let mut rng = fastrand::Rng::with_seed(2709);
    let mut export = String::new();
    for _ in 0..3000 {
        let mut data: String = (0..rng.usize(..6)).map(|_| rng.choice(pieces).unwrap()).collect();
        if data.len() > 2 && rng.bool() {
            data += rng.choice(["é", "‡x", "$", "{asis}"]).unwrap();
        }
        export += &iso2709(rng.choice(["997", "215", "100", "CAT", "ABC"]).unwrap(), &data);
    }
    for format in ["text", "mrk"] {
        assert!(converted(converted(&export, format), "iso2709") == export, "{format}");
    }
}

#[test]
fn fields_cut_off_from_a_whole_record_are_reported_and_a_manuals_examples_are_not() {
    let stray = |text: &str| -> Vec<u64> {
        let found = findings(text, &[]).into_iter().filter(|f| f["code"] == "strayFragment");
        found.filter_map(|f| f["line"].as_u64()).collect()
    };
    assert_eq!(stray("001 A\n215 ##$aTartu\n\n415 ##$aDorpat\n\n001 B\n215 ##$aNarva"), [4]);
    assert_eq!(stray("005 20260302\n001 A\r\n\r\n\r\n415 ##$aDorpat\n830 ##$aA note"), [5]);
    for text in [
        "415 ##$aDorpat\n\n415 ##$aReval",
        "215 ##$aTartu\n\n415 ##$aDorpat",
        "001 A\n215 ##$aTartu\n\n215 ##$aNarva",
        "001 A\n215 ##$aTartu\n\nEX 2\n415 ##$aReval\n\n415 ##$aDorpat",
        "001 A\n215 ##$aTartu\n\n// Another variant:\n415 ##$aDorpat",
    ] {
        assert_eq!(stray(text), [0; 0], "{text}");
    }
}

#[test]
fn convert_tells_of_what_it_may_have_misread() {
    for text in ["001 A\n215 ##$aTartu\n\n415 ##$aDorpat", r"=215  \\$aA{esc}", r"810 ##$aKe\$ha"] {
        let done = convert(text, "json");
        assert!(done.status == 0 && done.stderr.starts_with("note: "), "{text}: {}", done.stderr);
    }
}

#[test]
fn fixes_and_merges_keep_a_file_with_cr_cr_lf_whole() {
    let text = "001 A\n215 ##$aTartu\n415 ##$aDorpat\n415 ##$aDorpat\n515 ##$3B$aJurjev\n830 ##$aX\n\n\
        001 B\n215 ##$aJurjev\n415 ##$aDerpt\n830 ##$aY\n";
    let [plain, doubled] = ["\n", "\r\r\n"].map(|end| {
        let folder =
            crate::support::Folder::with(&[("a.unimarc", text.replace('\n', end).as_bytes())]);
        folder.run("check --fix --unsafe-fixes a.unimarc");
        assert_eq!(folder.run("merge --keep A --drop B a.unimarc").status, 0);
        String::from_utf8(folder.read("a.unimarc")).unwrap()
    });
    assert_eq!(plain.matches("Dorpat").count(), 1);
    assert_eq!(doubled, plain.replace('\n', "\r\r\n"));
}
