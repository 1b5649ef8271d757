//! How an answer was read, why it could not be, and how near a number is.

catalogue! {
    with_remark(answer, remark): "{answer} (not marked: {remark})" | "{answer} (non évalué : {remark})";
    not_an_answer: "This gives no answer to mark." | "Il n’y a pas ici de réponse à corriger.";
    no_claim: "No answer was found in this text. Put the answer first, and your reasons after it." | "Aucune réponse n’a été trouvée dans ce texte. Écrivez d’abord la réponse, puis sa justification.";
    two_claims(text): "{text} seems to give two different answers. Keep only one." | "{text} semble donner deux réponses différentes. N’en gardez qu’une.";
    only_a_bound(text): "{text} does not say what the value is." | "{text} ne dit pas quelle est la valeur.";
    not_digits(text): "{text} is not a string of digits." | "{text} n’est pas une suite de chiffres.";
    answer_too_long: "This answer has too many parts. Give only the result." | "Cette réponse comporte trop d’éléments. Ne donnez que le résultat.";
    terms_differ: "The terms of this line are not equal to each other." | "Les termes de cette ligne ne sont pas égaux entre eux.";
    relation_is_false: "The value is right, but the comparison that goes with it is false." | "La valeur est juste, mais la comparaison qui l’accompagne est fausse.";
    one_digit_is_too_rough: "One significant digit is not enough." | "Un seul chiffre significatif ne suffit pas.";
    unit_is_digit(radix): "The number is right, but it counts digits in base {radix}." | "Le nombre est juste, mais il compte des chiffres en base {radix}.";
    share_has_no_unit: "This number is right as a ratio, which has no unit. In bits, the redundancy is a difference." | "Ce nombre est juste en tant que rapport, qui n’a pas d’unité. En bits, la redondance est une différence.";
    no_such_item(name, index): "{name} has no item {index}." | "{name} n’a pas d’élément {index}.";
    ask_entry_at(index): "Which entry of the dictionary has the index {index}?" | "Quelle entrée du dictionnaire a l’indice {index} ?";
    ask_item_at(rank, list): "What is number {rank} of “{list}”?" | "Quel est l’élément de rang {rank} de « {list} » ?";
    no_number(text): "{text} is not a number." | "{text} n’est pas un nombre.";
    not_a_unit(text): "{text} is not a known unit. Write it like bit, byte, kbit/s, bit/min, nat or s." | "{text} n’est pas une unité connue. Écrivez par exemple bit, octet, kbit/s, bit/min, nat ou s.";
    unit_is(unit): "The number is right, but its unit is {unit}." | "Le nombre est juste, mais son unité est : {unit}.";
    answer_too_large: "This is far longer than any answer to this question." | "Ce texte est bien plus long que toute réponse à cette question.";
    indices_run_together(text): "{text} is too large for one index. Put spaces between the indices." | "{text} est trop grand pour un seul indice. Séparez les indices par des espaces.";
    period_in_words: "Put the period in brackets rather than in words." | "Mettez la période entre parenthèses plutôt que de la décrire.";
    show_the_period: "These digits are right. Put the period in brackets." | "Ces chiffres sont justes. Mettez la période entre parenthèses.";
    digits_too_rough_for_width: "The rounding is right, but too rough for so narrow an interval." | "L’arrondi est correct, mais trop grossier pour un intervalle aussi étroit.";
    rival_excess_per_block: "the difference counted per block" | "la différence comptée par bloc";
    in_bytes(number): "{number} bytes" | "{number} octets";
    in_digits(number, radix): "{number} digits in base {radix}" | "{number} chiffres en base {radix}";
}
