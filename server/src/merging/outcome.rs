//! What a merge moves and what it leaves, in words.

use std::collections::BTreeMap;

use crate::language::{message, say};
use crate::record::{Tag, printable};

/// Records beyond so many are only counted.
const MOST_NAMED: usize = 10;

/// Why a field stays in the deleted record.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum ReasonToStay {
    NotRepeatable,
    Alike,
    BetweenThem,
    Paired,
    Faulty,
    Local,
    OfTheRecord,
}

#[derive(Debug, Default, Clone)]
pub struct MovedLinks {
    pub count: usize,
    /// The identifier of the record of each link whose name could not change with its number.
    pub with_old_name: Vec<String>,
}

#[derive(Debug, Default, Clone)]
pub struct MergeOutcome {
    pub(super) kept: String,
    pub(super) dropped: String,
    pub(super) gained: Vec<Tag>,
    pub(super) staying: BTreeMap<ReasonToStay, Vec<Tag>>,
    /// Links of the kept record to the dropped one, which have gone to that.
    pub(super) displaced: Vec<Tag>,
    pub links: MovedLinks,
    /// The records in which the dropped number still stands.
    pub(super) leftovers: Vec<String>,
}

impl MovedLinks {
    pub fn add(&mut self, more: Self) {
        self.count += more.count;
        self.with_old_name.extend(more.with_old_name);
    }
}

impl ReasonToStay {
    fn message_id(self) -> &'static str {
        match self {
            Self::NotRepeatable => "merge-stays-not-repeatable",
            Self::Alike => "merge-stays-alike",
            Self::BetweenThem => "merge-stays-between-them",
            Self::Paired => "merge-stays-paired",
            Self::Faulty => "merge-stays-faulty",
            Self::Local => "merge-stays-local",
            Self::OfTheRecord => "merge-stays-of-the-record",
        }
    }
}

/// `010, 400 (3), 810`
fn counted(tags: &[Tag]) -> String {
    let mut tags = tags.to_vec();
    tags.sort();
    let runs = tags.chunk_by(PartialEq::eq).map(|run| match run.len() {
        1 => run[0].to_string(),
        count => format!("{} ({count})", run[0]),
    });
    runs.collect::<Vec<_>>().join(", ")
}

fn listed(records: &[String]) -> String {
    let mut records: Vec<_> = records.iter().map(|record| printable(record)).collect();
    records.dedup();
    if records.len() > MOST_NAMED {
        records.splice(MOST_NAMED.., ["…".into()]);
    }
    records.join(", ")
}

impl MergeOutcome {
    /// A sentence each, true before the merge is applied as well as after.
    pub fn sentences(&self) -> Vec<String> {
        let (kept, dropped) = (printable(&self.kept), printable(&self.dropped));
        let mut sentences = Vec::new();
        sentences.extend(
            (!self.gained.is_empty())
                .then(|| say!("merge-gained", kept, tags = counted(&self.gained))),
        );
        sentences.push(say!("merge-links", kept, dropped, count = self.links.count));
        let old = &self.links.with_old_name;
        if !old.is_empty() {
            sentences.push(say!("merge-old-names", count = old.len(), records = listed(old)));
        }
        if !self.leftovers.is_empty() {
            sentences.push(say!("merge-leftovers", dropped, records = listed(&self.leftovers)));
        }
        if !self.displaced.is_empty() {
            sentences.push(say!("merge-displaced", kept, dropped, tags = counted(&self.displaced)));
        }
        sentences.extend(self.staying.iter().map(|(reason, tags)| {
            message(reason.message_id(), &[("dropped", &dropped), ("tags", &counted(tags))])
        }));
        sentences
    }
}
