//! Where working went astray, and the mistakes that give a bare answer.

catalogue! {
    term_wrong(symbol, typed): "The term of {symbol}, {typed}, is wrong." | "Le terme de {symbol}, {typed}, est faux.";
    numbered_term_wrong(place, typed): "Term {place}, {typed}, is wrong." | "Le terme {place}, {typed}, est faux.";
    term_should_be(term): "Work out {term} again." | "Recalculez {term}.";
    other_terms_right: "The other terms are right." | "Les autres termes sont justes.";
    other_terms_wrong: "It is not the only one." | "Ce n’est pas le seul.";
    several_terms_wrong(count): "Of your terms, {count} belong to no symbol." | "Parmi vos termes, {count} ne correspondent à aucun symbole.";
    term_missing(symbol): "Your terms are right, but that of {symbol} is missing." | "Vos termes sont justes, mais il manque celui de {symbol}.";
    numbered_term_missing(place): "Your terms are right, but term {place} is missing." | "Vos termes sont justes, mais il manque le terme {place}.";
    addition_is_right: "Your addition is right." | "Votre addition est juste.";
    addition_is_wrong: "Every term is right, but they do not add up to your result." | "Tous les termes sont justes, mais leur somme ne donne pas votre résultat.";
    result_is_right: "The result is right, but not all of the working." | "Le résultat est juste, mais le calcul comporte une erreur.";
    step_wrong(step, row): "The first wrong step is step {step}: {row}." | "La première étape fausse est l’étape {step} : {row}.";
    row_miscalculated: "Its arithmetic is wrong." | "Son calcul est faux.";
    cumulative_sum_wrong: "Its cumulative sum is wrong." | "Sa somme cumulée est fausse.";
    formula_miscalculated: "Your formula and its numbers are right, but it is worked out wrong." | "Votre formule et ses valeurs sont justes, mais son calcul est faux.";
    input_wrong(typed, value): "Your formula is right, but {typed} is not “{value}”." | "Votre formule est juste, mais {typed} n’est pas « {value} ».";
    dictionary_so_far(entries): "The latest entries are then {entries}." | "Les dernières entrées sont alors {entries}.";
    interval_rule: "A symbol takes its own share of the interval before it." | "Chaque symbole prend sa part de l’intervalle précédent.";
    rest_follows: "The steps after it follow from it." | "Les étapes suivantes en découlent.";
    redo_step(prompt): "Do that step again. {prompt}" | "Refaites cette étape. {prompt}";

    left_out_term(symbol): "You get this by leaving out the term of {symbol}." | "On obtient cette valeur en oubliant le terme de {symbol}.";
    left_out_numbered(place): "You get this by leaving out term {place} of the sum." | "On obtient cette valeur en oubliant le terme {place} de la somme.";
    equal_terms_once: "You get this by counting equal terms once. Count one term for each symbol." | "On obtient cette valeur en ne comptant qu’une fois les termes égaux. Comptez un terme par symbole.";
    exponent_sign_lost: "You get this by dropping the minus sign of the exponent." | "On obtient cette valeur en oubliant le signe moins de l’exposant.";
    inverse_for_power: "You get this with $1/l$ in place of a power." | "On obtient cette valeur en prenant $1/l$ au lieu d’une puissance.";
    product_for_power: "You get this with a product in place of a power." | "On obtient cette valeur en prenant un produit au lieu d’une puissance.";
    used_value(used): "You get this with another quantity in the formula: {used}." | "On obtient cette valeur avec une autre grandeur dans la formule : {used}.";
    used_in_place_of(used, right): "You get this with “{used}” in place of “{right}”." | "On obtient cette valeur en prenant « {used} » à la place de « {right} ».";
    length_of_fixed_code: "the length of a fixed-length code" | "la longueur d’un code de longueur fixe";
    subtracted_for_added: "You get this by subtracting where the formula adds." | "On obtient cette valeur en soustrayant là où il faut additionner.";
    added_for_subtracted: "You get this by adding where the formula subtracts." | "On obtient cette valeur en additionnant là où il faut soustraire.";
    multiplied_for_divided: "You get this by multiplying where the formula divides." | "On obtient cette valeur en multipliant là où il faut diviser.";
    divided_for_multiplied: "You get this by dividing where the formula multiplies." | "On obtient cette valeur en divisant là où il faut multiplier.";
    factor_left_out: "You get this by leaving out a factor or a division." | "On obtient cette valeur en oubliant un facteur ou une division.";
    divided_by_eight: "You get this by dividing by 8, as if bytes were asked for." | "On obtient cette valeur en divisant par 8, comme si l’on demandait des octets.";
    off_by_sixty: "This is off by a factor of 60. Check the unit of time." | "Cette valeur diffère d’un facteur 60. Vérifiez l’unité de temps.";
    off_by_tens: "The digits are right, but off by a power of ten." | "Les chiffres sont justes, à une puissance de dix près.";
    never_sorted_again: "You get this by not sorting the list again after each merge." | "On obtient ce résultat en ne retriant pas la liste après chaque fusion.";
    words_backwards: "Read backwards, these words are right. Read each from the root to its leaf." | "Lus à l’envers, ces mots sont justes. Lisez chacun de la racine vers sa feuille.";
    answer_backwards: "Read backwards, this is right." | "Lue à l’envers, cette réponse est juste.";
    message_backwards: "You get this by taking the message from its end. Start with its first symbol." | "On obtient ce résultat en prenant le message par la fin. Commencez par son premier symbole.";
    stopped_after(steps): "You get this by stopping after {steps} {steps|step|steps}." | "On obtient ce résultat en s’arrêtant après {steps} {steps|étape|étapes}.";
    right_for_method(method): "This is what another method gives: {method}." | "C’est ce que donne une autre méthode : {method}.";
    lengths_for_words: "These look like lengths. Give the words themselves." | "Cela ressemble à des longueurs. Donnez les mots eux-mêmes.";
    words_for_lengths: "These look like words. Give their lengths." | "Cela ressemble à des mots. Donnez leurs longueurs.";
    phrases_for_output: "These are pieces of the message. Give what is sent for each." | "Ce sont des morceaux du message. Donnez ce qui est émis pour chacun.";
}
