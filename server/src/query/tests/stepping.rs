use super::{SURROUNDINGS, edited, record};
use crate::query::{KnownFinding, StepList};
use crate::rules::Code;

/// A text, the steps, and the text after them.
#[track_caller]
fn assert_edits(cases: &[[&str; 3]]) {
    for [before, steps, after] in cases {
        assert_eq!(edited(before, steps).as_deref(), Ok(*after), "{steps}");
    }
}

#[test]
fn fields_and_subfields_are_deleted() {
    assert_edits(&[
        ["001 A\n901 ##$ax\n200 #1$aB\n999 ##$ay\n\n", "delete 9--", "001 A\n200 #1$aB\n\n"],
        ["001 A\r\n901 ##$ax\r\n999 ##$ay", "delete 9--", "001 A"],
        ["\u{feff}901 ##$ax\n001 A\n", "delete 901", "\u{feff}001 A\n"],
        ["001 A\n901 ##$ax\n// Why.\n  $by\n", "delete 901", "001 A\n// Why.\n"],
        ["200 #1$9x$aB$9y\n300 0#$9z\n", "delete ---$9", "200 #1$aB\n"],
        ["200 .1 $9 x $9 y $a B $9 z $b C\n", "delete 200$9", "200 .1 $a B $b C\n"],
        ["215    _aA\n       _xB\n       _yC\n", "delete 215$x", "215    _aA\n       _yC\n"],
        ["606 ##$aA$xB$xC$xB\n", "delete 606$x{$x = 'B'}", "606 ##$aA$xC\n"],
        [
            "106 ##$a#$b\n200 #1$a$bB$c{space}\n300 0#$a\n",
            "delete empty ---",
            "106 ##$a#\n200 #1$bB\n",
        ],
    ]);
}

#[test]
fn what_is_added_is_written_as_its_neighbours_are() {
    let add = "add 830 ##$aUS{dollar}5$bx";
    assert_edits(&[
        [
            "001 A\n801 #0$aFR\n900 ##$ax",
            add,
            "001 A\n801 #0$aFR\n830 ##$aUS{dollar}5$bx\n900 ##$ax",
        ],
        ["=200  \\1$aB\r\n", add, "=200  \\1$aB\r\n=830  \\\\$aUS{dollar}5$bx\r\n"],
        ["200 .1 $a B\n", add, "200 .1 $a B\n830 .. $a US{dollar}5 $b x\n"],
        ["000000007 200 1 L $$aB\n", "add 003 x", "000000007 003   L x\n000000007 200 1 L $$aB\n"],
        ["830 ##$aA\n", "add 830 ##$aB if not 830", "830 ##$aA\n"],
        ["001 A\n", "add '830 ##$aAsk if unsure' if 001", "001 A\n830 ##$aAsk if unsure\n"],
        [
            "550 ##$3X$8fre$aA\n550 ##$5g$aB\n",
            "add 550{not $5}$5 'z#'",
            "550 ##$3X$5z#$8fre$aA\n550 ##$5g$aB\n",
        ],
        ["801 #0$aFR$c2020\n", "add 801$b 'X'\nadd 801$2 'y'", "801 #0$aFR$bX$c2020$2y\n"],
        ["200 .1 $b B\n", "add 200$a 'A'", "200 .1 $a A $b B\n"],
    ]);
}

#[test]
fn a_place_in_braces_stands_for_each_of_its_values() {
    let two = "700 #1$aA$bB\n700 #1$aC$aD\n";
    assert_edits(&[
        [
            "001 A$$1\n",
            "add 035 ##$a(X){001}$2{x}",
            "001 A$$1\n035 ##$a(X)A{dollar}1$2{lcub}x{rcub}\n",
        ],
        ["200 #1$aB\n", "add 035 ##$a(X){001}$2x", "200 #1$aB\n"],
        [
            two,
            "add 400 #1$a{700$a}$b{700$b}$5z",
            &format!("400 #1$aA$bB$5z\n400 #1$aC$aD$5z\n{two}"),
        ],
        ["200 #1$aA$f19\n400 #1$aB\n", "add 400$f '{200$f}'", "200 #1$aA$f19\n400 #1$aB$f19\n"],
        ["400 #1$aA$bB\n400 #1$aC\n", "append 400$a ', {$b}'", "400 #1$aA, B$bB\n400 #1$aC\n"],
    ]);
    assert!(edited(two, "set 700$b '{700$a}'").unwrap_err().contains("several values"));
}

