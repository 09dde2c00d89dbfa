//! The forms of other systems are read, and never written.

use serde_json::{Value, json};

use crate::support::{Folder, convert, run, unimarc};

macro_rules! seed {
    ($name:literal) => {
        include_bytes!(concat!("../../server/src/exchange/tests/seeds/", $name))
    };
}

/// Each with a name for its file, the name of its shape, and two records that can be merged, if any.
const FILES: [(&[u8], &str, &str, [&str; 2]); 6] = [
    (seed!("Pmb/towns.xml"), "a.xml", "PMB's XML", ["12", "13"]),
    (seed!("Aleph/present.xml"), "a.xml", "Aleph's X-server", ["", ""]),
    (seed!("Catmandu/array.json"), "a.json", "Catmandu's JSON", ["G1", "2"]),
    (seed!("Marcjs/array.json"), "a.json", "marcjs's JSON", ["", ""]),
    (seed!("Irbis/persons.txt"), "a.txt", "IRBIS text", ["", ""]),
    (seed!("Tar/gnu.tar"), "a.tar", "tar archive", ["L1", "G1"]),
];

/// The answer to a request of an editor, and the text that follows it.
fn client(folder: &Folder, mut request: Value, file: &str, text: &str) -> (Value, String) {
    request["file"] = json!(folder.0.path().join(file));
    let answered = run(&mut unimarc(&["client"]), format!("{request}\n{text}"));
    let (answer, text) = answered.text().split_once('\n').unwrap();
    (serde_json::from_str(answer).unwrap(), text.into())
}

#[test]
fn no_command_writes_one_and_each_names_a_way_out() {
    for (bytes, name, shape, [keep, drop]) in FILES {
        let folder = Folder::with(&[(name, bytes), ("b.unimarc", b"001 N\n215 ##$aNew\n")]);
        let merge = (!keep.is_empty()).then(|| format!("merge --keep {keep} --drop {drop} {name}"));
        let converts = [format!("--like {name} b.unimarc"), format!("--to text {name}")];
        let converts = converts.map(|what| format!("convert {what} -o {name}"));
        for command in converts.into_iter().chain(merge) {
            let refused = folder.run(&command);
            let said = refused.stderr;
            assert!(
                refused.status == 2 && said.contains(shape) && said.contains("convert --to "),
                "{said}"
            );
        }
        assert_eq!(folder.run(&format!("fmt {name}")).status, 2);
        assert!(folder.read(name) == bytes);
    }
}

#[test]
fn a_fix_is_shown_but_not_written() {
    let file = "{\"fields\":[[\"001\",\"A\"],[\"215\",\"  \",\"\u{430}\",\"Tartu\"]]}";
    let folder = Folder::with(&[("a.json", file.as_bytes())]);
    assert!(folder.run("check --diff a.json").text().contains("+215 ##$aTartu"));
    let refused = folder.run("check --fix a.json");
    assert!(refused.status == 2 && refused.stderr.contains("marcjs's JSON"), "{}", refused.stderr);
    assert_eq!(folder.read("a.json"), file.as_bytes());
}

#[test]
fn an_editor_opens_one_and_saves_it_only_under_another_name() {
    for (bytes, name, shape, _) in FILES {
        let folder = Folder::with(&[(name, bytes)]);
        assert_eq!(client(&folder, json!({ "do": "recognise" }), name, "").0["holds"], "export");
        let (opened, text) = client(&folder, json!({ "do": "open" }), name, "");
        assert!(opened["message"].as_str().unwrap().contains(shape), "{opened}");
        let text = text.replacen("$a", "$aNew ", 2).replace("100 ##$aNew ", "100 ##$a");
        for ticket in [&opened["ticket"], &Value::Null] {
            let (refused, _) =
                client(&folder, json!({ "do": "save", "ticket": ticket }), name, &text);
            let detail = refused["detail"].as_str().unwrap();
            assert_eq!(refused["outcome"], "refused");
            assert!(
                detail.contains(shape) && detail.contains("new name") && !detail.contains("--")
            );
        }
        let save = json!({ "do": "save", "ticket": opened["ticket"], "answers": ["comments", "cautions"] });
        assert_eq!(client(&folder, save.clone(), "b.tar", &text).0["outcome"], "refused");
        let (saved, _) = client(&folder, save, "b.xml", &text);
        assert_eq!(saved["outcome"], "done", "{saved}");
        assert!(String::from_utf8(folder.read("b.xml")).unwrap().contains("code=\"a\">New "));
        assert!(folder.read(name) == bytes);
    }
}

#[test]
fn one_that_an_editor_has_overwritten_with_text_is_put_back() {
    let (bytes, name, shape, _) = FILES[0];
    let text = "001 N\n215 ##$aNew\n";
    let folder = Folder::with(&[(name, text.as_bytes()), ("before", bytes)]);
    let request = json!({ "do": "written", "before": folder.0.path().join("before") });
    let (answer, _) = client(&folder, request, name, text);
    assert!(answer["keepsText"] == true && answer["message"].as_str().unwrap().contains(shape));
    assert!(folder.read(name) == bytes);
}

#[test]
fn json_can_be_one_array() {
    let text = "001 A\n215 ##$aTartu\n\n001 B\n215 ##$aNarva\n";
    let length = |json: &[u8]| serde_json::from_slice::<Vec<Value>>(json).unwrap().len();
    assert_eq!(length(&convert(text, "json-array").success()), 2);
    assert_eq!(length(&convert("", "json-array").stdout), 0);
    let folder = Folder::with(&[]);
    let formats = client(&folder, json!({ "do": "about" }), "", "").0["formats"].take();
    assert!(
        formats
            .as_array()
            .unwrap()
            .iter()
            .any(|it| it["name"] == "json-array" && it["extension"] == "json")
    );
    client(&folder, json!({ "do": "save", "format": "json-array", "copy": true }), "a.json", text);
    assert_eq!(length(&folder.read("a.json")), 2);
}
