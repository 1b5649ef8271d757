//! The sentence that asks for a value, in drills and on a problem that comes without questions.

use super::Question;
use crate::problem::Problem;
use crate::problem::values::{Kind, ValueSpec};
use crate::text::{Text, msg};

/// The wording of a question that has no prompt.
pub(super) fn of(question: &Question) -> Text {
    let (name, entry) = question.target();
    if let Some(sentence) = question.problem.question_on_formula(name) {
        return sentence;
    }
    let Ok(spec) = question.problem.value(name) else { return msg::ask_proof() };
    let sentence = match entry {
        Some(entry) => for_entry(spec, Text::symbol(entry)),
        None => for_value(&question.problem, spec),
    };
    sentence.unwrap_or_else(|| msg::ask_value(question.label()))
}

fn for_entry(spec: &ValueSpec, entry: Text) -> Option<Text> {
    Some(match spec.name {
        "code" => msg::ask_word_of(entry),
        "equivalent_code" => msg::ask_equivalent_word_of(entry),
        "completion" => msg::ask_completed_word_of(entry),
        "lengths" => msg::ask_length_of(entry),
        "counts" => msg::ask_count_of(entry),
        "information" => msg::ask_information_of(entry),
        "stationary" => msg::ask_stationary_of(entry),
        "dictionary" => msg::ask_index_of(entry),
        "laws" => msg::ask_law_of(entry),
        "entropies" => msg::ask_entropy_of_variable(entry),
        "marginal_x" => msg::ask_marginal_at(Text::notation("X"), entry),
        "marginal_y" => msg::ask_marginal_at(Text::notation("Y"), entry),
        "state_entropy" => msg::ask_entropy_after(entry),
        "distribution" => msg::ask_distribution_at(entry),
        _ if spec.kind == Kind::Table => msg::ask_row(Text::notation(spec.notation), entry),
        _ => return None,
    })
}

/// A method's own way to ask for a value comes before the common one.
fn for_value(problem: &Problem, spec: &ValueSpec) -> Option<Text> {
    if let Some(sentence) = (problem.method.particulars.question)(problem, spec) {
        return Some(sentence);
    }
    let counts_in_bits = || problem.method.key("source").is_err();
    let stated = problem.symbol_bits().ok().flatten();
    let baseline = || stated.map_or_else(msg::baseline_fixed, msg::baseline_stated);
    Some(match spec.name {
        "encoded_length" if counts_in_bits() => msg::ask_encoded_bits(),
        "total_length" if problem.radix().unwrap_or(2) == 2 => msg::ask_total_bits(),
        "compression_ratio" => msg::ask_compression_ratio(baseline()),
        "original_length" if stated.is_some() || !counts_in_bits() => msg::ask_original_size(baseline()),
        "gain" if stated.is_some() => msg::ask_gain_over(baseline()),
        "gain_ratio" if stated.is_some() => msg::ask_gain_ratio_over(baseline()),
        "entropy_x" | "entropy_y" => msg::ask_entropy_of(spec.notation),
        "x_given_y" | "y_given_x" => msg::ask_conditional_entropy(spec.notation),
        "divergence" | "reverse_divergence" => msg::ask_divergence(spec.notation),
        name => COMMON.iter().find(|(value, _)| *value == name)?.1(),
    })
}

