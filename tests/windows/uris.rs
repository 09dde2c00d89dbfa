//! The URIs that editors on Windows send to the server.

use std::fs;
use std::os::windows::fs::OpenOptionsExt;
use std::path::Path;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::json;
use tower_lsp::lsp_types::Url;

use crate::support::editor::{Editor, list};
use crate::{CLEAN, FAULTY, folder_on_share, folder_with};

const NAME: &str = "Mes notices/été #1 100%.unimarc";
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.');

/// The URIs of a path: as VS Code, Neovim and Emacs write its drive, or with its server.
fn spellings(path: &Path) -> Vec<String> {
    let path = path.to_str().unwrap().replace('\\', "/");
    let (start, rest) = path.split_at(2);
    let rest = utf8_percent_encode(rest, ESCAPED);
    let (lower, upper) = (start[..1].to_lowercase(), start[..1].to_uppercase());
    let starts = match start {
        "//" => vec!["//".into(), "////".into()],
        _ => vec![format!("///{lower}%3A"), format!("///{upper}:"), format!("///{lower}:")],
    };
    starts.iter().map(|start| format!("file:{start}{rest}")).collect()
}

fn started_in(root: &str) -> Editor {
    let mut editor = Editor::uninitialized(&[]);
    let capabilities = json!({ "window": { "workDoneProgress": true } });
    editor.initialize(json!({ "capabilities": capabilities, "rootUri": root }));
    editor.wait_for(|message| message["params"]["value"]["kind"] == "end");
    editor
}

fn found(editor: &mut Editor) -> Vec<String> {
    let symbols = editor.request("workspace/symbol", json!({ "query": "tartu" }));
    list(&symbols).iter().map(|it| it["location"]["uri"].as_str().unwrap().into()).collect()
}

#[test]
fn an_open_file_and_the_same_one_in_the_folder_are_one() {
    for folder in [folder_with(&[]), folder_on_share()] {
        let path = folder.0.path().join(NAME);
        fs::create_dir(path.parent().unwrap()).unwrap();
        fs::write(&path, CLEAN).unwrap();
        let in_capitals = spellings(&folder.0.path().join(NAME.to_uppercase())).remove(0);
        for root in spellings(folder.0.path()) {
            let mut editor = started_in(&root);
            let closed = found(&mut editor);
            assert_eq!(Url::parse(&closed[0]).unwrap().to_file_path().unwrap(), path, "{root}");
            for uri in spellings(&path).iter().chain([&in_capitals]) {
                editor.open(uri, CLEAN);
                assert_eq!(editor.codes(uri), [""; 0], "{uri} in {root}");
                assert_eq!(found(&mut editor), [uri.as_str()]);
                editor.close(uri);
                // Rename is the request that waits for the folder to be read again.
                let mut at = editor.open("untitled:1", "215 ##$aVilj¦andi\n");
                at["newName"] = "Fellin".into();
                editor.request("textDocument/rename", at);
                assert_eq!(found(&mut editor), closed);
            }
        }
    }
}

#[test]
fn an_open_document_is_found_under_each_spelling_of_its_drive_or_share() {
    for folder in [folder_with(&[]), folder_on_share()] {
        let (uris, mut editor) = (spellings(&folder.0.path().join(NAME)), Editor::bare());
        for opened in &uris {
            let mut at = editor.open(opened, CLEAN);
            for asked in &uris {
                at["textDocument"]["uri"] = json!(asked);
                let hover = editor.request("textDocument/hover", at.clone());
                assert!(hover.is_object(), "{asked} for {opened}");
            }
            editor.close(opened);
        }
    }
}

#[test]
fn a_rule_is_turned_off_in_the_workspace_folder_unless_the_settings_are_held() {
    for folder in [folder_with(&[]), folder_on_share()] {
        let settings = folder.0.path().join("unimarc.toml");
        let mut editor = started_in(&spellings(folder.0.path())[0]);
        let uri = &spellings(&folder.0.path().join(NAME))[1];
        editor.open(uri, FAULTY);
        let range = editor.diagnostics(uri)[0]["range"].take();
        let actions = editor.all_actions(uri, &range);
        let action = actions.last().unwrap();
        let command = if action["command"].is_object() { &action["command"] } else { action };
        editor.request("workspace/executeCommand", command.clone());
        assert_eq!(editor.codes(uri), [""; 0]);
        assert!(fs::read_to_string(&settings).unwrap().contains("invalidIndicator"));

        fs::write(&settings, "# ours\r\n").unwrap();
        let sharing = windows_sys::Win32::Storage::FileSystem::FILE_SHARE_READ;
        let _held = fs::File::options().read(true).share_mode(sharing).open(&settings).unwrap();
        let answer = editor.call("workspace/executeCommand", command.clone());
        let told = format!("{answer}{}", json!(editor.received));
        assert!(told.contains("another program has it open") && !told.contains(r"\\?"), "{told}");
        assert_eq!(fs::read_to_string(&settings).unwrap(), "# ours\r\n");
    }
}

#[test]
fn a_closed_file_that_was_held_is_indexed_once_it_is_free() {
    let folder = folder_with(&[("a.unimarc", CLEAN)]);
    let mut options = fs::File::options();
    let held = options.read(true).share_mode(0).open(folder.0.path().join("a.unimarc")).unwrap();
    let mut editor = started_in(&spellings(folder.0.path())[0]);
    editor.wait_for(|message| message.to_string().contains("another program has it open"));
    drop(held);
    let mut at = editor.open("untitled:1", "215 ##$aVilj¦andi\n");
    at["newName"] = "Fellin".into();
    editor.request("textDocument/rename", at);
    assert_eq!(found(&mut editor).len(), 1);
}
