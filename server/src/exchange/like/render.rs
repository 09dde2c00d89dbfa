//! Writes one changed or new record in the manner of the others in its file.

use std::fmt::Write;

use quick_xml::escape::unescape;
use quick_xml::events::Event;

use super::facts::{RecordFacts, SetCensus};
use crate::exchange::charset::DeclaredCharset;
use crate::exchange::conversion::note_written;
use crate::exchange::declaration::{
    declare, declare_unicode, declared, declares_unicode, is_beyond_ascii,
};
use crate::exchange::notes::ConversionNote;
use crate::exchange::spelling::respelled;
use crate::exchange::transcode::{encode, transcode};
use crate::exchange::writing::check_label;
use crate::exchange::xml::ESCAPED_START;
use crate::exchange::{ConversionNotes, Encoding, FileForm, Format, iso2709};
use crate::notation::WriteError;
use crate::record::{Record, Storage};

const ISO_5426_SETS: &str = "0103";

/// A raw record of the file.
pub struct EarlierRecord {
    pub raw: Vec<u8>,
    pub facts: RecordFacts,
}

/// How a file writes its records.
pub struct FileManner<'a> {
    pub format: Format,
    pub form: FileForm,
    /// The character set that the user has named.
    pub named: Option<Encoding>,
    /// That of the file as a whole, into which all is encoded afterwards.
    pub outer: Option<Encoding>,
    /// Its first bytes, with the XML declaration.
    pub start: &'a [u8],
    /// What a new record takes after.
    pub model: Option<&'a EarlierRecord>,
    /// It may take a reading of the whole file, so it is asked only when it matters.
    pub census: &'a (dyn Fn() -> &'a SetCensus + Sync),
}

pub struct RecordRenderer<'a> {
    file: &'a FileManner<'a>,
    to_utf8: bool,
    /// The file's frame is not kept, and with it go its prefixes and its character set.
    is_plain: bool,
    pub notes: ConversionNotes,
    /// The last that a record was written in.
    pub legacy_set: Option<Encoding>,
}

pub enum RenderError {
    Refused(WriteError),
    Lacks(Encoding, char),
}

impl From<WriteError> for RenderError {
    fn from(refusal: WriteError) -> Self {
        Self::Refused(refusal)
    }
}

impl<'a> RecordRenderer<'a> {
    pub fn new(file: &'a FileManner<'a>, to_utf8: bool, is_plain: bool) -> Self {
        Self { file, to_utf8, is_plain, notes: ConversionNotes::default(), legacy_set: None }
    }

    /// `earlier` is what the record was.
    pub fn render(
        &mut self,
        record: &mut Record,
        earlier: Option<&EarlierRecord>,
    ) -> Result<Vec<u8>, RenderError> {
        let FileManner { format, form: FileForm { target, .. }, .. } = *self.file;
        let facts = earlier.map(|earlier| &earlier.facts);
        let set = self.choose_set(record, facts);
        self.legacy_set = Some(set).filter(|set| !set.is_unicode()).or(self.legacy_set);
        let raw = earlier.map_or(&[][..], |earlier| &earlier.raw);
        if format == Format::Text {
            return self.encoded(record.source().into(), set, raw);
        }
        if !set.is_unicode() {
            self.restore_declaration(record, set, facts);
        } else if matches!(record.storage, Storage::Legacy) && is_beyond_ascii(record) {
            declare_unicode(record);
        }
        if format == Format::Iso2709 && !set.is_unicode() {
            check_label(record)?;
            note_written(record, target, "", &mut self.notes);
            return iso2709::write_in(set, record, raw)?
                .map_err(|lacking| RenderError::Lacks(set, lacking));
        }
        let mut text = String::new();
        target.write(&mut text, record)?;
        note_written(record, target, if set.is_unicode() { &text } else { "" }, &mut self.notes);
        // That is a matter of the whole file, and not of one save.
        self.notes.kinds.retain(|note| !matches!(note, ConversionNote::FailsSchema(_)));
        if format == Format::Iso2709 {
            return Ok(text.into_bytes());
        }
        text.truncate(text.trim_end().len());
        if format == Format::Xml && !self.is_plain {
            text = self.imitate_xml(text, earlier);
        }
        self.encoded(self.escape_lacking(&text, set), set, raw)
    }

    fn encoded(&self, text: String, set: Encoding, earlier: &[u8]) -> Result<Vec<u8>, RenderError> {
        if set.is_unicode() {
            return Ok(text.into_bytes());
        }
        let bytes = encode(&text, set).map_err(|lacking| RenderError::Lacks(set, lacking))?;
        Ok(if self.file.outer.is_some() {
            text.into_bytes()
        } else {
            respelled(bytes, earlier, set)
        })
    }

