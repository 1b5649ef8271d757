//! The values that several methods share.

use super::spec::values;
use crate::problem::Problem;
use crate::problem::keys::SOURCE;
use crate::text::{Text, msg};

values! {
    pub CODE = "code", value_code, "", Code, define_code,
        entry_asked(msg::ask_word_of);
    pub LENGTHS = "lengths", value_lengths, "", Lengths, define_lengths,
        asked(|_| msg::ask_lengths()).entry_asked(msg::ask_length_of);
    pub ENTROPY = "entropy", value_entropy, "H", Bits, define_entropy,
        asked(|_| msg::ask_entropy());
    pub MEAN_LENGTH = "mean_length", value_mean_length, "L", Number, define_mean_length,
        asked(|_| msg::ask_mean_length()).known_as("l ℓ n average").in_unit(CodeDigits);
    pub RATE = "rate", value_rate, "R", Number, define_rate,
        asked(|_| msg::ask_rate()).in_unit(CodeDigits);
    pub EFFICIENCY = "efficiency", value_efficiency, "η", Share, define_efficiency,
        asked(|_| msg::ask_efficiency()).known_as("E e eta rendement").in_many_forms();
    pub REDUNDANCY = "redundancy", value_redundancy, "γ", Share, define_redundancy,
        asked(|_| msg::ask_redundancy()).in_unit(ShareAbove(&ENTROPY));
    pub VARIANCE = "variance", value_variance, "", Number, define_variance,
        asked(|_| msg::ask_variance());
    pub KRAFT_SUM = "kraft_sum", value_kraft_sum, "K", Number, define_kraft_sum,
        asked(|_| msg::ask_kraft_sum()).known_as("S").in_many_forms().as_fraction();
    pub GAIN = "gain", value_gain, "", Number, define_gain,
        asked(ask_gain).in_unit(Uncoded);
    pub GAIN_RATIO = "gain_ratio", value_gain_ratio, "G", Share, define_gain_ratio,
        asked(ask_gain_ratio);
    pub ENCODED = "encoded", value_encoded, "", Digits, define_encoded,
        asked(|_| msg::ask_encoded());
    pub ENCODED_LENGTH = "encoded_length", value_encoded_length, "", Count, define_encoded_length,
        asked(ask_encoded_length).in_unit(CodeDigits);
    pub ORIGINAL_LENGTH = "original_length", value_original_length, "", Count, define_original_length,
        asked(ask_original_length).in_unit(Uncoded);
    pub COMPRESSION_RATIO = "compression_ratio", value_compression_ratio, "τ", Share, define_compression_ratio,
        asked(|problem| msg::ask_compression_ratio(baseline(problem))).in_unit(Ratio);
    pub COUNTS = "counts", value_counts, "", Each(&Count), define_counts,
        asked(|_| msg::ask_counts()).entry_asked(msg::ask_count_of);
    pub TOTAL_LENGTH = "total_length", value_total_length, "", Count, define_total_length,
        asked(ask_total_length).in_unit(CodeDigits);
    pub EXCESS = "excess", value_excess, "", Bits, define_excess,
        asked(|_| msg::ask_excess());
    pub HEIGHT = "height", value_height, "", Count, define_height,
        asked(|_| msg::ask_height());
    pub DECODED = "decoded", value_decoded, "", Message, define_decoded,
        asked(|_| msg::ask_decoded());
    pub INDICES = "indices", value_indices, "", Indices, define_indices,
        asked(|_| msg::ask_indices());
    pub COMPLETE = "complete", value_complete, "", YesNo, define_complete,
        asked(|_| msg::ask_complete()).called("complet*", "incomplet*", "");
    pub DIVERGENCE = "divergence", value_divergence, "D(p‖q)", Bits, define_divergence,
        asked(|_| msg::ask_divergence("D(p‖q)"));
    pub INFORMATION = "information", value_information, "", Each(&Bits), define_information,
        asked(|_| msg::ask_information()).entry_asked(msg::ask_information_of);
}

fn states_symbol_bits(problem: &Problem) -> bool {
    problem.symbol_bits().is_ok_and(|bits| bits.is_some())
}

/// What the sizes of a problem are measured from, in words.
pub fn baseline(problem: &Problem) -> Text {
    problem.symbol_bits().ok().flatten().map_or_else(msg::baseline_fixed, msg::baseline_stated)
}

/// A coder that takes no source has no radix either.
fn counts_in_bits(problem: &Problem) -> bool {
    problem.method.key(SOURCE.name).is_err()
}

fn ask_encoded_length(problem: &Problem) -> Text {
    if counts_in_bits(problem) { msg::ask_encoded_bits() } else { msg::ask_encoded_length() }
}

fn ask_total_length(problem: &Problem) -> Text {
    if problem.radix().is_ok_and(|radix| radix > 2) { msg::ask_total_length() } else { msg::ask_total_bits() }
}

fn ask_original_length(problem: &Problem) -> Text {
    if counts_in_bits(problem) && !states_symbol_bits(problem) {
        msg::ask_original_length()
    } else {
        msg::ask_original_size(baseline(problem))
    }
}

fn ask_gain(problem: &Problem) -> Text {
    if states_symbol_bits(problem) { msg::ask_gain_over(baseline(problem)) } else { msg::ask_gain() }
}

fn ask_gain_ratio(problem: &Problem) -> Text {
    if states_symbol_bits(problem) { msg::ask_gain_ratio_over(baseline(problem)) } else { msg::ask_gain_ratio() }
}