#[test]
fn values_are_changed_and_the_rest_of_them_keeps_its_spelling() {
    assert_edits(&[
        [
            "100 ##$a20260114aengy50      ba0\n",
            "set 100$a/9-11 'fre'",
            "100 ##$a20260114afrey50      ba0\n",
        ],
        ["100 ##$a2026\n", "set 100$a/9-11 'fre'", "100 ##$a2026\n"],
        ["00000nx  a2200000   450 \n001 A\n", "set LDR/5 'c'", "00000cx  a2200000   450 \n001 A\n"],
        ["200 1_ ‡aB\n", "set 200^1 '#'\nset 200^2 '1'", "200 _1 ‡aB\n"],
        ["801 #0$aFR$bFRANCE\n", "replace 801$a 'FR' 'BE'", "801 #0$aBE$bFRANCE\n"],
        [
            "300 0#$aE\u{301}te\u{301} a\u{300} Se\u{300}te\n",
            "replace 300 'à' 'en'",
            "300 0#$aE\u{301}te\u{301} en Se\u{300}te\n",
        ],
        ["300 0#$ae\u{301}e\n", "replace 300$a 'e' 'o'", "300 0#$ae\u{301}o\n"],
        [
            "200 #1$aE\u{301}, P\n",
            r"replace 200$a matches '(\w+), (\w+)' '$2x \1'",
            "200 #1$aPx E\u{301}\n",
        ],
        ["=215  \\\\$aN{circ}imes\n", "append 215$a ' (Gard)'", "=215  \\\\$aN{circ}imes (Gard)\n"],
        ["300 0#$aA$$ B\n", "replace 300$a 'B' ''", "300 0#$aA{dollar}{space}\n"],
        ["300 0#$aA\n", "set 300$a 'x$by{U+000A}'", "300 0#$ax{dollar}by{U+000A}\n"],
        ["810 ##$aA$bB$9x\n810 ##$aC.\n", "append 810 '.'", "810 ##$aA$bB.$9x\n810 ##$aC.\n"],
        ["035 ##$a(X)1\n035 ##$a2\n", "prepend 035$a '(X)'", "035 ##$a(X)1\n035 ##$a(X)2\n"],
        [
            "200 #1$8fre$aD'ARC-L'ÉTÉ$bMOM'S ΟΔΟΣ\n",
            "change 200 to titlecase",
            "200 #1$8fre$aD'Arc-L'Été$bMom's Οδος\n",
        ],
        ["250 ##$a\"ART DÉCO\"\n", "change 250$a to sentencecase", "250 ##$a\"Art déco\"\n"],
    ]);
}

#[test]
fn fields_are_retagged_sorted_split_and_joined() {
    assert_edits(&[
        [
            "700 #1$aA\n700 #1$aB\n700 #1$aC\n",
            "change 700[2-] to 701",
            "700 #1$aA\n701 #1$aB\n701 #1$aC\n",
        ],
        ["901 ##$aC# x\n", "change 901 to 102", "102 ##$aC{num}#x\n"],
        ["200 #1$aA$cB\n", "change 200$c to $d", "200 #1$aA$dB\n"],
        [
            "LDR 00000nx##a2200000###450#\n400 #1$aZ\n// Why.\n200 #1$aB\n400 #1$aA\n001 A",
            "sort",
            "LDR 00000nx##a2200000###450#\n001 A\n// Why.\n200 #1$aB\n400 #1$aZ\n400 #1$aA",
        ],
        ["606 ##$8fre$aA$xB$aC$2r\n", "split 606$a", "606 ##$8fre$aA$xB$2r\n606 ##$8fre$aC$2r\n"],
        ["606 ##$31$aA$32$aB\n", "split 606$a", "606 ##$31$aA\n606 ##$32$aB\n"],
        ["606 ##$31$aA$xB$xC\n", "split 606$x", "606 ##$31$aA$xB\n606 ##$aA$xC\n"],
        [
            "686 ##$aA$2r\n686 ##$aB$2s\n686 ##$aC$2r\n686 1#$aD$2r\n",
            "join 686",
            "686 ##$aA$aC$2r\n686 ##$aB$2s\n686 1#$aD$2r\n",
        ],
    ]);
}

#[test]
fn a_record_that_cannot_take_a_step_says_why() {
    for [text, step, cause] in [
        ["200 #1$aA\n", "delete 200", "no field"],
        ["001 A\n200 #1$aB\n", "change --- to 300", "each other's tag"],
        ["001 AB\n200 #1$aB\n", "set 200^1 '{001}'", "holds 1 character"],
        ["200 #1$aUS\\$5$bB\n", "set 200$b 'C'", "dollar"],
        ["200 #1$aA\n", &"replace 200$a 'A' 'AAAAAAAAAAAAAAAA'\n".repeat(9), "too long"],
    ] {
        let refusal = edited(text, step).unwrap_err();
        assert!(refusal.contains(cause), "{step}: {refusal}");
    }
}

