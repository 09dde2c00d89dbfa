//! A value of fixed length whose blanks were miscounted, collapsed or cut off.

/// These bound the search among several runs; a record label has four, with ten blanks at most.
const MOST_RUNS: usize = 5;
const MOST_LOST_BLANKS: usize = 12;

/// The valid values that differ from `text`, which is ASCII, only in their runs of blanks.
pub fn refitted(text: &str, lengths: &[usize], is_valid: impl Fn(&str) -> bool) -> Vec<String> {
    let run_starts =
        text.match_indices(' ').map(|(at, _)| at).filter(|&at| !text[..at].ends_with(' '));
    let starts: Vec<_> = run_starts.chain((!text.ends_with(' ')).then_some(text.len())).collect();
    let mut candidates = Vec::new();
    for &start in &starts {
        let (before, after) = (&text[..start], text[start..].trim_start_matches(' '));
        let blanks =
            lengths.iter().filter_map(|length| length.checked_sub(before.len() + after.len()));
        candidates.extend(blanks.map(|blanks| format!("{before}{:blanks$}{after}", "")));
    }
    candidates.retain(|candidate| is_valid(candidate));
    // A web page collapses every run.
    if candidates.is_empty() && !text.contains("  ") && starts.len() <= MOST_RUNS {
        let lost = lengths.iter().filter_map(|length| length.checked_sub(text.len()));
        for lost in lost.filter(|&lost| lost <= MOST_LOST_BLANKS) {
            spread(text, &starts, lost, &mut candidates);
        }
        candidates.retain(|candidate| is_valid(candidate));
    }
    candidates
}

/// Adds each way to share `blanks` among the places `starts`.
fn spread(text: &str, starts: &[usize], blanks: usize, found: &mut Vec<String>) {
    let Some((&last, earlier)) = starts.split_last() else { return };
    let least = if earlier.is_empty() { blanks } else { 0 };
    for here in least..=blanks {
        let wider = format!("{}{:here$}{}", &text[..last], "", &text[last..]);
        match earlier.is_empty() {
            true => found.push(wider),
            false => spread(&wider, earlier, blanks - here, found),
        }
    }
}

/// The same for a value of no fixed length: with wider runs of blanks, but for the one that starts
/// it. Those that differ only at their end stand together, the shortest first.
pub fn widened(text: &str, is_valid: impl Fn(&str) -> bool) -> Vec<String> {
    let inner = text.match_indices(' ').map(|(at, _)| at).filter(|&at| at > 0);
    let starts: Vec<_> = inner.chain((!text.ends_with(' ')).then_some(text.len())).collect();
    let mut candidates = Vec::new();
    if starts.len() < MOST_RUNS {
        (1..=MOST_LOST_BLANKS).for_each(|lost| spread(text, &starts, lost, &mut candidates));
    }
    candidates.retain(|candidate| is_valid(candidate));
    candidates.sort_by(|one, other| one.trim_end().cmp(other.trim_end()));
    candidates
}

/// The valid values that `text` may have been before blanks were put round it, or taken away.
pub fn padded(text: &str, is_valid: impl Fn(&str) -> bool) -> Vec<String> {
    let widths = || 0..=MOST_LOST_BLANKS;
    let all = widths()
        .flat_map(|before| widths().map(move |after| format!("{:before$}{text}{:after$}", "", "")));
    all.filter(|candidate| is_valid(candidate)).collect()
}
