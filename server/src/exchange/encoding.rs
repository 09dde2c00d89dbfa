//! Character sets, and their names.

use std::fmt;
use std::str::FromStr;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE};
use serde::{Deserialize, Serialize};

use crate::language::say;

pub const BYTE_ORDER_MARK: &str = "\u{feff}";
/// Stands for input that is not valid in its character set. It is never valid in UTF-8, so the
/// record that holds it gets a flaw, which a replacement character would not ensure.
pub(super) const UNDECODABLE: u8 = 0xff;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub enum Encoding {
    Iso5426,
    /// Browsers take this name for Windows-1252, which has letters in place of the non-sorting
    /// marks.
    Latin1,
    Standard(&'static encoding_rs::Encoding),
}

impl Encoding {
    pub const UTF_8: Self = Self::Standard(UTF_8);
    pub(super) const WINDOWS_1252: Self = Self::Standard(encoding_rs::WINDOWS_1252);
    pub(super) const GBK: Self = Self::Standard(encoding_rs::GBK);

    pub fn name(self) -> &'static str {
        match self {
            Self::Iso5426 => "ISO 5426",
            Self::Latin1 => "ISO-8859-1",
            Self::Standard(encoding) => encoding.name(),
        }
    }

    /// As `--encoding` takes it.
    pub fn label(self) -> String {
        self.name().replace(' ', "").to_ascii_lowercase()
    }

    pub(super) fn is_multibyte(self) -> bool {
        matches!(self, Self::Standard(encoding) if !encoding.is_single_byte())
    }

    /// Whether all common characters are pairs of bytes from 0xA1 on.
    pub(super) fn is_euc(self) -> bool {
        use encoding_rs::{EUC_KR, GB18030, GBK};
        matches!(self, Self::Standard(encoding) if [GBK, GB18030, EUC_KR].contains(&encoding))
    }

    pub fn is_utf16(self) -> bool {
        self == Self::Standard(UTF_16LE) || self == Self::Standard(UTF_16BE)
    }

    pub fn is_unicode(self) -> bool {
        self == Self::UTF_8 || self.is_utf16()
    }

    /// Whether a line of text can be written in it without regard to the others.
    pub fn suits_text(self) -> bool {
        match self {
            Self::Standard(set) => set.is_ascii_compatible() || self.is_utf16(),
            _ => self == Self::Latin1,
        }
    }

    pub(super) fn is_code_page(self) -> bool {
        !self.is_unicode() && self != Self::Iso5426
    }

    /// Why bytes that were read in this character set have a flaw.
    pub(super) fn mismatch(self) -> String {
        say!("charset-mismatch", set = self)
    }
}

impl FromStr for Encoding {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        match name.to_ascii_lowercase().replace(['-', '_', ' '], "").as_str() {
            "iso5426" => Ok(Self::Iso5426),
            "iso88591" | "latin1" => Ok(Self::Latin1),
            "utf8" | "ascii" | "usascii" => Ok(Self::UTF_8),
            "utf16" | "utf16le" => Ok(Self::Standard(UTF_16LE)),
            "utf16be" => Ok(Self::Standard(UTF_16BE)),
            _ => encoding_rs::Encoding::for_label_no_replacement(name.as_bytes())
                .map(Self::Standard)
                .ok_or_else(|| say!("charset-unknown")),
        }
    }
}

impl From<Encoding> for String {
    fn from(encoding: Encoding) -> Self {
        encoding.label()
    }
}

impl TryFrom<String> for Encoding {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        name.parse()
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}
