use encoding_rs::{Encoding, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1256};

use super::{Certainty, check, codes, each_gives, findings, fixed, fixes, has_no_safe_fix};
use crate::notation::{FieldWriter, Place};
use crate::record::Style;

fn heading(text: &str) -> String {
    format!("215 ##$a{}", FieldWriter(Style::CLEAN).value(text, Place::Text))
}

/// `None` is Latin-1.
fn misread(text: &str, page: Option<&'static Encoding>) -> String {
    match page {
        Some(page) => page.decode_without_bom_handling(text.as_bytes()).0.into(),
        None => text.bytes().map(char::from).collect(),
    }
}

#[test]
fn text_read_in_a_code_page_is_repaired() {
    let pages = [None, Some(WINDOWS_1252), Some(WINDOWS_1251), Some(WINDOWS_1250)];
    for text in [
        "Pärnu",
        "Évry",
        "São Tomé",
        "Gdańsk",
        "Côte",
        "Díaz",
        "Città",
        "Île d’Oléron",
        "Ville à vendre",
        "Österreich",
        "Αθήνα",
        "Москва",
        "СССР",
        "Київ",
        "Pe\u{301}rou",
        "\u{98}Le \u{9c}Havre",
        "القاهرة",
        "東京都",
        "Hà Nội",
    ] {
        for page in pages {
            let damaged = heading(&misread(text, page));
            assert_eq!(codes(&damaged), ["misdecodedText"], "{damaged}");
            assert_eq!(fixed(&damaged, Certainty::Likely), heading(text), "{damaged}");
        }
    }
    fixes(&heading(&misread("Πάτρα", Some(WINDOWS_1253))), &heading("Πάτρα"));
    fixes(&heading(&misread(&misread("Pärnu", None), Some(WINDOWS_1252))), &heading("Pärnu"));
    fixes("215 ##$a{NSB}La {NSE}RÃ©union", "215 ##$a{NSB}La {NSE}Réunion");
}

#[test]
fn real_text_that_happens_to_be_utf8_is_left() {
    each_gives(
        &[],
        "215 ##$aSÃO JOÃO DO CHÂTEAU
        215 ##$a«A MINHA IRMÃ» e “A MAÇÃ”, AMANHÃ… IRMÃ’S IRMÃ–MÃE
        215 ##$a« L’ÉTÉ\u{a0}» ou « le café\u{a0}», un CAFÉ®, JOSÉ’S, NESTLÉ™ et « déjà… »
        215 ##$a„Der Fuß“ und »groß« weiß… Gruß’ Straße
        215 ##$a{NSB}LA IRMÃ{NSE}X
        215 ##$a{NSB}É{NSE}tat {NSB}À {NSE}la {NSB}Ο {NSE}Ρ
        215 ##$aPÄŤ VÝŠ KÓŁ Úžice TĘŻ tíž MŮŽ PÓŹ DĹŽKA Ăşti
        215 ##$aНі, Ві і Сі дії Рі Её ВІЛ Ці лії її Ті «Я» и «СССР» Р’ Т… ПІВНІЧНІ
        215 ##$aΒ΄ Γ΄ Ε΄ τόμος Γ’ «Ο» Δ² ΑΪ Σ’ Τ’ΑΗ
        215 ##$a5 Å² Å·mol 2×½ 3×£5 Ø±1 Ø¼",
    );
}

#[test]
fn arabic_read_in_its_own_code_page_is_repaired() {
    for text in ["القاهرة", "بندر عباس", "خرم\u{200c}آباد، «لرستان»"]
    {
        fixes(&heading(&misread(text, Some(WINDOWS_1256))), &heading(text));
    }
    each_gives(&[], "215 ##$aعکس، آگاهی و اشک، «خط» غگ، اگرچ رگ، شرط؟ حفظ؛");
}

#[test]
fn a_grave_accent_is_found_without_its_no_break_space() {
    for (damaged, text) in [
        ("UniversitÃ", "Università"),
        ("CittÃ di Castello", "Città di Castello"),
        ("CittÃ  di Castello", "Città di Castello"),
        ("Pont Ã  Mousson", "Pont à Mousson"),
        ("CafÃ© Ã Paris", "Café à Paris"),
    ] {
        has_no_safe_fix(&heading(damaged));
        assert_eq!(fixed(&heading(damaged), Certainty::Likely), heading(text));
    }
    each_gives(&[], "250 ##$aÃ (letra)\n250 ##$aA letra Ã\n250 ##$aIRMÃ  DULCE");
}

