//! SRU and OAI-PMH answers, and MarcXchange 2.

use std::io::Cursor;

use expect_test::expect;

use super::*;
use crate::exchange::source::Source;
use crate::exchange::{Reader, SecondReading};

const RECORD: &str = "<record><controlfield tag='001'>A</controlfield></record>";
const DIAGNOSTIC: &str = "<d:diagnostic><d:uri>info:srw/diagnostic/1/10</d:uri>\n\
    <d:message> Query &amp; syntax\n <![CDATA[<error>]]></d:message></d:diagnostic>";

/// The same whatever the size of a batch.
fn said(file: String) -> String {
    let [whole, in_pieces] = [1 << 16, 3].map(|size| {
        let source = Source::new(Box::new(Cursor::new(file.clone())), None).unwrap();
        let mut reader = Reader::in_batches_of(size, source, SecondReading::IN_MEMORY).unwrap();
        let error = std::iter::from_fn(|| reader.next_batch().transpose()).find_map(Result::err);
        let notes = reader.notes().into_iter().map(|note| format!("note: {note}\n"));
        notes.chain(error.map(|error| format!("error: {error}\n"))).collect::<String>()
    });
    assert_eq!(whole, in_pieces);
    whole + "-\n"
}

#[test]
fn what_an_sru_server_says_is_quoted() {
    let data = |data| format!("<record><recordData>{data}</recordData></record>");
    let answers = [
        format!("<numberOfRecords>1</numberOfRecords><records>{}</records>", data(RECORD)),
        format!("<numberOfRecords>0</numberOfRecords><diagnostics>{DIAGNOSTIC}</diagnostics>"),
        format!("<records>{}</records>", data(DIAGNOSTIC)),
        format!("<records>{}</records><diagnostics>{DIAGNOSTIC}</diagnostics>", data(RECORD)),
        format!(
            "<numberOfRecords>70</numberOfRecords><records>{}</records>\
             <nextRecordPosition>2</nextRecordPosition>",
            data(RECORD)
        ),
    ];
    let files =
        answers.map(|answer| format!("<searchRetrieveResponse>{answer}</searchRetrieveResponse>"));
    expect![[r#"
        -
        error: the server says "info:srw/diagnostic/1/10: Query & syntax <error>"
        -
        error: line 3: in place of a record, the server says "info:srw/diagnostic/1/10: Query & syntax <error>"
        -
        note: the server says "info:srw/diagnostic/1/10: Query & syntax <error>"
        -
        note: this answer is only a part: it has 1 of 70 records; the next starts at record 2
        -
    "#]].assert_eq(&files.map(said).concat());
}

#[test]
fn so_is_what_an_oai_server_says() {
    let live = format!(
        "<record><header><identifier>x:1</identifier></header><metadata>{RECORD}</metadata></record>"
    );
    let answers = [
        format!("<ListRecords>{live}<resumptionToken cursor='0'/></ListRecords>"),
        format!("<ListRecords>{live}<resumptionToken>set/100</resumptionToken></ListRecords>"),
        format!(
            "<ListRecords><record><header status='deleted'><identifier>x:2</identifier></header></record>{live}</ListRecords>"
        ),
        "<error code='badResumptionToken'>It has expired</error>".into(),
        "<error code='noRecordsMatch'>None</error>".into(),
    ];
    expect![[r#"
        -
        note: this answer is only a part; ask for the rest with resumptionToken "set/100"
        -
        note: this answer marks records as deleted, and has no data for them (1): x:2
        -
        error: the server says "badResumptionToken: It has expired"
        -
        -
    "#]]
    .assert_eq(&answers.map(|answer| said(format!("<OAI-PMH>{answer}</OAI-PMH>"))).concat());
}

#[test]
fn embedded_data_becomes_embedded_fields() {
    let file = "<record><datafield tag='240' ind1=' ' ind2=' '><subfield code='7'>ba</subfield>\
        <embeddeddata><controlfield tag='001'>P&amp;1</controlfield>\
        <datafield tag='200' ind1=' ' ind2='1'><subfield code='a'>Sand</subfield></datafield></embeddeddata>\
        <embeddeddata><datafield tag='230' ind1='' ind2=''><subfield code='a'>Indiana</subfield></datafield>\
        </embeddeddata></datafield></record>";
    assert_eq!(convert(file, Target::Text), "240 ##$7ba$1001P&1$1200#1$aSand$1230##$aIndiana\n");
    assert!(crate::exchange::invariants::check(file.as_bytes()).is_some());
    assert!(
        outline(file.replace("<embeddeddata>", "<embeddeddata><leader/>"))
            .contains("expected an embedded")
    );
}

#[test]
fn marcxchange_says_what_a_record_is() {
    let start_tag =
        |file: &str| convert(file, Target::Marcxchange).lines().nth(2).unwrap().to_owned();
    assert_eq!(start_tag("001 A"), r#"<record format="UNIMARC" type="Authority">"#);
    assert_eq!(start_tag("LDR 00000nam##2200000###450#"), r#"<record type="Bibliographic">"#);
    let stated = RECORD.replacen("record", "record type='Holdings' format='UKRMARC'", 1);
    assert_eq!(start_tag(&stated), r#"<record format="UKRMARC" type="Holdings">"#);
}

#[test]
fn the_last_page_of_a_list_is_only_a_part() {
    let page = |(request, token)| {
        let list = format!("<record><header/><metadata>{RECORD}</metadata></record>{token}");
        said(format!("<OAI-PMH>{request}<ListRecords>{list}</ListRecords></OAI-PMH>"))
    };
    let parts = [
        ("", "<resumptionToken cursor='200' completeListSize='201'/>"),
        ("", "<resumptionToken cursor='200'></resumptionToken>"),
        ("", "<resumptionToken/>"),
        ("<request verb='ListRecords' resumptionToken='set/200'>u</request>", ""),
    ];
    expect![[r#"
        note: this answer is only a part: it has 1 of 201 records; it is the last page, and the other records are on the pages before it
        -
        note: this answer is only a part; it is the last page, and the other records are on the pages before it
        -
        note: this answer is only a part; it is the last page, and the other records are on the pages before it
        -
        note: this answer is only a part; it is the last page, and the other records are on the pages before it
        -
    "#]].assert_eq(&parts.map(page).concat());
    let wholes = [
        ("", ""),
        ("", "<resumptionToken completeListSize='1'/>"),
        ("<request verb='ListRecords' metadataPrefix='marc'>u</request>", "<resumptionToken/>"),
    ];
    assert_eq!(wholes.map(page), ["-\n"; 3]);
}

#[test]
fn records_are_unpacked_from_any_string_and_any_collection() {
    let file = include_str!("seeds/Xml/escaped.xml");
    assert_eq!(outline(file), "1: 001 A&B\n2: 001 C\n3: 001 D\n");
    assert!(crate::exchange::invariants::check(file.as_bytes()).is_some());
}

#[test]
fn the_type_of_another_namespace_is_not_that_of_marcxchange() {
    for (attributes, kept) in
        [("xsi:type='m:recordType'", "Authority"), ("xsi:type='t' type='Holdings'", "Holdings")]
    {
        let file = RECORD.replacen("record", &format!("record {attributes}"), 1);
        assert!(convert(file, Target::Marcxchange).contains(&format!("type=\"{kept}\">")));
    }
}

#[test]
fn what_the_schema_of_marcxchange_forbids_gets_a_note() {
    let has_note = |field: &str| {
        let text = format!("LDR 00000nx##c2200000###450#\n{field}\n215 ##$aPskov");
        let input = CutInput::read(text.as_bytes(), None).unwrap();
        let mut conversion = Conversion::new(input.decoder, Target::Marcxchange);
        conversion.push(&input.raw[0].0).unwrap();
        conversion.notes.kinds.iter().any(|note| note.to_string().contains("(XSD)"))
    };
    assert_eq!(["=FMT  AU", "415 ##$аПсков", "415 #б$aX"].map(has_note), [true; 3]);
    assert_eq!(["001 A", "CAT ##$aX", "415 |#$éX", "008 $aTp5"].map(has_note), [false; 4]);
}
