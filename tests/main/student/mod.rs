//! A student who reads a solution in Markdown, and keys in every equality and every table.
//!
//! A letter has the value that the page last gave it, so a number that is not the one printed before
//! is a slip too.

mod latex;

use latex::{Letters, Token, evaluate, is, spelling, tokens};

#[derive(Default)]
pub struct Student {
    letters: Letters,
    /// Such as `d = y − ȳ`, from the sentence before a table.
    definitions: Vec<(String, Vec<Token>)>,
    /// Millimetres in the problem's unit.
    unit: Option<f64>,
    /// In the answers, the figures that count. Any zeros after them only hold their places.
    digits: Option<i32>,
    pub checked: usize,
    pub slips: Vec<String>,
}

/// A printed value, and how far the true one may lie from it.
#[derive(Clone, Copy)]
struct Reading {
    value: f64,
    slack: f64,
    is_converted: bool,
}

impl Student {
    /// `symbols` are in LaTeX, each with the value to put in for it.
    pub fn read(markdown: &str, symbols: Letters, digits: i32) -> Self {
        let mut student = Self { letters: symbols, ..Self::default() };
        let working = &markdown[markdown.find("\n## ").or(markdown.find("\n> ")).unwrap()..];
        for block in working.split("\n\n") {
            if let Some(math) = block.strip_prefix("```math") {
                student.display(math.trim_end().trim_end_matches('`'));
            } else if block.starts_with('|') && !block.contains("![") {
                student.table(block);
            } else if block.starts_with('>') || block.starts_with("The table uses") {
                student.digits = block.starts_with('>').then_some(digits);
                formulas(block).for_each(|formula| student.chain(&tokens(formula)));
            } else if block.starts_with("## ") {
                student.definitions.clear();
                student.letters.retain(|name, _| !["\\theta", "A_0"].contains(&name.as_str()));
            } else if block.contains(" Here ") {
                let equations = formulas(block).filter_map(|formula| formula.split_once('='));
                student.definitions =
                    equations.map(|(name, formula)| (spelling(&tokens(name)), tokens(formula))).collect();
            }
        }
        student
    }

    /// A row that opens with a sign goes on from the row before.
    fn display(&mut self, math: &str) {
        let math = math.replace("\\begin{aligned}", "").replace("\\end{aligned}", "");
        let math = math
            .replace("&=", "=")
            .replace("&\\approx", "\\approx")
            .replace("\\qquad", "&")
            .replace("\\quad", "&");
        let mut chains: Vec<Vec<Token>> = Vec::new();
        for piece in math
            .split("\\\\")
            .flat_map(|row| row.split('&'))
            .map(tokens)
            .filter(|piece| !spelling(piece).is_empty())
        {
            let piece: Vec<_> =
                piece.into_iter().skip_while(|token| *token == Token::Group(Vec::new())).collect();
            let is_open = |chain: &Vec<Token>| {
                chain
                    .iter()
                    .map(|token| i32::from(is(token, &["(", "["])) - i32::from(is(token, &[")", "]"])))
                    .sum::<i32>()
                    > 0
            };
            match chains.last_mut().filter(|chain| {
                is_open(chain)
                    || !piece.iter().any(|token| is(token, &["="]))
                    || is(&piece[0], &["=", "\\approx", "+", "-", "\\times", "/"])
            }) {
                Some(chain) => chain.extend(piece),
                None => chains.push(piece),
            }
        }
        chains.iter().for_each(|chain| self.chain(chain));
    }

