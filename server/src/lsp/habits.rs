//! Says once for a file that a finding in many of its records looks like local practice.

use std::collections::HashSet;
use std::sync::Arc;

use tower_lsp::lsp_types::Url;

use super::documents::OpenDocuments;
use super::events::{HabitRemark, LoopEvent};
use super::peer::Peer;
use crate::checker::Habits;
use crate::document::Document;
use crate::language::say;
use crate::notation::parse;
use crate::record::Record;
use crate::settings::Settings;
use crate::system::in_background;
use crate::workspace::Workspace;

/// A longer file is looked through beside the editing.
const QUICK_BLOCKS: usize = 100;

#[derive(Default)]
pub struct HabitAdvisor {
    unexamined: Vec<Url>,
    /// The documents that the user has been told about.
    advised: HashSet<Url>,
}

impl HabitAdvisor {
    pub fn examine_later(&mut self, uri: Url) {
        self.unexamined.push(uri);
    }

    pub fn look(&mut self, documents: &OpenDocuments, workspace: &Workspace, peer: &Peer) {
        for uri in std::mem::take(&mut self.unexamined) {
            let open = documents.get(&uri).filter(|_| !self.advised.contains(&uri));
            let Some(open) = open else { continue };
            if workspace.flagged(open.file, None).next().is_none() {
                continue;
            }
            let name = open.path.as_ref().and_then(|path| path.file_name());
            let name = name.map(|name| name.to_string_lossy().into_owned());
            let file = workspace.file(open.file);
            let (document, settings) = (file.document.clone(), file.settings.clone());
            let examine = move || {
                let remark = habits(&document, &settings).remark(name.as_deref());
                HabitRemark { uri, settings, remark }
            };
            if file.document.blocks().len() < QUICK_BLOCKS {
                self.advise(examine(), documents, workspace, peer);
            } else {
                let events = peer.events.clone();
                in_background(move || _ = events.send(LoopEvent::HabitsFound(examine())));
            }
        }
    }

    pub fn advise(
        &mut self,
        HabitRemark { uri, settings, remark }: HabitRemark,
        documents: &OpenDocuments,
        workspace: &Workspace,
        peer: &Peer,
    ) {
        let Some(open) = documents.get(&uri) else { return };
        if !Arc::ptr_eq(&settings, &workspace.file(open.file).settings) {
            return self.examine_later(uri);
        }
        // Where settings could not be read, accepted practice looks faulty again.
        if let Some(remark) = remark.filter(|_| settings.are_complete && self.advised.insert(uri)) {
            peer.tell(say!("server-habit", remark));
        }
    }
}

fn habits(document: &Document, settings: &Settings) -> Habits {
    let (mut habits, mut record) = (Habits::default(), Record::default());
    for (number, rank) in (1..).zip(0..document.blocks().len()) {
        if Habits::samples(number) {
            parse(&document.text(document.lines_of(rank)), &mut record);
            if !record.fields().is_empty() {
                habits.add(number, &record, settings);
            }
        }
    }
    habits
}
