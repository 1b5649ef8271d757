//! What is said beside a result that is worked out.

catalogue! {
    view_worked: "Results, worked out" | "Résultats détaillés";
    bound_broken: "does not hold" | "n’est pas vérifié";
    worked_bits(count): "{count|bit|bits}" | "{count|bit|bits}";
    worked_digits(count): "{count|digit|digits}" | "{count|chiffre|chiffres}";
    worked_symbols(count): "{count|symbol|symbols}" | "{count|symbole|symboles}";
    worked_bounds: "bounds of the source coding theorem" | "encadrement du théorème de codage de source";
    worked_by_length: "The probabilities of the words of each length are added first." | "On additionne d’abord les probabilités des mots de même longueur.";
    worked_words_by_length: "Each term stands for n words of length l." | "Chaque terme correspond à n mots de longueur l.";
    worked_fixed_length(words, length, unit): "A fixed-length code of {words} {words|word|words} needs L₀ = {length} {unit}." | "Un code de longueur fixe à {words} {words|mot|mots} demande L₀ = {length} {unit}.";
    worked_word_by_word(words): "Word by word: {words}" | "Mot par mot : {words}";
    worked_dummies(symbols, dummies, step): "It is the least number that makes the merges come out even: {symbols} + {dummies} − 1 is a multiple of {step}." | "C’est le plus petit nombre pour lequel les fusions tombent juste : {symbols} + {dummies} − 1 est un multiple de {step}.";
}
