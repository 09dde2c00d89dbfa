//! For each fix, the records that it would spoil if it were applied unseen.

use super::{WHOLE, codes, each_gives, findings, fixes, has_no_safe_fix, settings};
use crate::checker::Fixer;
use crate::notation::{apply, parse};
use crate::record::Record;
use crate::rules::{Agency, Certainty};
use crate::settings::Layer;

fn unsafely_fixed_for(agency: &Agency, text: &str) -> String {
    let mut record = Record::default();
    let settings = &settings(Layer { agency: agency.clone(), ..Layer::default() });
    parse(text, &mut record);
    Fixer { settings, least: Certainty::Likely, code: None }.fix(&mut record);
    record.source().into()
}

fn unsafely_fixed(text: &str) -> String {
    unsafely_fixed_for(&Agency::NONE, text)
}

/// Only `--unsafe-fixes` makes `before` into `after`.
#[track_caller]
fn is_likely(before: &str, after: &str) {
    has_no_safe_fix(before);
    assert_eq!(unsafely_fixed(before), after);
}

/// No flag changes `text`, and an editor offers these for its first finding.
#[track_caller]
fn is_offered(text: &str, expected: &[&str]) {
    assert_eq!(unsafely_fixed(text), text);
    let fixes = findings(text).remove(0).fixes.into_iter();
    assert_eq!(fixes.map(|fix| apply(text, fix.edits)).collect::<Vec<_>>(), expected);
}

#[test]
fn symbols_numerals_and_compounds_are_not_mixed_script() {
    each_gives(
        &[],
        "250 ##$aNF-κB, IκBα, Hα, Kβ, Aβ42, Gαs, PPARγ, αvβ3, ΔT, ΔΔCt, ΔpH, νe, σxy
         250 ##$a20 μM, 3 μPa, 47 kΩ, 2 MΩ, 47 kΩ
         250 ##$aXVIIIвека, XXВЕК, Xвека, IIой, XIXστους, ХХI, ΙV, ХIХв
         250 ##$aeКнига, витаминC, ПетрI, iΒιβλίο
         250 ##$apьsъ, sъ",
    );
    fixes("215 ##$aXίος, Cамара, ПСКOВ", "215 ##$aΧίος, Самара, ПСКОВ");
}

#[test]
fn a_latin_word_may_have_been_read_in_the_wrong_code_page() {
    is_offered("200 #1$aMόller", &["200 #1$aMóller", "200 #1$aMüller"]);
    is_offered("200 #1$aMο\u{301}ller", &["200 #1$aMo\u{301}ller", "200 #1$aMüller"]);
    for name in ["Nuсez", "Lуpez", "Universitа", "Ιtienne", "Ηelik", "Kοhler"] {
        has_no_safe_fix(&format!("200 #1$a{name}"));
    }
    is_likely("215 ##$aΤhe Ηague", "215 ##$aThe Hague");
}

#[test]
fn a_twin_that_may_be_another_letter_is_not_applied() {
    for word in ["ГIалгIай", "Iаьржа", "pαιδί", "ВИТАМИНC", "xΙστορίa", "Δoxy"]
    {
        has_no_safe_fix(&format!("250 ##$a{word}"));
    }
}

#[test]
fn a_latin_letter_may_be_meant_or_be_typed_for_its_sound() {
    has_no_safe_fix("250 ##$aЕвроpa");
    has_no_safe_fix("250 ##$aMacом");
    each_gives(&[], "250 ##$aBBCшный, PCшка, ITшник, HTMLе, pHметр, TeXнология");
    for word in ["МакSим", "Украiна", "Çĕнĕ", "Чéхов", "Παpαδάκης", "Αθήnα"]
    {
        let line = format!("250 ##$a{word}");
        assert_eq!(codes(&line), ["mixedScript"], "{word}");
        assert_eq!(unsafely_fixed(&line), line);
    }
    fixes(
        "215 ##$aЛьвiв, Киïв, Орëл, Евpопа, Γιάvνης",
        "215 ##$aЛьвів, Київ, Орёл, Европа, Γιάννης",
    );
}

#[test]
fn an_escaped_dollar_may_be_inside_a_word_or_a_price() {
    for line in [r"410 02\$aCompu\$erve", r"400 #0\$aCurren\$y", r"450 ##\$aUS\$20"] {
        has_no_safe_fix(line);
    }
    fixes(r"450 ##\$8frefre\$2rameau\$aeau\$xHistoire", "450 ##$8frefre$2rameau$aeau$xHistoire");
}

