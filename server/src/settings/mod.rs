//! `unimarc.toml`, an editor's settings and flags, combined for each file.

mod accept;
mod amend;
mod amended_file;
mod checks;
mod decision_files;
mod files;
mod in_force;
mod language_choice;
mod layer;
mod log_level;
mod resolver;
mod written;

pub use decision_files::DecisionFiles;
pub use files::{FILE_NAME, FileStamp, SettingsFiles};
pub use in_force::Settings;
pub use language_choice::LanguageChoice;
pub use layer::{Layer, plain_name};
pub use log_level::LogLevel;
pub use resolver::Resolver;
