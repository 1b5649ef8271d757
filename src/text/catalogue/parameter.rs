//! What is said of a parameter: its declaration, its plot, and answers in terms of it.

catalogue! {
    vary_form: "Give a name, a value and a range, as in p = 1/4 in (0, 1) or n = 5 in 2..40." | "Donnez un nom, une valeur et un intervalle, par exemple p = 1/4 dans ]0 ; 1[ ou n = 5 dans 2..40.";
    vary_only_one: "Only one parameter can vary. Give the others their values in the data." | "Un seul paramètre peut varier. Remplacez les autres par leur valeur dans les données.";
    vary_bad_name(name): "{name} cannot name a parameter. Use a letter or a short word, such as p." | "{name} ne peut pas désigner un paramètre. Prenez une lettre ou un mot court, comme p.";
    vary_bad_range: "A range has two finite ends, the lower first: (0, 1), [0, 1/2] or, for whole numbers, 2..40." | "Un intervalle a deux bornes finies, la plus petite d’abord : ]0 ; 1[, [0 ; 1/2] ou, pour des entiers, 2..40.";
    vary_outside(value, range): "The value {value} is not in {range}." | "La valeur {value} n’appartient pas à {range}.";
    vary_suggested(name, example): "If {name} is a parameter, declare it with {@--vary|the key v, after Esc}: {example}." | "Si {name} est un paramètre, déclarez-le avec {@--vary|la touche v, après Échap} : {example}.";
    vary_unused(name): "The data do not use the parameter {name}, so nothing depends on it." | "Les données n’utilisent pas le paramètre {name} : rien n’en dépend.";
    range_open(low, high): "({low}, {high})" | "]{low} ; {high}[";
    range_closed(low, high): "[{low}, {high}]" | "[{low} ; {high}]";
    range_open_above(low, high): "[{low}, {high})" | "[{low} ; {high}[";
    range_open_below(low, high): "({low}, {high}]" | "]{low} ; {high}]";
    for_value(point, text): "For {point}: {text}" | "Pour {point} : {text}";
    data_varies(name, range, point): "The parameter {name} ranges over {range}; numerical results are for {point}." | "Le paramètre {name} parcourt {range} ; les résultats numériques sont ceux de {point}.";

    key_plot: "Plot" | "Courbe";
    help_plot: "The values to plot against the parameter, such as: entropy mean_length" | "Les valeurs à tracer en fonction du paramètre, par exemple : entropy mean_length";
    view_against(name): "Against {name}" | "En fonction de {name}";
    plot_needs_parameter(key): "A plot needs a parameter. Declare one in {key}." | "Une courbe demande un paramètre. Déclarez-le dans {key}.";
    not_plottable(name, advice): "{name} is not one of the numbers of this problem. {advice}" | "{name} n’est pas l’un des nombres de ce problème. {advice}";
    too_many_curves(most): "A plot shows at most {most} values." | "Un graphique montre au plus {most} valeurs.";
    do_slide: "Lower or raise the parameter" | "Diminuer ou augmenter le paramètre";
    bar_slide: "slide" | "faire varier";
    do_next_curve: "In the plot, show another value" | "Dans la courbe, tracer une autre valeur";
    bar_next_curve: "other value" | "autre valeur";
    do_vary: "Declare a parameter, or see its plot" | "Déclarer un paramètre, ou voir sa courbe";
    do_slide_here: "The same, in the plot or when there are no steps" | "De même, dans la courbe ou quand il n’y a pas d’étapes";
    plot_caption: "Slide the parameter with ← and →: every table and picture follows." | "Faites varier le paramètre avec ← et → : tableaux et figures suivent.";
    section_parameter: "With a parameter" | "Avec un paramètre";

    ask_in_terms_of(question, name): "{question} Answer in terms of {name}." | "{question} Répondez en fonction de {name}.";
    form_general(name): "Type a formula in {name}; it may use log2, h, ceil, floor, min and max." | "Tapez une formule en {name} ; elle peut employer log2, h, ceil, floor, min et max.";
    case_if(claim, condition): "{claim} if {condition}" | "{claim} si {condition}";
    no_case_applies: "None of your cases covers this value." | "Aucun de vos cas ne couvre cette valeur.";
    several_formulas(name): "This answer has several formulas. Give one, or say when each holds: … if {name} < 1/2; … otherwise." | "Cette réponse contient plusieurs formules. Donnez-en une seule, ou dites quand chacune s’applique : … si {name} < 1/2 ; … sinon.";
    formula_gives(point, result): "For {point}, your formula gives {result}." | "Pour {point}, votre formule donne {result}.";
    formula_strays(point, result, name): "For {point}, your formula gives {result}, which is not the right value. It must hold for every {name} of the range." | "Pour {point}, votre formule donne {result}, ce qui n’est pas la bonne valeur. Elle doit valoir pour tout {name} de l’intervalle.";
    another_value(name, given): "The question is about {name} = {given}. Answer for that value, or in terms of {name}." | "La question porte sur {name} = {given}. Répondez pour cette valeur, ou en fonction de {name}.";
    trials_cut_short(count, name): "The trials were cut short: your answer was checked for {count} {count|value|values} of {name} only." | "Les essais ont été écourtés : votre réponse n’a été vérifiée que pour {count} {count|valeur|valeurs} de {name}.";
    formula_fails(point): "Your formula fails for {point}." | "Votre formule est en défaut pour {point}.";
    not_general(name, point): "The answer must hold for every {name}, and this one fails for {point}." | "La réponse doit valoir pour tout {name}, or celle-ci est en défaut pour {point}.";
    general_needs_parameter: "A general question needs a parameter. Add the key vary to its problem." | "Une question générale demande un paramètre. Ajoutez la clé vary à son problème.";
}
