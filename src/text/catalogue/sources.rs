//! Sources that are not lists of probabilities: named laws, samples and files.

catalogue! {
    usage_uniform: "Write uniform(n) on its own, where n is the number of equally likely symbols." | "Écrivez uniforme(n) sans rien d’autre, où n est le nombre de symboles équiprobables.";
    usage_bernoulli: "Write bernoulli(p) on its own, where p is the probability of a 1." | "Écrivez bernoulli(p) sans rien d’autre, où p est la probabilité d’obtenir 1.";
    usage_binomial: "Write binomial(n, p) on its own, for n trials that each succeed with probability p." | "Écrivez binomiale(n ; p) sans rien d’autre, pour n épreuves qui réussissent chacune avec probabilité p.";
    usage_geometric: "Write geometric(p) on its own, where p is the probability that a trial succeeds." | "Écrivez géométrique(p) sans rien d’autre, où p est la probabilité qu’une épreuve réussisse.";
    law_probability(text): "{text} is not a probability: it must lie between 0 and 1." | "{text} n’est pas une probabilité : il faut un nombre compris entre 0 et 1.";
    limit_trials(max): "Too many trials: the limit is {max}." | "Trop d’épreuves : la limite est de {max}.";
    geometric_elsewhere: "A geometric law has infinitely many symbols, so only the method {@entropy|Entropy} takes it. Here, type its first probabilities, then ? for all the rest." | "Une loi géométrique a une infinité de symboles : seule la méthode {@entropy|Entropie} l’accepte. Ici, tapez ses premières probabilités, puis ? pour tout le reste.";
    geometric_never_ends: "With p = 0, a success never comes. Take a positive probability." | "Avec p = 0, le succès n’arrive jamais. Prenez une probabilité strictement positive.";
    read_bernoulli(p): "Bernoulli law: the first symbol is a failure (0), and the second a success (1), of probability {p}." | "Loi de Bernoulli : le premier symbole est l’échec (0) et le second le succès (1), de probabilité {p}.";
    read_binomial(n, p): "Binomial law: the symbols count the successes in {n} trials, each of which succeeds with probability {p}." | "Loi binomiale : les symboles comptent les succès en {n} épreuves, dont chacune réussit avec probabilité {p}.";
    read_intervals: "Each probability is the width of an interval, and the symbols are in the order of their intervals." | "Chaque probabilité est la largeur d’un intervalle, et les symboles sont rangés dans l’ordre de leurs intervalles.";
    not_a_part_of_one(text): "{text} is not an interval between 0 and 1. Write its lower end first, like [0.4, 0.9)." | "{text} n’est pas un intervalle compris entre 0 et 1. Écrivez d’abord sa borne inférieure, par exemple [0,4 ; 0,9[.";
    intervals_leave_gap(from, to): "The intervals leave a gap from {from} to {to}. Together they must run from 0 to 1." | "Les intervalles laissent un trou entre {from} et {to}. Ensemble, ils doivent aller de 0 à 1.";
    source_intervals_overlap(first, second): "{first} and {second} overlap. Each interval must start where another ends." | "{first} et {second} se chevauchent. Chaque intervalle doit commencer là où un autre finit.";
    intervals_need_names: "Put one symbol before each interval, like a [0, 0.4), b [0.4, 1). Quote a name of several words." | "Mettez un symbole devant chaque intervalle, par exemple a [0 ; 0,4[, b [0,4 ; 1[. Un nom de plusieurs mots s’écrit entre guillemets.";
    read_geometric(p): "Geometric law: $k$ is the rank of the first success, in trials that each succeed with probability {p}." | "Loi géométrique : $k$ est le rang du premier succès, dans des épreuves qui réussissent chacune avec probabilité {p}.";

    key_samples: "Samples" | "Échantillons";
    help_samples: "Numbers or words whose occurrences are counted, in place of a source: the pixels of a small image, for instance." | "Des nombres ou des mots dont on compte les occurrences, à la place d’une source : par exemple les pixels d’une petite image.";
    help_samples_file: "A file of samples, or a PGM or PBM image whose pixels are counted." | "Un fichier d’échantillons, ou une image PGM ou PBM dont on compte les pixels.";
    help_bytes_file: "Any file whose bytes are counted, in place of a source." | "Un fichier quelconque dont on compte les octets, à la place d’une source.";
    empty_samples: "There are no samples here. Type numbers or words, like 3 3 7; 3 7 120." | "Il n’y a aucun échantillon. Tapez des nombres ou des mots, par exemple 3 3 7 ; 3 7 120.";
    empty_file: "This file is empty, so there is nothing to count." | "Ce fichier est vide : il n’y a rien à compter.";
    samples_not_text: "This file is neither text nor a PGM or PBM image. Convert it, or count its bytes with --bytes-file." | "Ce fichier n’est ni un texte ni une image PGM ou PBM. Convertissez-le, ou comptez ses octets avec --bytes-file.";
    samples_passed_over(line): "The line {line} is taken for a title, and is not counted." | "La ligne {line} est prise pour un titre et n’est pas comptée.";
    samples_decimal_commas: "A comma between two digits is read as a decimal mark. Put a space after it to separate two samples." | "Une virgule entre deux chiffres est lue comme une virgule décimale. Faites-la suivre d’une espace pour séparer deux échantillons.";
    samples_doubtful_comma(text): "{text} may be one sample or two. Write a decimal with a point, or put a space after a comma that separates." | "{text} peut être un échantillon ou deux. Écrivez les décimaux avec un point, ou mettez une espace après les virgules qui séparent.";
    samples_with_words(words): "Among the numbers, these words are counted as samples too: {words}." | "Parmi les nombres, ces mots sont eux aussi comptés comme des échantillons : {words}.";
    counts_without_source(flag, method): "{flag} gives a source of counts, and the method {method} takes no source." | "{flag} donne une source d’effectifs, or la méthode {method} ne prend pas de source.";

    image_header: "The header of this image is damaged. It must give a width, a height and, for PGM, a largest grey level from 1 to 65535." | "L’en-tête de cette image est abîmé. Il doit donner une largeur, une hauteur et, en PGM, un niveau de gris maximal compris entre 1 et 65535.";
    image_in_colour: "This is a colour image (PPM). Convert it to grey levels (PGM) first." | "Cette image est en couleurs (PPM). Convertissez-la d’abord en niveaux de gris (PGM).";
    image_size(width, height, found): "The header announces {width} × {height} pixels, but the image holds {found}." | "L’en-tête annonce {width} × {height} pixels, mais l’image en contient {found}.";
    image_level(rank, level, largest): "Pixel {rank} has level {level}, but the header allows at most {largest}." | "Le pixel {rank} a le niveau {level}, alors que l’en-tête autorise au plus {largest}.";
    image_pixel(rank): "Pixel {rank} of this image is not a whole number." | "Le pixel {rank} de cette image n’est pas un nombre entier.";

    read_image(width, height): "The symbols are the levels of an image of {width} × {height} pixels." | "Les symboles sont les niveaux d’une image de {width} × {height} pixels.";
    read_bytes(count): "The file is counted byte for byte: it has {count} {count|byte|bytes}." | "Le fichier est compté octet par octet : il fait {count} {count|octet|octets}.";
    read_line_ends(key, count): "In {key}, {count} {count|line end was|line ends were} changed from CR LF or CR to one symbol, LF." | "Dans {key}, {count} {count|fin de ligne CR LF ou CR a été remplacée|fins de ligne CR LF ou CR ont été remplacées} par un seul symbole, LF.";
    count_bytes_instead: "To count a file as it is, use --bytes-file." | "Pour compter un fichier tel quel, utilisez --bytes-file.";
    read_last_line_end(key): "The line end that closes the file is not counted in {key}." | "La fin de ligne qui termine le fichier n’est pas comptée dans {key}.";

    ask_source_efficiency: "What is the efficiency of the source?" | "Quelle est l’efficacité de la source ?";
    ask_message_information: "How many bits of information does the message carry?" | "Combien de bits d’information le message apporte-t-il ?";
}
