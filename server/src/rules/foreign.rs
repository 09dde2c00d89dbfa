//! Records in another MARC format, which would break nearly every rule.

use super::{Code, Context, Report};
use crate::language::say;
use crate::record::Foreign;

/// False if the record is clearly not a UNIMARC authority record.
pub fn check(context: Context<'_>, report: &mut Report<'_>) -> bool {
    let Some(foreign) = context.foreign else { return true };
    report.add(Code::InvalidRecord, context.record_span(), || match foreign {
        Foreign::Marc21 => say!("syntax-marc21"),
        Foreign::Intermarc => say!("syntax-intermarc"),
        Foreign::Bibliographic => say!("syntax-bibliographic"),
    });
    false
}
