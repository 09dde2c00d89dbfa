use expect_test::expect;

use super::SURROUNDINGS;
use crate::query::{Expectation, Mistake, Query, QueryKind, StepList, expected_at_end};
use crate::record::Tag;

fn shown(all: &[&str], read: impl Fn(&str) -> Option<Mistake>) -> String {
    let show = |typed: &&str| {
        let mistake = read(typed).unwrap_or_else(|| panic!("{typed} is accepted"));
        format!("{}\n{}\n", mistake.message, mistake.underlined(typed))
    };
    all.iter().map(show).collect()
}

#[test]
fn a_mistake_in_a_test_is_underlined_with_what_was_expected() {
    let tests = [
        "not",
        "20$a",
        "200$a contians 'x'",
        "200$a = Hugo",
        "200$a = 200$b",
        "200$a = \"Hugo",
        "200$",
        "200^3",
        "(200",
        "400{$a",
        "$a",
        "400[0]",
        "100$a/11-9",
        "100/9",
        "count(400)",
        "200 matches '(a'",
        "200 matches '(?=a)'",
        "200 matches '*'",
        "200 matches '(a{999}){999}'",
        "001 in file('x')",
        "200{200{200{$a}}}",
    ];
    expect![[r#"
        something is missing at the end: expected a place such as 200$a, `not`, `count`, `finding` or `(`
            not
               ^
        expected a place such as 200$a, `not`, `count`, `finding` or `(`, but found "20"
            20$a
            ^^
        expected `=`, `!=`, `<=`, `>=`, `<`, `>`, `contains`, `starts`, `ends`, `like`, `matches`, `in`, `and`, `or` or nothing more, but found "contians"
            200$a contians 'x'
                  ^^^^^^^^
        expected a text in quotes, but found "Hugo"
            200$a = Hugo
                    ^^^^
        expected a text in quotes, but found "200"
            200$a = 200$b
                    ^^^
        this quote is never closed
            200$a = "Hugo
                    ^^^^^
        something is missing at the end: expected one subfield code
            200$
                ^
        expected 1 or 2 for an indicator, but found "3"
            200^3
                ^
        something is missing at the end: expected `=`, `!=`, `<=`, `>=`, `<`, `>`, `contains`, `starts`, `ends`, `like`, `matches`, `in`, `and`, `or` or `)`
            (200
                ^
        something is missing at the end: expected `=`, `!=`, `<=`, `>=`, `<`, `>`, `contains`, `starts`, `ends`, `like`, `matches`, `in`, `and`, `or` or `}`
            400{$a
                  ^
        expected a place such as 200$a, `not`, `count`, `finding` or `(`, but found "$"
            $a
            ^
        occurrences count from 1, so the first is [1]
            400[0]
               ^^^
        this range ends before it starts
            100$a/11-9
                  ^^^^
        in this field, positions are in a subfield, as in 100$a/9-11
            100/9
            ^^^^^
        something is missing at the end: expected `=`, `!=`, `<=`, `>=`, `<` or `>`
            count(400)
                      ^
        this pattern has a bracket without its partner; write \( or \[ for the sign itself
            200 matches '(a'
                        ^^^^
        a pattern cannot look ahead, look behind or refer back to its own brackets
            200 matches '(?=a)'
                        ^^^^^^^
        this pattern cannot be read; put \ before a sign such as * + or ? to mean the sign itself
            200 matches '*'
                        ^^^
        this pattern is too long or too intricate
            200 matches '(a{999}){999}'
                        ^^^^^^^^^^^^^^^
        cannot read "x": there is no such file
            001 in file('x')
                        ^^^
        braces can be nested only 2 deep
            200{200{200{$a}}}
                       ^
    "#]].assert_eq(&shown(&tests, |typed| Query::parse(typed, SURROUNDINGS).err()));
}

#[test]
fn so_is_a_mistake_in_a_step() {
    let steps = [
        "sort\nremove 9--\nsort",
        "delete LDR",
        "delete 200^1",
        "delete 9-- where 200",
        "add 830 Checked",
        "add 830 ##$aChecked if nto 830",
        "add 550$ab 'x'",
        "set 200 'x'",
        "set 100$a/9-11 'fr'",
        "replace 200$a '' 'x'",
        "replace 200$a matches 'a' '$1'",
        "change 001 to 035",
        "change 700 to 7--",
        "split 101",
        "set 200$a '{200$}'",
    ];
    let read = |typed: &str| StepList::default().read(typed, SURROUNDINGS).err();
    expect![[r#"
        expected `delete`, `add`, `set`, `replace`, `prepend`, `append`, `change`, `split`, `join` or `sort`, but found "remove"
            remove 9--
            ^^^^^^
        of the record label, only positions can be changed, as in: set LDR/5 "c"
            delete LDR
                   ^^^
        an indicator or a position can only be changed with `set`
            delete 200^1
                   ^^^^^
        expected `if` or nothing more, but found "where"
            delete 9-- where 200
                       ^^^^^
        write one whole field, with its indicators and subfields, as in: add 830 ##$aChecked
            add 830 Checked
                ^^^^^^^^^^^
        expected a place such as 200$a, `not`, `count`, `finding` or `(`, but found "nto". If the word `if` is part of the new field, put the whole field in quotes
            add 830 ##$aChecked if nto 830
                                   ^^^
        name the one subfield to add, with nothing after its code, as in 550$5
            add 550$ab 'x'
                ^^^^^^
        this step needs a subfield, as in 200$a
            set 200 'x'
                ^^^
        this place holds 3 characters, but the text has 2
            set 100$a/9-11 'fr'
                           ^^^^
        the text to replace is empty; use `prepend` or `append` to add text
            replace 200$a '' 'x'
                          ^^
        the pattern has no brackets number 1; write {dollar} for a dollar sign
            replace 200$a matches 'a' '$1'
                                       ^^
        a field with subfields and a 00- field cannot take each other's tag
            change 001 to 035
                          ^^^
        expected `uppercase`, `lowercase`, `titlecase`, `sentencecase` or a tag such as 701, but found "7"
            change 700 to 7--
                          ^
        this step needs a subfield, as in 200$a
            split 101
                  ^^^
        expected one subfield code, but found "}"
            set 200$a '{200$}'
                            ^
    "#]].assert_eq(&shown(&steps, read));
}

#[test]
fn nesting_has_a_limit_and_a_long_list_has_none() {
    for opening in ["(", "not "] {
        let typed = opening.repeat(100_000) + "200";
        let mistake = Query::parse(&typed, SURROUNDINGS).unwrap_err();
        assert!(mistake.message.contains("32 deep") && mistake.underlined(&typed).len() < 300);
    }
    assert!(Query::parse(&("200 or ".repeat(20_000) + "300"), SURROUNDINGS).is_ok());
}

#[test]
fn what_may_come_next_is_known_anywhere() {
    let element = |typed| crate::query::Column::parse(typed, SURROUNDINGS).unwrap().element();
    for (kind, typed, start, wanted) in [
        (QueryKind::Test, "200 an", 4, Expectation::Word("and")),
        (QueryKind::Test, "200 and 8", 8, Expectation::Place),
        (QueryKind::Test, "400{not $", 9, Expectation::SubfieldCode(Tag::new("400"))),
        (QueryKind::Test, "100$a/9-11 = \"fr", 13, Expectation::Text(element("100$a/9-11"))),
        (QueryKind::Test, "finding(sta", 8, Expectation::Rule),
        (QueryKind::Steps, "sort\nde", 5, Expectation::Word("delete")),
        (QueryKind::Steps, "add 8", 4, Expectation::Place),
        (QueryKind::Steps, "add 830 ##$aX if 100$a/", 23, Expectation::Position(element("100$a"))),
    ] {
        let found = expected_at_end(typed, kind);
        assert!(found.0 == start && found.1.contains(&wanted), "{typed}: {found:?}");
    }
    assert_eq!(expected_at_end("200 nonsense a", QueryKind::Test).1, []);
}
