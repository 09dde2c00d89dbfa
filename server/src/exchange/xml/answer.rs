//! What an SRU or OAI-PMH answer says besides its records: errors, and what it leaves out.

use quick_xml::events::BytesStart;

use super::scan::CDATA_START;
use crate::language::say;
use crate::record::{printable, quoted};

/// Of the text of one element, and of the lists below.
const MOST_BYTES: usize = 400;
const MOST_LISTED: usize = 5;

#[derive(Default)]
pub struct ServerAnswer {
    /// Since the last start tag.
    text: Vec<u8>,
    /// The parts of the diagnostic or error that is open.
    complaint: Option<Vec<String>>,
    complaints: Vec<String>,
    /// The complaint in the current `recordData`, which stands for a record.
    refusal: Option<String>,
    pub has_refused_record: bool,
    is_in_record_data: bool,
    is_in_deleted_header: bool,
    deleted: u64,
    deleted_identifiers: Vec<String>,
    total: Option<u64>,
    /// Unlike `total`, it counts deleted records too.
    list_size: Option<u64>,
    next_position: Option<String>,
    token: Option<String>,
    /// OAI-PMH repeats its request, which shows whether earlier pages went before.
    is_first_page: Option<bool>,
    /// Any `resumptionToken`, even the empty one of the last page, says that the list is in parts.
    has_token_element: bool,
}

impl ServerAnswer {
    pub fn open(&mut self, name: &[u8], tag: &[u8], is_empty: bool) {
        self.text.clear();
        match name {
            b"diagnostic" => self.complaint = Some(Vec::new()),
            b"error" => {
                // That of Aleph has no code.
                let code = attribute(tag, "code");
                let is_fault = code.as_deref() != Some("noRecordsMatch");
                self.complaint = is_fault.then(|| Vec::from_iter(code));
            }
            b"request" if attribute(tag, "resumptionToken").is_some() => {
                self.is_first_page = Some(false)
            }
            b"request" if attribute(tag, "metadataPrefix").is_some() => {
                self.is_first_page = Some(true)
            }
            b"resumptionToken" => {
                let number = |name| attribute(tag, name)?.parse::<u64>().ok();
                self.has_token_element = true;
                self.list_size = number("completeListSize");
                self.is_first_page = self.is_first_page.or(number("cursor").map(|at| at == 0));
            }
            b"recordData" => (self.is_in_record_data, self.refusal) = (true, None),
            b"header" => {
                self.is_in_deleted_header = attribute(tag, "status").as_deref() == Some("deleted");
                self.deleted += u64::from(self.is_in_deleted_header);
            }
            _ => {}
        }
        if is_empty {
            self.close(name);
        }
    }

    pub fn text(&mut self, bytes: &[u8]) {
        let bytes = if self.text.is_empty() { bytes.trim_ascii_start() } else { bytes };
        self.text.extend(bytes.iter().take(MOST_BYTES - self.text.len()));
    }

    pub fn cdata(&mut self, markup: &[u8]) {
        if let Some(inner) = markup.strip_prefix(CDATA_START.as_bytes()) {
            self.text(inner.strip_suffix(b"]]>").unwrap_or(inner));
        }
    }

    pub fn close(&mut self, name: &[u8]) {
        let text = plain(&std::mem::take(&mut self.text));
        if let Some(parts) = self.complaint.as_mut().filter(|parts| parts.len() < MOST_LISTED) {
            parts.extend(text.clone());
        }
        match name {
            b"diagnostic" | b"error" => match self.complaint.take().map(|parts| parts.join(": ")) {
                Some(complaint) if complaint.is_empty() => {}
                Some(complaint) if self.is_in_record_data => self.refusal = Some(complaint),
                Some(complaint) if self.complaints.len() < MOST_LISTED => {
                    self.complaints.push(complaint)
                }
                _ => {}
            },
            b"recordData" => self.is_in_record_data = false,
            b"header" => self.is_in_deleted_header = false,
            b"identifier"
                if self.is_in_deleted_header && self.deleted_identifiers.len() < MOST_LISTED =>
            {
                self.deleted_identifiers.extend(text);
            }
            b"numberOfRecords" => self.total = text.and_then(|text| text.parse().ok()),
            b"nextRecordPosition" => self.next_position = text.filter(|text| text != "0"),
            b"resumptionToken" => self.token = text,
            _ => {}
        }
    }

    /// Why the `recordData` that has just ended holds no record.
    pub fn take_server_refusal(&mut self) -> Option<String> {
        let refusal = self.refusal.take()?;
        self.has_refused_record = true;
        Some(say!("xml-server-says-for-record", words = refusal))
    }

    pub fn failure(&self) -> Option<String> {
        (!self.complaints.is_empty())
            .then(|| say!("xml-server-says", words = self.complaints.join("; ")))
    }

    /// For an answer that names no next page.
    fn is_last_page(&self) -> bool {
        let may_be_whole = self.list_size.is_some() || !self.has_token_element;
        !self.is_first_page.unwrap_or(may_be_whole)
    }

    pub fn notes(&self, records: u64) -> Vec<String> {
        let of_list = self.list_size.filter(|&size| size > records + self.deleted);
        let of_total = self.total.filter(|&total| total > records).or(of_list);
        let share = of_total.map(|total| say!("xml-part-of-total", count = records, total));
        let part = || share.clone().unwrap_or_else(|| say!("xml-part"));
        let partial = match (&self.next_position, &self.token) {
            (Some(position), _) => Some(say!("xml-next-position", part = part(), position)),
            (_, Some(token)) => Some(say!("xml-next-token", part = part(), token = quoted(token))),
            _ if self.is_last_page() => Some(say!("xml-last-page", part = part())),
            _ => share,
        };
        let deleted = (self.deleted > 0).then(|| {
            let is_cut = self.deleted > self.deleted_identifiers.len() as u64;
            let listed =
                self.deleted_identifiers.iter().map(String::as_str).chain(is_cut.then_some("…"));
            let listed = listed.collect::<Vec<_>>().join(", ");
            say!("xml-deleted", count = self.deleted, identifiers = listed)
        });
        self.failure().filter(|_| records > 0).into_iter().chain(partial).chain(deleted).collect()
    }
}

/// On one line, without references; `None` if nothing is left.
fn plain(written: &[u8]) -> Option<String> {
    let written = String::from_utf8_lossy(written);
    let text = quick_xml::escape::unescape(&written).unwrap_or_else(|_| written.clone());
    Some(printable(&text.split_whitespace().collect::<Vec<_>>().join(" ")))
        .filter(|text| !text.is_empty())
}

fn attribute(tag: &[u8], name: &str) -> Option<String> {
    let content = str::from_utf8(tag).ok()?.trim_start_matches('<').trim_end_matches(['/', '>']);
    let element = BytesStart::from_content(content, content.find(char::is_whitespace)?);
    let value = element.try_get_attribute(name).ok()??.value;
    plain(&value.as_bytes()[..value.len().min(MOST_BYTES)])
}
