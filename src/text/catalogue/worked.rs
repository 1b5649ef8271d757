//! What is said beside a result that is worked out.

catalogue! {
    view_worked: "Results, worked out" | "Résultats détaillés";
    bound_broken: "does not hold" | "n’est pas vérifié";
    worked_bits(count): "{count|bit|bits}" | "{count|bit|bits}";
    worked_digits(count): "{count|digit|digits}" | "{count|chiffre|chiffres}";
    worked_symbols(count): "{count|symbol|symbols}" | "{count|symbole|symboles}";
    worked_bounds: "bounds of the source coding theorem" | "encadrement du théorème de codage de source";
    worked_by_length: "The probabilities of the words of each length are added first." | "On additionne d’abord les probabilités des mots de même longueur.";
    worked_words_by_length: "$N(l)$ is the number of words of length $l$ that are sent." | "$N(l)$ est le nombre de mots de longueur $l$ qui sont émis.";
    worked_fixed_length(words, length, unit): "A fixed-length code of {words} {words|word|words} needs $L₀ = {length}$ {unit}." | "Un code de longueur fixe à {words} {words|mot|mots} demande $L₀ = {length}$ {unit}.";
    worked_word_by_word(words): "Word by word: {words}" | "Mot par mot : {words}";
    worked_kraft_holds: "Kraft’s inequality $K ≤ 1$ holds." | "L’inégalité de Kraft $K ≤ 1$ est vérifiée.";
    worked_kraft_fails: "Kraft’s inequality fails, since $K > 1$." | "L’inégalité de Kraft n’est pas vérifiée, car $K > 1$.";
    worked_tokens(tokens, bits, symbols): "The numbers take $d = {bits}$ {bits|bit|bits} for each of the $t = {tokens}$ {tokens|phrase|phrases}, and $s = {symbols}$ {symbols|symbol is|symbols are} sent uncoded." | "Les nombres occupent $d = {bits}$ {bits|bit|bits} par phrase, pour $t = {tokens}$ {tokens|phrase|phrases}, et $s = {symbols}$ {symbols|symbole est envoyé|symboles sont envoyés} en clair.";
    worked_spare(length, radix): "Each word of length {length} adds $1/{radix}^{length}$ to $K$, which may still grow by $1 − K$." | "Chaque mot de longueur {length} ajoute $1/{radix}^{length}$ à $K$, qui peut encore augmenter de $1 − K$.";
    cut_into_phrases: "Cut into phrases" | "Découpage en phrases";
    column_truncated: "Truncated" | "Tronqué";
    column_fixed: "Fixed" | "Fixe";
    worked_dummies(symbols, dummies, step): "It is the least number that makes the merges come out even: ${symbols} + {dummies} − 1$ is a multiple of {step}." | "C’est le plus petit nombre pour lequel les fusions tombent juste : ${symbols} + {dummies} − 1$ est un multiple de {step}.";
}
