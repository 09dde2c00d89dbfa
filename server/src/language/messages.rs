//! Messages from the Fluent catalogues, of which a run reads only those that it needs.

use std::fmt::Display;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{LazyLock, OnceLock};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use super::Language;

/// A message in the language in force: `say!("rules-repeated", tag, count = fields.len())`.
///
/// The first word of the name is the file in `messages`. An argument is anything that can be
/// displayed; one whose name ends in `count` is a number, by which the message can choose a plural.
macro_rules! say {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::language::message(
            $id,
            &[$((stringify!($name), &$crate::language::say!(@value $name $(= $value)?))),*],
        )
    };
    (@value $name:ident) => { $name };
    (@value $name:ident = $value:expr) => { $value };
}
pub(crate) use say;

static IS_FOR_EDITOR: AtomicBool = AtomicBool::new(false);

/// From now on, a message that names a flag gives way to its twin, whose id ends in `-editor`.
pub fn speak_to_editor() {
    IS_FOR_EDITOR.store(true, Ordering::Relaxed);
}

pub fn is_for_editor() -> bool {
    IS_FOR_EDITOR.load(Ordering::Relaxed)
}

/// With a full stop, and a capital unless it starts with a name such as `export.mrc`.
pub fn sentence(message: &str) -> String {
    let word = message.split([' ', '\'', '’']).next().unwrap_or_default();
    let mut letters = message.chars();
    let first = letters.next().filter(|_| word.chars().all(char::is_lowercase));
    let text = first
        .map_or(message.into(), |first| first.to_uppercase().chain(letters).collect::<String>());
    if text.ends_with(['.', '?', '!', '…']) { text } else { text + "." }
}

struct Catalogue {
    name: &'static str,
    bundle: OnceLock<FluentBundle<FluentResource>>,
}

/// By [`Language::index`].
static CATALOGUES: LazyLock<Vec<Vec<Catalogue>>> = LazyLock::new(|| {
    let unread = |name| Catalogue { name, bundle: OnceLock::new() };
    Language::all().map(|language| language.catalogue_names().map(unread).collect()).collect()
});

fn read(language: Language, name: &str) -> FluentBundle<FluentResource> {
    let source = language.file(&format!("messages/{name}.ftl")).unwrap_or_default();
    // An entry that cannot be parsed is missing, and so is said in English.
    let resource = FluentResource::try_new(source.into()).unwrap_or_else(|(rest, _)| rest);
    let mut bundle = FluentBundle::new_concurrent(language.code().parse().into_iter().collect());
    // Isolation marks would be copied out of messages into records.
    bundle.set_use_isolating(false);
    bundle.add_resource_overriding(resource);
    bundle
}

fn in_language(language: Language, id: &str, arguments: &FluentArgs<'_>) -> Option<String> {
    let name = id.split('-').next()?;
    let catalogue = CATALOGUES[language.index()].iter().find(|own| own.name == name)?;
    let bundle = catalogue.bundle.get_or_init(|| read(language, name));
    let (pattern, mut errors) = (bundle.get_message(id)?.value()?, Vec::new());
    let text = bundle.format_pattern(pattern, Some(arguments), &mut errors);
    errors.is_empty().then(|| text.into_owned())
}

/// What [`say`] calls; for a name that is only known at run time.
pub fn message(id: &str, arguments: &[(&str, &dyn Display)]) -> String {
    message_in(Language::current(), id, arguments)
}

pub fn message_in(language: Language, id: &str, arguments: &[(&str, &dyn Display)]) -> String {
    let mut values = FluentArgs::with_capacity(arguments.len());
    for &(name, value) in arguments {
        let text = value.to_string();
        match name.ends_with("count").then(|| text.parse::<u64>()) {
            Some(Ok(number)) => values.set(name, FluentValue::from(number)),
            _ => values.set(name, text),
        }
    }
    let said = |id: &str| {
        in_language(language, id, &values).or_else(|| in_language(Language::ENGLISH, id, &values))
    };
    let for_editor = is_for_editor().then(|| said(&format!("{id}-editor")));
    let text = for_editor.flatten().or_else(|| said(id));
    debug_assert!(text.is_some(), "no message {id} with these arguments");
    text.unwrap_or_else(|| id.into())
}

/// `a, b or c`
pub fn one_of(items: impl IntoIterator<Item = String>) -> String {
    listed(items, |others, last| say!("list-one-of", others, last))
}

/// `a, b and c`
pub fn all_of(items: impl IntoIterator<Item = String>) -> String {
    listed(items, |others, last| say!("list-all-of", others, last))
}

fn listed(items: impl IntoIterator<Item = String>, join: fn(String, String) -> String) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    match (items.pop(), items.is_empty()) {
        (Some(last), false) => join(items.join(", "), last),
        (last, _) => last.unwrap_or_default(),
    }
}
