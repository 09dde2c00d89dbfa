//! Each recipe of the manual gives on real records what a pymarc script gives.

use std::collections::BTreeMap;
use std::process::Command;

use serde_json::{Map, Value, json};

use crate::reference;
use crate::support::recipes::recipes;
use crate::support::{Folder, convert, run};

const FILES: [&str; 4] =
    ["records/idref.xml", "records/bnf.xml", "catalogue/sudoc-catalogue.xml", "records/koha.mrc"];

fn lines(json: &[u8]) -> impl Iterator<Item = Value> {
    str::from_utf8(json).unwrap().lines().map(|line| serde_json::from_str(line).unwrap())
}

fn fields(records: &[u8]) -> Vec<Value> {
    lines(&convert(records, "json").stdout).map(|mut record| record["fields"].take()).collect()
}

#[test]
fn the_twenty_recipes_give_what_pymarc_gives() {
    let python = std::env::var_os("UNIMARC_PYTHON").expect("UNIMARC_PYTHON is not set");
    let mut changed = BTreeMap::<_, usize>::new();
    for name in FILES {
        let export = convert(std::fs::read(reference(name)).unwrap(), "iso2709").stdout;
        let printed = run(Command::new(&python).args(["-c", include_str!("recipes.py")]), &export);
        let expected: Value = serde_json::from_slice(&printed.success()).unwrap();
        let original = fields(&export);
        for recipe in recipes() {
            let folder =
                Folder::with(&[("export.mrc", &export), ("steps.txt", recipe.steps.as_bytes())]);
            let ran = folder.run("edit --steps steps.txt export.mrc");
            assert_eq!(ran.status, 0, "{name}, recipe {}: {}", recipe.number, ran.stderr);
            let (ours, theirs) =
                (fields(&folder.read("export.mrc")), &expected[recipe.number.to_string()]);
            assert_eq!(ours.len(), theirs.as_array().unwrap().len());
            for (index, record) in ours.iter().enumerate() {
                assert_eq!(*record, theirs[index], "{name}, recipe {}", recipe.number);
                *changed.entry(recipe.number).or_default() +=
                    usize::from(*record != original[index]);
            }
        }
        finding_and_counting(&export, &expected);
    }
    println!("Records that each recipe changes: {changed:?}");
    assert!(changed.values().all(|&count| count > 0));
}

/// Recipes 19 and 20.
fn finding_and_counting(export: &[u8], expected: &Value) {
    let ids = expected["ids"].as_str().unwrap().as_bytes();
    let folder = Folder::with(&[("export.mrc", export), ("ids.txt", ids)]);
    let output = |arguments: &[&str]| {
        let ran = folder.run_with(&[arguments, &["export.mrc"]].concat());
        assert_eq!(ran.status, 0, "{}", ran.stderr);
        ran.stdout
    };
    for (test, records) in expected["selected"].as_object().unwrap() {
        let records = records.as_array().unwrap();
        assert_eq!(fields(&output(&["select", "--where", test])), *records, "{test}");
        assert_eq!(
            output(&["select", "--count", "--where", test]),
            format!("{}\n", records.len()).as_bytes()
        );
    }
    let counts = |json: &[u8], key: &str| -> Map<_, _> {
        lines(json).map(|row| (row[key].as_str().unwrap().into(), row["count"].clone())).collect()
    };
    let mut tags = counts(&output(&["stats", "--format", "json"]), "place");
    tags.retain(|place, _| place.len() == 3 && place != "LDR");
    assert_eq!(json!(tags), expected["tags"]);
    let values = counts(&output(&["stats", "--values", "801$b", "--format", "json"]), "value");
    assert_eq!(json!(values), expected["values"]);
    let table = String::from_utf8(output(&["select", "--columns", "001,801$b"])).unwrap();
    let rows =
        table.lines().skip(1).map(|row| Vec::from_iter(row[1..row.len() - 1].split("\",\"")));
    assert_eq!(json!(Vec::from_iter(rows)), expected["rows"]);
}
