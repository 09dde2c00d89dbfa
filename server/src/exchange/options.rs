//! What the user has said about how a file is to be read.

use serde::{Deserialize, Serialize};

use super::{Decoder, Encoding};
use crate::language::say;

/// Its JSON is stored beside kept originals, so the names of the keys are fixed.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct ReadOptions {
    pub encoding: Option<Encoding>,
    pub recovers: bool,
    /// The named character set is taken wherever there is doubt.
    pub overrides_doubt: bool,
}

impl ReadOptions {
    pub fn in_set(encoding: Option<Encoding>) -> Self {
        Self { encoding, ..Self::default() }
    }

    /// With what `other` says where these say nothing.
    pub fn or(self, other: Self) -> Self {
        let named =
            if self.encoding.is_some() && self.encoding != other.encoding { self } else { other };
        let overrides_doubt = self.overrides_doubt || named.overrides_doubt;
        Self {
            encoding: named.encoding,
            recovers: self.recovers || other.recovers,
            overrides_doubt,
        }
    }

    pub fn apply(self, decoder: Decoder) -> Decoder {
        decoder.recovering(self.recovers).overriding_doubt(self.overrides_doubt)
    }

    /// For a file that was read with the options `before`, and has been written.
    pub fn note_after(self, before: Self) -> Option<String> {
        let is_news = self != before && self != Self::default();
        is_news.then(|| say!("saving-read-with", flags = self.flags().join(" ")))
    }

    /// As `convert` takes them.
    pub fn flags(self) -> Vec<String> {
        let encoding = self.encoding.into_iter().flat_map(|set| ["--encoding".into(), set.label()]);
        let accept = ["--accept", "encoding"].into_iter().filter(|_| self.overrides_doubt);
        let others = self.recovers.then_some("--recover").into_iter().chain(accept);
        encoding.chain(others.map(String::from)).collect()
    }
}
