//! What must hold for any text and any position. Each feature's own tests go through the binary.

mod link_edits;
mod merging;

use std::sync::{Arc, LazyLock};

use proptest::prelude::*;

use super::{
    HelpMarkup, TextEdit, actions, completion, edits_of, formatting, hints, hover, navigation,
    outline, rename, tokens,
};
use crate::document::{Document, OneThread};
use crate::notation::strategies::{position, seeded, text};
use crate::record::{LineColumn, Unit};
use crate::rules::Certainty;
use crate::settings::{Layer, Settings};
use crate::workspace::{FileId, Workspace};

static SETTINGS: LazyLock<Arc<Settings>> =
    LazyLock::new(|| Arc::new(Settings::new(Layer::default(), || "20260415".into())));

/// An editor refuses edits that overlap, or that run backwards.
fn assert_applicable(mut edits: Vec<TextEdit>) {
    edits.sort_by_key(|edit| (edit.file, edit.range.start, edit.range.end));
    assert!(edits.iter().all(|edit| edit.range.start <= edit.range.end), "{edits:?}");
    assert!(
        edits.array_windows().all(|[a, b]| a.file != b.file || a.range.end <= b.range.start),
        "{edits:?}"
    );
}

fn ask_at(workspace: &mut Workspace, file: FileId, at: LineColumn) {
    if let Some((_, help)) = hover::hover(workspace, file, at) {
        assert!(
            !help.render(HelpMarkup::Markdown).is_empty()
                && !help.render(HelpMarkup::Plain).is_empty()
        );
    }
    for completion in
        completion::complete(workspace, &mut Default::default(), file, at, true).into_iter().take(3)
    {
        assert_eq!(completion.range.start.line, completion.range.end.line);
        let own = TextEdit { file, range: completion.range, text: String::new() };
        assert_applicable(completion.other_edits.into_iter().chain([own]).collect());
    }
    navigation::definition(workspace, file, at);
    navigation::references(workspace, file, at, true);
    assert_applicable(edits_of(
        workspace,
        &rename::rename(workspace, file, at, "New $ name").unwrap_or_default().changes,
    ));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn no_text_and_no_position_panics_any_request(
        text in text(30),
        noise in any::<String>(),
        unit in prop::sample::select(&[Unit::Utf8, Unit::Utf16, Unit::Characters][..]),
        positions in prop::collection::vec(position(), 12),
    ) {
        let mut workspace = Workspace::new(unit, &OneThread);
        let file = workspace.add("a".into(), Document::new(&text, &OneThread), SETTINGS.clone(), true);
        workspace.edit(file, positions[0]..positions[0], &noise);
        workspace.settle();
        let far = LineColumn { line: u32::MAX, column: u32::MAX };
        for &[from, to] in positions.array_windows().chain([&[LineColumn::default(), far]]) {
            let range = from.min(to)..from.max(to);
            ask_at(&mut workspace, file, to);
            let lines = range.start.line..range.end.line.saturating_add(1);
            assert_applicable(formatting::format_lines(&workspace, file, lines.clone()));
            hints::hints(&workspace, file, range.clone());
            let tokens = tokens::tokens(&workspace, file, lines);
            prop_assert!(tokens.iter().all(|(token, _)| token.start.line == token.end.line));
            prop_assert!(tokens.array_windows().all(|[a, b]| a.0.end <= b.0.start));
            for fixable in actions::fixables(&workspace, file, range) {
                fixable.actions.into_iter().for_each(|action| assert_applicable(action.edits));
            }
        }
        let document = &workspace.file(file).document;
        for entry in outline::outline(document, &SETTINGS, unit) {
            prop_assert!(entry.range.start <= entry.heading.start && entry.heading.end <= entry.range.end);
        }
        prop_assert!(outline::folds(document).all(|(first, last)| first < last));
        outline::search(&mut workspace, &noise);
        let flagged: Vec<_> = workspace.flagged(file, None).collect();
        assert_applicable(edits_of(&workspace, &actions::fix_all(&workspace, &flagged, Certainty::Certain, None).0));
    }
}
