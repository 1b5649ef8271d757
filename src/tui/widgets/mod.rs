//! What screens draw with. No widget knows a screen.

pub mod canvas;
pub mod key_bar;
pub mod list;
pub mod scroll;
pub mod tiling;
