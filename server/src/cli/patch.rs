//! A unified diff. Records are compared one by one, so that the time grows only with the file.

use std::fmt::Write;

use similar::udiff::UnifiedHunkHeader;
use similar::{Algorithm, DiffOp, DiffTag, capture_diff, group_diff_ops};

const CONTEXT_LINES: usize = 3;

/// `pieces` are the old and the new text of each part of a file. Empty if they are all the same.
pub fn of_file<'a>(pieces: impl Iterator<Item = (&'a str, &'a str)>) -> String {
    hunks(pieces, CONTEXT_LINES, "")
}

/// A record that has no lines in its file is shown whole, under a title.
pub fn of_record(title: &str, old: &str, new: &str) -> String {
    hunks([(old, new)].into_iter(), old.len(), &format!(" {title}"))
}

fn hunks<'a>(
    pieces: impl Iterator<Item = (&'a str, &'a str)>,
    context: usize,
    title: &str,
) -> String {
    let (mut old, mut new, mut ends) = (String::new(), String::new(), Vec::new());
    let mut line_counts = (0, 0);
    for (old_piece, new_piece) in pieces {
        old += old_piece;
        new += new_piece;
        line_counts.0 += old_piece.matches('\n').count();
        line_counts.1 += new_piece.matches('\n').count();
        ends.push(line_counts);
    }
    // As for `patch`, only LF ends a line.
    let [old, new] = [&old, &new].map(|text| text.split_inclusive('\n').collect::<Vec<_>>());
    ends.push((old.len(), new.len()));
    let mut out = String::new();
    for hunk in group_diff_ops(operations(&old, &new, &ends), context) {
        _ = writeln!(out, "{}{title}", UnifiedHunkHeader::new(&hunk));
        for (tag, removed, added) in hunk.iter().map(DiffOp::as_tag_tuple) {
            if tag == DiffTag::Equal {
                push_lines(&mut out, ' ', &old[removed]);
            } else {
                push_lines(&mut out, '-', &old[removed]);
                push_lines(&mut out, '+', &new[added]);
            }
        }
    }
    out
}

/// `ends` are the numbers of the lines at which the two texts are known to meet.
fn operations(old: &[&str], new: &[&str], ends: &[(usize, usize)]) -> Vec<DiffOp> {
    let (mut all, mut start) = (Vec::new(), (0, 0));
    for &end in ends {
        let (old_lines, new_lines) = (start.0..end.0, start.1..end.1);
        let own = match old[old_lines.clone()] == new[new_lines.clone()] {
            true => {
                vec![DiffOp::Equal { old_index: start.0, new_index: start.1, len: old_lines.len() }]
            }
            false => capture_diff(Algorithm::Myers, old, old_lines, new, new_lines),
        };
        for operation in own {
            match (all.last_mut(), operation) {
                (Some(DiffOp::Equal { len, .. }), DiffOp::Equal { len: more, .. }) => *len += more,
                _ => all.push(operation),
            }
        }
        start = end;
    }
    all
}

fn push_lines(out: &mut String, sign: char, lines: &[&str]) {
    for line in lines {
        out.push(sign);
        out.push_str(line);
        if !line.ends_with('\n') {
            out.push_str("\n\\ No newline at end of file\n");
        }
    }
}
