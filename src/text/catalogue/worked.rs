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
    worked_group_probability: "$P$ is the total probability of a group." | "$P$ est la probabilité totale d’un groupe.";
    worked_lower_end: "$wᵢ$ is the width before the symbol $xᵢ$ is read, and $S(xᵢ)$ is where its subinterval starts." | "$wᵢ$ est la largeur avant la lecture du symbole $xᵢ$, et $S(xᵢ)$ est le début de son sous-intervalle.";
    worked_midpoint: "Any number of $[u, v)$ can stand for the message; the midpoint is the usual choice." | "Tout nombre de $[u, v)$ peut représenter le message ; on choisit d’ordinaire le milieu.";
    worked_codeword: "These are the first $l$ bits of the binary expansion of $m$." | "Ce sont les $l$ premiers bits du développement binaire de $m$.";
    worked_shortest(interval): "Its interval {interval} lies inside $[u, v)$, and that of no shorter word does." | "Son intervalle {interval} est inclus dans $[u, v)$, ce qui n’est le cas d’aucun mot plus court.";
    worked_types: "$N(t)$ is the number of sequences of type $t$ in the set." | "$N(t)$ est le nombre de suites de type $t$ dans l’ensemble.";
    worked_type_probability: "$P(t)$ is the probability of one sequence of type $t$." | "$P(t)$ est la probabilité d’une suite de type $t$.";
    worked_stein_types: "The set $A$ holds $N(t)$ sequences of type $t$, each of probability $P(t)$ under $p$ and $Q(t)$ under $q$." | "L’ensemble $A$ contient $N(t)$ suites de type $t$, chacune de probabilité $P(t)$ selon $p$ et $Q(t)$ selon $q$.";
    worked_last_sequence: "Here $t$ is the type of the last sequence, of which only the part that is needed counts." | "Ici, $t$ est le type de la dernière suite, dont on ne compte que la part nécessaire.";
    worked_at_least(measure): "By the theorem on typical sets, {measure} is at least this number." | "D’après le théorème des ensembles typiques, {measure} vaut au moins ce nombre.";
    worked_at_most(measure): "By the theorem on typical sets, {measure} is at most this number." | "D’après le théorème des ensembles typiques, {measure} vaut au plus ce nombre.";
    worked_tokens(tokens, bits, symbols): "The numbers take $d = {bits}$ {bits|bit|bits} for each of the $t = {tokens}$ {tokens|phrase|phrases}, and $s = {symbols}$ {symbols|symbol is|symbols are} sent uncoded." | "Les nombres occupent $d = {bits}$ {bits|bit|bits} par phrase, pour $t = {tokens}$ {tokens|phrase|phrases}, et $s = {symbols}$ {symbols|symbole est envoyé|symboles sont envoyés} en clair.";
    worked_extensions(letters, extensions): "There are $N = {letters}$ letters and $e = {extensions}$ {extensions|extension|extensions}." | "Il y a $N = {letters}$ lettres et $e = {extensions}$ {extensions|extension|extensions}.";
    worked_phrase_lengths: "Each term stands for a phrase of $n$ symbols, whose probability is $p$." | "Chaque terme correspond à une phrase de $n$ symboles, de probabilité $p$.";
    worked_word_length(bits): "Every phrase is sent as a word of $l = {bits}$ {bits|bit|bits}." | "Chaque phrase est codée par un mot de $l = {bits}$ {bits|bit|bits}.";
    worked_spare(length, radix): "Each word of length {length} adds $1/{radix}^{length}$ to $K$, which may still grow by $1 − K$." | "Chaque mot de longueur {length} ajoute $1/{radix}^{length}$ à $K$, qui peut encore augmenter de $1 − K$.";
    view_x_given_y: "X given Y" | "X sachant Y";
    cut_into_phrases: "Cut into phrases" | "Découpage en phrases";
    column_truncated: "Truncated" | "Tronqué";
    column_fixed: "Fixed" | "Fixe";
    worked_dummies(symbols, dummies, step): "It is the least number that makes the merges come out even: ${symbols} + {dummies} − 1$ is a multiple of {step}." | "C’est le plus petit nombre pour lequel les fusions tombent juste : ${symbols} + {dummies} − 1$ est un multiple de {step}.";
}
