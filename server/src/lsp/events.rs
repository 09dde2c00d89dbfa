//! What the server's loop is told, by the editor or by another thread.

use std::sync::Arc;

use serde_json::Value;
use tower_lsp::jsonrpc::Request;
use tower_lsp::lsp_types::Url;

use crate::settings::Settings;

pub enum LoopEvent {
    /// Or a notification.
    Request(Request),
    /// The answer to `workspace/configuration`, if the editor had one.
    EditorSettingsCame(Option<Value>),
    /// Whether the editor has applied an edit that it was sent.
    EditAnswered(EditPurpose, bool),
    ScanEnded,
    HabitsFound(HabitRemark),
    #[cfg_attr(target_family = "wasm", expect(dead_code, reason = "a page's input has no end"))]
    EndOfInput,
}

pub enum EditPurpose {
    /// With the serial number of its action.
    Merge(u32),
    /// Of a change that could not be made whole, with what to say then.
    TakeBack(String),
    Undo,
}

/// What there is to say of the habits of a document, under these settings.
pub struct HabitRemark {
    pub uri: Url,
    pub settings: Arc<Settings>,
    pub remark: Option<String>,
}
