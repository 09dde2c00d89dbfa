//! Our own requests about tests and steps; docs/scripts.md describes them.

use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use tower_lsp::lsp_types::TextDocumentIdentifier;

use crate::checker::BulkEdit;
use crate::ide::query::{find, preview, suggestions};
use crate::lsp::session::Session;
use crate::lsp::{from_proto, indexing, to_proto};
use crate::query::{Mistake, Query, QueryKind, StepList, Surroundings, check_code};
use crate::settings::SettingsFiles;
use crate::system::DiskFiles;
use crate::workspace::FileId;

pub const ASSIST: &str = "unimarc/assistQuery";
pub const FIND: &str = "unimarc/findRecords";
pub const EDIT: &str = "unimarc/editRecords";

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct QueryParams {
    text_document: TextDocumentIdentifier,
    /// A test, or steps.
    text: String,
}

#[derive(Deserialize)]
pub struct AssistParams {
    #[serde(flatten)]
    typed: QueryParams,
    kind: QueryKind,
}

#[derive(Serialize)]
struct MistakeEntry {
    message: String,
    /// The line, and below it a line with carets.
    underlined: String,
    /// The text before the mistake, and the mistake itself.
    before: String,
    faulty: String,
}

/// Gives a mistake as the whole answer.
fn read<T>(
    session: &Session,
    (file, params): (FileId, &QueryParams),
    parse: impl FnOnce(&str, Surroundings<'_>) -> Result<T, Mistake>,
) -> Result<T, Value> {
    let (path, typed) = (from_proto::path(&params.text_document.uri), &params.text);
    let folder = path.as_deref().and_then(Path::parent).or(session.folders.root_of(None));
    let read_file = |name: &str| DiskFiles.read_list(&folder.unwrap_or(Path::new("")).join(name));
    let check_code =
        |name: &str| check_code(name, session.workspace.file(file).settings.own_rules.iter());
    parse(typed, Surroundings { read_file: &read_file, check_code: &check_code }).map_err(|mistake| {
        let (before, faulty) = (typed[..mistake.range.start].into(), typed[mistake.range.clone()].into());
        let underlined = mistake.underlined(typed);
        json!({ "mistake": MistakeEntry { message: mistake.message, underlined, before, faulty } })
    })
}

fn steps(typed: &str, surroundings: Surroundings<'_>) -> Result<StepList, Mistake> {
    let mut steps = StepList::default();
    steps.read(typed, surroundings).map(|()| steps)
}

pub fn assist(session: &Session, AssistParams { typed, kind }: &AssistParams) -> Option<Value> {
    let file = session.file(&typed.text_document.uri)?;
    let mistake = match kind {
        QueryKind::Test => read(session, (file, typed), Query::parse).err(),
        QueryKind::Steps => read(session, (file, typed), steps).err(),
    };
    let first = session.workspace.views(file, 0..1).next()?;
    let offered = suggestions(&typed.text, *kind, first.context().schema, &first.settings);
    let mut answer = mistake.unwrap_or_else(|| json!({}));
    let entries =
        offered.iter().map(|it| json!({ "label": it.label, "detail": it.detail, "text": it.text }));
    answer["completions"] = entries.collect();
    Some(answer)
}

pub fn find_records(session: &mut Session, params: &QueryParams) -> Option<Value> {
    let file = session.checked_file(&params.text_document.uri)?;
    let answer = read(session, (file, params), Query::parse).map(|query| {
        if !query.needs.codes.is_empty() {
            indexing::complete(session);
        }
        let found = find(&session.workspace, file, &query);
        let entries = found.listed.into_iter().map(|(place, heading)| {
            json!({ "range": to_proto::range(place.range), "heading": heading })
        });
        json!({ "records": Vec::from_iter(entries), "count": found.count, "report": found.sentences })
    });
    Some(answer.unwrap_or_else(|mistake| mistake))
}

pub fn edit_records(session: &mut Session, params: &QueryParams) -> Option<Value> {
    let uri = &params.text_document.uri;
    let file = session.checked_file(uri)?;
    let answer = read(session, (file, params), steps).map(|steps| {
        // Links from files that are not open count too.
        indexing::complete(session);
        session.documents.prefer(uri, &mut session.workspace);
        let preview = preview(&session.workspace, file, &BulkEdit::new(None, steps));
        json!({
            "edits": Vec::from_iter(preview.edits.into_iter().map(to_proto::text_edit)),
            "before": preview.before,
            "after": preview.after,
            "report": preview.sentences,
        })
    });
    Some(answer.unwrap_or_else(|mistake| mistake))
}
