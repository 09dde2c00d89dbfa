use expect_test::expect;

use super::containers::gzip;
use super::*;
use crate::exchange::ReadOnlyShape;
use crate::exchange::invariants::{check, tar_entry, tar_of};
use crate::record::limits;

#[test]
fn the_files_of_an_archive_are_read_as_one() {
    for target in Target::ALL {
        let file = convert(SAMPLE, target);
        let marked = format!("\u{feff}{}", file.trim_end());
        let archive = tar_of(&[("1", marked.as_bytes()), ("2.gz", &gzip(&file))]);
        for bytes in [gzip(&archive), archive] {
            let text = convert(&file, Target::Text);
            assert_eq!(convert(&bytes, Target::Text), format!("{text}\n{text}"), "{target:?}");
            assert_eq!(check(&bytes), Some(()));
            let form = reader(bytes, None).form();
            assert_eq!(form.read_only_shape(), Some(ReadOnlyShape::Tar));
        }
    }
}

#[test]
fn what_holds_no_records_is_named() {
    let (xml, long) = (convert(SAMPLE, Target::Marcxml), "n".repeat(120));
    let archive = [
        tar_entry("out/", b'5', b""),
        tar_entry("README", b'0', b"250 records were exported\n"),
        tar_entry("././@LongLink", b'L', format!("{long}/first.xml\0").as_bytes()),
        tar_entry("cut", b'0', xml.as_bytes()),
        tar_entry("link", b'2', b""),
        tar_entry("pax", b'x', "19 path=deuxième\n".as_bytes()),
        tar_entry("cut", b'0', xml.as_bytes()),
        tar_of(&[
            ("list.xml", b"<files><file/></files>"),
            ("inner.tar", &tar_of(&[("a", b"001 A")])),
        ]),
    ]
    .concat();
    assert_eq!(outline(&archive).lines().count(), 4);
    expect![[r#"
        the 2 files of this archive are read as one, and their lines and records are counted through: "first.xml", "deuxième"
        files of this archive in which no records were found are skipped (3): "README", "list.xml", "inner.tar""#]].assert_eq(&notes(&archive).join("\n"));
}

#[test]
fn an_archive_that_cannot_be_read_whole_says_so() {
    let (xml, iso) = (convert(SAMPLE, Target::Marcxml), convert(SAMPLE, Target::Iso2709));
    let latin1 = b"<?xml version='1.0' encoding='latin1'?><collection/>";
    let whole = tar_of(&[("a", SAMPLE.as_bytes()), ("b", SAMPLE.as_bytes())]);
    let mut garbled = whole.clone();
    garbled[1030] = b'!';
    expect![[r#"
        refused: in this tar archive, "b.mrc" has another format or character set than "a.xml"; unpack it, and use its files
        refused: in this tar archive, "b.xml" has another format or character set than "a.xml"; unpack it, and use its files
        refused: this tar archive has no file of records that can be read; unpack it to see what it holds
        refused: the tar archive is cut off or damaged
        refused: the tar archive is cut off or damaged
        refused: the tar archive is cut off or damaged
        refused: the tar archive is cut off or damaged
    "#]].assert_eq(&outlines([
        tar_of(&[("a.xml", xml.as_bytes()), ("b.mrc", iso.as_bytes())]),
        tar_of(&[("a.xml", xml.as_bytes()), ("b.xml", latin1)]),
        tar_of(&[("letter.txt", b"Dear all")]),
        whole[..600].to_vec(),
        whole[..1024].to_vec(),
        garbled,
        [tar_entry("pax", b'x', &vec![b'x'; 2 << 20]), whole].concat(),
    ]));
}

#[test]
fn the_limit_of_size_holds_in_an_archive() {
    let long = SAMPLE.replace("History", &"x".repeat(limits::RECORD_BYTES));
    let input = CutInput::read(&tar_of(&[("a", long.as_bytes())]), None).unwrap();
    assert_eq!((input.raw.len(), input.raw[0].0.len()), (2, limits::RECORD_BYTES + 1));
}

#[test]
fn what_gnu_tar_writes_is_read() {
    let (gnu, pax) = (include_bytes!("seeds/Tar/gnu.tar"), include_bytes!("seeds/Tar/pax.tar"));
    let marcjs = outline(include_str!("seeds/Marcjs/array.json"));
    assert_eq!(outline(pax), marcjs);
    assert!(outline(gnu).starts_with(&marcjs) && outline(gnu).contains("4: 001 2 "));
}
