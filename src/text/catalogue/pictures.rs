//! What is said in and under the pictures.

catalogue! {
    column_its_interval: "its interval" | "son intervalle";
    intervals_overlap(outer, inner, short, long): "The intervals of {outer} and {inner} overlap, because {short} is a prefix of {long}." | "Les intervalles de {outer} et de {inner} se chevauchent, car {short} est un préfixe de {long}.";
    intervals_coincide(first, second, word): "The symbols {first} and {second} have the same word, {word}, and so the same interval." | "Les symboles {first} et {second} ont le même mot, {word}, donc le même intervalle.";
    kraft_free(share): "The words leave {share} of the interval free." | "Les mots laissent libre une part de {share} de l’intervalle.";
    kraft_excess(share): "The sum exceeds 1 by {share}: no prefix code has these lengths." | "La somme dépasse 1 de {share} : aucun code préfixe n’a ces longueurs.";
    words_not_drawn(count): "{count} longer {count|word is|words are} not drawn." | "{count} {count|mot plus long n’est pas dessiné|mots plus longs ne sont pas dessinés}.";
    axis_bits_per_letter: "bits per symbol" | "bits par symbole";
    axis_digits_per_letter: "digits per symbol" | "chiffres par symbole";
    written_in_radix(radix): "in\u{a0}base\u{a0}{radix}" | "en\u{a0}base\u{a0}{radix}";
    axis_bits: "bits" | "bits";
}
