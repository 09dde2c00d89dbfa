//! Random days of work on one file lose nothing on the way back.

use std::collections::BTreeMap;

use fastrand::Rng;
use serde_json::json;

use crate::support::Folder;
use crate::support::editor::{Editor, position};
use crate::support::exports::{Tab, export, holds, person, text_of};

const RECORDS: usize = 16;
const SEEDS: u64 = 3;
const STEPS: usize = 12;

fn heading(number: usize) -> String {
    format!("$aSurname{number}x$bÄnn")
}

fn records(rng: &mut Rng) -> String {
    let record = |number: usize| {
        let (other, fault) = ((number + rng.usize(1..RECORDS)) % RECORDS, rng.usize(..5) == 0);
        let link = rng.bool().then(|| format!("\n500 #1$3R{other}{}", heading(other)));
        let fields = format!(
            "200 {}1{}{}",
            if fault { '1' } else { '#' },
            heading(number),
            link.unwrap_or_default()
        );
        person(&format!("R{number}"), &fields)
    };
    (0..RECORDS).map(record).collect()
}

/// By 001, without what a stamp or a writer changes.
fn by_identifier(file: &[u8]) -> BTreeMap<String, String> {
    let record = |text: &str| {
        let (label, fields) = text.trim_end().split_once('\n').unwrap();
        let fields: Vec<_> = fields.lines().filter(|line| !line.starts_with("005 ")).collect();
        (fields[0].to_owned(), format!("{}\n{}", label[9..14].replace('c', "n"), fields.join("\n")))
    };
    text_of(file).split_terminator("\n\n").map(record).collect()
}

/// A window with the file, until it is closed or a command changes that.
struct Window {
    editor: Editor,
    /// Text is saved by the editor itself.
    tab: Option<Tab>,
    is_saved: bool,
}

struct Desk {
    folder: Folder,
    name: &'static str,
    window: Option<Window>,
}

impl Desk {
    fn window(&mut self) -> &mut Window {
        self.window.get_or_insert_with(|| {
            let tab = (!self.name.ends_with("unimarc"))
                .then(|| Tab::open(&self.folder.path(self.name), &[]));
            let stored = || String::from_utf8(self.folder.read(self.name)).unwrap();
            let mut editor = Editor::bare();
            editor.open("tab", &tab.as_ref().map_or_else(stored, |tab| tab.text.clone()));
            Window { editor, tab, is_saved: true }
        })
    }

    fn save(&mut self) {
        let Some(window) = self.window.as_mut().filter(|own| !own.is_saved) else { return };
        window.is_saved = true;
        match &mut window.tab {
            Some(tab) => {
                tab.text = window.editor.text("tab");
                tab.save();
            }
            None => self.folder.write(self.name, window.editor.text("tab")),
        }
    }

    fn restart(&mut self) {
        self.save();
        self.window = None;
    }

    fn command(&mut self, arguments: &str) {
        self.restart();
        let run = self.folder.run(&format!("{arguments} {}", self.name));
        assert!(
            run.status < 2 || run.stderr.contains("already marked as deleted"),
            "{}",
            run.stderr
        );
    }

    fn step(&mut self, rng: &mut Rng, step: usize) {
        let (one, other) = (rng.usize(..RECORDS / 2), rng.usize(1..RECORDS / 2));
        let start_of = |text: &str| text.find(&format!("001 R{one}\n")).unwrap();
        match rng.usize(..7) {
            0 => {
                self.command(if rng.bool() { "check --fix" } else { "check --fix --unsafe-fixes" })
            }
            1 => self.command(&format!("merge --keep R{one} --drop R{}", (one + other) % RECORDS)),
            2 => {
                let Window { editor, is_saved, .. } = self.window();
                let text = editor.text("tab");
                let name = start_of(&text) + text[start_of(&text)..].find("$aSurname").unwrap() + 2;
                let (document, name) = (json!({ "uri": editor.uri("tab") }), position(&text, name));
                let params = json!({ "textDocument": document, "position": name, "newName": format!("Surname{step}ø") });
                let edit = editor.request("textDocument/rename", params);
                editor.apply(&edit, |_, _| true);
                *is_saved = false;
            }
            3 | 4 => {
                let Window { editor, is_saved, .. } = self.window();
                let mut text = editor.text("tab");
                match rng.usize(..3) {
                    0 => text = person(&format!("N{step}"), &format!("200 #1$aNew{step}")) + &text,
                    _ => {
                        let end = start_of(&text) + text[start_of(&text)..].find("801 ").unwrap();
                        text.insert_str(end, &format!("340 ##$aSeen <&> {{dollar}}{step}\n"));
                    }
                }
                editor.set_text("tab", &text);
                *is_saved = false;
            }
            5 => self.save(),
            _ => self.restart(),
        }
    }
}

fn work_on(name: &'static str, format: &str) {
    for seed in 0..SEEDS {
        let mut rng = Rng::with_seed(seed * 100 + name.len() as u64);
        let original = export(records(&mut rng), format);
        let mut desk = Desk { folder: Folder::with(&[(name, &original)]), name, window: None };
        if format == "text" {
            desk.command("changes --loaded");
        }
        (0..STEPS).for_each(|step| desk.step(&mut rng, step));
        desk.command("changes -o load.mrc");

        let (folder, case) = (&desk.folder, format!("{name}, seed {seed}"));
        let (file, load) = (folder.read(name), by_identifier(&folder.read("load.mrc")));
        let mut catalogue = by_identifier(&original);
        assert!(
            !load.is_empty() && load.iter().all(|(id, new)| catalogue.get(id) != Some(new)),
            "{case}"
        );
        catalogue.extend(load.clone());
        assert_eq!(catalogue, by_identifier(&file), "{case}");

        let end = match format {
            "text" => "$c20200101\n",
            "iso2709" => "\x1d",
            _ => "</record>",
        };
        let stored = str::from_utf8(&original).unwrap().split_inclusive(end).take(RECORDS);
        let untouched =
            stored.enumerate().filter(|(number, _)| !load.contains_key(&format!("001 R{number}")));
        // The first has the start of the file before it.
        let mut untouched = untouched.filter(|(number, _)| *number > 0).peekable();
        assert!(
            untouched.peek().is_some()
                && untouched.all(|(_, bytes)| holds(&file, bytes.as_bytes())),
            "{case}"
        );

        desk.command("changes --restore");
        assert_eq!(desk.folder.read(name), original, "{case}");
    }
}

#[test]
fn on_text() {
    work_on("work.unimarc", "text");
}

#[test]
fn on_iso_2709() {
    work_on("export.mrc", "iso2709");
}

#[test]
fn on_xml() {
    work_on("answer.xml", "marcxml");
}
