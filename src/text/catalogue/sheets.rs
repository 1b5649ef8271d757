//! Sheets, their keys, and answer files.

catalogue! {
    sheet_title: "Source coding: exercises" | "Codage de source : exercices";
    answer_key(title): "{title} (answer key)" | "{title} (corrigé)";
    exercise_number(number, title): "Exercise {number}. {title}" | "Exercice {number}. {title}";
    exercise_untitled(number): "Exercise {number}" | "Exercice {number}";
    worth(heading, points): "{heading} ({points})" | "{heading} ({points})";
    field_name: "Name" | "Nom";
    field_group: "Group" | "Groupe";
    exercise_from(number, work): "Exercise {number} is from: {work}" | "L’exercice {number} est tiré de : {work}";
    exercises_from(numbers, work): "Exercises {numbers} are from: {work}" | "Les exercices {numbers} sont tirés de : {work}";
    number_range(first, last): "{first} to {last}" | "{first} à {last}";
    in_the_handout(place): "In the handout: {place}" | "Dans le cours : {place}";
    sheet_total(points): "Total: {points}." | "Total : {points}.";
    sheet_is_binary: "Unless stated otherwise, codes are binary and information is measured in bits." | "Sauf mention contraire, les codes sont binaires et l’information se mesure en bits.";
    sheet_precision(digits): "Give numbers exactly, or to {digits} significant digits." | "Donnez des valeurs exactes, ou arrondies à {digits} chiffres significatifs.";
    question_precision(digits): "If you round, keep {digits} significant {digits|digit|digits}." | "Si vous arrondissez, gardez {digits} {digits|chiffre significatif|chiffres significatifs}.";
    same_data_as(number): "The data are those of question {number}." | "Les données sont celles de la question {number}.";
    one_convention: "Convention" | "Convention";
    between_clauses: "; " | " ; ";
    convention_as_given: "symbols stay in the order in which they are given" | "les symboles restent dans l’ordre de l’énoncé";
    convention_any_tie: "ties may be settled in any way" | "les égalités sont tranchées librement";
    convention_first_entries(letters): "the dictionary starts with {letters}, in this order" | "le dictionnaire contient au départ {letters}, dans cet ordre";
    data_uniform(count): "The source has {count} equally likely symbols." | "La source a {count} symboles équiprobables.";
    data_uniform_from(count, first, last): "The source has {count} equally likely symbols, {first} to {last}." | "La source a {count} symboles équiprobables, de {first} à {last}.";
    data_column: "column" | "colonne";
    data_row(number): "row {number}" | "ligne {number}";
    data_known_word: "known word" | "mot connu";

    other_codes_may_be_right: "Other codes can be right too." | "D’autres codes peuvent convenir.";
    key_none: "There is none." | "Il n’y en a pas.";
    key_phrase: "phrase" | "phrase";
    key_entry: "entry" | "entrée";
    key_index: "index" | "indice";
    key_notes_print(printed, erratum): "The notes print {printed}. {erratum}" | "Le cours indique {printed}. {erratum}";
    key_no_model: "This question comes without a model answer." | "Cette question n’a pas de corrigé type.";

    answer_file_title: "My answers" | "Mes réponses";
    answer_file_to_fill: "Write your name, and each answer after its = sign. Leave the other lines as they are, and save the file as plain text." | "Écrivez votre nom, et chaque réponse après son signe =. Laissez les autres lignes telles quelles, et enregistrez le fichier en texte brut.";
    answer_file_to_sign: "Write your name after the first = sign, then hand this file in." | "Écrivez votre nom après le premier signe =, puis rendez ce fichier.";
    answer_file_name: "name" | "nom";
    answer_file_exercise: "exercise" | "exercice";
    answer_file_proof: "Answer on paper, or here on lines that start with #." | "Répondez sur papier, ou ici sur des lignes qui commencent par #.";
    answer_file_choice: "Answer with the letter of each choice that you make." | "Répondez par la lettre de chaque choix retenu.";
    answers_file_stem(exercise): "{exercise}-answers" | "{exercise}-reponses";
    export_answers_name: "answers (.txt)" | "réponses (.txt)";
    export_answers: "your answers, to hand in" | "vos réponses, à rendre";
    do_export_answers: "Export your answers, to hand them in" | "Exporter vos réponses, pour les rendre";

    blank_is_text(format): "An answer file is plain text, not {format}. Leave out --format, and end its name with .txt." | "Un fichier de réponses est en texte brut, et non au format {format}. Retirez --format, et terminez son nom par .txt.";
    help_blank: "Write a blank answer file, for students to fill in" | "Produire un fichier de réponses vierge, à remplir par les étudiants";
    help_no_titles: "Leave out the titles of the exercises" | "Ne pas donner les titres des exercices";
}
