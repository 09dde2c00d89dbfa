mod practice;

use super::{Certainty, WHOLE, check, codes, each_gives, findings, fixed, fixes, has_no_safe_fix};

#[test]
fn the_range_is_the_smallest_text_at_fault() {
    check(
        "
260 #1$d𠮷田$qx
     ^ invalidIndicator error
          ^^ undefinedSubfield error
415 ##$8frexxx$aA$l+1624####!
           ^^^ undefinedCode warning
                   ^ undefinedCode error
                            ^ undefinedCode error",
    );
}

#[test]
fn rulings_where_the_pages_disagree_accept_both_readings() {
    each_gives(
        &[],
        "260 ##$dGent\n460 ##$dGand$f1840$f1841$6a01$6a02\n760 ##$f1840$f1841\n415 ##$8fre$aA\n470 ##$aA$fca. 800",
    );
    each_gives(&["undefinedSubfield"], "470 ##$0x$aA\n470 ##$2x$aA\n760 ##$5a$dA\n260 ##$3x$dA");
}

#[test]
fn a_wrong_length_is_one_finding_and_blanks_are_restored() {
    fixes(&WHOLE.replace("50######ba0", "50 ba0"), WHOLE);
    fixes(&WHOLE.replace("450#", "450"), WHOLE);
    assert_eq!(codes(&WHOLE.replace("$a2026", "$a026")), ["invalidLength"]);
}

#[test]
fn a_label_that_was_never_filled_in_is_one_finding() {
    assert_eq!(codes(&WHOLE.replace("nx##c", "####a")), ["undefinedCode"]);
}

#[test]
fn the_fill_character_is_valid_in_any_position() {
    each_gives(&[], "415 ##$5|$7||||||||$8||||||$aA$l||||||||||\n100 ##$a20260302|eng|50######|||");
}

#[test]
fn codes_in_the_wrong_case_or_script_are_fixed() {
    fixes("102 ##$aee", "102 ##$aEE");
    fixes("101 ##$aеst", "101 ##$aest");
}

#[test]
fn embedded_fields_are_checked_under_their_own_tag() {
    check(
        "
240 ##$1001X1$1200#7$aRoe$aDoe$1230##$aOdes
                   ^ invalidIndicator warning
                         ^^ nonrepeatableSubfield error
440 ##$5a$1200#1$bAnna$1230$aOdes$1x
         ^^^^^^^ missingSubfield error
                        ^^^ invalidLength error
                                 ^^^ invalidTag error",
    );
}

#[test]
fn a_heading_repeats_only_in_another_script() {
    assert_eq!(
        codes("215 ##$7ba0yba0y$aA\n215 ##$7ba0yca0y$aБ\n215 ##$7ba0yca0y$aВ"),
        ["repeatedHeading"]
    );
    assert_eq!(codes("215 ##$7ba0yba0y$aA\n250 ##$7ba0yca0y$aБ"), ["repeatedHeading"]);
}

#[test]
fn missing_fields_are_added_in_their_places() {
    let completed = fixed("// note\n001 T1\n200 #1$aRoe\n810 ##$aA source", Certainty::Likely);
    let starts: Vec<_> = completed.lines().map(|line| &line[..3]).collect();
    assert_eq!(starts, ["// ", "LDR", "001", "100", "200", "801", "810"]);
    assert_eq!(codes(&completed), ["placeholder"; 3]);
}

#[test]
fn a_wrong_code_of_a_long_list_is_answered_with_the_nearest() {
    for (line, nearest, certainty) in [
        ("102 ##$aee", "EE (Estonia)", Certainty::Certain),
        ("101 ##$aFinnish", "fin (Finnish)", Certainty::Likely),
        ("101 ##$aen", "eng (English)", Certainty::Possible),
        ("102 ##$aFRA", "FR (France)", Certainty::Possible),
        ("102 ##$aUK", "GB (United Kingdom)", Certainty::Possible),
    ] {
        let finding = &findings(line)[0];
        assert!(finding.message.contains(&format!("such as {nearest}")), "{}", finding.message);
        assert_eq!(finding.fixes[0].certainty, certainty, "{line}");
    }
}

#[test]
fn an_indicator_is_only_overwritten_unseen_on_a_confirmed_fact() {
    fixes("415 1#$aDorpat", "415 ##$aDorpat");
    has_no_safe_fix("250 #0$aAtlases");
    assert_eq!(fixed("250 #0$aAtlases", Certainty::Likely), "250 ##$aAtlases");
}
