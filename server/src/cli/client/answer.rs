//! What a client is told.

use serde::Serialize;
use serde_json::{Value, json};

use super::request::ClientRequest;
use crate::exchange::RecordRemark;
use crate::language::{say, sentence, with_causes};
use crate::record::{lines, printable};
use crate::writer::Refusals;

/// A dialog has no room for more.
const MOST_LISTED: usize = 5;

pub struct Answer {
    pub keys: Value,
    pub text: String,
}

pub fn choice(label: String, answer: &str) -> Value {
    json!({ "label": label, "answer": answer })
}

/// A line for each of the first few.
pub fn listed<'a>(remarks: impl ExactSizeIterator<Item = &'a RecordRemark>) -> Vec<String> {
    let count = remarks.len().saturating_sub(MOST_LISTED);
    let lines = remarks.take(MOST_LISTED).map(RecordRemark::in_words);
    lines.chain((count > 0).then(|| say!("client-and-more", count))).collect()
}

fn sentences(parts: &[String], joint: &str) -> String {
    parts.iter().map(|part| sentence(&printable(part))).collect::<Vec<_>>().join(joint)
}

impl Answer {
    pub fn new(outcome: &str) -> Self {
        Self { keys: json!({ "outcome": outcome, "position": null }), text: String::new() }
    }

    /// `notes` are worth telling even after a routine save.
    pub fn done(routine: Option<String>, notes: Vec<String>) -> Self {
        let is_notable = !notes.is_empty();
        let message = sentences(&routine.into_iter().chain(notes).collect::<Vec<_>>(), " ");
        let message = Some(message).filter(|own| !own.is_empty());
        Self::new("done").with("message", message).with("isNotable", is_notable)
    }

    pub fn question(title: String, details: &[String], choices: Vec<Value>) -> Self {
        Self::new("question").with("title", title).with_details(details).with("choices", choices)
    }

    pub fn refused(title: String, details: &[String]) -> Self {
        Self::new("refused").with("title", title).with_details(details)
    }

    pub fn refusal(title: String, error: &anyhow::Error, request: &ClientRequest) -> Self {
        match error.downcast_ref() {
            Some(Refusals { records, .. }) => {
                let answer = Self::refused(title, &listed(records.iter()));
                answer.at(records.first(), request).with("isTyping", true)
            }
            None => Self::refused(title, &[with_causes(error)]),
        }
    }

    pub fn with(mut self, key: &str, value: impl Serialize) -> Self {
        self.keys[key] = json!(value);
        self
    }

    pub fn with_details(self, details: &[String]) -> Self {
        self.with("detail", sentences(details, "\n"))
    }

    /// For a remark on the text of the request.
    pub fn at(self, remark: Option<&RecordRemark>, request: &ClientRequest) -> Self {
        let position = remark.and_then(|remark| {
            let at = remark.position?;
            let line = String::from_utf8_lossy(&request.text[lines(&request.text).nth(at.line as usize)?]);
            let before: String = line.chars().take(at.column as usize).collect();
            Some(json!({ "line": at.line, "utf16": before.encode_utf16().count(), "byte": before.len() }))
        });
        self.with("position", position)
    }

    pub fn is_done(&self) -> bool {
        self.keys["outcome"] == "done"
    }
}
