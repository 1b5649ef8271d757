//! Relative entropy and cross-entropy.

catalogue! {
    method_divergence: "Divergence" | "Divergence";
    about_divergence: "The divergence $D(p‖q) = Σ p·log₂(p/q)$ is the number of bits lost per symbol when a source of distribution $p$ is coded with a code made for $q$." | "La divergence $D(p‖q) = Σ p·log₂(p/q)$ est le nombre de bits perdus par symbole quand on code une source de loi $p$ avec un code conçu pour la loi $q$.";
    value_divergence: "divergence" | "divergence";
    value_reverse_divergence: "reverse divergence" | "divergence inverse";
    value_cross_entropy: "cross entropy" | "entropie croisée";
    view_terms: "Terms" | "Termes";
    view_distributions: "Distributions" | "Lois";
    only_one_gives(symbol): "only the first distribution can produce {symbol}" | "seule la première loi peut produire {symbol}";
    convention_zero_terms: "$0·log(0/q) = 0$ · $p·log(p/0) = ∞$" | "$0·log(0/q) = 0$ · $p·log(p/0) = ∞$";
    step_divergence(symbol, p, q, bits): "The term of {symbol} is ${p}·log₂({p}/{q}) {bits}$." | "Le terme de {symbol} vaut ${p}·log₂({p}/{q}) {bits}$.";
    step_infinite(symbol): "{symbol} is possible under $p$ but not under $q$, which makes the divergence infinite." | "{symbol} est possible sous $p$ mais pas sous $q$, ce qui rend la divergence infinie.";
    slip_swapped_arguments: "The two distributions are swapped: the first one gives the weights." | "Les deux lois sont interverties : c’est la première qui donne les poids.";
    define_reverse_divergence: "The reverse divergence is $D(q‖p) = Σ q·log₂(q/p)$." | "La divergence inverse est $D(q‖p) = Σ q·log₂(q/p)$.";
    define_cross_entropy: "The cross entropy is $−Σ p·log₂q$." | "L’entropie croisée est $−Σ p·log₂q$.";
}
