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
    column_number: "no." | "n°";
    number_in_handout(number): "no. {number}" | "n° {number}";
    bad_exercise_number(most): "The number of an exercise is one short label of at most {most} characters, such as 3 or \"II.3\"." | "Le numéro d’un exercice est un libellé d’au plus {most} caractères, par exemple 3 ou \"II.3\".";
    drill_or_chapter(name): "{name} is both a method and a chapter. This sheet holds drills on the method; for the chapter, write {name}/ with its slash." | "{name} désigne à la fois une méthode et un chapitre. Cette feuille porte sur la méthode ; pour le chapitre, écrivez {name}/ avec la barre oblique.";
}
