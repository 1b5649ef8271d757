//! The classes of codes, and Kraft’s inequality.

catalogue! {
    tree_word_starts(word, longer, symbol): "{word} starts {longer}, the word of {symbol}" | "{word} est préfixe de {longer}, le mot de {symbol}";
    tree_same_word(first, second, word): "{first} and {second} have the same word, {word}" | "{first} et {second} ont le même mot, {word}";
    method_classify: "Classify a code" | "Classer un code";
    about_classify: "A code is a prefix code when no word is a prefix of another, and uniquely decodable when no string of digits can be read in two ways." | "Un code est préfixe si aucun mot n’est préfixe d’un autre, et uniquement déchiffrable si aucune suite de chiffres ne se lit de deux façons.";
    method_kraft: "Kraft inequality" | "Inégalité de Kraft";
    about_kraft: "A prefix code with word lengths $l$ exists in radix $D$ if and only if the Kraft sum $K = Σ D^-l$ is at most 1." | "En base $D$, il existe un code préfixe dont les mots ont les longueurs $l$ si et seulement si la somme de Kraft $K = Σ D^-l$ ne dépasse pas 1.";

    key_code: "Code" | "Code";
    help_code: "The words, with or without their symbols, like a=0 b=10 c=11." | "Les mots, avec ou sans leurs symboles, par exemple a=0 b=10 c=11.";
    key_lengths: "Lengths" | "Longueurs";
    help_lengths: "The length of each word, like 2 2 3." | "La longueur de chaque mot, par exemple 2 2 3.";
    key_profile: "Profile" | "Profil";
    help_profile: "In place of lengths, length:count pairs, like 3:4 4:6." | "À la place des longueurs, des paires longueur:nombre, par exemple 3:4 4:6.";
    key_spare: "Add words" | "Mots en plus";
    help_spare: "The length of the words to add, to find how many of them the code can still take." | "La longueur des mots à ajouter, pour savoir combien le code peut encore en recevoir.";
    words_and_symbols(words, symbols): "The code has {words} {words|word|words} and the source {symbols} {symbols|symbol|symbols}. Give one probability per word, or clear the source." | "Le code a {words} {words|mot|mots} et la source {symbols} {symbols|symbole|symboles}. Donnez une probabilité par mot, ou videz la source.";

    value_fixed_length: "fixed length" | "longueur fixe";
    value_non_singular: "non-singular" | "régulier";
    value_uniquely_decodable: "uniquely decodable" | "uniquement déchiffrable";
    value_optimal: "optimal" | "optimal";
    value_witness: "ambiguous string" | "suite ambiguë";
    value_equivalent_code: "equivalent prefix code" | "code préfixe équivalent";
    value_parses: "readings" | "lectures";
    value_exists: "a prefix code exists" | "un code préfixe existe";
    value_spare: "words that can be added" | "mots que l’on peut ajouter";

    view_properties: "Properties" | "Propriétés";
    view_suffixes: "Sardinas-Patterson" | "Sardinas-Patterson";
    view_readings: "Readings" | "Lectures";
    view_levels: "Levels" | "Niveaux";
    column_reading: "reading" | "lecture";
    column_free: "free nodes" | "nœuds libres";
    column_wanted: "words" | "mots";
    column_left: "left" | "{#restent|restants}";
    no_room: "no room" | "pas de place";
    convention_first_free: "the shortest words are placed first, each on the first free node" | "les mots les plus courts sont placés d’abord, chacun sur le premier nœud libre";

    lengths_differ(first, second): "{first} and {second} differ in length" | "{first} et {second} n’ont pas la même longueur";
    same_word(first, second, word): "{first} and {second} both have the word {word}" | "{first} et {second} ont tous deux le mot {word}";
    word_starts_word(short, long): "{short} is a prefix of {long}" | "{short} est préfixe de {long}";
    reads_two_ways(digits, first, second): "{digits} reads as {first} or as {second}" | "{digits} se lit {first} ou {second}";
    kraft_is_not_one(sum): "the Kraft sum is {sum}, not 1" | "la somme de Kraft vaut {sum}, et non 1";
    kraft_exceeded(sum): "the Kraft sum, {sum}, is over 1" | "la somme de Kraft, {sum}, dépasse 1";
    huffman_does_better(mean): "Huffman’s code has mean length {mean}" | "le code de Huffman a pour longueur moyenne {mean}";
    optimal_needs_decodable: "it is not uniquely decodable" | "il n’est pas uniquement déchiffrable";
    measures_need_decodable: "This code is not uniquely decodable, so the entropy does not bound its mean length: its efficiency may exceed 100 %, and its gain is no real compression." | "Ce code n’est pas uniquement déchiffrable : l’entropie ne minore donc pas sa longueur moyenne. Son efficacité peut dépasser 100 %, et son gain n’est pas une vraie compression.";
    no_equivalent: "The Kraft sum is over 1, so no uniquely decodable code has these lengths." | "La somme de Kraft dépasse 1 : aucun code uniquement déchiffrable n’a ces longueurs.";
    no_reading: "These digits cannot be read with this code." | "Cette suite ne peut pas être décodée avec ce code.";
    more_readings(most): "These digits have more than {most} readings, which is the limit on those listed." | "Cette suite a plus de {most} lectures : la liste s’arrête à cette limite.";

    start_suffixes: "When one word is a prefix of another, the rest of the longer word is a dangling suffix. The code is ambiguous if, from suffix to suffix, a word of the code is reached." | "Quand un mot est préfixe d’un autre, le reste du plus long est un suffixe pendant. Le code est ambigu si, de suffixe en suffixe, on aboutit à un mot du code.";
    step_first_suffixes(set): "Whenever a word is a prefix of another, remove that prefix. This leaves {set}." | "Chaque fois qu’un mot est préfixe d’un autre, on retire ce préfixe. Il reste {set}.";
    step_next_suffixes(round, set): "Compare each element of $S_{round}$ with each word. If one is a prefix of the other, remove that prefix. This leaves {set}." | "On compare chaque élément de $S_{round}$ à chaque mot. Si l’un est préfixe de l’autre, on retire ce préfixe. Il reste {set}.";
    suffix_is_word(word): "{word} is a word, so the code is ambiguous:" | "{word} est un mot, donc le code est ambigu :";
    no_suffix_left: "No suffix is left, so the code is uniquely decodable." | "Il ne reste aucun suffixe : le code est uniquement déchiffrable.";
    no_new_suffix: "No suffix is new and none is a word, so the code is uniquely decodable." | "Aucun suffixe n’est nouveau et aucun n’est un mot : le code est uniquement déchiffrable.";
    rounds_cut: "The later sets are too large to show; the verdict takes them all into account." | "Les ensembles suivants sont trop grands pour être affichés ; le verdict en tient compte.";
    start_levels(radix): "Go down the tree from its root. Each node that is not taken as a word gives {radix} free nodes on the next level." | "On descend l’arbre depuis sa racine. Chaque nœud qui n’est pas pris comme mot donne {radix} nœuds libres au niveau suivant.";
    step_level(length, free, wanted, left): "Level {length} has {free} free {free|node|nodes}; the words of that length take {wanted}, which leaves {left}." | "Le niveau {length} a {free} {free|nœud libre|nœuds libres} ; les mots de cette longueur en prennent {wanted}, il en reste {left}.";
    step_level_full(length, free, wanted): "Level {length} has {free} free {free|node|nodes} for {wanted} {wanted|word|words}: no prefix code has these lengths." | "Le niveau {length} a {free} {free|nœud libre|nœuds libres} pour {wanted} {wanted|mot|mots} : aucun code préfixe n’a ces longueurs.";
    ask_free_nodes(length): "How many nodes are free on level {length}?" | "Combien de nœuds sont libres au niveau {length} ?";
    slip_binary_kraft: "This is the sum for radix 2. Use the radix of the problem." | "C’est la somme en base 2. Prenez la base de l’énoncé.";
}
