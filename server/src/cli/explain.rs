//! `explain`: the hover text, or a rule's description.

use std::process::ExitCode;

use anyhow::{Context, bail};

use super::options::DefinitionFlags;
use super::output::print;
use crate::ide::HelpMarkup;
use crate::ide::hover::{field_help, subfield_help};
use crate::language::{one_of, say};
use crate::record::{Tag, quoted};
use crate::rules::{Code, DataElement};
use crate::schema::Schema;

#[derive(Debug, clap::Args)]
pub struct ExplainArgs {
    topic: String,
    #[command(flatten)]
    definitions: DefinitionFlags,
}

pub fn run(args: &ExplainArgs) -> anyhow::Result<ExitCode> {
    let rule = |code: Code| format!("{}\n\n{}", code.name(), without_fences(code.description()));
    let text = match Code::named(&args.topic) {
        Some(code) => rule(code),
        None => {
            let settings = args.definitions.settings()?;
            let mut own = settings.own_rules.iter().map(|own| own.code);
            match own.find(|code| code.name().eq_ignore_ascii_case(&args.topic)) {
                Some(code) => rule(code),
                None => definition(settings.profiles.general(), &args.topic)?,
            }
        }
    };
    print(&(text + "\n"))?;
    Ok(ExitCode::SUCCESS)
}

fn definition(schema: &Schema, topic: &str) -> anyhow::Result<String> {
    let compact = topic.replace([' ', '$', '‡'], "");
    let (tag, code) = compact.split_at_checked(3).unwrap_or_default();
    let is_label = tag == "000" || tag.eq_ignore_ascii_case(Tag::LABEL.as_str());
    let tag = if is_label { Some(Tag::LABEL) } else { Tag::new(tag) };
    let Some(tag) = tag.filter(|_| code.chars().count() <= 1) else {
        bail!(match Code::nearest(topic) {
            Some(code) => say!("explain-misspelt-rule", topic = quoted(topic), guess = code.name()),
            None => say!("explain-unknown-topic", topic = quoted(topic)),
        });
    };
    let field = schema.field(tag).with_context(|| say!("explain-undefined-field", tag))?;
    let Some(code) = code.chars().next() else {
        return Ok(field_help(schema, field).render(HelpMarkup::Plain));
    };
    let subfield = field.subfield(code).with_context(|| {
        let subfields = one_of(field.subfields.iter().map(|known| format!("${}", known.code)));
        let subfield = format!("${code}");
        match field.subfields.is_empty() {
            true => say!("explain-no-subfields", tag, subfield),
            false => say!("explain-undefined-subfield", tag, subfield, subfields),
        }
    })?;
    Ok(subfield_help(DataElement::subfield(field, subfield)).render(HelpMarkup::Plain))
}

/// Indents the examples of a Markdown text instead.
fn without_fences(markdown: &str) -> String {
    let mut is_example = false;
    let lines = markdown.lines().filter_map(|line| {
        is_example ^= line.starts_with("```");
        (!line.starts_with("```"))
            .then(|| format!("{}{line}", if is_example && !line.is_empty() { "    " } else { "" }))
    });
    lines.collect::<Vec<_>>().join("\n")
}
