//! The fields that a reader has to give.

use super::Tag;

/// It always admits the label, other tags that are no number, and the fields that say which record
/// this is and in which character set.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TagFilter([bool; 1000]);

impl TagFilter {
    pub fn new(is_wanted: impl Fn(Tag) -> bool) -> Self {
        Self(std::array::from_fn(|number| {
            let digits = [number / 100, number / 10 % 10, number % 10].map(|it| b'0' + it as u8);
            matches!(number, 1 | 100) || Tag::new(digits).is_some_and(&is_wanted)
        }))
    }

    #[inline]
    pub fn admits(&self, tag: Tag) -> bool {
        tag.number().is_none_or(|number| self.0[number])
    }
}
