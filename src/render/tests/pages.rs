//! Documents built by hand: a typical one, and awkward ones.

use kurbo::{Affine, BezPath, Circle, Line, Shape};

use crate::figure::{Drawing, Fill, Ink, Item, Label, Pen};
use crate::markdown::statement;
use crate::notation::{Math, Target, Text, parse_latex};
use crate::solution::*;
use crate::style::{DecimalSign, Paper, Style};

/// A black square.
const PNG: &[u8] = b"\x89PNG\x0d\x0a\x1a\x0a\0\0\0\x0dIHDR\0\0\0\x40\0\0\0\x40\x01\0\0\0\0\x82\x12Ls\
    \0\0\0\x0fIDATx\xdac\x60\x18\x05\xa3\x80\x7c\0\0\x02\x40\0\x01\xe0M\x1dD\0\0\0\0IEND\xaeB\x60\x82";
const SVG: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="60mm" height="30mm" viewBox="0 0 60 30">
<circle cx="15" cy="15" r="12" fill="orange"/><text x="32" y="18" font-size="6" font-family="Arial">Mine</text></svg>"#;

/// What would be a command in one format or another.
pub const HOSTILE: [&str; 19] = [
    r"\input{secret} \end{document} ^^5c 100% ~a_b &",
    r#"#panic("x") #import "a.typ" @ref <label> $x$ `raw`"#,
    "<< 7 * 6 >> <% if %> {{ 7 * 6 }} {% raw %} <# #>",
    "<script>alert(1)</script> &amp; <!-- a",
    "[link](javascript:x) ![a](b) [^1] **bold** _it_ ~~no~~",
    "a | b | c",
    "= Heading",
    "# Heading #",
    "- item -- dash --- -? ...",
    "+ item",
    "12. item",
    "/ Term: // comment /* more",
    "[3cm] (call); ] }",
    "* star \\",
    "> quote",
    "---",
    r"{1:NUMERICAL:=7:1} {#1} \(x\) \[y\] $$z$$",
    "]]> @@PLUGINFILE@@/a.png $IMS-CC-FILEBASE$",
    r#""/><w:r><w:rPr></w:rPr><w:t >"#,
];

pub fn math(latex: &str) -> Math {
    parse_latex(latex, &|_| None).unwrap()
}

pub fn chain(latex: &str) -> Chain {
    Chain::new(math(latex))
}

pub fn prose(markdown: &str) -> Vec<Block> {
    statement(markdown, &|_| None).unwrap()
}

/// Groups are parted by `\\`, and their chains by `;`.
fn equations(latex: &str) -> Block {
    Block::Equations(latex.split(r"\\").map(|group| group.split(';').map(chain).collect()).collect())
}

/// Cells are parted by `|`. A head is `name; unit`, a formula begins with `$`, and `Sum` names the sums.
fn table(text: &str) -> Table {
    let column = |head: &str| match head.trim().split_once(';') {
        Some((name, unit)) => {
            Column { head: math(name).into(), unit: (!unit.is_empty()).then(|| math(unit)) }
        }
        None => Column { head: head.trim().into(), unit: None },
    };
    let cell = |text: &str| match text.trim() {
        "" => Cell::Empty,
        text if text.starts_with('$') => Cell::Math(math(&text[1..])),
        text if text.parse::<f64>().is_ok() => Cell::Number(text.into()),
        text => Cell::Text(text.into()),
    };
    let (head, body) = text.split_once('\n').unwrap();
    let mut rows: Vec<Vec<_>> = body.lines().map(|row| row.split('|').map(cell).collect()).collect();
    let sums = body.contains("Sum").then(|| rows.pop().unwrap());
    Table { columns: head.split('|').map(column).collect(), rows, sums }
}

fn figure(caption: &str, scale: f64) -> Figure {
    let grown = |path: BezPath| Affine::scale(scale) * path;
    let body = grown(BezPath::from_svg("M30 20H190V180H170C170 150 120 150 120 180H85Z").unwrap());
    let label = |latex, x: f64, y: f64, angle, ink| {
        Item::Label(Label { math: math(latex), centre: (scale * x, scale * y).into(), angle, ink })
    };
    let items = vec![
        Item::Fill(body.clone(), Fill::Body),
        Item::Stroke(body, Pen::Outline, Ink::Black),
        Item::Stroke(grown(Line::new((20.0, 90.0), (200.0, 90.0)).to_path(0.1)), Pen::Chain, Ink::Accent),
        Item::Fill(grown(Circle::new((122.0, 90.0), 2.0).to_path(0.1)), Fill::Solid(Ink::Accent)),
        label("G", 112.0, 78.0, 0.0, Ink::Accent),
        label(r"\bar y = 5.293", 12.0, 55.0, 90.0, Ink::Black),
    ];
    let drawing = Drawing { size: (215.0 * scale, 190.0 * scale).into(), items };
    Figure { image: drawing.into(), caption: Some(caption.into()), description: caption.into() }
}

