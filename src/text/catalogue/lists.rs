//! Names, alphabets, and answers that are lists.

catalogue! {
    symbol_named_twice(symbol): "The symbol {symbol} is given two values." | "Le symbole {symbol} reçoit deux valeurs.";
    two_splits(first, second): "This message can be cut in two ways: {first} or {second}. Put spaces between its symbols." | "Ce message se découpe de deux façons : {first} ou {second}. Séparez ses symboles par des espaces.";
    index_out_of_turn(symbol, index): "The indices must follow one another, and {symbol} has {index}." | "Les indices doivent se suivre, or {symbol} porte l’indice {index}.";
    not_an_indexed_alphabet: "Give an index to every symbol, like x=0 y=1, or to none." | "Donnez un indice à chaque symbole, comme x=0 y=1, ou à aucun.";
    first_index_differs(first): "The entries are already numbered from {first}. Leave this key out." | "Les entrées sont déjà numérotées à partir de {first}. Retirez cette clé.";
}
