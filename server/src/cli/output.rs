//! Where results go: standard output, or a file that is replaced whole or not at all.

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use super::messages::{input_name, tell};
use crate::system::{Replacement, replaceable};

/// Buffered. Dropped without [`CommandOutput::finish`], it leaves a file as it was.
pub struct CommandOutput {
    writer: BufWriter<Destination>,
    replacement: Option<Replacement>,
}

enum Destination {
    Stdout(io::Stdout),
    File(File),
}

impl CommandOutput {
    pub fn stdout() -> Self {
        Self { writer: BufWriter::new(Destination::Stdout(io::stdout())), replacement: None }
    }

    /// `-` is standard output.
    pub fn file(path: &Path) -> io::Result<Self> {
        if path == Path::new("-") {
            return Ok(Self::stdout());
        }
        let (file, replacement) = match replaceable(path)? {
            Some(target) => {
                let (file, replacement) = Replacement::begin(target)?;
                (file, Some(replacement))
            }
            None => (File::options().append(true).open(path)?, None),
        };
        Ok(Self { writer: BufWriter::new(Destination::File(file)), replacement })
    }

    /// Whether nothing that is written shows before [`CommandOutput::finish`].
    pub fn is_atomic(&self) -> bool {
        self.replacement.is_some()
    }

    pub fn is_terminal(&self) -> bool {
        matches!(self.writer.get_ref(), Destination::Stdout(stdout) if stdout.is_terminal())
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.writer.flush()?;
        let (Some(replacement), (Destination::File(file), _)) =
            (self.replacement, self.writer.into_parts())
        else {
            return Ok(());
        };
        let name = input_name(replacement.target());
        for loss in replacement.complete(file)? {
            tell("note", format_args!("{name}: {loss}"));
        }
        Ok(())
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

impl Write for Destination {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Stdout(stdout) => stdout.write(bytes),
            Self::File(file) => file.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Stdout(stdout) => stdout.flush(),
            Self::File(file) => file.flush(),
        }
    }
}

/// Gives the file at `path` new content, all or nothing.
pub fn write_file(path: &Path, content: &[u8]) -> io::Result<()> {
    let mut output = CommandOutput::file(path)?;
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
    write_file(Path::new("-"), text.as_bytes())
}

pub fn print_json(value: &serde_json::Value) -> io::Result<()> {
    print(&format!("{value:#}\n"))
}
