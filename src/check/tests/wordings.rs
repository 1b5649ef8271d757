//! The rules of `docs/answers.md`, on answers as students word them.

use super::*;

/// Marks answers that stand apart by ` ¦ `, or on lines of their own.
fn assert_worth(method: &str, keys: Keys, rows: &[(&str, Verdict, &str)]) {
    let cases = rows.iter().flat_map(|&(name, verdict, answers)| {
        answers.split(['¦', '\n']).map(move |answer| (name, answer.trim(), verdict, ""))
    });
    assert_each(method, keys, &cases.collect_vec());
}

#[test]
fn a_number_may_have_a_name_a_lead_in_a_unit_and_a_remark() {
    let entropies = "H(S) vaut environ 2,25 bits par symbole ¦ l'entropie est égale à 2,248 ¦ H 2.25 ¦ ~2.25 ¦ ≈ 2,25
        The entropy of source 2 is about 2.25 ¦ Q1: 2.25 ¦ H : 2,25 Sh ¦ 2.25 bits/symbol (3 s.f.) ¦ 2,25bits
        2,25 à 10^-2 près ¦ 2.25 to 2 decimal places ¦ H = -\\sum p_i \\log_2 p_i \\approx 2.25 \\text{ bits}
        2.2477... ¦ **2.25** ¦ H (bits) = 2.25 ¦ 2.25 (bits) ¦ L = 2.28, H = 2.25 ¦ H = 2.25 et L = 2.28 ¦ 2.25 ?
        H = 2.25 ≤ L ¦ 2.25 < 2.28 ¦ 2.25 bits, soit un peu moins que L ¦ 2,25 b/symb ¦ 2.25 bits. C'est peu.
        L'entropie est d'environ 2,25 bits ¦ H = 0.524+0.435+0.411+0.350+0.313+0.216 = 2.248 ¦ 2.25 bit·symbole⁻¹
        1.558 nats ¦ 1,558 (en nats) ¦ 1.418 trits ¦ 0.677 hartley ¦ 0.281 octets ¦ 1.558 nats = 2.25 bits
        à peu près 2,25 ¦ H ≃ 2,25 bits/lettre ¦ 2.25 bits on average ¦ 2.25 [bits] ¦ H(X) = 2.25 < log2(6)
        a) 2.25 ✓ ¦ 2.25 (2 d.p.) ¦ 2.25 (< L = 2.28) ¦ Pour 6 symboles, H = 2.25 ¦ 2,25 arrondi au centième";
    let doubts = "2.25 ou 2.1 ¦ 2.1, 2.25 ¦ H = 2.1; H = 2.25 ¦ H ≠ 2.25 ¦ H < 2.25 ¦ H > 2.25 ¦ pas 2,25 ¦ not 2.25
        ce n'est pas 2,25 ¦ less than 2.25 ¦ au moins 2,25 ¦ entre 2,25 et 3 ¦ 2.25 à 3 ¦ 2.25 million ¦ 2.25 kbits
        H + 2.25 ¦ la moitié de 2,25 ¦ 2.25 bits + 1 ¦ je ne sais pas ¦ ? ¦ H = 2.1 L = 2.25 ¦ 2.25 is wrong
        The entropy is not 2.25 ¦ l'entropie est inférieure à 2,25 ¦ 2.25 (ou 3) ¦ 2.25 donc 3 ¦ moins 2,25
        H/2 = 2.25 ¦ 2.25 bits ou 3 nats ¦ 2.25... no wait 3 ¦ 2.2 ou 2.25";
    assert_worth(
        "huffman",
        SIX,
        &[
            ("entropy", Correct, entropies),
            ("entropy", Unreadable, doubts),
            ("entropy", Close, "2.25 nats ¦ 2.25 (trits) ¦ 3 = 2.25 ¦ 2.25 (3.1) ¦ 2.25 > 3 ¦ 2.2"),
            ("entropy", Wrong, "2 ¦ 3 car H = 2.25 ¦ H = 2.28, L = 2.25 ¦ 2.5 (2.25 pour mon voisin)"),
            ("mean_length", Correct, "H ≤ L = 2.28 < H + 1 ¦ 2.25 ≤ 2.28 < 3.25 ¦ 2,28 (= 57/25) ¦ 57/25 ou 2,28"),
            ("mean_length", Correct, "L = 0,43×1 + 0,17×3 + … + 0,05×4 = 2,28 ¦ 2.28 digits binaires ¦ L̄ = 2.28"),
            ("mean_length", Correct, "L = 2,28 donc η = 98,6 % ¦ 228/100 -> 2.28 ¦ 2,28 bits en moyenne"),
            ("mean_length", Correct, "L = 2.28; eta = 98.6% ¦ L = 0,43.1 + 0,43.3 + 0,14.4 = 2,28"),
            ("efficiency", Correct, "η = H/L = 2.25/2.28 = 98.6 % ¦ 98,6 (en %) ¦ 99 % ¦ 0.99 ¦ 0,986 ou 98,6 %"),
            ("efficiency", Correct, "H = 2.25, L = 2.28 donc η = 98,6 % ¦ 98.6% efficient ¦ 0,986 (soit 98,6 %)"),
            ("efficiency", Correct, "98,6 % donc 1,4 % de redondance ¦ 0.986, i.e. 98.6% ¦ 0,9858, soit 98,58 %"),
            ("efficiency", Close, "0.986 (89 %) ¦ 0.5 soit 98,6 %"),
            ("efficiency", Correct, "2.2477/2.28 ¦ 0.986(98.6%) ¦ 0.986 × 100 = 98.6 %"),
            ("redundancy", Correct, "0.0323 bits ¦ L - H = 0,0323 bit/symbole ¦ 0,032 bit (1,42 %) ¦ 1 - η = 1.42 %"),
            ("redundancy", Close, "0.0142 bits"),
            ("gain", Correct, "0,72 bit soit 24 % ¦ 3 - 2.28 = 0.72"),
        ],
    );
}

