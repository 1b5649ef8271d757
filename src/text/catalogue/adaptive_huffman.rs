//! Adaptive Huffman coding.

catalogue! {
    method_adaptive: "Adaptive Huffman" | "Huffman adaptatif";
    about_adaptive: "Coder and decoder grow the same Huffman tree from the symbols seen so far, so no table is sent." | "Le codeur et le décodeur construisent le même arbre de Huffman à partir des symboles déjà vus : aucune table n’est transmise.";
    column_path: "path" | "chemin";
    column_literal: "literal" | "littéral";
    column_exchanges: "exchanges" | "échanges";
    convention_adaptive(width): "FGK · NYT on 0, new leaf on 1 · literal: rank from 0, in {width} {width|bit|bits}" | "FGK · NYT sur 0, nouvelle feuille sur 1 · littéral : rang compté à partir de 0, sur {width} {width|bit|bits}";
    convention_adaptive_bytes: "FGK · NYT on 0, new leaf on 1 · literal: the UTF-8 byte" | "FGK · NYT sur 0, nouvelle feuille sur 1 · littéral : l’octet UTF-8";
    unseen: "NYT" | "NYT";
    impossible_literal(position): "The bits from position {position} announce a new symbol, but name one that is known or not in the alphabet." | "Les bits à partir de la position {position} annoncent un nouveau symbole, mais en nomment un déjà vu ou hors de l’alphabet.";
    rule_adaptive: "Send the path to the symbol; for a new symbol, send the path to NYT, then its literal. Then go up to the root: swap each node with the highest node of the same weight, unless that is its parent, and add 1 to its weight." | "Émettez le chemin du symbole ; s’il est nouveau, émettez celui de NYT, puis son littéral. Remontez ensuite vers la racine : échangez chaque nœud avec le plus haut nœud de même poids, sauf si c’est son père, et ajoutez 1 à son poids.";
    step_adaptive_first(symbol, literal): "The tree is empty, so {symbol} is sent as its literal, {literal}." | "L’arbre est vide : {symbol} est envoyé par son littéral, {literal}.";
    step_adaptive_new(symbol, path, literal): "{symbol} is new: send the path to NYT, {path}, then its literal, {literal}." | "{symbol} est nouveau : on émet le chemin de NYT, {path}, puis son littéral, {literal}.";
    step_adaptive_known(symbol, path): "{symbol} is already in the tree: send its path, {path}." | "{symbol} est déjà dans l’arbre : on émet son chemin, {path}.";
    step_no_exchange: "Its weight and those of its ancestors grow by one." | "Son poids et ceux de ses ancêtres augmentent d’une unité.";
    step_exchanges(count): "Updating the tree takes {count} {count|exchange|exchanges} to keep the weights in order." | "La mise à jour de l’arbre demande {count} {count|échange|échanges} pour garder les poids dans l’ordre.";
    key_literals: "Literals" | "Littéraux";
    help_literals: "How a new symbol is sent: fixed, its rank in a fixed number of bits, or short, which saves a bit on the last ranks." | "L’écriture d’un nouveau symbole : fixed, son rang sur un nombre fixe de bits, ou short, qui économise un bit sur les derniers rangs.";
    option_fixed: "fixed" | "fixes";
    option_short: "short" | "courts";
    data_fixed_literals: "A new symbol is sent in a fixed number of bits." | "Un nouveau symbole est émis sur un nombre fixe de bits.";
    data_short_literals: "With $2^e + r$ symbols, a new one of rank $k$ (from 0) is sent as $k$ in $e + 1$ bits if $k < 2r$, and otherwise as $k − r$ in $e$ bits." | "Avec $2^e + r$ symboles, un nouveau symbole de rang $k$ (à partir de 0) s’écrit $k$ sur $e + 1$ bits si $k < 2r$, et sinon $k − r$ sur $e$ bits.";
    convention_short_literals(long, wide, spare, narrow): "FGK · NYT on 0, new leaf on 1 · literal: rank $k$ from 0, in {wide} bits if $k < {long}$, else $k − {spare}$ in {narrow}" | "FGK · NYT sur 0, nouvelle feuille sur 1 · littéral : rang $k$ à partir de 0, sur {wide} bits si $k < {long}$, sinon $k − {spare}$ sur {narrow}";
    step_long_literal(rank, long, bits): "Its rank is ${rank} < {long}$, written in {bits} bits." | "Son rang est ${rank} < {long}$, écrit sur {bits} bits.";
    step_short_literal(rank, long, spare, number, bits): "Its rank is ${rank} ≥ {long}$, so ${rank} − {spare} = {number}$ is written in {bits} {bits|bit|bits}." | "Son rang est ${rank} ≥ {long}$ : on écrit donc ${rank} − {spare} = {number}$ sur {bits} {bits|bit|bits}.";
    rival_short_literals: "literals that are one bit shorter for the last ranks" | "des littéraux plus courts d’un bit pour les derniers rangs";
    rival_fixed_literals: "literals of a fixed length" | "des littéraux de longueur fixe";
    rival_own_letters: "an alphabet of only the letters of the message" | "un alphabet réduit aux lettres du message";
    rival_latin_letters: "the alphabet of 26 letters" | "l’alphabet de 26 lettres";
    adaptive_two_trees(symbol): "The tree that encodes {symbol}, then the tree once {symbol} is counted. NYT stands for the symbols not yet seen." | "L’arbre qui code {symbol}, puis l’arbre une fois {symbol} compté. NYT représente les symboles pas encore vus.";
}
