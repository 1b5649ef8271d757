//! Points, answer files and the marks of a class.

catalogue! {
    points_below_two(count): "{count} {count|point|points}" | "{count} point";
    points_from_two(count): "{count} points" | "{count} points";
    bad_points(typed, most): "{typed} is not a number of points. Write a number from 0 to {most} with three decimals at most, such as 2, 1.5 or 1/3." | "{typed} n’est pas un nombre de points. Écrivez un nombre de 0 à {most} avec trois décimales au plus, comme 2, 1.5 ou 1/3.";
}
