//! `written`: makes good that an editor has stored a text where an export belongs.

use super::answer::Answer;
use super::opening::remembered;
use super::request::ClientRequest;
use crate::collection::{Holding, InputSource};
use crate::exchange::like::Consent;
use crate::exchange::{FileName, ReadOptions, Target};
use crate::language::say;
use crate::originals::{FileVersion, Originals};
use crate::writer::{Commitment, Keeping, StagedOutput, TextToSave, commit};

pub fn mend(request: &ClientRequest) -> anyhow::Result<Answer> {
    let (file, name) = (request.path(), request.name());
    let before = request.before.as_ref().map(std::fs::read).transpose()?.unwrap_or_default();
    let (held, named) = (Holding::of(&before), FileName::of(file));
    let is_misplaced =
        Holding::of(&request.text) == Holding::Text && (named.is_of_export() || held.is_export());
    // An editor shows what it cannot decode as U+FFFD, and stores that.
    let is_garbled = str::from_utf8(&before).is_err()
        && String::from_utf8_lossy(&request.text).contains(char::REPLACEMENT_CHARACTER);
    let is_spoilt = held == Holding::Iso2709 || (held == Holding::Export && is_garbled);
    let may_begin = held.is_export() && request.settings_of(file).keeps_originals;
    if !is_misplaced && !is_spoilt {
        if let Some(before) = request.before.as_ref().filter(|_| held.is_export()) {
            Originals::note_edit(before, file, may_begin)?;
        }
        return Ok(Answer::done(None, Vec::new()).with("isLeft", true));
    }
    let (mut replaces, options) = (None, ReadOptions::default());
    if before.is_empty() {
        std::fs::remove_file(file)?;
    } else {
        let (output, keeping) = (StagedOutput::of_bytes(file, &before)?, Keeping::Nothing);
        let version =
            commit(vec![Commitment { output, options, replaces, keeping }])?.versions.pop();
        replaces = version.map(|own| FileVersion { options: remembered(&own, None), ..own });
    }
    let done = |notes| Answer::done(None, notes).with("isExport", false);
    if !is_misplaced {
        return Ok(done(vec![say!("client-put-back", name)]).with("keepsText", false));
    }
    let save = || {
        let text = TextToSave(request.document());
        let (staged, remarks) = match replaces.as_ref().filter(|_| held.is_export()) {
            Some(former) => {
                let former = InputSource::file(file, former.options).open_unopposed()?;
                (text.stage_like(former, file)?, Vec::new())
            }
            None => {
                anyhow::ensure!(!named.is_archive, say!("client-cannot-archive"));
                anyhow::ensure!(!named.is_packed, say!("client-cannot-pack"));
                text.stage_as(named.target.unwrap_or(Target::Iso2709), file)?
            }
        };
        // Nobody can be asked now.
        if let Some(question) = staged.questions.iter().find(|own| own.kind != Consent::Comments) {
            anyhow::bail!(question.message.clone());
        }
        let options = staged.options;
        let mut notes = staged.remarks();
        notes.extend(remarks.iter().chain(&staged.cautions).map(|remark| remark.in_words()));
        notes.extend(staged.questions.iter().map(|question| question.message.clone()));
        let keeps_text = !notes.is_empty();
        let (output, keeping) = (staged.output, Keeping::Own { may_begin });
        notes.extend(commit(vec![Commitment { output, options, replaces, keeping }])?.notes);
        Ok((notes, keeps_text))
    };
    Ok(match save() {
        Ok((mut notes, keeps_text)) => {
            notes.insert(0, say!("client-made-export", name));
            notes.extend(keeps_text.then(|| say!("client-text-kept")));
            done(notes).with("isExport", true).with("keepsText", keeps_text)
        }
        Err(error) => {
            let refusal = Answer::refusal(String::new(), &error, request);
            let detail = refusal.keys["detail"].as_str().unwrap_or_default().replace('\n', " ");
            let notes =
                vec![say!("client-not-saved", file = name), detail, say!("client-text-kept")];
            done(notes).with("keepsText", true).with("position", &refusal.keys["position"])
        }
    })
}
