//! Why a formula is refused, and the keys that hold formulas.

catalogue! {
    doubtful_product(text): "It is not clear whether {text} is a product. Write × before the bracket, or give one value." | "On ne sait pas si {text} est un produit. Écrivez × devant la parenthèse, ou donnez une seule valeur.";
    doubtful_comma(text): "A comma in {text} may be a decimal mark or may separate arguments. Separate them with “;”, or use a decimal point." | "Dans {text}, une virgule peut être décimale ou séparer des arguments. Séparez-les par « ; », ou employez le point décimal.";
    wrong_arguments(function): "{function} has the wrong number of arguments. Write it like C(5, 2), log(9, 3) or max(1, 2)." | "{function} n’a pas le bon nombre d’arguments. Écrivez par exemple C(5 ; 2), log(9 ; 3) ou max(1 ; 2).";
    unknown_in_formula(name, advice): "{name} is not a name that this formula can use. {advice}" | "{name} n’est pas un nom utilisable dans cette formule. {advice}";
    bracket_left_open: "This bracket is never closed." | "Cette parenthèse n’est jamais fermée.";
    definition_needs_name(text): "{text} needs a name. Write it like bits = 8*100." | "Il faut donner un nom à {text}. Écrivez par exemple bits = 8*100.";
    definition_needs_formula(name): "Write the formula of {name} after its “=”." | "Écrivez la formule de {name} après le signe « = ».";
    not_a_name(text, most): "{text} cannot be a name. Start with a letter, and use at most {most} letters, digits and “_”." | "{text} ne peut pas servir de nom. Commencez par une lettre, et employez au plus {most} lettres, chiffres et « _ ».";
    key_let: "Formulas" | "Formules";
    help_let: "Values of your own, each with a name: bits = 1000*mean_length; bytes = ceil(bits/8)" | "Vos propres valeurs, chacune avec un nom : bits = 1000*mean_length ; octets = ceil(bits/8)";
    key_vary: "Parameter" | "Paramètre";
    help_vary: "A name that the other keys may use, with its value and its range: p = 1/4 in (0, 1)" | "Un nom utilisable dans les autres données, avec sa valeur et son domaine : p = 1/4 in (0, 1)";
    formula_undefined(text): "{text} is not defined. Check the values that it is given." | "{text} n’est pas défini. Vérifiez les valeurs qui y figurent.";
    formula_imprecise(text): "{text} cannot be worked out precisely enough. Simplify it." | "{text} ne peut pas être calculé avec assez de précision. Simplifiez l’expression.";
    formula_costly(text): "{text} takes too long to work out. Simplify it." | "{text} est trop long à calculer. Simplifiez l’expression.";
}
