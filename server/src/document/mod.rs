//! A text and its blocks. An edit splits again only the blocks that it touches.

mod positions;
#[cfg(test)]
mod tests;
mod threads;

use std::borrow::Cow;
use std::ops::Range;

use ropey::Rope;

pub use threads::{OneThread, Threads};

use crate::notation::{Splitter, blocks, is_ordinary_field};
use crate::record::{LineColumn, Unit};
use positions::char_at;

const BYTES_WORTH_THREADS: usize = 1 << 20;

/// Names a block for as long as it exists, wherever edits move it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BlockId(pub u32);

#[derive(Clone)]
pub struct Document {
    rope: Rope,
    /// In the order of the text; never empty.
    order: Vec<BlockId>,
    /// By block id. One flat array, so that a new line moves 100,000 records in microseconds.
    first_lines: Vec<u32>,
    unused: Vec<BlockId>,
}

/// What an edit did to the list of blocks.
pub struct Splice {
    /// The blocks at these ranks have new text, or are new.
    pub changed: Range<usize>,
    /// How many blocks stood there before.
    pub replaced: usize,
    pub removed: Vec<BlockId>,
}

impl Document {
    pub fn new(text: &str, threads: &(dyn Threads + 'static)) -> Self {
        let threads = if text.len() < BYTES_WORTH_THREADS { &OneThread } else { threads };
        let (rope, blocks) = threads.join(|| Rope::from_str(text), || blocks(text));
        let mut next_line = 0;
        let starts = blocks.iter().map(|block| {
            next_line += block.lines;
            next_line - block.lines
        });
        let mut first_lines: Vec<u32> = starts.collect();
        first_lines.extend(first_lines.is_empty().then_some(0));
        let order = (0..first_lines.len() as u32).map(BlockId).collect();
        Self { rope, order, first_lines, unused: Vec::new() }
    }

    pub fn blocks(&self) -> &[BlockId] {
        &self.order
    }

    pub fn first_line(&self, block: BlockId) -> u32 {
        self.first_lines[block.0 as usize]
    }

    /// Where in [`Self::blocks`] the block that holds `line` is.
    pub fn rank_at(&self, line: u32) -> usize {
        self.order.partition_point(|&block| self.first_line(block) <= line).saturating_sub(1)
    }

    pub fn rank_of(&self, block: BlockId) -> usize {
        self.rank_at(self.first_line(block))
    }

    pub fn line_count(&self) -> u32 {
        self.rope.len_lines() as u32
    }

    pub fn lines_of(&self, rank: usize) -> Range<u32> {
        let next = self.order.get(rank + 1);
        self.first_line(self.order[rank])
            ..next.map_or_else(|| self.line_count(), |&next| self.first_line(next))
    }

    pub fn text(&self, lines: Range<u32>) -> String {
        let start_of = |line: u32| self.rope.line_to_byte(line.min(self.line_count()) as usize);
        let (start, end) = (start_of(lines.start), start_of(lines.end));
        // Quicker than a slice, which also counts its characters and lines.
        let (chunks, mut at, _, _) = self.rope.chunks_at_byte(start);
        let mut text = String::with_capacity(end - start);
        for chunk in chunks {
            text.push_str(&chunk[start.saturating_sub(at)..chunk.len().min(end - at)]);
            at += chunk.len();
            if at >= end {
                break;
            }
        }
        text
    }

    /// The bytes from the start of `line` to `position`, or 0 if that comes earlier.
    pub fn offset_from(&self, line: u32, position: LineColumn, unit: Unit) -> u32 {
        let at = self.rope.char_to_byte(char_at(&self.rope, position, unit));
        at.saturating_sub(self.rope.line_to_byte(line as usize)) as u32
    }

    pub fn characters_in(&self, range: Range<LineColumn>, unit: Unit) -> usize {
        char_at(&self.rope, range.start, unit).abs_diff(char_at(&self.rope, range.end, unit))
    }

    /// The lines to replace, and the part of `text` to put there, to make this document `text`.
    pub fn difference<'a>(&self, text: &'a str) -> (Range<u32>, &'a str) {
        let (mut lines, mut new) = (0..self.line_count(), text);
        // A CR is the same line end only if no LF follows it.
        let is_parted = |before: &str, after: &str| {
            before.ends_with('\n') || (before.ends_with('\r') && !after.starts_with('\n'))
        };
        for line in self.rope.lines().map(Cow::<str>::from) {
            let Some(rest) = new.strip_prefix(&*line).filter(|rest| is_parted(&line, rest)) else {
                break;
            };
            (lines.start, new) = (lines.start + 1, rest);
        }
        for line in self
            .rope
            .lines_at(self.rope.len_lines())
            .reversed()
            .take(lines.len())
            .map(Cow::<str>::from)
        {
            let Some(rest) = new.strip_suffix(&*line) else { break };
            (lines.end, new) = (lines.end - 1, rest);
        }
        (lines, new)
    }

