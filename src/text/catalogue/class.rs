//! Points, answer files and the marks of a class.

catalogue! {
    points_below_two(count): "{count} {count|point|points}" | "{count} point";
    points_from_two(count): "{count} points" | "{count} points";
    bad_points(typed, most): "{typed} is not a number of points. Write a number from 0 to {most} with three decimals at most, such as 2, 1.5 or 1/3." | "{typed} n’est pas un nombre de points. Écrivez un nombre de 0 à {most} avec trois décimales au plus, comme 2, 1.5 ou 1/3.";
    bad_share(typed): "{typed} is not a share of the points. Write a number from 0 to 1, such as 1/2, 0.5 or 50%." | "{typed} n’est pas une part des points. Écrivez un nombre de 0 à 1, comme 1/2, 0,5 ou 50 %.";

    help_check_target: "A method, or the exercises or the chapter of the sheet; without it, each file names its own" | "Une méthode, ou les exercices ou le chapitre de la feuille ; à défaut, chaque fichier indique les siens";
    help_close: "The share of its points that a nearly right answer earns (0 by default)" | "La part des points accordée à une réponse presque juste (0 par défaut)";
    help_follows: "The share earned by an answer that follows from an earlier error (0 by default)" | "La part accordée à une réponse cohérente avec une erreur précédente (0 par défaut)";
    help_feedback: "Show each student’s answers with their feedback" | "Afficher les réponses de chaque étudiant avec leur commentaire";
    help_by_question: "Show which questions the class missed" | "Afficher les questions que la classe a manquées";
    keys_need_one_target: "The data of a problem can only be given with a single method or exercise." | "Les données d’un problème ne peuvent accompagner qu’une seule méthode ou un seul exercice.";
    name_the_drill(method): "Name the drill by its id, such as drill/{method}/1/7, or give no exercise and let each file name its own." | "Désignez l’exercice tiré au sort par son identifiant, comme drill/{method}/1/7, ou n’indiquez aucun exercice pour que chaque fichier donne les siens.";
    csv_holds_one_table: "A CSV file holds one table: choose --feedback or --by-question." | "Un fichier CSV ne contient qu’un tableau : choisissez --feedback ou --by-question.";

    file_is_pdf: "This is a PDF." | "Ce fichier est un PDF.";
    file_is_document: "This is an office document or an archive." | "Ce fichier est un document de bureautique ou une archive.";
    file_is_picture: "This is a picture." | "Ce fichier est une image.";
    file_is_binary: "This is not a text file." | "Ce n’est pas un fichier texte.";
    ask_for_text(what): "{what} Only plain text can be marked." | "{what} Seul du texte brut peut être corrigé.";
    folder_is_empty: "This folder holds no file." | "Ce dossier ne contient aucun fichier.";
    folder_seen_before: "This folder has already been read under another name." | "Ce dossier a déjà été lu sous un autre nom.";
    answer_file_too_long(most): "An answer file that is not TOML can have {most} lines at most." | "Un fichier de réponses qui n’est pas en TOML a au plus {most} lignes.";
    no_answer_found: "No answer was found. Each answer starts with the number or the name of its question, as in “2 = 1.5”." | "Aucune réponse n’a été trouvée. Chaque réponse commence par le numéro ou le nom de sa question, comme dans « 2 = 1,5 ».";
    no_exercise_line: "No line says which exercise this file answers. Add one, such as “exercise = drill/huffman/1/7”, or name the exercise and its data in the command." | "Aucune ligne n’indique à quel exercice ce fichier répond. Ajoutez-en une, comme « exercice = drill/huffman/1/7 », ou précisez l’exercice et ses données dans la commande.";
    no_such_drill(name): "{name} is not the id of a drill, which gives a method, a level from 1 to 3 and a seed: drill/huffman/1/7." | "{name} n’est pas l’identifiant d’un exercice tiré au sort, qui donne une méthode, un niveau de 1 à 3 et une graine : drill/huffman/1/7.";
    no_such_exercise(name): "The exercise {name} is neither on the sheet nor in the library." | "L’exercice {name} n’est ni sur la feuille ni dans la bibliothèque.";
    marked_as_set(name): "The file names the exercise {name}; it was marked against the one that was set." | "Le fichier indique l’exercice {name} ; il a été corrigé d’après l’exercice donné.";
    marked_as_named(name): "The file answers {name}, which was not set; it was marked against that exercise." | "Le fichier répond à {name}, qui n’était pas demandé ; il a été corrigé d’après cet exercice.";

    odd_line(line): "{line} answers no question, and was passed over." | "{line} ne répond à aucune question ; cette ligne est ignorée.";
    quote_not_closed: "The quotation mark is not closed. The answer was read to the end of the line." | "Le guillemet n’est pas refermé. La réponse a été lue jusqu’à la fin de la ligne.";
    answer_repeated(line): "This repeats the answer of line {line}." | "Cette réponse répète celle de la ligne {line}.";
    answer_contradicts(line): "This question has another answer on line {line}, so neither was marked." | "Cette question a une autre réponse à la ligne {line} ; aucune des deux n’est corrigée.";
    two_answers(first, second): "Lines {first} and {second} give two different answers. Keep only one." | "Les lignes {first} et {second} donnent deux réponses différentes. N’en gardez qu’une.";
    number_and_name_differ(number, name): "{number} and {name} are two different questions. Keep the one that you mean." | "{number} et {name} sont deux questions différentes. Gardez celle à laquelle vous répondez.";
    no_such_number(number, count): "There is no question {number}: the exercise has {count}." | "Il n’y a pas de question {number} : l’exercice en compte {count}.";
    which_exercise(label, example): "{label} does not single out a question of the sheet. Write its exercise’s number first, as in {example}." | "{label} ne désigne pas une question précise de la feuille. Écrivez d’abord le numéro de l’exercice, comme dans {example}.";
    under_unknown_exercise(label): "{label} belongs to an unknown exercise, and was not marked." | "{label} appartient à un exercice inconnu ; cette réponse n’est pas corrigée.";
    file_has_no_answer: "The file holds no answer." | "Le fichier ne contient aucune réponse.";
    more_remarks(count): "There are {count} more remarks of this kind." | "Il y a {count} autres remarques de ce genre.";

    marks_title(title): "{title}: marks" | "{title} : notes";
    marks_of_class: "Marks of the class" | "Notes de la classe";
    column_student: "name" | "nom";
    column_points: "points" | "points";
    column_asked: "question" | "question";
    column_missed_by: "missed by" | "manquée par";
    not_marked: "not marked" | "non corrigé";
    files_marked(marked, count): "{marked} {marked|file|files} of {count} {marked|was|were} marked." | "{marked} {marked|fichier|fichiers} sur {count} {marked|a été corrigé|ont été corrigés}.";
    only_correct_earns: "Only correct answers earn points; --close and --follows give the others a share." | "Seules les réponses justes rapportent des points ; --close et --follows en accordent une part aux autres.";
    credit_earned(close, follows): "The share of the points earned is {close} for a close answer, and {follows} for one that follows from an earlier error." | "La part des points accordée est de {close} pour une réponse presque juste, et de {follows} pour une réponse cohérente avec une erreur précédente.";
    proofs_left(numbers, worth): "Proofs are left for you to mark, and are not in the totals: {numbers} ({worth})." | "Les démonstrations restent à corriger et ne sont pas dans les totaux : {numbers} ({worth}).";
    heading_to_look_at: "Files to look at" | "Fichiers à vérifier";
    heading_by_question: "Questions, the most missed first" | "Les questions, de la plus manquée à la mieux réussie";
    heading_given: "Answers" | "Réponses";
    answer_given(answer): "Answer: {answer}" | "Réponse : {answer}";
    answers_of(student): "These are the answers of {student}." | "Ces réponses sont celles de {student}.";
    points_out_of(earned, worth): "{earned} out of {worth}" | "{earned} sur {worth}";
    left_to_mark(worth): "to be marked, {worth}" | "à corriger, {worth}";
}
