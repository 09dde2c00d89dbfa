//! The forms of other systems, which are only read.

use expect_test::expect;

use super::*;
use crate::exchange::ReadOnlyShape;
use crate::exchange::invariants::check;
use crate::record::limits;

macro_rules! seed {
    ($name:literal) => {
        include_str!(concat!("seeds/", $name))
    };
}

const PMB: &str = seed!("Pmb/towns.xml");
const ALEPH: &str = seed!("Aleph/present.xml");
const CATMANDU: &str = seed!("Catmandu/array.json");
const MARCJS: &str = seed!("Marcjs/array.json");
const IRBIS: &str = seed!("Irbis/persons.txt");

fn shape(file: &str) -> Option<ReadOnlyShape> {
    reader(file.into(), None).form().read_only_shape()
}

#[test]
fn each_shape_is_known_by_its_content() {
    use ReadOnlyShape::*;
    let shapes =
        [(PMB, Pmb), (ALEPH, Aleph), (CATMANDU, Catmandu), (MARCJS, Marcjs), (IRBIS, Irbis)];
    for (file, expected) in shapes {
        assert_eq!(shape(file), Some(expected));
        assert_eq!(check(file.as_bytes()), Some(()));
    }
    for target in Target::ALL {
        assert_eq!(shape(&convert(SAMPLE, target)), None);
    }
    for look_alike in [
        "#1: a comment with a ^\n=001  A\n*****\n",
        "<notices><notice><record><controlfield tag='001'>A</controlfield></record></notice></notices>",
        r#"{"record": [1], "fields": [{"001": "A"}]}"#,
        r#"{"fields": [{"001": "A"}], "record": [["001", " ", " ", "_", "B"]]}"#,
    ] {
        assert_eq!(shape(look_alike), None);
        assert!(outline(look_alike).contains("001 A") && !outline(look_alike).contains("001 B"));
    }
}

