//! Values that depend on which valid code was built: judged for the student's own, or for any.

use super::answer::Answer;
use super::asked::Asked;
use super::{Judged, Verdict, judge};
use crate::problem::marking::{Claim, OwnCode, TiedValue};
use crate::problem::values::Value;
use crate::text::msg;

/// Judges a value that depends on the code.
pub fn judge(answer: &Answer, asked: &Asked, tied: TiedValue, own: Option<&OwnCode>) -> Judged {
    let expected = own.and_then(|own| tied.for_code(own));
    let Some((own, expected)) = own.zip(expected) else { return for_any_code(answer, asked, tied) };
    let for_own = judge::against(answer, asked, &expected);
    if own.valid && for_own.is_correct() {
        return for_own;
    }
    let for_any = for_any_code(answer, asked, tied);
    match (own.valid, for_own.verdict) {
        // Digits to decode were made with one code; a student whose words cannot read them may use that one.
        (true, _) if matches!(expected, Value::Null) => for_any,
        (true, Verdict::Wrong) if for_any.is_correct() => Verdict::Wrong.because(msg::holds_for_another_code()),
        (true, _) => for_own,
        (false, Verdict::Correct) if !for_any.is_correct() => Verdict::Follows.because(msg::follows_from_code()),
        (false, Verdict::Close) if for_any.verdict == Verdict::Wrong && answer.is_about(&expected) => {
            Verdict::Follows.because(msg::follows_from_code())
        }
        (false, _) => for_any,
    }
}

fn for_any_code(answer: &Answer, asked: &Asked, tied: TiedValue) -> Judged {
    let against = |value: &Value| judge::against(answer, asked, value);
    let usual = against(asked.value);
    if usual.is_correct() {
        return usual;
    }
    let claim = Claim { value: answer.value(asked), kind: asked.kind, against: &against };
    tied.codes.judge_for_any(tied.name, tied.entry, &claim, usual)
}
