//! Names, alphabets, and answers that are lists.

catalogue! {
    symbol_named_twice(symbol): "The symbol {symbol} is given two values." | "Le symbole {symbol} reçoit deux valeurs.";
    two_splits(first, second): "This message can be cut in two ways: {first} or {second}. Put spaces between its symbols." | "Ce message se découpe de deux façons : {first} ou {second}. Séparez ses symboles par des espaces.";
    not_an_indexed_alphabet: "Give an index to every symbol, like x=0 y=1, or to none." | "Donnez un indice à chaque symbole, comme x=0 y=1, ou à aucun.";
    first_index_differs(first): "The entries are already numbered from {first}. {@Leave this key out|Leave this option empty}." | "Les entrées sont déjà numérotées à partir de {first}. {@Retirez cette clé|Laissez cette option vide}.";

    two_answers_given(first, second): "This gives two different answers, {first} and {second}. Keep one." | "Il y a ici deux réponses différentes, {first} et {second}. N’en gardez qu’une.";
    doubtful_bracket(number): "Is {number}, in brackets, part of the list? Write the list alone." | "Le nombre {number}, entre parenthèses, fait-il partie de la liste ? Écrivez la liste seule.";
    not_tokens(text): "{text} is not a list of tokens." | "{text} n’est pas une liste de couples ou de triplets.";
    not_parses(text): "{text} is not a list of readings." | "{text} n’est pas une liste de lectures.";

    rival_first_index(first): "a dictionary numbered from {first}" | "un dictionnaire numéroté à partir de {first}";
    rival_growing: "indices that widen as the dictionary grows" | "des indices qui s’allongent avec le dictionnaire";
}