#[test]
fn a_comparison_must_be_true() {
    let right = "7/8 <= 1 ¦ 1 > 7/8 ¦ 1/2 + 1/4 + 1/8 = 7/8 < 1 donc le code existe ¦ K = 0,875 ≠ 1 ¦ 0.88
        $\\frac{7}{8} \\leq 1$ ¦ 7/8 => il existe un code ¦ Σ 2^-l = 7/8 ¦ 7/8, le code n'est pas complet
        7/8 (Kraft holds) ¦ 7/8 - le code est incomplet ¦ 7/8 → code incomplet ¦ 7/8 est inférieur à 1";
    assert_worth(
        "kraft",
        &[("lengths", "1 2 3")],
        &[
            ("kraft_sum", Correct, right),
            ("kraft_sum", Close, "7/8 ≥ 1 ¦ 7/8 = 1 ¦ 0.875 (> 1) ¦ 1 < 7/8"),
            ("kraft_sum", Wrong, "1 ¦ 0.9 ¦ 3/4 < 7/8"),
            ("kraft_sum", Unreadable, "K ≤ 1 ¦ < 1 ¦ K < 7/8"),
        ],
    );
}

#[test]
fn a_count_is_exact() {
    let right = "4 mots ¦ quatre ¦ four more words ¦ 4 (2^2) ¦ 4 (2^4 / 4 = 4) ¦ 16 - 12 = 4 ¦ il en reste 4
        Le nombre de mots de longueur 4 est 4 ¦ 4 words of length 4 ¦ We can add 4 words ¦ log2(12) = 3.58 donc 4
        4 : 1100, 1101, 1110, 1111 ¦ 4 (1100, 1101, 1110, 1111) ¦ 4 mots de 4 bits ¦ 4 au maximum ¦ 4 mots de plus";
    assert_worth(
        "kraft",
        &[("lengths", "1 2"), ("spare", "4")],
        &[
            ("spare", Correct, right),
            ("spare", Wrong, "aucun ¦ 3 mots de longueur 4 ¦ 2 car 2^2 = 4 ¦ Mots de longueur 4 : 3 ¦ 4.5"),
            ("spare", Unreadable, "3 ou 4 ¦ 3, 4 ¦ 4 mille ¦ plus de 4 ¦ no idea ¦ non traité"),
        ],
    );
    let long: Keys = &[("source", "1 1"), ("message", &"ab".repeat(8))];
    assert_worth("huffman", long, &[("encoded_length", Correct, "2 octets ¦ 16 bits (2 bytes)")]);
}

