//! What the user is asked before a file is written.

use crate::language::say;

/// What the user has to agree to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Consent {
    /// Read in the named character set where it seems wrong
    Encoding,
    /// Replace a file that has another fingerprint
    ChangedOnDisk,
    /// Turn the file into UTF-8
    CharacterSet,
    /// Turn an SRU or OAI-PMH answer into a plain collection
    Envelope,
    /// Turn a CDS/ISIS export into standard ISO 2709
    Layout,
    /// Lose a part of the file that is no readable record
    Unread,
    /// Leave out the comments of the text
    Comments,
    /// Leave no record in the file
    Empty,
}

impl Consent {
    pub const ALL: [Self; 8] = [
        Self::Encoding,
        Self::ChangedOnDisk,
        Self::CharacterSet,
        Self::Envelope,
        Self::Layout,
        Self::Unread,
        Self::Comments,
        Self::Empty,
    ];

    /// Those that can come up when some records of a file are changed.
    pub const IN_PLACE: [Self; 3] = [Self::Encoding, Self::CharacterSet, Self::Unread];

    /// As flags and reports have it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Encoding => "encoding",
            Self::ChangedOnDisk => "changedOnDisk",
            Self::CharacterSet => "characterSet",
            Self::Envelope => "envelope",
            Self::Layout => "layout",
            Self::Unread => "unread",
            Self::Comments => "comments",
            Self::Empty => "empty",
        }
    }
}

#[derive(Debug, Clone)]
pub struct Question {
    pub kind: Consent,
    /// What would happen.
    pub message: String,
}

impl Question {
    /// Where nobody can be asked, the error says how to go ahead.
    pub fn fail_unless_accepted(questions: &[Self], accepted: &[Consent]) -> anyhow::Result<()> {
        let open = questions.iter().filter(|question| !accepted.contains(&question.kind));
        let ask =
            |it: &Self| say!("convert-question", question = it.message, kind = it.kind.name());
        let questions = open.map(ask).collect::<Vec<_>>().join("; ");
        anyhow::ensure!(questions.is_empty(), say!("convert-stopped", questions));
        Ok(())
    }
}
