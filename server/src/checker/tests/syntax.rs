mod damage;

use super::{WHOLE, check, codes, each_gives, findings, fixed, fixes, has_no_safe_fix};
use crate::rules::Certainty;

#[test]
fn a_half_typed_line_gives_one_finding_and_spoils_nothing() {
    check(
        "
21
^^ invalidTag error
415
^^^ invalidSyntax error
415 ##
^^^ invalidSyntax error
415 ##$
      ^ invalidSubfieldCode error
415 ##Dorpat$xHistory
      ^^^^^^ invalidSyntax error
some words
^^^^^^^^^^ strayText error
460 ##$dA$dB
         ^^ nonrepeatableSubfield error",
    );
}

#[test]
fn a_mistyped_tag_is_not_also_missing() {
    assert_eq!(codes(&WHOLE.replace("215", "2l5")), ["invalidTag"]);
    assert_eq!(codes(&WHOLE.replace("801", "80")), ["invalidTag"]);
    assert_eq!(codes(&WHOLE.replace("215", "225")), ["undefinedField"]);
}

#[test]
fn look_alike_codes_are_fixed() {
    fixes(
        "260 ##$оЕвропа$аРоссия$сРайон$еТеатр$тВолга",
        "260 ##$oЕвропа$aРоссия$cРайон$eТеатр$mВолга",
    );
    fixes("215 ##$αΑθήνα", "215 ##$aΑθήνα");
    fixes("215 ##$ａ東京", "215 ##$a東京");
    has_no_safe_fix("260 ##$Москва");
}

#[test]
fn fixes_are_written_in_the_notation_of_their_line() {
    fixes("260 1. $d Tartu", "260 .. $d Tartu");
    fixes("260 1 _ ‡dTartu", "260 _ _ ‡dTartu");
    fixes(r"=260  1\$dTartu", r"=260  \\$dTartu");
    fixes("000000001 2601  L $$dTartu", "000000001 260   L $$dTartu");
    fixes("415 _ _ ‡aA‡l#1224#####m#1893#####", "415 _ _ ‡aA‡l#1224#####‡m#1893#####");
    fixes("415 .. $a A $l #1224#####m#1893#####", "415 .. $a A $l #1224##### $m #1893#####");
    fixes("260 .. $a Chile $o America", "260 .. $o America $a Chile");
    fixes("260    _aChile\n       _oAmerica", "260    _oAmerica\n       _aChile");
}

#[test]
fn lost_parts_of_a_line_are_restored() {
    fixes("215 $aTartu", "215 ##$aTartu");
    fixes("215 #$aTartu", "215 ##$aTartu");
    fixes("215##$aTartu", "215 ##$aTartu");
    fixes("102 ##aEE", "102 ##$aEE");
    assert_eq!(fixed("215 ##aTartu", Certainty::Likely), "215 ##$aTartu");
    fixes("415 ##$8frefreaDorpat", "415 ##$8frefre$aDorpat");
    fixes("260 ##$dTartu$f18690618i18690620", "260 ##$dTartu$f18690618$i18690620");
    fixes("260 ##\\$aA\\$dB\n\\$eC", "260 ##$aA$dB\n$eC");
    has_no_safe_fix("200 $aRoe");
    has_no_safe_fix("215 ##alpine lakes");
}

#[test]
fn a_value_that_starts_like_a_code_keeps_its_first_letter() {
    for text in ["200 #1d'Aubigné", "210 02eBay$cFirm", "200 #1de Gaulle", "215 ##alpine lakes"] {
        assert_eq!(fixed(text, Certainty::Likely), text);
        assert_eq!(fixed(text, Certainty::Possible), format!("{}$a{}", &text[..6], &text[6..]));
    }
    has_no_safe_fix("215 ##aManzimtoti");
    has_no_safe_fix("250 ##aCGH");
}

#[test]
fn a_backslash_that_may_protect_a_dollar_sign_is_left() {
    for text in [r"810 ##$aKe\$ha", r"810 ##$aMicro\$bes", r"200 #1$aRoe\$bAnna"] {
        assert!(codes(text).contains(&"escapedDelimiter"), "{text}");
        assert_eq!(fixed(text, Certainty::Likely), text);
        assert_eq!(fixed(text, Certainty::Possible), text.replace(r"\$", "{dollar}"));
    }
    has_no_safe_fix(r"810 ##\$aKe\$ha");
}

#[test]
fn adding_indicators_spoils_neither_a_comment_nor_prose() {
    fixes("215\n// why\n$aTartu", "215 ##\n// why\n$aTartu");
    has_no_safe_fix("215 $ a year");
}

#[test]
fn an_unknown_mnemonic_is_reported() {
    check(
        r"
=215  \\$aP{auml}rnu{esc}
                    ^^^^^ invalidEncoding warning",
    );
}

#[test]
fn local_data_gives_no_finding() {
    each_gives(
        &[],
        "915 x?$§\n00A $00\n008 $aTp5\n215 99$9$aTartu$9$9x\n=FMT  AU\nCAT ##$aBATCH\n200 ||$aRoe",
    );
}

#[test]
fn a_record_of_another_format_gets_one_finding() {
    for text in [
        "LDR 00000nz##a2200000n##4500\n001 n1\n008 860211n| azannaabn          |a aaa      \n040 ##$aXX\n151 ##$aTartu",
        "LDR 00000nam0#2200000###450#\n001 b1\n200 1#$aA title$fby someone\n210 ##$aTartu",
        "LDR 00000cam#a2200000#a#4500\n001 b2\n245 10$aA title",
    ] {
        assert_eq!(codes(text), ["invalidRecord"], "{text}");
    }
    assert_eq!(codes(&WHOLE.replace("nx##", "na##")), ["undefinedCode"]);
}

#[test]
fn a_line_without_subfields_is_offered_what_it_may_mean() {
    let offers = |text: &str| -> Vec<String> {
        has_no_safe_fix(text);
        super::offers(text)
    };
    let local = offers("901 Roe, Jane");
    assert_eq!(local, ["901 ##$aRoe, Jane", "// 901 Roe, Jane", "901 {asis}Roe, Jane"]);
    local.iter().for_each(|text| assert_eq!(codes(text), [""; 0]));
    assert_eq!(offers("215 Tartu"), ["215 ##$aTartu", "// 215 Tartu"]);
    assert_eq!(offers("=901  Roe, Jane")[0], "=901  \\\\$aRoe, Jane");
    each_gives(&[], "009 123456\n901 ##$aRoe\n=FMT  AU");
}