    fn chain(&mut self, chain: &[Token]) {
        let sides: Vec<_> = chain.split(|token| is(token, &["=", "\\approx"])).collect();
        let name = spelling(sides[0]);
        let is_name = !name.starts_with(|first: char| first.is_ascii_digit())
            && !sides[0].iter().any(|token| is(token, &["^", "+", "-", "\\frac"]));
        // A line that works a letter out anew owes nothing to its earlier value.
        let is_restated = sides.len() == 2 && rounding(without_unit(sides[1]).0).is_some();
        let mut variable = None;
        let own =
            sides.iter().skip(usize::from(is_name && (!is_restated || ["w", "k"].contains(&name.as_str()))));
        let mut readings: Vec<_> = own.map(|side| self.side(side, &mut variable)).collect();
        if chain.iter().any(|token| is(token, &["\\approx"]))
            && let Some(Some(last)) = readings.last_mut()
        {
            last.slack = last.slack.max(0.5 * 10f64.powi(1 - self.digits.unwrap_or(4)) * last.value.abs());
        }
        let known: Vec<_> = readings.iter().flatten().collect();
        for pair in known.windows(2) {
            self.compare(pair[0].value, *pair[1], &spelling(chain));
        }
        if is_name {
            match readings.iter().rfind(|own| own.is_none_or(|own| !own.is_converted)) {
                Some(Some(last)) if !is_restated || !self.letters.contains_key(&name) || known.len() == 1 => {
                    self.letters.insert(name, last.value)
                }
                Some(Some(_)) => None,
                _ => self.letters.remove(&name),
            };
        }
    }

    fn side(&mut self, side: &[Token], variable: &mut Option<String>) -> Option<Reading> {
        let (side, unit) = without_unit(side);
        let scale = unit.map_or(1.0, |(millimetres, power)| {
            (millimetres / *self.unit.get_or_insert(millimetres)).powi(power)
        });
        let value = evaluate(side, &self.letters, variable)?;
        let of_answer = self.digits.map_or(0.0, |digits| {
            0.5 * 10f64.powi(value.abs().log10().floor().max(-99.0) as i32 + 1 - digits)
        });
        let slack = rounding(side).map_or(1e-7 * value.abs(), |slack| slack.max(of_answer));
        Some(Reading { value: value * scale, slack: slack * scale, is_converted: scale != 1.0 })
    }

    fn compare(&mut self, computed: f64, printed: Reading, line: &str) {
        self.checked += 1;
        let miss = (computed - printed.value).abs();
        if miss.is_nan()
            || miss > printed.slack + 1e-11 * computed.abs() + if printed.value == 0.0 { 1e-7 } else { 0.0 }
        {
            self.slips.push(format!("{computed} is printed as {} in {line}", printed.value));
        }
    }

    fn table(&mut self, block: &str) {
        let cells = |line: &str| {
            line.trim_matches('|').split('|').map(|cell| cell.trim().replace("**", "")).collect::<Vec<_>>()
        };
        let mut rows: Vec<_> = block.lines().map(cells).collect();
        let heads: Vec<_> = rows.drain(..2).next().unwrap().iter().map(|head| column(head)).collect();
        let sums = rows.pop().unwrap();
        let mut totals = vec![0.0; heads.len()];
        for row in &rows {
            let mut letters = self.row_letters(&row[0]);
            for (index, head) in heads.iter().enumerate() {
                let Some(((head, power), printed)) =
                    head.as_ref().and_then(|head| Some((head, self.cell(&row[index], head.1)?)))
                else {
                    continue;
                };
                let name = spelling(head);
                let formula = formulas(&row[index - 1])
                    .last()
                    .filter(|_| heads[index - 1].is_none() && index > 1)
                    .map(|_| formulas(&row[index - 1]).collect::<String>());
                let definition =
                    self.definitions.iter().find(|(own, _)| *own == name).map(|(_, formula)| formula.clone());
                let source = formula
                    .map(|chain| tokens(chain.rsplit('=').next().unwrap()))
                    .or(definition)
                    .unwrap_or(head.clone());
                if let Some(computed) =
                    evaluate(&source, &letters, &mut None).filter(|_| printed.value != 0.0 || *power == 0.0)
                {
                    self.compare(computed, printed, &format!("column {name} of {}", row.join("|")));
                }
                letters.insert(name, printed.value);
                totals[index] += printed.value;
            }
        }
        for ((head, total), sum) in heads.iter().zip(totals).zip(&sums) {
            let Some((head, printed)) =
                head.as_ref().and_then(|(head, power)| Some((spelling(head), self.cell(sum, *power)?)))
            else {
                continue;
            };
            self.compare(total, printed, &format!("the sum of {head}"));
            let names = [format!("\\sum{head}"), format!("\\sum{head}_i")]
                .into_iter()
                .chain((head.len() == 1 && head != "d").then_some(head));
            self.letters.extend(names.map(|name| (name, printed.value)));
        }
        self.definitions.clear();
    }

