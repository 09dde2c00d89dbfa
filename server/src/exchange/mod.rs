//! Files of records, in and out: ISO 2709, XML, JSON and text, in any character set.
//!
//! Reading has two steps. A [`Reader`] only cuts the input into raw records, in order; a
//! [`Decoder`] turns one raw record into a [`Record`](crate::record::Record), on any thread.

mod archive;
mod batch;
mod batches;
mod charset;
mod conversion;
mod cut;
mod declaration;
mod decoder;
mod detect;
mod encoding;
mod error;
#[cfg(any(test, fuzzing))]
pub mod invariants;
mod irbis;
mod iso2709;
mod iso5426;
mod json;
pub mod like;
mod markup;
mod names;
mod notes;
mod options;
mod reader;
mod remark;
mod sampled;
mod second_reading;
mod shape;
mod source;
mod spelling;
mod tar;
mod target;
#[cfg(test)]
mod tests;
mod text;
mod transcode;
mod writing;
mod xml;

pub use batch::{Batch, Origin, RawRecord};
pub use charset::{CharsetAdvice, CharsetObjection};
pub use conversion::{Conversion, bare_local_field, check_flaws, check_slips, stray_fragment};
pub use declaration::{UNICODE, contradicting_utf8, declare_unicode};
pub use decoder::Decoder;
pub use detect::Format;
pub use encoding::{BYTE_ORDER_MARK, Encoding};
pub use error::ReadError;
pub use iso2709::{MAX_FIELD_BYTES, MAX_RECORD_BYTES, field_bytes, record_bytes};
pub use names::{FileName, extensions, usual_extensions};
pub use notes::ConversionNotes;
pub use options::ReadOptions;
pub use reader::Reader;
pub use remark::RecordRemark;
pub use second_reading::{ByteStream, SecondReading};
pub use shape::ReadOnlyShape;
pub use source::FileForm;
pub use spelling::with_lines_respelled;
pub use target::Target;
pub use transcode::{decode_text, encode};
