//! How a record shows whose it is.

use std::sync::LazyLock;

use regex::Regex;

use super::Profile;
use super::builtin::written_profile;
use super::pattern::regex;
use crate::record::{Field, Record, Tag};

static SIGNS: LazyLock<Vec<AgencySign>> = LazyLock::new(|| signs(&Profile::AGENCIES, "recognise"));
static KOHA_SIGNS: LazyLock<Vec<AgencySign>> = LazyLock::new(|| signs(&[Profile::Koha], "suggest"));

static NUMBER_FORMS: LazyLock<Vec<(Profile, Regex)>> = LazyLock::new(|| {
    let forms_of = |&profile: &Profile| {
        let written = written_profile(profile.name()).into_iter();
        let rules = written.flat_map(|written| written["rules"].as_array().into_iter().flatten());
        let forms = rules.filter(|rule| rule["class"] == "numberForm");
        forms.filter_map(move |rule| Some((profile, regex(rule["pattern"].as_str()?).ok()?)))
    };
    Profile::AGENCIES.iter().flat_map(forms_of).collect()
});

/// The agency and the number, if `text` is a known agency's prefix or address with a number.
pub fn known_number(text: &str) -> Option<(Profile, &str)> {
    NUMBER_FORMS
        .iter()
        .find_map(|(agency, form)| Some((*agency, form.captures(text)?.get(1)?.as_str())))
}

/// Something in a record that shows which agency made it.
struct AgencySign {
    profile: Profile,
    tag: Tag,
    code: Option<char>,
    pattern: Regex,
}

fn signs(profiles: &[Profile], class: &str) -> Vec<AgencySign> {
    let mut signs = Vec::new();
    for (profile, written) in profiles.iter().filter_map(|&p| Some((p, written_profile(p.name())?)))
    {
        let rules = written["rules"].as_array().into_iter().flatten();
        signs.extend(rules.filter(|rule| rule["class"] == class).filter_map(|rule| {
            Some(AgencySign {
                profile,
                tag: Tag::new(rule["tag"].as_str()?)?,
                code: rule["code"].as_str().and_then(|code| code.chars().next()),
                pattern: regex(rule["pattern"].as_str()?).ok()?,
            })
        }));
    }
    // The identifiers come first: an 801 may only name the agency that a record was copied from.
    signs.sort_by_key(|sign| sign.tag);
    signs
}

impl AgencySign {
    fn is_in(&self, record: &Record, field: &Field) -> bool {
        let value = match self.code {
            Some(code) => record.subfield(field, code).map(|subfield| subfield.value),
            None => Some(field.value),
        };
        value.is_some_and(|value| self.pattern.is_match(record.text(value)))
    }
}

pub fn recognised(record: &Record) -> Option<Profile> {
    let signs = SIGNS.chunk_by(|one, other| one.tag == other.tag).find_map(|signs| {
        let mut fields = record.fields().iter().filter(|field| field.tag == signs[0].tag);
        fields.find_map(|field| signs.iter().find(|sign| sign.is_in(record, field)))
    });
    signs.map(|sign| sign.profile)
}

/// Whether the record bears one of Koha's authority types.
pub fn looks_like_koha(record: &Record) -> bool {
    KOHA_SIGNS.iter().any(|sign| record.field(sign.tag).is_some_and(|own| sign.is_in(record, own)))
}
