//! XML whose records have other elements than those of MARCXML.

use super::scan::{XmlMarkup, is_field, markup, next_tag};

/// The elements of PMB that hold one position of the label each.
pub const PMB_LABEL: [(&str, usize); 6] =
    [("rs", 5), ("dt", 6), ("bl", 7), ("hl", 8), ("el", 17), ("ru", 18)];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum XmlDialect {
    Pmb,
    Aleph,
}

impl XmlDialect {
    /// The dialect whose records have this element, if what comes `after` its start tag fits.
    pub fn starting_with(name: &[u8], after: &[u8]) -> Option<Self> {
        let is_of_pmb = |child: &[u8]| {
            child == b"f" || PMB_LABEL.iter().any(|(own, _)| own.as_bytes() == child)
        };
        match Self::of_element(name)? {
            // Other French systems have a `notice` too.
            Self::Pmb => match next_tag(after)? {
                XmlMarkup::Open(child) | XmlMarkup::Empty(child) => {
                    is_of_pmb(child).then_some(Self::Pmb)
                }
                _ => None,
            },
            Self::Aleph => Some(Self::Aleph),
        }
    }

    pub fn of_element(name: &[u8]) -> Option<Self> {
        match name {
            b"notice" => Some(Self::Pmb),
            b"oai_marc" => Some(Self::Aleph),
            _ => None,
        }
    }
}

/// That of the first record in `sample`.
pub fn dialect_of(mut sample: &[u8]) -> Option<XmlDialect> {
    loop {
        sample = &sample[memchr::memchr(b'<', sample)?..];
        let (found, length) = markup(sample)?;
        sample = &sample[length..];
        match found {
            XmlMarkup::Open(name) if is_field(name) => return None,
            XmlMarkup::Open(name) if let Some(own) = XmlDialect::starting_with(name, sample) => {
                return Some(own);
            }
            _ => {}
        }
    }
}
