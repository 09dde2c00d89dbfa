//! `save`: the text of a document into a file of any name and form.

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};

use super::answer::{Answer, choice, listed};
use super::moving::renamed;
use super::opening::remembered;
use super::request::{ClientRequest, is_same_file};
use super::ticket::Ticket;
use crate::collection::{Holding, InputSource, OpenInput, input_name};
use crate::exchange::like::{Consent, Question};
use crate::exchange::{FileName, Format, ReadOptions, Target};
use crate::language::say;
use crate::originals::{Drafts, FileHistory, FileVersion, Originals, Standing};
use crate::system::fingerprint_of_file;
use crate::writer::{
    Commitment, Keeping, Staged, StagedOutput, TextToSave, commit, ensure_writable,
};

const CAUTIONS: &str = "cautions";

/// What the file is to be.
enum SavedForm {
    AsItIs,
    Like(Box<OpenInput>),
    Anew(Target),
}

struct Saving<'a> {
    request: &'a ClientRequest,
    file: PathBuf,
    ticket: Option<Ticket>,
    /// The ticket's file as it is now, if it is still there.
    source: Option<FileVersion>,
    /// Likewise the file that is written.
    replaced: Option<FileVersion>,
    is_own_file: bool,
    questions: Vec<Question>,
}

pub fn save(request: &ClientRequest) -> anyhow::Result<Answer> {
    let answer = attempt(request);
    if !request.is_quiet() || answer.as_ref().is_ok_and(Answer::is_done) {
        return answer;
    }
    let title = say!("client-not-saved", file = request.name());
    let answer = answer.unwrap_or_else(|error| Answer::refusal(title.clone(), &error, request));
    let Some(mut ticket) = request.ticket() else {
        return Ok(answer.with("outcome", "refused").with("title", title));
    };
    let (drafts, former) = (Drafts::of(&ticket.version.path), ticket.draft.take());
    ticket.draft = Some(drafts.keep(&ticket.written(), str::from_utf8(&request.text)?)?);
    former
        .filter(|former| Some(former) != ticket.draft.as_ref())
        .inspect(|name| drafts.remove(name));
    let is_typing = answer.keys["isTyping"] == true;
    Ok(answer
        .with("outcome", "waiting")
        .with("ticket", ticket.written())
        .with("isTyping", is_typing))
}

fn attempt(request: &ClientRequest) -> anyhow::Result<Answer> {
    let (mut file, mut ticket) = (request.path().to_owned(), request.ticket());
    if let Some(Ticket { version, .. }) = ticket.as_mut().filter(|own| !own.version.path.exists()) {
        let is_here = fingerprint_of_file(&file).is_ok_and(|own| own == version.fingerprint);
        if let Some(new) = if is_here { Some(file.clone()) } else { renamed(version) } {
            if is_same_file(&file, &version.path) && !request.has_answer("oldName") {
                let (old, name) = (input_name(&file), input_name(&new));
                if !request.has_answer("newName") {
                    let choices = [(&name, "newName"), (&old, "oldName")];
                    let choices =
                        choices.map(|(file, it)| choice(say!("client-save-to", file), it));
                    let title = say!("client-save-question", file = old);
                    return Ok(Answer::question(
                        title,
                        &[say!("client-renamed", old, name)],
                        choices.into(),
                    ));
                }
                file = new.clone();
            }
            Originals::follow(&version.path, &new)?;
            version.path = new;
        }
    }
    let now = |path: &Path| {
        let version = path
            .is_file()
            .then(|| FileVersion::of(&InputSource::file(path, ReadOptions::default())));
        version.transpose()
    };
    let with_options = |ticket: Option<&Ticket>, own: FileVersion| FileVersion {
        options: remembered(&own, ticket),
        ..own
    };
    let is_own_file = ticket.as_ref().is_some_and(|own| is_same_file(&own.version.path, &file));
    let source = ticket.as_ref().map(|own| now(&own.version.path)).transpose()?.flatten();
    let source = source.map(|own| with_options(ticket.as_ref(), own));
    // Another export under the old name has nothing to do with a new file.
    let source =
        source.filter(|now| is_own_file || ticket.iter().all(|then| now.is_kin_of(&then.version)));
    let replaced =
        if is_own_file { source.clone() } else { now(&file)?.map(|own| with_options(None, own)) };
    Saving { request, file, ticket, source, replaced, is_own_file, questions: Vec::new() }.run()
}