#[test]
fn infinity_has_many_names() {
    let right =
        "+∞ ¦ D = +\\infty ¦ Infinity ¦ it is infinite ¦ + l'infini ¦ infinie (q(b) = 0) ¦ ∞ bits ¦ tend vers l'infini";
    let keys: Keys = &[("source", "1/2 1/2"), ("against", "1 0")];
    assert_worth("divergence", keys, &[("divergence", Correct, right), ("divergence", Unreadable, "pas infinie ¦ -∞")]);
}

#[test]
fn yes_or_no_may_be_said_by_naming_the_property() {
    let no = "Non. ¦ NON ! ¦ no it isn't ¦ Non il ne l'est pas ¦ non : 0 est préfixe de 01 ¦ non 0 commence 01 ¦ Faux
        pas préfixe ¦ le code n'est pas préfixe ¦ It is not a prefix code ¦ not prefix-free ¦ non instantané
        0 est préfixe de 01 donc non ¦ Since 0 starts 01, no ¦ non (0 et 01) ¦ Code 2 : non ¦ la réponse est non
        non, mais il est déchiffrable ¦ non -> 0 commence 01 ¦ préfixe : non ¦ pas du tout ¦ No, a is a prefix of b";
    let doubts = "no clue ¦ non répondu ¦ non singulier ¦ oui ou non ¦ non ou pas ¦ oui non ¦ non, oui ¦ peut-être
        non, il est préfixe ¦ yes/no ¦ no word starts another ¦ non, je ne sais pas ¦ not decodable ¦ 0";
    assert_worth(
        "classify",
        &[("code", "0 01 11")],
        &[
            ("prefix", Correct, no),
            (
                "prefix",
                Wrong,
                "oui ¦ il est préfixe ¦ Yes, no word starts another ¦ aucun mot ne commence un autre donc oui",
            ),
            ("prefix", Unreadable, doubts),
            ("non_singular", Correct, "non-singular ¦ régulier ¦ il n'est pas singulier ¦ oui, non singulier"),
            ("non_singular", Wrong, "singulier ¦ non, singulier ¦ non régulier"),
            ("uniquely_decodable", Correct, "oui mais pas préfixe ¦ non ambigu ¦ uniquement décodable ¦ oui bien sûr"),
            (
                "witness",
                Correct,
                "aucun ¦ il n'y en a pas ¦ there is none ¦ none, the code is decodable ¦ n'existe pas",
            ),
        ],
    );
    assert_worth(
        "kraft",
        &[("lengths", "1 1 2")],
        &[
            ("exists", Correct, "il n'existe pas ¦ no such code exists ¦ 5/4 > 1 donc non ¦ Impossible (K > 1)"),
            ("code", Correct, "no such code ¦ pas possible ¦ K = 5/4 > 1 donc impossible ¦ it doesn't exist"),
            ("code", Unreadable, "aucune idée ¦ pas trouvé"),
        ],
    );
}

