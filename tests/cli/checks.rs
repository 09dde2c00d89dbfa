//! `[[checks]]`: an agency's own rules.

use serde_json::Value;

use crate::support::Folder;

const TWENTY: &str = include_str!("checks/twenty.toml");
const PERSON: &str = "001 P1\n200 #1$aLind$bEva\n";
const RULE: &str = "[[checks]]\nname = 'noSource'\nwhen = '200 and not 810'\n";

fn folder(settings: &str, records: &str) -> Folder {
    Folder::with(&[("unimarc.toml", settings.as_bytes()), ("a.unimarc", records.as_bytes())])
}

/// Those with this code.
fn found(folder: &Folder, flags: &str, code: &str) -> Vec<Value> {
    let ran = folder.run(&format!("check --format json {flags}"));
    assert_eq!(ran.stderr, "");
    let all = ran.text().lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    all.filter(|finding| finding["code"] == code).collect()
}

#[test]
fn twenty_rules_underline_what_breaks_them_and_nothing_else() {
    let rules: Vec<_> =
        TWENTY.replace('\r', "").split("# wrong: ").skip(1).map(String::from).collect();
    assert_eq!(rules.len(), 20);
    for rule in rules {
        let lines: Vec<_> = rule.lines().collect();
        let (wrong, right) = (lines[0], &lines[1]["# right: ".len()..]);
        let record = |fields: &str| {
            let fields = fields.replace("«LDR»", "").replace(['«', '»'], "").replace(" / ", "\n");
            format!("LDR 00000nx##a2200000###450#\n001 A1\n{fields}\n\n")
        };
        let text = record(wrong) + &record(right);
        let underlined = |finding: &Value| {
            let [line, start, end] = ["line", "column", "endColumn"]
                .map(|key| finding[key].as_u64().unwrap() as usize - 1);
            assert_eq!(finding["record"], 1, "{rule}");
            text.lines().nth(line).unwrap().chars().take(end).skip(start).collect::<String>()
        };
        let findings =
            found(&folder(TWENTY, &text), "a.unimarc", lines[3].split('"').nth(1).unwrap());
        let marked = wrong.split('«').skip(1).map(|rest| rest.split('»').next().unwrap());
        assert_eq!(
            Vec::from_iter(findings.iter().map(underlined)),
            Vec::from_iter(marked),
            "{rule}"
        );
    }
}

#[test]
fn its_message_has_languages_and_its_severity_can_be_changed() {
    let rule = format!("{RULE}message = {{ en = 'Give a source.', fr = 'Citez une source.' }}\n");
    let own = folder(&rule, PERSON);
    assert_eq!(own.run("convert --to iso2709 a.unimarc -o a.mrc").status, 0);
    for (language, message) in [("fr", "Citez une source."), ("it", "Give a source.")] {
        let findings = found(&own, &format!("--language {language} a.mrc"), "noSource");
        let told = ["message", "severity", "tag", "id"].map(|key| findings[0][key].clone());
        assert_eq!(told, [message, "warning", "200", "P1"]);
    }
    for format in ["pretty", "short", "summary", "csv", "html"] {
        assert!(
            own.run(&format!("check --format {format} a.unimarc")).text().contains("noSource"),
            "{format}"
        );
    }
    assert!(own.run("explain noSource").text().contains("200 and not 810"));
    assert_eq!(own.run("select --count --where finding(noSource) a.mrc").text(), "1\n");
    for (more, severities) in [
        ("severity = 'error'", &["error"][..]),
        ("severity = 'error'\n[rules]\nnoSource = 'warning'", &["warning"]),
        ("severity = 'off'\n[rules]\nnoSource = 'error'", &["error"]),
        ("[rules]\nnoSource = 'off'", &[]),
        ("severity = 'off'", &[]),
        ("severity = 'hint'", &[]),
    ] {
        let findings = found(&folder(&(rule.clone() + more), PERSON), "a.unimarc", "noSource");
        assert_eq!(Vec::from_iter(findings.iter().map(|it| &it["severity"])), severities, "{more}");
    }
}

#[test]
fn a_bad_rule_is_told_with_its_line_and_the_others_still_hold() {
    for (bad, told) in [
        ("name = 'x'\nwhen = '200 annd 810'\nmessage = 'm'", "unimarc.toml:7: expected"),
        ("name = 'x'\nwhen = '200 annd 810'\nmessage = 'm'", "\n    200 annd 810\n        ^^^^\n"),
        ("name = 'x'\nwhen = 'finding(staleLink)'\nmessage = 'm'", "other records"),
        (
            "name = 'x'\nwhen = '001 in file(\"none.txt\")'\nmessage = 'm'",
            "cannot read \"none.txt\"",
        ),
        ("name = 'x'\nwhen = '200'", ":5: a rule under [[checks]] needs \"message\""),
        ("name = 'x'\nwhen = '200'\nmessage = 'm'\nseverity = 'grave'", ":9: \"severity\""),
        ("name = 'x'\nwen = '200'\nmessage = 'm'", ":7: \"wen\""),
        ("name = 'staleLink'\nwhen = '200'\nmessage = 'm'", ":6: another rule"),
        ("name = 'nosource'\nwhen = '200'\nmessage = 'm'", ":6: another rule"),
        ("name = '<b>'\nwhen = '200'\nmessage = 'm'", ":6: \"<b>\""),
    ] {
        let ran = folder(&format!("{RULE}message = 'm'\n[[checks]]\n{bad}"), PERSON)
            .run("check a.unimarc");
        assert!(
            ran.stderr.contains(told) && ran.text().contains("noSource"),
            "{bad}: {}",
            ran.stderr
        );
    }
    let ran =
        folder("[checks]\nname = 'x'\nwhen = '200'\nmessage = 'm'", PERSON).run("check a.unimarc");
    assert_eq!(ran.stderr.matches("[[checks]]").count(), 1, "{}", ran.stderr);
}

#[test]
fn a_rule_can_name_a_list_beside_the_settings_and_a_finding_that_is_not_shown() {
    let rule = "[[checks]]\nname = 'x'\nmessage = 'm'\nwhen = '260{finding(subfieldOrder)}$a in file(\"list.txt\")'";
    let folder = Folder::with(&[
        ("in/unimarc.toml", rule.as_bytes()),
        ("in/list.txt", b"Estonia\nLatvia\n"),
        (
            "in/a.unimarc",
            b"260 ##$aEstonia$oEurope\n\n260 ##$oEurope$aLatvia\n\n260 ##$aPeru$oAmerica\n",
        ),
    ]);
    assert_eq!(Vec::from_iter(found(&folder, "in", "x").iter().map(|it| &it["line"])), [1]);
}

#[test]
fn a_record_of_another_format_has_only_the_finding_that_says_so() {
    let book = "LDR 00000nam##2200000###450#\n001 B1\n200 1#$aA title\n";
    assert!(
        found(&folder(&format!("{RULE}message = 'm'"), book), "a.unimarc", "noSource").is_empty()
    );
}
