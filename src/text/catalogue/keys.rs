//! The keys of problems, and errors in using them.

catalogue! {
    key_source: "Source" | "Source";
    help_source: "Symbols with probabilities or counts, like a=1/2 b=1/4 c=1/4." | "Les symboles et leurs probabilités ou effectifs, par exemple a=1/2 b=1/4 c=1/4.";
    key_text: "Text" | "Texte";
    help_text: "A text whose characters are counted, in place of a source." | "Un texte dont on compte les caractères, à la place d’une source.";
    key_alphabet: "Alphabet" | "Alphabet";
    help_alphabet: "The names of the symbols, like N E S W; for lzw, also bytes." | "Les noms des symboles, par exemple N E S O ; pour lzw, aussi bytes.";
    key_normalize: "Normalize" | "Normaliser";
    help_normalize: "Rescale probabilities whose sum is not 1." | "Diviser les probabilités par leur somme quand elle ne vaut pas 1.";
    key_radix: "Radix" | "Base";
    help_radix: "The size of the code’s alphabet, from 2 to 36." | "La taille de l’alphabet du code, de 2 à 36.";
    key_block: "Block" | "Bloc";
    help_block: "How many symbols are coded by one word." | "Le nombre de symboles codés par un mot.";
    key_message: "Message" | "Message";
    help_message: "A message to encode." | "Un message à coder.";
    key_decode: "Decode" | "Décoder";
    help_decode: "What to decode: digits, indices, tokens or a number, as the method writes them." | "Ce qu’il faut décoder : chiffres, indices, couples, triplets ou nombre, tels que la méthode les écrit.";
    key_variant: "Variant" | "Variante";
    help_variant: "Which of the codes that ties allow, counted from 1." | "Le numéro, à partir de 1, d’un des codes que les égalités permettent.";
    key_ties: "Ties" | "Égalités";
    help_ties: "What to do in a tie. Fano takes the later{@ (late)|} or the earlier{@ (early)|} split; Huffman places the new node first{@ (high)|} or last{@ (low)|}." | "Le choix à faire en cas d’égalité. Fano coupe le plus bas{@ (late)|} ou le plus haut{@ (early)|} possible ; Huffman place le nouveau nœud en premier{@ (high)|} ou en dernier{@ (low)|}.";
    key_labels: "Labels" | "Bit 0";
    help_labels: "Which branch gets 0: that of the earliest symbol{@ (order)|}, the likelier{@ (heavy)|} or the less likely{@ (light)|}. The words can also be those of the canonical code{@ (canonical)|}." | "La branche qui reçoit 0 : celle du premier symbole{@ (order)|}, la plus probable{@ (heavy)|} ou la moins probable{@ (light)|}. On peut aussi prendre les mots du code canonique{@ (canonical)|}.";
    key_length: "Length" | "Longueur";
    help_length: "How many digits, or how many symbols." | "Le nombre de chiffres, ou de symboles.";
    key_value: "Value" | "Valeur";
    help_value: "For a dyadic expansion, a number of $[0, 1)$ like 1/11 or 1/sqrt(2); for an integer code, whole numbers." | "Pour un développement dyadique, un nombre de $[0, 1)$ comme 1/11 ou 1/sqrt(2) ; pour un code d’entiers, des entiers.";
    key_partition: "Partition" | "Partition";
    help_partition: "Groups of symbols for the grouping axiom, like a b | c d." | "Des groupes de symboles pour l’axiome de regroupement, par exemple a b | c d.";
    key_against: "Distribution q" | "Loi q";
    help_against: "A second distribution $q$ over the same symbols, or uniform." | "Une seconde loi $q$ sur les mêmes symboles, ou uniforme.";
    key_transitions: "Transitions" | "Transitions";
    help_transitions: "One row per symbol, giving the probabilities of the next, like 1/2 1/2; 1 0." | "Une ligne par symbole, donnant les probabilités du suivant, par exemple 1/2 1/2; 1 0.";

    unknown_method(name, hint): "There is no method {name}. {hint}" | "Il n’y a pas de méthode {name}. {hint}";
    unknown_key(name, owner, hint): "{name} is not a key of {owner}. {hint}" | "{name} n’est pas une clé de {owner}. {hint}";
    unknown_value(name, method, hint): "{name} is not a value of {method}. {hint}" | "{name} n’est pas une valeur de {method}. {hint}";
    unknown_choice(name, hint): "{name} is not an option here. {hint}" | "{name} n’est pas un choix possible ici. {hint}";
    missing_key(key, help): "Give {key}. {help}" | "Renseignez {key}. {help}";
    either_key(first, second): "Give {first} or {second}, not both. Clear one of them." | "Donnez {first} ou {second}, mais pas les deux. Videz l’un des deux.";
    not_a_symbol(name, known): "{name} is not one of the symbols ({known})." | "{name} ne fait pas partie des symboles ({known}).";
    symbol_left_out(name): "Nothing is given for the symbol {name}." | "Rien n’est donné pour le symbole {name}.";
    heading_skipped(text): "{text} was read as a heading, not as data." | "{text} a été lu comme un en-tête, non comme une donnée.";
    counts_total(total): "counts, total {total}" | "effectifs, total {total}";
    sum_is(sum): "sum = {sum}" | "somme = {sum}";
    sum_rescaled(sum): "sum {sum} → 1" | "somme {sum} → 1";
    rescaled(sum): "The values add up to {sum}; each was divided by that." | "La somme des valeurs est {sum} ; chacune a été divisée par cette somme.";
}
