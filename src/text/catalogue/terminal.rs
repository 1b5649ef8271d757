//! What is said about the terminal itself.

catalogue! {
    cannot_suspend: "The workbench stays open: there is no shell here to resume it." | "L’atelier reste ouvert : il n’y a pas ici de shell pour le reprendre.";
    work_not_saved(fault): "Your latest work could not be saved, and is lost. {fault}" | "Vos dernières modifications n’ont pas pu être sauvegardées : elles sont perdues. {fault}";
    disk_not_answering: "The disk does not answer." | "Le disque ne répond pas.";
    dumb_terminal: "This terminal cannot move its cursor, so the workbench cannot be drawn on it. If it can, name it with TERM=xterm. To print a solution instead, try: kraftbench solve sendrier/huffman" | "Ce terminal ne sait pas déplacer son curseur : l’atelier ne peut pas s’y dessiner. S’il le sait, déclarez-le avec TERM=xterm. Pour afficher une solution, essayez : kraftbench solve sendrier/huffman";
}
