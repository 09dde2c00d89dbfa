//! The ends of lines. Windows makes CR CR LF of a CRLF that a program writes as text, and that is
//! one line end here, although an editor counts two.

const LINE_ENDS: [&str; 4] = ["\r\r\n", "\r\n", "\r", "\n"];

/// The line end that `source` uses first.
pub fn line_end(source: &str) -> Option<&'static str> {
    let rest = &source[source.find(['\r', '\n'])?..];
    LINE_ENDS.into_iter().find(|end| rest.starts_with(end))
}

/// Without the one line end that it may end in.
pub fn without_line_end(text: &str) -> &str {
    LINE_ENDS.into_iter().find_map(|end| text.strip_suffix(end)).unwrap_or(text)
}
