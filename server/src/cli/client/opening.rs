//! `open`: the records of an export as text, with a way out of each refusal.

use std::sync::{Mutex, PoisonError};

use anyhow::anyhow;
use serde_json::{Value, json};

use super::answer::{Answer, choice, listed};
use super::request::ClientRequest;
use super::ticket::Ticket;
use crate::collection::{FileAsText, InputSource, Watcher, input_name, whole_name};
use crate::exchange::{CharsetAdvice, FileName, ReadOptions, Target};
use crate::language::{say, with_causes};
use crate::originals::{Drafts, FileVersion, Originals};
use crate::writer::ensure_writable;

const ENCODING: &str = "encoding=";
const ENCODING_EXAMPLES: &str = "windows-1251, windows-1252, iso-8859-7, iso5426, …";

#[derive(Default)]
struct GatheredNotes(Mutex<Vec<String>>);

impl Watcher for GatheredNotes {
    fn note(&self, note: String) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).push(note);
    }
}

pub fn open(request: &ClientRequest) -> anyhow::Result<Answer> {
    let (file, ticket) = (request.path(), request.ticket());
    let mut version = FileVersion::of(&InputSource::file(file, ReadOptions::default()))?;
    let mut notes = Vec::new();
    if let Some(answer) = draft(request, &version, &mut notes)? {
        return Ok(answer);
    }
    version.options = answered(request, remembered(&version, ticket.as_ref()))?;
    let (options, input) = (version.options, InputSource::file(file, version.options).open()?);
    let title = say!("client-cannot-open", file = request.name());
    let ask =
        |details: &[String], choices: Vec<Value>| match choices.is_empty() || request.is_quiet() {
            true => Answer::refused(title.clone(), details),
            false => Answer::question(title.clone(), details, choices),
        };
    if let Some(objection) = input.strong_objection() {
        return Ok(ask(
            &[objection.to_string()],
            encoding_choices(Some(&objection.likely), options),
        ));
    }
    let (form, watcher) = (input.form, GatheredNotes::default());
    let is_mrk = form.target == Target::Text && FileName::of(file).target == Some(Target::Mrk);
    let FileAsText { converted, error } =
        FileAsText::read(input, if is_mrk { Target::Mrk } else { Target::Text }, &watcher);
    let mut troubles = listed(converted.refusals.iter());
    troubles.extend(error.as_ref().map(with_causes));
    let is_partial = !troubles.is_empty();
    let is_agreed = request.has_answer("partial") || ticket.is_some_and(|own| own.is_partial);
    if is_partial && !(is_agreed && converted.records > 0) {
        let mut choices = Vec::new();
        if converted.has_undecodable {
            choices = encoding_choices(converted.advice.as_ref(), options);
        }
        if converted.is_recoverable && !options.recovers {
            choices.push(choice(say!("client-recover"), "recover"));
        }
        choices
            .extend((converted.records > 0).then(|| choice(say!("client-open-others"), "partial")));
        return Ok(ask(&troubles, choices));
    }
    notes.append(&mut watcher.0.into_inner().unwrap_or_default());
    notes.extend(listed(converted.remarks.iter()));
    let count = converted.refusals.len();
    notes.extend((count > 0).then(|| say!("client-left-out", count)));
    notes.extend(error.as_ref().map(with_causes));
    let sets = Vec::from_iter(converted.notes.encodings.keys().copied());
    if let Err(refusal) = ensure_writable(form, &request.name()) {
        notes.push(refusal.to_string());
    } else if form.target != Target::Text && sets.iter().any(|set| !set.starts_with("UTF-")) {
        notes.push(say!("client-keeps-set", sets = sets.join(", ")));
    }
    let ticket = Ticket { version, is_partial, draft: None };
    let answer = opened(&ticket, form.target, notes);
    Ok(Answer { text: converted.text, ..answer })
}

fn opened(ticket: &Ticket, format: Target, notes: Vec<String>) -> Answer {
    Answer::done(None, notes)
        .with("ticket", ticket.written())
        .with("format", format.name())
        .with("isText", format == Target::Text)
        .with("isPartial", ticket.is_partial)
        .with("isDraft", ticket.draft.is_some())
}

