//! Slips that any problem allows: a sign, the base of a logarithm, a complement.

use num_traits::One;

use super::Quantity;
use crate::exact::{Rational, Real, ratio};
use crate::limits::Limit;
use crate::problem::values::Kind;
use crate::text::{Text, msg};

impl Quantity {
    /// The slip that turns `target` into this number, among those that any problem allows.
    pub fn usual_slip(&self, target: &Real, kind: Kind) -> Option<Text> {
        let value = target.approximation().filter(|value| value.denom().bits() <= Limit::Denominator.max() as u64)?;
        // These constants only choose a hint; no verdict depends on them.
        let (ln_2, log_2) =
            (ratio(693_147_180_559_945_309u64, 10u64.pow(18)), ratio(301_029_995_663_981_195u64, 10u64.pow(18)));
        let gives = |slipped: Rational| self.judge(&slipped.into(), Kind::Number, 2).is_correct();
        let has_logarithms = matches!(kind, Kind::Bits | Kind::Share);
        if gives(-&value) {
            Some(msg::slip_sign())
        } else if has_logarithms && gives(&value * ln_2) {
            Some(msg::slip_nats())
        } else if has_logarithms && gives(&value * log_2) {
            Some(msg::slip_log_ten())
        } else {
            (kind == Kind::Share && gives(Rational::one() - &value)).then(msg::slip_complement)
        }
    }
}
