//! The notes: their parts, their command, their screen, and the faults of their files.

catalogue! {
    notes_title: "Course notes" | "Fiches de cours";
    note_definition: "Definition" | "Définition";
    note_lemma: "Lemma" | "Lemme";
    note_theorem: "Theorem" | "Théorème";
    note_method: "Method" | "Méthode";
    note_proof: "Idea of the proof" | "Idée de la preuve";
    note_idea: "The idea" | "L’idée";
    note_mistake: "The usual mistake" | "L’erreur classique";
    note_example(method): "Example ({method})" | "Exemple ({method})";
    note_see_also: "See also" | "Voir aussi";
    note_exercise: "Exercise" | "Exercice";
    note_exercises: "Exercises" | "Exercices";
    note_separator: "; " | " ; ";
    note_to_open: "To open it" | "Pour l’ouvrir";
    idea_withheld: "The idea and the usual mistake are hidden while you work on a proof. They come back once you have shown the model answer." | "L’idée et l’erreur classique sont masquées pendant que vous cherchez une preuve. Elles reviennent dès que vous avez affiché le corrigé.";
    see_note(title): "F9 opens the note “{title}”." | "F9 ouvre la fiche « {title} ».";

    search_notes: "Search" | "Recherche";
    note_position(number, count): "note {number} of {count}" | "fiche {number} sur {count}";
    notes_found(count): "notes found: {count}" | "fiches trouvées : {count}";
    how_to_search_notes: "Type a few words, in English or French, or a number of the handouts (II.3)." | "Tapez quelques mots, en français ou en anglais, ou un numéro du cours (II.3).";
    enter_opens_example: "Enter opens the example, which you can change at will." | "Entrée ouvre l’exemple, que vous pouvez modifier à volonté.";
    note_goes_on: "The note goes on below. Enter opens its example." | "La fiche continue plus bas. Entrée ouvre son exemple.";
    example_is_the_question: "This example is the problem that you are working on, so it stays closed for now." | "Cet exemple est le problème que vous cherchez : il reste fermé pour l’instant.";
    section_note: "Reading a note" | "Lire une fiche";
    section_note_search: "Searching the notes" | "Chercher une fiche";
    section_note_example: "In the example of a note" | "Dans l’exemple d’une fiche";
    do_notes: "Open the course note on this method or question" | "Ouvrir la fiche de cours sur cette méthode ou cette question";
    do_open_example: "Open the example on the workbench" | "Ouvrir l’exemple dans l’atelier";
    do_search_notes: "Search the notes" | "Chercher une fiche";
    do_turn_note: "Go to the previous or the next note" | "Passer à la fiche précédente ou suivante";
    do_follow_link: "Open the note or the exercise with this number" | "Ouvrir la fiche ou l’exercice qui porte ce numéro";
    do_read_note: "Read the note" | "Lire la fiche";
    do_back_to_note: "Go back to the note; your own work is as you left it" | "Revenir à la fiche ; votre propre travail est resté intact";
    bar_notes: "notes" | "fiches";
    bar_example: "example" | "exemple";
    bar_search_notes: "search" | "chercher";
    bar_scroll_note: "scroll" | "défiler";
    bar_turn_note: "other note" | "autre fiche";
    bar_choose_note: "choose" | "choisir";
    bar_read_note: "read" | "lire";
    bar_back_to_note: "back to the note" | "retour à la fiche";

    about_notes: "Look up a definition, a theorem or a method" | "Consulter une définition, un théorème ou une méthode";
    help_notes_words: "Words in English or French, or a number of the handouts; with none, the notes are listed" | "Des mots en français ou en anglais, ou un numéro du cours ; sans mot, la liste des fiches";
    column_note: "note" | "fiche";
    column_note_kind: "kind" | "nature";
    other_notes: "Other notes that match" | "Autres fiches trouvées";
    no_note_matches(words): "No note matches {words}." | "Aucune fiche ne correspond à {words}.";
    how_to_list_notes: "Try fewer words, or list them all with: kraftbench notes" | "Essayez avec moins de mots, ou affichez la liste avec : kraftbench notes";
    how_to_read_a_note: "To read one, type its name or a few words after: kraftbench notes" | "Pour lire une fiche, tapez son nom ou quelques mots après : kraftbench notes";

    note_named(id): "note {id}" | "fiche {id}";
    note_lacks(key): "This note lacks the key {key}." | "Il manque la clé {key} à cette fiche.";
    unknown_note_kind(kind, hint): "{kind} is not a kind of note. {hint}" | "{kind} n’est pas une nature de fiche. {hint}";
    needs_both_languages(key): "In a note, {key} must be written in English and French, under en and fr." | "Dans une fiche, {key} doit être écrit en anglais et en français, sous en et fr.";
    repeated_note: "Another note has the same id." | "Une autre fiche a le même identifiant.";
    dead_link(link, hint): "The link {link} leads nowhere. {hint}" | "Le lien {link} ne mène nulle part. {hint}";
}
