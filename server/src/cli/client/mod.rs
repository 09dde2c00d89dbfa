//! `client`: all that VS Code, Neovim and the page do with files. docs/contributing/clients.md is
//! the contract.

mod answer;
mod changes;
mod moving;
mod opening;
mod recognising;
mod request;
mod saving;
mod ticket;
mod written;

use std::io::{BufRead, Read, Write};
use std::process::ExitCode;

use super::output::CommandOutput;
use crate::language::{Language, say, speak_to_editor};
use answer::Answer;
use request::{ClientRequest, Wish};

pub fn run() -> anyhow::Result<ExitCode> {
    let (mut input, mut line, mut text) = (std::io::stdin().lock(), String::new(), Vec::new());
    input.read_line(&mut line)?;
    input.read_to_end(&mut text)?;
    let mut request: ClientRequest = serde_json::from_str(&line)?;
    request.text = text.into();
    request.choose_language();
    speak_to_editor();
    let file = request.name();
    let (answer, title) = match request.wish {
        Wish::About => (Ok(recognising::about()), String::new()),
        Wish::Recognise => (Ok(recognising::recognise(&request)), String::new()),
        Wish::Open => (opening::open(&request), say!("client-cannot-open", file)),
        Wish::Save => (saving::save(&request), say!("client-not-saved", file)),
        Wish::Written => (written::mend(&request), say!("client-not-mended", file)),
        Wish::Locate => (Ok(moving::locate(&request)), String::new()),
        Wish::Moved => (moving::moved(&request), say!("client-original-not-moved", file)),
        Wish::Changes => (changes::compare(&request), say!("client-no-changes-made", file)),
        Wish::Loaded => (changes::loaded(&request), say!("client-left-as-it-is", file)),
        Wish::Restore => (changes::put_back(&request), say!("client-left-as-it-is", file)),
    };
    let answer = answer.unwrap_or_else(|error| Answer::refusal(title, &error, &request));
    let Answer { keys, text } = answer.with("language", Language::current().code());
    let mut output = CommandOutput::stdout();
    write!(output, "{keys}\n{text}")?;
    output.finish()?;
    Ok(ExitCode::SUCCESS)
}
