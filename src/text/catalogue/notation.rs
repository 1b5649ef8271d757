//! Formulas in prose, and the forms of numbers.

catalogue! {
    numbers_as_typed: "Numbers keep the form in which they were typed." | "Les nombres gardent la forme sous laquelle ils ont été saisis.";
    numbers_as_fractions: "Numbers are shown as fractions in lowest terms." | "Les nombres sont écrits en fractions irréductibles.";
    numbers_as_decimals: "Numbers are shown as decimals wherever that is exact." | "Les nombres sont écrits sous forme décimale quand celle-ci est exacte.";
    formula_understood(formula): "Your formula was understood as {formula}." | "Votre formule a été comprise ainsi : {formula}.";

    notation_unmatched(formula, sign): "In the formula {formula}, the sign {sign} has no partner." | "Dans la formule {formula}, le signe {sign} n’est pas apparié.";
    notation_incomplete(formula, sign): "In the formula {formula}, the sign {sign} lacks what it applies to." | "Dans la formule {formula}, il manque ce sur quoi porte le signe {sign}.";
    notation_unknown(formula, sign): "In the formula {formula}, the sign {sign} is not part of the notation. Write a/b, x_i and 2^(−l), without LaTeX commands." | "Dans la formule {formula}, le signe {sign} ne fait pas partie de la notation. Écrivez a/b, x_i et 2^(−l), sans commande LaTeX.";
    notation_too_deep(formula): "The formula {formula} is nested too deeply." | "La formule {formula} a trop de niveaux d’imbrication.";

    cardinal_two: "two" | "deux";
    cardinal_three: "three" | "trois";
    ordinal_first: "first" | "premier";
    ordinal_second: "second" | "deuxième";
    ordinal_third: "third" | "troisième";
    ordinal_st(rank): "{rank}st" | "{rank}e";
    ordinal_nd(rank): "{rank}nd" | "{rank}e";
    ordinal_rd(rank): "{rank}rd" | "{rank}e";
    ordinal_th(rank): "{rank}th" | "{rank}e";
}
