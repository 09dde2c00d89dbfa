//! Rename, completion and the link fixes change one group of a field, and nothing around it.

use proptest::prelude::*;
use proptest::sample::select;

use super::SETTINGS;
use crate::document::{Document, OneThread};
use crate::ide::completion::{self, SnippetPiece};
use crate::ide::{TextEdit, actions, rename};
use crate::notation::parse;
use crate::notation::strategies::seeded;
use crate::record::{LineColumn, Record};
use crate::workspace::{FileId, Workspace};

const TARGETS: &str = "001 T
010 ##$a0000000121032683
200 #1$aLind$bEva

LDR 00000dx##a2200000###450#
001 GONE
200 #1$aLindh$bE.
835 ##$bLind, Eva

001 S1
250 ##$aTravel

";
const RENAMED: LineColumn = LineColumn { line: 2, column: 9 };

/// A field that has one group for a person: `before`, a link, `between`, a name, `after`.
#[derive(Debug, Clone)]
struct Field {
    before: String,
    link_code: &'static str,
    between: String,
    /// For a link that follows its name.
    is_trailing: bool,
    after: String,
    is_spaced: bool,
}

fn some(of: &'static [&'static str]) -> impl Strategy<Value = String> {
    prop::collection::vec(select(of), 0..4).prop_map(|chosen| chosen.concat())
}

fn field() -> impl Strategy<Value = Field> {
    let controls = || some(&["$7ba0yba0y", "$8freswe", "$9Lind", "$5e", "$0Lind"]);
    let field = |before: String, link_code, between: String, is_trailing, after: String| Field {
        before,
        link_code,
        between,
        is_trailing,
        after,
        is_spaced: false,
    };
    let related =
        (controls(), controls(), any::<bool>(), some(&["$xLind", "$yEva", "$4070", "$9x"]))
            .prop_map(move |(before, between, is_trailing, after)| {
                field(format!("500 #1{before}"), "$3", between, is_trailing, after)
            });
    let subject = (
        controls(),
        some(&["$xLind", "$zEva"]),
        some(&["$3S1$xTravel", "$3S2$7ca$yЛинд", "$3S3$xLind"]),
    )
        .prop_map(move |(between, own, terms)| {
            field("600 #1".into(), "$3", between, false, own + &terms)
        });
    let trailing = (controls(), some(&["$xTravel$3S1", "$yLind$3S2"]))
        .prop_map(move |(between, terms)| field("600 #1".into(), "$3", between, true, terms));
    let embedded = (
        some(&["$3W", "$5z"]),
        some(&["$1001P2$1200#1$aLind$bOla"]),
        some(&["$1001X$1230##$aLind", "$1230##$aEva$xLind"]),
    )
        .prop_map(move |(outer, first, after)| {
            field(format!("540 ##{outer}{first}"), "$1001", "$1200#1".into(), false, after)
        });
    (prop_oneof![related, subject, trailing, embedded], any::<bool>())
        .prop_map(|(field, is_spaced)| Field { is_spaced, ..field })
}

impl Field {
    fn with(&self, identifier: &str, name: &str) -> String {
        let Self { before, link_code, between, after, .. } = self;
        let line = match self.is_trailing {
            true => format!("{before}{between}{name}{link_code}{identifier}{after}"),
            false => format!("{before}{link_code}{identifier}{between}{name}{after}"),
        };
        let spaced = |subfield: &str| format!(" ${} {}", &subfield[..1], &subfield[1..]);
        match self.is_spaced {
            true => line
                .split('$')
                .take(1)
                .map(String::from)
                .chain(line.split('$').skip(1).map(spaced))
                .collect(),
            false => line,
        }
    }

    fn is_embedded(&self) -> bool {
        self.link_code != "$3"
    }
}

