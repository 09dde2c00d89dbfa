//! Made-up exports, and the command `client` as an editor calls it.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::{convert, run, unimarc};

pub const ORIGINALS: &str = ".unimarc_originals";

/// A sound record for a person, with the empty line after it.
pub fn person(identifier: &str, fields: &str) -> String {
    format!(
        "LDR 00000nx##a2200000###450#\n001 {identifier}\n005 20200101120000.0\n\
         100 ##$a20200101aengy50######ba0\n{fields}\n801 #0$aEE$bExample$c20200101\n\n"
    )
}

pub fn export(text: impl AsRef<[u8]>, format: &str) -> Vec<u8> {
    let converted = convert(text, format);
    assert_eq!(converted.status, 0, "{}", converted.stderr);
    converted.stdout
}

pub fn text_of(file: &[u8]) -> String {
    String::from_utf8(export(file, "text")).unwrap()
}

/// ISO 2709 in a legacy set, which it declares as `sets`. Each `@` in the text becomes the next of `bytes`.
pub fn legacy(text: &str, sets: &str, bytes: &[u8]) -> Vec<u8> {
    let (mut bytes, text) = (bytes.iter(), text.replace("y50##", &format!("y{sets:#<4}")));
    let replace = |own| if own == b'@' { *bytes.next().unwrap() } else { own };
    export(text, "iso2709").into_iter().map(replace).collect()
}

pub fn holds(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window == part)
}

pub fn names_in(folder: &Path) -> Vec<String> {
    let name = |entry: std::io::Result<std::fs::DirEntry>| entry.unwrap().file_name();
    let mut names: Vec<_> =
        folder.read_dir().unwrap().map(|it| name(it).into_string().unwrap()).collect();
    names.sort();
    names
}

/// The answer, and the text after it.
pub fn ask(request: &Value, text: &str) -> (Value, String) {
    let output = run(&mut unimarc(&["client"]), format!("{request}\n{text}")).success();
    let (answer, text) = str::from_utf8(&output).unwrap().split_once('\n').unwrap();
    let answer: Value = serde_json::from_str(answer).unwrap();
    for words in ["title", "detail", "message"].map(|key| answer[key].as_str().unwrap_or_default())
    {
        assert!(!words.contains(" --") && !words.contains("<stdin>"), "{words}");
    }
    (answer, text.into())
}

/// An export in a tab of an editor.
pub struct Tab {
    pub file: PathBuf,
    pub text: String,
    pub ticket: Value,
}

impl Tab {
    #[track_caller]
    pub fn open(file: &Path, answers: &[&str]) -> Self {
        let (answer, text) = ask(&json!({ "do": "open", "file": file, "answers": answers }), "");
        assert_eq!(answer["outcome"], "done", "{answer}");
        Self { file: file.into(), text, ticket: answer["ticket"].clone() }
    }

    #[track_caller]
    pub fn replace(&mut self, old: &str, new: &str) -> &mut Self {
        assert!(self.text.contains(old), "{}", self.text);
        self.text = self.text.replacen(old, new, 1);
        self
    }

    /// `keys` are added to the request. It takes over a new ticket as a client does.
    pub fn send(&mut self, wish: &str, mut keys: Value) -> Value {
        (keys["do"], keys["ticket"]) = (wish.into(), self.ticket.clone());
        keys["file"] = json!(keys["file"].as_str().map_or(&*self.file, Path::new));
        let (answer, _) = ask(&keys, &self.text);
        if answer["ticket"].is_string() && (keys["copy"] != true || answer["isOwnFile"] == true) {
            self.ticket = answer["ticket"].clone();
            self.file = answer["file"].as_str().map_or(self.file.clone(), PathBuf::from);
        }
        answer
    }

    /// With no question.
    #[track_caller]
    pub fn save(&mut self) -> Value {
        let answer = self.send("save", json!({}));
        assert_eq!(answer["outcome"], "done", "{answer}");
        answer
    }

    /// It is asked about `words`, and takes the first choice.
    #[track_caller]
    pub fn agree(&mut self, wish: &str, mut keys: Value, words: &str) -> Value {
        let question = self.send(wish, keys.clone());
        assert_eq!(question["outcome"], "question", "{question}");
        assert!(question["detail"].as_str().unwrap().contains(words), "{question}");
        keys["answers"] = json!([question["choices"][0]["answer"]]);
        let answer = self.send(wish, keys);
        assert_eq!(answer["outcome"], "done", "{answer}");
        answer
    }
}
