//! Stages a plan in the form of its stored file: in the file's own character set, or else in UTF-8.

use std::io::Write;
use std::path::Path;

use anyhow::{Context, bail, ensure};
use flate2::write::GzEncoder;

use super::assembly::{Assembled, Assembly};
use super::plan::{Plan, Slot};
use super::read_back::read_back;
use super::staged::{Staged, StagedOutput, Unfaithful, cannot_write};
use crate::exchange::like::{Consent, FileFrame, Question, is_layout};
use crate::exchange::{
    BYTE_ORDER_MARK, Encoding, Format, ReadOptions, encode, with_lines_respelled,
};
use crate::language::say;
use crate::record::{RecordId, quoted};

enum Attempt {
    Made(Box<Staged>),
    Lacks(RecordId, Encoding, char),
    Misread,
}

pub fn stage(mut plan: Plan<'_>, path: &Path) -> anyhow::Result<Staged> {
    let (name, format) = (plan.file.input.name(), plan.file.format());
    let place = |id| plan.texts.collection.place(id);
    let (made, question) = match attempt(&plan, path, false)? {
        Attempt::Made(staged) => (Attempt::Made(staged), None),
        Attempt::Lacks(id, set, _) if format == Format::Text => {
            let line = place(id).start().unwrap_or_default().line + 1;
            bail!("{name}: {}", say!("saving-set-cannot-hold", set, line))
        }
        Attempt::Lacks(id, set, character) => {
            let (character, number) = (quoted(&character.to_string()), place(id).number);
            (attempt(&plan, path, true)?, Some(say!("saving-set-lacks", set, character, number)))
        }
        Attempt::Misread if format == Format::Iso2709 => {
            (attempt(&plan, path, true)?, Some(say!("saving-unsafe-in-set")))
        }
        misread => (misread, None),
    };
    let Attempt::Made(mut staged) = made else { return Err(Unfaithful(name.into()).into()) };
    staged.differs |= plan.questions.iter().any(|asked| asked.kind == Consent::Comments);
    let last = question.map(|message| Question { kind: Consent::CharacterSet, message });
    let questions = std::mem::take(&mut staged.questions);
    for new in plan.questions.drain(..).chain(questions).chain(last) {
        match staged.questions.iter_mut().find(|asked| asked.kind == new.kind) {
            Some(asked) => {
                asked.message =
                    say!("saving-loses-both", first = asked.message, second = new.message)
            }
            None => staged.questions.push(new),
        }
    }
    staged.cautions.append(&mut plan.cautions);
    Ok(Staged { removed: plan.removed, ..*staged })
}

fn attempt(plan: &Plan<'_>, path: &Path, to_utf8: bool) -> anyhow::Result<Attempt> {
    let (file, mut output) = (&plan.file, StagedOutput::begin(path)?);
    let is_untouched = plan.is_in_place()
        && !to_utf8
        && plan.slots.iter().all(|it| !it.is_changed)
        && !file.input.is_text();
    let layout = if is_untouched { FileLayout::default() } else { FileLayout::of(plan)? };
    let FileLayout { frame, is_plain, is_recoded, mut questions } = layout;
    let slots: Vec<Slot>;
    let slots = if is_plain {
        slots = plan.slots.iter().copied().filter(|slot| slot.from.is_some()).collect();
        &slots
    } else {
        &plan.slots
    };
    let assembly = Assembly { plan, slots, frame: frame.as_ref(), is_plain, to_utf8, is_recoded };
    let assembled = match is_untouched {
        true => copy(plan, &mut output)?,
        false => match store(&assembly, &mut output)? {
            Some(Assembled { lack: Some((id, set, character)), .. }) => {
                return Ok(Attempt::Lacks(id, set, character));
            }
            Some(assembled) => assembled,
            None => return Ok(Attempt::Misread),
        },
    };
    let lost = assembled.lost_extra.filter(|_| !plan.is_extract);
    questions.extend(lost.map(|message| Question { kind: Consent::Unread, message }));

    let before = file.input.source.options;
    let is_now_utf8 = to_utf8
        || (file.input.is_text() && file.input.decoder.outer().is_some_and(Encoding::is_utf16));
    let kept = ReadOptions { encoding: before.encoding.filter(|_| !is_now_utf8), ..before };
    let named = ReadOptions { encoding: kept.encoding.or(assembled.legacy_set), ..kept };
    let unicode =
        ReadOptions { encoding: to_utf8.then_some(Encoding::UTF_8).or(named.encoding), ..kept };
    let mut candidates = vec![kept, named, ReadOptions { overrides_doubt: true, ..named }, unicode];
    candidates.dedup();
    for options in candidates {
        let read =
            read_back(&output.source(options)?, &assembled.expected, plan.texts, Some(file))?;
        let Some(read) = read else { continue };
        let mut staged =
            Staged { questions, options, cautions: assembled.cautions, ..Staged::new(output) };
        (staged.notes.kinds, staged.notes.encodings) = (assembled.notes.kinds, read.encodings);
        (staged.unread, staged.damaged, staged.differs) =
            (read.unread, read.damaged, read.differs || to_utf8);
        staged.records = slots.iter().filter(|slot| slot.from.is_some()).count() as u64;
        return Ok(Attempt::Made(Box::new(staged)));
    }
    Ok(Attempt::Misread)
}