/// The targets, then a record with `line`; and the number of that line.
fn open(line: &str) -> (Workspace, FileId, u32) {
    let (mut workspace, text) =
        (Workspace::new(Default::default(), &OneThread), format!("{TARGETS}001 W0\n{line}"));
    let file = workspace.add("a".into(), Document::new(&text, &OneThread), SETTINGS.clone(), true);
    workspace.settle();
    (workspace, file, text.matches('\n').count() as u32)
}

#[track_caller]
fn assert_gives(mut workspace: Workspace, line: u32, mut edits: Vec<TextEdit>, expected: &str) {
    let file = edits[0].file;
    edits.sort_by_key(|edit| std::cmp::Reverse((edit.range.start, edit.range.end)));
    edits.into_iter().for_each(|edit| workspace.edit(file, edit.range, &edit.text));
    let [mut actual, mut wanted] = [Record::default(), Record::default()];
    parse(&workspace.file(file).document.text(line..u32::MAX), &mut actual);
    parse(expected, &mut wanted);
    assert_eq!(actual.content(), wanted.content());
}

fn fix(workspace: &Workspace, file: FileId, line: u32, code: &str) -> Vec<TextEdit> {
    let whole = LineColumn { line, column: 0 }..LineColumn { line, column: u32::MAX };
    let mut fixables = actions::fixables(workspace, file, whole).into_iter();
    let fixable = fixables.find(|fixable| fixable.finding.code.name() == code);
    fixable.unwrap_or_else(|| panic!("no fix for {code}")).actions.remove(0).edits
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn rename_changes_one_value(field in field()) {
        let (workspace, file, line) = open(&field.with("T", "$aLind$bEva"));
        let edits = crate::ide::edits_of(&workspace, &rename::rename(&workspace, file, RENAMED, "Berg").unwrap().changes);
        assert_gives(workspace, line, edits, &field.with("T", "$aBerg$bEva"));
    }

    #[test]
    fn completion_changes_the_link_and_the_name(field in field()) {
        let marked = field.with("OLD", "$aLi¦");
        let column = marked.split('¦').next().unwrap().encode_utf16().count() as u32;
        let (mut workspace, file, line) = open(&marked.replace('¦', ""));
        let mut list = completion::complete(&mut workspace, &mut Default::default(), file, LineColumn { line, column }, true);
        prop_assert_eq!(list.len(), 1);
        let chosen = list.remove(0);
        let [SnippetPiece::Text(text)] = &chosen.item.pieces[..] else { panic!("not plain text") };
        let own = TextEdit { file, range: chosen.range, text: text.clone() };
        assert_gives(workspace, line, [chosen.other_edits, vec![own]].concat(), &field.with("T", "$aLind$bEva"));
    }

    #[test]
    fn the_fix_for_a_deleted_target_changes_the_link_and_the_name(field in field()) {
        let (mut workspace, file, line) = open(&field.with("GONE", "$aLindh$bE."));
        workspace.complete_terms(usize::MAX);
        let edits = fix(&workspace, file, line, "deletedTarget");
        assert_gives(workspace, line, edits, &field.with("T", "$aLind$bEva"));
    }

    #[test]
    fn the_fix_for_a_stale_link_changes_the_name(field in field().prop_filter("checked", |field| !field.is_embedded())) {
        let (workspace, file, line) = open(&field.with("T", "$aLindh$cmiss$f1900"));
        let edits = fix(&workspace, file, line, "staleLink");
        assert_gives(workspace, line, edits, &field.with("T", "$aLind$bEva"));
    }

    #[test]
    fn the_fix_for_another_isni_changes_that(field in field().prop_filter("has $o", |field| field.before.starts_with("500"))) {
        let (workspace, file, line) = open(&field.with("T", "$oISNI0000000121222356$aLind$bEva"));
        let edits = fix(&workspace, file, line, "identifierMismatch");
        assert_gives(workspace, line, edits, &field.with("T", "$oISNI0000000121032683$aLind$bEva"));
    }
}
