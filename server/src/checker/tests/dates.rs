use super::{
    each_gives, findings, fixed, fixes, fixes_unsafely, has_no_safe_fix, offers, only_offers,
};
use crate::rules::{Certainty, Severity};

fn dated(dates: &str) -> String {
    dates.split(' ').map(|date| format!("260 ##$f{date}\n")).collect()
}

#[test]
fn iso_dates() {
    each_gives(
        &[],
        &dated(
            "1840 -0044 1840-08 184008 20000229 1840-08-30 18400830T19 18400830T1930 1840-08-30T19:30:05.5+02:00 \
         1840-243 1840-W35-7 1840/1841 1840-08/1840 2003-11-27/28 20031127/1128 1840/P2Y ../1840 18400830T19/18400830T21",
        ),
    );
    each_gives(
        &["invalidDate"],
        &dated(
            "19000229 18400431 18401301 1840-13 1840083 840 184x 1840-0830 18400830T25 18400830T1961 1840T19 1840/ \
         1841-366 1840/18401301 １８４０",
        ),
    );
    each_gives(&["dateOrder"], &dated("1841/1840 2003-11-27/26"));
}

#[test]
fn a_final_date_is_only_warned_about() {
    assert_eq!(findings("260 ##$i30.08.1840")[0].severity, Severity::Warning);
    each_gives(
        &[],
        "260 ##$f20030512$i2003\n260 ##$f2003$i20030101\n260 ##$f20030512T2000$i20030512",
    );
    each_gives(&["dateOrder"], "260 ##$f20030512$i2003-04\n260 ##$f2001$f2005$i2003");
}

#[test]
fn only_a_date_with_one_reading_is_fixed() {
    for written in ["30.08.1840", "8/30/1840", "1840.8.30", "30 August 1840", "Aug 30, 1840"] {
        fixes(&format!("260 ##$f{written}"), "260 ##$f18400830");
    }
    fixes("260 ##$f05.05.1840", "260 ##$f18400505");
    fixes("260 ##$f1840-1841", "260 ##$f1840/1841");
    fixes("415 ##$aA$m1930", "415 ##$aA$m#1930#####");
    fixes("801 #0$aEE$bX$c2026-03-02", "801 #0$aEE$bX$c20260302");
    has_no_safe_fix("260 ##$f05.06.1840");
    has_no_safe_fix("260 ##$f30.02.1840");
    has_no_safe_fix("415 ##$aA$m#193");
}

#[test]
fn periods_of_use() {
    each_gives(
        &[],
        "415 ##$aA$l-0680####?$m-0470#####
         415 ##$aA$l-0044#####$m#0014#####
         415 ##$aA$l#19######?$m#1900#####
         415 ##$aA$l#1950#####$m#19#######
         415 ##$aA$l#19##0229#$m##########
         415 ##$aA$l#19241#4##",
    );
    each_gives(
        &["dateOrder"],
        "415 ##$aA$l-0470#####$m-0680#####
         415 ##$aA$l#0014#####$m-0044#####
         415 ##$aA$l-00440401#$m-00440315#",
    );
    each_gives(
        &["invalidDate"],
        "415 ##$aA$l#19230229#\n415 ##$aA$l#####0431#\n415 ##$aA$l#19x4#####",
    );
}

#[test]
fn version_identifiers() {
    each_gives(&[], "005 20260302235959.9");
    each_gives(&["invalidDate"], "005 20260230120000.0\n005 20260302246000.0");
}

#[test]
fn real_hashes_in_place_of_blanks_are_one_fault() {
    fixes("415 ##$aDorpat$l{num}1224{num}{num}{num}{num}{num}", "415 ##$aDorpat$l#1224#####");
    fixes("415 ##$8est{num}{num}{num}$aDorpat", "415 ##$8est###$aDorpat");
    each_gives(&["undefinedCode"], "415 ##$aDorpat$l{num}1224{num}{num}{num}{num}{num}");
    each_gives(&["undefinedCode", "invalidDate"], "415 ##$aDorpat$l{num}122413##{num}");
    has_no_safe_fix("415 ##$5{num}$aDorpat");
}

#[test]
fn a_short_year_keeps_its_place_in_time() {
    for place in ["415 ##$aA$m", "415 ##$aA$l", "640 ##$aA$f", "640 ##$aA$i"] {
        let at = |date: &str| format!("{place}{date}");
        for (written, meant) in [
            ("-63", "-0063#####"),
            ("-753", "-0753#####"),
            ("-9", "-0009#####"),
            ("#476", "#0476#####"),
            ("476", "#0476#####"),
            ("79", "#0079#####"),
            ("1340?", "#1340####?"),
            ("１９３０", "#1930#####"),
            ("1930年5月6日", "#19300506#"),
        ] {
            fixes_unsafely(&at(written), &at(meant));
        }
        only_offers(&at("#19"), &[&at("#0019#####"), &at("#19#######")]);
        only_offers(&at("١٣٥٠"), &[&at("#1350#####")]);
        only_offers(&at("64年"), &[&at("#0064#####")]);
        for without_year_or_month in ["7月", "12日", "7月12日", "1930年12日"] {
            assert_eq!(
                fixed(&at(without_year_or_month), Certainty::Likely),
                at(without_year_or_month)
            );
        }
        for in_doubt in ["#9601012#", "#476-#####", "-63-######", "-1893", "476?", "-63###"] {
            assert_eq!(fixed(&at(in_doubt), Certainty::Likely), at(in_doubt));
        }
        assert!(offers(&at("#193")).iter().all(|offer| !offer.ends_with("193")));
        fixes_unsafely(&at("#19--#####"), &at("#19#######"));
    }
}
