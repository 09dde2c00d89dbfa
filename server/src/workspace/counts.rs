use std::ops::Add;

use crate::rules::{Code, Severity};

/// How many findings a record has of each severity, and of which codes.
#[derive(Debug, Default, Clone, Copy)]
pub struct FindingCounts {
    pub counts: [u16; 4],
    /// Codes whose numbers are 64 apart share a bit, so that any number of rules takes no room.
    codes: u64,
}

fn bit(code: Code) -> u64 {
    1 << (code.number() % u64::BITS as usize)
}

impl FindingCounts {
    /// Never false for a code that is there; only the findings themselves prove that it is.
    pub fn may_have(self, code: Code) -> bool {
        self.codes & bit(code) != 0
    }

    /// One bit for each severity that occurs.
    pub fn mark(self) -> u8 {
        (0..).zip(self.counts).fold(0, |mark, (bit, count)| mark | u8::from(count > 0) << bit)
    }
}

impl FromIterator<(Code, Severity)> for FindingCounts {
    fn from_iter<T: IntoIterator<Item = (Code, Severity)>>(findings: T) -> Self {
        let mut tally = Self::default();
        for (code, severity) in findings {
            tally.counts[severity as usize] = tally.counts[severity as usize].saturating_add(1);
            tally.codes |= bit(code);
        }
        tally
    }
}

impl Add for FindingCounts {
    type Output = Self;

    #[expect(clippy::suspicious_arithmetic_impl, reason = "the codes are a set")]
    fn add(self, other: Self) -> Self {
        let counts = std::array::from_fn(|severity| {
            self.counts[severity].saturating_add(other.counts[severity])
        });
        Self { counts, codes: self.codes | other.codes }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_number_of_rules_is_counted() {
        let define = |number| Code::define(&format!("own{number}"), Severity::Info, "").unwrap();
        let codes: Vec<_> = (0..300).map(define).collect();
        for &code in &codes {
            let counts: FindingCounts = [(code, code.severity())].into_iter().collect();
            assert!(counts.may_have(code));
            assert!(codes.iter().filter(|&&other| counts.may_have(other)).count() < 10);
            assert_eq!(counts.counts, [0, 0, 1, 0]);
        }
    }
}
