//! Multiple choice.

catalogue! {
    multiple_choice: "multiple choice" | "question à choix multiple";
    bad_choices(most): "choices must list from 2 to {most} tables, each with a text and a reason, and with correct = true if it is right." | "choices doit être une liste de 2 à {most} tables, chacune avec text et reason, et avec correct = true si le choix est juste.";
    no_correct_choice: "No choice is marked with correct = true." | "Aucun choix ne porte correct = true.";
    repeated_choice: "Two choices have the same text." | "Deux choix ont le même texte.";
    correct_is_a_flag: "correct must be true or false, without quotes." | "correct doit valoir true ou false, sans guillemets.";
    choices_need_prompt: "A multiple-choice question needs a prompt and choices." | "Une question à choix multiple doit avoir un énoncé (prompt) et des choix (choices).";
    proof_has_no_choices: "A proof cannot have choices. Remove ask or choices." | "Une preuve ne peut pas avoir de choix. Retirez ask ou choices.";
    choice_without_reason(label): "Choice {label} has no reason." | "Le choix {label} n’a pas de justification (reason).";
    right_choice_is_not_the_value(label): "Choice {label} is marked correct, but it is not the value that is asked for." | "Le choix {label} est donné pour juste, mais ce n’est pas la valeur demandée.";
    wrong_choice_is_the_value(label): "Choice {label} is not marked correct, but it is a right answer." | "Le choix {label} n’est pas donné pour juste, alors que c’est une bonne réponse.";

    form_choice: "Type a letter, or choose with ↑ ↓." | "Tapez une lettre, ou choisissez avec ↑ ↓.";
    form_choices: "Type the letter of every right choice." | "Tapez les lettres de tous les choix justes.";
    several_choices: "Several choices are right." | "Plusieurs choix sont justes.";
    choice_is_right(label): "{label} is right." | "Le choix {label} est juste.";
    choice_is_wrong(label): "{label} is wrong." | "Le choix {label} est faux.";
    only_one_choice: "Only one choice is right." | "Un seul choix est juste.";
    choices_incomplete: "What you chose is right, but at least one other choice is right too." | "Ce que vous avez choisi est juste, mais au moins un autre choix l’est aussi.";
    not_a_choice(last): "This is not one of the choices. Answer with a letter from a to {last}." | "Ce n’est pas l’un des choix proposés. Répondez par une lettre de a à {last}.";
    choice_ambiguous(by_text, by_label): "This could be the text of {by_text}, or stand for {by_label}. Type the letter with its brackets." | "Cela peut être le texte de {by_text}, ou désigner {by_label}. Tapez la lettre avec ses parenthèses.";
}
