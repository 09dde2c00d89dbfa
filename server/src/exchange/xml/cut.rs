//! Finds the MARC records in a document, and checks what stands round them.

use std::ops::ControlFlow;

use memchr::memmem;

use super::answer::ServerAnswer;
use super::dialect::XmlDialect;
use super::escaped::{self, EscapedPiece};
use super::record_end::RecordMarkup;
use super::scan::{CDATA_START, XmlMarkup, is_field, markup, next_tag};
use crate::exchange::cut::{Cutter, RecordEnd, RecordStart, padding};
use crate::language::say;
use crate::record::{limits, quoted};

/// Enough to tell any kind of markup by its start.
const GLANCE: usize = 16;

#[derive(Default)]
pub struct XmlCutter {
    /// The elements that are open outside records, each with the number of records before it.
    open: Vec<(Vec<u8>, u64)>,
    /// How many more are open past the limit.
    too_deep: usize,
    records: u64,
    root: Option<Vec<u8>>,
    /// Something was seen that an empty collection or answer does not have.
    has_content: bool,
    has_doctype: bool,
    /// Text other than white space was passed since the last tag.
    is_in_text: bool,
    is_at_record_start: bool,
    record_markup: RecordMarkup,
    /// The input ends inside a record, which has a flaw that says so.
    ends_in_record: bool,
    answer: ServerAnswer,
}

impl XmlCutter {
    fn parent(&self) -> &[u8] {
        self.open.last().map_or(b"", |(name, _)| name)
    }

    fn start_record(&mut self, record_markup: RecordMarkup) -> RecordStart {
        self.records += 1;
        self.record_markup = record_markup;
        self.is_at_record_start = true;
        RecordStart::Here
    }

    /// `None` unless a record that is packed as a string, or what wraps one, starts here.
    fn escaped(&mut self, rest: &[u8], at_end: bool) -> Option<RecordStart> {
        let mut parents = self.open.iter().rev().map(|(name, _)| &name[..]);
        let payload = parents.find(|name| *name != b"collection");
        if rest[0] != b'&' || self.is_in_text || payload != Some(b"recordData") {
            return None;
        }
        match EscapedPiece::at(rest) {
            _ if rest.len() < escaped::REACH && !at_end => Some(RecordStart::NeedsMore),
            EscapedPiece::Wrapping(length) => Some(RecordStart::Skip(length)),
            EscapedPiece::Text => None,
            _ => Some(self.start_record(RecordMarkup::Escaped)),
        }
    }

    fn text(&mut self, rest: &[u8]) -> RecordStart {
        let length = memchr::memchr(b'<', rest).unwrap_or(rest.len());
        let is_subset_end = self.has_doctype && self.root.is_none();
        self.is_in_text |= padding(rest) == 0;
        let start = match (padding(rest), self.parent()) {
            (0, b"" | b"collection" | b"records" | b"unimarc") if !is_subset_end => {
                let text = String::from_utf8_lossy(&rest[..length.min(GLANCE * 8)]);
                let text = quoted(text.trim_end());
                RecordStart::Misplaced(length, say!("xml-text-outside-record", text))
            }
            (0, _) => RecordStart::Skip(length),
            (length, _) => RecordStart::Skip(length),
        };
        if let RecordStart::Skip(length) = start {
            self.answer.text(&rest[..length]);
        }
        start
    }

    fn open(&mut self, name: &[u8], tag: &[u8], is_empty: bool) -> RecordStart {
        let is_error = match name {
            b"diagnostic" => true,
            b"error" => memmem::find(tag, b"noRecordsMatch").is_none(),
            _ => false,
        };
        let is_in_collection = matches!(&self.open[..], [(root, _)] if is_collection(root));
        self.has_content |= is_error || is_in_collection;
        self.root.get_or_insert_with(|| name.to_vec());
        self.answer.open(name, tag, is_empty);
        if is_empty {
            return RecordStart::Skip(tag.len());
        }
        if self.open.len() == limits::NESTING {
            self.too_deep += 1;
            let cause = say!("xml-too-deep", count = limits::NESTING);
            return RecordStart::Misplaced(tag.len(), cause);
        }
        self.open.push((name[..name.len().min(GLANCE * 8)].to_vec(), self.records));
        RecordStart::Skip(tag.len())
    }

    fn close(&mut self, name: &[u8], length: usize) -> RecordStart {
        if self.too_deep > 0 {
            self.too_deep -= 1;
            return RecordStart::Skip(length);
        }
        let Some(depth) = self.open.iter().rposition(|(open, _)| open == name) else {
            return RecordStart::Misplaced(length, say!("xml-not-opened", element = shown(name)));
        };
        self.answer.close(name);
        let is_barren = self.open[depth].1 == self.records;
        // The payloads of SRU and of OAI-PMH, whose deleted records have none.
        let is_payload = matches!(name, b"recordData" | b"metadata")
            && self.open[..depth].last().is_some_and(|(parent, _)| parent == b"record");
        let is_in_collection =
            matches!(name, b"record" | b"notice") && depth == 1 && is_collection(&self.open[0].0);
        let outcome = match self.open.get(depth + 1) {
            Some((inner, _)) => {
                RecordStart::Misplaced(length, say!("xml-not-closed", element = shown(inner)))
            }
            None if is_barren && (is_payload || is_in_collection) => {
                match self.answer.take_server_refusal() {
                    Some(refusal) => RecordStart::Misplaced(length, refusal),
                    None => RecordStart::Misplaced(
                        length,
                        say!("xml-element-without-record", element = shown(name)),
                    ),
                }
            }
            None => RecordStart::Skip(length),
        };
        self.open.truncate(depth);
        outcome
    }
}

