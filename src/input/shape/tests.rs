//! Each notation gives the cells that its writer meant.

use crate::input::testing::{assert_all, code, source, table};

#[test]
fn a_row_of_one_cell_is_not_looked_past() {
    assert!(crate::input::source::read(",\n0(0,a)", crate::input::WrongSum::Refuse).is_err());
    assert_eq!(crate::input::code::read("total,0 0", 2).unwrap().1.words, ["0", "0"]);
}

#[test]
fn literals_keep_their_nesting() {
    let forms = [
        "np.array([0.5, 0.25, 0.25])",
        "p = numpy.array([2, 1, 1], dtype=float) / 4",
        "[0.5] + [0.25]*2",
        "[1/2]+2*[1/4]",
        "p = [0.5 0.25 0.25];",
        "[0.5; 0.25; 0.25]'",
        "1/4*[2 1 1]",
        "c(0.5, 0.25, 0.25)",
        "Counter({'a': 2, 'b': 1, 'c': 1})",
        "{\n  \"a\": 0.5,\n  \"b\": 0.25,\n  \"c\": 0.25\n}",
        "[('a', 2), ('b', 1), ('c', 1)]",
        "[(0.5, 'a'), (0.25, 'b'), (0.25, 'c')]",
        "(a ; 0,5) (b ; 0,25) (c ; 0,25)",
        "symbols = ['a', 'b', 'c']\nprobs = [0.5, 0.25, 0.25]",
        "(a, b, c) = (1/2, 1/4, 1/4)",
        "a (0,5), b (0,25), c (0,25)",
        "X = \\left(\\begin{array}{ccc} a & b & c \\\\ 1/2 & 1/4 & 1/4 \\end{array}\\right)",
        "\\begin{align} p(a) &= 0.5 \\\\ p(b) &= 0.25 \\\\ p(c) &= 0.25 \\end{align}",
    ];
    assert_all(source, &forms.map(|form| (form, "a=1/2 b=1/4 c=1/4")));
    assert_all(
        source,
        &[
            ("[(7, 3), (9, 1)]", "7=3/4 9=1/4"),
            ("[(1,6),(2,1),(3,1)]", "1=3/4 2=1/8 3=1/8"),
            ("[4 6; 5 1; 6 1]", "4=3/4 5=1/8 6=1/8"),
            ("[0.5]*99999999999", "!65,536"),
            ("[[[1, 2], [3, 4]], [[5, 6], [7, 8]]]", "!too many others"),
        ],
    );
    assert_all(
        code,
        &[
            ("[[1], [0, 1], [0, 0]]", " 1,01,00"),
            ("{'u': [1], 'v': [0, 1]}", "uv 1,01"),
            ("{'u': '1', 'v': '01'}", "uv 1,01"),
            ("u (0,75) : 1\nv (0,25) : 01", "uv 1,01"),
        ],
    );
}

#[test]
fn a_matrix_may_have_a_name_and_a_factor() {
    let forms = [
        "\\frac14 \\begin{pmatrix} 1 & 1 \\\\ 2 & 0 \\end{pmatrix}",
        "$$P_{XY} = \\frac{1}{4}\\cdot\\begin{bmatrix}1&1\\\\[2pt]2&0\\\\\\end{bmatrix}$$",
        "P = np.array([[1, 1],\n              [2, 0]]) / 4",
        "P = [0.25 0.25; 0.5 0];",
        "P = [0.25, 0.5; 0.25, 0]'",
        "[[0.25 0.25]\n [0.5  0.  ]]",
        "[[1,1],[2,0]]",
        "P =\n   0.25 0.25\n   0.5 0",
        "\\begin{tabular}{c|cc}\\hline $X \\backslash Y$ & 0 & 1 \\\\ \\hline 0 & 1 & 1 \\\\ 1 & 2 & 0 \\end{tabular}",
    ];
    assert_all(table, &forms.map(|form| (form, "[[1, 1], [2, 0]]")));
}

#[test]
fn any_text_can_name_a_symbol() {
    assert_all(
        source,
        &[
            ("light rain,3\nfog,1", "light rain=3/4 fog=1/4"),
            ("light rain 3\nfog 1", "light rain=3/4 fog=1/4"),
            ("light rain = 0,75 ; fog = 0,25", "light rain=3/4 fog=1/4"),
            ("Le Mans: 3\nNice: 1", "Le Mans=3/4 Nice=1/4"),
            ("Face 1: 3, Face 2: 1", "Face 1=3/4 Face 2=1/4"),
            ("Group 1 3\nGroup 2 1", "Group 1=3/4 Group 2=1/4"),
            ("u - 0.75\nv - 0.25", "u=3/4 v=1/4"),
            ("z\t1\n \t3", "z=1/4  =3/4"),
            ("z,1\n,,3", "z=1/4 ,=3/4"),
            ("z 1\n, 3", "z=1/4 ,=3/4"),
            ("z=1 ,=3", "z=1/4 ,=3/4"),
            ("X=0 0.75\nX=1 0.25", "0=3/4 1=1/4"),
            ("-1 0.75\n+1 0.25", "-1=3/4 +1=1/4"),
            ("u 0,75\nv 0,25", "u=3/4 v=1/4"),
            ("u,0,75\nv,0,25", "u=3/4 v=1/4"),
            ("Soit u = 3, v = 1", "u=3/4 v=1/4"),
            ("u v=1 w=1", "!“u” has no value"),
            ("3/2/1", "!several values"),
            ("12, 7, 2 300", "!ambiguous"),
        ],
    );
}
