//! Where results go: standard output, or a device. A file is written by the writer.

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use crate::collection::is_stdin;

/// Buffered.
pub struct CommandOutput {
    writer: BufWriter<Box<dyn Write>>,
    is_terminal: bool,
}

impl CommandOutput {
    pub fn stdout() -> Self {
        Self {
            writer: BufWriter::new(Box::new(io::stdout())),
            is_terminal: io::stdout().is_terminal(),
        }
    }

    /// `-` is standard output.
    pub fn device(path: &Path) -> io::Result<Self> {
        if is_stdin(path) {
            return Ok(Self::stdout());
        }
        let device = File::options().append(true).open(path)?;
        Ok(Self { writer: BufWriter::new(Box::new(device)), is_terminal: false })
    }

    pub fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

impl Write for CommandOutput {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

pub fn write_to_device(path: &Path, content: &[u8]) -> io::Result<()> {
    let mut output = CommandOutput::device(path)?;
    // A console of Windows takes characters, and refuses bytes that are not UTF-8.
    match cfg!(windows) && output.is_terminal() {
        true => output.write_all(String::from_utf8_lossy(content).as_bytes())?,
        false => output.write_all(content)?,
    }
    output.finish()
}

/// Whether an error only says that the reader of our output, such as `head`, has had enough.
pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<io::Error>());
    causes.any(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}

pub fn print(text: &str) -> io::Result<()> {
    write_to_device(Path::new("-"), text.as_bytes())
}

pub fn print_json(value: &serde_json::Value) -> io::Result<()> {
    print(&format!("{value:#}\n"))
}
