//! Sheets, their keys, and answer files.

catalogue! {
    sheet_title: "Source coding: exercises" | "Codage de source : exercices";
    answer_key(title): "{title} (answer key)" | "{title} (corrigé)";
    exercise_number(number, title): "Exercise {number}. {title}" | "Exercice {number}. {title}";
    exercise_untitled(number): "Exercise {number}" | "Exercice {number}";
    worth(heading, points): "{heading} ({points})" | "{heading} ({points})";
    field_name: "Name" | "Nom";
    field_group: "Group" | "Groupe";
    exercise_from(number, work): "Exercise {number}: {work}" | "Exercice {number} : {work}";
    exercises_from(numbers, work): "Exercises {numbers}: {work}" | "Exercices {numbers} : {work}";
    number_range(first, last): "{first} to {last}" | "{first} à {last}";
    in_the_handout(place): "In the handout: {place}" | "Dans le cours : {place}";
    sheet_total(points): "Total: {points}." | "Total : {points}.";
    sheet_is_binary: "Unless stated otherwise, codes are binary and information is measured in bits." | "Sauf mention contraire, les codes sont binaires et l’information se mesure en bits.";
    sheet_precision(digits): "Give numbers exactly, or to {digits} significant digits." | "Donnez des valeurs exactes, ou arrondies à {digits} chiffres significatifs.";
    question_precision(digits): "If you round, keep {digits} significant {digits|digit|digits}." | "Si vous arrondissez, gardez {digits} {digits|chiffre significatif|chiffres significatifs}.";
    same_data_as(number): "The data are those of question {number}." | "Les données sont celles de la question {number}.";
    one_convention: "Convention" | "Convention";
    between_clauses: "; " | " ; ";
    clause_as_given: "symbols stay in the order in which they are given" | "les symboles restent dans l’ordre de l’énoncé";
    clause_any_tie: "ties may be settled in any way" | "les égalités sont tranchées librement";
    clause_first_entries(letters): "the dictionary starts with {letters}, in this order" | "le dictionnaire contient au départ {letters}, dans cet ordre";
    clause_likelier_first: "among equal ratios, the likelier sequence comes first" | "à rapport égal, la suite la plus probable vient d’abord";
    clause_zero_terms: "$0·log(0/q) = 0$ and $p·log(p/0) = ∞$" | "$0·log(0/q) = 0$ et $p·log(p/0) = ∞$";
    clause_nearest: "of equally long matches, the nearest is taken" | "entre deux répétitions de même longueur, on prend la plus proche";
    clause_first_state: "the first state is 0" | "l’état initial est 0";
    clause_least_number(least): "the smallest number that has a codeword is {least}" | "le plus petit entier qui a un mot de code est {least}";
    clause_match_lengths(shortest, longest): "the length of a match goes from {shortest} to {longest}" | "la longueur d’une répétition va de {shortest} à {longest}";
    clause_token_bits(pointer, symbol): "a token takes {pointer} {pointer|bit|bits}, and {symbol} more for its symbol" | "un élément émis occupe {pointer} {pointer|bit|bits}, et {symbol} de plus pour son symbole";
    clause_fgk: "the tree is updated by the FGK algorithm, and a split puts NYT on branch 0 and the new leaf on branch 1" | "l’arbre est mis à jour par l’algorithme FGK, et un dédoublement place NYT sur la branche 0 et la nouvelle feuille sur la branche 1";
    clause_literal(width): "a new symbol is sent as its rank, counted from 0, in {width} {width|bit|bits}" | "un nouveau symbole est émis par son rang, compté à partir de 0, sur {width} {width|bit|bits}";
    clause_literal_byte: "a new symbol is sent as its byte in UTF-8" | "un nouveau symbole est émis par son octet en UTF-8";
    clause_short_literal(long, wide, spare, narrow): "a new symbol of rank $k$, counted from 0, is sent as $k$ in {wide} bits if $k < {long}$, and otherwise as $k − {spare}$ in {narrow} {narrow|bit|bits}" | "un nouveau symbole de rang $k$, compté à partir de 0, est émis par $k$ sur {wide} bits si $k < {long}$, et sinon par $k − {spare}$ sur {narrow} {narrow|bit|bits}";

    data_draw_uniform(name, low, high): "{name} is drawn uniformly among the integers from {low} to {high}." | "{name} suit la loi uniforme sur les entiers de {low} à {high}.";
    data_draw_bernoulli(name, p): "{name} is 1 with probability {p}, and otherwise 0." | "{name} vaut 1 avec probabilité {p}, et 0 sinon.";
    data_uniform(count): "The source has {count} equally likely symbols." | "La source a {count} symboles équiprobables.";
    data_uniform_from(count, first, last): "The source has {count} equally likely symbols, {first} to {last}." | "La source a {count} symboles équiprobables, de {first} à {last}.";
    data_column: "column" | "colonne";
    data_row(number): "row {number}" | "ligne {number}";
    data_known_word: "known word" | "mot connu";

    other_codes_may_be_right: "Other codes can be right too." | "D’autres codes peuvent convenir.";
    key_answer: "Answer" | "Réponse";
    key_none: "there is none" | "il n’y en a pas";
    key_phrase: "phrase" | "phrase";
    key_variable: "variable" | "variable";
    key_entry: "entry" | "entrée";
    key_index: "index" | "indice";
    key_notes_print(printed, erratum): "The notes print {printed}. {erratum}" | "Le cours indique {printed}. {erratum}";
    key_no_model: "This question comes without a model answer." | "Cette question n’a pas de corrigé type.";

    answer_file_title: "My answers" | "Mes réponses";
    answer_file_to_fill: "Write your name, and each answer after its = sign. Leave the other lines as they are, and save the file as plain text." | "Écrivez votre nom, et chaque réponse après son signe =. Laissez les autres lignes telles quelles, et enregistrez le fichier en texte brut.";
    answer_file_to_sign: "Write your name after the first = sign, then hand this file in." | "Écrivez votre nom après le premier signe =, puis rendez ce fichier.";
    answer_file_name: "name" | "nom";
    answer_file_exercise: "exercise" | "exercice";
    answer_file_proof: "Answer in sentences, on as many lines as you need." | "Rédigez votre réponse, sur autant de lignes qu’il le faut.";
    answer_file_choice: "Answer with the letter of each choice that you make." | "Répondez par la lettre de chaque choix retenu.";
    answers_file_stem(exercise): "{exercise}-answers" | "{exercise}-reponses";
    export_answers_name: "answers (.txt)" | "réponses (.txt)";
    export_answers: "your answers, to hand in" | "vos réponses, à rendre";
    do_export_answers: "Export your answers, to hand them in" | "Exporter vos réponses, pour les rendre";

    blank_is_text(format): "An answer file is plain text, not {format}. Leave out --format, and end its name with .txt." | "Un fichier de réponses est en texte brut, et non au format {format}. Retirez --format, et terminez son nom par .txt.";
    help_blank: "Write a blank answer file, for students to fill in" | "Produire un fichier de réponses vierge, à remplir par les étudiants";
    help_no_titles: "Leave out the titles of the exercises" | "Ne pas donner les titres des exercices";
}
