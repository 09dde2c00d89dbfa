use tower_lsp::lsp_types::{
    CompletionItem, CompletionItemKind, CompletionItemLabelDetails, CompletionList,
    CompletionParams, CompletionResponse, CompletionTriggerKind, Documentation, InsertTextFormat,
    TextEdit,
};

use crate::ide::completion::{self, Completion, SnippetPiece, SuggestionKind};
use crate::lsp::capabilities::EditorCapabilities;
use crate::lsp::session::Session;
use crate::lsp::to_proto;

pub fn complete(session: &mut Session, params: &CompletionParams) -> Option<CompletionResponse> {
    let (file, position) = session.place(&params.text_document_position)?;
    let has_asked = params
        .context
        .as_ref()
        .is_none_or(|context| context.trigger_kind == CompletionTriggerKind::INVOKED);
    let completions = completion::complete(
        &mut session.workspace,
        &mut session.offered_headings,
        file,
        position,
        has_asked,
    )
    .into_iter();
    let items = completions
        .enumerate()
        .map(|(rank, completion)| item(completion, rank, session.editor))
        .collect();
    // The next character may start a name or a value, so the editor has to ask again.
    Some(CompletionList { is_incomplete: true, items }.into())
}

fn item(
    Completion { item, range, filter, other_edits }: Completion,
    rank: usize,
    editor: EditorCapabilities,
) -> CompletionItem {
    // Neovim cuts any other text at its first space.
    let needs_snippet = |piece: &SnippetPiece| match piece {
        SnippetPiece::Text(text) => text.contains(char::is_whitespace),
        SnippetPiece::Blank(_) => true,
    };
    let is_snippet = editor.snippets && item.pieces.iter().any(needs_snippet);
    let documentation = item.documentation.map(|help| {
        Documentation::MarkupContent(to_proto::markup(&help, editor.completion_markup))
    });
    let beside_label = || CompletionItemLabelDetails {
        detail: Some(format!(" {}", item.detail)),
        description: None,
    };
    CompletionItem {
        kind: Some(match item.kind {
            SuggestionKind::Tag => CompletionItemKind::FIELD,
            SuggestionKind::SubfieldCode => CompletionItemKind::PROPERTY,
            SuggestionKind::Value => CompletionItemKind::ENUM_MEMBER,
            SuggestionKind::Heading => CompletionItemKind::REFERENCE,
            SuggestionKind::Record => CompletionItemKind::SNIPPET,
        }),
        label_details: editor.label_details.then(beside_label),
        label: item.label,
        detail: Some(item.detail),
        documentation,
        sort_text: Some(format!("{rank:04}")),
        filter_text: Some(filter),
        insert_text_format: is_snippet.then_some(InsertTextFormat::SNIPPET),
        text_edit: Some(
            TextEdit::new(to_proto::range(range), text(&item.pieces, is_snippet)).into(),
        ),
        additional_text_edits: (!other_edits.is_empty())
            .then(|| other_edits.into_iter().map(to_proto::text_edit).collect()),
        ..Default::default()
    }
}

fn text(pieces: &[SnippetPiece], is_snippet: bool) -> String {
    let escaped = |text: &str| text.replace('\\', r"\\").replace('$', r"\$").replace('}', r"\}");
    let mut stops = 1..;
    let piece = |piece: &SnippetPiece| match piece {
        SnippetPiece::Text(text) | SnippetPiece::Blank(text) if !is_snippet => text.clone(),
        SnippetPiece::Text(text) => escaped(text),
        SnippetPiece::Blank(text) => {
            format!("${{{}:{}}}", stops.next().unwrap_or(0), escaped(text))
        }
    };
    pieces.iter().map(piece).collect()
}
