//! From a link to its record, and from a record to its links.

use crate::index::{
    AccessPoint, Mention, MentionKind, RecordId, deleted_key, group_at, group_of, groups, may_mean,
    mention_span,
};
use crate::record::{LineColumn, Span};
use crate::rules::Context;
use crate::schema::Role;
use crate::workspace::{FileId, Location, View, Workspace};

/// More records than this with one identifier are a fault, not a choice to offer.
const MOST_TARGETS: usize = 20;

/// The records that the access point at `offset` leads to, by its link or else by name.
pub(super) fn targets(workspace: &Workspace, view: &View, offset: u32) -> Vec<RecordId> {
    let (record, index) = (&view.record, workspace.index());
    let Some(point) =
        record.field_at(offset).and_then(|field| AccessPoint::new(view.context(), field))
    else {
        return Vec::new();
    };
    // At a delimiter, the cursor is on the subfield that starts there.
    let own = group_at(point, offset + u32::from(offset < point.field.span.end));
    let linked = [own].into_iter().chain(groups(point).first().copied());
    let Some((group, identifier)) =
        linked.into_iter().find_map(|group| Some((group, group.identifier()?)))
    else {
        let number = record.fields().element_offset(point.field);
        let is_own = |own: &Mention| {
            own.kind == MentionKind::Named && Some(usize::from(own.field)) == number
        };
        let named = index.mentions(view.id).find(is_own).into_iter();
        let claims = named
            .flat_map(|name| index.claims(name.key).filter(move |(_, claim)| name.means(claim)));
        return claims.map(|(target, _)| target).take(MOST_TARGETS).collect();
    };
    let key = workspace.identifier_key(view.file, identifier);
    let key = if index.claims(key).next().is_some() { key } else { deleted_key(key) };
    let claims = || index.claims(key).take(MOST_TARGETS);
    // While a deleted record is there, its number leads to it and not to its successor.
    let has_deleted = claims().any(|(_, claim)| claim.kind == MentionKind::Deleted);
    let is_named = |target| group.holds_identifier_of(workspace.view(target).context());
    let has_named = claims().any(|(target, _)| is_named(target));
    let claimants = claims()
        .filter(|&(target, _)| !has_named || is_named(target))
        .filter(|(_, claim)| !has_deleted || claim.kind == MentionKind::Deleted)
        .map(|(target, _)| target);
    claimants.filter(|&target| may_mean(group, workspace.view(target).context())).collect()
}

/// False where [`targets`] finds nothing, whatever the index holds.
pub(super) fn may_have_targets(view: &View, offset: u32) -> bool {
    let field = view.record.field_at(offset);
    field.and_then(|field| AccessPoint::new(view.context(), field)).is_some_and(|point| {
        !matches!(point.role, Role::Heading | Role::Variant)
            || groups(point).iter().any(|group| group.identifier().is_some())
    })
}

/// Where a record is said to be: its heading.
pub(super) fn anchor(context: Context<'_>) -> Span {
    context.heading_field().map_or(context.record_span(), |heading| heading.span)
}

fn declaration(workspace: &Workspace, record: RecordId) -> Location {
    let view = workspace.view(record);
    view.locate(anchor(view.context()))
}

pub fn definition(workspace: &Workspace, file: FileId, position: LineColumn) -> Vec<Location> {
    let (view, offset) = workspace.view_at(file, position);
    targets(workspace, &view, offset)
        .into_iter()
        .map(|target| declaration(workspace, target))
        .collect()
}

/// The links to the record at `position`, or, on a link, to the record that it leads to.
pub fn references(
    workspace: &Workspace,
    file: FileId,
    position: LineColumn,
    with_declaration: bool,
) -> Vec<Location> {
    let (view, offset) = workspace.view_at(file, position);
    let is_on_heading =
        view.context().heading_field().is_some_and(|heading| heading.span.contains(offset));
    let target = targets(workspace, &view, offset)
        .first()
        .copied()
        .filter(|_| !is_on_heading)
        .unwrap_or(view.id);
    let mut locations: Vec<_> =
        with_declaration.then(|| declaration(workspace, target)).into_iter().collect();
    let target = workspace.view(target);
    for (view, links) in linking_records(workspace, target.id) {
        let (context, mut locator) = (view.context(), view.locator());
        let is_ours = |link: &Mention| {
            !link.kind.is_link()
                || group_of(context, *link).is_some_and(|group| may_mean(group, target.context()))
        };
        let ranges = links
            .into_iter()
            .filter(is_ours)
            .map(|link| locator.range(mention_span(context, link)));
        locations.extend(ranges.map(|range| Location { file: view.file, range }));
    }
    locations
}

/// The records that hold the identifier or the heading of `target`, in the order of their files,
/// each with those links.
pub(super) fn linking_records(
    workspace: &Workspace,
    target: RecordId,
) -> impl Iterator<Item = (View, Vec<Mention>)> {
    let mut links: Vec<_> = workspace.index().links_to(target).collect();
    links.sort_by_cached_key(|(record, link)| (workspace.whereabouts(*record), link.field));
    links.dedup();
    let grouped: Vec<(RecordId, Vec<_>)> = links
        .chunk_by(|a, b| a.0 == b.0)
        .map(|run| (run[0].0, run.iter().map(|(_, link)| *link).collect()))
        .collect();
    grouped.into_iter().map(|(record, links)| (workspace.view(record), links))
}