    fn choose_set(&self, record: &Record, earlier: Option<&RecordFacts>) -> Encoding {
        let FileManner { format, named, outer, census, .. } = *self.file;
        let legacy = named.filter(|set| !set.is_unicode());
        match (outer, earlier.and_then(|facts| facts.encoding)) {
            _ if self.to_utf8 || self.is_plain => Encoding::UTF_8,
            (Some(set), _) | (None, Some(set)) => set,
            _ if format == Format::Text => legacy.unwrap_or(Encoding::UTF_8),
            _ if !record.has_byte(|byte| !byte.is_ascii()) => Encoding::UTF_8,
            _ if format == Format::Iso2709
                && declared(record) == DeclaredCharset::Iso5426
                && (census().has(Encoding::Iso5426)
                    || (census().commonest().is_none() && named.is_none())) =>
            {
                Encoding::Iso5426
            }
            _ if declares_unicode(record) && census().has(Encoding::UTF_8) => Encoding::UTF_8,
            _ => census().commonest().or(legacy).unwrap_or(Encoding::UTF_8),
        }
    }

    /// The text of a transcoded record declares UTF-8, which is not true of it in its file.
    fn restore_declaration(
        &self,
        record: &mut Record,
        set: Encoding,
        earlier: Option<&RecordFacts>,
    ) {
        if !declares_unicode(record) {
            return;
        }
        let usual = || {
            let peer = (self.file.census)().0.iter().find(|(known, _)| *known == set);
            let peer = peer.and_then(|(_, declared)| declared.as_deref());
            peer.or((set == Encoding::Iso5426).then_some(ISO_5426_SETS))
        };
        let own = earlier.and_then(|facts| facts.declared.as_deref());
        if let Some(sets) = own.or_else(|| is_beyond_ascii(record).then(usual)?) {
            declare(record, sets);
        }
    }

    /// With the start tag, the prefix, the packing and the line ends of the record's neighbours.
    fn imitate_xml(&self, written: String, earlier: Option<&EarlierRecord>) -> String {
        let Some(EarlierRecord { raw, facts }) = earlier.or(self.file.model) else {
            return written;
        };
        let set = facts.encoding.filter(|_| self.file.outer.is_none()).unwrap_or(Encoding::UTF_8);
        let raw = String::from_utf8_lossy(&transcode(raw, set)).into_owned();
        let is_packed = raw.starts_with(ESCAPED_START);
        let model =
            if is_packed { unescape(&raw).unwrap_or_default() } else { raw.as_str().into() };
        let Ok(Event::Start(start)) = quick_xml::Reader::from_str(&model).read_event() else {
            return written;
        };
        let name = start.name().into_inner();
        let prefix = name.strip_suffix("record").unwrap_or_default();
        let mut out = format!("<{name}");
        // An id is one record's own.
        for attribute in start
            .attributes()
            .flatten()
            .filter(|found| earlier.is_some() || found.key.into_inner() != "id")
        {
            _ = write!(
                out,
                " {}=\"{}\"",
                attribute.key.into_inner(),
                attribute.value.replace('"', "&quot;")
            );
        }
        out.push('>');
        let last_line = model.rsplit_once('\n').map(|(_, line)| line).unwrap_or_default();
        let indent = &last_line[..last_line.len() - last_line.trim_start().len()];
        let line_end = if model.contains("\r\n") { "\r\n" } else { "\n" };
        for line in written.lines().skip(1) {
            out.extend([line_end, indent]);
            for (index, part) in line.split('<').enumerate() {
                match part.strip_prefix('/') {
                    _ if index == 0 => out.push_str(part),
                    _ if part.starts_with('?') => out.extend(["<", part]),
                    Some(rest) => out.extend(["</", prefix, rest]),
                    None => out.extend(["<", prefix, part]),
                }
            }
        }
        if is_packed {
            out.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
        } else {
            out
        }
    }

    /// XML and JSON have escapes for what their character set lacks.
    fn escape_lacking(&self, text: &str, set: Encoding) -> String {
        let declaration = self.file.start.split(|&byte| byte == b'>').next().unwrap_or_default();
        let is_xml = self.file.format == Format::Xml;
        let is_ascii = is_xml
            && !self.is_plain
            && memchr::memmem::find(&declaration.to_ascii_lowercase(), b"ascii").is_some();
        let mut out = String::with_capacity(text.len());
        for character in text.chars() {
            let fits =
                || !is_ascii && (set.is_unicode() || encode(&character.to_string(), set).is_ok());
            match character {
                _ if character.is_ascii() || fits() => out.push(character),
                _ if is_xml => _ = write!(out, "&#{};", u32::from(character)),
                _ => character
                    .encode_utf16(&mut [0; 2])
                    .iter()
                    .for_each(|unit| _ = write!(out, "\\u{unit:04x}")),
            }
        }
        out
    }
}
