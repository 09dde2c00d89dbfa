//! We read the JSON that Catmandu writes.

use std::process::Command;

use super::converted;
use crate::records;
use crate::support::run;

#[test]
fn the_json_of_catmandu_has_the_records_that_went_in() {
    // Catmandu would take the file's root element `records` for a record.
    let xml = String::from_utf8(records("idref.xml")).unwrap().replace("records>", "collection>");
    let (xml, iso) = (xml.into_bytes(), converted(records("idref.xml"), "iso2709"));
    for (input, kind, layout) in [
        (&xml, "XML", "--array=1"),
        (&xml, "XML", "--line_delimited=1"),
        (&xml, "XML", "--pretty=1"),
        (&iso, "RAW", "--array=1"),
    ] {
        let mut catmandu = Command::new("catmandu");
        catmandu.args(["convert", "MARC", "--type", kind, "to", "JSON", layout]);
        let json = run(&mut catmandu, input).success();
        let text = String::from_utf8(converted(json, "text")).unwrap();
        assert_eq!(text.matches("\n001 ").count(), 430);
        assert!(text.as_bytes() == converted(input, "text"), "{kind} {layout}");
    }
}
