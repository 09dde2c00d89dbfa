//! Goes through the elements of a record, and reads those of MARCXML.

use quick_xml::events::{BytesStart, Event};

use super::dialect::XmlDialect;
use super::scan::{XmlMarkup, next_tag};
use super::{parser_errors, value};
use crate::exchange::markup::{self, Parsed, broken};
use crate::language::say;
use crate::record::{Field, Record, Span, Storage, Subfield, Tag, Value, quoted};

/// Reads only the start tag of a record that has content. Gives its prefix, and where it ends.
pub fn read_start<'a>(source: &'a str, record: &mut Record) -> Option<(&'a str, usize)> {
    let root = XmlParser::new(source, record).root().ok()?.filter(|it| it.name() == "record")?;
    let length = root.start.name().into_inner().len() - root.name().len();
    let tag = source.get(root.span.range()).filter(|tag| !tag.ends_with("/>"))?;
    Some((tag.strip_prefix('<')?.get(..length)?, root.span.end as usize))
}

pub struct XmlParser<'a> {
    source: &'a str,
    events: quick_xml::Reader<&'a [u8]>,
    pub record: &'a mut Record,
}

pub struct XmlElement<'a> {
    start: BytesStart<'a>,
    /// Of the start tag.
    pub span: Span,
}

impl XmlElement<'_> {
    pub fn name(&self) -> &str {
        self.start.local_name().into_inner()
    }

    pub fn misplaced<T>(&self, cause: impl FnOnce(String) -> String) -> Parsed<T> {
        broken(self.span, cause(quoted(self.name())))
    }
}

impl<'a> XmlParser<'a> {
    pub fn new(source: &'a str, record: &'a mut Record) -> Self {
        record.reset(source);
        record.storage = Storage::Markup { format: None, kind: None };
        let mut events = quick_xml::Reader::from_str(source);
        events.config_mut().expand_empty_elements = true;
        events.config_mut().allow_dangling_amp = true;
        Self { source, events, record }
    }

    pub fn offset(&self) -> usize {
        self.events.buffer_position() as usize
    }

    fn event(&mut self) -> Parsed<(Event<'a>, Span)> {
        let start = self.offset();
        match self.events.read_event() {
            Ok(event) => Ok((event, Span::new(start, self.offset()))),
            Err(error) => {
                let at = self.source.floor_char_boundary(self.events.error_position() as usize);
                let span = Span::new(at, self.source.ceil_char_boundary(at + 1));
                broken(span, parser_errors::worded(&error))
            }
        }
    }

    fn cut_off<T>(&self) -> Parsed<T> {
        let end = self.source.trim_end().len();
        let span = Span::new(self.source.floor_char_boundary(end.saturating_sub(1)), end);
        broken(span, say!("xml-record-cut-off"))
    }

