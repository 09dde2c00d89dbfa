//! What must not get into an export unnoticed.

use anyhow::bail;

use crate::collection::{Collection, filler_in};
use crate::exchange::{FileForm, RecordRemark, bare_local_field, extensions, stray_fragment};
use crate::language::say;
use crate::notation::{WriteError, has_heading};
use crate::record::{Record, RecordId, Tag};

/// Refuses a file whose form is only read, and names the nearest that we write.
pub fn ensure_writable(form: FileForm, name: &str) -> anyhow::Result<()> {
    let Some(shape) = form.read_only_shape() else { return Ok(()) };
    let (format, extension) = (form.target.name(), extensions(form.target)[0]);
    bail!("{name}: {}", say!("saving-read-only", shape, format, extension))
}

/// What can be written, though it was probably not meant so; less what the `earlier` version of
/// the record had too.
pub(super) fn cautions(record: &Record, earlier: Option<&Record>) -> Vec<WriteError> {
    let new = |test: fn(&Record) -> Option<WriteError>| {
        test(record)
            .filter(|found| earlier.and_then(test).is_none_or(|old| old.cause != found.cause))
    };
    [filler_in, bare_local_field, second_identifier].into_iter().filter_map(new).collect()
}

fn second_identifier(record: &Record) -> Option<WriteError> {
    let second = record.fields().iter().filter(|field| field.tag == Tag::IDENTIFIER).nth(1)?;
    Some(WriteError { cause: say!("writing-run-together"), span: second.span })
}

/// Refuses a block of text that an empty line has parted from its record. `earlier` gives what
/// another record of that text was before it was edited.
pub(super) fn split_off(
    collection: &Collection,
    id: RecordId,
    earlier: impl Fn(RecordId) -> Option<RecordId>,
) -> anyhow::Result<Option<RecordRemark>> {
    let [mut record, mut above, mut former] = Default::default();
    let input = collection.input_of(id);
    let mut before = (input.records.start..id.0).rev().map(RecordId);
    let above_id = before.find(|&other| collection.place(other).is_record);
    let Some(above_id) = above_id.filter(|_| input.is_text()) else { return Ok(None) };
    collection.read_again(id, &mut record)?;
    let Some(first) = record.fields().first().filter(|_| record.label().is_none()) else {
        return Ok(None);
    };
    collection.read_again(above_id, &mut above)?;
    if let Some(former_id) = earlier(above_id) {
        collection.read_again(former_id, &mut former)?;
    }
    let cause = stray_fragment(&record, collection.place(id).origin()).or_else(|| {
        let is_split = completes(&above, &record) || has_lost_to(&former, &above, &record);
        is_split.then(|| WriteError { cause: say!("writing-split-record"), span: first.span })
    });
    Ok(cause.map(|cause| collection.remark(id, &record, &cause)))
}

/// Whether `rest`, which has no label, has just what `start` lacks of a whole record.
fn completes(start: &Record, rest: &Record) -> bool {
    let has_source = |record: &Record| record.fields().iter().any(|own| own.tag.bytes() == b"801");
    match (start.identifier(), rest.identifier()) {
        _ if start.is_fragment() => false,
        (Some(_), Some(_)) => false,
        (None, Some(_)) => !has_heading(start),
        (_, None) => {
            !has_heading(start) || !has_heading(rest) || (has_source(rest) && !has_source(start))
        }
    }
}

/// Whether `rest` starts with a field that the record above it had, and has no longer.
fn has_lost_to(former: &Record, above: &Record, rest: &Record) -> bool {
    let first = rest.fields().first().map(|field| rest.field_content(field));
    let has =
        |record: &Record| first.as_ref().is_some_and(|first| record.content().contains(first));
    let has_two_numbers = [above, rest].iter().all(|own| own.field(Tag::IDENTIFIER).is_some());
    has(former) && !has(above) && !has_two_numbers
}
