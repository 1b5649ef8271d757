//! A source over time, over many symbols and in blocks, and what a code makes of it.

catalogue! {
    key_symbol_rate: "Symbols per second" | "Symboles par seconde";
    help_symbol_rate: "How many symbols the source emits each second." | "Le nombre de symboles que la source émet chaque seconde.";
    rate_not_positive: "The number of symbols per second must be above 0." | "Le nombre de symboles par seconde doit être strictement positif.";
    help_emitted: "A number of source symbols, over which totals are taken." | "Un nombre de symboles de la source, sur lequel portent les totaux.";
    data_emitted: "Symbols emitted" | "Nombre de symboles émis";
    help_extension: "How many symbols make one block of the extended source." | "Le nombre de symboles d’un bloc de la source étendue.";
    original_is_of_message: "The size before coding and the compression ratio are those of the message." | "La taille avant codage et le taux de compression sont ceux du message.";
    stream_needs_source(key): "{key} needs the probabilities of the symbols. Give a source too." | "{key} demande les probabilités des symboles. Donnez aussi une source.";
    view_extension: "Blocks" | "Blocs";

    value_information_rate: "information rate" | "débit d’information";
    value_bit_rate: "bit rate" | "débit binaire";
    value_total_information: "total information" | "information totale";
    value_expected_length: "expected coded size" | "taille codée moyenne";
    value_longest_length: "largest coded size" | "taille codée maximale";
    value_saved_length: "expected saving" | "économie moyenne";
    value_block_probabilities: "probabilities of the blocks" | "probabilités des blocs";
    value_block_count: "number of blocks" | "nombre de blocs";
    value_block_entropy: "entropy of a block" | "entropie d’un bloc";
    value_zero_share: "share of zeros" | "proportion de zéros";
    value_matched_source: "matched source" | "source adaptée";
    value_least_radix: "least radix" | "plus petite base";

    define_information_rate: "The information rate is the number of symbols per second times the entropy per symbol." | "Le débit d’information est le nombre de symboles par seconde multiplié par l’entropie par symbole.";
    define_bit_rate: "The bit rate is the number of symbols per second times the bits that the code spends on a symbol, on average." | "Le débit binaire est le nombre de symboles par seconde multiplié par le nombre moyen de bits que le code dépense par symbole.";
    define_total_information: "On average, $n$ symbols carry $n·H$ bits of information." | "En moyenne, $n$ symboles portent $n·H$ bits d’information.";
    define_expected_length: "The expected size is the number of symbols times the mean number of code digits per symbol." | "La taille moyenne est le nombre de symboles multiplié par le nombre moyen de chiffres du code par symbole.";
    define_longest_length: "At worst, every word that is sent is a longest one." | "Au pire, tous les mots émis sont de longueur maximale.";
    define_saved_length: "The saving is the size before coding less the expected size after." | "L’économie est la taille avant codage moins la taille moyenne après codage.";
    define_block_probabilities: "The probability of a block is the product of those of its symbols." | "La probabilité d’un bloc est le produit de celles de ses symboles.";
    define_block_count: "With $m$ symbols there are $m^k$ blocks of length $k$." | "Avec $m$ symboles, il y a $m^k$ blocs de longueur $k$.";
    define_block_entropy: "A block of $k$ independent symbols has the entropy $k·H$." | "Un bloc de $k$ symboles indépendants a pour entropie $k·H$.";
    define_zero_share: "The share of zeros is the mean number of zeros in a word, over the mean length." | "La proportion de zéros est le nombre moyen de zéros par mot, divisé par la longueur moyenne.";
    define_matched_source: "A complete code in radix $D$ fits exactly the source in which a word of length $l$ has the probability $D^(−l)$." | "Un code complet en base $D$ est exactement adapté à la source où un mot de longueur $l$ a la probabilité $D^(−l)$.";
    define_least_radix: "The least radix is the first $D$, from 2 on, for which $Σ D^(−l) ≤ 1$." | "La plus petite base est le premier $D$, à partir de 2, pour lequel $Σ D^(−l) ≤ 1$.";

    ask_information_rate: "What is the information rate of this source, in bits per second?" | "Quel est le débit d’information de cette source, en bits par seconde ?";
    ask_bit_rate: "What is the mean bit rate after coding, in bits per second?" | "Quel est le débit binaire moyen après codage, en bits par seconde ?";
    ask_total_information: "How many bits of information do the symbols emitted carry in all, on average?" | "Combien de bits d’information les symboles émis portent-ils en tout, en moyenne ?";
    ask_expected_length: "What is the expected size of the symbols emitted, once they are coded?" | "Quelle est la taille moyenne des symboles émis, une fois codés ?";
    ask_longest_length: "What is the largest size that the symbols emitted can have, once they are coded?" | "Quelle taille les symboles émis peuvent-ils atteindre au plus, une fois codés ?";
    ask_saved_length(baseline): "On average, how much does this code save on all the symbols emitted, compared with {baseline}?" | "Combien ce code économise-t-il en moyenne sur l’ensemble des symboles émis, si l’original utilise {baseline} ?";
    ask_block_probabilities: "What is the probability of each block?" | "Quelle est la probabilité de chaque bloc ?";
    ask_block_probability(block): "What is the probability of the block {block}?" | "Quelle est la probabilité du bloc {block} ?";
    ask_block_count: "How many different blocks are there?" | "Combien y a-t-il de blocs différents ?";
    ask_block_entropy: "What is the entropy of the extended source, in bits per block?" | "Quelle est l’entropie de la source étendue, en bits par bloc ?";
    ask_zero_share: "In the long run, what share of the coded digits are zeros?" | "Quelle est, à la longue, la proportion de zéros parmi les chiffres émis ?";
    ask_matched_source: "For which probabilities does this code have an efficiency of 1?" | "Pour quelles probabilités ce code a-t-il une efficacité de 1 ?";
    ask_matched_probability(symbol): "What is the probability of {symbol} in the source that this code fits exactly?" | "Quelle est la probabilité de {symbol} dans la source à laquelle ce code est exactement adapté ?";
    ask_least_radix: "What is the least radix in which a prefix code has these lengths?" | "Quelle est la plus petite base dans laquelle un code préfixe a ces longueurs ?";

    worked_symbol_rate(rate): "The source emits $r = {rate}$ symbols per second." | "La source émet $r = {rate}$ symboles par seconde.";
    worked_longest(words, height): "There are $w = {words}$ words to send, each of length $h = {height}$ at most." | "Il y a $w = {words}$ mots à émettre, chacun de longueur au plus $h = {height}$.";
    worked_zeros: "Here $z$ is the number of zeros in a word." | "Ici, $z$ est le nombre de zéros d’un mot.";
    slip_one_symbol_only: "This is the entropy of one symbol. A block holds several." | "C’est l’entropie d’un seul symbole. Un bloc en contient plusieurs.";
    slip_zeros_unweighted: "This counts the zeros of the table. Weigh each word by its probability." | "Vous avez compté les zéros de la table. Pondérez chaque mot par sa probabilité.";
}
