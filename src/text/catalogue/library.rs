//! The library and its chapters.

catalogue! {
    chapter_td2: "TD 2" | "TD 2";
    chapter_td2_title: "TD 2: coding close to the entropy" | "TD 2 : codage proche de l’entropie";
    chapter_sendrier: "Sendrier" | "Sendrier";
    chapter_sendrier_title: "Sendrier, lecture 3: source coding algorithms" | "Sendrier, cours 3 : algorithmes de codage de source";
    chapter_truncated: "Truncated" | "Tronqué";
    chapter_truncated_title: "Truncated binary coding" | "Codage binaire tronqué";
    chapter_typical: "Typical sets" | "Suites typiques";
    chapter_typical_title: "Typical sequences and codes for discrete sources" | "Suites typiques et codage des sources discrètes";
    chapter_gharbi: "Gharbi" | "Gharbi";
    chapter_gharbi_title: "Gharbi, chapter II: source coding" | "Gharbi, chapitre II : codage de source";
    chapter_more: "More" | "Compléments";
    chapter_more_title: "Beyond the course" | "Compléments du cours";
    chapter_own: "Your files" | "Vos fichiers";
    chapter_drafts: "Drafts" | "Brouillons";
    chapter_drafts_title: "Your drafts, latest first" | "Vos brouillons, du plus récent au plus ancien";
    group_notes: "Notes" | "Fiches";
    group_notes_title: "Notes: definitions and theorems" | "Fiches : définitions et théorèmes";
    group_path: "File or folder" | "Fichier ou dossier";
    library_search: "Search" | "Rechercher";
    library_search_examples: "a word, a number such as II.3, or the path of a file" | "un mot, un numéro comme II.3 ou le chemin d’un fichier";
    nothing_found(search): "No exercise and no note matches {search}.\n\nTry fewer words, in English or in French, or the number of an exercise or of a theorem. You can also type the path of a file or a folder. Ctrl-U clears the search." | "Aucun exercice ni aucune fiche ne correspond à {search}.\n\nEssayez avec moins de mots, en français ou en anglais, ou avec le numéro d’un exercice ou d’un théorème. Vous pouvez aussi taper le chemin d’un fichier ou d’un dossier. Ctrl-U efface la recherche.";
    bar_open_solved: "see it solved" | "voir le corrigé";
    bar_open_item: "open" | "ouvrir";
    bar_chapter: "chapter" | "chapitre";
    do_open_solved: "Open the exercise with its solution shown, or open the note" | "Ouvrir l’exercice avec son corrigé, ou ouvrir la fiche";
    do_change_chapter: "Go to the previous or the next chapter, while the search is empty" | "Passer au chapitre précédent ou suivant, tant que la recherche est vide";
    do_change_found_chapter: "During a search, go to the next or the previous chapter found" | "Pendant une recherche, passer au chapitre trouvé suivant ou précédent";
    column_number: "no." | "n°";
    number_in_handout(number): "no. {number}" | "n° {number}";
    bad_exercise_number(most): "The number of an exercise is one short label of at most {most} characters, such as 3 or \"II.3\"." | "Le numéro d’un exercice est un libellé d’au plus {most} caractères, par exemple 3 ou \"II.3\".";
    drill_or_chapter(name): "{name} is both a method and a chapter. This sheet holds drills on the method; for the chapter, write {name}/ with its slash." | "{name} désigne à la fois une méthode et un chapitre. Cette feuille porte sur la méthode ; pour le chapitre, écrivez {name}/ avec la barre oblique.";
}
