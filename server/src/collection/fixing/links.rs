//! The fixes for the findings across the records of a collection.

use std::collections::HashMap;

use crate::change::LinkFixes;
use crate::checker::{Checker, RecordSource};
use crate::collection::tasks::in_order;
use crate::collection::texts::RecordTexts;
use crate::index::{
    MOST_REPLACEMENTS, Mention, MentionKind, deleted_key, fix_to_replacement, group_of,
    identifier_key, names_of_living, replacements, searchable,
};
use crate::record::{Record, RecordId};
use crate::rules::{Context, Detail, Fix, Severity};

/// The records by their headings, as a search sees those. Only a deleted target makes it needed.
type Headings = HashMap<String, Vec<RecordId>>;

pub fn fixes(texts: RecordTexts<'_>, suspects: &[RecordId]) -> anyhow::Result<LinkFixes> {
    let (collection, mut fixes) = (texts.collection, LinkFixes::default());
    let links_to_deleted = |&id: &RecordId| {
        let mut links = collection.index.mentions(id).filter(|own| own.kind.is_link());
        let is_deleted = |(_, claim): (_, Mention)| claim.kind == MentionKind::Deleted;
        links.any(|link| collection.index.claims(deleted_key(link.key)).any(is_deleted))
    };
    let needs_headings = collection.index.has_deleted() && suspects.iter().any(links_to_deleted);
    let headings = if needs_headings { by_heading(texts)? } else { Headings::new() };
    let find = |ids: &[RecordId]| {
        let (mut findings, mut own) = (Vec::new(), Record::default());
        for ids in ids
            .chunk_by(|one, next| collection.input_number(*one) == collection.input_number(*next))
        {
            let settings = &collection.input_of(ids[0]).settings;
            let checker = Checker::new(settings, Severity::Hint, Detail::Remedies);
            for &id in ids {
                let mut suspicions = checker.suspicions(&collection.index, id, true);
                suspicions.retain(|suspicion| suspicion.mention.kind > MentionKind::Variant);
                // A record that cannot be read whole is not changed, and is no model for a change.
                if suspicions.is_empty() || texts.read(id, &mut own).is_err() {
                    continue;
                }
                let (own, last) = (settings.context(&own), None);
                let mut others = OtherTexts { texts, headings: &headings, own, last };
                for suspicion in suspicions {
                    let found = checker.across(own.record, &[suspicion], &mut others);
                    findings.extend(found.into_iter().flatten().map(|finding| (id, finding)));
                }
            }
        }
        Ok(findings)
    };
    in_order(suspects, find, |findings| {
        findings.into_iter().for_each(|(id, finding)| fixes.add(id, finding));
        Ok(())
    })?;
    Ok(fixes)
}

fn by_heading(texts: RecordTexts<'_>) -> anyhow::Result<Headings> {
    let mut all = Headings::new();
    for input in &texts.collection.inputs {
        let named = texts.collection.map_raw(input, |id, bytes, record| {
            input.decoder.decode(bytes, record);
            Some((id, Vec::from_iter(names_of_living(input.settings.context(record)))))
        })?;
        for (id, names) in named {
            names.into_iter().for_each(|name| all.entry(name).or_default().push(id));
        }
    }
    Ok(all)
}

struct OtherTexts<'a> {
    texts: RecordTexts<'a>,
    headings: &'a Headings,
    /// The record with the findings.
    own: Context<'a>,
    last: Option<(RecordId, Record)>,
}

impl OtherTexts<'_> {
    fn context<'r>(&'r self, id: RecordId, record: &'r Record) -> Context<'r> {
        self.texts.collection.input_of(id).settings.context(record)
    }
}

impl RecordSource for OtherTexts<'_> {
    type Error = anyhow::Error;

    fn read_again(&mut self, id: RecordId) -> anyhow::Result<Context<'_>> {
        let mut record = Record::default();
        self.texts.read(id, &mut record)?;
        Ok(self.texts.collection.input_of(id).settings.context(&self.last.insert((id, record)).1))
    }

    fn replacement_fixes(&self, link: Mention) -> Vec<Fix> {
        let Some(deleted) = self.last.as_ref().map(|(id, record)| self.context(*id, record)) else {
            return Vec::new();
        };
        let named_by = |text: &str| {
            let claims = self.texts.collection.index.claims(identifier_key(text));
            let claims = claims.filter(|(_, claim)| claim.kind != MentionKind::LooseAlias);
            let by_name = self.headings.get(&searchable(text));
            claims.map(|(id, _)| id).chain(by_name.into_iter().flatten().copied())
        };
        let mut candidates: Vec<_> =
            replacements(deleted).flat_map(named_by).take(MOST_REPLACEMENTS).collect();
        candidates.dedup();
        let fix = |&id: &RecordId| {
            let mut target = Record::default();
            self.texts.read(id, &mut target).ok()?;
            (target.identifier() != self.own.record.identifier()).then_some(())?;
            fix_to_replacement(
                group_of(self.own, link)?,
                deleted,
                self.context(id, &target),
                candidates.len(),
            )
        };
        candidates.iter().filter_map(fix).collect()
    }
}
