//! What each format tells the reader: where its records start and end.

/// Sees the input once, piece by piece. `rest` is all that is buffered from the current place,
/// and `at_end` says that nothing follows it.
pub trait Cutter: Send {
    /// Looks at a place between records, where `rest` is not empty.
    fn find_start(&mut self, rest: &[u8], at_end: bool) -> RecordStart;

    /// Looks on from a record's start, or from as far as the last call got.
    fn find_end(&mut self, rest: &[u8], at_end: bool) -> RecordEnd;

    /// Whether the block above the one that was cut last has a label or a 001. Only text tells.
    fn follows_whole_record(&self) -> bool {
        false
    }

    /// Whether it has a heading.
    fn follows_heading(&self) -> bool {
        false
    }

    /// What is wrong with the input as a whole, now that it has ended.
    fn finish(&self) -> Option<String> {
        None
    }

    /// What else the user should know of it.
    fn notes(&self) -> Vec<String> {
        Vec::new()
    }
}

pub enum RecordStart {
    Here,
    /// So many bytes belong to no record.
    Skip(usize),
    /// Likewise, but they should not be there; says why.
    Misplaced(usize, String),
    NeedsMore,
}

pub enum RecordEnd {
    Record(usize),
    /// The end of a block of text that has no field.
    Remarks(usize),
    /// The record goes on past so many bytes. With 0, it takes more input to tell.
    Beyond(usize),
}

impl RecordEnd {
    /// No end in `rest`, of which `seen` bytes need no second look.
    pub fn not_found(rest: &[u8], seen: usize, at_end: bool) -> Self {
        if at_end { Self::Record(rest.len()) } else { Self::Beyond(seen) }
    }
}

/// The length of the white space that `bytes` start with, and of what joining files or padding
/// them leaves behind.
pub fn padding(bytes: &[u8]) -> usize {
    let mut rest = bytes;
    while let [b' ' | b'\t' | b'\r' | b'\n' | 0 | 0x1a, after @ ..]
    | [0xef, 0xbb, 0xbf, after @ ..] = rest
    {
        rest = after;
    }
    bytes.len() - rest.len()
}
