//! The bar that stands beside a probability.

use num_traits::{Signed, ToPrimitive};

use crate::exact::{Rational, whole};
use crate::text::Style;

/// What ends a bar, by its eighths of a cell.
const EIGHTHS: [&str; 8] = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];

/// A bar that fills `share` of `cells`, to the nearest eighth of a cell. Only zero has no bar.
pub fn gauge(share: &Rational, cells: usize, style: Style) -> String {
    if !share.is_positive() {
        return String::new();
    }
    let nearest = (share * whole(8 * cells)).round().to_integer().to_usize().unwrap_or(usize::MAX);
    let eighths = nearest.max(1).min(8 * cells);
    let (full, rest) = (eighths / 8, eighths % 8);
    if style.ascii {
        "#".repeat(full) + if rest >= 4 || (full == 0 && rest > 0) { ":" } else { "" }
    } else {
        "█".repeat(full) + EIGHTHS[rest]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::ratio;

    #[test]
    fn a_bar_is_as_long_as_its_share_and_only_zero_has_none() {
        let bars = |style| [170, 150, 1, 0, 3000].map(|share| gauge(&ratio(share, 1000), 20, style));
        assert_eq!(bars(Style::default()), ["███▍", "███", "▏", "", &"█".repeat(20)]);
        assert_eq!(bars(Style { ascii: true, ..Style::default() }), ["###", "###", ":", "", &"#".repeat(20)]);
    }
}
