//! Tests on real records and beside other programs. `UNIMARC_REFERENCE` names the folder of
//! reference material, which cannot be distributed.

mod cases;
mod duplicates;
mod exchange;
mod languages;
mod pages;
mod planted;
mod practice;
mod real;
mod recipes;
mod renaming;
#[path = "../support/mod.rs"]
pub mod support;
mod unicode_forms;
mod yaz;

use std::path::PathBuf;

/// The exports whose records are all whole, with how many they hold.
const EXPORTS: [(&str, usize); 4] =
    [("idref.xml", 430), ("bnf.xml", 96), ("lrm.xml", 52), ("koha.mrc", 1000)];

fn reference(path: &str) -> PathBuf {
    let folder = std::env::var_os("UNIMARC_REFERENCE").expect("UNIMARC_REFERENCE is not set");
    let path = PathBuf::from(folder).join(path);
    assert!(path.exists(), "{} is missing", path.display());
    path
}

fn records(name: &str) -> Vec<u8> {
    std::fs::read(reference(&format!("records/{name}"))).unwrap()
}
