//! Joint and conditional entropy, and mutual information.

catalogue! {
    method_joint: "Joint entropy" | "Entropie conjointe";
    about_joint: "Add up the rows and the columns to get the two marginal distributions. Everything else follows from $H(X)$, $H(Y)$ and $H(X,Y)$." | "Sommez les lignes et les colonnes pour obtenir les deux lois marginales. Tout le reste se déduit de $H(X)$, $H(Y)$ et $H(X,Y)$.";
    key_table: "Table" | "Tableau";
    help_table: "The joint probabilities or counts: one row per value of $X$, one column per value of $Y$." | "Les probabilités conjointes ou les effectifs : une ligne par valeur de $X$, une colonne par valeur de $Y$.";
    wrong_shape(rows, columns, wanted_rows, wanted_columns): "This table is {rows} × {columns}; it must be {wanted_rows} × {wanted_columns}, with one row per symbol." | "Ce tableau est de taille {rows} × {columns} ; il doit être de taille {wanted_rows} × {wanted_columns}, avec une ligne par symbole.";
    value_entropy_of_rows: "entropy of $X$" | "entropie de $X$";
    value_entropy_of_columns: "entropy of $Y$" | "entropie de $Y$";
    value_joint_entropy: "joint entropy" | "entropie conjointe";
    value_conditional_entropy: "conditional entropy" | "entropie conditionnelle";
    value_mutual_information: "mutual information" | "information mutuelle";
    value_independent: "independent" | "indépendantes";
    view_joint: "Joint table" | "Loi conjointe";
    view_diagram: "Diagram" | "Diagramme";
    view_conditionals: "Y given X" | "Y sachant X";
    convention_rows: "the rows are $X$ and the columns are $Y$" | "$X$ est en lignes et $Y$ en colonnes";
    step_rows(bits): "Adding along each row gives $p(x)$, whose entropy is $H(X) {bits}$." | "La somme de chaque ligne donne $p(x)$, d’entropie $H(X) {bits}$.";
    step_columns(bits): "Adding down each column gives $p(y)$, whose entropy is $H(Y) {bits}$." | "La somme de chaque colonne donne $p(y)$, d’entropie $H(Y) {bits}$.";
    step_cells(bits): "The pair $(X,Y)$ is a source with one symbol per cell, whose entropy is $H(X,Y) {bits}$." | "Le couple $(X,Y)$ est une source qui a un symbole par case, d’entropie $H(X,Y) {bits}$.";
    step_x_given_y(bits): "Once $Y$ is known, the uncertainty left about $X$ is $H(X|Y) = H(X,Y) − H(Y) {bits}$." | "Quand on connaît $Y$, l’incertitude qui reste sur $X$ est $H(X|Y) = H(X,Y) − H(Y) {bits}$.";
    step_y_given_x(bits): "Once $X$ is known, the uncertainty left about $Y$ is $H(Y|X) = H(X,Y) − H(X) {bits}$." | "Quand on connaît $X$, l’incertitude qui reste sur $Y$ est $H(Y|X) = H(X,Y) − H(X) {bits}$.";
    step_mutual(bits): "The information that $Y$ gives about $X$ is $I(X;Y) = H(X) − H(X|Y) {bits}$." | "L’information que $Y$ apporte sur $X$ est $I(X;Y) = H(X) − H(X|Y) {bits}$.";
    slip_swapped_variables: "$X$ and $Y$ are swapped: the rows are $X$ and the columns are $Y$." | "$X$ et $Y$ sont intervertis : $X$ est en lignes et $Y$ en colonnes.";
    slip_assumed_independent: "$H(X) + H(Y)$ is the joint entropy only for independent variables." | "$H(X) + H(Y)$ n’est l’entropie conjointe que pour des variables indépendantes.";
    define_entropy_x: "$H(X) = −Σ p(x)·log₂p(x)$, where $p(x)$ is the sum of a row." | "$H(X) = −Σ p(x)·log₂p(x)$, où $p(x)$ est la somme d’une ligne.";
    define_entropy_y: "$H(Y) = −Σ p(y)·log₂p(y)$, where $p(y)$ is the sum of a column." | "$H(Y) = −Σ p(y)·log₂p(y)$, où $p(y)$ est la somme d’une colonne.";
    define_joint_entropy: "The joint entropy is $H(X,Y) = −Σ p(x,y)·log₂p(x,y)$, with one term per cell." | "L’entropie conjointe est $H(X,Y) = −Σ p(x,y)·log₂p(x,y)$, avec un terme par case.";
    define_x_given_y: "The entropy of $X$ given $Y$ is $H(X|Y) = H(X,Y) − H(Y)$." | "L’entropie de $X$ sachant $Y$ est $H(X|Y) = H(X,Y) − H(Y)$.";
    define_y_given_x: "The entropy of $Y$ given $X$ is $H(Y|X) = H(X,Y) − H(X)$." | "L’entropie de $Y$ sachant $X$ est $H(Y|X) = H(X,Y) − H(X)$.";
    define_mutual_information: "The mutual information is $I(X;Y) = H(X) + H(Y) − H(X,Y)$." | "L’information mutuelle est $I(X;Y) = H(X) + H(Y) − H(X,Y)$.";
    define_independent: "$X$ and $Y$ are independent when $p(x,y) = p(x)·p(y)$ in every cell." | "$X$ et $Y$ sont indépendantes quand $p(x,y) = p(x)·p(y)$ dans chaque case.";
    view_x_given_y: "X given Y" | "X sachant Y";
    value_marginal_x: "distribution of $X$" | "loi de $X$";
    value_marginal_y: "distribution of $Y$" | "loi de $Y$";
    value_joint_table: "joint distribution" | "loi conjointe";
    value_y_given_x_table: "distribution of $Y$ given $X$" | "loi de $Y$ sachant $X$";
    value_x_given_y_table: "distribution of $X$ given $Y$" | "loi de $X$ sachant $Y$";
    define_marginal_x: "The marginal distribution of $X$ is $p(x) = Σ_y p(x,y)$: add along each row." | "La loi marginale de $X$ est $p(x) = Σ_y p(x,y)$ : on somme chaque ligne.";
    define_marginal_y: "The marginal distribution of $Y$ is $p(y) = Σ_x p(x,y)$: add down each column." | "La loi marginale de $Y$ est $p(y) = Σ_x p(x,y)$ : on somme chaque colonne.";
    define_joint_table: "The joint distribution is $p(x,y) = p(x)·p(y|x)$, and all its cells add up to 1." | "La loi conjointe est $p(x,y) = p(x)·p(y|x)$, et la somme de toutes ses cases vaut 1.";
    define_y_given_x_table: "The distribution of $Y$ given $X$ is $p(y|x) = p(x,y)/p(x)$: divide each row by its sum." | "La loi de $Y$ sachant $X$ est $p(y|x) = p(x,y)/p(x)$ : on divise chaque ligne par sa somme.";
    define_x_given_y_table: "The distribution of $X$ given $Y$ is $p(x|y) = p(x,y)/p(y)$: divide each column by its sum." | "La loi de $X$ sachant $Y$ est $p(x|y) = p(x,y)/p(y)$ : on divise chaque colonne par sa somme.";
    slip_transposed: "This table is transposed: the rows must be $X$ and the columns $Y$, unless labels say otherwise." | "Ce tableau est transposé : $X$ doit être en lignes et $Y$ en colonnes, sauf si des étiquettes indiquent le contraire.";
}
