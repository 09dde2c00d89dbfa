//! What the page calls. Arguments, files and the standard streams come through WASI.

use std::io::Write;
use std::process::ExitCode;

/// Runs a command and gives its exit status. With no command, starts the server.
#[unsafe(no_mangle)]
extern "C" fn run() -> u8 {
    // rayon falls back on this by itself only if the C library refuses a thread in one certain way.
    _ = rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global();
    let status = crate::cli::run();
    _ = std::io::stdout().flush();
    (0..u8::MAX).find(|&number| ExitCode::from(number) == status).unwrap_or(u8::MAX)
}

/// Lets the server take a step. Gives the milliseconds until the next is due, or -1 at its end.
#[unsafe(no_mangle)]
extern "C" fn resume() -> f64 {
    crate::lsp::resume().map_or(-1.0, |patience| patience.as_secs_f64() * 1000.0)
}
