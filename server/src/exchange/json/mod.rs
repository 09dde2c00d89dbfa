//! MARC-in-JSON: `{"leader": "…", "fields": [{"001": "…"}, {"215": {"ind1": …}}]}`.
//! Also the JSON of Catmandu and of marcjs.

mod cut;
mod dialect;
mod read;
mod scan;
mod token;
mod usual;
mod write;

pub use cut::JsonCutter;
pub use dialect::{JsonDialect, dialect_of};
pub use read::read;
pub use write::write;
#[cfg(any(test, fuzzing))]
pub use {read::read_by, usual::read_usual_field};
