//! `changes`, `loaded` and `restore`.

use std::path::Path;

use anyhow::{Context, bail, ensure};

use super::answer::{Answer, choice, listed};
use super::opening::remembered;
use super::request::{ClientRequest, is_same_file};
use crate::collection::{FileAsText, InputSource, Unwatched, Versions, input_name};
use crate::exchange::like::Consent;
use crate::exchange::{ReadOptions, Target, decode_text};
use crate::language::say;
use crate::originals::{Drafts, FileHistory, FileVersion, ReplacedBy, Standing, UnwrittenWork};
use crate::system::now;
use crate::writer::{Commitment, LoadFile, commit, load_target, restore};

/// What the text is compared with.
struct EarlierVersion {
    source: InputSource,
    /// Says so.
    sentence: String,
    loads: u32,
    history: Option<FileHistory>,
}

/// Of the file that the text came from, once the user has said what replaced it, if anything has.
fn history(request: &ClientRequest) -> anyhow::Result<Result<FileHistory, Answer>> {
    let ticket = request.ticket();
    let file = ticket.as_ref().map_or(request.path(), |own| &own.version.path);
    let name = input_name(file);
    if !file.is_file() {
        return Ok(Err(Answer::new("noOriginal").with_details(&[say!("changes-none-kept", name)])));
    }
    let options = ticket.as_ref().map(|own| own.version.options).unwrap_or_default();
    let mut history = FileHistory::of(InputSource::file(file, options))?;
    let is_outdated =
        ticket.is_some_and(|own| own.version.fingerprint != history.version.fingerprint);
    ensure!(!is_outdated, say!("client-text-outdated", name));
    let answer = ReplacedBy::ALL.into_iter().find(|own| request.has_answer(own.name()));
    answer.map(|answer| history.settle(answer)).transpose()?;
    let Standing::InDoubt(original) = history.standing() else { return Ok(Ok(history)) };
    let choices = vec![
        choice(say!("client-new-export"), ReplacedBy::NewExport.name()),
        choice(say!("client-same-work"), ReplacedBy::SameWork.name()),
    ];
    let replaced = match answer {
        None => say!("changes-replaced", name, time = original.time),
        Some(_) => say!("changes-replaced-before", name, time = original.time),
    };
    let details = [replaced, say!("client-replaced-ways")];
    Ok(Err(Answer::question(say!("client-replaced-question", name), &details, choices)))
}

fn earlier_version(request: &ClientRequest) -> anyhow::Result<Result<EarlierVersion, Answer>> {
    if let Some(earlier) = &request.earlier {
        let version = FileVersion::of(&InputSource::file(earlier, ReadOptions::default()))?;
        let source = InputSource::file(earlier, remembered(&version, request.ticket().as_ref()));
        let sentence = say!("client-compared-with", name = source.name);
        return Ok(Ok(EarlierVersion { source, sentence, loads: 0, history: None }));
    }
    let history = match history(request)? {
        Ok(history) => history,
        Err(answer) => return Ok(Err(answer)),
    };
    let name = history.source.name.clone();
    Ok(Ok(match history.standing() {
        Standing::Known(original) | Standing::InDoubt(original) => EarlierVersion {
            source: history.readable(&original)?,
            sentence: say!("changes-since", time = original.time),
            loads: original.loads,
            history: Some(history),
        },
        _ if history.is_text || !request.settings_of(&history.source.path).keeps_originals => {
            return Ok(Err(
                Answer::new("noOriginal").with_details(&[say!("changes-none-kept", name)])
            ));
        }
        _ => {
            let sentence = say!("client-compared-with", name);
            EarlierVersion { source: history.source.clone(), sentence, loads: 0, history: None }
        }
    }))
}

pub fn compare(request: &ClientRequest) -> anyhow::Result<Answer> {
    let earlier = match earlier_version(request)? {
        Ok(earlier) => earlier,
        Err(answer) => return Ok(answer),
    };
    let ticket = request.ticket();
    let mut versions = Versions::since([&earlier.source, &request.document()], &Unwatched)?;
    let is_partial = ticket.as_ref().is_some_and(|own| own.is_partial);
    versions.set_aside_unread(is_partial)?;
    let (count, said) =
        (versions.comparison.changes.len(), vec![earlier.sentence, versions.counts()]);
    let Some(path) = &request.target else {
        let input = earlier.source.open()?;
        let own =
            input.is_plain_text().then(|| decode_text(&earlier.source.stored_bytes().ok()?).ok());
        let converted = || FileAsText::read(input, Target::Text, &Unwatched).converted.text;
        let answer = Answer::done(None, said).with("count", count);
        return Ok(Answer { text: own.flatten().unwrap_or_else(converted), ..answer });
    };
    let own = ticket.as_ref().map_or(request.path(), |own| &own.version.path);
    let target = load_target(path, &[own, request.path(), &earlier.source.path])?;
    let (stamp, keeps_encoding) = (Some((now(), earlier.loads)), request.has_answer("ownSet"));
    let load = LoadFile { versions: &versions, target, stamp, keeps_encoding };
    write(request, &load, path, earlier.history.as_ref(), said)
}