    pub fn edit(&mut self, range: Range<LineColumn>, unit: Unit, text: &str) -> Splice {
        let [start, end] = [range.start, range.end].map(|at| char_at(&self.rope, at, unit));
        let (start, end) = (start.min(end), start.max(end));
        let [first, last] = [start, end].map(|at| self.rope.char_to_line(at) as u32);
        let was_ordinary = first == last && self.is_ordinary_field(first);
        let lines_before = self.line_count();
        self.rope.remove(start..end);
        self.rope.insert(start, text);
        let shift = self.line_count().wrapping_sub(lines_before);
        if was_ordinary && !text.contains(['\r', '\n']) && self.is_ordinary_field(first) {
            let rank = self.rank_at(first);
            return Splice { changed: rank..rank + 1, replaced: 1, removed: Vec::new() };
        }
        self.split_again(first, last, shift)
    }

    fn is_ordinary_field(&self, line: u32) -> bool {
        let start: Vec<u8> = self.rope.line(line as usize).bytes().take(4).collect();
        is_ordinary_field(&start)
    }

    /// The old lines `first..=last` were edited, and those below moved by `shift`, which wraps.
    fn split_again(&mut self, first: u32, last: u32, shift: u32) -> Splice {
        // Whether a line starts a block depends on the block above it.
        let mut from = self.rank_at(first.saturating_sub(1));
        let mut starts = vec![self.first_line(self.order[from])];
        let mut to = self.rank_at(last) + 1;
        let mut splitter = Splitter::default();
        let mut lines = (starts[0]..).zip(self.rope.lines_at(starts[0] as usize));
        let rejoined = lines.find(|(number, line)| {
            let line = Cow::<str>::from(*line);
            if !splitter.starts_block(line.as_bytes()) {
                return false;
            }
            let moved =
                |rank: usize| Some(self.first_line(*self.order.get(rank)?).wrapping_add(shift));
            while moved(to).is_some_and(|old| old < *number) {
                to += 1;
            }
            let is_old_boundary = moved(to) == Some(*number);
            starts.extend((!is_old_boundary).then_some(*number));
            is_old_boundary
        });
        if rejoined.is_none() {
            to = self.order.len();
        }
        // The block above is often only looked at.
        if starts.get(1) == Some(&first)
            && self.lines_of(from).end == first
            && !self.ends_with_cr(first - 1)
            && from + 1 < to
        {
            starts.remove(0);
            from += 1;
        }
        self.replace_blocks(from..to, &starts, shift)
    }

    /// An LF typed after a CR changes the line that the CR ends.
    fn ends_with_cr(&self, line: u32) -> bool {
        let line = self.rope.line(line as usize);
        line.bytes_at(line.len_bytes()).reversed().take(2).any(|byte| byte == b'\r')
    }

    fn replace_blocks(&mut self, ranks: Range<usize>, starts: &[u32], shift: u32) -> Splice {
        if let Some(&next) = self.order.get(ranks.end).filter(|_| shift != 0) {
            let boundary = self.first_line(next);
            for line in &mut self.first_lines {
                *line = line.wrapping_add(if *line >= boundary { shift } else { 0 });
            }
        }
        let kept = ranks.len().min(starts.len());
        let added: Vec<_> = (kept..starts.len()).map(|_| self.new_id()).collect();
        let removed: Vec<_> = self.order.splice(ranks.start + kept..ranks.end, added).collect();
        self.unused.extend(&removed);
        for (block, &start) in self.order[ranks.start..].iter().zip(starts) {
            self.first_lines[block.0 as usize] = start;
        }
        let changed = ranks.start..ranks.start + starts.len();
        Splice { changed, replaced: ranks.len(), removed }
    }

    fn new_id(&mut self) -> BlockId {
        self.unused.pop().unwrap_or_else(|| {
            self.first_lines.push(0);
            BlockId(self.first_lines.len() as u32 - 1)
        })
    }
}
