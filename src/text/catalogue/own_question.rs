//! The questions that students add themselves.

catalogue! {
    pane_own_question: "Add a question" | "Ajouter une question";
    section_own_question: "While adding a question" | "En ajoutant une question";
    own_question_field: "Ask me for" | "Me demander";
    own_question_help: "Choose a value, or type a formula such as bits = 1000*mean_length. Its result stays hidden." | "Choisissez une valeur, ou tapez une formule comme bits = 1000*mean_length. Son résultat restera caché.";
    do_own_question: "Add a question of my own: a value, or a formula" | "Ajouter ma propre question : une valeur, ou une formule";
    do_ask: "Add the question and answer it" | "Ajouter la question et y répondre";
    do_complete_name: "Write the chosen name in the formula" | "Écrire le nom choisi dans la formule";
    bar_own_question: "add a question" | "ma question";
    bar_ask: "add" | "ajouter";
    bar_complete_name: "complete" | "compléter";
}
