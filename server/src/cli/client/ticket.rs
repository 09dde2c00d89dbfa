//! Where the text of a document came from. Clients store it, so its keys are fixed.

use serde::{Deserialize, Serialize};

use crate::originals::FileVersion;

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Ticket {
    #[serde(flatten)]
    pub version: FileVersion,
    /// The file has records that the text lacks, since they cannot be read.
    pub is_partial: bool,
    /// The name of the draft that holds the text, if Auto Save could not write it.
    pub draft: Option<String>,
}

impl Ticket {
    pub fn read(written: &str) -> Option<Self> {
        serde_json::from_str(written).ok()
    }

    pub fn written(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}
