//! The entropy of a source, and the information of a message.

catalogue! {
    method_entropy: "Entropy" | "Entropie";
    about_entropy: "A symbol of probability $p$ carries $−log₂p$ bits of information. The entropy is the mean of this information, weighted by $p$." | "Un symbole de probabilité $p$ apporte $−log₂p$ bits d’information. L’entropie est la moyenne de cette information, pondérée par $p$.";
    value_max_entropy: "maximum entropy" | "entropie maximale";
    value_source_redundancy: "redundancy of the source" | "redondance de la source";
    value_group_entropy: "entropy of the groups" | "entropie des groupes";
    value_within_entropy: "mean entropy inside the groups" | "entropie moyenne dans les groupes";
    view_information: "Information" | "Information";
    view_binary_entropy: "Binary entropy" | "Entropie binaire";
    view_grouping: "Grouping" | "Regroupement";
    column_group: "group" | "groupe";
    column_entropy_inside: "entropy inside" | "entropie interne";
    against_the_rest(symbols, entropy): "{symbols} or another symbol: {entropy}" | "{symbols} ou un autre symbole : {entropy}";
    grouping(between, within, total): "The choice of a group has entropy {between}, and the choice inside it {within} on average. Their sum is the entropy of the source, $H {total}$." | "Le choix du groupe a pour entropie {between}, et le choix dans le groupe {within} en moyenne. Leur somme est l’entropie de la source, $H {total}$.";
    step_information(symbol, probability, bits, share): "{symbol} carries $I = −log₂({probability}) {bits}$ bits, and adds $p·I {share}$ to the entropy." | "{symbol} apporte $I = −log₂({probability}) {bits}$ bits ; sa contribution à l’entropie est $p·I {share}$.";
    define_max_entropy: "The entropy of $N$ symbols is at most $log₂N$, reached when they are equally likely." | "L’entropie de $N$ symboles vaut au plus $log₂N$, valeur atteinte quand ils sont équiprobables.";
    define_source_redundancy: "The redundancy of a source of $N$ symbols is $1 − H/log₂N$." | "La redondance d’une source de $N$ symboles est $1 − H/log₂N$.";
    define_group_entropy: "The entropy of the groups is $−Σ P·log₂P$, where $P$ is the total probability of a group." | "L’entropie des groupes est $−Σ P·log₂P$, où $P$ est la probabilité totale d’un groupe.";
    define_within_entropy: "Inside a group of probability $P$, the symbols have probabilities $p/P$; the entropy of each group is weighted by $P$." | "Dans un groupe de probabilité $P$, les symboles ont les probabilités $p/P$ ; l’entropie de chaque groupe est pondérée par $P$.";
    worked_group_probability: "$P$ is the total probability of a group." | "$P$ est la probabilité totale d’un groupe.";
    geometric_without(key): "A geometric law has infinitely many symbols, so it cannot be used with {key}." | "Une loi géométrique a une infinité de symboles : on ne peut pas l’utiliser avec {key}.";
    geometric_from_one: "The symbols of a geometric law are ranks, which start at 1." | "Les symboles d’une loi géométrique sont des rangs, qui commencent à 1.";
    worked_geometric: "Each trial brings $h(p)$ bits, and the first success takes $1/p$ trials on average." | "Chaque épreuve apporte $h(p)$ bits, et il faut en moyenne $1/p$ épreuves pour obtenir le premier succès.";
    slip_one_trial: "This is the entropy of one trial. Several trials may be needed before the first success." | "C’est l’entropie d’une seule épreuve. Il peut en falloir plusieurs avant le premier succès.";
    value_source_efficiency: "efficiency of the source" | "efficacité de la source";
    define_source_efficiency: "The efficiency of a source of $N$ symbols is $H/log₂N$: its entropy as a share of the largest possible." | "L’efficacité d’une source de $N$ symboles est $H/log₂N$ : son entropie rapportée à la plus grande entropie possible.";
    rival_fixed_length_code: "the entropy compared with the length of a fixed-length code, a whole number of bits" | "l’entropie rapportée à la longueur d’un code de longueur fixe, qui est un nombre entier de bits";
    value_message_information: "information of the message" | "information du message";
    define_message_information: "The information of a message is the sum of $−log₂p$ over its symbols, each counted as often as it comes." | "L’information d’un message est la somme des $−log₂p$ de ses symboles, chacun compté autant de fois qu’il apparaît.";
    worked_occurrences: "Here $n$ is the number of times that a symbol comes in the message." | "Ici, $n$ est le nombre d’occurrences d’un symbole dans le message.";
    slip_length_times_entropy: "The length times the entropy is the mean over all messages of this length. Add up the information of the symbols of this one." | "La longueur multipliée par l’entropie est une moyenne sur tous les messages de cette longueur. Additionnez l’information des symboles de ce message-ci.";
    slip_repeats_left_out: "A symbol brings its information each time that it comes, not only once." | "Un symbole apporte son information à chacune de ses occurrences, et pas une seule fois.";
}
