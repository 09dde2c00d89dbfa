//! MARCXML and MarcXchange, and the XML of PMB and of Aleph's X-server.
//! Elements are known by their local names, whatever their namespace.

mod aleph;
mod answer;
mod cut;
mod dialect;
mod escaped;
mod parser;
mod parser_errors;
mod pmb;
mod read;
mod record_end;
mod scan;
mod schema;
mod usual;
mod value;
mod write;

pub use cut::XmlCutter;
pub use dialect::{XmlDialect, dialect_of};
pub use read::read;
pub use scan::{XmlMarkup, markup};
pub use schema::{SchemaViolation, violations};
pub use write::{
    FOOTER, MARCXCHANGE_2_HEADER, MARCXCHANGE_HEADER, MARCXML_HEADER, has_instructions, write,
};
#[cfg(any(test, fuzzing))]
pub use {read::read_any, usual::read_usual};

/// Starts the processing instruction that stands for a character which XML 1.0 cannot hold.
pub const CHARACTER_INSTRUCTION: &str = "<?unimarc U+";
/// Starts a record that an SRU answer has packed as a string, with `&lt;` or `&#60;`.
pub const ESCAPED_START: &str = "&";
