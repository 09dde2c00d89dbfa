use crate::ide::{HelpText, navigation, outline};
use crate::index::AccessPoint;
use crate::language::say;
use crate::record::{Field, Tag};
use crate::workspace::{View, Workspace};

const MOST_FIELDS: usize = 12;
const LONGEST_FIELD: usize = 300;

/// The record that the link at `offset` leads to.
pub fn target_help(workspace: &Workspace, view: &View, offset: u32) -> Option<HelpText> {
    let target = workspace.view(*navigation::targets(workspace, view, offset).first()?);
    let (record, context) = (&target.record, target.context());
    let is_telling =
        |field: &&Field| field.tag == Tag::IDENTIFIER || AccessPoint::new(context, field).is_some();
    let lines =
        record.fields().iter().filter(is_telling).take(MOST_FIELDS).map(|field| {
            record.written(field.span).chars().take(LONGEST_FIELD).collect::<String>()
        });
    let mut help = HelpText::default();
    help.title(say!("hover-leads-to", heading = outline::title(context)))
        .records(lines.collect::<Vec<_>>().join("\n"));
    Some(help)
}
