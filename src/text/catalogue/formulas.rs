//! Why a formula is refused.

catalogue! {
    doubtful_product(text): "It is not clear whether {text} is a product. Write × before the bracket, or give one value." | "On ne sait pas si {text} est un produit. Écrivez × devant la parenthèse, ou donnez une seule valeur.";
    doubtful_comma(text): "A comma in {text} may be a decimal mark or may separate arguments. Separate them with “;”, or use a decimal point." | "Dans {text}, une virgule peut être décimale ou séparer des arguments. Séparez-les par « ; », ou employez le point décimal.";
    wrong_arguments(function): "{function} has the wrong number of arguments. Write it like C(5, 2), log(9, 3) or max(1, 2)." | "{function} n’a pas le bon nombre d’arguments. Écrivez par exemple C(5 ; 2), log(9 ; 3) ou max(1 ; 2).";
    unknown_in_formula(name, advice): "{name} is not a name that this formula can use. {advice}" | "{name} n’est pas un nom utilisable dans cette formule. {advice}";
    formula_undefined(text): "{text} is not defined. Check the values that it is given." | "{text} n’est pas défini. Vérifiez les valeurs qui y figurent.";
    formula_imprecise(text): "{text} cannot be worked out precisely enough. Simplify it." | "{text} ne peut pas être calculé avec assez de précision. Simplifiez l’expression.";
    formula_costly(text): "{text} takes too long to work out. Simplify it." | "{text} est trop long à calculer. Simplifiez l’expression.";
}
