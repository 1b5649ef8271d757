//! The expansion of a number in any radix.

catalogue! {
    method_dyadic: "Dyadic expansion" | "Développement dyadique";
    about_dyadic: "Multiply by the radix: the integer part is the next digit. Repeat with the fractional part." | "Multipliez par la base : la partie entière est le chiffre suivant. Recommencez avec la partie fractionnaire.";
    value_value: "value" | "valeur";
    value_expansion: "expansion" | "développement";
    value_preperiod: "preperiod" | "prépériode";
    value_period: "period" | "période";
    value_period_complete: "whole period shown" | "période affichée en entier";
    value_digits: "first digits" | "premiers chiffres";
    view_doublings: "Doublings" | "Doublements";
    column_digit: "digit" | "chiffre";
    column_lower_bound: "lower bound" | "minorant";
    column_square: "its square" | "son carré";
    convention_finite: "if there are two expansions, the finite one is taken" | "s’il y a deux développements, on prend celui qui est fini";
    irrational_root: "This root is irrational: its digits never end and never repeat." | "Cette racine est irrationnelle : ses chiffres ne s’arrêtent pas et ne se répètent pas.";
    long_period(max): "The period has more than {max} digits; only its start is given." | "La période a plus de {max} chiffres ; seul son début est donné.";
    sum_finite(count, value, radix): "Read the digits as a whole number and divide it by ${radix}^{count}$, which gives {value}." | "On lit les chiffres comme un entier et on le divise par ${radix}^{count}$, ce qui donne {value}.";
    sum_periodic(head, count, radix, cycle, shift, value): "The period, read as a whole number and divided by ${radix}^{count} − 1$, gives {cycle}. With the digits before it, ${head} + ({cycle})/{radix}^{shift} = {value}$." | "La période, lue comme un entier et divisée par ${radix}^{count} − 1$, donne {cycle}. Avec les chiffres qui la précèdent, ${head} + ({cycle})/{radix}^{shift} = {value}$.";
    start_root(square): "The number is $√({square})$. At each place, take the largest digit for which the square does not exceed {square}." | "Le nombre est $√({square})$. À chaque rang, on prend le plus grand chiffre pour lequel le carré ne dépasse pas {square}.";
    step_doubling(radix, before, product, digit): "${radix}·{before} = {product}$, whose integer part gives the digit {digit}." | "${radix}·{before} = {product}$, dont la partie entière donne le chiffre {digit}.";
    step_finite: "The remainder is 0, so the expansion ends." | "Le reste est nul : le développement s’arrête.";
    step_cycle(rest): "The remainder {rest} was met before, so the digits repeat from there." | "Le reste {rest} a déjà été rencontré : les chiffres se répètent à partir de là.";
    step_root(low, square, high, digit): "${low}² ≤ {square} < {high}²$, so the digit is {digit}." | "${low}² ≤ {square} < {high}²$, donc le chiffre est {digit}.";
    ask_digit(number, rest): "The remainder is {rest}. What is digit {number}?" | "Le reste vaut {rest}. Quel est le chiffre numéro {number} ?";
    ask_root_digit(number): "What is digit {number}?" | "Quel est le chiffre numéro {number} ?";
    rule_doubling(radix): "Multiply the remainder by {radix} and take the integer part." | "Multipliez le reste par {radix} et prenez la partie entière.";
    define_expanded: "In radix $D$, the digit at place $i$ after the point is worth that digit times $D^-i$." | "En base $D$, le chiffre de rang $i$ après la virgule vaut ce chiffre multiplié par $D^-i$.";
    define_expansion: "Multiply by the radix again and again: the whole parts are the digits, which repeat once a remainder comes back." | "Multipliez par la base de proche en proche : les parties entières sont les chiffres, qui se répètent dès qu’un reste revient.";
    define_preperiod: "The preperiod is made of the digits that come before the repeating part." | "La prépériode est formée des chiffres qui précèdent la partie qui se répète.";
    define_period: "The period is the group of digits that repeats without end." | "La période est le groupe de chiffres qui se répète sans fin.";
    define_period_complete: "The whole period is known once a remainder has come back." | "La période est entièrement connue dès qu’un reste est revenu.";
    define_digits: "The first $n$ digits of $x$ in radix $D$ are those of $⌊x·Dⁿ⌋$, with its leading zeros." | "Les $n$ premiers chiffres de $x$ en base $D$ sont ceux de $⌊x·Dⁿ⌋$, zéros de tête compris.";
}