fn picture(bytes: &[u8], caption: &str) -> Figure {
    let image = Image::Picture(Picture::new(bytes.to_vec()).unwrap());
    Figure { image, caption: Some(caption.into()), description: caption.into() }
}

fn step(heading: &str, sentence: &str, blocks: impl IntoIterator<Item = Block>) -> Step {
    Step { heading: heading.into(), blocks: prose(sentence).into_iter().chain(blocks).collect() }
}

pub fn titled(title: &str) -> Page {
    let style = Style::default();
    Page {
        title: title.into(),
        statement: vec![],
        given_figure: None,
        working_figure: None,
        steps: vec![],
        is_proof: false,
        answers: vec![],
        marking: Marking::default(),
        style,
    }
}

pub fn grooved_block() -> Page {
    let parts = r"A_1 = bh = 8 \times 12 = 96\,\mathrm{cm}^2; x_1 = 4 + \frac82 = 8\,\mathrm{cm}; y_1 = \frac{12}2 = 6\,\mathrm{cm} \\
        A_2 = \frac{bh}2 = \frac{4 \times 12}2 = 24\,\mathrm{cm}^2; x_2 = \frac{2 \times 4}3 = 2.6667\,\mathrm{cm}; y_2 = \frac{12}3 = 4\,\mathrm{cm} \\
        A_3 = -\frac{\pi r^2}2 = -\frac{\pi \times 2^2}2 = -6.2832\,\mathrm{cm}^2; x_3 = 8\,\mathrm{cm}; y_3 = 12 - \frac{4 \times 2}{3\pi} = 11.151\,\mathrm{cm}";
    let moments = r"Part | A;\mathrm{cm}^2 | x;\mathrm{cm} | y;\mathrm{cm} | Ax;\mathrm{cm}^3 | Ay;\mathrm{cm}^3
        1 Block | 96 | 8 | 6 | 768 | 576
        2 Buttress | 24 | $\frac83 | 4 | 64 | 96
        3 Groove | -6.2832 | 8 | 11.151 | -50.266 | -70.064
        Sum | 113.72 | | | 781.73 | 601.94";
    let centroid = r"\bar x = \frac{\sum Ax}{\sum A} = \frac{781.73}{113.72} = 6.8742\,\mathrm{cm};
        \bar y = \frac{\sum Ay}{\sum A} = \frac{601.94}{113.72} = 5.2932\,\mathrm{cm}";
    let transfer = r"Part | I_G; | I_G;\mathrm{cm}^4 | d;\mathrm{cm} | Ad^2;\mathrm{cm}^4
        1 Block | $\frac{bh^3}{12} = \frac{8 \times 12^3}{12} | 1152 | 0.7068 | 47.958
        2 Buttress | $\frac{bh^3}{36} = \frac{4 \times 12^3}{36} | 192 | -1.2932 | 40.137
        3 Groove | $-0.109757 r^4 = -0.109757 \times 2^4 | -1.7561 | 5.8578 | -215.60
        Sum | | 1342.2 | | -127.51";
    let total = r"I_{xx} = \sum I_G + \sum Ad^2 = 1342.2 - 127.51 = 1214.7\,\mathrm{cm}^4";
    Page {
        statement: prose(
            "Locate the centroid of the shaded area, and find its moment of inertia about the horizontal axis through the centroid. Dimensions are in cm.",
        ),
        given_figure: Some(figure("The section", 1.0)),
        working_figure: Some(figure("Its parts and centroid", 1.0)),
        steps: vec![
            step(
                "Divide the area into simple parts",
                "Take a rectangle and a triangle, and remove a semicircle.",
                [equations(parts)],
            ),
            step("Locate the centroid", "", [Block::Table(table(moments)), equations(centroid)]),
            step(
                "Move each moment to the centroidal axis",
                r"Each part gives $I_G + Ad^2$, where $d = y - \bar y$.",
                [Block::Table(table(transfer)), equations(total)],
            ),
        ],
        answers: [
            r"\bar x = 6.874\,\mathrm{cm}",
            r"\bar y = 5.293\,\mathrm{cm}",
            r"I_{xx} = 1215\,\mathrm{cm}^4",
        ]
        .map(chain)
        .into(),
        ..titled("Block with a buttress and a groove")
    }
}

