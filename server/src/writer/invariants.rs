//! What holds for any input at all, with all that the readers promise. The property tests and the
//! fuzzer both check it.

use std::path::Path;

use super::{Staged, TextToSave};
use crate::collection::{FileAsText, InputSource, Unwatched};
use crate::exchange::{Encoding, FileForm, ReadOptions, Target, invariants};

const NAMED: [&str; 4] = ["iso5426", "windows-1252", "gbk", "latin1"];

/// Checks `bytes` if they are in the format or the shape named, and tells whether they are.
#[cfg(fuzzing)]
pub fn fuzz(format: &str, bytes: &[u8]) -> bool {
    let archive = (format == "Tar").then(|| invariants::with_checksums(bytes));
    let bytes = archive.as_deref().unwrap_or(bytes);
    let found = source(bytes, ReadOptions::default()).open().map(|input| {
        let shape = input.form.read_only_shape().map(|shape| format!("{shape:?}"));
        shape.unwrap_or_else(|| format!("{:?}", input.decoder.format()))
    });
    found.is_ok_and(|found| found == format) && check(bytes).is_some()
}

/// Panics at what does not hold. `None` if the input is refused as a whole.
pub fn check(bytes: &[u8]) -> Option<()> {
    invariants::check(bytes)?;
    // The length of the input chooses among the ways to read it.
    let options = ReadOptions {
        encoding: NAMED.get(bytes.len() % (2 * NAMED.len())).and_then(|name| name.parse().ok()),
        recovers: !bytes.len().is_multiple_of(3),
        overrides_doubt: bytes.len().is_multiple_of(5),
    };
    check_saving(bytes, options);
    Some(())
}

fn source(bytes: &[u8], options: ReadOptions) -> InputSource {
    InputSource::of_bytes(String::new(), bytes.into(), options)
}

/// A file that is opened as text and saved stays as it is, and one that is edited is read back.
fn check_saving(bytes: &[u8], options: ReadOptions) -> Option<()> {
    let export = || source(bytes, options).open_unopposed().ok();
    let is_written = |form: FileForm| !form.target.is_text() && form.read_only_shape().is_none();
    let text =
        as_text(bytes, options).filter(|_| export().is_some_and(|it| is_written(it.form)))?;
    let save = |text: &str| -> Option<Staged> {
        let text = source(text.as_bytes(), ReadOptions::in_set(Some(Encoding::UTF_8)));
        TextToSave(text).stage_like(export()?, Path::new("-")).ok()
    };
    let saved = save(&text).unwrap_or_else(|| panic!("not saved: {text:?}"));
    assert!(saved.output.in_memory() == Some(bytes) && saved.questions.is_empty(), "{text:?}");
    for edited in [text.replacen("$a", "$aé", 1), format!("001 new\n215 ##$aŁódź\n\n{text}")] {
        let Some(saved) = save(&edited) else { continue };
        let reread = as_text(saved.output.in_memory()?, saved.options).unwrap_or_default();
        assert!(!edited.starts_with("001 new") || reread.contains("001 new\n"), "{edited:?}");
    }
    Some(())
}

/// The records that can be read.
fn as_text(bytes: &[u8], options: ReadOptions) -> Option<String> {
    let input = source(bytes, options).open().ok()?;
    Some(FileAsText::read(input, Target::Text, &Unwatched).converted.text)
}
