//! Exports and sheets.

catalogue! {
    pane_export: "Export" | "Exporter";
    to_file: "to a file" | "vers un fichier";
    to_clipboard: "to the clipboard" | "vers le presse-papiers";
    export_solution: "the worked solution" | "la solution rédigée";
    export_values: "the values, for a script" | "les valeurs, pour un script";
    export_table: "the main table" | "le tableau principal";
    export_diagram: "the tree or diagram" | "l’arbre ou le diagramme";
    no_diagram: "This problem has no tree or diagram. Try markdown, latex or csv." | "Ce problème n’a ni arbre ni diagramme. Essayez markdown, latex ou csv.";
    no_table: "This problem has no table. Try markdown or latex." | "Ce problème n’a pas de tableau. Essayez markdown ou latex.";
    picture_too_large: "(This picture is too large for a page. The svg format has it whole.)" | "(Cette figure est trop grande pour une page. Le format svg la donne en entier.)";
    about_sheet: "Print a question sheet, or its answer key" | "Produire une feuille d’exercices, ou son corrigé";
    about_completions: "Print the completion script for a shell" | "Produire le script de complétion d’un shell";
    about_man: "Print the manual page" | "Produire la page de manuel";
    help_sheet_target: "Exercise ids, chapters (td2), files, folders, or methods to drill" | "Des identifiants d’exercices, des chapitres (td2), des fichiers, des dossiers, ou des méthodes sur lesquelles tirer des exercices";
    help_solutions: "Give the answers" | "Donner les réponses";
    help_sheet_steps: "Give the answers and the worked solutions" | "Donner les réponses et les solutions rédigées";
    help_title: "The title of the sheet" | "Le titre de la feuille";
    help_count: "Drills for each method (1)" | "Nombre d’exercices par méthode (1)";
    help_first_seed: "The seed of the first drill (1)" | "La graine du premier exercice (1)";
    help_shell: "bash, elvish, fish, powershell or zsh" | "bash, elvish, fish, powershell ou zsh";
}