#[test]
fn digits_may_be_grouped_or_follow_a_point() {
    let right =
        "0 10 11 ¦ 0,10,11 ¦ 0.10.11 ¦ abc -> 01011 ¦ a → 0, b → 10, c → 11 ¦ 01011 (5 bits) ¦ 01011, soit 5 bits
        le message codé est 0 10 11 ¦ 0|10|11 = 01011 ¦ On obtient 01011 sur 5 bits ¦ 0 10 et 11";
    assert_worth(
        "classify",
        &[("code", "a=0 b=10 c=11"), ("message", "abc")],
        &[("encoded", Correct, right), ("encoded", Unreadable, "01011 ou 01110 ¦ 01110 = 01011 ¦ pas 01011 ¦ 01021")],
    );
    assert_worth(
        "classify",
        &[("code", "a=0 b=01 c=10")],
        &[(
            "witness",
            Correct,
            "par exemple 010 ¦ 010 = ac = ba ¦ 010 : ac ou ba ¦ 010 -> ac ou ba ¦ 010 se lit ac et ba",
        )],
    );
    assert_worth(
        "dyadic",
        &[("value", "0.3"), ("length", "4")],
        &[
            ("digits", Correct, "0,0100… ¦ 0.3 ≈ 0.0100 ¦ 0,0100 en base 2 ¦ (0.0100)_2 ¦ 0 1 0 0"),
            ("expansion", Correct, "0,0(1001) (période 4) ¦ 0.3 = (0.0(1001))₂ ¦ 0,0 (1001) en binaire"),
        ],
    );
}

#[test]
fn points_and_intervals_are_read_in_either_base_and_language() {
    let intervals = "I = [0.36, 0.48) ¦ de 0,36 à 0,48 ¦ between 0.36 and 0.48 ¦ low = 0.36, high = 0.48 ¦ x ∈ [0,36 ; 0,48[
        [9/25, 12/25) = [0.36, 0.48) ¦ L'intervalle est [0,36 ; 0,48[ ¦ [0.36, 0.48) (width 0.12) ¦ [0,36 ; 0,48[ de largeur 0,12";
    assert_worth(
        "arithmetic",
        &[("source", "0.6 0.2 0.2"), ("message", "ab")],
        &[
            ("interval", Correct, intervals),
            ("tag", Correct, "0.011 en binaire ¦ (0,011)₂ ¦ 0.011 = 3/8 ¦ 011 ¦ e.g. 0.4 ¦ (0.36 + 0.48)/2 = 0.42"),
            ("tag", Correct, "0.36 ≤ 0.4 < 0.48 ¦ 0,42 (le milieu) ¦ 0.4 ∈ [0.36, 0.48)"),
            ("tag", Wrong, "0.011 (decimal) ¦ 0.1 (binary)"),
            ("tag", Unreadable, "0.9 = 0.4 ¦ 0.9 ou 0.4"),
        ],
    );
}

#[test]
fn two_decimals_do_when_two_digits_are_significant() {
    assert_worth("entropy", &[("source", "0.9 0.1")], &[("entropy", Correct, "0.47"), ("entropy", Wrong, "0.5")]);
    let skewed: Keys = &[("source", "0.99 0.01")];
    assert_worth("entropy", skewed, &[("entropy", Close, "0.081"), ("entropy", Wrong, "0.08")]);
    assert_worth("entropy", &[("source", "0.49 0.51")], &[("entropy", Close, "1")]);
}

#[test]
fn the_reading_and_the_remark_are_shown() {
    let shown = |answer| english(marks("huffman", SIX, &[("entropy", answer)])[0].read_as.as_ref().unwrap());
    assert_eq!(shown("1,558 nats"), "1.558 nats");
    assert_eq!(shown("2,25 car le cours le dit"), "2.25 (not marked: le cours le dit)");
}

#[test]
fn a_bound_may_be_written_as_an_inequality_that_points_the_right_way() {
    let presets = presets();
    let exercise = presets.iter().filter_map(|file| file.open().ok());
    let question =
        exercise.flat_map(|exercise| exercise.questions).find(|question| question.target().0 == "beta_lower");
    let marker = Marker::new(vec![question.unwrap()], None).unwrap();
    let verdicts = ["β ≥ 5/12", "5/12 ≤ β ≤ 1/2", "β ≤ 5/12", "1/4 ≤ β ≤ 5/12"].map(|text| verdict(&marker, 0, text));
    assert_eq!(verdicts, [Correct, Correct, Unreadable, Wrong]);
}
