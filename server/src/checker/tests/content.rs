use super::{check, each_gives, fixes, has_no_safe_fix};

#[test]
fn look_alike_letters_are_found_and_fixed() {
    fixes("215 ##$aOλυμπία", "215 ##$aΟλυμπία");
    fixes("215 ##$aΡóδος", "215 ##$aΡόδος");
    fixes("215 ##$aMocквa", "215 ##$aМосква");
    fixes("215 ##$aΒergen, Μaine", "215 ##$aBergen, Maine");
    fixes("215 ##$aΑθη\u{301}vα", "215 ##$aΑθη\u{301}να");
    has_no_safe_fix("200 #1$aFιlix");
    has_no_safe_fix("215 ##$aΚI");
}

#[test]
fn scripts_that_are_meant_to_mix_are_left_alone() {
    each_gives(
        &[],
        "215 ##$aβ-Stadt
         215 ##$a東京タワーのJR駅
         250 ##$aTNFα, ATPα, NFκB, αtocopherol, 5 μm
         250 ##$aРоссия XIXв, SMS-сервис
         200 #0$aZaraθuštra
         856 4#$uhttps://example.org/Mocквa",
    );
}

#[test]
fn non_sorting_marks_pair_up_within_a_subfield() {
    check(
        "
215 ##$a{NSB}La {NSE}Paz
415 ##$a{NSB}La $x{NSE}Paz
        ^^^^^ nonSortingMark warning
                  ^^^^^ nonSortingMark warning",
    );
}

#[test]
fn isni() {
    each_gives(&[], "010 ##$a000000000000001X\n500 #1$aRoe$oISNI 0000 0000 0000 0001");
    each_gives(&["invalidCheckDigit"], "010 ##$a0000000000000010");
    each_gives(&["invalidLength"], "010 ##$a000000000000001");
}

#[test]
fn duplicates_are_found_whatever_their_notation() {
    check(
        "
415 ##$aA
415 ##$aB
415 .. $a A
^^^ duplicateField warning",
    );
}

#[test]
fn a_reference_needs_its_source_and_suppression() {
    each_gives(&[], "460 ##$2x$3R$5a0$dA");
    each_gives(&["referenceControl"], "460 ##$2x$3R$5a$dA\n460 ##$3R$5a0$dA");
}

#[test]
fn the_geographical_area_moves_before_the_data_but_not_the_control_subfields() {
    fixes("460 ##$8engeng$aChile$oAmerica$dLota", "460 ##$8engeng$oAmerica$aChile$dLota");
}
