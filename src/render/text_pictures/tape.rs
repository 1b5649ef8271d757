//! What a coder reads over what it writes, piece by piece, slid so that the current piece is in sight.

use crate::render::line::{self, Line};
use crate::text::{Style, Text, Tone};
use crate::view::{Tape, TapeCell};

/// The two lines of some cells, each cell as wide as its wider half.
fn aligned<'a>(cells: impl IntoIterator<Item = &'a TapeCell>, style: Style) -> [Line; 2] {
    let (mut read, mut written, mut column) = (Line::new(), Line::new(), 0);
    for cell in cells {
        let mut widest = 0;
        for (line, text) in [(&mut read, &cell.read), (&mut written, &cell.written)] {
            let spans = style.spans(text);
            if line::width(&spans) > 0 {
                widest = line::width(&spans).max(widest);
                line::pad(line, column);
                line.extend(spans);
            }
        }
        column += widest + 1;
    }
    [read, written]
}

fn width(lines: &[Line; 2]) -> usize {
    line::width(&lines[0]).max(line::width(&lines[1]))
}

/// The two lines of a tape, in some columns.
pub fn tape(tape: &Tape, style: Style, columns: usize) -> Vec<Line> {
    let strong = |head: &Text| style.spans(&head.clone().toned(Tone::Strong));
    let heads = [strong(&tape.heads.read), strong(&tape.heads.written)];
    let margin = width(&heads) + 2;
    let room = columns.saturating_sub(margin).max(1);
    let cut = tape.is_cut.then(|| TapeCell::ahead("…".into()));
    let whole = aligned(cut.iter().chain(&tape.cells), style);
    let reached = width(&aligned(cut.iter().chain(tape.cells.iter().take(tape.current + 1)), style));
    // A third of the room is kept for what comes next.
    let left = reached.saturating_sub(room - room / 3).min(width(&whole).saturating_sub(room));
    let mark = style.string(&"…".into());
    let with_head = |(mut head, body): (Line, Line)| {
        line::pad(&mut head, margin);
        head.extend(line::clip(&body, left, room, &mark));
        head
    };
    heads.into_iter().zip(whole).map(with_head).collect()
}
