mod finding;
mod mistakes;
mod properties;
mod stepping;

use super::{StepList, Surroundings};
use crate::notation::parse;
use crate::record::Record;

const SURROUNDINGS: Surroundings<'static> = Surroundings {
    read_file: &|name| match name {
        "ids.txt" => Ok("\u{feff}B7\r\n\r\n A1 \r\n".into()),
        "cells.csv" => Ok("\"001\"\r\n\"A1\"\r\n".into()),
        _ => Err("there is no such file".into()),
    },
    check_code: &|_| Ok(()),
};

fn record(text: &str) -> Record {
    let mut record = Record::default();
    parse(text, &mut record);
    record
}

/// The new text, or why there is none.
#[track_caller]
fn edited(text: &str, typed: &str) -> Result<String, String> {
    let (mut record, mut steps) = (record(text), StepList::default());
    steps.read(typed, SURROUNDINGS).unwrap();
    steps.apply(&mut record, &[], |_| Vec::new()).map_err(|refusal| refusal.cause)?;
    Ok(record.source().into())
}
