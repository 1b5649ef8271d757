//! The algorithms. They return results and typed steps, never prose.

pub mod adaptive_huffman;
pub mod ans;
pub mod arithmetic;
pub mod code;
pub mod completion;
pub mod decodability;
pub mod dictionary;
pub mod digram;
pub mod divergence;
pub mod fano;
pub mod huffman;
pub mod huffman_shape;
pub mod integer_codes;
pub mod laws;
pub mod lz77;
pub mod lz78;
pub mod lzw;
pub mod markov;
pub mod run_length;
pub mod shannon;
pub mod source;
pub mod tie_breaks;
pub mod truncated_binary;
pub mod tunstall;
pub mod type_classes;
pub mod variables;