#[test]
fn a_doubtful_repair_is_not_applied_unseen() {
    has_no_safe_fix("830 ##$aThe source prints PÃ¤rnu");
    has_no_safe_fix("215 ##$aPärnu\n415 ##$aPÃ¤rnu");
    assert_eq!(fixed("215 ##$aPÃ¤rnu jõgi", Certainty::Likely), "215 ##$aPärnu jõgi");
    has_no_safe_fix("215 ##$aPÃ¤rnu jõgi");
    let lossy = heading(&misread("Москва", Some(WINDOWS_1252)).replace('\u{81}', "\u{fffd}"));
    assert_eq!(codes(&lossy), ["misdecodedText"]);
    assert!(findings(&lossy)[0].fixes.is_empty());
}

#[test]
fn an_invisible_character_is_pointed_at() {
    check(
        "
215 ##$aTar{U+200B}tu$x{U+FEFF}{U+0000}History
           ^^^^^^^^ invisibleCharacter warning
                       ^^^^^^^^^^^^^^^^ invisibleCharacter warning",
    );
    for hidden in "\u{1}\u{1b}\u{7f}\u{ad}\u{200c}\u{200d}\u{200e}\u{202c}\u{2060}\u{88}".chars() {
        let text = format!("215 ##$aTar{hidden}tu");
        assert_eq!(codes(&text), ["invisibleCharacter"], "{text:?}");
        assert_eq!(fixed(&text, Certainty::Likely), "215 ##$aTartu");
        has_no_safe_fix(&text);
    }
    fixes("215 ##$a\u{feff}Tartu{U+000D}{U+000A}", "215 ##$aTartu");
    assert_eq!(fixed("215 ##$aOld{U+000A}town", Certainty::Likely), "215 ##$aOld town");
    assert_eq!(fixed("215 ##$aOld{U+000B}town", Certainty::Likely), "215 ##$aOld town");
    assert_eq!(codes("215 ##$aTar\u{180e}tu$xMa\u{206c}ps").len(), 2);
    assert_eq!(fixed("215 ##$aL{U+0092}Isle", Certainty::Likely), "215 ##$aL’Isle");
    let twice = "810 ##$a\u{200e}Atlas\u{202c}, \u{200e}1999";
    assert_eq!(
        (codes(twice).len(), fixed(twice, Certainty::Likely)),
        (1, "810 ##$aAtlas, 1999".into())
    );
    has_no_safe_fix("515 ##$3\u{200b}12$aTartu");
    assert_eq!(codes("102 ##$aE\u{200b}E"), ["invisibleCharacter"]);
}

#[test]
fn joiners_and_marks_that_a_script_needs_are_left() {
    each_gives(
        &[],
        "215 ##$aخرم\u{200c}آباد
        200 #1$a\u{200f}محفوظ\u{200f}$f\u{202a}1911-2006\u{202c}
        215 ##$aחיפה\u{200e} (1)
        215 ##$aශ්\u{200d}රී ලංකා
        215 ##$aภาษา\u{200b}ไทย
        215 ##$aSau\u{34f}\u{308}l
        215 ##$a{U+0088}Le {U+0089}Havre
        215 ##$aᠬᠠᠷ\u{180e}ᠠ
        915 ##$aTar\u{200b}tu",
    );
    assert_eq!(codes("200 #1$aحافظ\n340 ##$a\u{200f}1325-1390"), [""; 0]);
    assert_eq!(codes("200 #1$aHafez\n340 ##$a\u{200f}1325-1390"), ["invisibleCharacter"]);
}

#[test]
fn a_doubled_delimiter_gets_a_hint() {
    check(
        "
215 ##$aTartu$$xHistory
             ^^ doubledDelimiter hint",
    );
    assert_eq!(fixed("215 ##$aTartu$$xHistory", Certainty::Likely), "215 ##$aTartu$$xHistory");
    assert_eq!(fixed("215 ##$aTartu$$xHistory", Certainty::Possible), "215 ##$aTartu$xHistory");
    each_gives(
        &[],
        "215 ##$aUS$$7 and Ke$$ha and Curren$$y
        215 ##$aTartu{dollar}xHistory
        215 _ _ ‡aTartu$$xHistory
        000000001 215   L $$aTartu$$xHistory",
    );
}
