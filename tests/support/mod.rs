//! Runs the real binary.

pub mod editor;
pub mod exports;
pub mod languages;
pub mod recipes;
pub mod rule_pages;
pub mod texts;
pub mod wire;

use std::ffi::OsString;
use std::io::Write;
use std::process::{Command, Stdio};

pub struct Run {
    pub status: i32,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

impl Run {
    pub fn text(&self) -> &str {
        str::from_utf8(&self.stdout).unwrap()
    }

    /// The output of a run that must have gone well, and quietly.
    #[track_caller]
    pub fn success(self) -> Vec<u8> {
        assert_eq!((self.status, self.stderr.as_str()), (0, ""));
        self.stdout
    }
}

/// The binary under test: `UNIMARC_TESTED` may name another build of it, such as an optimised one.
pub fn program() -> OsString {
    std::env::var_os("UNIMARC_TESTED").unwrap_or_else(|| env!("CARGO_BIN_EXE_unimarc-lsp").into())
}

pub fn unimarc(args: &[&str]) -> Command {
    let mut command = Command::new(program());
    command.args(args);
    command
}

pub fn run(command: &mut Command, input: impl AsRef<[u8]>) -> Run {
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    let output = std::thread::scope(|scope| {
        // The command is free to stop reading.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    Run {
        status: output.status.code().expect("ended by a signal"),
        stdout: output.stdout,
        stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
    }
}

/// Converts standard input to standard output.
pub fn convert(input: impl AsRef<[u8]>, to: &str) -> Run {
    run(&mut unimarc(&["convert", "--to", to, "-"]), input)
}

/// The findings of `check` on standard input.
pub fn findings(input: impl AsRef<[u8]>, flags: &[&str]) -> Vec<serde_json::Value> {
    let checked = run(unimarc(&["check", "--format", "json", "-"]).args(flags), input);
    assert!(checked.status < 2 && checked.stderr.is_empty(), "{}", checked.stderr);
    checked.text().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// A working folder with some files in it.
pub struct Folder(pub tempfile::TempDir);

impl Folder {
    pub fn with(files: &[(&str, &[u8])]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        for (name, content) in files {
            let path = folder.path().join(name);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, content).unwrap();
        }
        Self(folder)
    }

    /// The arguments are parted by spaces.
    pub fn run(&self, arguments: &str) -> Run {
        self.run_with(&Vec::from_iter(arguments.split(' ')))
    }

    pub fn run_with(&self, arguments: &[&str]) -> Run {
        run(unimarc(arguments).current_dir(&self.0), "")
    }

    pub fn path(&self, name: &str) -> std::path::PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.0.path().join(name)).unwrap()
    }
}

pub const FORMATS: [&str; 7] =
    ["text", "mrk", "iso2709", "marcxml", "marcxchange", "json", "json-array"];
