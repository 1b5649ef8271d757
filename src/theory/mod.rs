//! The algorithms. They return results and typed steps, never prose.

pub mod choices;
pub mod code;
pub mod fano;
pub mod huffman;
pub mod shannon;
pub mod source;
#[cfg(test)]
mod tests;
pub mod truncated;