fn shown(name: &[u8]) -> String {
    quoted(&String::from_utf8_lossy(name))
}

/// `unimarc` is that of PMB.
fn is_collection(name: &[u8]) -> bool {
    matches!(name, b"collection" | b"records" | b"unimarc")
}

impl Cutter for XmlCutter {
    fn find_start(&mut self, rest: &[u8], at_end: bool) -> RecordStart {
        if rest.len() < GLANCE && !at_end {
            return RecordStart::NeedsMore;
        }
        if rest[0] != b'<' {
            return self.escaped(rest, at_end).unwrap_or_else(|| self.text(rest));
        }
        self.is_in_text = false;
        if rest.starts_with(CDATA_START.as_bytes()) && self.parent() == b"recordData" {
            return RecordStart::Skip(CDATA_START.len());
        }
        let Some((found, length)) = markup(rest) else {
            return if at_end {
                RecordStart::Misplaced(rest.len(), say!("xml-cut-off-in-tag"))
            } else {
                RecordStart::NeedsMore
            };
        };
        match found {
            // The `record` of SRU and of OAI-PMH starts with other elements than fields.
            XmlMarkup::Open(b"record") => match next_tag(&rest[length..]) {
                None if !at_end => RecordStart::NeedsMore,
                Some(XmlMarkup::Open(child) | XmlMarkup::Empty(child)) if !is_field(child) => {
                    self.open(b"record", &rest[..length], false)
                }
                _ => self.start_record(RecordMarkup::Marcxml),
            },
            XmlMarkup::Empty(b"record") => self.start_record(RecordMarkup::Marcxml),
            XmlMarkup::Open(name) | XmlMarkup::Empty(name) if is_field(name) => {
                // The search for the end of these fields will take their record's end tag.
                self.open.pop_if(|(parent, _)| parent == b"record");
                self.start_record(RecordMarkup::Marcxml)
            }
            XmlMarkup::Open(name) if XmlDialect::of_element(name).is_some() => {
                match XmlDialect::starting_with(name, &rest[length..]) {
                    Some(dialect) => self.start_record(RecordMarkup::Dialect(dialect)),
                    None if next_tag(&rest[length..]).is_none() && !at_end => {
                        RecordStart::NeedsMore
                    }
                    None => self.open(name, &rest[..length], false),
                }
            }
            XmlMarkup::Open(name) => self.open(name, &rest[..length], false),
            XmlMarkup::Empty(name) => self.open(name, &rest[..length], true),
            XmlMarkup::Close(name) => self.close(name, length),
            XmlMarkup::Other => {
                self.answer.cdata(&rest[..length]);
                self.has_doctype |= rest.starts_with(b"<!DOCTYPE");
                RecordStart::Skip(length)
            }
        }
    }

    fn find_end(&mut self, rest: &[u8], at_end: bool) -> RecordEnd {
        let mut seen = 0;
        if std::mem::take(&mut self.is_at_record_start) {
            seen = 1;
            if let Some((XmlMarkup::Empty(b"record"), length)) =
                markup(rest).filter(|_| rest[0] == b'<')
            {
                return RecordEnd::Record(length);
            }
        }
        match self.record_markup.find_end(rest, seen, at_end) {
            ControlFlow::Break(end) => RecordEnd::Record(end),
            ControlFlow::Continue(seen) => {
                self.ends_in_record = at_end;
                RecordEnd::not_found(rest, seen, at_end)
            }
        }
    }

    fn finish(&self) -> Option<String> {
        let root = self.root.as_deref().unwrap_or_default();
        let may_be_empty =
            is_collection(root) || matches!(root, b"searchRetrieveResponse" | b"OAI-PMH");
        if self.records == 0 && root.eq_ignore_ascii_case(b"html") {
            Some(say!("xml-is-html"))
        } else if let Some(failure) = self.answer.failure().filter(|_| self.records == 0) {
            Some(failure)
        } else if self.records == 0
            && !self.answer.has_refused_record
            && (self.has_content || !may_be_empty)
        {
            Some(say!("xml-without-record", element = shown(root)))
        } else {
            let (open, _) = self.open.last().filter(|_| !self.ends_in_record)?;
            Some(say!("xml-cut-off", element = shown(open)))
        }
    }

    fn notes(&self) -> Vec<String> {
        self.answer.notes(self.records)
    }
}
