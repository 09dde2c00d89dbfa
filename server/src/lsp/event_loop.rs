//! Drives tower-lsp's service in place of its own server, one message at a time.
//!
//! Each handler runs until it first waits before the next message is looked at, and none waits
//! before it has changed the session, so edits cannot overtake each other.

use std::io;
use std::panic::AssertUnwindSafe;
use std::process::ExitCode;
use std::sync::MutexGuard;
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use futures_util::FutureExt;
use serde_json::{Value, json};
use tokio::runtime::Runtime;
use tower_lsp::LspService;
use tower_lsp::jsonrpc::{Error, Request, Response};
use tower_lsp::lsp_types::notification::{Cancel, DidChangeTextDocument, Exit, Notification};
use tower_service::Service;

use super::backend::Backend;
use super::events::LoopEvent;
use super::handlers::query;
use super::handlers::{findings, settings};
use super::inbox::Inbox;
use super::log::{self, log};
use super::outbox::Outbox;
use super::peer::Peer;
use super::session::Session;
use super::turns::Turn;
use super::{changes, incoming, indexing, panics};
use crate::settings::{LanguageChoice, LogLevel};
use crate::workspace::survive;

/// How often files are looked at when the editor does not watch them for us.
const POLL_INTERVAL: Duration = Duration::from_millis(500);

pub enum LoopState {
    Busy,
    /// There is nothing to do for so long, unless a message comes.
    Idle(Duration),
    #[cfg_attr(target_family = "wasm", expect(dead_code, reason = "a page has no exit status"))]
    Ended(ExitCode),
}

pub struct EventLoop {
    service: LspService<Backend>,
    pub runtime: Runtime,
    outbox: Outbox,
    events: Receiver<LoopEvent>,
    /// Requests that wait for the end of a long check.
    put_aside: Vec<Request>,
}

impl EventLoop {
    /// `language_flag` overrides the setting `language`.
    pub fn new(
        runtime: Runtime,
        language_flag: Option<LanguageChoice>,
    ) -> io::Result<(Self, Inbox)> {
        let outbox = Outbox::new()?;
        let (sender, events) = channel();
        let (service, socket) = LspService::build(|client| {
            let (outbox, runtime) = (outbox.clone(), runtime.handle().clone());
            let peer = Peer { client, outbox, runtime, events: sender };
            Backend::new(Session::new(peer, language_flag))
        })
        .custom_method(findings::BY_RULE, Backend::findings_by_rule)
        .custom_method(findings::NEXT, Backend::next_finding)
        .custom_method(query::ASSIST, Backend::assist_query)
        .custom_method(query::FIND, Backend::find_records)
        .custom_method(query::EDIT, Backend::edit_records)
        .finish();
        let inbox = Inbox::new(socket, &service.inner().session().peer);
        Ok((Self { service, runtime, outbox, events, put_aside: Vec::new() }, inbox))
    }

