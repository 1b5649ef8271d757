//! The formula or definition of each value. It holds for any problem, so it gives no answer away.

catalogue! {
    define_code: "A code gives each symbol a word; in a prefix code, no word is a prefix of another." | "Un code associe un mot à chaque symbole ; dans un code préfixe, aucun mot n’est préfixe d’un autre.";
    define_lengths: "The length of a word is its number of digits, which is its depth in the tree." | "La longueur d’un mot est son nombre de chiffres, c’est-à-dire sa profondeur dans l’arbre.";
    define_entropy: "The entropy is $H = −Σ p·log₂p$, in bits per symbol." | "L’entropie est $H = −Σ p·log₂p$, en bits par symbole.";
    define_mean_length: "The mean length is $L = Σ p·l$, where $l$ is the length of each word." | "La longueur moyenne est $L = Σ p·l$, où $l$ est la longueur de chaque mot.";
    define_rate: "The rate $R$ is the mean number of code digits per source symbol." | "Le débit $R$ est le nombre moyen de chiffres du code par symbole de la source.";
    define_efficiency: "The efficiency is $η = H/R$, where $R$ is the mean number of bits per symbol. For a binary code of single symbols, $R = L$; a digit of radix $D$ counts for $log₂D$ bits." | "L’efficacité est $η = H/R$, où $R$ est le nombre moyen de bits par symbole. Pour un code binaire symbole par symbole, $R = L$ ; un chiffre en base $D$ compte pour $log₂D$ bits.";
    define_redundancy: "The redundancy is $γ = 1 − η$, where $η$ is the efficiency." | "La redondance est $γ = 1 − η$, où $η$ est l’efficacité.";
    define_variance: "The variance of the lengths is $Σ p·(l − L)²$." | "La variance des longueurs est $Σ p·(l − L)²$.";
    define_kraft_sum: "The Kraft sum is $K = Σ D^-l$, with one term per word, where $D$ is the radix." | "La somme de Kraft est $K = Σ D^-l$, avec un terme par mot, où $D$ est la base.";
    define_gain: "The gain is $L₀ − L$, where $L₀$ is the size before coding: that of the shortest fixed-length code, unless the problem states another." | "Le gain est $L₀ − L$, où $L₀$ est la taille avant codage : celle du plus court code de longueur fixe, sauf si l’énoncé en fixe une autre.";
    define_gain_ratio: "The relative gain is (size before − size after)/(size before), starting from the shortest fixed-length code unless the problem states the size of a symbol." | "Le gain relatif est (taille avant − taille après)/(taille avant), en partant du plus court code de longueur fixe, sauf si l’énoncé fixe la taille d’un symbole.";
    define_encoded: "The encoded message is made of the words that are sent, end to end." | "Le message codé est la concaténation des mots émis.";
    define_encoded_length: "The encoded length is the sum of the lengths of all the words that are sent." | "La longueur du message codé est la somme des longueurs de tous les mots émis.";
    define_original_length: "Before coding, each symbol takes the bits that the problem states, or else $⌈log₂N⌉$ bits for an alphabet of $N$ symbols." | "Avant codage, chaque symbole occupe le nombre de bits fixé par l’énoncé, ou à défaut $⌈log₂N⌉$ bits pour un alphabet de $N$ symboles.";
    define_decoded: "The decoded message is the one whose encoding gives what was received." | "Le message décodé est celui dont le codage redonne ce qui a été reçu.";
    define_indices: "Each phrase of the message is sent as its index in the dictionary." | "Chaque phrase du message est envoyée sous la forme de son indice dans le dictionnaire.";
    define_pairs: "Each token is a number followed by a symbol, and stands for one phrase of the message." | "Chaque couple est formé d’un nombre et d’un symbole, et représente une phrase du message.";
    define_complete: "A code is complete when its Kraft sum is exactly 1." | "Un code est complet quand sa somme de Kraft vaut exactement 1.";
    define_dummies: "Dummy leaves are added until the number of leaves, minus 1, is a multiple of $D − 1$." | "On ajoute des feuilles fictives jusqu’à ce que le nombre de feuilles, moins 1, soit un multiple de $D − 1$.";
    define_fixed_length: "A code has fixed length when all its words have the same number of digits." | "Un code est de longueur fixe quand tous ses mots ont le même nombre de chiffres.";
    define_non_singular: "A code is non-singular when no two symbols have the same word." | "Un code est régulier quand deux symboles distincts n’ont jamais le même mot. On dit aussi « non ambigu », bien qu’un message puisse encore avoir deux lectures.";
    define_prefix: "A code is a prefix code when no word is a prefix of another." | "Un code est préfixe (ou instantané) quand aucun mot n’est préfixe d’un autre.";
    define_uniquely_decodable: "A code is uniquely decodable when no string of digits has two readings." | "Un code est uniquement déchiffrable quand aucune suite de chiffres ne se décode de deux façons.";
    define_optimal: "A code is optimal when it is uniquely decodable and its mean length is that of a Huffman code." | "Un code est optimal quand il est uniquement déchiffrable et que sa longueur moyenne est celle d’un code de Huffman.";
    define_witness: "An ambiguous string can be cut into words in two different ways." | "Une suite ambiguë se découpe en mots de deux façons différentes.";
    define_equivalent_code: "An equivalent prefix code has words of the same lengths, none of which is a prefix of another." | "Un code préfixe équivalent a des mots de mêmes longueurs, dont aucun n’est préfixe d’un autre.";
    define_parses: "A reading is a way to cut the whole string into words of the code." | "Une lecture est une façon de découper toute la suite en mots du code.";
    define_exists: "A prefix code with given lengths exists exactly when $Σ D^-l ≤ 1$." | "Un code préfixe de longueurs données existe si et seulement si $Σ D^-l ≤ 1$.";
    define_spare: "Each word of length $l$ adds $D^-l$ to the Kraft sum $K$, which must not exceed 1. So $⌊(1 − K)·D^l⌋$ more words fit." | "Chaque mot de longueur $l$ ajoute $D^-l$ à la somme de Kraft $K$, qui ne doit pas dépasser 1. On peut donc en ajouter $⌊(1 − K)·D^l⌋$.";
    define_information: "A symbol of probability $p$ carries $−log₂p$ bits of information." | "Un symbole de probabilité $p$ apporte $−log₂p$ bits d’information.";
    define_divergence: "The divergence is $D(p‖q) = Σ p·log₂(p/q)$." | "La divergence est $D(p‖q) = Σ p·log₂(p/q)$.";
}
