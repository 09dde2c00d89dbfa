//! The way back to the editor.

use std::sync::mpsc::Sender;

use tokio::runtime::Handle;
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::ShowMessage;
use tower_lsp::lsp_types::{MessageType, ShowMessageParams, WorkspaceEdit};

use super::events::{EditPurpose, LoopEvent};
use super::outbox::Outbox;

pub struct Peer {
    pub client: Client,
    pub outbox: Outbox,
    pub runtime: Handle,
    /// For answers, and the results of work on other threads.
    pub events: Sender<LoopEvent>,
}

/// A notification makes a link of `[text](target)`, which a record may hold.
pub fn without_links(message: &str) -> String {
    message.replace("](", "] (")
}

/// Shows messages, from any thread.
pub struct Teller(Outbox);

impl Teller {
    pub fn warn(&self, message: String) {
        self.show(MessageType::WARNING, &message);
    }

    fn show(&self, typ: MessageType, message: &str) {
        self.0.notify::<ShowMessage>(ShowMessageParams { typ, message: without_links(message) });
    }
}

impl Peer {
    pub fn teller(&self) -> Teller {
        Teller(self.outbox.clone())
    }

    pub fn warn(&self, message: String) {
        self.teller().warn(message);
    }

    pub fn tell(&self, message: String) {
        self.teller().show(MessageType::INFO, &message);
    }

    /// Its answer comes as an event.
    pub fn apply_edit(&self, edit: WorkspaceEdit, purpose: EditPurpose) {
        let events = self.events.clone();
        self.ask(|client| async move {
            let is_applied = client.apply_edit(edit).await.is_ok_and(|answer| answer.applied);
            events.send(LoopEvent::EditAnswered(purpose, is_applied)).ok()
        });
    }

    /// Asks the editor something without waiting, since its answer comes through our own loop.
    pub fn ask<F: Future<Output: Send> + Send + 'static>(
        &self,
        question: impl FnOnce(Client) -> F,
    ) {
        self.runtime.spawn(question(self.client.clone()));
    }
}
