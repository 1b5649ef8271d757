//! What frames a table and holds none of its cells: rules, fences, comments, the ends of a LaTeX environment.

use crate::input::quotes::group_end;

/// Whether a line is a rule, a fence, or a comment such as scripts put above a table.
pub fn is_decoration(line: &str) -> bool {
    if line.starts_with(|first: char| first.is_ascii_alphanumeric()) {
        return ["sep=,", "sep=;", "sep=\t"].contains(&line.trim_end_matches('\r'));
    }
    // "# 3" is still a symbol and its count.
    let comment = line.strip_prefix("# ").unwrap_or_default();
    let is_comment =
        comment.starts_with(char::is_alphabetic) && comment.chars().filter(|glyph| glyph.is_alphabetic()).count() > 2;
    let is_rule = line.chars().all(|glyph| "|-:+= \r".contains(glyph) || ('─'..='╿').contains(&glyph))
        && ["--", "===", "|-", ":-", "-|", "─", "═"].iter().any(|run| line.contains(run));
    let is_fence = line.strip_prefix("```").is_some_and(|language| language.trim().chars().all(char::is_alphabetic));
    is_comment || is_rule || is_fence
}

/// The length of the `\begin{…}` or `\end{…}` that starts `rest`, with its options and its list of columns.
pub fn marker_length(rest: &str) -> usize {
    let opening = rest.find('{').unwrap_or(0);
    let mut end = group_end(rest, opening).unwrap_or(opening + 1);
    let name = &rest[..end];
    if name.starts_with("\\end") {
        return end;
    }
    let has_columns = ["tabular", "array", "longtable"].iter().any(|kind| name.contains(kind));
    while (has_columns && rest[end..].starts_with('{')) || (name.contains("tab") && rest[end..].starts_with('[')) {
        let Some(next) = group_end(rest, end) else { break };
        end = next;
    }
    end
}