/// Too much of everything, with decimal commas, on letter paper.
pub fn awkward() -> Page {
    let joined = |count: usize, between: &str, item: &dyn Fn(usize) -> String| {
        (1..=count).map(item).collect::<Vec<_>>().join(between)
    };
    let terms = joined(25, " + ", &|i| format!(r"{} \times {i}.25^2", 1234 * i));
    let long = format!(
        r"\bar y = \frac{{\sum Ay}}{{\sum A}} = \frac{{{terms}}}{{98765.4}} = 12.3\,\mathrm{{mm}} \\ I = {terms} = 5 \\ {terms} = x \\ k = 0.{}",
        "1234567890".repeat(15)
    );
    let groups = joined(12, r"\\", &|i| {
        format!(
            r"A_{{{i}}} = \frac{{\pi r^2}}4 = \frac{{\pi \times {i}00.125^2}}4 = 123456.789\,\mathrm{{mm}}^2; x_{{{i}}} = 150.5 + \frac{{4 \times {i}}}{{3\pi}} = 171.72\,\mathrm{{mm}}; y_{{{i}}} = 150.5 + \frac{{4 \times {i}}}{{3\pi}} = 171.72\,\mathrm{{mm}}"
        )
    });
    let head = joined(11, "|", &|i| format!(r"Q_{{{i}}};10^6\,\mathrm{{mm}}^4"));
    let row = |name: &str, row: usize| {
        format!("{name}|{}", joined(11, "|", &|i| format!("{}", (i * row) as f64 * -1234.5 / 8.0 + 9000.0)))
    };
    let large =
        format!("Part|{head}\n{}\n{}", joined(60, "\n", &|i| row(&format!("{i} Plate"), i)), row("Sum", 99));
    let wordy = format!(
        "Part|I;|n;\n{}|${terms}|1.5\n{}|$a|{}",
        "A name of many words ".repeat(6),
        "W".repeat(70),
        "9".repeat(90)
    );
    let mut shapes = table(&format!(
        "Shape|Figure|A;|\\bar y;|I_x;|I_{{xx}};\n{}",
        joined(7, "\n", &|_| {
            r"Half a circle||$\frac{\pi r^2}2|$\frac{4r}{3\pi}|$\frac{\pi r^4}8|$\left(\frac\pi8 - \frac8{9\pi}\right) r^4 \approx 0.1098 r^4".into()
        })
    ));
    shapes.rows.iter_mut().for_each(|row| row[1] = Cell::Figure(figure("Thumbnail", 0.55)));
    Page {
        statement: prose(&format!(
            "A word {} and a formula ${terms}$.\n\n1. An item\n   $${terms} = 5$$\n   - within it",
            "long".repeat(50)
        )),
        given_figure: Some(figure("Wide", 2.4)),
        working_figure: Some(figure("Narrow", 0.5)),
        steps: vec![
            step("Long chains", "They break.", [equations(&long)]),
            step("Tables", "They are split.", [table(&large), table(&wordy), shapes].map(Block::Table)),
            step("Wide groups", "They take two lines.", [equations(&groups)]),
        ],
        answers: (1..=14)
            .map(|i| chain(&format!(r"I_{{{i}}} = {i}.234 \times 10^6\,\mathrm{{mm}}^4")))
            .collect(),
        style: Style { decimal: Some(DecimalSign::Comma), paper: Paper::Letter, ..Style::default() },
        ..titled(&format!("An awkward page {}", "M".repeat(60)))
    }
}

/// The words in every place where an author's words can stand.
pub fn saying(words: &str) -> Page {
    let text = || Text::from(words);
    let table = Table {
        columns: vec![Column { head: text(), unit: None }],
        rows: vec![vec![Cell::Text(text())]; 2],
        sums: None,
    };
    let paragraphs = [
        text(),
        Text::Run(vec![math("x").into(), text()]),
        Text::Strong(text().into()),
        Text::Code(words.into()),
        Math::word(words).into(),
    ];
    let list = Block::List { start: None, items: vec![vec![Block::Paragraph(text())]] };
    Page {
        statement: paragraphs
            .map(Block::Paragraph)
            .into_iter()
            .chain([list, Block::Code(words.into()), Block::Table(table)])
            .collect(),
        given_figure: Some(figure(words, 0.3)),
        ..titled(words)
    }
}

