//! The sizes past which input is refused. `docs/limits.md` gives the reasons.

/// One limit on input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// Symbols of a source, blocks of an extension, words of a code, cells of a table.
    Symbols,
    /// Symbols of a message.
    Message,
    /// Digits in a typed number.
    Digits,
    /// Size of an exponent.
    Exponent,
    /// Length of a typed codeword.
    CodeLength,
    /// Bytes of a file.
    FileBytes,
    /// Type classes of a block source.
    TypeClasses,
    /// Length of the sequences in the asymptotic methods, and of a block.
    SequenceLength,
    /// Digits of an expansion.
    Expansion,
    /// Bits of a common denominator, or of the value of an expression.
    Denominator,
    /// Symbols times the bits of their common denominator.
    SourceBits,
    /// Digits of all the words of a code, or of an encoded message.
    CodeDigits,
    /// Bits of the denominator of an arithmetic-coding interval.
    IntervalBits,
    /// Type classes times the bits of their probabilities.
    ClassBits,
    /// Bits of a state of ANS, which must fit in a typed number.
    StateBits,
    /// Trials of a binomial law.
    Trials,
    /// States of a Markov chain.
    States,
    /// Comparisons made by the Sardinas-Patterson test.
    Suffixes,
    /// Steps of the search for a completion of a code.
    Completion,
    /// Brackets inside one another in an expression.
    Nesting,
    /// Outcomes of a draw.
    Outcomes,
    /// Random variables of one problem.
    Variables,
    /// Operations on random variables, times their outcomes.
    OutcomeWork,
    /// The same over all the measures of `let`.
    MeasureWork,
    /// Values of all the random variables, times the bits that each takes with its probability.
    LawBits,
    /// Bits of a value that a random variable takes.
    DatumBits,
    /// Formulas of the key `let`.
    Formulas,
}

impl Limit {
    /// The largest value allowed.
    pub const fn max(self) -> usize {
        match self {
            Limit::Symbols => 65_536,
            Limit::Message => 100_000,
            Limit::Digits | Limit::Exponent | Limit::CodeLength => 1_000,
            Limit::FileBytes => 8 << 20,
            Limit::TypeClasses => 200_000,
            Limit::SequenceLength => 10_000,
            Limit::Expansion => 1_000_000,
            Limit::Denominator => 40_000,
            Limit::SourceBits => 100_000_000,
            Limit::CodeDigits | Limit::IntervalBits => 4_000_000,
            Limit::ClassBits => 2_000_000_000,
            Limit::StateBits => 3_300,
            Limit::Trials => 1_000,
            Limit::States => 64,
            Limit::Completion => 10_000_000,
            Limit::Suffixes => 8_000_000,
            Limit::Outcomes => 65_536,
            Limit::Variables => 32,
            Limit::OutcomeWork => 8_000_000,
            Limit::MeasureWork => 40_000_000,
            Limit::LawBits => 400_000_000,
            Limit::DatumBits => 128,
            Limit::Nesting => 50,
            Limit::Formulas => 40,
        }
    }

    /// Passes when `size` is within the limit.
    pub fn check(self, size: impl TryInto<usize>) -> Result<(), Limit> {
        match size.try_into() {
            Ok(size) if size <= self.max() => Ok(()),
            _ => Err(self),
        }
    }
}