/// The text that Auto Save could not write, unless the user gives it up.
fn draft(
    request: &ClientRequest,
    now: &FileVersion,
    notes: &mut Vec<String>,
) -> anyhow::Result<Option<Answer>> {
    let (drafts, file) = (Drafts::of_version(&now.path, &now.fingerprint), input_name(&now.path));
    let own = request.ticket().and_then(|ticket| drafts.read(&ticket.draft?));
    // A document that is only read again does not take over what another window has typed.
    let is_reload = request.is_quiet() && request.ticket.is_some();
    let Some(draft) = own.or_else(|| drafts.latest().filter(|_| !is_reload)) else {
        return Ok(None);
    };
    let Some(ticket) = Ticket::read(&draft.ticket) else { return Ok(None) };
    if request.has_answer("discardDraft") {
        notes.push(say!(
            "client-draft-put-away",
            place = whole_name(&drafts.put_away(&draft.name)?)
        ));
        return Ok(None);
    }
    let mut details = vec![say!("client-draft-waits", file)];
    let is_outdated = ticket.version.fingerprint != now.fingerprint;
    details.extend(is_outdated.then(|| say!("client-draft-outdated", file)));
    if !request.is_quiet() && !request.has_answer("draft") {
        let choices = vec![
            choice(say!("client-draft-go-on"), "draft"),
            choice(say!("client-draft-discard"), "discardDraft"),
        ];
        return Ok(Some(Answer::question(say!("client-draft-question", file), &details, choices)));
    }
    let version = FileVersion { path: now.path.clone(), ..ticket.version };
    let format =
        InputSource::file(&now.path, version.options).open().map(|input| input.form.target);
    let ticket = Ticket { version, draft: Some(draft.name), ..ticket };
    let answer = opened(&ticket, format.unwrap_or(Target::Iso2709), details);
    Ok(Some(Answer { text: draft.text, ..answer }))
}

/// Of another version, as after a checkout, only what cannot make a wrong reading pass.
pub fn remembered(now: &FileVersion, ticket: Option<&Ticket>) -> ReadOptions {
    match ticket.map(|ticket| &ticket.version) {
        Some(own) if own.fingerprint == now.fingerprint => own.options,
        other => {
            let kept = Originals::of(&now.path, &now.fingerprint).ok();
            let known = kept.as_ref().and_then(|kept| kept.known_options(&now.fingerprint));
            let guess = other.map(|own| ReadOptions { overrides_doubt: false, ..own.options });
            let latest = kept.map(|kept| kept.options_for(&now.fingerprint));
            known.or(guess).or(latest).unwrap_or_default()
        }
    }
}

fn answered(request: &ClientRequest, mut options: ReadOptions) -> anyhow::Result<ReadOptions> {
    for answer in request.answers() {
        if let Some(name) = answer.strip_prefix(ENCODING) {
            options.encoding = Some(name.trim().parse().map_err(|cause: String| anyhow!(cause))?);
            options.overrides_doubt = false;
        }
        options.recovers |= answer == "recover";
        options.overrides_doubt |= answer == "anyway";
    }
    Ok(options)
}

fn encoding_choices(likely: Option<&CharsetAdvice>, tried: ReadOptions) -> Vec<Value> {
    let likely = likely.map(|advice| advice.encoding).filter(|&set| Some(set) != tried.encoding);
    let likely = likely
        .map(|set| choice(say!("client-read-as", set), &format!("{ENCODING}{}", set.label())));
    let other = json!({
        "label": say!("client-choose-set"), "answer": ENCODING,
        "prompt": say!("client-which-set"), "examples": ENCODING_EXAMPLES,
    });
    let anyway = tried.encoding.filter(|_| !tried.overrides_doubt);
    let anyway = anyway.map(|set| choice(say!("client-read-anyway", set), "anyway"));
    likely.into_iter().chain([other]).chain(anyway).collect()
}
