//! A record whose text is being changed.

use crate::checker::{Checker, Fixer};
use crate::notation::{Edit, FieldWriter, apply, parse};
use crate::record::{Field, FieldContent, Record, Span};
use crate::rules::{Certainty, Code, Context, Detail, Finding, Severity, insert_field};
use crate::settings::Settings;

#[derive(Clone)]
pub struct EditableRecord<'s> {
    pub record: Record,
    pub settings: &'s Settings,
}

impl EditableRecord<'_> {
    pub fn context(&self) -> Context<'_> {
        self.settings.context(&self.record)
    }

    pub(super) fn edited(&self, edits: Vec<Edit>) -> Self {
        let mut record = Record::default();
        parse(&apply(self.record.source(), edits), &mut record);
        record.storage = self.record.storage;
        Self { record, settings: self.settings }
    }

    /// With these data fields, each in its place by tag and in the notation of its neighbours.
    pub(super) fn with<'f>(&self, fields: impl IntoIterator<Item = &'f FieldContent<'f>>) -> Self {
        let (context, mut fields) = (self.context(), Vec::from_iter(fields));
        fields.sort_by_key(|field| field.tag);
        let insert = |field: &FieldContent<'_>| {
            let coded = field.subfields.iter().filter_map(|&(code, value)| Some((code?, value)));
            let (indicators, subfields) =
                (field.indicators.unwrap_or([' '; 2]), Vec::from_iter(coded));
            insert_field(context, field.tag, |style| {
                FieldWriter(style).data_field(field.tag, indicators, &subfields, context.line_end())
            })
        };
        self.edited(fields.into_iter().map(insert).collect())
    }

    /// Not with a comment among its lines.
    pub(super) fn can_remove(&self, field: &Field) -> bool {
        !self.record.remarks.iter().any(|remark| field.span.contains(remark.start))
    }

    /// Without the fields that have these indices, as far as they can be removed.
    pub(super) fn without(&self, numbers: impl IntoIterator<Item = usize>) -> Self {
        let (source, fields) = (self.record.source(), self.record.fields());
        let lines = |field: &Field| {
            let (start, end) = (field.span.start as usize, field.span.end as usize);
            let start = source[..start].rfind(['\n', '\r']).map_or(0, |at| at + 1);
            let end = source[end..].find(['\n', '\r']).map_or(source.len(), |at| end + at);
            let line_end = crate::notation::line_end(&source[end..]).map_or(0, str::len);
            Edit::delete(Span::new(start, end + line_end))
        };
        let removed = numbers
            .into_iter()
            .filter_map(|number| fields.get(number))
            .filter(|field| self.can_remove(field));
        self.edited(removed.map(lines).collect())
    }

    /// A record in ASCII may declare any character set; it no longer can once it gains an accent.
    pub(super) fn declared_like(mut self, before: &EditableRecord<'_>) -> Self {
        let code = Code::CharacterSetMismatch;
        if before.record.source().is_ascii() && !self.record.source().is_ascii() {
            let fixer =
                Fixer { settings: self.settings, least: Certainty::Likely, code: Some(code) };
            fixer.fix(&mut self.record);
        }
        self
    }

    /// Its errors and warnings.
    pub(super) fn findings(&self) -> Vec<Finding> {
        Checker::new(self.settings, Severity::Warning, Detail::Places).alone(&self.record).collect()
    }

    pub(super) fn error_count(&self) -> usize {
        self.findings().iter().filter(|finding| finding.severity == Severity::Error).count()
    }
}