    /// In the row of part 2, `A` is `A_2`. In that of parts 1 and 3 it is `A_{1,3}`, and `y` is `y_1`.
    fn row_letters(&self, label: &str) -> Letters {
        let numbers: Vec<_> = label
            .split([' ', ','])
            .filter(|word| {
                word.starts_with(|first: char| first.is_ascii_digit()) && !word.contains(char::is_alphabetic)
            })
            .collect();
        let all = numbers.join(",").replace('–', "\\text–");
        let first: String = all.chars().take_while(char::is_ascii_digit).collect();
        let is_portion = [", below", ", above", ", left", ", right"].iter().any(|side| label.ends_with(side));
        let mut letters = self.letters.clone();
        for (names, index) in [("ALVm", all), ("xyz", first)] {
            for name in names.chars().map(String::from) {
                letters.remove(&name);
                let own = self.letters.get(&format!("{name}_{index}")).filter(|_| !is_portion);
                letters.extend(own.map(|value| (name, *value)));
            }
        }
        letters
    }

    fn cell(&mut self, cell: &str, power: f64) -> Option<Reading> {
        let math: String = if cell.contains('$') {
            formulas(cell).collect()
        } else {
            cell.replace('−', "-").replace(',', ".").replace(char::is_whitespace, "")
        };
        let Reading { value, slack, is_converted } =
            self.side(&Some(tokens(&math)).filter(|tokens| !tokens.is_empty())?, &mut None)?;
        Some(Reading { value: value * 10f64.powf(power), slack: slack * 10f64.powf(power), is_converted })
    }
}

fn formulas(text: &str) -> impl Iterator<Item = &str> {
    text.split("$`").skip(1).filter_map(|rest| Some(rest.split_once("`$")?.0))
}

/// The letters at the head of a column of values, and its power of ten.
fn column(head: &str) -> Option<(Vec<Token>, f64)> {
    let mut parts = formulas(head).map(tokens);
    let letters = parts.next()?;
    Some(match parts.next().as_deref() {
        Some([_, Token::Number(ten), _, power, ..]) if ten == "10" => {
            (letters, spelling(std::slice::from_ref(power)).parse().unwrap())
        }
        _ => (letters, 0.0),
    })
}

/// The side up to its unit; and the millimetres in that unit's length, with its power.
fn without_unit(side: &[Token]) -> (&[Token], Option<(f64, i32)>) {
    let lengths = [("mm", 1.0), ("cm", 10.0), ("m", 1000.0), ("in", 25.4), ("ft", 304.8)];
    let word = |at: usize| {
        side.get(at + 1..at + 2).filter(|_| is(&side[at], &["\\mathrm"])).map(spelling).unwrap_or_default()
    };
    let length =
        |at: usize| lengths.iter().find(|(name, _)| *name == word(at)).map(|(_, millimetres)| *millimetres);
    let start = (1..side.len())
        .find(|&at| {
            !is(&side[at - 1], &["_"]) && (["kg", "rad"].contains(&word(at).as_str()) || length(at).is_some())
        })
        .unwrap_or(side.len());
    let unit = (start..side.len()).find_map(|at| {
        let power: i32 = side.get(at + 3..at + 4).map_or(1, |power| spelling(power).parse().unwrap_or(1));
        Some((length(at)?, if is(&side[at - 1], &["/"]) { -power } else { power }))
    });
    (&side[..start], unit)
}

/// Half a unit of the last digit, if the side is a plain number.
fn rounding(side: &[Token]) -> Option<f64> {
    let text = spelling(side);
    let (text, scale) =
        text.strip_suffix("^\\circ").map_or((text.as_str(), 1.0), |degrees| (degrees, 1f64.to_radians()));
    let (digits, power) = text.split_once("\\times10^").unwrap_or((text, "0"));
    let is_zero = digits.parse::<f64>().ok().filter(|_| !digits.contains(char::is_alphabetic))? == 0.0;
    let places = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32);
    Some(if is_zero { 0.0 } else { 0.5 * 10f64.powi(power.parse::<i32>().ok()? - places) * scale })
}