#[test]
fn pmb_is_read() {
    expect![[r#"
        LDR 00000cx###22000003##450#
        001 12
        100 ##$a20240105afrey50######ba0
        215 ##$aQuimper$xArts & métiers
        801 #0$aFR

        001 13
        215 ##$aMorlaix$x
    "#]]
    .assert_eq(&convert(PMB, Target::Text));
    assert_eq!(outline("<?xml version='1.0'?>\n<unimarc>\n</unimarc>"), "");
}

#[test]
fn aleph_is_read_with_its_marks_for_a_blank() {
    expect![[r#"
        LDR #####nx##c22########450#
        =FMT  AU
        001 ge-71
        100 ##$a20240105aczey50######ba0
        215 ##$aBrno$xx^2

        LDR #####nx##c22########450#
        001 ge-72
        100 ##$a20240105aczey50######ba0
        415 ##$aFrýdek-Místek$m-0044#####
    "#]]
    .assert_eq(&convert(ALEPH, Target::Text));
    assert_eq!(
        outline("<present><error>There is no entry</error></present>"),
        "error: the server says \"There is no entry\"\n"
    );
}

#[test]
fn catmandu_and_marcjs_are_read() {
    expect![[r#"
        LDR 00000nx##c2200000###450#
        =FMT  AU
        001 G1
        215 ##$aGent$xCafés
        801 #0$aBE$c20240105

        001 2
        215 ##$aIeper${U+005F}x$z
    "#]]
    .assert_eq(&convert(CATMANDU, Target::Text));
    expect![[r#"
        LDR 00000nx##c2200000###450#
        001 L1
        215 ##$aLyon$xSoieries
        801 #0$aFR

        001 L2
        200 #1$aLabé$bLouise
    "#]]
    .assert_eq(&convert(MARCJS, Target::Text));
}

#[test]
fn irbis_is_read_and_keeps_its_own_fields_as_comments() {
    expect![[r#"
        001 RU-17
        920 ATHRA
        200 ##$aКольцов$bА. В.$gАлексей Васильевич$f1809-1842
        010 ##$a0000000121032683
        //2147483647: {5F0C}

        001 RU-18
        215 ##$aВоронеж$xЦены в {dollar}
    "#]]
    .assert_eq(&convert(IRBIS, Target::Text));
    assert_eq!(convert(IRBIS.replace('\n', "\r\n"), Target::Text), convert(IRBIS, Target::Text));
    assert_eq!(notes(IRBIS).len(), 1);
    assert!(notes(IRBIS.trim_end_matches(['*', '\n']))[1].contains("may be cut off"));
}

#[test]
fn irbis_text_outside_subfields_gets_into_no_export() {
    for (line, cause) in [("#340: Река", "has no subfield"), ("#340: Река^AДон", "text before")]
    {
        let file = format!("#1: A\n#215: ^AДон\n{line}\n*****\n");
        assert!(convert(&file, Target::Text).contains("Река"));
        for target in Target::ALL.into_iter().filter(|target| !target.is_text()) {
            assert!(convert_from(file.as_bytes(), None, target).unwrap_err().contains(cause));
        }
    }
}

#[test]
fn irbis_in_its_usual_code_page_is_advised_and_read() {
    let bytes = encoding_rs::WINDOWS_1251.encode(IRBIS).0;
    let refusal = convert_from(&bytes, None, Target::Text).unwrap_err();
    assert!(refusal.contains("\"Кольцов") && refusal.contains("windows-1251"), "{refusal}");
    let named = "windows-1251".parse().ok();
    assert!(reader(bytes.to_vec(), named).objection().is_none());
    assert_eq!(convert_from(&bytes, named, Target::Text).unwrap(), convert(IRBIS, Target::Text));
}

#[test]
fn a_damaged_record_is_named_and_costs_no_other() {
    let pmb = |first: &str| format!("<unimarc>{first}<notice><f c='001'>B</f></notice></unimarc>");
    let aleph = |first: &str| {
        let whole = "<oai_marc><fixfield id='001'>B</fixfield></oai_marc>";
        let record = |data| format!("<record><metadata>{data}</metadata></record>");
        format!("<present>{}{}</present>", record(first), record(whole))
    };
    let catmandu = |first: &str| {
        format!(
            "{{\"record\":[{first}\n{{\"_id\":\"B\",\"record\":[[\"001\",null,null,\"_\",\"B\"]]}}"
        )
    };
    let marcjs =
        |first: &str| format!("[{{\"fields\":[{first}]}},{{\"fields\":[[\"001\",\"B\"]]}}]");
    let files = [
        pmb("<notice><f c='001'>A</f>"),
        pmb("<notice><rs>new</rs><f c='001'>A</f></notice>"),
        pmb("<notice><f c='215' ind='123'><s c='a'>X</s></f></notice>"),
        pmb("<notice><f c='215' ind='  '>lost<s c='a'>X</s></f></notice>"),
        pmb("<notice><f c='001'>A</f><g/></notice>"),
        pmb("<notice><title>X</title></notice>"),
        aleph("<oai_marc><fixfield id='001'>A</fixfield>"),
        aleph(
            "<oai_marc><varfield id='215' i1=' ' i2=' '><subfield code='a'/></varfield></oai_marc>",
        ),
        catmandu(r#"["001"," "," ","_","A"],["215"," "," ","a","cut"#),
        catmandu(r#"["215"," "," ","a"]]}"#),
        catmandu(r#"["215"]]}"#),
        catmandu(r#"["215"," "," ","a",["X"]]]}"#),
        marcjs(r#"["215","123","a","X"]"#),
        marcjs(r#"["215","  ","a"]"#),
        "#1: A\nno field\n*****\n#1: B\n*****\n".into(),
    ];
    files.iter().for_each(|file| assert_eq!(check(file.as_bytes()), Some(())));
    expect![[r#"
        1: 001 A
           ">": the record is cut off: it has no end tag
        2: 001 B
        1:
           "new": a position of the label holds one character, not "new"
        2: 001 B
        1:
           "123": a field has two indicators, not "123"
        2: 001 B
        1: 215 ##
           "lost": the text "lost" is in no subfield
        2: 001 B
        1: 001 A
           "<g/>": expected f, not the element "g"
        2: 001 B
        1: 001 B
        error: line 1: the element "notice" holds no MARCXML or MarcXchange record
        1: 001 A
           ">": the record is cut off: it has no end tag
        2: 001 B
        1: 215 ##
           "<subfield code='a'/>": this subfield has no label
        2: 001 B
        1: 001 A
           "\"": this string is not closed
        2: 001 B
        1:
           "a": this subfield has a code but no value, or the reverse
        2: 001 B
        1:
           "[\"215\"]": this array is too short to be a field
        2: 001 B
        1:
           "[": expected a string in double quotes before "["X"]]]}"
        2: 001 B
        1:
           "123": a field has two indicators, not "123"
        2: 001 B
        1:
           "a": this subfield has a code but no value, or the reverse
        2: 001 B
        1: 001 A
           "no field": this line is no field of IRBIS text, where a field starts like #200: and ***** ends a record
        2: 001 B
    "#]].assert_eq(&outlines(files));
}

#[test]
fn the_limit_of_size_holds() {
    let filler = "x".repeat(limits::RECORD_BYTES);
    for (file, word) in [
        (PMB, "Quimper"),
        (ALEPH, "Brno"),
        (CATMANDU, "Gent"),
        (MARCJS, "Lyon"),
        (IRBIS, "Кольцов"),
    ] {
        let input = CutInput::read(file.replacen(word, &filler, 1).as_bytes(), None).unwrap();
        let records: Vec<_> = input.records().collect();
        assert_eq!((records.len(), &input.error), (2, &None), "{word}");
        assert_eq!(input.raw[0].0.len(), limits::RECORD_BYTES + 1);
        assert!(records[0].flaws[0].kind.to_string().contains("longer than 8 MiB"));
        assert_eq!(records[1].flaws, []);
    }
}

#[test]
fn nesting_is_refused_however_deep() {
    let (elements, arrays) = ("<s c='a'>".repeat(100_000), "[".repeat(100_000));
    for (file, said) in [
        (PMB.replacen("Quimper", &elements, 1), "expected text"),
        (ALEPH.replacen("Brno", &elements, 1), "expected text"),
        (format!("{elements}{PMB}"), "nested more than 64"),
        (CATMANDU.replacen("\"Gent\"", &arrays, 1), "expected a string"),
        (CATMANDU.replacen("\"_id\":", &format!("\"_id\":{arrays}"), 1), "nested more than 64"),
        (MARCJS.replacen("\"Lyon\"", &arrays, 1), "expected a string"),
    ] {
        assert!(outline(file).contains(said), "{said}");
    }
}
