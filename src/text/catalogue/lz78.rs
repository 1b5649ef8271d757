//! LZ78.

catalogue! {
    method_lz78: "LZ78" | "LZ78";
    about_lz78: "Find the longest phrase met before, send its index with the next symbol, and add the two together as a new phrase." | "Cherchez la plus longue phrase déjà vue, émettez son indice et le symbole suivant, et ajoutez le tout comme nouvelle phrase.";
    impossible_phrase(position, last): "The token at position {position} names a phrase that does not exist yet: only 0 to {last} can come there." | "Le couple en position {position} désigne une phrase qui n’existe pas encore : son indice doit être compris entre 0 et {last}.";
    column_known: "known part" | "partie connue";
    convention_empty_phrase: "0 is the empty phrase" | "0 désigne la phrase vide";
    step_lz78(token, index, known, symbol): "{token} is phrase {index}, {known}, followed by {symbol}." | "{token} est la phrase {index}, {known}, suivie de {symbol}.";
    step_lz78_last(index, known, token): "The message ends on phrase {index}, {known}, with no symbol after it: {token}." | "Le message se termine sur la phrase {index}, {known}, sans symbole à sa suite : {token}.";
    rule_lz78_decode: "Write the phrase that the index names, then the symbol; together they are the next phrase." | "Écrivez la phrase que désigne l’indice, puis le symbole ; l’ensemble forme la phrase suivante.";
    help_pointer_width: "Bits per index, or growing: $⌈log₂n⌉$ bits in pair $n$. By default, the fewest that number every phrase." | "Le nombre de bits par indice, ou growing (croissant) : $⌈log₂n⌉$ bits dans le couple $n$. Par défaut, le minimum pour numéroter toutes les phrases.";
    value_new_phrases: "dictionary" | "dictionnaire";
    define_new_phrases: "The dictionary lists the phrases in the order in which they are cut, numbered from 1." | "Le dictionnaire contient les phrases dans l’ordre du découpage, numérotées à partir de 1.";
    ask_new_phrases: "Into which phrases is the message cut, in order?" | "En quelles phrases le message est-il découpé, dans l’ordre ?";
    ask_pairs_in_bits: "Write the pairs (index, symbol) in bits, end to end." | "Écrivez les couples (indice, symbole) en binaire, mis bout à bout.";
    form_new_phrases: "Give the phrases in order, with or without their indices: x y xy …" | "Donnez les phrases dans l’ordre, avec ou sans leurs indices : x y xy …";
    column_bits: "bits" | "bits";
    convention_growing_pairs(bits): "pair $n$ takes $⌈log₂n⌉ + {bits}$ bits" | "le couple $n$ occupe $⌈log₂n⌉ + {bits}$ bits";
    convention_by_rank: "a symbol is sent as its rank from 0" | "un symbole est émis par son rang à partir de 0";
    convention_by_code: "a symbol is sent as its character code" | "un symbole est émis par son code de caractère";
    step_pair_in_bits(bits): "In bits: {bits}." | "En binaire : {bits}.";
    pointer_too_wide(position, index, bits): "Pair {position} names phrase {index}, which takes {bits} bits. Give a greater width, or growing." | "Le couple {position} désigne la phrase {index}, ce qui demande {bits} bits. Donnez une largeur plus grande, ou growing.";
    bits_need_width(key): "To decode bits, give {key}: the number of bits per index, or growing." | "Pour décoder des bits, indiquez {key} : le nombre de bits par indice, ou growing.";
    pair_names_no_symbol(position): "The token at position {position} has a symbol that is not in the alphabet." | "Le symbole du couple en position {position} n’appartient pas à l’alphabet.";
    rival_last_phrase_listed: "the unfinished last phrase counted as an entry" | "la dernière phrase, inachevée, comptée comme une entrée";
    rival_first_pointer: "one bit for the first index" | "un bit pour le premier indice";
}
