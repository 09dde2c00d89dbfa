//! The fixes in the scripts that cataloguers write. None may lose a letter, or write a wrong one.

use super::{codes, each_gives, findings, fixed, fixes, fixes_unsafely, offers, only_offers};
use crate::rules::Certainty;

fn place(name: &str) -> String {
    format!("215 ##$a{name}")
}

#[test]
fn a_latin_letter_is_replaced_unseen_only_where_nothing_else_can_be_meant() {
    for (written, meant) in [("Бiшкек", "Бішкек"), ("Нoви Сад", "Нови Сад"), ("Πάτρa", "Πάτρα")]
    {
        fixes(&place(written), &place(meant));
    }
    for (written, readings) in [
        ("Yлгэр", ["Улгэр", "Үлгэр"]),
        ("Өскемен тyбі", ["Өскемен тубі", "Өскемен түбі"]),
        ("Кöкшетау", ["Кӧкшетау", "Көкшетау"]),
        ("Маjя", ["Мајя", "Майя"]),
        ("Νάxος", ["Νάχος", "Νάξος"]),
    ] {
        only_offers(&place(written), &[&place(readings[0]), &place(readings[1])]);
    }
    for (written, readings) in [
        ("Алеxей", ["Алехей", "Алексей"]),
        ("Bеоград", ["Веоград", "Београд"]),
        ("Cетиње", ["Сетиње", "Цетиње"]),
        ("Pάτρα", ["Ράτρα", "Πάτρα"]),
    ] {
        assert_eq!(fixed(&place(written), Certainty::Certain), place(written));
        assert_eq!(offers(&place(written)), readings.map(place));
    }
}

#[test]
fn controls_that_were_letters_become_letters_again() {
    fixes_unsafely(&place("L{U+0092}{U+008C}il"), &place("L’Œil"));
    fixes_unsafely(&place("{U+0093}{U+008A}ibenik{U+0094}"), &place("“Šibenik”"));
    for in_doubt in ["Po{U+009D}ana", "{U+008A}убљана", "Ko{U+001A}ice", "a{U+0092}{U+008D}b"]
    {
        assert_eq!(fixed(&place(in_doubt), Certainty::Likely), place(in_doubt));
    }
    assert_eq!(offers(&place("Sacré-C{NSE}ur"))[0], place("Sacré-Cœur"));
}

#[test]
fn a_number_sign_and_a_tab_stay_a_pair_of_marks() {
    fixes_unsafely("230 ##$a#Η\t Οδύσσεια", "230 ##$a{NSB}Η{NSE} Οδύσσεια");
    fixes_unsafely("230 ##$a[#Les {U+0009}Perses]", "230 ##$a[{NSB}Les {NSE}Perses]");
    fixes_unsafely("230 ##$aC#\tprimer", "230 ##$aC# primer");
}

#[test]
fn a_direction_mark_is_no_part_of_a_link_or_a_code() {
    fixes("515 ##$3T1\u{200e}$aحلب\u{200e}", "515 ##$3T1$aحلب\u{200e}");
    fixes("415 ##$5\u{200f}a$aחיפה", "415 ##$5a$aחיפה");
}

#[test]
fn a_direction_mark_among_tag_indicators_and_codes_is_the_one_finding() {
    for line in [
        "=200  \\1|$aنور$bعلي",
        "200 |#1$aنور",
        "200 #|1$aنور",
        "|200 #1$aنور",
        "200| #1$aنور",
        "|=200  \\1$aנור",
        "200 #1$|aنور$|bعلي",
    ] {
        let written = line.replace('|', "\u{200e}");
        assert_eq!(codes(&written), ["invalidSyntax"], "{line}");
        assert!(findings(&written)[0].message.contains("U+200E"));
        fixes(&written, &line.replace('|', ""));
    }
}

