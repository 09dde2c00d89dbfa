//! Changes one value of a heading, and that value in the access points that are linked to it.

mod unchanged;

use std::collections::{BTreeMap, HashSet};

pub use unchanged::UnchangedLinks;

use super::cursor::{Cursor, typed_text};
use super::navigation::linking_records;
use crate::change::ChangeSet;
use crate::index::{
    AccessPoint, Disagreement, Group, Mention, MentionKind, Occurrence, RecordId, Unchanged,
    disagreement, group_of, groups, is_of_kind, occurrence, read_for, says,
};
use crate::language::say;
use crate::notation::{Edit, FieldWriter, Place};
use crate::record::{LineColumn, Subfield};
use crate::schema::Role;
use crate::workspace::{FileId, Location, View, Workspace};
use unchanged::WhyUnchanged;

const MOST_NAMESAKES: usize = 8;

#[derive(Default)]
pub struct Renaming {
    pub changes: ChangeSet,
    pub left: UnchangedLinks,
}

/// A part of a heading, by the index of its field and its own among the filled parts, with what
/// it becomes.
struct HeadingChange {
    record: RecordId,
    field: u16,
    part: usize,
    value: String,
}

fn heading_value(view: &View, offset: u32) -> Option<(Group<'_>, &Subfield)> {
    let cursor = Cursor::new(view.context(), offset)?;
    let heading = AccessPoint::new(cursor.context, cursor.field)
        .filter(|point| point.role == Role::Heading)?;
    let subfield = cursor
        .typed_subfield()
        .or(cursor.subfield())
        .filter(|subfield| Group::whole(heading).is_name_part(subfield));
    Some((Group::whole(heading), subfield?))
}

/// The value that would be renamed, as it is written.
pub fn prepare(workspace: &Workspace, file: FileId, position: LineColumn) -> Option<Location> {
    let (view, offset) = workspace.view_at(file, position);
    Some(view.locate(heading_value(&view, offset)?.1.value.span))
}

/// `name` is plain text, except that it may keep the escapes of the value as it was written.
pub fn rename(
    workspace: &Workspace,
    file: FileId,
    position: LineColumn,
    name: &str,
) -> Result<Renaming, String> {
    let (view, offset) = workspace.view_at(file, position);
    let (heading, subfield) =
        heading_value(&view, offset).ok_or_else(|| say!("rename-not-here"))?;
    if let Some(code) = new_subfield(name, heading, view.record.written(subfield.value.span)) {
        return Err(say!("rename-new-subfield", code));
    }
    let name = typed_text(name.trim(), heading.point.field.style);
    if name.trim().is_empty() {
        return Err(say!("rename-empty"));
    }
    let mut walk = RenameWalk {
        workspace,
        edits: BTreeMap::new(),
        left: UnchangedLinks::default(),
        pending: Vec::new(),
    };
    let whole = Occurrence { subfield, bytes: 0..heading.text(subfield).len() };
    walk.replace(&view, heading.point, whole, &name);
    // A creator's name is a part of the heading of each work, which has links of its own.
    while let Some(change) = walk.pending.pop() {
        walk.follow_links(&change);
    }
    let mut renaming = Renaming { changes: ChangeSet::default(), left: walk.left };
    for (record, edits) in walk.edits {
        renaming.left.retain(record, |field| !edits.values().any(|(changed, _)| *changed == field));
        let edits = edits.into_values().map(|(_, edit)| edit).collect();
        renaming.changes.edit(record, workspace.view(record).record.source(), edits);
    }
    Ok(renaming)
}

/// The code of a subfield that the new name seems to start, and the `old` one does not.
fn new_subfield(name: &str, heading: Group<'_>, old: &str) -> Option<char> {
    name.match_indices(['$', '＄', '‡']).find_map(|(at, delimiter)| {
        let mut after = name[at + delimiter.len()..].chars();
        let code = heading.definition().subfield(after.next())?.code;
        let is_price = code.is_ascii_digit() && !after.next().is_some_and(char::is_alphabetic);
        (!is_price && !old.contains(&format!("{delimiter}{code}"))).then_some(code)
    })
}

struct RenameWalk<'w> {
    workspace: &'w Workspace,
    /// At most one for each value, by where that starts; each with the index of its field.
    edits: BTreeMap<RecordId, BTreeMap<u32, (u16, Edit)>>,
    left: UnchangedLinks,
    pending: Vec<HeadingChange>,
}

