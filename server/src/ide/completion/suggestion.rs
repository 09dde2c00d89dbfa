//! One item of a list, before it is placed in its file.

use crate::ide::HelpText;
use crate::notation::Edit;
use crate::record::Span;
use crate::rules::placeholders;

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum SuggestionKind {
    Tag,
    SubfieldCode,
    #[default]
    Value,
    Heading,
    Record,
}

/// Text to insert, in which some places may be left to fill in.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum SnippetPiece {
    Text(String),
    Blank(String),
}

impl SnippetPiece {
    pub(super) fn around_filler(mut text: &str) -> Vec<Self> {
        let mut pieces = Vec::new();
        while let Some(filler) = placeholders::find(text) {
            pieces.extend([
                Self::Text(text[..filler.start].into()),
                Self::Blank(placeholders::prompt(&text[filler.clone()])),
            ]);
            text = &text[filler.end..];
        }
        pieces.push(Self::Text(text.into()));
        pieces
    }
}

#[derive(Default)]
pub struct Suggestion {
    pub kind: SuggestionKind,
    pub label: String,
    pub detail: String,
    pub documentation: Option<HelpText>,
    pub pieces: Vec<SnippetPiece>,
    /// Replaced by the pieces; it holds the cursor, and is on one line.
    pub(super) span: Span,
    pub(super) also: Vec<Edit>,
}

impl Suggestion {
    pub(super) fn new(
        kind: SuggestionKind,
        label: impl Into<String>,
        detail: &str,
        span: Span,
        text: String,
    ) -> Self {
        Self {
            kind,
            label: label.into(),
            detail: detail.into(),
            span,
            pieces: vec![SnippetPiece::Text(text)],
            ..Self::default()
        }
    }
}
