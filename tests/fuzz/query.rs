//! Fuzzes the language of tests and steps.

#![no_main]

libfuzzer_sys::fuzz_target!(|typed: &str| unimarc_lsp::fuzz_query(typed));
