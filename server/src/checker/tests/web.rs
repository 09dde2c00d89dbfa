//! Records that have been through a web page, or were typed from an agency's manual.

use super::{SETTINGS, codes, each_gives, findings, fixes, fixes_unsafely, only_offers};
use crate::checker::Fixer;
use crate::notation::parse;
use crate::record::Record;
use crate::rules::Certainty;

#[test]
fn a_character_reference_becomes_its_character() {
    assert_eq!(codes("215 ##$aS&egrave;te"), ["characterReference"]);
    for (written, meant) in [
        ("S&egrave;te &amp; N&#238;mes", "Sète & Nîmes"),
        ("&#x41E;&#X43C;&#1089;&#1082;", "Омск"),
        ("L&#146;Isle", "L’Isle"),
        ("&#152;Le &#156;Mans", "{NSB}Le {NSE}Mans"),
        ("C&#156;ur &#36;", "Cœur {dollar}"),
    ] {
        fixes_unsafely(&format!("215 ##$a{written}"), &format!("215 ##$a{meant}"));
    }
    each_gives(
        &[],
        "210 02$aAT&T
         210 02$aR&D; tests
         210 02$aBlack & White; sons
         215 ##$aA&#;&#x;&#0;&#xD800;&;&
         856 ##$uhttps://example.org/?a=1&copy=2&reg=3",
    );
}

fn all_fixed(text: &str, least: Certainty) -> String {
    let mut record = Record::default();
    parse(text, &mut record);
    Fixer { settings: &SETTINGS, least, code: None }.fix(&mut record);
    record.source().into()
}

#[test]
fn collapsed_blanks_come_back_in_an_agencys_dates() {
    for (agency, written, meant) in [
        ("008 Tp5", "#1922#", "#1922#####"),
        ("008 Tp5", "#1012#", "#1012#####"),
        ("008 Tp5", "#192205#", "#192205###"),
        ("008 Tp5", "-0384#?", "-0384####?"),
        ("003 http://catalogue.bnf.fr/x", "#1922#1975", "#1922######1975"),
        ("003 http://catalogue.bnf.fr/x", "#19220304#19750506", "#19220304##19750506"),
    ] {
        fixes(&format!("{agency}\n103 ##$a{written}"), &format!("{agency}\n103 ##$a{meant}"));
    }
    let short = "008 Tp5\n103 ##$a#476#";
    assert_eq!(all_fixed(short, Certainty::Likely), short);
}

#[test]
fn indentation_goes_from_every_kind_of_value() {
    fixes("300 0#$a{space}A note.{space}", "300 0#$aA note.");
    fixes("300 0#$a{U+000A}      A note.{U+000A}   {space}", "300 0#$aA note.");
    fixes("515 ##$3{U+000A}  T1{U+000A}{space}$aTartu", "515 ##$3T1$aTartu");
    fixes(
        "100 ##$a{U+000A}###20260302aengy50######ba0{U+000A}##",
        "100 ##$a20260302aengy50######ba0",
    );
    fixes_unsafely("300 0#$aOne{U+000A}      two", "300 0#$aOne two");
    fixes_unsafely(
        "008 Tp5\n103 ##$a{U+000A}####1922#####{U+000A}##",
        "008 Tp5\n103 ##$a#1922#####",
    );
    each_gives(&[], "300 0#$aA note.{space}\n300 0#$a{space}A note.");
}

#[test]
fn a_real_number_sign_as_indicator_is_told_in_words() {
    let finding = findings("210 {num}2$aChoir").remove(0);
    assert!(finding.message.contains("cannot be the character #"), "{}", finding.message);
    let finding = findings("215 {num}#$aTartu").remove(0);
    assert!(finding.message.contains("the character # in place of a blank"));
    assert_eq!(finding.fixes[0].title, "Change to a blank");
    fixes("008 Tp5\n200 #{num}$aRoe", "008 Tp5\n200 ##$aRoe");
}

#[test]
fn an_indicator_that_contradicts_the_subfields_gets_a_hint() {
    assert_eq!(codes("200 #0$aLind$bEva"), ["indicatorMismatch"]);
    only_offers("200 #0$aLind$bEva", &["200 #1$aLind$bEva"]);
    only_offers("500 #1$aPius$dXII", &["500 #0$aPius$dXII"]);
    each_gives(
        &[],
        "200 #1$aLind$bEva$dII\n200 #0$aLind$bEva$dII\n400 #0$aCid$bEl\n200 #|$aLind$bEva\n210 00$aLind$bChoir",
    );
}

#[test]
fn what_the_agencies_own_manuals_show_is_accepted() {
    for text in ["340 ##$bPainter", "008 Tp5\n152 ##$bFMESH", "008 ##$aTb5"] {
        assert_eq!(codes(text), [""; 0], "{text}");
    }
    each_gives(&["invalidSyntax"], "003 ##$ahttps://example.org/1\n005 ##$a20260302235959.9");
}
