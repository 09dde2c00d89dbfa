//! Some character sets have two codes for one letter, such as the umlaut and the diaeresis of
//! ISO 5426. A letter that was not edited keeps the code that it had.

use similar::{Algorithm, DiffOp, capture_diff_slices};

use super::transcode::{decode, encode, transcode};
use super::{Encoding, iso5426};

/// `new` with the codes that `earlier` has for the letters that are in both.
pub fn respelled(new: Vec<u8>, earlier: &[u8], set: Encoding) -> Vec<u8> {
    aligned(new, earlier, set, |bytes| letters(bytes, set))
}

/// Likewise for the lines of a whole file.
pub fn with_lines_respelled(new: Vec<u8>, earlier: &[u8], set: Encoding) -> Vec<u8> {
    aligned(new, earlier, set, |bytes| {
        bytes.split_inclusive(|byte| b"\r\n".contains(byte)).collect()
    })
}

fn aligned(
    new: Vec<u8>,
    earlier: &[u8],
    set: Encoding,
    split: impl Fn(&[u8]) -> Vec<&[u8]>,
) -> Vec<u8> {
    let again = decode(earlier, set).and_then(|text| encode(&text, set).ok());
    if again.as_deref() == Some(earlier) {
        return new;
    }
    let (old_parts, mut parts) = (split(earlier), split(&new));
    let read = |parts: &[&[u8]]| Vec::from_iter(parts.iter().map(|part| transcode(part, set)));
    for operation in capture_diff_slices(Algorithm::Myers, &read(&old_parts), &read(&parts)) {
        if let DiffOp::Equal { old_index, new_index, len } = operation {
            parts[new_index..][..len].copy_from_slice(&old_parts[old_index..][..len]);
        }
    }
    parts.concat()
}

fn letters(mut bytes: &[u8], set: Encoding) -> Vec<&[u8]> {
    if set == Encoding::Iso5426 {
        return bytes.split_inclusive(|&byte| !iso5426::is_diacritic(byte)).collect();
    }
    let mut letters = Vec::new();
    while !bytes.is_empty() {
        let is_whole = |&length: &usize| decode(&bytes[..length], set).is_some();
        let length = (1..=bytes.len().min(char::MAX_LEN_UTF8)).find(is_whole).unwrap_or(1);
        letters.extend(bytes.split_off(..length));
    }
    letters
}
