//! A progress bar on standard error, for long runs on a terminal.

use std::path::Path;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::messages::tell;
use crate::collection::Watcher;
use crate::language::say;

/// A run that is over sooner shows nothing.
const DELAY: Duration = Duration::from_millis(500);

/// Clears its bar when dropped.
pub struct Progress(ProgressBar);

impl Progress {
    /// For reading all of `paths`. If one has no known size, only the bytes read are shown.
    pub fn new(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        let size = |path: &Path| Some(path.metadata().ok().filter(|found| found.is_file())?.len());
        let total: Option<u64> = paths.into_iter().map(|path| size(path.as_ref())).sum();
        let template = match total {
            Some(_) => {
                let words = say!(
                    "terminal-progress",
                    done = "{bytes}",
                    total = "{total_bytes}",
                    time = "{eta}"
                );
                format!("{{wide_bar}} {words}")
            }
            None => format!("{{spinner}} {}", say!("terminal-progress-open", done = "{bytes}")),
        };
        let style = ProgressStyle::with_template(&template);
        let bar = ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden());
        Self(bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar())))
    }

    /// Takes the bar off the screen while `print` runs.
    pub fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        if self.0.is_hidden() { print() } else { self.0.suspend(print) }
    }
}

impl Watcher for Progress {
    fn advance(&self, bytes: u64) {
        if self.0.is_hidden() && self.0.elapsed() > DELAY {
            // This target stays hidden unless it is a terminal.
            self.0.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.0.inc(bytes);
    }

    fn note(&self, note: String) {
        self.suspend(|| tell("note", note));
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
