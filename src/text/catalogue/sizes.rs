//! Sizes before and after coding, counts, and the letters of a code.

catalogue! {
    key_symbol_bits: "Bits per symbol" | "Bits par symbole";
    help_symbol_bits: "The size of an uncoded symbol (8 for ASCII), from which gains are measured. By default, that of a fixed-length code." | "La taille d’un symbole non codé (8 en ASCII), qui sert de référence aux gains. Par défaut, celle d’un code de longueur fixe.";
    data_symbol_bits: "Bits per uncoded symbol" | "Bits par symbole non codé";
    too_few_symbol_bits(letters, least): "To tell {letters} symbols apart, each needs at least {least} bits." | "Pour distinguer {letters} symboles, il faut au moins {least} bits par symbole.";
    convention_uncoded(width): "{width} per uncoded symbol" | "{width} par symbole non codé";

    key_letters: "Code letters" | "Lettres du code";
    help_letters: "The alphabet of the code, when it is not 0, 1, 2…: N E S W, or a b c. It sets the radix." | "L’alphabet du code, quand ce n’est pas 0, 1, 2… : N E S O, ou a b c. Il fixe la base.";
    convention_letters(digits, letters): "the digits {digits} are written {letters}" | "les chiffres {digits} s’écrivent {letters}";
    letters_count: "A code has from 2 to 36 letters, such as N E S W." | "Un code a de 2 à 36 lettres, par exemple N E S O.";
    letter_too_long(text): "A letter of the code is one character. Choose one for {text}." | "Une lettre du code tient en un caractère. Choisissez-en un pour {text}.";
    letter_unfit(text): "{text} cannot be a letter of the code. Choose another character." | "{text} ne peut pas être une lettre du code. Choisissez un autre caractère.";
    letter_repeated(text): "The letter {text} is listed twice." | "La lettre {text} figure deux fois dans la liste.";
    letters_of_binary_code(count): "This code is binary, so it takes 2 letters rather than {count}." | "Ce code est binaire : il lui faut 2 lettres, et non {count}.";
    letters_against_radix(count, radix): "There are {count} letters, but the radix is {radix}. The letters set the radix, so you can leave it out." | "Il y a {count} lettres, mais la base est {radix}. Les lettres fixent la base : vous pouvez l’omettre.";
    not_a_letter(text, letters): "{text} is not a letter of the code, whose letters are {letters}." | "{text} n’est pas une lettre du code, dont l’alphabet est {letters}.";
    form_code_in_letters: "Give each symbol a word, by name or in order." | "Donnez un mot par symbole, nommé ou dans l’ordre.";
    form_letters(letters): "Write with the letters {letters}." | "Écrivez avec les lettres {letters}.";

    value_compression_ratio: "compression ratio" | "taux de compression";
    value_counts: "counts" | "effectifs";
    value_total_length: "total length" | "longueur totale";
    value_excess: "excess over the entropy" | "écart à l’entropie";
    value_height: "height of the tree" | "hauteur de l’arbre";
    define_compression_ratio: "The compression ratio is (size after coding)/(size before coding)." | "Le taux de compression est (taille après codage)/(taille avant codage).";
    define_counts: "The count of a symbol is the number of times that it occurs. Spaces and punctuation are symbols too." | "L’effectif d’un symbole est son nombre d’occurrences. Les espaces et la ponctuation sont aussi des symboles.";
    define_total_length: "The total length is the sum, over the symbols, of the count times the length of the word." | "La longueur totale est la somme, sur tous les symboles, de l’effectif multiplié par la longueur du mot.";
    define_excess: "The excess is the number of bits that the code spends per source symbol, less the entropy $H$." | "L’écart à l’entropie est le nombre de bits que le code dépense par symbole de la source, moins l’entropie $H$.";
    define_height: "The height of the tree is the length of the longest codeword." | "La hauteur de l’arbre est la longueur du plus long mot du code.";

    worked_symbols_coded(symbols): "There {symbols|is|are} $n = {symbols}$ {symbols|symbol|symbols} to encode." | "Il y a $n = {symbols}$ {symbols|symbole|symboles} à coder.";
    worked_stated_width(width, unit): "An uncoded symbol takes $b = {width}$ {unit}." | "Un symbole non codé occupe $b = {width}$ {unit}.";
    worked_default_width(width, unit): "With a fixed-length code, a symbol takes $b = {width}$ {unit}{@ (the key symbol_bits sets another size)|}." | "Avec un code de longueur fixe, un symbole occupe $b = {width}$ {unit}{@ (la clé symbol_bits fixe une autre taille)|}.";
    worked_stated_word(bits): "Before coding, what one word stands for takes $L₀ = {bits}$ {bits|bit|bits}." | "Avant codage, ce que représente un mot occupe $L₀ = {bits}$ {bits|bit|bits}.";
    worked_state_bits: "This is the number $B$ of bits in the final state, written in binary." | "C’est le nombre $B$ de bits de l’état final, écrit en binaire.";
    worked_counts: "The symbol $x$ occurs $n(x)$ times." | "Le symbole $x$ apparaît $n(x)$ fois.";

    baseline_fixed: "the shortest fixed-length code" | "le plus court code de longueur fixe";
    baseline_stated(bits): "{bits} {bits|bit|bits} per symbol" | "{bits} {bits|bit|bits} par symbole";
    ask_compression_ratio(baseline): "What is the compression ratio $τ$, coded size over original size, if the original uses {baseline}?" | "Quel est le taux de compression $τ$, taille codée sur taille d’origine, si l’original utilise {baseline} ?";
    ask_original_size(baseline): "What is the size before coding, with {baseline}?" | "Quelle est la taille avant codage, avec {baseline} ?";
    ask_gain_over(baseline): "On average, how many bits per word does this code save over {baseline}?" | "Combien de bits par mot ce code fait-il gagner, en moyenne, par rapport à {baseline} ?";
    ask_gain_ratio_over(baseline): "What is the relative gain $G$ over {baseline}?" | "Quel est le gain relatif $G$ par rapport à {baseline} ?";
    ask_counts: "How many times does each symbol occur?" | "Combien de fois chaque symbole apparaît-il ?";
    ask_count_of(symbol): "How many times does {symbol} occur?" | "Combien de fois le symbole {symbol} apparaît-il ?";
    ask_total_length: "How many digits does it take to encode every occurrence of every symbol?" | "Combien de chiffres faut-il pour coder toutes les occurrences de tous les symboles ?";
    ask_total_bits: "How many bits does it take to encode every occurrence of every symbol?" | "Combien de bits faut-il pour coder toutes les occurrences de tous les symboles ?";
    ask_excess: "By how many bits per symbol does this code exceed the entropy?" | "De combien de bits par symbole ce code dépasse-t-il l’entropie ?";
    ask_height: "What is the height of the tree of this code?" | "Quelle est la hauteur de l’arbre de ce code ?";

    rival_bits_in_file(bits): "{bits} {bits|bit|bits} for each uncoded symbol (symbol_bits = {bits})" | "{bits} {bits|bit|bits} par symbole non codé (symbol_bits = {bits})";
    rival_bits_in_pane(bits): "{bits} {bits|bit|bits} for each uncoded symbol (the option “Bits per symbol”)" | "{bits} {bits|bit|bits} par symbole non codé (option « Bits par symbole »)";
    rival_fixed_in_file: "the shortest fixed-length code as the baseline (no key symbol_bits)" | "le plus court code de longueur fixe pour référence (sans la clé symbol_bits)";
    rival_fixed_in_pane: "the shortest fixed-length code as the baseline (the option “Bits per symbol” left empty)" | "le plus court code de longueur fixe pour référence (option « Bits par symbole » laissée vide)";
    rival_share_saved: "the share of the size that is saved{@ (gain_ratio)|}" | "la part de la taille qui est économisée{@ (gain_ratio)|}";
    rival_of_source: "sizes taken on the source rather than on the message" | "des tailles calculées sur la source plutôt que sur le message";
    rival_of_message: "sizes taken on the message rather than on the source" | "des tailles calculées sur le message plutôt que sur la source";
    slip_bytes_not_bits: "This is the size in bytes. Give it in bits, or write “bytes” after it." | "C’est la taille en octets. Donnez-la en bits, ou faites-la suivre de « octets ».";
    slip_each_word_once: "This adds each length once. Multiply each by the count of its symbol." | "Vous avez compté chaque longueur une seule fois. Multipliez-la par l’effectif de son symbole.";
    slip_levels_not_branches: "This counts the levels, the root included. Count the branches from the root to the deepest leaf." | "Vous avez compté les niveaux, racine comprise. Comptez les branches entre la racine et la feuille la plus profonde.";
    slip_excess_sign: "The difference is the wrong way round: take the entropy from the length." | "La différence est à l’envers : retranchez l’entropie de la longueur.";
}
