//! The algorithms. They return results and typed steps, never prose.

pub mod adaptive;
pub mod ans;
pub mod arithmetic;
pub mod choices;
pub mod code;
#[cfg(test)]
mod coder_tests;
pub mod completion;
pub mod decodability;
pub mod dictionary;
pub mod digram;
pub mod fano;
pub mod huffman;
pub mod huffman_shape;
pub mod information;
pub mod integer;
pub mod laws;
pub mod lz77;
pub mod lz78;
pub mod lzw;
pub(crate) mod markov;
pub mod runs;
pub mod shannon;
pub mod source;
#[cfg(test)]
mod tests;
pub mod truncated;
pub mod tunstall;
pub mod types;
pub(crate) mod variables;
