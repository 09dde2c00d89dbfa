//! Runs the commands in the docs, page by page, in a folder with the files that they speak of.

use std::path::Path;

use crate::support::{Folder, convert};

const PRACTICE: &str = include_str!("../../docs/practice.unimarc");
const SAMPLE: &str = include_str!("../../docs/sample.unimarc");

/// Each `unimarc-lsp` command of a `sh` or `console` block, with the output that the page shows.
fn commands(page: &str) -> Vec<(String, String)> {
    let mut commands: Vec<(String, String)> = Vec::new();
    for block in page.split("```").skip(1).step_by(2) {
        let Some((language @ ("sh" | "console"), lines)) = block.split_once('\n') else { continue };
        for line in lines.replace("cargo run -- ", "unimarc-lsp ").lines() {
            match line.trim_start_matches("$ ").strip_prefix("unimarc-lsp ") {
                Some(command) => commands
                    .push((command.split(" #").next().unwrap().trim().into(), String::new())),
                None if language == "console" => {
                    commands.last_mut().unwrap().1 += &format!("{line}\n")
                }
                None => {}
            }
        }
    }
    commands
}

/// As a shell parts them, where each quote is at the edge of a word.
fn words(command: &str) -> Vec<&str> {
    let parts = command.split('\'').zip([false, true].into_iter().cycle());
    parts
        .flat_map(|(part, is_quoted)| part.split(move |each| each == ' ' && !is_quoted))
        .filter(|word| !word.is_empty())
        .collect()
}

#[test]
fn the_commands_in_the_docs_work_and_print_what_is_shown() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = ignore::Walk::new(root.join("docs")).map(|entry| entry.unwrap().into_path());
    let pages = pages.chain([root.join("README.md")]);
    let [export, xml] = ["iso2709", "marcxml"].map(|format| convert(PRACTICE, format).stdout);
    let mut count = 0;
    for page in pages.filter(|page| page.extension().is_some_and(|extension| extension == "md")) {
        let text = PRACTICE.as_bytes();
        let folder = Folder::with(&[
            ("docs/sample.unimarc", SAMPLE.as_bytes()),
            ("docs/practice.unimarc", text),
            ("records/a.unimarc", text),
            ("export.unimarc", text),
            ("export.mrc", &export),
            ("ids.txt", b"EX-2\nEX-5\n"),
            ("export.xml", &xml),
        ]);
        for (command, shown) in commands(&std::fs::read_to_string(&page).unwrap().replace('\r', ""))
        {
            let (arguments, target) = command
                .rsplit_once(" > ")
                .filter(|(_, target)| !target.contains('\''))
                .unwrap_or((&command, "output"));
            let ran = folder.run_with(&words(arguments));
            std::fs::write(folder.0.path().join(target), &ran.stdout).unwrap();
            assert!(ran.status < 2, "{}: {command}: {}", page.display(), ran.stderr);
            let printed = format!("{}{}", ran.text(), ran.stderr).replace('\r', "");
            for part in shown.split("…\n") {
                assert!(
                    printed.contains(part),
                    "{}: {command} printed:\n{printed}",
                    page.display()
                );
            }
            count += 1;
        }
    }
    assert!(count > 10, "only {count} commands were found");
}
