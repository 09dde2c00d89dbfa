//! What the editor can do.

use serde_json::Value;
use tower_lsp::lsp_types::{self as lsp, PositionEncodingKind};

use crate::ide::HelpMarkup;
use crate::record::Unit;

#[derive(Debug, Default, Clone, Copy)]
pub struct EditorCapabilities {
    /// Or an editor built on it. It filters search results again, and cuts long lists its own way.
    pub is_vs_code: bool,
    pub unit: Unit,
    pub hover_markup: HelpMarkup,
    pub completion_markup: HelpMarkup,
    pub snippets: bool,
    pub label_details: bool,
    pub nested_symbols: bool,
    pub newer_symbol_kinds: bool,
    pub newer_search_kinds: bool,
    newer_completion_kinds: bool,
    pub prepares_rename: bool,
    /// It asks for the tokens of a range, and can be refused those of a whole file.
    pub token_ranges: bool,
    pub rule_links: bool,
    /// Without these, a code action is only a command.
    pub action_literals: bool,
    pub applies_edits: bool,
    pub most_folds: Option<u32>,
    pub resolves_edits: bool,
    pub takes_versions: bool,
    /// It shows annotated edits for approval before it applies them.
    pub previews_edits: bool,
    pub shows_documents: bool,
    pub configuration: bool,
    pub registers_configuration: bool,
    pub watches_files: bool,
    pub progress: bool,
    pub refreshes_hints: bool,
    pub refreshes_tokens: bool,
}

impl EditorCapabilities {
    /// `all` is the client's capabilities. As JSON, a value that we do not know does no harm.
    pub fn new(all: &Value, name: &str) -> Self {
        let has = |path| all.pointer(path).is_some_and(|value| value == true);
        let list = |path| {
            all.pointer(path)
                .and_then(|list| list.as_array())
                .into_iter()
                .flatten()
                .filter_map(|item| item.as_str())
        };
        let markup = |path| match list(path).find(|kind| ["markdown", "plaintext"].contains(kind)) {
            Some("markdown") => HelpMarkup::Markdown,
            _ => HelpMarkup::Plain,
        };
        let is_given =
            |path| all.pointer(path).is_some_and(|value| !value.is_null() && value != false);
        // A client that lists kinds promises to cope with all others too.
        let lists_kinds = |path| all.pointer(path).is_some_and(Value::is_array);
        let unit = list("/general/positionEncodings").find_map(|name| {
            ENCODINGS.iter().find(|(_, kind)| kind.as_str() == name).map(|(unit, _)| *unit)
        });
        Self {
            unit: unit.unwrap_or_default(),
            hover_markup: markup("/textDocument/hover/contentFormat"),
            completion_markup: markup(
                "/textDocument/completion/completionItem/documentationFormat",
            ),
            snippets: has("/textDocument/completion/completionItem/snippetSupport"),
            label_details: has("/textDocument/completion/completionItem/labelDetailsSupport"),
            nested_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            is_vs_code: ["Visual Studio Code", "VSCodium", "code-server", "Code - OSS"]
                .iter()
                .any(|known| name.starts_with(known))
                || all.pointer("/general/markdown/parser").is_some_and(|parser| parser == "marked"),
            newer_symbol_kinds: lists_kinds("/textDocument/documentSymbol/symbolKind/valueSet"),
            newer_search_kinds: lists_kinds("/workspace/symbol/symbolKind/valueSet"),
            newer_completion_kinds: lists_kinds(
                "/textDocument/completion/completionItemKind/valueSet",
            ),
            prepares_rename: has("/textDocument/rename/prepareSupport"),
            token_ranges: is_given("/textDocument/semanticTokens/requests/range")
                && all.pointer("/textDocument/semanticTokens/serverCancelSupport")
                    != Some(&Value::Bool(false)),
            rule_links: has("/textDocument/publishDiagnostics/codeDescriptionSupport"),
            // Only a literal can be resolved.
            action_literals: is_given("/textDocument/codeAction/codeActionLiteralSupport")
                || is_given("/textDocument/codeAction/resolveSupport"),
            applies_edits: has("/workspace/applyEdit"),
            most_folds: all
                .pointer("/textDocument/foldingRange/rangeLimit")
                .and_then(|limit| limit.as_u64()?.try_into().ok()),
            resolves_edits: list("/textDocument/codeAction/resolveSupport/properties")
                .any(|name| name == "edit"),
            takes_versions: has("/workspace/workspaceEdit/documentChanges"),
            previews_edits: has("/workspace/workspaceEdit/documentChanges")
                && all
                    .pointer("/workspace/workspaceEdit/changeAnnotationSupport")
                    .is_some_and(|support| support.is_object()),
            shows_documents: has("/window/showDocument/support"),
            configuration: has("/workspace/configuration"),
            registers_configuration: has("/workspace/didChangeConfiguration/dynamicRegistration"),
            watches_files: has("/workspace/didChangeWatchedFiles/dynamicRegistration"),
            progress: has("/window/workDoneProgress"),
            refreshes_hints: has("/workspace/inlayHint/refreshSupport"),
            refreshes_tokens: has("/workspace/semanticTokens/refreshSupport"),
        }
    }

    /// Puts a kind of the first version of LSP in place of one that the editor does not know.
    pub fn with_known_kinds(self, mut answer: lsp::CompletionResponse) -> lsp::CompletionResponse {
        use lsp::CompletionItemKind as Kind;
        let (lsp::CompletionResponse::Array(items)
        | lsp::CompletionResponse::List(lsp::CompletionList { items, .. })) = &mut answer;
        let newer = [
            Kind::FOLDER,
            Kind::ENUM_MEMBER,
            Kind::CONSTANT,
            Kind::STRUCT,
            Kind::EVENT,
            Kind::OPERATOR,
            Kind::TYPE_PARAMETER,
        ];
        let kinds = items.iter_mut().filter_map(|item| item.kind.as_mut());
        kinds
            .filter(|kind| !self.newer_completion_kinds && newer.contains(kind))
            .for_each(|kind| *kind = Kind::VALUE);
        answer
    }
}

pub const ENCODINGS: [(Unit, PositionEncodingKind); 3] = [
    (Unit::Utf8, PositionEncodingKind::UTF8),
    (Unit::Utf16, PositionEncodingKind::UTF16),
    (Unit::Characters, PositionEncodingKind::UTF32),
];
