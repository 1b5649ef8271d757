//! Joint and relative entropy, Markov sources, and long sequences.

catalogue! {
    method_joint: "Joint entropy" | "Entropie conjointe";
    about_joint: "Add up the rows and the columns to get the two marginal distributions. Everything else follows from $H(X)$, $H(Y)$ and $H(X,Y)$." | "Sommez les lignes et les colonnes pour obtenir les deux lois marginales. Tout le reste se déduit de $H(X)$, $H(Y)$ et $H(X,Y)$.";
    method_divergence: "Divergence" | "Divergence";
    about_divergence: "The divergence $D(p‖q) = Σ p·log₂(p/q)$ is the number of bits lost per symbol when a source of distribution $p$ is coded with a code made for $q$." | "La divergence $D(p‖q) = Σ p·log₂(p/q)$ est le nombre de bits perdus par symbole quand on code une source de loi $p$ avec un code conçu pour la loi $q$.";
    method_markov: "Markov source" | "Source de Markov";
    about_markov: "Find the stationary distribution $π$, which satisfies $π·P = π$. The entropy rate is the mean of the entropies of the rows, weighted by $π$." | "Cherchez la loi stationnaire $π$, qui vérifie $π·P = π$. Le taux d’entropie est la moyenne des entropies des lignes, pondérée par $π$.";
    method_typical: "Typical set" | "Ensemble typique";
    about_typical: "A sequence of $n$ symbols and of probability $P$ is typical when $−(1/n)·log₂P$ is within $δ$ of the entropy." | "Une suite de $n$ symboles, de probabilité $P$, est typique si $−(1/n)·log₂P$ est égal à l’entropie à $δ$ près.";
    method_lossy: "Lossy coding" | "Codage avec perte";
    about_lossy: "Keep the likeliest sequences of $k$ symbols until their total probability reaches $1 − ε$, then number them." | "Retenez les suites de $k$ symboles les plus probables jusqu’à ce que leur probabilité totale atteigne $1 − ε$, puis numérotez-les.";
    method_stein: "Stein’s test" | "Test de Stein";
    about_stein: "Accept the hypothesis $P$ on the sequences with the highest ratio $P/Q$, until their probability under $P$ reaches $1 − ε$. Their probability under $Q$ is $β$." | "Acceptez l’hypothèse $P$ sur les suites dont le rapport $P/Q$ est le plus grand, jusqu’à ce que leur probabilité sous $P$ atteigne $1 − ε$. Leur probabilité sous $Q$ est $β$.";

    key_table: "Table" | "Tableau";
    help_table: "The joint probabilities or counts: one row per value of $X$, one column per value of $Y$." | "Les probabilités conjointes ou les effectifs : une ligne par valeur de $X$, une colonne par valeur de $Y$.";
    key_delta: "Delta δ" | "Delta δ";
    help_delta: "How far from its mean the information per symbol may be, like 0.1." | "L’écart permis entre l’information par symbole et sa moyenne, par exemple 0,1.";
    key_epsilon: "Epsilon ε" | "Epsilon ε";
    help_epsilon: "The probability of error allowed, below 1, like 0.1." | "La probabilité d’erreur permise, inférieure à 1, par exemple 0,1.";
    wrong_shape(rows, columns, wanted_rows, wanted_columns): "This table is {rows} × {columns}; it must be {wanted_rows} × {wanted_columns}, with one row per symbol." | "Ce tableau est de taille {rows} × {columns} ; il doit être de taille {wanted_rows} × {wanted_columns}, avec une ligne par symbole.";
    several_stationary: "This chain has several stationary distributions: some groups of states never reach one another. Study each group alone." | "Cette chaîne a plusieurs lois stationnaires : certains groupes d’états ne communiquent pas. Étudiez chaque groupe à part.";
    relative_set_undefined: "The distribution $q$ gives probability 0 to a symbol that $p$ can produce, so the divergence is infinite and there is no relative typical set." | "La loi $q$ donne une probabilité nulle à un symbole possible sous $p$ : la divergence est infinie et l’ensemble typique relatif n’existe pas.";

    value_entropy_of_rows: "entropy of $X$" | "entropie de $X$";
    value_entropy_of_columns: "entropy of $Y$" | "entropie de $Y$";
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
    value_probability_against: "probability under $q$" | "probabilité sous $q$";
    value_lower_bound: "lower bound" | "minorant";
    value_upper_bound: "upper bound" | "majorant";
    value_bits: "bits" | "bits";
    value_beta_lower: "lower bound on $β$" | "minorant de $β$";
    value_beta_upper: "upper bound on $β$" | "majorant de $β$";
    value_exponent_lower: "lower bound on $−log₂β/k$" | "minorant de $−log₂β/k$";
    value_exponent_upper: "upper bound on $−log₂β/k$" | "majorant de $−log₂β/k$";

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
    exponent_of_upper: "$−log₂β/k$, whole sequences" | "$−log₂β/k$, suites entières";
    exponent_of_lower: "$−log₂β/k$, last one in part" | "$−log₂β/k$, la dernière en partie";
    in_the_long_run: "In the long run:" | "À long terme :";
    some_classes(shown, count): "The table shows {shown} of the {count} classes, those nearest the boundary of the set." | "Le tableau montre {shown} des {count} classes : les plus proches de la frontière de l’ensemble.";
    only_one_gives(symbol): "only the first distribution can produce {symbol}" | "seule la première loi peut produire {symbol}";
    beta_is_bracketed: "Finding $β$ exactly is a knapsack problem, so it is bracketed instead. The upper bound takes whole sequences by decreasing $P/Q$; the lower bound counts only the needed part of the last one." | "Le calcul exact de $β$ est un problème de sac à dos : on se contente de l’encadrer. Le majorant prend des suites entières par rapport $P/Q$ décroissant ; le minorant ne compte que la fraction nécessaire de la dernière.";

    convention_rows: "the rows are $X$ and the columns are $Y$" | "$X$ est en lignes et $Y$ en colonnes";
    convention_from_row: "each row is the distribution of the next symbol" | "chaque ligne donne la loi du symbole suivant";
    convention_zero_terms: "$0·log(0/q) = 0$ · $p·log(p/0) = ∞$" | "$0·log(0/q) = 0$ · $p·log(p/0) = ∞$";
    convention_closed: "a gap of exactly $δ$ counts as typical" | "un écart d’exactement $δ$ compte comme typique";
    convention_cover: "the set has probability at least $1 − ε$" | "l’ensemble a une probabilité d’au moins $1 − ε$";
    convention_bracket: "$β$ is bracketed · among equal ratios, the likelier sequence comes first" | "$β$ est encadré · à rapport égal, la suite la plus probable vient d’abord";

    step_rows(bits): "Adding along each row gives $p(x)$, whose entropy is $H(X) {bits}$." | "La somme de chaque ligne donne $p(x)$, d’entropie $H(X) {bits}$.";
    step_columns(bits): "Adding down each column gives $p(y)$, whose entropy is $H(Y) {bits}$." | "La somme de chaque colonne donne $p(y)$, d’entropie $H(Y) {bits}$.";
    step_cells(bits): "The pair $(X,Y)$ is a source with one symbol per cell, whose entropy is $H(X,Y) {bits}$." | "Le couple $(X,Y)$ est une source qui a un symbole par case, d’entropie $H(X,Y) {bits}$.";
    step_x_given_y(bits): "Once $Y$ is known, the uncertainty left about $X$ is $H(X|Y) = H(X,Y) − H(Y) {bits}$." | "Quand on connaît $Y$, l’incertitude qui reste sur $X$ est $H(X|Y) = H(X,Y) − H(Y) {bits}$.";
    step_y_given_x(bits): "Once $X$ is known, the uncertainty left about $Y$ is $H(Y|X) = H(X,Y) − H(X) {bits}$." | "Quand on connaît $X$, l’incertitude qui reste sur $Y$ est $H(Y|X) = H(X,Y) − H(X) {bits}$.";
    step_mutual(bits): "The information that $Y$ gives about $X$ is $I(X;Y) = H(X) − H(X|Y) {bits}$." | "L’information que $Y$ apporte sur $X$ est $I(X;Y) = H(X) − H(X|Y) {bits}$.";
    step_divergence(symbol, p, q, bits): "The term of {symbol} is ${p}·log₂({p}/{q}) {bits}$." | "Le terme de {symbol} vaut ${p}·log₂({p}/{q}) {bits}$.";
    step_infinite(symbol): "{symbol} is possible under $p$ but not under $q$, which makes the divergence infinite." | "{symbol} est possible sous $p$ mais pas sous $q$, ce qui rend la divergence infinie.";
    step_stationary(shares): "The stationary distribution is unchanged by a transition. Solving $π·P = π$ gives $π$: {shares}." | "La loi stationnaire est invariante par une transition. En résolvant $π·P = π$, on trouve $π$ : {shares}.";
    step_state(state, bits, share): "After {state}, the entropy of the next symbol is $H {bits}$; it is weighted by {share}." | "Après {state}, l’entropie du symbole suivant est $H {bits}$ ; on la pondère par {share}.";
    start_relative: "A sequence of $n$ symbols is typical of $p$ relative to $q$ when $(1/n)·log₂(P/Q)$ is within $δ$ of the divergence." | "Une suite de $n$ symboles est typique pour $p$ relativement à $q$ si $(1/n)·log₂(P/Q)$ est égal à la divergence à $δ$ près.";
    step_classes(classes, length): "Sequences with the same count of each symbol are equally likely and form a class. For length {length}, there {classes|is|are} {classes} {classes|class|classes}." | "Les suites où chaque symbole a le même effectif sont équiprobables et forment une classe. Pour la longueur {length}, il y a {classes} {classes|classe|classes}.";
    ranked_by_probability: "Rank the classes by the decreasing probability of their sequences." | "On range les classes par probabilité décroissante de leurs suites.";
    ranked_by_ratio: "Rank the classes by decreasing $P/Q$." | "On range les classes par rapport $P/Q$ décroissant.";
    step_window(classes, centre, low, high): "{classes} {classes|class lies|classes lie} within $δ$ of {centre}, that is, between {low} and {high}." | "{classes} {classes|classe s’écarte|classes s’écartent} de {centre} d’au plus $δ$, c’est-à-dire entre {low} et {high}.";
    step_add_classes(size, probability): "Together they hold {size} {size|sequence|sequences}, and $P(A) {probability}$. For any $δ > 0$, this probability tends to 1 as the length grows." | "Elles contiennent en tout {size} {size|suite|suites}, et $P(A) {probability}$. Pour tout $δ > 0$, cette probabilité tend vers 1 quand la longueur croît.";
    step_cover(classes, sequences, target, probability): "To reach {target}, take {classes} whole {classes|class|classes} and {sequences} {sequences|sequence|sequences} of the next: $P(A) {probability}$." | "Pour atteindre {target}, on prend {classes} {classes|classe entière|classes entières} et {sequences} {sequences|suite|suites} de la classe suivante : $P(A) {probability}$.";
    step_bits(size, bits, rate): "Numbering {size} {size|sequence|sequences} takes {bits} {bits|bit|bits}. The rate, $R {rate}$, tends to $H$ as the length grows." | "Numéroter {size} {size|suite|suites} demande {bits} {bits|bit|bits}. Le débit, $R {rate}$, tend vers $H$ quand la longueur croît.";
    step_beta(upper, lower): "That set has $Q(A) {upper}$. Counting only the needed part of its last sequence gives $Q {lower}$. The value of $β$ lies between the two." | "Cet ensemble vérifie $Q(A) {upper}$. En ne comptant que la fraction nécessaire de sa dernière suite, on obtient $Q {lower}$. La valeur de $β$ est comprise entre les deux.";

    slip_swapped_variables: "$X$ and $Y$ are swapped: the rows are $X$ and the columns are $Y$." | "$X$ et $Y$ sont intervertis : $X$ est en lignes et $Y$ en colonnes.";
    slip_assumed_independent: "$H(X) + H(Y)$ is the joint entropy only for independent variables." | "$H(X) + H(Y)$ n’est l’entropie conjointe que pour des variables indépendantes.";
    slip_swapped_arguments: "The two distributions are swapped: the first one gives the weights." | "Les deux lois sont interverties : c’est la première qui donne les poids.";
    slip_no_memory: "This is the entropy of $π$, which ignores the memory. Weight the entropy of each row by $π$." | "C’est l’entropie de $π$, qui ne tient pas compte de la mémoire de la source. Pondérez par $π$ l’entropie de chaque ligne.";
    slip_classes_not_sequences: "This counts the classes. Count the sequences in them." | "Vous comptez les classes. Comptez les suites qu’elles contiennent.";
    slip_whole_class: "Only part of the last class is needed." | "Seule une partie de la dernière classe est nécessaire.";
    slip_floor: "The logarithm is rounded down here. Round it up." | "Le logarithme est arrondi ici par défaut. Arrondissez-le par excès.";
}