/// A file that has been saved with no record no longer shows its form.
fn original_of_emptied(version: &FileVersion) -> Option<OpenInput> {
    let history = FileHistory::of(InputSource::file(&version.path, version.options)).ok()?;
    let Standing::Known(original) = history.standing() else { return None };
    let is_empty = !history.source.open().ok()?.starts_with(|_| true);
    is_empty.then(|| history.readable(&original).ok()?.open_unopposed().ok())?
}

impl Saving<'_> {
    fn is_copy(&self) -> bool {
        self.request.copy == Some(true) && !self.is_own_file
    }

    fn replaces_export(&self) -> bool {
        Holding::of_file(&self.file).is_ok_and(Holding::is_export)
    }

    fn ask(&mut self, kind: Consent, message: String) {
        self.questions.push(Question { kind, message });
    }

    fn form(&mut self) -> anyhow::Result<SavedForm> {
        let (named, name) = (FileName::of(&self.file), input_name(&self.file));
        let asked = self.request.format.as_ref().map(|asked| {
            let target = Target::ALL.into_iter().find(|own| own.name() == asked);
            target.with_context(|| {
                let formats = Target::ALL.map(Target::name).join(", ");
                say!("client-unknown-format", format = asked, formats)
            })
        });
        let asked = asked.transpose()?;
        // Text with no ticket, as after a recovery, may be that of the export under its name.
        let is_lost = self.ticket.is_none() && !self.is_copy() && self.replaces_export();
        let version = if is_lost { &self.replaced } else { &self.source };
        let model =
            version.as_ref().map(|own| InputSource::file(&own.path, own.options).open_unopposed());
        let model = model.transpose()?;
        if let Some(own) = model.as_ref().filter(|_| self.is_own_file || is_lost) {
            ensure_writable(own.form, &name)?;
        }
        ensure!(!named.is_archive, say!("client-cannot-archive"));
        let is_export = |own: &OpenInput| {
            own.decoder.format() != Format::Text && own.form.read_only_shape().is_none()
        };
        let model = model.filter(is_export);
        let model = model.or_else(|| original_of_emptied(version.as_ref()?).filter(is_export));
        // As in export.mrc.bak.
        let endings = [&self.file, &self.file.with_extension("")]
            .map(|it| it.extension().map(ToOwned::to_owned));
        let has_same_ending = |own: &FileVersion| match own.path.extension() {
            None => endings[0].is_none(),
            ending => endings.iter().any(|it| it.as_deref() == ending),
        };
        let model = model.filter(|own| match (asked, named.target) {
            (Some(asked), _) => self.is_own_file && asked == own.form.target,
            _ if self.is_own_file || is_lost => true,
            (_, Some(target)) => {
                target.format() == own.decoder.format() && named.is_packed == own.form.is_packed
            }
            (_, None) => version.as_ref().is_some_and(has_same_ending),
        });
        let ticket = self.ticket.as_ref().filter(|_| self.is_own_file);
        let fingerprints = ticket.zip(self.source.as_ref());
        if is_lost
            || fingerprints.is_some_and(|(then, now)| then.version.fingerprint != now.fingerprint)
        {
            self.ask(Consent::ChangedOnDisk, say!("saving-changed-on-disk", name));
        } else if self.is_own_file && self.source.is_none() {
            self.ask(Consent::ChangedOnDisk, say!("client-gone", name));
        }
        if let Some(model) = model {
            return Ok(SavedForm::Like(Box::new(model)));
        }
        if self.ticket.as_ref().is_some_and(|own| own.is_partial) {
            self.ask(Consent::Unread, say!("client-lacks-unread", name));
        }
        ensure!(!named.is_packed, say!("client-cannot-pack"));
        let by_name = named.target.filter(|own| !own.is_text());
        let by_content = (self.is_own_file && named.target.is_none()) || self.replaces_export();
        let target = asked.or(by_name).or(by_content.then_some(Target::Iso2709));
        ensure!(
            !(named.is_of_export() && target.is_some_and(Target::is_text)),
            say!("client-export-name", name)
        );
        Ok(target.filter(|own| *own != Target::Text).map_or(SavedForm::AsItIs, SavedForm::Anew))
    }

    fn run(mut self) -> anyhow::Result<Answer> {
        let (request, name) = (self.request, input_name(&self.file));
        let (text, form) = (TextToSave(request.document()), self.form()?);
        let (is_like, as_it_is) =
            (matches!(form, SavedForm::Like(_)), matches!(form, SavedForm::AsItIs));
        let is_text = as_it_is || matches!(form, SavedForm::Anew(target) if target.is_text());
        let (mut staged, remarks) = match form {
            SavedForm::AsItIs => {
                (Staged::new(StagedOutput::of_bytes(&self.file, &request.text)?), vec![])
            }
            SavedForm::Like(model) => (text.stage_like(*model, &self.file)?, Vec::new()),
            SavedForm::Anew(target) => text.stage_as(target, &self.file)?,
        };
        if staged.notes.lack_comments() && !self.is_copy() {
            self.ask(Consent::Comments, say!("saving-loses-comments"));
        }
        self.questions.append(&mut staged.questions);
        if let Some(question) = self.open_question(&staged, is_text) {
            return Ok(question);
        }

        let keeping = self.keeping(is_text);
        let mut notes = staged.remarks();
        // The user has been told of these on opening the file.
        notes.retain(|_| !request.is_quiet() || staged.removed > 0);
        notes.extend(listed(remarks.iter()));
        let is_orphan = self.ticket.is_some() && !self.is_copy() && !self.is_own_file;
        let is_orphan = is_orphan && matches!(keeping, Keeping::Unrelated);
        notes.extend(is_orphan.then(|| say!("client-no-original", name)));
        let (output, options, replaces) = (staged.output, staged.options, self.replaced.clone());
        let mut committed = commit(vec![Commitment { output, options, replaces, keeping }])?;
        notes.extend(
            committed.kept.into_iter().filter(|_| !request.is_quiet()).chain(committed.notes),
        );
        if let Some(Ticket { version, draft: Some(draft), .. }) =
            self.ticket.as_ref().filter(|_| !self.is_copy())
        {
            Drafts::of(&version.path).remove(draft);
        }
        let is_partial =
            is_like && (staged.unread > 0 || self.ticket.is_some_and(|own| own.is_partial));
        let ticket =
            committed.versions.pop().map(|version| Ticket { version, is_partial, draft: None });
        let saved = match as_it_is {
            true => say!("client-text-saved", name),
            false => say!("client-saved", name, count = staged.records),
        };
        Ok(Answer::done(Some(saved), notes)
            .with("ticket", ticket.filter(|_| !is_text).map(|ticket| ticket.written()))
            .with("file", self.file.to_string_lossy())
            .with("isOwnFile", self.is_own_file)
            .with("isText", is_text)
            .with("reload", staged.differs || staged.notes.lack_comments()))
    }

    fn keeping(&self, is_text: bool) -> Keeping {
        let may_begin = self.request.settings_of(&self.file).keeps_originals;
        let read = self.ticket.as_ref().map(|own| own.version.clone());
        let is_overruling = self.questions.iter().any(|own| own.kind == Consent::ChangedOnDisk);
        let is_known = |own: &FileVersion| {
            Originals::of(&own.path, &own.fingerprint).is_ok_and(|it| it.knows(&own.fingerprint))
        };
        match (read, &self.source) {
            _ if self.is_copy() => Keeping::Unrelated,
            (Some(from), Some(_)) if !self.is_own_file => Keeping::Inherited { from, may_begin },
            (Some(from), None) if !self.is_own_file => match is_known(&from) {
                true => Keeping::Inherited { from, may_begin },
                false => Keeping::Unrelated,
            },
            (Some(_), None) => Keeping::Own { may_begin: false },
            (read, _) if is_overruling => Keeping::Overruling { read, may_begin },
            (read, _) if self.replaces_export() || (read.is_some() && !is_text) => {
                Keeping::Own { may_begin }
            }
            _ => Keeping::Unrelated,
        }
    }

    /// All that has not been agreed to, as one question.
    fn open_question(&self, staged: &Staged, is_text: bool) -> Option<Answer> {
        let request = self.request;
        let open = self.questions.iter().filter(|own| !request.has_answer(own.kind.name()));
        let (mut kinds, mut details): (Vec<_>, Vec<_>) =
            open.map(|own| (own.kind.name(), own.message.clone())).unzip();
        let is_typing = kinds.is_empty();
        let cautions =
            if is_text || request.has_answer(CAUTIONS) { &[][..] } else { &staged.cautions };
        kinds.extend((!cautions.is_empty()).then_some(CAUTIONS));
        details.extend(listed(cautions.iter()));
        let title = say!("client-save-question", file = input_name(&self.file));
        let choices = vec![choice(say!("client-save-anyway"), &kinds.join(","))];
        let question = Answer::question(title, &details, choices).at(cautions.first(), request);
        (!kinds.is_empty()).then(|| question.with("isTyping", is_typing))
    }
}
