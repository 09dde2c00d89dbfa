//! Hands what the editor sends to the loop, or to tower-lsp's client if it is an answer.

use std::io::BufRead;
use std::sync::mpsc::Sender;

use futures_util::{FutureExt, SinkExt, StreamExt};
use tower_lsp::ClientSocket;

use super::events::LoopEvent;
use super::framing::{self, IncomingMessage};
use super::outbox::Outbox;
use super::peer::Peer;

pub struct Inbox {
    pub events: Sender<LoopEvent>,
    take_answer: Box<dyn FnMut(tower_lsp::jsonrpc::Response) + Send>,
    outbox: Outbox,
}

impl Inbox {
    /// Also sends the questions of tower-lsp's client on their way, from now on.
    pub fn new(socket: ClientSocket, peer: &Peer) -> Self {
        let (mut questions, mut answers) = socket.split();
        let outbox = peer.outbox.clone();
        peer.runtime.spawn(async move {
            while let Some(question) = questions.next().await {
                outbox.send(&question);
            }
        });
        Self {
            events: peer.events.clone(),
            take_answer: Box::new(move |answer| _ = answers.send(answer).now_or_never()),
            outbox: peer.outbox.clone(),
        }
    }

    pub fn read_to_end(&mut self, input: &mut impl BufRead) {
        while let Ok(Some(body)) = framing::read_body(input) {
            match framing::parse(&body) {
                IncomingMessage::Request(request) => {
                    #[cfg(target_family = "wasm")]
                    let request = framing::with_attached_text(request, input);
                    _ = self.events.send(LoopEvent::Request(request))
                }
                IncomingMessage::Response(answer) => (self.take_answer)(answer),
                IncomingMessage::Invalid(refusal) => self.outbox.send(&refusal),
            }
        }
    }
}
