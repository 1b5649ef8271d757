//! Suffix codes, the shape of a Huffman code, and completing a partly given code.

catalogue! {
    value_suffix: "suffix" | "suffixe";
    define_suffix: "A code is a suffix code when no word is the end of another. Read from right to left, it is a prefix code." | "Un code est suffixe si aucun mot n’est la fin d’un autre. Lu de droite à gauche, c’est un code préfixe.";
    ask_suffix: "Is this a suffix code?" | "Ce code est-il suffixe ?";
    word_ends_word(short, long): "{short} is a suffix of {long}" | "{short} est suffixe de {long}";
    slip_suffix_is_prefix: "Compare the ends of the words, and not their beginnings." | "Comparez les fins des mots, et non leurs débuts.";

    value_huffman_possible: "possible Huffman code" | "code de Huffman possible";
    define_huffman_possible: "A Huffman code is a prefix code whose tree has no unused branch, except for at most $D − 2$ dummy leaves that are siblings on the last level. In radix 2 there is none." | "Un code de Huffman est un code préfixe dont l’arbre n’a aucune branche inutilisée, sauf au plus $D − 2$ feuilles fictives, sœurs et situées au dernier niveau. En base 2, il n’y en a aucune.";
    ask_huffman_possible: "Is this the Huffman code of some source?" | "Ce code est-il le code de Huffman d’une source ?";
    ask_huffman_lengths: "Can a Huffman code have these lengths?" | "Un code de Huffman peut-il avoir ces longueurs ?";
    ask_huffman_completion: "Can the completed code be the Huffman code of some source?" | "Le code complété peut-il être le code de Huffman d’une source ?";
    huffman_witness(source): "for the source {source}" | "pour la source {source}";
    huffman_is_prefix: "it is not a prefix code" | "il n’est pas préfixe";
    huffman_is_complete(sum): "the Kraft sum is only {sum}, so a word could be shortened" | "la somme de Kraft ne vaut que {sum} : on pourrait raccourcir un mot";
    huffman_wastes_less(unused, most): "{unused} nodes of the last level are unused, and Huffman’s algorithm leaves at most {most}" | "{unused} nœuds du dernier niveau sont inutilisés, alors que l’algorithme de Huffman en laisse au plus {most}";
    huffman_dummies_together(first, second): "the nodes {first} and {second} both have an unused branch, and only the first merge can leave any" | "les nœuds {first} et {second} ont tous deux une branche inutilisée, alors que seule la première fusion peut en laisser";
    added_words_fill_the_tree: "the added words can fill the tree" | "les mots ajoutés peuvent remplir l’arbre";
    every_completion_wastes: "every completion leaves branches unused that Huffman’s algorithm would use" | "toute façon de compléter le code laisse libres des branches que l’algorithme de Huffman utiliserait";
    slip_prefix_is_huffman: "Being a prefix code is not enough: look for unused branches in the tree." | "Être préfixe ne suffit pas : cherchez les branches inutilisées de l’arbre.";
    slip_dummies_forgotten: "With more than two digits, a Huffman tree may have dummy leaves on its last level." | "Avec plus de deux chiffres, un arbre de Huffman peut avoir des feuilles fictives à son dernier niveau.";

    key_known: "Known words" | "Mots connus";
    help_known: "The words that are already chosen, with ? for a digit that is left open, like a=0 b=1? c=???." | "Les mots déjà choisis, avec ? pour un chiffre à trouver, par exemple a=0 b=1? c=???.";
    key_more: "How many more" | "Nombre à ajouter";
    help_more: "How many words to add to the code, as short in all as they can be." | "Le nombre de mots à ajouter au code, de longueur totale aussi petite que possible.";
    data_more: "Number of words to add" | "Nombre de mots à ajouter";
    open_digit_astray: "A question mark stands for one digit of a word, and cannot be used here." | "Un point d’interrogation remplace un chiffre d’un mot : il ne peut pas figurer ici.";
    known_length_differs(symbol, digits, length): "The known word of {symbol} has {digits} {digits|digit|digits}, but its length is given as {length}." | "Le mot connu de {symbol} a {digits} {digits|chiffre|chiffres}, alors que sa longueur est fixée à {length}.";
    limit_completion(max): "The search for a completion is too long: the limit is {max} steps. Fix more digits, or ask for fewer words." | "La recherche d’une façon de compléter ce code est trop longue : la limite est de {max} étapes. Fixez plus de chiffres, ou demandez moins de mots.";
    lengths_of_whole_code: "The lengths are read as those of the whole code, known words included." | "Les longueurs sont lues comme celles du code entier, mots connus compris.";
    lengths_of_added_words: "The lengths are read as those of the words to add to the known ones." | "Les longueurs sont lues comme celles des mots à ajouter aux mots connus.";
    more_beyond_lengths(count): "Besides the words whose lengths are listed, {count} {count|word is|words are} added." | "En plus des mots dont la longueur est donnée, on ajoute {count} {count|mot|mots}.";
    completion_cut_short: "There are too many completions to compare them all, so only one is given, without the shortest free word." | "Il y a trop de façons de compléter ce code pour les comparer toutes : une seule est donnée, sans le plus court mot libre.";
    convention_completion: "one completion is shown, whose added words are as short in all as they can be" | "une seule solution est montrée, dont les mots ajoutés ont la plus petite longueur totale";

    value_shortest_free: "shortest free word" | "plus court mot libre";
    value_least_total: "least total length added" | "longueur totale minimale ajoutée";
    value_completion: "completed code" | "code complété";
    define_shortest_free: "A word is free when it is not a prefix of a word of the code, and no word of the code is a prefix of it." | "Un mot est libre s’il n’est préfixe d’aucun mot du code, et si aucun mot du code n’en est préfixe.";
    define_least_total: "The added words go on the free nodes of the tree or under them. Split the highest free node for as long as that is needed or shortens the total." | "Les mots ajoutés se placent sur les nœuds libres de l’arbre ou en dessous. On développe le nœud libre le plus haut tant que c’est nécessaire ou que le total diminue.";
    define_completion: "Draw the tree of the known words. Each other word must keep its fixed digits, and lie neither above nor under another word." | "Dessinez l’arbre des mots connus. Chaque autre mot doit garder ses chiffres imposés, et n’être ni au-dessus ni au-dessous d’un autre mot.";
    ask_shortest_free: "Give a shortest word that can be added while the code stays a prefix code." | "Donnez un mot, le plus court possible, que l’on peut ajouter en gardant un code préfixe.";
    ask_least_total: "What is the least total length of the added words, if the code is to stay a prefix code?" | "Quelle est la plus petite longueur totale des mots ajoutés, si le code doit rester préfixe ?";
    ask_completion: "Complete these words into a prefix code, or say that it cannot be done." | "Complétez ces mots en un code préfixe, ou dites que c’est impossible.";
    ask_completed_word_of(symbol): "Give a word that {symbol} can have in the completed code." | "Donnez un mot que {symbol} peut recevoir dans le code complété.";
    ask_completion_exists: "Can these words be completed into a prefix code?" | "Peut-on compléter ces mots en un code préfixe ?";
    ask_given_kraft_sum: "What is the Kraft sum of the words whose lengths are given?" | "Que vaut la somme de Kraft des mots dont la longueur est donnée ?";

    no_node_is_free: "no node is free for another word" | "aucun nœud n’est libre pour un mot de plus";
    fixed_digits_block: "the lengths satisfy Kraft’s inequality, but the fixed digits always make one word a prefix of another" | "les longueurs vérifient l’inégalité de Kraft, mais les chiffres imposés rendent toujours un mot préfixe d’un autre";
    no_completion(reason): "These words cannot be completed into a prefix code: {reason}." | "On ne peut pas compléter ces mots en un code préfixe : {reason}.";
    worked_completion_exists: "The table shows one. It keeps every fixed digit, and no word is a prefix of another." | "Le tableau en donne un. Il garde tous les chiffres imposés, et aucun mot n’y est préfixe d’un autre.";
    sum_before_adding: "The words of free length that are added do not count in this sum." | "Les mots ajoutés, de longueur libre, ne comptent pas dans cette somme.";
    worked_least_total(words): "It is reached by adding {words}." | "Elle est atteinte en ajoutant {words}.";
    worked_spare_beside(length): "Count the nodes of level {length} that lie on or under a free node of the tree." | "On compte les nœuds du niveau {length} situés sur un nœud libre de l’arbre ou en dessous.";
    column_given: "given" | "donné";
    star_legend: "* marks the words that were found." | "* signale les mots trouvés.";
    caption_completed: "The completed code:" | "Le code complété :";
    caption_placed: "The words that are placed:" | "Les mots déjà placés :";
    words_left_out(symbols): "There is no room left for {symbols}." | "Il ne reste pas de place pour {symbols}.";
    start_completion: "Place the known words in the tree. No other word may lie above or under one of them." | "On place les mots connus dans l’arbre. Aucun autre mot ne peut être au-dessus ni au-dessous de l’un d’eux.";
    step_open_digits(symbol, word, pattern): "{symbol} takes {word}, which fits {pattern} and leaves room for the other words." | "{symbol} reçoit {word}, qui respecte {pattern} et laisse de la place aux autres mots.";
    step_word_of_length(symbol, word, length): "{symbol} takes {word}, a free node of level {length} in the smallest free subtree that has one." | "{symbol} reçoit {word}, un nœud libre du niveau {length}, pris dans le plus petit sous-arbre libre qui en contient un.";
    step_further_word(symbol, word): "{symbol} takes {word}, chosen so that the added words are as short in all as they can be." | "{symbol} reçoit {word}, choisi pour que la longueur totale des mots ajoutés soit minimale.";

    slip_kraft_with_fixed_digits: "The Kraft sum no longer decides once digits are fixed: look at the free nodes of the tree." | "La somme de Kraft ne suffit plus quand des chiffres sont imposés : regardez les nœuds libres de l’arbre.";
    slip_total_of_all_words: "This is the total for the whole code. Count only the added words." | "C’est le total du code entier. Ne comptez que les mots ajoutés.";
    slip_all_as_short: "There are not enough free nodes for every added word to be as short as the shortest." | "Il n’y a pas assez de nœuds libres pour que tous les mots ajoutés soient aussi courts que le plus court.";
    word_is_missing(symbol): "The word of {symbol} is missing." | "Il manque le mot de {symbol}.";
    completion_count(given, all, open): "You give {given} {given|word|words}. The whole code has {all}, with {open} to be found." | "Vous donnez {given} {given|mot|mots}. Le code entier en compte {all}, dont {open} à trouver.";
    fixed_digit_changed(position, symbol, pattern): "Digit {position} of the word of {symbol} is fixed: the word must fit {pattern}." | "Le chiffre {position} du mot de {symbol} est imposé : ce mot doit respecter {pattern}.";
    word_needs_length(symbol, due, given): "The word of {symbol} must have {due} {due|digit|digits}, not {given}." | "Le mot de {symbol} doit avoir {due} {due|chiffre|chiffres}, et non {given}.";
    completion_not_least: "This completion is valid, but the added words could be shorter in all." | "Ce code convient, mais la longueur totale des mots ajoutés pourrait être plus petite.";
    word_is_taken: "This word is already in the code." | "Ce mot est déjà dans le code.";
    under_a_word(word): "This word is not free: it starts with {word}, which is in the code." | "Ce mot n’est pas libre : il commence par {word}, qui est dans le code.";
    above_a_word(word): "This word is not free: it is a prefix of {word}, which is in the code." | "Ce mot n’est pas libre : il est préfixe de {word}, qui est dans le code.";
    shorter_is_free: "This word is free, but a shorter one is too." | "Ce mot est libre, mais il en existe un plus court.";
}
