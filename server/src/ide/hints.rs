//! Inlay hints: the name of each subfield, and what each coded value says.

use std::cell::OnceCell;
use std::ops::Range;

use super::decode::{gist, meaning};
use crate::record::{Field, LineColumn, Span, Value};
use crate::rules::{Context, parts};
use crate::schema::{FieldDef, Marker, ValueDef};
use crate::settings::Settings;
use crate::workspace::{FileId, Workspace};

const LONGEST_HINT: usize = 60;
/// For a short hint that has data after it.
const LONGEST_WITHIN_LINE: usize = 24;
/// For all the short hints before the name in an access point, with their padding.
const ROOM_BEFORE_NAME: usize = 20;
const PADDING: usize = 2;
/// Some editors ask for a whole file, however long.
const MOST_HINTS: usize = 20_000;

pub struct Hint {
    pub position: LineColumn,
    pub label: String,
    /// All that a shortened label stands for.
    pub whole: Option<String>,
    /// A subfield's name, as against a value's meaning.
    pub is_name: bool,
}

/// A place that may get a hint.
struct HintSite<'a> {
    offset: u32,
    definition: &'a ValueDef,
    content: HintContent<'a>,
    /// Both the label and its tooltip need it.
    full: OnceCell<Option<String>>,
}

#[derive(Clone, Copy)]
enum HintContent<'a> {
    Name(&'a str),
    MeaningOf(&'a str),
}

pub fn hints(workspace: &Workspace, file: FileId, range: Range<LineColumn>) -> Vec<Hint> {
    let settings = &workspace.file(file).settings;
    let mut hints = Vec::new();
    if !settings.hint_subfield_names && !settings.hint_coded_values {
        return hints;
    }
    for view in workspace.views(file, range.start.line..range.end.line.saturating_add(1)) {
        let (context, mut locator) = (view.context(), view.locator());
        let [start, end] = [range.start, range.end].map(|at| workspace.offset_in(&view, at));
        let fields = view.record.fields().iter();
        for field in fields.filter(|field| field.span.touches(Span { start, end })) {
            let labelled = of_field(context, field, settings);
            let asked = labelled.filter(|(site, _)| (start..=end).contains(&site.offset));
            hints.extend(asked.take(MOST_HINTS - hints.len()).map(|(site, label)| Hint {
                position: locator.position(site.offset),
                whole: site.in_full().filter(|whole| *whole != label),
                label,
                is_name: matches!(site.content, HintContent::Name(_)),
            }));
        }
        if hints.len() >= MOST_HINTS {
            break;
        }
    }
    hints
}

/// In the order of the text.
fn of_field<'a>(
    context: Context<'a>,
    field: &'a Field,
    settings: &'a Settings,
) -> impl Iterator<Item = (HintSite<'a>, String)> {
    let definition = context.schema.field(field.tag);
    let mut rest = definition.map_or_else(Vec::new, |known| sites(context, field, known));
    rest.retain(|site| match site.content {
        HintContent::Name(_) => settings.hint_subfield_names,
        HintContent::MeaningOf(_) => settings.hint_coded_values,
    });
    let name = definition
        .filter(|_| !settings.hints_in_full)
        .and_then(|known| start_of_name(context, field, known));
    let leading = name.map_or(0, |name| rest.partition_point(|site| site.offset <= name));
    let before_name = those_that_fit(rest.drain(..leading).collect());
    before_name.into_iter().chain(rest.into_iter().filter_map(move |site| {
        let label = match settings.hints_in_full {
            true => shortened(site.in_full()?, LONGEST_HINT),
            false if site.offset >= field.span.end => shortened(site.in_short()?, LONGEST_HINT),
            false => shortened(site.in_short()?, LONGEST_WITHIN_LINE),
        };
        Some((site, label))
    }))
}

fn sites<'a>(
    context: Context<'a>,
    field: &'a Field,
    definition: &'a FieldDef,
) -> Vec<HintSite<'a>> {
    let value = |definition, value: Value| HintSite {
        offset: value.span.end,
        definition,
        content: HintContent::MeaningOf(context.record.text(value)),
        full: OnceCell::new(),
    };
    let mut all = Vec::new();
    all.extend((!field.value.is_empty()).then(|| value(&definition.value, field.value)));
    for part in parts(context, field, definition) {
        for subfield in part.subfields {
            let Some((_, known)) = part.element(subfield.code) else { continue };
            let content =
                HintContent::Name(known.short_label.as_ref().unwrap_or(&known.value.label));
            all.push(HintSite {
                offset: subfield.code_span.end,
                definition: &known.value,
                content,
                full: OnceCell::new(),
            });
            all.push(value(&known.value, subfield.value));
        }
    }
    all
}

/// `None` unless the field is an access point or a link.
fn start_of_name(context: Context<'_>, field: &Field, definition: &FieldDef) -> Option<u32> {
    if definition.role.is_none() && !definition.subfield_markers.has(Marker::Link) {
        return None;
    }
    let first_part = || {
        context.record.subfields(field).iter().find(|subfield| {
            definition.subfield(subfield.code).is_some_and(|known| known.is_name_part())
        })
    };
    let entry = context.record.subfield(field, 'a').or_else(first_part)?;
    Some(entry.value.span.start)
}

/// The room goes first to a relationship, then to other codes, then to the name's own label.
fn those_that_fit(mut sites: Vec<HintSite<'_>>) -> Vec<(HintSite<'_>, String)> {
    let own_label = sites.pop_if(|last| matches!(last.content, HintContent::Name(_)));
    sites.retain(|site| matches!(site.content, HintContent::MeaningOf(_)));
    sites.sort_by_key(|site| !site.definition.has(Marker::Relationship));
    let mut room = ROOM_BEFORE_NAME;
    let fitted = sites.into_iter().chain(own_label).filter_map(|site| {
        let mut label = site.in_short()?;
        if room == ROOM_BEFORE_NAME {
            label = shortened(label, room - PADDING);
        }
        room = room.checked_sub(label.chars().count() + PADDING)?;
        Some((site, label))
    });
    let mut fitted: Vec<_> = fitted.collect();
    fitted.sort_by_key(|(site, _)| site.offset);
    fitted
}

impl HintSite<'_> {
    fn in_full(&self) -> Option<String> {
        let words = || match self.content {
            HintContent::Name(name) => (!name.is_empty()).then(|| name.into()),
            HintContent::MeaningOf(text) => meaning(self.definition, text),
        };
        self.full.get_or_init(words).clone()
    }

    fn in_short(&self) -> Option<String> {
        if !self.definition.markers.has_any(&[Marker::Script, Marker::Languages]) {
            return self.in_full();
        }
        match self.content {
            HintContent::Name(_) => None,
            HintContent::MeaningOf(text) => gist(self.definition, text),
        }
    }
}

/// At most `longest` characters, cut after a word if that leaves half of them.
fn shortened(label: String, longest: usize) -> String {
    if label.chars().count() <= longest {
        return label;
    }
    let mut kept: String = label.chars().take(longest).collect();
    match kept.rfind(' ').filter(|&space| space >= kept.len() / 2) {
        Some(space) => kept.truncate(space),
        None => _ = kept.pop(),
    }
    format!("{}…", kept.trim_end_matches([' ', ',', ';']))
}
