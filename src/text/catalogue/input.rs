//! Punctuation, and errors in what was typed.

catalogue! {
    yes: "yes" | "oui";
    no: "no" | "non";
    thousands: "," | " ";
    point: "." | ",";
    quoted(text): "“{text}”" | "« {text} »";
    labelled(label, value): "{label}: {value}" | "{label} : {value}";
    interval(low, high): "[{low}, {high})" | "[{low} ; {high}[";
    did_you_mean(name): "Did you mean {name}?" | "Vouliez-vous dire {name} ?";
    choose_among(names): "Choose among: {names}." | "Choisissez parmi : {names}.";

    limit_symbols(max): "Too many symbols, blocks or cells: the limit is {max}." | "Trop de symboles, de blocs ou de cases : la limite est de {max}.";
    limit_message(max): "The message is too long: the limit is {max} symbols." | "Le message est trop long : la limite est de {max} symboles.";
    limit_digits(max): "This number is too long: the limit is {max} digits." | "Ce nombre est trop long : la limite est de {max} chiffres.";
    limit_exponent(max): "This exponent is too large: the limit is {max}." | "Cet exposant est trop grand : la limite est de {max}.";
    limit_code_length(max): "This word is too long: the limit is {max} digits." | "Ce mot est trop long : la limite est de {max} chiffres.";
    limit_file(max): "This input is too large: the limit is {max} MiB." | "Cette entrée est trop volumineuse : la limite est de {max} Mio.";
    limit_classes(max): "Too many type classes: the limit is {max}. Use a shorter length or fewer symbols." | "Trop de classes de types : la limite est de {max}. Réduisez la longueur ou le nombre de symboles.";
    limit_sequence(max): "This length is too large: the limit is {max}." | "Cette longueur est trop grande : la limite est de {max}.";
    limit_expansion(max): "Too many digits: the limit is {max}." | "Trop de chiffres : la limite est de {max}.";
    limit_denominator(max): "These numbers grow too large: the limit for a value or a common denominator is {max} bits. Use simpler fractions." | "Ces nombres deviennent trop grands : la limite d’une valeur ou d’un dénominateur commun est de {max} bits. Prenez des fractions plus simples.";
    limit_source_bits(max): "This source is too large: the limit on symbols times the bits of their common denominator is {max}." | "Cette source est trop grande : le nombre de symboles multiplié par les bits de leur dénominateur commun a pour limite {max}.";
    limit_code_digits(max): "The words are too long taken together: the limit is {max} digits." | "Les mots sont trop longs au total : la limite est de {max} chiffres.";
    limit_interval(max): "The interval needs too much precision: the limit is {max} bits. Use a shorter message or simpler probabilities." | "L’intervalle demande trop de précision : la limite est de {max} bits. Raccourcissez le message ou simplifiez les probabilités.";
    limit_class_bits(max): "The probabilities of the type classes are too large taken together: the limit is {max} bits. Use a shorter length." | "Les probabilités des classes de types sont trop lourdes au total : la limite est de {max} bits. Réduisez la longueur.";
    limit_states(max): "Too many states: the limit is {max}." | "Trop d’états : la limite est de {max}.";
    limit_suffixes(max): "This code needs too many comparisons of suffixes: the limit is {max}." | "Ce code demande trop de comparaisons de suffixes : la limite est de {max}.";
    limit_nesting(max): "Too many nested brackets: the limit is {max}." | "Trop de parenthèses imbriquées : la limite est de {max}.";

    broken_encoding(encoding): "The text looks like {encoding} but is damaged. Save it again as UTF-8." | "Le texte semble être en {encoding}, mais il est abîmé. Enregistrez-le de nouveau en UTF-8.";
    not_a_number(text): "{text} is not a number. Write it like 0.25, 1/4, 25 % or 2^-2." | "{text} n’est pas un nombre. Écrivez par exemple 0,25, 1/4, 25 % ou 2^-2.";
    division_by_zero(text): "{text} divides by zero. Change the denominator." | "{text} divise par zéro. Changez le dénominateur.";
    not_rational(text): "{text} is not a fraction. Give a decimal or a fraction." | "{text} n’est pas rationnel. Donnez un décimal ou une fraction.";
    not_rational_or_root(text): "{text} is neither a fraction nor the square root of one." | "{text} n’est ni une fraction ni la racine carrée d’une fraction.";
    not_natural(text): "{text} is not a whole number. Write digits only, like 3 or 1000." | "{text} n’est pas un entier naturel. N’écrivez que des chiffres, comme 3 ou 1000.";
    at_least(text, least): "{text} is too small: give {least} or more." | "{text} est trop petit : il faut au moins {least}.";
    out_of_range(text, least, most): "{text} is out of range: give a whole number from {least} to {most}." | "{text} est hors limites : donnez un entier de {least} à {most}.";
    not_in_unit_interval(text): "{text} is outside [0, 1). Give a number that is at least 0 and less than 1." | "{text} est hors de [0 ; 1[. Donnez un nombre positif ou nul et inférieur à 1.";
    not_yes_or_no(text): "{text} is neither yes nor no." | "{text} n’est ni oui ni non.";
    not_a_digit(text, radix): "{text} is not a digit in radix {radix}. Correct it, or change the radix." | "{text} n’est pas un chiffre en base {radix}. Corrigez-le ou changez de base.";
    not_an_expansion(text): "{text} is not an expansion. Write it like 0.101, or 0.0(01) with the period in brackets." | "{text} n’est pas un développement. Écrivez par exemple 0,101, ou 0,0(01) avec la période entre parenthèses.";
    not_an_interval(text): "{text} is not an interval inside [0, 1). Write it like [0.36 ; 0.48)." | "{text} n’est pas un intervalle inclus dans [0 ; 1[. Écrivez par exemple [0,36 ; 0,48[.";
    not_a_profile: "Write a profile as length:count pairs, like 3:4 4:6." | "Écrivez un profil en paires longueur:nombre, comme 3:4 4:6.";
    not_a_tuple(position, example): "Token {position} cannot be read. Write it like {example}, with an odd symbol in quotes." | "Le jeton {position} est illisible. Écrivez par exemple {example}, et un symbole spécial entre guillemets.";

    sign_without_symbol: "A symbol is missing here. To use a sign as a symbol, put it in quotes." | "Il manque un symbole ici. Pour qu’un signe serve de symbole, mettez-le entre guillemets.";
    sign_without_value: "A value is missing after this sign." | "Il manque une valeur après ce signe.";
    unclosed_bracket: "This bracket is never closed. Close it, or put the symbol in quotes." | "Cette parenthèse n’est pas refermée. Fermez-la, ou mettez le symbole entre guillemets.";
    no_value(symbol): "{symbol} has no value. Type one after it, on the same line." | "{symbol} n’a pas de valeur. Tapez-en une à sa suite, sur la même ligne.";
    no_symbol(value): "{value} has no symbol, while other values have one. Name them all, or none." | "{value} n’a pas de symbole, alors que d’autres valeurs en ont un. Nommez-les toutes, ou aucune.";
    repeated_symbol(symbol): "The symbol {symbol} appears twice. Rename one, or merge them." | "Le symbole {symbol} apparaît deux fois. Renommez-en un, ou regroupez-les.";
    two_readings(first, second): "This is ambiguous: it reads as {first} or as {second}. Write symbol=value, or separate the values with spaces." | "C’est ambigu : on peut lire {first} ou {second}. Écrivez symbole=valeur, ou séparez les valeurs par des espaces.";
    row_mismatch(symbols, values): "There {symbols|is|are} {symbols} {symbols|symbol|symbols} for {values} {values|value|values}. Give one value per symbol." | "Il y a {symbols} {symbols|symbole|symboles} pour {values} {values|valeur|valeurs}. Donnez une valeur par symbole.";
    negative_probability(text): "{text} is negative. A probability or a count is 0 or more." | "{text} est négatif. Une probabilité ou un effectif vaut au moins 0.";
    unequal_chain(first, second): "{first} and {second} are not equal. Keep one of them." | "{first} et {second} ne sont pas égaux. N’en gardez qu’un.";
    sum_short(sum, gap): "Sum {sum}, which is {gap} short of 1." | "Somme {sum} : il manque {gap} pour faire 1.";
    sum_over(sum, gap): "Sum {sum}, which is {gap} over 1." | "Somme {sum} : elle dépasse 1 de {gap}.";
    fix_or_normalize(fault): "{fault} Correct a value, or rescale with --normalize (Ctrl-N in the workbench)." | "{fault} Corrigez une valeur, ou normalisez avec --normalize (Ctrl-N dans l’atelier).";
    wrong_total(stated, sum): "The total says {stated}, but the values add up to {sum}. Correct a value or the total." | "Le total indique {stated}, mais la somme des valeurs est {sum}. Corrigez une valeur ou le total.";
    two_unknowns: "Only one value can be ?. Give the others." | "Une seule valeur peut être « ? ». Donnez les autres.";
    nothing_left(sum): "Nothing is left for ?: the other values add up to {sum}, more than 1." | "Il ne reste rien pour « ? » : la somme des autres valeurs, {sum}, dépasse 1.";
    all_zero: "Every value is 0. At least one must be positive." | "Toutes les valeurs sont nulles. Il en faut au moins une positive.";
    in_row(row, fault): "Row {row}: {fault}" | "Ligne {row} : {fault}";
    ragged_table(found, wanted): "This row has {found} {found|value|values} where the first has {wanted}. Make all rows as long." | "Cette ligne a {found} {found|valeur|valeurs} alors que la première en a {wanted}. Donnez-leur la même longueur.";
    unknown_symbol(symbol, position, known): "{symbol}, at position {position}, is not in the alphabet ({known})." | "{symbol}, en position {position}, n’est pas dans l’alphabet ({known}).";
    empty_source: "Type a source, like a=1/2 b=1/4 c=1/4." | "Tapez une source, par exemple a=1/2 b=1/4 c=1/4.";
    empty_alphabet: "List the symbols, like N E S W." | "Énumérez les symboles, par exemple N E S W.";
    empty_code: "Type a code, like a=0 b=10 c=11." | "Tapez un code, par exemple a=0 b=10 c=11.";
    empty_word: "A codeword needs at least one digit." | "Un mot de code a au moins un chiffre.";
    empty_message: "Type a message of at least one symbol." | "Tapez un message d’au moins un symbole.";
    empty_list: "The list is empty. Type at least one item." | "La liste est vide. Tapez au moins un élément.";
    empty_table: "Type a table, one row per line, like 1/4 1/4; 1/2 0." | "Tapez un tableau, ligne par ligne, par exemple 1/4 1/4; 1/2 0.";
}
