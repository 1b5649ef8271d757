//! The command line, and exercise files.

catalogue! {
    about_program: "A workbench for source coding, in exact arithmetic. With no command, it opens where you left it." | "Un atelier de codage de source, en arithmétique exacte. Sans commande, il s’ouvre là où vous l’avez laissé.";
    about_open: "Open the workbench on a method, an exercise, a file or a folder" | "Ouvrir l’atelier sur une méthode, un exercice, un fichier ou un dossier";
    about_solve: "Print the worked solution" | "Afficher la solution rédigée";
    about_list: "List the exercises, with your progress" | "Lister les exercices, avec votre progression";
    about_with_methods(about, methods): "{about}.\n\nMethods: {methods}.\n\nEach --KEY TEXT can be read from a file with --KEY-file FILE, or from standard input with --KEY-file -." | "{about}.\n\nMéthodes : {methods}.\n\nChaque --CLÉ TEXT peut être lue dans un fichier avec --CLÉ-file FICHIER, ou sur l’entrée standard avec --CLÉ-file -.";
    heading_usage: "Usage" | "Utilisation";
    heading_commands: "Commands" | "Commandes";
    heading_arguments: "Arguments" | "Arguments";
    heading_options: "Options" | "Options";
    heading_keys: "Keys of the problem" | "Clés du problème";
    heading_example: "Example" | "Exemple";
    help_target: "A method (huffman), an exercise id (td2/fano-ties) or a TOML file" | "Une méthode (huffman), l’identifiant d’un exercice (td2/fano-ties) ou un fichier TOML";
    help_format: "The form of the output" | "La forme de la sortie";
    help_digits: "Decimals shown (4)" | "Nombre de décimales affichées (4)";
    help_lang: "The language (that of the locale)" | "La langue (celle du système)";
    help_ascii: "Write nothing but ASCII" | "N’écrire qu’en ASCII";
    help_color: "When to use colour (auto)" | "Quand utiliser la couleur (auto)";
    help_exercises: "Add a folder of exercises to the library" | "Ajouter un dossier d’exercices à la bibliothèque";
    help_help: "Show this help" | "Afficher cette aide";
    help_version: "Show the version" | "Afficher la version";
    help_steps: "Give every step, with its reason" | "Donner chaque étape, avec sa raison";

    error: "error" | "erreur";
    usage_unknown(argument): "{argument} is not expected here." | "{argument} n’est pas attendu ici.";
    usage_missing(argument): "{argument} is missing." | "Il manque {argument}.";
    usage_conflict(first, second): "{first} cannot be used with {second}." | "{first} ne peut pas s’utiliser avec {second}.";
    usage_value(value, argument): "{value} does not suit {argument}." | "{value} ne convient pas pour {argument}.";
    usage_no_value(argument): "{argument} needs a value." | "{argument} attend une valeur.";
    usage_encoding: "An argument is not valid UTF-8." | "Un argument n’est pas en UTF-8 valide.";
    usage_see_help: "See --help. A value with spaces goes in quotes." | "Voyez --help. Une valeur qui contient des espaces se met entre guillemets.";
    unknown_target(name, hint): "{name} is not a method, an exercise or a file. {hint}" | "{name} n’est ni une méthode, ni un exercice, ni un fichier. {hint}";
    needs_terminal: "The workbench needs a terminal. To print a solution instead, try: kraftbench solve sendrier/huffman" | "L’atelier a besoin d’un terminal. Pour afficher une solution, essayez : kraftbench solve sendrier/huffman";
    cannot_write(cause): "The output could not be written: {cause}" | "Impossible d’écrire la sortie : {cause}";
    file_not_found: "no such file or folder." | "fichier ou dossier introuvable.";
    file_forbidden: "permission denied." | "accès refusé.";
    disk_full: "the disk is full." | "le disque est plein.";
    is_a_folder: "this is a folder, not a file." | "c’est un dossier, non un fichier.";
    not_a_folder: "part of this path is not a folder." | "une partie de ce chemin n’est pas un dossier.";

    conventions: "Conventions" | "Conventions";
    steps_heading: "Steps" | "Étapes";
    errata_heading: "Misprints in the notes" | "Coquilles du cours";
    column_exercise: "exercise" | "exercice";
    column_method: "method" | "méthode";
    column_title: "title" | "titre";
    proof: "proof" | "démonstration";
    find_value(value): "Find: {value}." | "Déterminez : {value}.";
    notes_print(value, printed, erratum): "Printed in the notes for {value}: {printed}. {erratum}" | "Imprimé dans le cours pour « {value} » : {printed}. {erratum}";

    line_number(line): "line {line}" | "ligne {line}";
    at_line(line, column, fault): "line {line}, column {column}: {fault}" | "ligne {line}, colonne {column} : {fault}";
    not_toml(cause, hint): "This is not valid TOML ({cause}). {hint}" | "Ce n’est pas du TOML valide ({cause}). {hint}";
    toml_quotes: "Write key = \"value\", with the value in straight quotes." | "Écrivez clé = \"valeur\", la valeur entre guillemets droits.";
    toml_curly_quotes: "Replace the curly quotes around the value with straight ones." | "Remplacez les guillemets typographiques autour de la valeur par des guillemets droits.";
    toml_hard_space: "Replace the non-breaking space with an ordinary one." | "Remplacez l’espace insécable par une espace ordinaire.";
    newer_format(found, known): "This file has format {found}, and this version reads format {known}. Update kraftbench." | "Ce fichier est au format {found}, et cette version lit le format {known}. Mettez kraftbench à jour.";
    bad_format(known): "Write format = {known}." | "Écrivez format = {known}.";
    no_problem: "The file has no [problem] table. Add one, with a method." | "Le fichier n’a pas de table [problem]. Ajoutez-en une, avec une méthode.";
    no_method: "The problem has no method. Add one, like method = \"huffman\"." | "Le problème n’a pas de méthode. Ajoutez par exemple method = \"huffman\".";
    no_ask: "This question asks nothing. Add, for example, ask = \"code\"." | "Cette question ne demande rien. Ajoutez par exemple ask = \"code\".";
    not_a_table(key): "{key} must be a table." | "{key} doit être une table.";
    not_prose(key): "{key} must be a string, or a table with en and fr." | "{key} doit être une chaîne, ou une table avec en et fr.";
    repeated_key(key): "The key {key} appears twice. Keep one." | "La clé {key} apparaît deux fois. N’en gardez qu’une.";
    repeated_question(id): "Two questions have the id {id}. Give each its own." | "Deux questions ont l’identifiant {id}. Donnez-en un à chacune.";
    too_many_questions(max): "Too many questions: the limit for a file of this size is {max}." | "Trop de questions : la limite pour un fichier de cette taille est de {max}.";
}
