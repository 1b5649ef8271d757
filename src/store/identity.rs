//! What makes two problems the same one: what they say, however it is laid out.

use crate::exercise::Exercise;
use crate::problem::Problem;
use crate::problem::keys::{Holds, Key, LET, PLOT};

/// What the ids of saved drafts start with.
pub const DRAFTS: &str = "drafts/";
/// Reading a longer text would hold the keys up, so it is compared line by line.
const LONGEST_READ: usize = 20_000;

/// FNV-1a, because a digest must be the same in every release.
fn digest_of(mut keys: Vec<String>) -> u64 {
    keys.sort();
    let step = |digest: u64, byte: u8| (digest ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    keys.concat().bytes().fold(0xcbf2_9ce4_8422_2325, step)
}

/// Whether the problem is small enough to be read between two keys.
pub(super) fn is_quick_to_read(problem: &Problem) -> bool {
    problem.entries().all(|(_, text)| text.len() <= LONGEST_READ)
}

fn canonical(problem: &Problem, key: &Key) -> String {
    let text = problem.typed(key);
    if key.holds == Holds::Verbatim {
        return text.into();
    }
    // Formulas in a parameter are no numbers, and are known by their text.
    let is_read = is_quick_to_read(problem) && problem.template(key).is_none();
    match is_read.then(|| problem.as_read(key)).flatten() {
        Some(read) => read.canonical(),
        None => text.lines().map(str::trim).filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n"),
    }
}

/// Whether a key says the same in two problems.
pub(super) fn says_the_same(one: &Problem, other: &Problem, key: &Key) -> bool {
    one.typed(key) == other.typed(key) || canonical(one, key) == canonical(other, key)
}

/// The digest of the data of a problem, without its method.
pub(super) fn digest(problem: &Problem) -> u64 {
    digest_of_keys(problem, |_| true)
}

fn digest_of_keys(problem: &Problem, counts: impl Fn(&Key) -> bool) -> u64 {
    let keys = problem
        .entries()
        .filter(|(key, text)| counts(key) && problem.has(key) && *text != key.default && key.name != PLOT.name);
    digest_of(keys.map(|(key, _)| format!("{}={}\0", key.name, canonical(problem, key))).collect())
}

/// Whether two problems have the same method and say the same.
pub fn is_same(one: &Problem, other: &Problem) -> bool {
    one == other || (one.method == other.method && digest(one) == digest(other))
}

/// What the work on a problem without an id is saved under.
///
/// Its formulas are questions about it, so adding one keeps the work, unless they are all that it has.
pub fn key_of_problem(problem: &Problem) -> String {
    let is_data = |key: &Key| key.name != LET.name || problem.method.inputs.iter().any(|input| input.name == LET.name);
    format!("own/{}/{:016x}", problem.method.name, digest_of_keys(problem, is_data))
}

/// The key made from the text as typed, under which the first release saved that work.
pub(super) fn key_as_typed(problem: &Problem) -> String {
    let keys = problem.entries().map(|(key, text)| format!("{}={text}\0", key.name));
    format!("own/{}/{:016x}", problem.method.name, digest_of(keys.collect()))
}

/// Whether an exercise is a problem of the user's own, rather than a preset, a drill or a file.
pub fn is_own(exercise: &Exercise) -> bool {
    exercise.id.is_empty() || exercise.id.starts_with(DRAFTS)
}

/// What the answers to an exercise are saved under.
pub fn key_of(exercise: &Exercise) -> String {
    if is_own(exercise) { key_of_problem(&exercise.problem) } else { exercise.id.clone() }
}

#[cfg(test)]
mod tests {
    use super::{is_same, key_of_problem};
    use crate::testing::problem;

    #[test]
    fn layout_does_not_count_and_data_does() {
        let huffman = |source| problem("huffman", &[("source", source)]);
        let plain = huffman("x=1/2 y=1/4 z=1/4");
        for same in ["x  1/2\ny  1/4\nz  1/4\n", "x: 0.5, y: 25%, z: ?", "| x | 0.5 |\n| y | 0.25 |\n| z | 0.25 |"] {
            assert!(is_same(&plain, &huffman(same)), "{same}");
        }
        for other in ["x=1/4 y=1/2 z=1/4", "y=1/4 x=1/2 z=1/4", "x=1/2 y=1/4 w=1/4", "x=2 y=1 z=1", "x=1/2 y=1/4"] {
            assert!(!is_same(&plain, &huffman(other)), "{other}");
        }
        let with_radix = |radix| problem("huffman", &[("source", "x=1/2 y=1/4 z=1/4"), ("radix", radix)]);
        assert!(is_same(&plain, &with_radix("2")) && !is_same(&plain, &with_radix("3")));
        let lz78 = |message| problem("lz78", &[("message", message)]);
        assert!(!is_same(&lz78("ab"), &lz78("ab ")) && !is_same(&lz78(" "), &lz78("  ")));
    }

    /// Saved answers are found by this key, so it can never change.
    #[test]
    fn the_key_of_a_problem_is_fixed() {
        assert_eq!(key_of_problem(&problem("huffman", &[("source", "x=1/2 y=1/2")])), "own/huffman/a6cefa52a64a1a9d");
    }
}