#[test]
fn a_greek_letter_after_the_delimiter_may_be_a_symbol() {
    has_no_safe_fix("250 ##$α1-Antitrypsin");
    has_no_safe_fix("250 ##$aStatistics$χ2 test");
    fixes("215 ##$αΠάτρα$χ1821", "215 ##$aΠάτρα$x1821");
}

#[test]
fn an_indicator_may_count_the_characters_that_do_not_sort() {
    is_likely("415 #4$aThe Hague", "415 ##$aThe Hague");
}

#[test]
fn a_year_with_two_more_digits_may_be_a_span_of_years() {
    is_offered("260 ##$f1907/08", &["260 ##$f1907/1908", "260 ##$f1907-08"]);
    is_offered("260 ##$f1998/02", &["260 ##$f1998/2002", "260 ##$f1998-02"]);
    is_offered("260 ##$f1924/25", &["260 ##$f1924/1925"]);
    is_offered("415 ##$aA$l1910-11", &["415 ##$aA$l#191011###"]);
    fixes("260 ##$f08/1907", "260 ##$f1907-08");
}

#[test]
fn a_dash_at_the_edge_of_a_date_may_leave_a_period_open() {
    is_offered("415 ##$aA$m-1721", &["415 ##$aA$m#1721#####", "415 ##$aA$m-1721#####"]);
    is_offered("415 ##$aA$m1721-", &["415 ##$aA$m#1721#####"]);
    is_offered("260 ##$f30.08.1840-", &["260 ##$f18400830"]);
    is_likely("415 ##$aA$m-0146", "415 ##$aA$m-0146#####");
    has_no_safe_fix("260 ##$f3-15.1840");
}

#[test]
fn blanks_in_a_date_may_stand_for_unknown_digits() {
    for date in ["#1790##11", "#1790#11", "#####1225"] {
        let line = format!("640 ##$f{date}");
        assert!(!codes(&line).is_empty());
        assert_eq!(unsafely_fixed(&line), line);
    }
    let text = "640 ##$f#1790##11";
    assert_eq!(apply(text, findings(text).remove(0).fixes.remove(0).edits), "640 ##$f#1790##11#");
}

#[test]
fn marks_after_the_digits_of_a_coded_date_become_blanks() {
    is_likely("640 ##$f#1971-####", "640 ##$f#1971#####");
    is_likely("415 ##$aA$l#19xx#####", "415 ##$aA$l#19#######");
    is_offered("640 ##$f#1971?####", &["640 ##$f#1971#####"]);
    let record = |date: &str| format!("003 http://www.idref.fr/012345678\n103 ##$a{date}");
    is_likely(&record("#1971-####"), &record("#1971#####"));
}

#[test]
fn a_code_may_be_of_another_alphabet_or_another_list() {
    is_offered("102 ##$aВУ", &["102 ##$aBY"]);
    has_no_safe_fix("102 ##$aРУ");
    is_likely("102 ##$aau", "102 ##$aAU");
    fixes("102 ##$aЕE$afi", "102 ##$aEE$aFI");
    for line in ["102 ##$aPУ", "102 ##$aAu", "102 ##$age", "101 ##$aSLV", "101 ##$aChn"] {
        has_no_safe_fix(line);
    }
    fixes("101 ##$aFRE", "101 ##$afre");
    fixes("415 ##$5а$aA", "415 ##$5a$aA");
}

#[test]
fn a_letter_after_the_delimiter_may_start_the_value() {
    is_offered("250 ##$архив", &["250 ##$aрхив", "250 ##$aархив"]);
    is_offered(
        "250 ##$aA$école",
        &["250 ##$aA$ecole", "250 ##$aA$aécole", "250 ##$aA{dollar}école"],
    );
    for line in ["260 ##$северный", "260 ##$о Москве", "260 ##$с 1990 года", "250 ##$хРНК"]
    {
        has_no_safe_fix(line);
    }
    // By its shape an h, by its sound an n.
    has_no_safe_fix("260 ##$нЛуна");
    is_likely("215 ##$āRīga", "215 ##$aRīga");
    fixes("101 ##$аrus", "101 ##$arus");
    fixes("215 .. $а Псков", "215 .. $a Псков");
}

