//! Where math is found, and how its lines are joined.

use super::{audit_file, lines_of_slips};

/// The text with `@` as 42 is true, and with `@` as 48 has a slip on each line that holds one.
#[track_caller]
fn assert_follows(name: &str, text: &str) {
    assert_eq!(lines_of_slips(&audit_file(name, &text.replace('@', "42"))), [0; 0], "{text}");
    let marked = text.lines().zip(1..).flat_map(|(line, number)| line.matches('@').map(move |_| number));
    let report = audit_file(name, &text.replace('@', "48"));
    assert_eq!(lines_of_slips(&report), marked.collect::<Vec<_>>(), "{text}");
}

#[test]
fn math_is_found_in_markdown() {
    assert_follows(
        "t.md",
        r"It costs $5 or \$6, and $6 \times 7 = @$ in all; $`6 \times 7 = @`$, \(6 \times 7 = @\).

```math
6 \times 7
= @
```

| part | area |
| --- | --- |
| web | $6 \times 7$ $= @$ |
| $2 + 2$ | $= 9$ |

> $$
> 6 \times 7
> + 0 = @
> $$

- $6 \times 7 = @$ \[ 6 \times 7 = @ \]

`$1 + 1 = 3$` <!-- $1 + 1 = 3$ -->

~~~text
$1 + 1 = 3$
~~~

A stray $ and $$ and \[ spoil no later paragraph.

$$6 \times 7 = @$$",
    );
}

#[test]
fn math_is_found_in_latex() {
    assert_follows(
        "t.tex",
        r"``Take'' 5\% of $6 \times 7 = @$. % $1 + 1 = 3$
\begin{equation}\label{eq:1=2} 6 \times 7 % + 1
  = @ \end{equation}
\begin{gather*} 6 \times 7 = @ \\ -6 + 48 = @ \end{gather*}
\begin{multline} 50 + 2 \\ - 10 \\[2pt] = @ \end{multline}
\begin{eqnarray} A &=& 30 + 2 \nonumber \\ & & {} + 10 \\ &=& @ \end{eqnarray}
\begin{alignat}{2} A &= 6 \times 7 &\quad& \text{by (2)} \\ &= @ \end{alignat}
\[ \begin{array}{rcl} A & = & 6 \times 7 \\ & = & @ \end{array} \]
\begin{tabular}{ll} $2 + 2$ & $= 9$ \\ Web & $6 \times 7 = @$ \end{tabular}
\verb|$1 + 1 = 3$| \begin{verbatim} $1 + 1 = 3$ \end{verbatim}",
    );
}

#[test]
fn chains_share_rows_and_run_down_columns() {
    assert_follows(
        "t.md",
        r"$$\begin{aligned}
A &= 6 \times 7 = @\,\mathrm{cm}^2 & x &= 40 + 2 = @\,\mathrm{cm} \qquad y = \frac{84}{2} = @ \\
B &= 3 \times 5 & z &= 21 \times 2 \\
  &= 15 & &= @ \\
C &= 2 \times 21 \quad \text{(two webs)} \\
  &= @ \\
-8 + 50 &= @ \\
D &= 2 + 3 \quad \because n = 7 \\
  &= 5
\end{aligned}$$

$$a = 6 \times 7 = @; b = 2 \text{ and } c = 7 \times 6 = @, \quad 1 < 40 + 2 = @.$$",
    );
}

#[test]
fn broken_lines_are_joined() {
    assert_follows(
        "t.md",
        r"$$\begin{split}
I &= \left[ 10 + 20 \right. \\
  &\quad \left. + 30 \right] \\
  &\quad - 18 \\
  &= @
\end{split}$$

$$J = 30 + 2$$

$$+ 10$$

$$= @$$

$$K = 30 + \\ + 12 = \\ = @$$

$$L = 2 \times 3 \times 7$$
$$L = @$$",
    );
}

#[test]
fn what_only_looks_continued_is_not_joined() {
    let texts = [
        "$$A = 2 \\times 3$$\n\nThe other area\n\n$$= 20$$",
        "$$k = 35 \\text{ mm}$$\n\n$$= 3900 \\text{ mm}^2$$",
        "$$k = 35$$\n\n$$= 20 \\times 30$$",
        "$$x = 2 + 3 + 4$$\n\nor else\n\n$$x = 7$$",
        "$2 + 3$\t$= 20$",
        "$$2 + 3 =$$\n$$4 + 5 =$$",
        "5 × $2 + 1 = 11$ and $3000 \\times 1000 = 3$ million and $60 \\times 50 = 3$ x 10^3",
        "$2 \\text{ m} = 2000$ mm",
        "Figure\n\n$$+ 8 \\times 3 = 930$$",
    ];
    for text in texts {
        assert_eq!(lines_of_slips(&audit_file("t.md", text)), [0; 0], "{text}");
    }
}
