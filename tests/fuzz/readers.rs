//! Fuzzes the reader that `FORMAT` names: `Text`, `Iso2709`, `Xml`, `Json`, `Pmb`, `Aleph`,
//! `Catmandu`, `Marcjs`, `Irbis` or `Tar`.

#![no_main]

use std::sync::LazyLock;

use libfuzzer_sys::{Corpus, fuzz_target};

static FORMAT: LazyLock<String> = LazyLock::new(|| std::env::var("FORMAT").expect("set FORMAT"));

fuzz_target!(|bytes: &[u8]| -> Corpus {
    if unimarc_lsp::fuzz(&FORMAT, bytes) { Corpus::Keep } else { Corpus::Reject }
});
