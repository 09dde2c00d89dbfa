//! Chooses the language of a command: its flag, or else the settings, or else the system's.

use std::ffi::OsString;
use std::io::IsTerminal;
use std::path::Path;

use crate::language::Language;
use crate::settings::{LanguageChoice, Layer, Resolver};
use crate::system::{DiskFiles, real_path, today};

/// Finds `--language` without clap, which gives no values together with help or an error.
///
/// The flag is taken out where clap would refuse it: before a command, and after `help`.
pub fn flag_in(arguments: &mut Vec<OsString>) -> Option<LanguageChoice> {
    let words: Vec<&str> = arguments.iter().map(|word| word.to_str().unwrap_or_default()).collect();
    let mut flags = words.iter().enumerate().skip(1).take_while(|(_, word)| **word != "--");
    let (place, name) = flags.find_map(|(at, word)| match word.strip_prefix("--language")? {
        "" => Some((at..at + 2, *words.get(at + 1)?)),
        rest => Some((at..at + 1, rest.strip_prefix('=')?)),
    })?;
    let choice = LanguageChoice::named(name)?;
    if place.start == 1 || words[1] == "help" {
        arguments.drain(place);
    }
    Some(choice)
}

/// The settings are those of the first input, or else of the working folder.
pub fn choose(flag: Option<LanguageChoice>, first_input: Option<&Path>) {
    let mut resolver = Resolver::new(&DiskFiles, today, Layer::default());
    let folder =
        first_input.and_then(|path| if path.is_dir() { Some(path) } else { path.parent() });
    let mut folders = folder.into_iter().chain([Path::new(".")]).filter_map(real_path);
    let choice = flag.or_else(|| folders.find_map(|folder| resolver.language_for(Some(&folder))));
    // A script reads a pipe or a file, and must not see the language of whoever runs it.
    let wishes = std::io::stdout().is_terminal().then(sys_locale::get_locales);
    let locale = wishes.into_iter().flatten().find(|locale| Language::for_locale(locale).is_some());
    choice.unwrap_or_default().language(locale.as_deref()).make_current();
}