    /// The next element in the current one, or `None` at its end.
    pub fn child(&mut self) -> Parsed<Option<XmlElement<'a>>> {
        loop {
            match self.event()? {
                (Event::Start(start), span) => return Ok(Some(XmlElement { start, span })),
                (Event::End(_), _) => return Ok(None),
                (Event::Eof, _) => return self.cut_off(),
                (Event::Comment(_) | Event::PI(_) | Event::Decl(_), _) => {}
                (_, span) => {
                    let text = self.source[span.range()].trim_ascii_start();
                    let start = span.end as usize - text.len();
                    let text = text.trim_ascii_end();
                    if !text.is_empty() {
                        let cause = say!("xml-text-outside-subfield", text = quoted(text));
                        return broken(Span::new(start, start + text.len()), cause);
                    }
                }
            }
        }
    }

    /// Whether `element`, which has just started, has elements in it.
    pub fn has_child(&self, element: &XmlElement) -> bool {
        let (tag, after) = self.source.split_at(element.span.end as usize);
        !tag.ends_with("/>")
            && matches!(next_tag(after.as_bytes()), Some(XmlMarkup::Open(_) | XmlMarkup::Empty(_)))
    }

    /// The text of the current element, up to its end.
    pub fn text(&mut self) -> Parsed<Value> {
        let start = self.offset();
        loop {
            match self.event()? {
                (Event::End(_), end) => {
                    let span = Span::new(start, end.start as usize);
                    return value::decode(self.source, span, false, self.record);
                }
                (Event::Start(start), span) => {
                    return XmlElement { start, span }
                        .misplaced(|found| say!("xml-expected-text", found));
                }
                (Event::DocType(_), span) => return broken(span, say!("xml-doctype-in-value")),
                (Event::Eof, _) => return self.cut_off(),
                _ => {}
            }
        }
    }

    /// The values of the attributes `names`, of which the first must be there.
    pub fn attributes<const N: usize>(
        &mut self,
        element: &XmlElement,
        names: [&str; N],
    ) -> Parsed<(Value, [Option<Value>; N])> {
        let values = self.optional_attributes(element, names)?;
        match values[0] {
            Some(first) => Ok((first, values)),
            None => broken(
                element.span,
                say!("xml-missing-attribute", element = element.name(), attribute = names[0]),
            ),
        }
    }

    fn optional_attributes<const N: usize>(
        &mut self,
        element: &XmlElement,
        names: [&str; N],
    ) -> Parsed<[Option<Value>; N]> {
        let mut values = [None; N];
        for attribute in element.start.attributes().with_checks(false) {
            let attribute =
                attribute.or_else(|_| broken(element.span, say!("xml-bad-attribute")))?;
            // Such as `xsi:type`, which is not the `type` of MarcXchange.
            let prefix = attribute.key.prefix();
            if element.name() == "record"
                && prefix.is_some()
                && prefix != element.start.name().prefix()
            {
                continue;
            }
            let name = attribute.key.local_name().into_inner();
            let Some(index) = names.iter().position(|&wanted| wanted == name) else {
                if matches!(name.as_bytes(), [b'i', b'n', b'd', b'1'..=b'9']) {
                    return broken(element.span, say!("xml-extra-indicator", attribute = name));
                }
                continue;
            };
            // The raw value is a slice of the source.
            let start = attribute.value.as_ptr().addr() - self.source.as_ptr().addr();
            let span = Span::new(start, start + attribute.value.len());
            let value = value::decode(self.source, span, true, self.record)?;
            if values[index].replace(value).is_some() {
                return broken(span, say!("xml-attribute-twice", attribute = name));
            }
        }
        Ok(values)
    }

    pub fn root(&mut self) -> Parsed<Option<XmlElement<'a>>> {
        let Some(root) = self.child()? else { return Ok(None) };
        if XmlDialect::of_element(root.name().as_bytes()).is_some() {
            return Ok(Some(root));
        }
        if root.name() != "record" {
            return broken(root.span, say!("xml-no-record-element"));
        }
        // They are no data, so a mistake in them is no reason to refuse the record.
        let [format, kind] =
            self.optional_attributes(&root, ["format", "type"]).unwrap_or_default();
        self.record.storage = Storage::Markup { format, kind };
        Ok(Some(root))
    }

    pub fn marcxml_fields(&mut self) -> Parsed {
        while let Some(element) = self.child()? {
            match element.name() {
                "leader" => {
                    let name = Span { start: element.span.start + 1, end: element.span.end - 1 };
                    self.control_field(Field::new(Tag::LABEL, name, element.span))?;
                }
                "controlfield" => {
                    let (tag, _) = self.attributes(&element, ["tag"])?;
                    let field = markup::field(self.record, tag, element.span);
                    self.control_field(field)?;
                }
                "datafield" => self.data_field(&element)?,
                _ => return element.misplaced(|found| say!("xml-expected-field", found)),
            }
        }
        Ok(())
    }

    /// Nothing may follow the record.
    pub fn end(&self) -> Parsed {
        let rest = self.source[self.offset()..].trim_ascii();
        match rest.is_empty() {
            true => Ok(()),
            false => broken(Span::empty(self.offset() as u32), say!("xml-more-after-record")),
        }
    }

    pub fn control_field(&mut self, mut field: Field) -> Parsed {
        field.value = self.text()?;
        field.span.end = self.offset() as u32;
        self.record.push_field(field);
        Ok(())
    }

    fn data_field(&mut self, element: &XmlElement) -> Parsed {
        let (tag, [_, first, second]) = self.attributes(element, ["tag", "ind1", "ind2"])?;
        let mut field = markup::field(self.record, tag, element.span);
        field.indicators = markup::indicators(self.record, [first, second], &field)?;
        self.record.push_field(field);
        while let Some(element) = self.child()? {
            match element.name() {
                "embeddeddata" => self.embedded_fields()?,
                _ => self.push_subfield(&element)?,
            }
        }
        Ok(())
    }

    fn push_subfield(&mut self, element: &XmlElement) -> Parsed {
        let subfield = self.subfield(element, ["subfield", "code"])?;
        self.record.push_subfield(subfield);
        Ok(())
    }

    /// With the names of its element, and of the attribute that holds its code.
    pub fn subfield(
        &mut self,
        element: &XmlElement,
        [expected, code]: [&str; 2],
    ) -> Parsed<Subfield> {
        if element.name() != expected {
            return element.misplaced(|found| say!("xml-expected-element", expected, found));
        }
        let (code, _) = self.attributes(element, [code])?;
        let code_span = code.span;
        let code = markup::subfield_code(self.record, code)?;
        let value = self.text()?;
        let span = Span { start: element.span.start, end: self.offset() as u32 };
        Ok(Subfield { code, span, code_span, value })
    }

    /// MarcXchange 2 has elements for the fields that UNIMARC embeds with `$1`.
    fn embedded_fields(&mut self) -> Parsed {
        while let Some(element) = self.child()? {
            let is_control = match element.name() {
                "controlfield" => true,
                "datafield" => false,
                _ => return element.misplaced(|found| say!("xml-expected-embedded-field", found)),
            };
            let (tag, [_, first, second]) = self.attributes(&element, ["tag", "ind1", "ind2"])?;
            let field = markup::field(self.record, tag, element.span);
            let mut head = field.tag.to_string();
            match markup::indicators(self.record, [first, second], &field)? {
                None if is_control => {
                    let value = self.text()?;
                    head.push_str(self.record.text(value));
                }
                Some(indicators) if !is_control => head.extend(indicators.map(|found| found.value)),
                _ => {
                    return broken(element.span, say!("xml-embedded-indicators"));
                }
            }
            let value = self.record.assemble(tag.span, &head);
            let span = Span { start: element.span.start, end: self.offset() as u32 };
            let code_span = Span::empty(tag.span.start);
            self.record.push_subfield(Subfield { code: Some('1'), span, code_span, value });
            while let Some(element) = if is_control { None } else { self.child()? } {
                self.push_subfield(&element)?;
            }
        }
        Ok(())
    }
}
