//! What the coders that work phrase by phrase share: messages, dictionaries and tokens.

catalogue! {
    key_dictionary: "Dictionary" | "Dictionnaire";
    key_first_index: "1st index" | "1er indice";
    help_first_index: "The index of the first entry: 1, or 0 for bytes." | "L’indice de la première entrée : 1, ou 0 pour des octets.";
    key_width: "Width" | "Largeur";
    impossible_in_message(symbol, position): "{symbol}, at position {position}, has probability 0 there, so the message has no interval." | "Le symbole {symbol}, en position {position}, a une probabilité nulle à cet endroit : aucun intervalle ne correspond au message.";
    impossible_index(index, position, first, last): "Index {index}, at position {position}, is impossible: only {first} to {last} can come there." | "L’indice {index}, en position {position}, est impossible : à cet endroit, il doit être compris entre {first} et {last}.";
    token_without_symbol(position): "The token at position {position} needs a symbol. Put a space or a sign in quotes." | "Il manque un symbole au couple ou au triplet en position {position}. Mettez une espace ou un signe entre guillemets.";
    or_growing: "For a width that grows with the dictionary, write growing." | "Pour une largeur qui croît avec le dictionnaire, écrivez growing.";
    not_utf8: "These bytes are not UTF-8 text, so those that cannot be printed are written as \\xNN." | "Ces octets ne forment pas un texte UTF-8 ; ceux qui ne s’impriment pas sont notés \\xNN.";
    value_indices: "indices" | "indices";
    value_tokens: "tokens" | "couples ou triplets";
    bits_for_bits(encoded, original): "{encoded} {encoded|bit|bits} for {original}" | "{encoded} {encoded|bit|bits} au lieu de {original}";
    view_trace: "Trace" | "Déroulement";
    column_low: "low" | "{#bas|borne inf.}";
    column_read: "read" | "lu";
    column_entry: "entry" | "entrée";
    column_index: "index" | "indice";
    column_phrase: "phrase" | "phrase";
    column_token: "token" | "{#jeton|émis}";
    sent: "Sent" | "Émis";
    slices_after(symbol): "After {symbol}:" | "Après {symbol} :";
    convention_first_index(first): "indices start at {first}" | "les indices commencent à {first}";
    convention_index_bits(bits): "{bits} {bits|bit|bits} per index, the first written as all zeros" | "{bits} {bits|bit|bits} par indice, le premier s’écrivant avec des zéros";
    convention_growing: "the width grows with the dictionary" | "la largeur croît avec le dictionnaire";
    convention_token_bits(pointer, symbol): "{pointer} + {symbol} bits per token" | "{pointer} + {symbol} bits par élément émis";
    convention_nearest: "the nearest of equal matches" | "à longueur égale, la plus proche";
    step_look_up(index, phrase): "Index {index} stands for {phrase}." | "L’indice {index} désigne {phrase}.";
    step_add_entry(entry, index): "{entry} becomes entry {index}." | "{entry} devient l’entrée {index}.";
    ask_output(rest): "What is left to code is {rest}. What is sent next?" | "Il reste à coder {rest}. Qu’émet-on ensuite ?";
    ask_phrase(token): "What does {token} stand for here?" | "Que désigne {token} ici ?";
    convention_plain_index_bits(bits): "{bits} {bits|bit|bits} per index" | "{bits} {bits|bit|bits} par indice";
    index_without_entry(index, position): "Index {index}, at position {position}, stands for no entry: it is reserved, or missing from the alphabet." | "L’indice {index}, en position {position}, ne désigne aucune entrée : il est réservé, ou absent de l’alphabet.";
    index_given_twice(symbol, index): "{symbol} has the index {index}, which is already taken." | "{symbol} porte l’indice {index}, qui est déjà pris.";
    rival_index_bits(bits): "indices of {bits} {bits|bit|bits}" | "des indices de {bits} {bits|bit|bits}";
    rival_plain_indices: "each index written in binary as it stands" | "chaque indice écrit tel quel en binaire";
}
