//! What is done on each message: one file a feature, most of them a way to `ide` and back.

pub mod actions;
pub mod completion;
pub mod decisions;
pub mod duplicates;
pub mod findings;
pub mod formatting;
pub mod hints;
pub mod hover;
pub mod lifecycle;
pub mod navigation;
pub mod outline;
pub mod query;
pub mod rename;
pub mod settings;
pub mod text_sync;
pub mod tokens;
pub mod urls;