pub fn book_of(entries: Vec<Entry>) -> Document {
    let book = Book {
        subtitle: Some("Solutions".into()),
        author: Some("The Statics Group".into()),
        has_contents: true,
    };
    Document { title: "Centroids & moments".into(), book: Some(book), entries, style: Style::default() }
}

pub fn book() -> Document {
    let heading = |level, number: &str, text: &str| {
        Entry::Heading(Heading { level, number: Some(number.into()), text: text.into(), anchor: None })
    };
    let problem = |label: &str, shown| {
        let anchor = (shown != Shown::Answers).then(|| label.into());
        Entry::Problem(Problem { label: Some(label.into()), anchor, shown, ..grooved_block().into() }.into())
    };
    let links = Block::Paragraph(Text::Run(vec![
        Text::Link(Text::from("Example 2.1").into(), Target::Anchor("Example 2.1".into())),
        " shows the method.".into(),
        Text::Footnote(
            Text::Link(
                Text::from("See the notes").into(),
                Target::Web("https://example.org/a b?c=1&d#e".into()),
            )
            .into(),
        ),
    ]));
    let mut blocks = prose(
        "The *centroid* is the **balance point**, as `steiner` finds.\n\n> A quotation.\n>\n> $$a = b$$\n\n\
         3. One\n4. Two\n   - Within\n\n```\nunit: mm\n\n  parts: {a: b}\n```\n\n|Shape|Area|\n|-|-|\n|Square|$a^2$|\n\n\
         Crème brûlée, Łódź, ȳ. Κέντρο βάρους. Центр тяжести, Щука, її. 5 mm⁴ ≈ ⅓ − 2″.",
    );
    blocks.extend([
        links,
        Block::Figures(vec![picture(SVG.as_bytes(), "A drawing"), picture(PNG, "A photograph")]),
    ]);
    let mut entries = vec![heading(1, "2", "Areas"), heading(2, "2.1", "The centroid")];
    entries.extend(blocks.into_iter().map(Entry::Prose));
    entries.extend([problem("Example 2.1", Shown::Solution), problem("Exercise 2.1", Shown::Question)]);
    entries.extend([heading(2, "2.2", "Answers"), problem("Exercise 2.1", Shown::Answers)]);
    book_of(entries)
}

/// Random formulas that the parser accepts, in a line, on display, in a table and as answers.
pub fn random_formulas(seed: u64, count: usize) -> Page {
    const TOKENS: &str = r#"\frac \sqrt \left( \right) \left| \right| \left. { } { } { } ( ) [ ] ^ _ ^ _ + - = < > , ; : ! / . | * x A 1 12345.6
        \sin \max \bar \vec \text{a-b} \text{"} \operatorname{f} ' ² ° é \int \sum \mathrm \mathbf \, \quad \{ \} \% \& \# \$ \_
        \backslash \alpha \Omega \infty \surd \langle \to \times @ ? ` " ~"#;
    let tokens: Vec<_> = TOKENS.split_whitespace().collect();
    let mut random = fastrand::Rng::with_seed(seed);
    let formula = || {
        let latex: Vec<_> = (0..random.usize(1..8)).map(|_| tokens[random.usize(..tokens.len())]).collect();
        parse_latex(&latex.join(" "), &|_| None).ok()
    };
    let formulas: Vec<_> = std::iter::repeat_with(formula).flatten().take(count).collect();
    let chains: Vec<_> = formulas.iter().cloned().map(Chain::new).collect();
    let rows = formulas.iter().map(|math| vec![Cell::Math(math.clone())]).collect();
    let mut statement = vec![
        Block::Paragraph(Text::Series(formulas.into_iter().map(Text::from).collect())),
        Block::Table(Table {
            columns: vec![Column { head: "Formula".into(), unit: None }],
            rows,
            sums: None,
        }),
    ];
    statement.extend(
        chains
            .chunks(2)
            .flat_map(|pair| [vec![pair[..1].to_vec()], vec![pair.to_vec(); 2]])
            .map(Block::Equations),
    );
    Page { statement, answers: chains, ..titled("Formulas") }
}
