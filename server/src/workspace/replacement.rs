//! The records that a deleted one names in its place.

use super::relations::Relations;
use super::search::search;
use super::store::RecordStore;
use super::view::{View, Viewer};
use crate::index::{
    MOST_REPLACEMENTS, Mention, MentionKind, RecordId, fix_to_replacement, group_of,
    names_of_living, replacements, searchable,
};
use crate::rules::Fix;

pub struct ReplacementSearch<'a> {
    pub store: &'a RecordStore,
    pub relations: &'a Relations,
    pub viewer: &'a Viewer,
}

impl ReplacementSearch<'_> {
    /// Fixes that move `link` from `deleted` to a record whose heading or identifier its 835 has.
    pub fn fixes(&self, view: &View, link: Mention, deleted: &View) -> Vec<Fix> {
        let Some(group) = group_of(view.context(), link) else { return Vec::new() };
        let named = replacements(deleted.context()).take(MOST_REPLACEMENTS);
        let mut candidates: Vec<_> = named.flat_map(|text| self.named_by(view, text)).collect();
        candidates.dedup();
        let fix = |&candidate: &RecordId| {
            let target = self.viewer.view(self.store, candidate);
            fix_to_replacement(group, deleted.context(), target.context(), candidates.len())
        };
        candidates.iter().filter_map(fix).collect()
    }

    fn named_by(&self, view: &View, text: &str) -> Vec<RecordId> {
        let wanted = searchable(text);
        let is_named = |record: &RecordId| {
            let other = self.viewer.view(self.store, *record);
            self.relations.are_linkable(view.file, other.file)
                && names_of_living(other.context()).any(|name| name == wanted)
        };
        let by_identifier = self
            .relations
            .index
            .claims(self.relations.identifier_key(view.file, text))
            .filter(|(_, claim)| claim.kind != MentionKind::LooseAlias)
            .map(|(record, _)| record);
        let by_name = search(self.store, text, None, MOST_REPLACEMENTS)
            .into_iter()
            .map(|hit| hit.record)
            .filter(is_named);
        by_identifier
            .take(MOST_REPLACEMENTS)
            .chain(by_name)
            .filter(|&record| record != view.id)
            .collect()
    }
}
