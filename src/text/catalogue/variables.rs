//! Random variables and their laws.

catalogue! {
    method_variables: "Random variables" | "Variables aléatoires";
    about_variables: "List the outcomes with their probabilities. The law of a variable adds up the outcomes that give it the same value, and its entropy is that of this law." | "Énumérez les issues avec leurs probabilités. La loi d’une variable s’obtient en additionnant les issues qui lui donnent la même valeur, et son entropie est celle de cette loi.";
    key_draw: "Draw" | "Tirage";
    help_draw: "Variables that are drawn, then those that depend on them: A ~ 1..6; B ~ bernoulli(1/3); S = A + B." | "Les variables tirées au hasard, puis celles qui en dépendent : A ~ 1..6 ; B ~ bernoulli(1/3) ; S = A + B.";
    key_outcomes: "Outcomes" | "Issues";
    help_outcomes: "Or a table with a column per variable, then the probability, under a header such as X Y p." | "Ou un tableau avec une colonne par variable, puis la probabilité, sous un en-tête comme X Y p.";

    value_laws: "distribution" | "loi";
    value_entropies: "entropy" | "entropie";

    define_laws: "The probability of a value is the sum of the probabilities of the outcomes that give it." | "La probabilité d’une valeur est la somme des probabilités des issues qui la donnent.";
    define_entropies: "The entropy of a variable is $−Σ p·log₂p$, with one term per value, not per outcome." | "L’entropie d’une variable est $−Σ p·log₂p$, avec un terme par valeur, et non par issue.";
    define_entropy_of_all: "The joint entropy is $−Σ p·log₂p$, with one term for each tuple of values that the variables can take together." | "L’entropie conjointe est $−Σ p·log₂p$, avec un terme pour chaque liste de valeurs que les variables peuvent prendre ensemble.";

    ask_laws: "What is the distribution of each variable?" | "Quelle est la loi de chaque variable ?";
    ask_law_of(name): "What is the distribution of {name}?" | "Quelle est la loi de {name} ?";
    ask_entropies: "What is the entropy of each variable, in bits?" | "Que vaut l’entropie de chaque variable, en bits ?";
    ask_entropy_of_variable(name): "What is the entropy of {name}, in bits?" | "Que vaut l’entropie de {name}, en bits ?";
    ask_entropy_of_all: "What is the joint entropy of all the variables, in bits?" | "Que vaut l’entropie conjointe de toutes les variables, en bits ?";
    ask_marginal(name): "What is the marginal distribution of ${name}$?" | "Quelle est la loi marginale de ${name}$ ?";
    ask_marginal_at(name, value): "What is the probability that ${name}$ takes the value {value}?" | "Quelle est la probabilité que ${name}$ prenne la valeur {value} ?";
    ask_table(cell): "What is the table of ${cell}$, with $X$ in rows?" | "Quel est le tableau de ${cell}$, avec $X$ en lignes ?";
    ask_row(cell, value): "What is ${cell}$ for each value of $Y$, when $X$ is {value}?" | "Que vaut ${cell}$ pour chaque valeur de $Y$, quand $X$ vaut {value} ?";
    ask_state_entropy: "What is the entropy of the next symbol after each state, in bits?" | "Que vaut l’entropie du symbole suivant après chaque état, en bits ?";
    ask_entropy_after(state): "What is the entropy of the symbol that follows {state}, in bits?" | "Que vaut l’entropie du symbole qui suit {state}, en bits ?";
    ask_distribution(steps): "What is the distribution of the state after {steps} {steps|step|steps}?" | "Quelle est la loi de l’état après {steps} {steps|pas|pas} ?";
    ask_distribution_at(state): "What is the probability of being in the state {state} after these steps?" | "Quelle est la probabilité d’être dans l’état {state} après ces pas ?";
    ask_path_probability: "What is the probability that this message comes next?" | "Quelle est la probabilité que la source émette ensuite ce message ?";
    ask_one_law(example): "Ask for the distribution of one variable at a time, as in {example}." | "Demandez la loi d’une seule variable à la fois, par exemple {example}.";
    row_is_undefined(name): "The row of {name} has undefined cells, so it cannot be asked for alone." | "La ligne de {name} a des cases non définies : on ne peut pas la demander seule.";
    form_table: "Give one row per value of $X$, with ; between rows. Write ? in an undefined cell." | "Donnez une ligne par valeur de $X$, avec ; entre les lignes. Écrivez ? dans une case non définie.";

    view_variables: "Variables" | "Variables";
    view_law: "Distribution" | "Loi";
    column_variable: "variable" | "variable";
    column_value_count: "values" | "valeurs";
    law_comes_later: "The distribution comes at a later step." | "La loi viendra à une étape suivante.";
    some_outcomes(shown, count): "The table shows the first {shown} of the {count} outcomes." | "Le tableau montre les {shown} premières des {count} issues.";
    convention_draws: "each draw is independent, unless its law names a variable" | "chaque tirage est indépendant, sauf si sa loi cite une variable";
    convention_mod: "mod applies to the whole sum before it" | "mod porte sur toute la somme qui le précède";
    read_by_columns: "Only the columns add up to 1, so each column is read as the distribution of the next symbol. The table is shown transposed." | "Seules les colonnes ont pour somme 1 : chaque colonne est donc lue comme la loi du symbole suivant. Le tableau est affiché transposé.";

    step_listed(name, bits): "Adding the rows that give {name} the same value gives its distribution, and $H({name}) {bits}$." | "En additionnant les lignes où {name} a la même valeur, on obtient sa loi, et $H({name}) {bits}$.";
    step_drawn(name, count, bits): "{name} is drawn among {count} {count|value|values}, and $H({name}) {bits}$." | "On tire {name} parmi {count} {count|valeur|valeurs}, et $H({name}) {bits}$.";
    step_defined(name, bits): "Work out {name} on each outcome, then add up the outcomes that give the same value: $H({name}) {bits}$." | "On calcule {name} sur chaque issue, puis on additionne les issues qui donnent la même valeur : $H({name}) {bits}$.";

    cell_at(row, column): "Row {row}, column {column}" | "Ligne {row}, colonne {column}";
    cell_has_a_value: "This cell has a value." | "Cette case a une valeur.";
    other_cells_too(count): "Check {count} other {count|cell|cells} too." | "Vérifiez aussi {count} {count|autre case|autres cases}.";
    table_has_shape(rows, columns): "The table must be {rows} × {columns}, with one row per value of $X$." | "Le tableau doit être de taille {rows} × {columns}, avec une ligne par valeur de $X$.";
    slip_values_alike: "The values are not equally likely: add up the outcomes that give each one." | "Les valeurs ne sont pas équiprobables : additionnez les issues qui donnent chacune d’elles.";
    slip_entropies_added: "Entropies add up only for independent variables." | "Les entropies ne s’additionnent que pour des variables indépendantes.";

    not_a_statement(text): "{text} neither draws a variable, as A ~ 1..6 does, nor defines one, as S = A + B does." | "{text} n’est ni un tirage, comme A ~ 1..6, ni une définition, comme S = A + B.";
    not_a_law(text): "{text} is not a distribution. Write for example 1..6, {1, 2, 4}, bernoulli(1/3), binomial(4, 1/2) or 0=1/4 1=3/4." | "{text} n’est pas une loi. Écrivez par exemple 1..6, {1, 2, 4}, bernoulli(1/3), binomial(4, 1/2) ou 0=1/4 1=3/4.";
    not_a_variable_name(text): "{text} cannot name a variable. Use a letter or one word." | "{text} ne peut pas désigner une variable. Utilisez une lettre ou un seul mot.";
    not_an_event(text): "{text} is not an event. Compare it with a value, as in X = 1 or X > 2." | "{text} n’est pas un événement. Comparez-le à une valeur, comme dans X = 1 ou X > 2.";
    variable_named_twice(name): "There is already a variable {name}. Give this one another name." | "Il y a déjà une variable {name}. Donnez un autre nom à celle-ci.";
    unknown_variable(name, suggestion): "{name} is neither a variable defined so far nor one of their values. {suggestion}" | "{name} n’est ni une variable déjà définie, ni une de leurs valeurs. {suggestion}";
    outcomes_need_header: "The first line must name the variables, then the column of probabilities, as in X Y p." | "La première ligne doit nommer les variables, puis la colonne des probabilités, comme dans X Y p.";
    empty_range(first, last): "There is no whole number from {first} to {last}." | "Il n’y a aucun entier de {first} à {last}.";
    set_needs_braces: "Write a set in braces, like {1, 3, 5}, or a range, like 2..5." | "Écrivez un ensemble entre accolades, comme {1, 3, 5}, ou un intervalle, comme 2..5.";
    modulus_needs_brackets: "Add brackets to show what mod applies to, as in (X mod 2) + Y." | "Ajoutez des parenthèses pour indiquer sur quoi porte mod, comme dans (X mod 2) + Y.";
    pair_or_product(text): "{text} could be a pair or a product. Write X,Y for the pair and X*Y for the product." | "{text} peut désigner un couple ou un produit. Écrivez X,Y pour le couple et X*Y pour le produit.";
    nothing_in_common(left, right): "The two sides have no value in common: one takes {left}, and the other {right}. Use the names of the values, or label them." | "Les deux membres n’ont aucune valeur commune : l’un prend {left}, et l’autre {right}. Utilisez les noms des valeurs, ou étiquetez-les.";
    impossible_condition: "This condition has probability 0, so nothing is defined given it." | "Cette condition est de probabilité nulle : on ne peut pas conditionner par elle.";
    divides_by_zero: "On some outcomes, this divides by zero." | "Sur certaines issues, ce calcul divise par zéro.";
    value_is_a_word(value): "This needs numbers, but one of the values is {value}." | "Ce calcul demande des nombres, mais une des valeurs est {value}.";
    value_is_no_fraction: "This is not always a fraction, as the values of a variable must be. Compare it with something, or round it." | "Ceci n’est pas toujours une fraction, comme doivent l’être les valeurs d’une variable. Comparez-le à autre chose, ou arrondissez-le.";
    law_is_continuous(text): "{text} is a continuous distribution, and variables take finitely many values here. For whole numbers, write a range such as 0..3." | "{text} est une loi continue, or les variables prennent ici un nombre fini de valeurs. Pour des entiers, écrivez par exemple 0..3.";
    limit_law_bits(max): "The distributions of these variables are too large together: the limit is {max} bits. Define fewer variables." | "Les lois de ces variables sont trop volumineuses ensemble : la limite est de {max} bits. Définissez moins de variables.";
    limit_measure_work(max): "There are too many measures on too many outcomes: the limit is {max} operations. Ask for a whole event at once, as in P(A in 1..9)." | "Il y a trop de mesures sur trop d’issues : la limite est de {max} opérations. Mesurez un événement d’un seul coup, comme dans P(A in 1..9).";
    value_is_not_whole(value): "This needs whole numbers, but one of the values is {value}." | "Ce calcul demande des entiers, mais une des valeurs est {value}.";
    value_is_no_truth(value): "This needs events, or values 0 and 1, but one of the values is {value}." | "Ce calcul demande des événements, ou des valeurs 0 et 1, mais une des valeurs est {value}.";
    mean_of_words(text): "The values of {text} are not numbers, so it has no mean. Label them with numbers." | "Les valeurs de {text} ne sont pas des nombres : son espérance n’existe pas. Étiquetez-les par des nombres.";
    usage_entropy: "An entropy is written H(X), H(X,Y), H(X|Y) or H(X|Y=1)." | "Une entropie s’écrit H(X), H(X,Y), H(X|Y) ou H(X|Y=1).";
    usage_information: "A mutual information is written I(X;Y), I(X;Y,Z) or I(X;Y|Z)." | "Une information mutuelle s’écrit I(X;Y), I(X;Y,Z) ou I(X;Y|Z).";
    usage_mean(function): "{function} takes one expression, then perhaps a condition after a bar." | "{function} prend une seule expression, suivie ou non d’une condition après une barre.";
    limit_outcomes(max): "There are too many outcomes: the limit is {max}. Draw a sum at once, with binomial(n, p)." | "Il y a trop d’issues : la limite est de {max}. Tirez une somme d’un seul coup, avec binomial(n, p).";
    limit_variables(max): "There are too many variables: the limit is {max}." | "Il y a trop de variables : la limite est de {max}.";
    limit_outcome_work(max): "There are too many operations on too many outcomes: the limit is {max} in all." | "Il y a trop d’opérations sur trop d’issues : la limite est de {max} en tout.";
    limit_datum_bits(max): "The values of this variable grow too large: the limit is {max} bits." | "Les valeurs de cette variable deviennent trop grandes : la limite est de {max} bits.";
}