fn write(
    request: &ClientRequest,
    load: &LoadFile<'_>,
    path: &Path,
    history: Option<&FileHistory>,
    mut said: Vec<String>,
) -> anyhow::Result<Answer> {
    let (name, count) = (input_name(path), load.versions.present().count());
    let title = say!("client-save-question", file = name);
    // An older file of changes must not stay under that name.
    if count == 0 && !path.exists() {
        said.push(say!("client-nothing-to-load"));
        return Ok(Answer::done(None, said).with("count", 0));
    }
    let is_chosen = load.keeps_encoding || request.has_answer("utf8");
    if let Some(set) = load.other_encoding()?.filter(|_| !is_chosen) {
        let choices = vec![choice("UTF-8".into(), "utf8"), choice(set.to_string(), "ownSet")];
        let title = say!("client-load-set-question", name);
        return Ok(Answer::question(title, &[say!("client-load-set-detail", set)], choices));
    }
    let (staged, mut notes) = load.stage(path)?;
    let mut details = listed(staged.cautions.iter());
    details.extend(staged.questions.iter().map(|question| question.message.clone()));
    if !details.is_empty() && !request.has_answer(Consent::CharacterSet.name()) {
        let choices = vec![choice(say!("client-save-anyway"), Consent::CharacterSet.name())];
        return Ok(Answer::question(title, &details, choices).at(staged.cautions.first(), request));
    }
    said.push(say!("diff-written", name, count));
    said.append(&mut notes);
    said.extend(commit(vec![Commitment::unrelated(staged.output)])?.notes);
    said.extend(history.and_then(|history| history.note_load(load.versions, path)));
    Ok(Answer::done(None, said).with("count", count))
}

/// Text that waits in a draft would be taken for loaded, or come back after a restore.
fn ensure_saved(request: &ClientRequest) -> anyhow::Result<()> {
    let ticket = request.ticket().filter(|own| is_same_file(&own.version.path, request.path()));
    let draft = ticket.and_then(|own| Drafts::of(&own.version.path).read(&own.draft?));
    ensure!(draft.is_none(), say!("client-save-first", name = request.name()));
    Ok(())
}

pub fn loaded(request: &ClientRequest) -> anyhow::Result<Answer> {
    let name = request.name();
    ensure_saved(request)?;
    let file = request.file.as_deref().with_context(|| say!("client-save-first", name))?;
    let ticket =
        request.ticket().map(|own| own.version).filter(|own| is_same_file(&own.path, file));
    let options = ticket.as_ref().map(|own| own.options).unwrap_or_default();
    let mut history = FileHistory::of(InputSource::file(file, options))?;
    let is_outdated = ticket.is_some_and(|own| own.fingerprint != history.version.fingerprint);
    ensure!(!is_outdated, say!("client-text-outdated", name));
    if !request.has_answer("loaded") {
        let choices = vec![choice(say!("client-loaded-choice"), "loaded")];
        let warning =
            history.unwritten_work()?.map(|(UnwrittenWork::All(it) | UnwrittenWork::Later(it))| it);
        let details = Vec::from_iter(warning.into_iter().chain([say!("client-loaded-detail")]));
        return Ok(Answer::question(say!("client-loaded-question", name), &details, choices));
    }
    history.mark_as_loaded()?;
    Ok(Answer::done(
        None,
        [say!("changes-marked-loaded", name)].into_iter().chain(history.note_on_others()).collect(),
    ))
}

pub fn put_back(request: &ClientRequest) -> anyhow::Result<Answer> {
    let name = request.name();
    ensure_saved(request)?;
    let history = match history(request)? {
        Ok(history) => history,
        Err(answer) if answer.keys["outcome"] == "question" => return Ok(answer),
        Err(_) => bail!(say!("changes-none-kept", name)),
    };
    let Standing::Known(original) = history.standing() else {
        bail!(say!("changes-none-kept", name))
    };
    let time = &original.time;
    if !request.has_answer("restore") {
        let choices = vec![choice(say!("client-restore-choice"), "restore")];
        let title = say!("client-restore-question", name);
        return Ok(Answer::question(title, &[say!("client-restore-detail", time)], choices));
    }
    let notes = restore(&original, &history)?.notes;
    Ok(Answer::done(Some(say!("changes-restored", name, time)), notes))
}
