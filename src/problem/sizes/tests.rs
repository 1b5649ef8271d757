//! Sizes and ratios under each baseline.