/// Not even its packing changes.
fn copy(plan: &Plan<'_>, output: &mut StagedOutput) -> anyhow::Result<Assembled> {
    let input = plan.file.input;
    let bytes = input.source.stored_bytes().context(input.name().to_owned())?;
    output.write_all(&bytes).with_context(|| cannot_write(&output.path))?;
    Ok(Assembled::unchanged(plan))
}

/// Encodes and packs what is assembled. `None` if it cannot be encoded.
fn store(assembly: &Assembly<'_>, output: &mut StagedOutput) -> anyhow::Result<Option<Assembled>> {
    let (input, failure) = (assembly.plan.file.input, cannot_write(&output.path));
    let encoded = |out: &mut dyn Write| {
        let Some(set) = input.decoder.outer().filter(|_| !assembly.is_plain) else {
            return assembly.write(out, &failure).map(Some);
        };
        let mut content = Vec::new();
        let assembled = assembly.write(&mut content, &failure)?;
        let Ok(text) = str::from_utf8(&content) else { return Ok(None) };
        let bytes = match encode(text, set) {
            _ if input.is_text() && set.is_utf16() => {
                text.trim_start_matches(BYTE_ORDER_MARK).into()
            }
            Ok(bytes) if set.is_utf16() || input.form.is_packed => bytes,
            Ok(bytes) => with_lines_respelled(bytes, &input.source.stored_bytes()?, set),
            Err(_) => return Ok(None),
        };
        out.write_all(&bytes).context(failure.clone()).map(|()| Some(assembled))
    };
    if !input.form.is_packed || assembly.plan.is_extract {
        return encoded(output);
    }
    let mut packer = GzEncoder::new(output, flate2::Compression::default());
    let assembled = encoded(&mut packer)?;
    packer.finish().context(failure.clone())?;
    Ok(assembled)
}

/// What stands round the records of the new file, and what is lost of the old one by that.
#[derive(Default)]
struct FileLayout {
    frame: Option<FileFrame>,
    is_plain: bool,
    is_recoded: bool,
    questions: Vec<Question>,
}

impl FileLayout {
    fn of(plan: &Plan<'_>) -> anyhow::Result<Self> {
        let (file, mut questions) = (&plan.file, Vec::new());
        let mut ask = |kind, message| questions.push(Question { kind, message });
        let (outer, is_empty) = (file.input.decoder.outer(), file.input.records.is_empty());
        let is_garbled = outer.is_some() && str::from_utf8(&file.read(file.whole())?).is_err();
        let is_lossy = file.is_cut_off || is_garbled;
        ensure!(!(is_lossy && file.input.is_text()), Unfaithful(file.input.name().into()));
        let facts = file.facts.iter().flatten();
        if facts.clone().any(|own| own.key.is_some() && own.is_isis) {
            ask(Consent::Layout, say!("saving-loses-isis"));
        }
        if plan.is_in_place() && !is_lossy {
            return Ok(Self { questions, ..Self::default() });
        }
        let frame = file.frame()?;
        let is_plain = is_lossy || is_empty || frame.is_envelope;
        if is_plain && frame.is_envelope {
            ask(Consent::Envelope, say!("saving-loses-envelope"));
        }
        if is_plain && outer.is_some() && !is_empty {
            ask(Consent::CharacterSet, say!("saving-becomes-utf8"));
        }
        if is_lossy || (is_plain && plan.slots.iter().any(|slot| slot.from.is_none())) {
            ask(Consent::Unread, say!("saving-loses-unread"));
        } else if !is_plain && loses_gap(plan)? {
            ask(Consent::Unread, say!("saving-loses-between"));
        }
        questions.retain(|asked| !plan.is_extract || asked.kind == Consent::CharacterSet);
        let is_recoded = is_garbled || (is_plain && (is_empty || file.format() == Format::Xml));
        let frame = if is_plain { frame.plain(file.format(), file.input.form) } else { frame };
        Ok(Self { frame: Some(frame), is_plain, is_recoded, questions })
    }
}

/// A gap goes with the record after it, unless that comes first.
fn loses_gap(plan: &Plan<'_>) -> anyhow::Result<bool> {
    let mut kept: Vec<_> = plan.slots.iter().skip(1).filter_map(|slot| slot.was).collect();
    kept.sort_unstable();
    let lost = plan.file.input.ids().filter(|id| kept.binary_search(id).is_err());
    for gap in lost.filter_map(|id| plan.file.gap_before(id)) {
        if !is_layout(&plan.file.read(gap)?) {
            return Ok(true);
        }
    }
    Ok(false)
}
