//! The calculator.

catalogue! {
    pane_calculator: "Calculator" | "Calculatrice";
    section_calculator: "In the calculator" | "Dans la calculatrice";
    calculator_field: "Formula" | "Formule";
    calculator_examples: "For example log2(6), h(1/4), C(52, 5), or m = 3/8 to name a result." | "Par exemple log2(6), h(1/4), C(52, 5), ou m = 3/8 pour nommer un résultat.";
    calculator_knows_last: "ans is the last result" | "ans désigne le dernier résultat";
    calculator_knows_values: "ans is the last result; values go by their names, like entropy" | "ans : dernier résultat ; les valeurs ont leur nom, comme entropy";
    calculator_name_taken(name): "{name} already means something in formulas. Choose another name." | "{name} a déjà un sens dans les formules. Choisissez un autre nom.";
    do_calculator: "Open the exact calculator" | "Ouvrir la calculatrice exacte";
    do_compute: "Work the formula out" | "Calculer la formule";
    do_recall: "Bring back an earlier formula, or a later one" | "Rappeler une formule précédente ou suivante";
    do_insert: "Put the result in the answer, or in the field that I was typing in" | "Reporter le résultat dans la réponse, ou dans le champ en cours de saisie";
    bar_calculator: "calculator" | "calcul";
    bar_compute: "work out" | "calculer";
    bar_recall: "history" | "historique";
    bar_insert: "use the result" | "reporter";
}
