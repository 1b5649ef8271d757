//! Forgetting progress.

catalogue! {
    about_reset: "Forget the progress on an exercise, after asking" | "Effacer la progression d’un exercice, après confirmation";
    help_reset_target: "An exercise id, a chapter (td2), a file, a folder, or a method for its drills and your own problems" | "L’identifiant d’un exercice, un chapitre (td2), un fichier, un dossier, ou une méthode pour ses tirages et vos propres problèmes";
    help_yes: "Do not ask" | "Ne pas demander de confirmation";
    reset_nothing(target): "No progress is saved for {target}." | "Aucune progression n’est enregistrée pour {target}.";
    reset_list(count, names): "Work is saved for {count} {count|exercise|exercises}: {names}." | "Du travail est enregistré pour {count} {count|exercice|exercices} : {names}.";
    reset_question: "Forget these answers, hints and moves? (yes/no)" | "Effacer ces réponses, indications et étapes ? (oui/non)";
    reset_unanswered: "No answer was given, so nothing was forgotten. Add --yes to do without the question." | "Aucune réponse n’a été donnée : rien n’a été effacé. Ajoutez --yes pour vous passer de la question.";
    reset_declined: "Nothing was forgotten." | "Rien n’a été effacé.";
    reset_done: "The progress is forgotten." | "La progression est effacée.";
}
