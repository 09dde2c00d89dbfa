//! Dispatches each message, and nothing else.

use std::sync::{Mutex, MutexGuard, PoisonError};

use serde_json::Value;
use tower_lsp::LanguageServer;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::*;

use super::handlers::{
    actions, completion, decisions, duplicates, findings, formatting, hints, hover, lifecycle,
    navigation, outline, query, rename, settings, text_sync, tokens, urls,
};
use super::session::Session;
use super::snapshot::{self, DocumentSnapshot};
use super::{changes, commands, from_proto, indexing};

pub struct Backend(Mutex<Session>);

impl Backend {
    pub fn new(session: Session) -> Self {
        Self(Mutex::new(session))
    }

    pub fn session(&self) -> MutexGuard<'_, Session> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub async fn findings_by_rule(
        &self,
        params: findings::ByRuleParams,
    ) -> Result<Option<Vec<findings::RuleEntry>>> {
        Ok(findings::by_rule(&mut self.session(), &params))
    }

    pub async fn assist_query(&self, params: query::AssistParams) -> Result<Option<Value>> {
        Ok(query::assist(&self.session(), &params))
    }

    pub async fn find_records(&self, params: query::QueryParams) -> Result<Option<Value>> {
        Ok(query::find_records(&mut self.session(), &params))
    }

    pub async fn edit_records(&self, params: query::QueryParams) -> Result<Option<Value>> {
        Ok(query::edit_records(&mut self.session(), &params))
    }

    pub async fn next_finding(
        &self,
        params: findings::NextFindingParams,
    ) -> Result<Option<Position>> {
        Ok(findings::next(&mut self.session(), &params))
    }
}

