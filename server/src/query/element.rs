//! A place that a definition can describe.

use std::fmt;

use crate::record::Tag;
use crate::schema::{CodeList, Schema, ValueDef};

/// One field, indicator or subfield, or positions in it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ElementName {
    pub tag: Tag,
    pub code: Option<char>,
    pub indicator: Option<usize>,
    /// The first, and the one after the last.
    pub positions: Option<(usize, usize)>,
}

impl ElementName {
    pub fn field(tag: Tag) -> Self {
        Self { tag, code: None, indicator: None, positions: None }
    }

    /// An indicator has none; it only has [`Self::codes`].
    pub fn definition(self, schema: &Schema) -> Option<&ValueDef> {
        let field = schema.field(self.tag).filter(|_| self.indicator.is_none())?;
        let whole = match self.code {
            Some(code) => &field.subfield(code)?.value,
            None => &field.value,
        };
        let Some((start, end)) = self.positions else { return Some(whole) };
        whole.positions.iter().find(|it| it.range == (start..end)).map(|position| &position.value)
    }

    pub fn codes(self, schema: &Schema) -> Option<&CodeList> {
        match self.indicator {
            Some(index) => Some(&schema.field(self.tag)?.indicators[index].as_ref()?.codes),
            None => self.definition(schema)?.codes.as_deref(),
        }
    }
}

impl fmt::Display for ElementName {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.tag)?;
        self.code.map_or(Ok(()), |code| write!(out, "${code}"))?;
        self.indicator.map_or(Ok(()), |index| write!(out, "^{}", index + 1))?;
        match self.positions {
            Some((start, end)) if end == start + 1 => write!(out, "/{start}"),
            Some((start, end)) => write!(out, "/{start}-{}", end - 1),
            None => Ok(()),
        }
    }
}
