//! The findings of one record, worded for a request.

use std::convert::Infallible;

use super::relations::Relations;
use super::replacement::ReplacementSearch;
use super::store::RecordStore;
use super::view::{View, Viewer};
use crate::checker::{Checker, RecordSource};
use crate::index::{Mention, RecordId, Suspicion};
use crate::language::say;
use crate::record::{Span, quoted};
use crate::rules::{Code, Context, Detail, Finding, Fix, Severity};

pub struct FindingsRequest<'a> {
    pub store: &'a RecordStore,
    pub relations: &'a Relations,
    pub viewer: &'a Viewer,
    pub view: &'a View,
}

/// The records that the findings lead to.
struct OtherRecords<'a> {
    request: &'a FindingsRequest<'a>,
    last: Option<View>,
}

impl FindingsRequest<'_> {
    /// In the order of the text. Of those that do not touch `wanted`, some are left out.
    pub fn findings(&self, detail: Detail, wanted: Span) -> Vec<Finding> {
        let Self { store, view, .. } = *self;
        let mut checker = Checker::new(&view.settings, Severity::Hint, detail);
        let file = store.file(view.file);
        let follows_whole_record =
            || file.follows_whole_record(file.document.rank_at(view.first_line));
        let mut findings: Vec<_> = checker.within(view.context(), follows_whole_record).collect();
        findings.extend(self.across(&checker, |suspicion| {
            let field = view.record.fields().get(usize::from(suspicion.mention.field));
            field.is_some_and(|field| field.span.touches(wanted))
        }));
        findings.extend(self.copy_finding());
        findings.sort_by_key(|finding| finding.span.start);
        findings
    }

    /// Those of one code, with their remedies.
    pub fn remedies_of(&self, code: Code) -> Vec<Finding> {
        if self.store.state(self.view.id).within.may_have(code) {
            let mut findings = self.findings(Detail::Remedies, self.view.whole_span());
            findings.retain(|finding| finding.code == code);
            return findings;
        }
        let checker = Checker::new(&self.view.settings, Severity::Hint, Detail::Remedies);
        self.across(&checker, |suspicion| suspicion.code == code)
    }

    fn across(
        &self,
        checker: &Checker<'_>,
        is_wanted: impl Fn(&Suspicion) -> bool,
    ) -> Vec<Finding> {
        let mut suspicions = self.relations.suspicions(checker, self.view.file, self.view.id);
        suspicions.retain(is_wanted);
        let mut others = OtherRecords { request: self, last: None };
        let Ok(findings) = checker.across(&self.view.record, &suspicions, &mut others);
        findings
    }

    fn copy_finding(&self) -> Option<Finding> {
        let (copy, severity) = self.relations.copy_notice(self.store, self.view.id)?;
        self.store.files.get(copy.0 as usize)?;
        let message = say!("server-copied-file", name = quoted(&self.store.short_name(copy)));
        Some(Finding::new(Code::CopiedFile, severity, self.view.context().record_span(), message))
    }
}

impl RecordSource for OtherRecords<'_> {
    type Error = Infallible;

    fn read_again(&mut self, record: RecordId) -> Result<Context<'_>, Infallible> {
        let FindingsRequest { store, viewer, .. } = self.request;
        Ok(self.last.insert(viewer.view(store, record)).context())
    }

    fn read_abridged(&mut self, record: RecordId) -> Result<Context<'_>, Infallible> {
        let FindingsRequest { store, viewer, .. } = self.request;
        Ok(self.last.insert(viewer.abridged_view(store, record)).context())
    }

    fn replacement_fixes(&self, link: Mention) -> Vec<Fix> {
        let FindingsRequest { store, relations, viewer, view } = *self.request;
        let search = ReplacementSearch { store, relations, viewer };
        self.last.as_ref().map(|deleted| search.fixes(view, link, deleted)).unwrap_or_default()
    }
}