impl RenameWalk<'_> {
    fn replace(&mut self, view: &View, point: AccessPoint<'_>, old: Occurrence<'_>, new: &str) {
        let (record, value) = (&view.record, old.subfield.value);
        let edits = self.edits.entry(view.id).or_default();
        if edits.contains_key(&value.span.start) {
            return;
        }
        let field = record.fields().element_offset(point.field).unwrap_or_default() as u16;
        let span =
            if value.is_empty() { value.span } else { record.span_in(value, old.bytes.clone()) };
        let edit = Edit::replace(span, FieldWriter(point.field.style).value(new, Place::Text));
        edits.insert(value.span.start, (field, edit));
        let part =
            Group::whole(point).filled_parts().position(|part| part.span == old.subfield.span);
        if let Some(part) = part.filter(|_| point.role == Role::Heading) {
            let mut value = record.text(value).to_owned();
            value.replace_range(old.bytes, new);
            self.pending.push(HeadingChange { record: view.id, field, part, value });
        }
    }

    fn follow_links(&mut self, change: &HeadingChange) {
        let (workspace, target) = (self.workspace, self.workspace.view(change.record));
        let Some(heading) = AccessPoint::numbered(target.context(), change.field) else { return };
        for (record, link) in workspace.links_in_copies(target.id) {
            self.left.add(WhyUnchanged::Copy, record, link.field);
        }
        for (view, links) in linking_records(workspace, target.id) {
            let mut seen = HashSet::new();
            for link in links.into_iter().filter(|link| seen.insert((link.field, link.key))) {
                let Some(point) = AccessPoint::numbered(view.context(), link.field) else {
                    continue;
                };
                let groups = if link.kind.is_link() {
                    groups(point).to_vec()
                } else {
                    vec![Group::whole(point)]
                };
                for group in groups
                    .into_iter()
                    .filter(|&group| !link.kind.is_link() || link.is_link_of(group))
                {
                    let found = match self.obstacle(&view, point, link, target.id) {
                        Some(reason) => Err(reason),
                        None => occurrence(group, Group::whole(heading), change.part)
                            .map_err(WhyUnchanged::Link),
                    };
                    match found {
                        Ok(_) if self.names_another(group, &target) => {
                            self.left.add(
                                WhyUnchanged::Link(Unchanged::OtherName),
                                view.id,
                                link.field,
                            );
                        }
                        Ok(old) => self.replace(&view, point, old, change.value.trim()),
                        Err(WhyUnchanged::Link(Unchanged::NoSuchPart)) => {}
                        Err(reason) => self.left.add(reason, view.id, link.field),
                    }
                }
            }
        }
    }

    /// Whether a link that differs from its target's heading is exactly another record's.
    fn names_another(&self, group: Group<'_>, target: &View) -> bool {
        let group = read_for(group, target.context());
        let says_heading_of = |view: &View| {
            AccessPoint::headings(view.context()).any(|heading| {
                is_of_kind(group, Group::whole(heading)) && says(group, Group::whole(heading))
            })
        };
        let base = group.filled_parts().take_while(|part| !group.is_subdivision(part));
        let name = base.map(|part| group.text(part)).collect::<Vec<_>>().join(" ");
        let others = || {
            self.workspace
                .search(&name, None, MOST_NAMESAKES)
                .into_iter()
                .map(|hit| self.workspace.view(hit.record))
        };
        !group.is_term()
            && matches!(disagreement(group, target.context()), Some(Disagreement::OtherName(_)))
            && others().any(|other| says_heading_of(&other))
    }

    /// Why an access point is not known to stand for this heading, whatever it says.
    fn obstacle(
        &self,
        view: &View,
        point: AccessPoint<'_>,
        link: Mention,
        target: RecordId,
    ) -> Option<WhyUnchanged> {
        let mut claims = self.workspace.index().claims(link.key);
        let is_own_form = view.id == target && !matches!(point.role, Role::Related | Role::Subject);
        let holds_identifier = || {
            let target = self.workspace.view(target);
            group_of(view.context(), link)
                .is_some_and(|group| group.holds_identifier_of(target.context()))
        };
        let is_rival = |claim: Mention| {
            (link.kind.is_link() || link.means(&claim))
                && !(claim.kind == MentionKind::LooseAlias && holds_identifier())
        };
        if claims.any(|(other, claim)| other != target && is_rival(claim)) {
            Some(WhyUnchanged::Ambiguous)
        } else if is_own_form || (point.role == Role::Parallel && !link.kind.is_link()) {
            Some(WhyUnchanged::OtherForm)
        } else {
            None
        }
    }
}