/// The name of a value, and its question.
type Sentence = (&'static str, fn() -> Text);

/// The questions that read the same under every method.
const COMMON: &[Sentence] = &[
    ("lengths", msg::ask_lengths),
    ("entropy", msg::ask_entropy),
    ("mean_length", msg::ask_mean_length),
    ("rate", msg::ask_rate),
    ("efficiency", msg::ask_efficiency),
    ("redundancy", msg::ask_redundancy),
    ("variance", msg::ask_variance),
    ("kraft_sum", msg::ask_kraft_sum),
    ("gain", msg::ask_gain),
    ("gain_ratio", msg::ask_gain_ratio),
    ("counts", msg::ask_counts),
    ("total_length", msg::ask_total_length),
    ("excess", msg::ask_excess),
    ("height", msg::ask_height),
    ("dummies", msg::ask_dummies),
    ("encoded", msg::ask_encoded),
    ("encoded_length", msg::ask_encoded_length),
    ("original_length", msg::ask_original_length),
    ("decoded", msg::ask_decoded),
    ("indices", msg::ask_indices),
    ("dictionary", msg::ask_dictionary),
    ("phrases", msg::ask_phrases),
    ("mean_phrase_length", msg::ask_mean_phrase_length),
    ("fixed_length", msg::ask_fixed_length),
    ("non_singular", msg::ask_non_singular),
    ("prefix", msg::ask_prefix),
    ("uniquely_decodable", msg::ask_uniquely_decodable),
    ("complete", msg::ask_complete),
    ("optimal", msg::ask_optimal),
    ("witness", msg::ask_witness),
    ("equivalent_code", msg::ask_equivalent_code),
    ("parses", msg::ask_parses),
    ("exists", msg::ask_exists),
    ("suffix", msg::ask_suffix),
    ("huffman_possible", msg::ask_huffman_possible),
    ("shortest_free", msg::ask_shortest_free),
    ("least_total", msg::ask_least_total),
    ("completion", msg::ask_completion),
    ("information", msg::ask_information),
    ("max_entropy", msg::ask_max_entropy),
    ("source_redundancy", msg::ask_source_redundancy),
    ("source_efficiency", msg::ask_source_efficiency),
    ("message_information", msg::ask_message_information),
    ("group_entropy", msg::ask_group_entropy),
    ("within_entropy", msg::ask_within_entropy),
    ("joint_entropy", msg::ask_joint_entropy),
    ("mutual_information", msg::ask_mutual_information),
    ("independent", msg::ask_independent),
    ("cross_entropy", msg::ask_cross_entropy),
    ("stationary", msg::ask_stationary),
    ("entropy_rate", msg::ask_entropy_rate),
    ("stationary_entropy", msg::ask_stationary_entropy),
    ("period_complete", msg::ask_period_complete),
    ("interval", msg::ask_final_interval),
    ("low", msg::ask_low),
    ("high", msg::ask_high),
    ("width", msg::ask_width),
    ("midpoint", msg::ask_midpoint),
    ("tag", msg::ask_tag),
    ("codeword", msg::ask_codeword),
    ("codeword_length", msg::ask_codeword_length),
    ("shortest", msg::ask_shortest),
    ("probability_against", msg::ask_probability_against),
    ("bits", msg::ask_bits),
    ("beta_lower", msg::ask_beta_lower),
    ("beta_upper", msg::ask_beta_upper),
    ("exponent_lower", msg::ask_exponent_lower),
    ("exponent_upper", msg::ask_exponent_upper),
];

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::{for_entry, for_value};
    use crate::exercise::Question;
    use crate::methods;
    use crate::problem::Problem;
    use crate::problem::values::Kind;
    use crate::testing::problem;
    use crate::text::Prose;

    #[test]
    fn every_value_of_every_method_is_asked_in_a_sentence_of_its_own() {
        for method in methods::ALL {
            let (problem, mut sentences) = (Problem::example(method), Vec::new());
            for spec in method.values {
                let has_entries = matches!(spec.kind, Kind::Code | Kind::Lengths | Kind::Entries | Kind::Each(_));
                let entry = has_entries.then(|| for_entry(spec, "a".into()));
                for text in [for_value(&problem, spec)].into_iter().chain(entry) {
                    let Prose { en, fr } = Prose::of(&text.unwrap_or_else(|| panic!("{} {}", method.name, spec.name)));
                    sentences.extend([en, fr]);
                }
            }
            for sentence in &sentences {
                let is_whole = sentence.starts_with(char::is_uppercase) && sentence.ends_with(['?', '.']);
                assert!(is_whole && sentence.split(' ').count() >= 4 && !sentence.contains(':'), "{sentence}");
            }
            assert_eq!(sentences.iter().duplicates().next(), None, "{}", method.name);
        }
    }

    #[test]
    fn a_sentence_names_the_figures_that_it_depends_on() {
        let wording = |problem: Problem, ask| Prose::of(&Question::about(&problem, ask).wording());
        assert_eq!(wording(problem("classify", &[]), "prefix").fr, "Ce code est-il préfixe ?");
        assert_eq!(wording(problem("huffman", &[]), "code.b").en, "What is the codeword of b?");
        assert!(wording(problem("kraft", &[("spare", "5")]), "spare").en.contains("words of length 5"));
        assert!(wording(problem("dyadic", &[("radix", "3")]), "period").en.starts_with("In radix 3"));
    }
}
