//! Where the user is in a file.

use std::ops::Range;

/// Findings this many lines from the cursor are kept, whatever their severity.
const NEAR_CURSOR: u32 = 150;
/// The same from the middle of the view, which may be some screens high.
const NEAR_VIEW: u32 = 300;
/// A smaller move is not worth a new list.
const SLACK: u32 = 8;
/// About a screen.
const SCREEN: u32 = 50;

/// A sign of where the user is.
pub enum UserPlace {
    Cursor(u32),
    Pointer(u32),
    View(Range<u32>),
}

/// The view can be scrolled away from the cursor, so both count.
#[derive(Default, Clone, Copy)]
pub struct Focus {
    /// The line of the last edit, or where the cursor has been seen since.
    pub(super) cursor: Option<u32>,
    /// The line in the middle.
    view: Option<u32>,
}

impl Focus {
    /// How far these lines are from the user. What is in view counts as nearer.
    pub fn distance(self, lines: Range<u32>) -> u32 {
        let from =
            |line: u32| lines.start.saturating_sub(line).max((line + 1).saturating_sub(lines.end));
        let distances = [self.cursor.map(|line| from(line).saturating_mul(4)), self.view.map(from)];
        distances.into_iter().flatten().min().unwrap_or(lines.start)
    }

    /// The line that the user most likely sees.
    pub fn line_in_view(self) -> u32 {
        self.view.or(self.cursor).unwrap_or(0)
    }

    /// The first and last line that are near the cursor, and the same for the view.
    pub(super) fn surroundings(self) -> impl Iterator<Item = (u32, u32)> {
        let around = |(line, reach): (Option<u32>, u32)| {
            line.map(|line| (line.saturating_sub(reach), line + reach))
        };
        [(self.cursor, NEAR_CURSOR), (self.view, NEAR_VIEW)].into_iter().filter_map(around)
    }

    pub(super) fn up_to(self, last_line: u32) -> Self {
        let [cursor, view] = [self.cursor, self.view].map(|line| Some(line?.min(last_line)));
        Self { cursor, view }
    }

    /// Says whether it has moved.
    pub(super) fn follow(&mut self, place: UserPlace) -> bool {
        let (known, line, slack) = match place {
            UserPlace::Cursor(line) => (&mut self.cursor, line, SLACK),
            UserPlace::Pointer(line) => (&mut self.view, line, SCREEN),
            // Some editors ask about the whole file, which tells nothing.
            UserPlace::View(lines) if lines.len() > 2 * NEAR_VIEW as usize => return false,
            UserPlace::View(lines) => (&mut self.view, lines.start.midpoint(lines.end), SLACK),
        };
        let has_moved = known.is_none_or(|earlier| earlier.abs_diff(line) >= slack);
        if has_moved {
            *known = Some(line);
        }
        has_moved
    }
}
