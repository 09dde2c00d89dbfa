//! The time and peak memory of a whole process.

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use wait4::Wait4;

use crate::table::median;

#[derive(Clone, Copy)]
pub struct Run {
    pub time: Duration,
    pub peak: u64,
}

pub fn ours(arguments: &[&str]) -> Command {
    let mut command = Command::new(crate::binary());
    command.args(arguments);
    command
}

/// `None` if the program is not installed.
///
/// A child's peak memory starts at its parent's, so a small copy of this program is put between.
pub fn run(command: &mut Command) -> Option<Run> {
    let mut meter = Command::new(std::env::current_exe().ok()?);
    let output =
        meter.arg("--meter").arg(command.get_program()).args(command.get_args()).output().ok()?;
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let figures = String::from_utf8(output.stdout).ok()?;
    let (nanoseconds, peak) = figures.trim().split_once(' ')?;
    Some(Run { time: Duration::from_nanos(nanoseconds.parse().ok()?), peak: peak.parse().ok()? })
}

/// Runs a command and prints its time and peak memory.
pub fn print(command: &[String]) {
    let started = Instant::now();
    let child = Command::new(&command[0])
        .args(&command[1..])
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn();
    if let Ok(ended) = child.and_then(|child| child.wait4()) {
        assert!(matches!(ended.status.code(), Some(0 | 1)), "{command:?}: {}", ended.status);
        println!("{} {}", started.elapsed().as_nanos(), ended.rusage.maxrss);
    }
}

/// The commands take turns; gives the median time and the highest peak of each.
pub fn in_turns<const N: usize>(rounds: usize, mut commands: [Command; N]) -> [Option<Run>; N] {
    let rounds: Vec<_> = (0..rounds).map(|_| commands.each_mut().map(run)).collect();
    std::array::from_fn(|command| {
        let runs: Vec<Run> = rounds.iter().map(|round| round[command]).collect::<Option<_>>()?;
        Some(Run {
            time: median(runs.iter().map(|run| run.time)),
            peak: runs.iter().map(|run| run.peak).max()?,
        })
    })
}
