//! One setting as it is written, and what is said if its value is of the wrong kind.

use serde::Deserialize;
use serde_json::Value;

use crate::language::{message, one_of, say};
use crate::rules::Severity;

pub struct WrittenSetting<'a> {
    /// In quotes.
    pub name: String,
    pub value: &'a Value,
}

impl<'a> WrittenSetting<'a> {
    /// `refusal` is the message for a value that is no `T`.
    pub fn read<T: Deserialize<'a>>(&self, refusal: &str) -> Result<T, String> {
        T::deserialize(self.value)
            .map_err(|_| message(refusal, &[("name", &self.name), ("value", self.value)]))
    }

    pub fn choice<T: Copy>(
        &self,
        all: impl IntoIterator<Item = T>,
        name: fn(T) -> &'static str,
    ) -> Result<T, String> {
        let all: Vec<T> = all.into_iter().collect();
        all.iter().copied().find(|&one| self.value == name(one)).ok_or_else(|| {
            let choices = one_of(all.iter().map(|&one| format!("\"{}\"", name(one))));
            say!("settings-expected-choice", name = self.name, choices, value = self.value)
        })
    }

    /// `None` turns a rule off.
    pub fn severity(&self) -> Result<Option<Severity>, String> {
        let choices = [None].into_iter().chain(Severity::ALL.into_iter().rev().map(Some));
        self.choice(choices, |it| it.map_or("off", Severity::name))
    }

    /// An editor's form sends an empty string for what is not filled in.
    pub fn text(&self) -> Result<Option<String>, String> {
        let text = self.read::<&str>("settings-expected-text")?.trim();
        Ok((!text.is_empty()).then(|| text.into()))
    }

    pub fn code(&self, letters: usize, example: &str) -> Result<Option<String>, String> {
        let is_code =
            |code: &String| code.len() == letters && code.bytes().all(|b| b.is_ascii_alphabetic());
        let code = self.text().ok().filter(|code| code.as_ref().is_none_or(is_code));
        code.ok_or_else(|| {
            say!(
                "settings-expected-code",
                name = self.name,
                count = letters,
                example,
                value = self.value
            )
        })
    }
}