#[test]
fn a_delimiter_may_be_a_dollar_sign() {
    is_offered("830 ##$aHK$25", &["830 ##$aHK{dollar}25"]);
    is_offered("830 ##$aHK$.50", &["830 ##$aHK{dollar}.50"]);
}

#[test]
fn order_may_group_subfields() {
    is_likely("260 ##$oAsia$aIran$oEurope$aMalta", "260 ##$oAsia$oEurope$aIran$aMalta");
    for line in ["Iran,$oAsia", "إيران،$oآسيا", "中国，$o亚洲", "Iran ($oAsia)", "(Iran$oAsia)"]
    {
        has_no_safe_fix(&format!("260 ##$a{line}"));
    }
    fixes("260 ##$aCongo (Republic)$oAfrica", "260 ##$oAfrica$aCongo (Republic)");
}

#[test]
fn a_letter_in_a_date_is_not_always_a_code() {
    has_no_safe_fix("260 ##$f0044bC");
    has_no_safe_fix("260 ##$dRoma$f1840dVia Appia");
}

#[test]
fn an_indicator_may_have_been_meant_for_the_other() {
    is_likely("200 1#$aSand", "200 #1$aSand");
    is_likely("240 ##$12001#$aSand$1230##$aLélia", "240 ##$1200#1$aSand$1230##$aLélia");
    is_likely("200 11$aSand", "200 #1$aSand");
    assert_eq!(unsafely_fixed("200 0#$aSand$bGeorge"), "200 0#$aSand$bGeorge");
}

#[test]
fn the_subfields_of_a_name_show_its_indicator() {
    is_likely("200 ##$aSand$bGeorge", "200 #1$aSand$bGeorge");
    is_likely("400 ##$aPius$dXII", "400 #0$aPius$dXII");
    is_likely("210 ##$aWho$gThe", "210 #0$aWho$gThe");
    is_likely("210 ##$aCongress$d3", "210 1#$aCongress$d3");
    for line in ["200 ##$aMolière", "200 ##$aA$bB$dII", "210 ##$aParty$bCongress$d3"] {
        assert_eq!(unsafely_fixed(line), line);
    }
}

#[test]
fn collapsed_blanks_are_restored_in_every_run() {
    fixes(&WHOLE.replace("nx##c2200000###450#", "nx#c2200000#450"), WHOLE);
}

#[test]
fn fixing_all_writes_no_filler_and_no_empty_field() {
    for lost in ["\n801 #0$aEE$bExample$c20260302", "\n001 T1", "\n215 ##$aTartu"] {
        let text = WHOLE.replace(lost, "");
        assert_eq!(findings(&text)[0].fixes.len(), 1, "{lost}");
        assert_eq!(unsafely_fixed(&text), text);
    }
}

fn from_koha(general: &str, rest: &str) -> String {
    format!("LDR 00150####a2200073###4500\n001 7\n100 ##$a{general}\n152 ##$bSNG\n{rest}")
}

#[test]
fn a_record_from_koha_is_made_valid_with_the_agencys_values() {
    let own = |value: &str| Some(value.into());
    let agency =
        Agency { country: own("EE"), name: own("Example"), language: own("est"), rules: None };
    for (old, heading, new) in [
        ("20110304##############itay50#######", "Pisa", "20110304aitay50######ba0"),
        ("20110304d2011####k##y0rusy50######ba", "Псков", "20110304arusy50######ca0"),
        ("20110304##############aray50", "عمان", "20110304aaray50######|||"),
        ("20110304############################", "Tartu", "20110304aesty50######ba0"),
        ("20110304aengb50######ba0", "Tartu", "20110304aengb50######ba0"),
    ] {
        let text = from_koha(old, &format!("215 ##$a{heading}"));
        has_no_safe_fix(&text);
        let expected = text.replace("####a22", "nx##c22").replace(old, new);
        let fixed = unsafely_fixed_for(&agency, &text);
        assert_eq!(fixed, format!("{expected}\n801 #0$aEE$bExample$c20260415"));
        assert_eq!(codes(&fixed), [""; 0]);
    }
}

#[test]
fn what_a_record_from_koha_does_not_show_is_not_made_up() {
    let no_language = "20110304############################";
    assert!(unsafely_fixed(&from_koha(no_language, "215 ##$aPisa")).contains(no_language));
    let reference = from_koha(no_language, "215 ##$aPisa\n310 0#$aSee the province");
    assert_eq!(unsafely_fixed(&reference), reference);
}