#[test]
fn a_full_width_dollar_does_not_start_a_subfield() {
    assert_eq!(codes("200 #1$a鲁＄b迅"), ["lookAlikeDelimiter"]);
    fixes_unsafely("200 #1$a鲁＄b迅＄ｆ1881-1936", "200 #1$a鲁$b迅$f1881-1936");
    fixes_unsafely("200 ＃１＄a鲁迅", "200 #1$a鲁迅");
    fixes_unsafely("215 ##$aTartu‡xHistory", "215 ##$aTartu$xHistory");
    each_gives(&[], "300 0#$a定价＄300\n300 0#$aHK＄7.50\n215 ##$aǂaib\n215 ##$aKe＄ha");
}

#[test]
fn a_field_is_a_duplicate_in_any_form_of_its_text() {
    let twice = |one: &str, other: &str| format!("415 ##$a{one}\n415 ##$a{other}");
    for (one, other) in [
        ("Évry", "E\u{301}vry"),
        ("Йошкар", "И\u{306}ошкар"),
        ("حلب", "حلب\u{200f}"),
        ("서울", "\u{1109}\u{1165}울"),
    ] {
        fixes_unsafely(&twice(one, other), &format!("415 ##$a{one}"));
    }
    assert!(findings(&twice("Évry", "E\u{301}vry"))[0].message.contains("Unicode form"));
    // Each keyboard's spelling may be wanted as a variant.
    for (one, other) in [("Tverʹ", "Tver'"), ("کرج", "كرج")] {
        only_offers(&twice(one, other), &[&format!("415 ##$a{one}")]);
    }
    assert_eq!(codes(&twice("Évry", "Evry")), [""; 0]);
}

#[test]
fn a_letter_that_the_language_may_have_meant_otherwise_is_only_offered() {
    for (written, readings) in [
        ("з'iзд", ["з'ізд", "з'їзд"]),
        ("З’IЗД", ["З’ІЗД", "З’ЇЗД"]),
        ("Kызылқұм", ["Кызылқұм", "Қызылқұм"]),
        ("Ұлытау kаласы", ["Ұлытау каласы", "Ұлытау қаласы"]),
        ("Ɵлеңті", ["Өлеңті", "Ѳлеңті"]),
    ] {
        only_offers(&place(written), &[&place(readings[0]), &place(readings[1])]);
        let fixes = findings(&place(written)).remove(0).fixes;
        for (fix, reading) in fixes.iter().zip(readings) {
            assert!(fix.title.contains(reading.rsplit([' ', '\'', '’']).next().unwrap()));
        }
    }
    fixes(&place("Kострома"), &place("Кострома"));
    fixes(&place("Мəскеу"), &place("Мәскеу"));
    only_offers(&place("Гауhар"), &[&place("Гауһар")]);
}

#[test]
fn the_letters_round_a_control_choose_its_code_page() {
    for (written, meant) in [
        ("{U+008C}więtokrzyskie", "Świętokrzyskie"),
        ("{U+0080}ердап", "Ђердап"),
        ("Ме{U+0090}а", "Међа"),
        ("{U+0081}ارس", "پارس"),
        ("Pieš{U+009D}any", "Piešťany"),
    ] {
        assert_eq!(fixed(&place(written), Certainty::Likely), place(written));
        assert_eq!(offers(&place(written))[0], place(meant));
        assert!(findings(&place(written))[0].message.contains("in Windows-125"));
    }
    only_offers(&place("{U+008C}rem"), &[&place("Œrem"), &place("Śrem"), &place("rem")]);
}

#[test]
fn a_joiner_after_hebrew_points_and_a_number_before_a_tab_are_kept() {
    each_gives(&[], "215 ##$a\u{5dc}\u{5b4}\u{5b7}\u{34f}\u{5dd}");
    each_gives(&["invisibleCharacter"], "215 ##$aTar\u{34f}tu");
    fixes_unsafely("230 ##$aSuite #2 en\tsol", "230 ##$aSuite #2 en sol");
}
