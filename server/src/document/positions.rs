//! From a client's position to a place in the text. One that is past the end means the end.

use ropey::Rope;

use crate::record::{LineColumn, Unit};

pub fn char_at(rope: &Rope, position: LineColumn, unit: Unit) -> usize {
    let Some(line) = rope.get_line(position.line as usize) else { return rope.len_chars() };
    let last = line.chars_at(line.len_chars()).reversed().take(2);
    let line = line.slice(..line.len_chars() - last.filter(|c| matches!(c, '\r' | '\n')).count());
    let column = position.column as usize;
    let within = match unit {
        Unit::Utf8 => line.byte_to_char(column.min(line.len_bytes())),
        Unit::Utf16 => line.utf16_cu_to_char(column.min(line.len_utf16_cu())),
        Unit::Characters => column.min(line.len_chars()),
    };
    rope.line_to_char(position.line as usize) + within
}
