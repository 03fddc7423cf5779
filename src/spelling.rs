//! Words as people spell them.

/// British spellings, and the American ones into which they fold.
const VARIANTS: [(&str, &str); 7] = [
    ("centred", "centered"),
    ("centre", "center"),
    ("metre", "meter"),
    ("fibre", "fiber"),
    ("colour", "color"),
    ("gramme", "gram"),
    ("catalogue", "catalog"),
];

/// The form in which keywords are compared: lower case, American, and without spaces, hyphens or
/// underscores.
pub fn fold(word: &str) -> String {
    if word.bytes().all(|byte| byte.is_ascii_lowercase()) && word.len() < 5 {
        return word.to_owned();
    }
    let letters = word.chars().map(narrow).filter(|&c| !(c.is_whitespace() || c == '_' || is_dash(c)));
    let mut folded: String = letters.flat_map(char::to_lowercase).collect();
    for (british, american) in VARIANTS {
        if folded.len() >= british.len() && folded.contains(british) {
            folded = folded.replace(british, american);
        }
    }
    folded
}

/// ASCII for the full-width forms that East Asian keyboards type.
fn narrow(c: char) -> char {
    match c {
        '！'..='～' => char::from_u32(c as u32 - '！' as u32 + '!' as u32).unwrap_or(c),
        _ => c,
    }
}

/// The hyphen, the minus sign, and what word processors make of them.
pub fn is_dash(c: char) -> bool {
    matches!(c, '-' | '\u{2010}'..='\u{2015}' | '−' | '﹣' | '－')
}

/// The candidate of which `word` is most likely a misspelling: one slip is allowed in three letters.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = fold(word);
    let slips = |candidate: &'a str| {
        let folded = fold(candidate);
        let lengths = [&word, &folded].map(|text| text.chars().count());
        let allowed = (lengths[0].max(lengths[1]) / 3).min(3);
        if lengths[0].abs_diff(lengths[1]) > allowed || lengths[0] > 64 {
            return None;
        }
        let slips = strsim::osa_distance(&word, &folded);
        (slips <= allowed).then_some((slips, candidate))
    };
    candidates.into_iter().filter_map(slips).min_by_key(|&(slips, _)| slips).map(|(_, candidate)| candidate)
}

/// An author's text as a message cites it: in backticks, on one line, and cut short if it is long.
pub fn cite(text: &str) -> String {
    const LONGEST: usize = 60;
    let shown: String = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("`{shown}{}`", if text.chars().nth(LONGEST).is_some() { "…" } else { "" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_word_fold_alike() {
        assert_eq!(fold("Quarter–Circle"), fold("quarter circle"));
        assert_eq!(fold("Centre_of gravity"), "centerofgravity");
        assert_eq!(fold("centred"), fold("Centered"));
        assert_ne!(fold("Ix"), fold("I_xx"));
    }

    #[test]
    fn only_a_near_word_is_suggested() {
        let keys = ["width", "height", "at"];
        assert_eq!(nearest("widht", keys), Some("width"));
        assert_eq!(nearest("Hieght", keys), Some("height"));
        assert_eq!(nearest("colour", keys), None);
        assert_eq!(nearest("b", keys), None);
    }
}
