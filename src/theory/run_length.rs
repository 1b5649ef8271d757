//! Run-length coding: each run of one symbol is sent as its length and the symbol.

use super::dictionary::{Fault, Pair, Parsing};
use crate::limits::Limit;

/// Cuts a message into its runs: a count and a symbol each.
pub fn encode(message: Vec<usize>) -> Parsing<Pair> {
    let runs: Vec<Pair> = message.chunk_by(|a, b| a == b).map(|run| (run.len(), Some(run[0]))).collect();
    let mut parsing = Parsing::new(message);
    runs.into_iter().for_each(|run| parsing.cut(parsing.ends.last().unwrap_or(&0) + run.0, run));
    parsing
}

/// Writes runs out. One without a symbol, or of length 0, is impossible.
pub fn decode(tokens: &[Pair]) -> Result<Parsing<Pair>, Fault> {
    let mut parsing = Parsing::new(Vec::new());
    for (position, &(count, symbol)) in tokens.iter().enumerate() {
        let letter = symbol.filter(|_| count > 0).ok_or(Fault::Impossible(position, 0))?;
        Limit::Message.check(count).map_err(Fault::TooLong)?;
        parsing.write(0..0, &vec![letter; count], (count, symbol))?;
    }
    Ok(parsing)
}