    fn session(&self) -> MutexGuard<'_, Session> {
        self.service.inner().session()
    }

    /// Deals with one event, or else does a slice of what work there is.
    pub fn step(&mut self) -> LoopState {
        let mut next = self.events.try_recv().ok();
        if !self.session().workspace.has_long_check() {
            survive(|| self.publish_unless_edited(&mut next));
            self.answer_put_aside();
        }
        panics::tell_of_first(&self.session().peer);
        if let Some(event) = next {
            return self.handle(event);
        }
        let mut session = self.session();
        let work = || session.workspace.check_a_slice() || indexing::index_a_slice(&mut session);
        if survive(work) == Some(true) {
            return LoopState::Busy;
        }
        let pause = session.typing.as_ref().map(|typing| typing.until_pause());
        LoopState::Idle(pause.unwrap_or(POLL_INTERVAL).min(POLL_INTERVAL))
    }

    #[cfg(target_family = "wasm")]
    pub fn handle_waiting(&mut self) -> Option<LoopState> {
        self.events.try_recv().ok().map(|event| self.handle(event))
    }

    /// Deals with the next event, if it comes within `patience`.
    #[cfg(not(target_family = "wasm"))]
    pub fn wait(&mut self, patience: Duration) -> LoopState {
        use std::sync::mpsc::RecvTimeoutError;
        match self.events.recv_timeout(patience) {
            Ok(event) => self.handle(event),
            Err(RecvTimeoutError::Timeout) => {
                survive(|| indexing::poll_files(&mut self.session()));
                LoopState::Busy
            }
            Err(RecvTimeoutError::Disconnected) => self.handle(LoopEvent::EndOfInput),
        }
    }

    fn handle(&mut self, event: LoopEvent) -> LoopState {
        survive(|| self.take(event)).unwrap_or(LoopState::Busy)
    }

    fn take(&mut self, event: LoopEvent) -> LoopState {
        match event {
            LoopEvent::Request(request) if request.method() == Exit::METHOD => {
                self.answer_put_aside();
                let is_orderly = self.session().is_shut_down;
                return LoopState::Ended(ExitCode::from(u8::from(!is_orderly)));
            }
            LoopEvent::Request(request) => self.receive(request),
            LoopEvent::EditorSettingsCame(answer) => {
                settings::take_answer(&mut self.session(), answer)
            }
            LoopEvent::EditAnswered(purpose, is_applied) => {
                changes::edit_answered(&mut self.session(), purpose, is_applied)
            }
            LoopEvent::ScanEnded => indexing::take_scan(&mut self.session(), Duration::ZERO),
            LoopEvent::HabitsFound(remark) => self.session().advise(remark),
            LoopEvent::EndOfInput => {
                self.answer_put_aside();
                changes::follow(&mut self.session(), true);
                return LoopState::Ended(ExitCode::SUCCESS);
            }
        }
        LoopState::Busy
    }

    /// An edit that is waiting would make the diagnostics stale.
    fn publish_unless_edited(&self, next: &mut Option<LoopEvent>) {
        let mut is_overtaken = || {
            *next = next.take().or_else(|| self.events.try_recv().ok());
            matches!(next, Some(LoopEvent::Request(it)) if it.method() == DidChangeTextDocument::METHOD)
        };
        if !is_overtaken() {
            let mut session = self.session();
            changes::follow(&mut session, false);
            session.publish_diagnostics(is_overtaken);
            session.look_for_habits();
        }
    }

    fn receive(&mut self, request: Request) {
        if let Some(params) = request.params() {
            log(LogLevel::Trace, format_args!("{} {params}", request.method()));
        }
        if request.method() == Cancel::METHOD {
            self.cancel(request.params().and_then(|params| params.get("id")));
        }
        let turn = Turn::of(&request);
        if turn == Turn::AfterEarlierRequests {
            self.answer_put_aside();
        }
        let Some(request) = incoming::admit(&mut self.session(), request) else { return };
        if turn == Turn::AfterCheck && self.session().workspace.has_long_check() {
            self.put_aside.push(request);
        } else {
            self.dispatch(request);
        }
    }

    /// A request that is no longer wanted must not make the next edit wait for the check.
    fn cancel(&mut self, id: Option<&Value>) {
        let is_meant = |request: &mut Request| id == Some(&json!(request.id()));
        for (_, id, _) in self.put_aside.extract_if(.., is_meant).map(Request::into_parts) {
            let cancelled = id.map(|id| Response::from_error(id, Error::request_cancelled()));
            cancelled.iter().for_each(|response| self.outbox.send(response));
        }
    }

    /// Finishes the check if it has to. Its diagnostics go out first, as after a short one.
    fn answer_put_aside(&mut self) {
        if !self.put_aside.is_empty() {
            survive(|| self.session().publish_diagnostics(|| false));
            std::mem::take(&mut self.put_aside).into_iter().for_each(|it| self.dispatch(it));
        }
    }

    fn dispatch(&mut self, request: Request) {
        let _context = self.runtime.enter();
        let (id, outbox) = (request.id().cloned(), self.outbox.clone());
        let timed =
            log::is_on(LogLevel::Debug).then(|| (request.method().to_owned(), Instant::now()));
        let handled = AssertUnwindSafe(self.service.call(request)).catch_unwind();
        let mut answered = Box::pin(async move {
            let failure = |_| Ok(id.map(|id| Response::from_error(id, Error::internal_error())));
            let response = handled.await.unwrap_or_else(failure).ok().flatten();
            if let Some((method, start)) = timed {
                // The words of a refusal may quote a record.
                let error = response.as_ref().and_then(Response::error).map(|it| it.code.code());
                let outcome = error.map_or("done".into(), |code| format!("refused ({code})"));
                log(
                    LogLevel::Debug,
                    format_args!("{method}: {outcome} in {:.1?}", start.elapsed()),
                );
            }
            response.iter().for_each(|response| outbox.send(response));
        });
        if answered.as_mut().now_or_never().is_none() {
            self.runtime.spawn(answered);
        }
    }
}
