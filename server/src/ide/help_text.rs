//! Documentation, built once and shown as Markdown or as plain text.

use std::fmt::Write;

use crate::language::message;

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum HelpMarkup {
    #[default]
    Plain,
    Markdown,
}

#[derive(Debug, Default, Clone)]
pub struct HelpText(Vec<HelpPart>);

#[derive(Debug, Clone)]
enum HelpPart {
    Title(String),
    Text(String),
    /// The first row is the header; one row may be marked.
    Table(Vec<Vec<String>>, Option<usize>),
    Records(String),
}

impl HelpText {
    pub fn title(&mut self, title: impl Into<String>) -> &mut Self {
        self.0.push(HelpPart::Title(title.into()));
        self
    }

    pub fn text(&mut self, text: impl Into<String>) -> &mut Self {
        self.0.extend(Some(text.into()).filter(|text| !text.is_empty()).map(HelpPart::Text));
        self
    }

    /// The header holds the names of messages.
    pub fn table<const N: usize>(
        &mut self,
        header: [&str; N],
        rows: impl IntoIterator<Item = [String; N]>,
        marked: Option<usize>,
    ) -> &mut Self {
        let rows: Vec<_> =
            [header.map(|id| message(id, &[]))].into_iter().chain(rows).map(Vec::from).collect();
        self.0.extend((rows.len() > 1).then(|| HelpPart::Table(rows, marked.map(|row| row + 1))));
        self
    }

    pub fn records(&mut self, text: impl Into<String>) -> &mut Self {
        self.0.push(HelpPart::Records(text.into()));
        self
    }

    pub fn append(&mut self, other: Self) -> &mut Self {
        self.0.extend(other.0);
        self
    }

    pub fn render(&self, markup: HelpMarkup) -> String {
        let render = match markup {
            HelpMarkup::Plain => plain,
            HelpMarkup::Markdown => markdown,
        };
        self.0.iter().map(render).collect::<Vec<_>>().join("\n\n")
    }
}

const POINTER: &str = "▶ ";

fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() || c == '\u{2028}', " ")
}

fn plain(part: &HelpPart) -> String {
    match part {
        HelpPart::Title(text) | HelpPart::Text(text) => printable(text),
        HelpPart::Records(text) => text
            .lines()
            .map(|line| format!("    {}", printable(line)))
            .collect::<Vec<_>>()
            .join("\n"),
        HelpPart::Table(rows, marked) => {
            let width = |column: usize| {
                rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0)
            };
            let widths: Vec<_> = (0..rows[0].len()).map(width).collect();
            let line = |(number, row): (usize, &Vec<String>)| {
                let mut line = String::from(if Some(number) == *marked { POINTER } else { "  " });
                row.iter()
                    .zip(&widths)
                    .for_each(|(cell, width)| _ = write!(line, "{:width$}  ", printable(cell)));
                line.trim_end().to_owned()
            };
            rows.iter().enumerate().map(line).collect::<Vec<_>>().join("\n")
        }
    }
}

fn markdown(part: &HelpPart) -> String {
    match part {
        HelpPart::Title(text) => format!("**{}**", escaped(text)),
        HelpPart::Text(text) => escaped(text),
        HelpPart::Records(text) => {
            let longest_run = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
            let fence = "`".repeat(longest_run.max(2) + 1);
            let lines: Vec<_> = text.lines().map(printable).collect();
            format!("{fence}unimarc\n{}\n{fence}", lines.join("\n"))
        }
        HelpPart::Table(rows, marked) => {
            let mut lines = Vec::new();
            for (number, row) in rows.iter().enumerate() {
                let cell = |(column, text): (usize, &String)| match Some(number) == *marked
                    && !text.is_empty()
                {
                    true => {
                        format!("{}**{}**", if column == 0 { POINTER } else { "" }, escaped(text))
                    }
                    false => escaped(text),
                };
                lines.push(format!(
                    "| {} |",
                    row.iter().enumerate().map(cell).collect::<Vec<_>>().join(" | ")
                ));
                lines.extend((number == 0).then(|| "|---".repeat(row.len()) + "|"));
            }
            lines.join("\n")
        }
    }
}

/// Escapes only what Markdown would act on, since Neovim shows the backslashes.
fn escaped(text: &str) -> String {
    let text = printable(text);
    let text = text.trim();
    let list_mark = text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let mut out = String::with_capacity(text.len());
    for (at, character) in text.char_indices() {
        let is_active = match character {
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '|' | '~' | '&' => true,
            '#' | '-' | '+' | '=' => at == 0,
            '.' | ')' => at == list_mark && at > 0,
            // These would make a link, or one of VS Code's icons.
            ':' => text[at..].starts_with("://"),
            '(' => text[..at].ends_with(['$', ']']),
            _ => false,
        };
        out.extend(is_active.then_some('\\'));
        out.push(character);
    }
    out
}
