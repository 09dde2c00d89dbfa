//! The language server. tower-lsp and URIs appear nowhere else.

mod attention;
mod backend;
mod capabilities;
mod changes;
mod commands;
mod configuration;
mod diagnostics;
mod documents;
mod editor_settings;
mod event_loop;
mod events;
mod folders;
mod framing;
mod from_proto;
mod habits;
mod handlers;
mod inbox;
mod incoming;
mod indexing;
mod log;
mod offer;
mod offered_merges;
mod outbox;
mod panics;
mod parent;
mod peer;
mod progress;
mod rule_links;
mod scanner;
mod scanning;
mod session;
mod snapshot;
#[cfg(not(target_family = "wasm"))]
mod stdio;
#[cfg(target_family = "wasm")]
mod stepwise;
mod to_proto;
mod turns;
mod typing;
mod uris;
mod workspace_edit;

#[cfg(not(target_family = "wasm"))]
pub use stdio::serve;
#[cfg(target_family = "wasm")]
pub use stepwise::{resume, serve};
