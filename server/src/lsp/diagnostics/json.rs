//! A diagnostic as JSON in which the line numbers are left open.
//!
//! It is put together by hand: with serde, a key in a file with 1,000 findings takes 2.3 times the
//! instructions.

use std::ops::Range;

use serde_json::json;
use tower_lsp::lsp_types::Url;
use tower_lsp::lsp_types::notification::{Notification, PublishDiagnostics};

use crate::lsp::outbox::Outbox;
use crate::lsp::to_proto;
use crate::record::LineColumn;
use crate::rules::Finding;

/// What follows the range, up to the range of the related place or to the end.
pub struct DiagnosticJson(String);

impl DiagnosticJson {
    /// `related_uri` is the file of the finding's related place.
    pub fn new(finding: &Finding, link: Option<&Url>, related_uri: Option<&str>) -> Self {
        let (severity, code) = (json!(to_proto::severity(finding.severity)), finding.code.name());
        let (source, message) = (to_proto::SOURCE, json!(finding.message));
        let mut json = format!(
            r#","severity":{severity},"code":"{code}","source":"{source}","message":{message}"#
        );
        if let Some(href) = link {
            json += &format!(r#","codeDescription":{}"#, json!({ "href": href }));
        }
        if let Some((related, uri)) = finding.related.as_ref().zip(related_uri) {
            let (note, uri) = (json!(related.note), json!(uri));
            json += &format!(
                r#","relatedInformation":[{{"message":{note},"location":{{"uri":{uri},"range":"#
            );
        }
        Self(json)
    }

    /// Appends it and a comma to a list.
    pub fn write(
        &self,
        list: &mut Vec<u8>,
        range: Range<LineColumn>,
        related: Option<Range<LineColumn>>,
    ) {
        list.extend_from_slice(br#"{"range":"#);
        write_range(list, range);
        list.extend_from_slice(self.0.as_bytes());
        if let Some(range) = related {
            write_range(list, range);
            list.extend_from_slice(b"}}]");
        }
        list.extend_from_slice(b"},");
    }
}

fn write_range(out: &mut Vec<u8>, range: Range<LineColumn>) {
    let mut digits = itoa::Buffer::new();
    let mut write = |before: &[u8], number: u32| {
        out.extend_from_slice(before);
        out.extend_from_slice(digits.format(number).as_bytes());
    };
    write(br#"{"start":{"line":"#, range.start.line);
    write(br#","character":"#, range.start.column);
    write(br#"},"end":{"line":"#, range.end.line);
    write(br#","character":"#, range.end.column);
    out.extend_from_slice(b"}}");
}

pub fn send_list(outbox: &Outbox, uri: &str, version: i32, list: &[u8]) {
    let (method, uri) = (PublishDiagnostics::METHOD, json!(uri));
    let head = format!(
        r#"{{"jsonrpc":"2.0","method":"{method}","params":{{"uri":{uri},"version":{version},"diagnostics":["#
    );
    outbox.send_parts(&[head.as_bytes(), list.strip_suffix(b",").unwrap_or(list), b"]}}"]);
}