#[test]
fn a_finding_stays_with_its_field_while_earlier_steps_move_it() {
    let (mut record, mut steps) =
        (record("300 0#$aA\n400 #1$aB\n400 #1$aC\n"), StepList::default());
    steps.read("delete 300\ndelete 400{finding(staleLink)}", SURROUNDINGS).unwrap();
    let finding = KnownFinding { code: Code::named("staleLink").unwrap(), field: Some(1) };
    assert_eq!(steps.apply(&mut record, &[finding], |_| Vec::new()), Ok(vec![1, 1]));
    assert_eq!(record.source(), "400 #1$aC\n");
}

#[test]
fn a_step_on_a_whole_field_changes_only_its_words() {
    let others = "001 a  0\n100 ##$a20260114afrey50######ba0\n856 4#$ahost.a0$uhttp://x.org/a0\n";
    let field = |words: &str| format!("{others}240 ##$3a0$1200#1$a{words}$uwww.x.org/a0\n");
    for (step, words) in [
        ("replace --- '  ' ' '", "a 0"),
        ("replace ---$* matches '[a0 ]' 'b'", "bbbb"),
        ("replace ---$a '  ' ' '", "a 0"),
        ("append --- '.'", "a  0."),
        ("prepend --- '>'", ">a  0"),
        ("change --- to uppercase", "A  0"),
    ] {
        assert_edits(&[[&field("a  0"), step, &field(words)]]);
    }
    let source = "810 ##$aSEE http://x.org/SEE\n";
    assert_edits(&[
        [source, "change 810 to sentencecase", "810 ##$aSee http://x.org/SEE\n"],
        [source, "replace 810 'SEE' 'At'", "810 ##$aAt http://x.org/SEE\n"],
        [source, "append 810 '.'", source],
        [source, "replace 810$a 'http' 'https'", "810 ##$aSEE https://x.org/SEE\n"],
        [
            "001 a\n550 ##$5a$aa\n",
            "replace 001 'a' 'b'\nreplace ---$5 'a' 'g'",
            "001 b\n550 ##$5g$aa\n",
        ],
    ]);
}

#[test]
fn no_step_guesses_which_embedded_field_is_meant() {
    let work = "240 ##$1200#1$aA$cB$cC$1230##$aD\n";
    for step in ["add 240$c 'x'", "add 240$9 'x'", "split 240$c"] {
        assert!(edited(work, step).unwrap_err().contains("embeds"), "{step}");
    }
    assert_edits(&[[work, "add 240$8 'fre'", "240 ##$8fre$1200#1$aA$cB$cC$1230##$aD\n"]]);
}

#[test]
fn split_copies_the_repeated_subfields_in_front() {
    assert_edits(&[[
        "550 ##$aA$yB$yC$xD$xE\n",
        "split 550$x",
        "550 ##$aA$yB$yC$xD\n550 ##$aA$yB$yC$xE\n",
    ]]);
}

#[test]
fn what_may_be_a_slip_is_not_written_into_records() {
    for [step, cause] in [
        ["add 830 ##$aSeen where 400", "`where`"],
        ["add 830 ##$aSeen unless not (200$a = Hugo)", "`unless`"],
        ["add 830 ##$aSeen // a comment", "`//`"],
        ["add 830 ##$a\"Seen\"", "these quotes"],
        ["add 830 ##$aOld {700 $a}", "no place"],
        ["set 200$a '{7O0$a}'", "no place"],
        ["replace 810$a matches '(?P<n>W)' '${n}'", "their number"],
        ["replace 810$a matches '(?P<n>W)' '$n'", "their number"],
        ["set LDR/0-4 '99999'", "worked out"],
        ["set LDR/10 '3'", "worked out"],
    ] {
        let mistake = StepList::default().read(step, SURROUNDINGS).unwrap_err();
        assert!(mistake.message.contains(cause), "{step}: {}", mistake.message);
    }
    for field in ["830 ##$aAsk when in doubt, at http://x.org", "830 ##$aSee \"A\""] {
        assert_edits(&[["001 A\n", &format!("add {field}"), &format!("001 A\n{field}\n")]]);
    }
    assert_edits(&[
        ["001 A\n", "add '830 ##$a\"A\" where 400'", "001 A\n830 ##$a\"A\" where 400\n"],
        ["LDR 00000nx##a##00000###450#\n", "set LDR/10-11 '22'", "LDR 00000nx##a2200000###450#\n"],
    ]);
}
