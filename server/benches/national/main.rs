//! Drives the release binary beside its peers, and prints the tables of docs/performance.md.
//!
//! `cargo bench -- [--scale FILE] [PART…]`, where a part is `editor`, `memory`, `hard`,
//! `batch`, `million`, `query` or `page`. `--shrink 50` tries the benchmark itself in little time.

mod batch;
mod cleaning;
mod editor;
mod hard;
mod idle_server;
mod meter;
mod page;
mod querying;
mod records;
mod session;
mod table;
#[path = "../../../tests/support/wire.rs"]
mod wire;

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Parser, ValueEnum};

/// As in the tests, another build may be named, such as that of a download.
fn binary() -> std::ffi::OsString {
    std::env::var_os("UNIMARC_TESTED").unwrap_or(env!("CARGO_BIN_EXE_unimarc-lsp").into())
}

#[derive(Parser)]
struct Arguments {
    /// Repeat the records of this file, made unique, instead of generating them
    #[arg(long, value_name = "FILE")]
    scale: Option<PathBuf>,
    /// Keep the files that were measured on in this folder
    #[arg(long, value_name = "FOLDER")]
    keep: Option<PathBuf>,
    /// Divide the numbers of records and edits by this; the tables still name the full ones
    #[arg(long, value_name = "N", default_value = "1")]
    shrink: NonZeroUsize,
    /// The web page to measure; it needs Node.js and Chromium, as its tests do
    #[arg(long, value_name = "FILE", required_if_eq("parts", "page"))]
    page: Option<PathBuf>,
    /// What to measure [default: all, the page only with --page]
    parts: Vec<Part>,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
    #[arg(long, hide = true)]
    idle_server: bool,
    #[arg(long, hide = true, num_args = 1.., allow_hyphen_values = true)]
    meter: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Editor,
    Memory,
    Hard,
    Batch,
    Million,
    Changing,
    Query,
    Page,
}

fn main() {
    let arguments = Arguments::parse();
    if arguments.idle_server {
        return idle_server::serve();
    }
    if !arguments.meter.is_empty() {
        return meter::print(&arguments.meter);
    }
    // `cargo test --all-targets` runs this too, unoptimised.
    if !arguments.bench {
        return;
    }
    let source = records::Source::new(arguments.scale.as_deref(), arguments.shrink);
    let scratch = tempfile::tempdir().expect("a temporary folder");
    let folder = arguments.keep.as_deref().unwrap_or(scratch.path());
    let is_asked = |part| arguments.parts.is_empty() || arguments.parts.contains(&part);
    if is_asked(Part::Editor) {
        editor::measure(&source);
    }
    if is_asked(Part::Memory) {
        editor::memory(&source);
    }
    if is_asked(Part::Hard) {
        hard::measure(folder);
        hard::reciprocal_links();
    }
    if is_asked(Part::Batch) {
        batch::beside_peers(&source, folder);
    }
    if is_asked(Part::Million) {
        let sizes = batch::million(&source, folder);
        cleaning::measure(&source, &sizes, folder);
    }
    if is_asked(Part::Changing) {
        cleaning::changing(&source, folder);
    }
    if is_asked(Part::Query) {
        querying::measure(&source, folder);
    }
    if let Some(page) = arguments.page.filter(|_| is_asked(Part::Page)) {
        page::measure(&source, &page, folder);
    }
}
