//! Joint and relative entropy, Markov sources, and long sequences.

catalogue! {
    method_joint: "Joint entropy" | "Entropie conjointe";
    about_joint: "Add up the rows and the columns to get the two marginals. The three entropies H(X), H(Y) and H(X,Y) give all the rest." | "Sommez les lignes et les colonnes pour obtenir les deux lois marginales. Les trois entropies H(X), H(Y) et H(X,Y) donnent tout le reste.";
    method_divergence: "Divergence" | "Divergence";
    about_divergence: "D(p‖q) adds up p·log₂(p/q) over the symbols: the bits lost by coding p with a code made for q." | "D(p‖q) est la somme des p·log₂(p/q) : les bits perdus en codant p avec un code conçu pour q.";
    method_markov: "Markov source" | "Source de Markov";
    about_markov: "Find the distribution π that one more step leaves unchanged; the entropy rate is the mean, under π, of the entropies of the rows." | "Cherchez la loi π qu’un pas de plus laisse inchangée ; le taux d’entropie est la moyenne, selon π, des entropies des lignes.";
    method_typical: "Typical set" | "Ensemble typique";
    about_typical: "A sequence of n symbols is typical when −(1/n)·log₂ of its probability is within δ of the entropy." | "Une suite de n symboles est typique si −(1/n)·log₂ de sa probabilité est à δ près égal à l’entropie.";
    method_lossy: "Lossy coding" | "Codage avec perte";
    about_lossy: "Keep the likeliest sequences of k symbols until at most ε of probability is left out, then number those kept." | "Gardez les suites de k symboles les plus probables jusqu’à ne laisser qu’une probabilité ε au plus, puis numérotez-les.";
    method_stein: "Stein’s test" | "Test de Stein";
    about_stein: "Accept P on the sequences where P/Q is highest, until they hold 1 − ε of P; β is what they hold of Q." | "Acceptez P sur les suites où P/Q est le plus grand, jusqu’à couvrir 1 − ε de P ; β est leur probabilité sous Q.";

    key_table: "Table" | "Tableau";
    help_table: "The joint probabilities or counts: one row per value of X, one column per value of Y." | "Les probabilités conjointes ou les effectifs : une ligne par valeur de X, une colonne par valeur de Y.";
    key_delta: "Delta δ" | "Delta δ";
    help_delta: "How far from its mean the information per symbol may be, like 0.1." | "L’écart permis entre l’information par symbole et sa moyenne, par exemple 0,1.";
    key_epsilon: "Epsilon ε" | "Epsilon ε";
    help_epsilon: "The probability of error allowed, below 1, like 0.1." | "La probabilité d’erreur permise, inférieure à 1, par exemple 0,1.";
    wrong_shape(rows, columns, wanted_rows, wanted_columns): "This table is {rows} × {columns}; it must be {wanted_rows} × {wanted_columns}, with one row per symbol." | "Ce tableau est de taille {rows} × {columns} ; il doit être de taille {wanted_rows} × {wanted_columns}, avec une ligne par symbole.";
    several_stationary: "This chain has several stationary distributions: some groups of states never reach one another. Study each group alone." | "Cette chaîne a plusieurs lois stationnaires : certains groupes d’états ne communiquent pas. Étudiez chaque groupe à part.";
    relative_set_undefined: "q gives probability 0 to a symbol that p can produce, so the divergence is infinite and there is no relative typical set." | "q donne une probabilité nulle à un symbole que p peut produire : la divergence est infinie et l’ensemble typique relatif n’existe pas.";

    value_entropy_of_rows: "entropy of X" | "entropie de X";
    value_entropy_of_columns: "entropy of Y" | "entropie de Y";
    value_joint_entropy: "joint entropy" | "entropie conjointe";
    value_conditional_entropy: "conditional entropy" | "entropie conditionnelle";
    value_mutual_information: "mutual information" | "information mutuelle";
    value_independent: "independent" | "indépendantes";
    value_divergence: "divergence" | "divergence";
    value_reverse_divergence: "reverse divergence" | "divergence inverse";
    value_cross_entropy: "cross entropy" | "entropie croisée";
    value_stationary: "stationary distribution" | "loi stationnaire";
    value_entropy_rate: "entropy rate" | "taux d’entropie";
    value_stationary_entropy: "entropy without memory" | "entropie sans mémoire";
    value_size: "size" | "cardinal";
    value_probability: "probability" | "probabilité";
    value_probability_against: "probability under q" | "probabilité sous q";
    value_lower_bound: "lower bound" | "minorant";
    value_upper_bound: "upper bound" | "majorant";
    value_bits: "bits" | "bits";
    value_beta_lower: "lower bound on β" | "minorant de β";
    value_beta_upper: "upper bound on β" | "majorant de β";
    value_exponent_lower: "lower bound on −log₂β/k" | "minorant de −log₂β/k";
    value_exponent_upper: "upper bound on −log₂β/k" | "majorant de −log₂β/k";

    view_joint: "Joint table" | "Loi conjointe";
    view_diagram: "Diagram" | "Diagramme";
    view_conditionals: "Y given X" | "Y sachant X";
    view_terms: "Terms" | "Termes";
    view_distributions: "Distributions" | "Lois";
    view_balance: "Balance" | "Équilibre";
    view_classes: "Type classes" | "Classes de types";
    view_exponent: "Exponent" | "Exposant";
    view_probability: "Probability" | "Probabilité";
    view_rate_by_length: "Rate by length" | "Débit selon k";
    column_type: "type" | "type";
    column_sequences: "count" | "suites";
    axis_length: "length" | "longueur";
    this_length(length): "length {length}" | "longueur {length}";
    the_limit: "limit" | "limite";
    exponent_of_upper: "−log₂β/k, whole sequences" | "−log₂β/k, suites entières";
    exponent_of_lower: "−log₂β/k, last one in part" | "−log₂β/k, la dernière en partie";
    in_the_long_run: "In the long run:" | "À long terme :";
    some_classes(shown, count): "The table shows {shown} of the {count} classes, around the edge of the set." | "Le tableau montre {shown} des {count} classes, autour du bord de l’ensemble.";
    only_one_gives(symbol): "only the first distribution can produce {symbol}" | "seule la première loi peut produire {symbol}";
    beta_is_bracketed: "The exact β is a knapsack problem, so it is bracketed. The upper bound takes whole sequences by falling P/Q; the lower takes only the needed part of the last one." | "Le β exact est un problème de sac à dos : on l’encadre. Le majorant prend des suites entières par P/Q décroissant ; le minorant ne prend que la part utile de la dernière.";

    convention_rows: "rows are X, columns are Y" | "X en lignes, Y en colonnes";
    convention_from_row: "each row gives the symbol that follows it" | "chaque ligne donne la loi du symbole suivant";
    convention_zero_terms: "0·log(0/q) = 0 · p·log(p/0) = ∞" | "0·log(0/q) = 0 · p·log(p/0) = ∞";
    convention_closed: "the edge belongs to the set" | "le bord appartient à l’ensemble";
    convention_cover: "the set holds at least 1 − ε" | "l’ensemble couvre au moins 1 − ε";
    convention_bracket: "β is bracketed · among equal ratios, the likelier first" | "β est encadré · à rapport égal, la plus probable d’abord";

    step_rows(bits): "Adding along each row gives p(x), whose entropy is H(X) {bits}." | "La somme de chaque ligne donne p(x), d’entropie H(X) {bits}.";
    step_columns(bits): "Adding down each column gives p(y), whose entropy is H(Y) {bits}." | "La somme de chaque colonne donne p(y), d’entropie H(Y) {bits}.";
    step_cells(bits): "The pair is one source with a symbol per cell: H(X,Y) {bits}." | "Le couple est une source qui a un symbole par case : H(X,Y) {bits}.";
    step_x_given_y(bits): "Once Y is known, what is left of the pair is H(X|Y) = H(X,Y) − H(Y) {bits}." | "Une fois Y connu, il reste du couple H(X|Y) = H(X,Y) − H(Y) {bits}.";
    step_y_given_x(bits): "Once X is known, what is left of the pair is H(Y|X) = H(X,Y) − H(X) {bits}." | "Une fois X connu, il reste du couple H(Y|X) = H(X,Y) − H(X) {bits}.";
    step_mutual(bits): "What Y tells of X is I(X;Y) = H(X) − H(X|Y) {bits}." | "Ce que Y apprend sur X est I(X;Y) = H(X) − H(X|Y) {bits}.";
    step_divergence(symbol, p, q, bits): "{symbol} adds {p}·log₂(({p})/({q})) {bits}." | "{symbol} apporte {p}·log₂(({p})/({q})) {bits}.";
    step_infinite(symbol): "p can produce {symbol} and q cannot, which makes the divergence infinite." | "p peut produire {symbol} et q ne le peut pas, ce qui rend la divergence infinie.";
    step_stationary(shares): "Each state must receive as much probability as it holds. The balance equations give π: {shares}." | "Chaque état doit recevoir autant de probabilité qu’il en porte. Les équations d’équilibre donnent π : {shares}.";
    step_state(state, bits, share): "After {state}, the next symbol has entropy {bits}; this counts with weight {share}." | "Après {state}, le symbole suivant a une entropie {bits} ; elle compte avec le poids {share}.";
    start_relative: "A sequence of n symbols is typical of p against q when (1/n)·log₂(P/Q) is within δ of the divergence." | "Une suite de n symboles est typique de p contre q si (1/n)·log₂(P/Q) est à δ près égal à la divergence.";
    step_classes(classes, length): "Sequences with the same counts are equally likely; length {length} has {classes} such {classes|class|classes}." | "Les suites de mêmes effectifs sont équiprobables ; la longueur {length} compte {classes} {classes|classe|classes} de ce genre.";
    ranked_by_probability: "Rank them, likeliest sequence first." | "On les range, la suite la plus probable d’abord.";
    ranked_by_ratio: "Rank them by falling P/Q." | "On les range par P/Q décroissant.";
    step_window(classes, centre, low, high): "{classes} {classes|class lies|classes lie} within δ of {centre}, from {low} to {high}." | "{classes} {classes|classe est|classes sont} à δ près de {centre}, entre {low} et {high}.";
    step_add_classes(size, probability): "Together they have {size} {size|sequence|sequences} and P(A) {probability}, which tends to 1 as the length grows, for any δ > 0." | "Elles comptent en tout {size} {size|suite|suites}, et P(A) {probability}, qui tend vers 1 quand la longueur croît, pour tout δ > 0.";
    step_cover(classes, sequences, target, probability): "To reach {target}, take {classes} whole {classes|class|classes} and {sequences} {sequences|sequence|sequences} of the next: P(A) {probability}." | "Pour atteindre {target}, on prend {classes} {classes|classe entière|classes entières} et {sequences} {sequences|suite|suites} de la suivante : P(A) {probability}.";
    step_bits(size, bits, rate): "Numbering {size} {size|sequence|sequences} takes {bits} {bits|bit|bits}. The rate, R {rate}, tends to H as the length grows." | "Numéroter {size} {size|suite|suites} demande {bits} {bits|bit|bits}. Le débit, R {rate}, tend vers H quand la longueur croît.";
    step_beta(upper, lower): "That set has Q(A) {upper}. Counting only the needed part of its last sequence gives Q {lower}. β lies between the two." | "Cet ensemble vérifie Q(A) {upper}. En ne comptant que la part utile de sa dernière suite, Q {lower}. β est entre les deux.";

    slip_swapped_variables: "X and Y are swapped: the rows are X and the columns are Y." | "X et Y sont intervertis : X est en lignes et Y en colonnes.";
    slip_assumed_independent: "H(X) + H(Y) is the joint entropy only for independent variables." | "H(X) + H(Y) n’est l’entropie conjointe que pour des variables indépendantes.";
    slip_swapped_arguments: "The two distributions are swapped: the first one gives the weights." | "Les deux lois sont interverties : c’est la première qui donne les poids.";
    slip_no_memory: "This is the entropy of π, which ignores the memory. Weigh the entropy of each row by π." | "C’est l’entropie de π, qui ignore la mémoire. Pondérez par π l’entropie de chaque ligne.";
    slip_classes_not_sequences: "This counts the classes. Count the sequences in them." | "Vous comptez les classes. Comptez les suites qu’elles contiennent.";
    slip_whole_class: "Only part of the last class is needed." | "Seule une partie de la dernière classe est nécessaire.";
    slip_floor: "The logarithm is rounded down here. Round it up." | "Le logarithme est arrondi ici par défaut. Arrondissez-le par excès.";
}