#[tower_lsp::async_trait]
impl LanguageServer for Backend {
    async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
        Ok(lifecycle::initialize(&mut self.session(), &params))
    }

    async fn initialized(&self, _: InitializedParams) {
        lifecycle::initialized(&mut self.session());
    }

    async fn shutdown(&self) -> Result<()> {
        let mut session = self.session();
        changes::finish(&mut session);
        session.is_shut_down = true;
        Ok(())
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        text_sync::open(&mut self.session(), params.text_document);
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        text_sync::change(&mut self.session(), params);
    }

    async fn did_save(&self, params: DidSaveTextDocumentParams) {
        text_sync::save(&mut self.session(), params.text_document.uri);
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        text_sync::close(&mut self.session(), &params.text_document.uri);
    }

    async fn did_change_configuration(&self, params: DidChangeConfigurationParams) {
        settings::changed(&mut self.session(), &params.settings);
    }

    async fn did_change_watched_files(&self, params: DidChangeWatchedFilesParams) {
        indexing::files_changed(
            &mut self.session(),
            params.changes.iter().filter_map(|change| from_proto::path(&change.uri)),
        );
    }

    async fn did_change_workspace_folders(&self, params: DidChangeWorkspaceFoldersParams) {
        let [added, removed] = [params.event.added, params.event.removed].map(|folders| {
            folders.iter().filter_map(|folder| from_proto::path(&folder.uri)).collect::<Vec<_>>()
        });
        let mut session = self.session();
        session.folders.roots.retain(|root| !removed.contains(root));
        session.folders.roots.extend(added);
        session.reapply_settings();
        indexing::index_folders(&mut session);
    }

    async fn hover(&self, params: HoverParams) -> Result<Option<Hover>> {
        Ok(hover::hover(&mut self.session(), &params.text_document_position_params))
    }

    async fn completion(&self, params: CompletionParams) -> Result<Option<CompletionResponse>> {
        let mut session = self.session();
        let answer = completion::complete(&mut session, &params);
        Ok(answer.map(|answer| session.editor.with_known_kinds(answer)))
    }

    async fn code_action(&self, params: CodeActionParams) -> Result<Option<CodeActionResponse>> {
        let mut session = self.session();
        let mut actions = actions::list(&mut session, &params);
        let decisions = decisions::list(&mut session, &params).unwrap_or_default();
        let duplicates = duplicates::list(&mut session, &params).unwrap_or_default();
        let undo = changes::undo_action(&session).filter(|_| params.context.only.is_none());
        if let Some(actions) = &mut actions {
            actions.extend(decisions.into_iter().chain(duplicates).chain(undo).map(Into::into));
        }
        Ok(actions.map(|actions| commands::as_understood(session.editor, actions)))
    }

    async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
        commands::execute(&mut self.session(), params).map(|()| None)
    }

    async fn document_link(&self, params: DocumentLinkParams) -> Result<Option<Vec<DocumentLink>>> {
        let snapshot = DocumentSnapshot::new(&self.session(), params.text_document.uri);
        Ok(snapshot::answer(snapshot, urls::links).await)
    }

    async fn code_action_resolve(&self, action: CodeAction) -> Result<CodeAction> {
        let mut session = self.session();
        let action = actions::resolve(&mut session, action);
        Ok(duplicates::resolve(&mut session, action))
    }

    async fn goto_definition(
        &self,
        params: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        Ok(navigation::definition(&mut self.session(), &params.text_document_position_params))
    }

    async fn references(&self, params: ReferenceParams) -> Result<Option<Vec<Location>>> {
        Ok(navigation::references(&mut self.session(), &params))
    }

    async fn prepare_rename(
        &self,
        params: TextDocumentPositionParams,
    ) -> Result<Option<PrepareRenameResponse>> {
        Ok(rename::prepare(&mut self.session(), &params))
    }

    async fn rename(&self, params: RenameParams) -> Result<Option<WorkspaceEdit>> {
        rename::rename(&mut self.session(), &params)
    }

    async fn document_symbol(
        &self,
        params: DocumentSymbolParams,
    ) -> Result<Option<DocumentSymbolResponse>> {
        let snapshot = DocumentSnapshot::new(&self.session(), params.text_document.uri);
        Ok(snapshot::answer(snapshot, outline::symbols).await)
    }

    async fn folding_range(&self, params: FoldingRangeParams) -> Result<Option<Vec<FoldingRange>>> {
        let snapshot = DocumentSnapshot::new(&self.session(), params.text_document.uri);
        Ok(snapshot::answer(snapshot, outline::folds).await)
    }

    async fn symbol(
        &self,
        params: WorkspaceSymbolParams,
    ) -> Result<Option<Vec<SymbolInformation>>> {
        Ok(Some(outline::search(&mut self.session(), &params.query)))
    }

    async fn formatting(&self, params: DocumentFormattingParams) -> Result<Option<Vec<TextEdit>>> {
        Ok(formatting::format(&self.session(), &params.text_document.uri, None))
    }

    async fn range_formatting(
        &self,
        params: DocumentRangeFormattingParams,
    ) -> Result<Option<Vec<TextEdit>>> {
        Ok(formatting::format(&self.session(), &params.text_document.uri, Some(params.range)))
    }

    async fn inlay_hint(&self, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
        Ok(hints::hints(&self.session(), &params))
    }

    async fn semantic_tokens_full(
        &self,
        params: SemanticTokensParams,
    ) -> Result<Option<SemanticTokensResult>> {
        let lines = tokens::extent(&mut self.session(), &params.text_document.uri)?;
        let snapshot = DocumentSnapshot::new(&self.session(), params.text_document.uri);
        Ok(snapshot::answer(snapshot, |snapshot| tokens::of_lines(snapshot, lines).into()).await)
    }

    async fn semantic_tokens_range(
        &self,
        params: SemanticTokensRangeParams,
    ) -> Result<Option<SemanticTokensRangeResult>> {
        Ok(tokens::in_range(&self.session(), &params.text_document.uri, params.range)
            .map(Into::into))
    }
}
