//! Faults of YAML syntax, told in an author's terms.

use granit_parser::ErrorKind;

use crate::diagnostic::Error;
use crate::spelling::cite;

pub const DEEPEST: usize = 64;

const QUOTE_IT: &str = "put the whole text in single quotes: 'like this'";

/// Explains the parser's complaint about `line`.
pub fn explain(kind: &ErrorKind, line: &str) -> Error {
    use ErrorKind::*;
    let (message, hint) = match kind {
        RecursionLimitExceeded => return too_deep(),
        UnknownQuotedScalarEscape | InvalidQuotedScalarHexEscape => return backslash("a backslash"),
        UnclosedFlowCollection { open } => return unclosed(*open),
        MismatchedFlowCollectionEnd { open, close } => {
            return Error::new(format!("`{open}` is closed by `{close}`"))
                .hint("a list stands in `[…]`, and keys with their values in `{…}`");
        }
        UnexpectedCharacter { character } => {
            return Error::new(format!("a value cannot begin with {}", cite(&character.to_string())))
                .hint(QUOTE_IT);
        }
        TabNotAllowed
        | TabInBlockIndentation
        | TabAtBlockScalarStart
        | TabInIndentation
        | TabInPlainScalar => ("this line is indented with a tab", "indent with spaces"),
        UnknownAnchor | MissingAnchorOrAliasName => (
            "a value that begins with `*` repeats one marked with `&`, and there is no such mark",
            "if this is text, put it in single quotes",
        ),
        UnclosedQuotedScalar | InvalidQuotedScalarIndent | DocumentIndicatorInQuotedScalar => {
            ("a quote is opened and never closed", "add the closing quote")
        }
        InvalidTrailingSingleQuotedScalar | InvalidTrailingDoubleQuotedScalar => (
            "the text goes on after its closing quote",
            "put the whole text in single quotes, and write an apostrophe within them twice: 'Steiner''s theorem'",
        ),
        ExpectedFlowMappingSeparator | ExpectedFlowSequenceSeparator | InvalidFlowScalarIndent => (
            "a comma or a closing bracket is missing before this",
            "within brackets, commas part the entries: `{width: 2, height: 6}`",
        ),
        MisplacedFlowCollectionEnd => {
            ("this bracket closes nothing", "remove it, or add the opening bracket")
        }
        _ if lacks_space(line) => ("a space is missing after the colon", "write `key: value`"),
        _ if line
            .trim_start()
            .strip_prefix('-')
            .is_some_and(|rest| rest.starts_with(char::is_alphabetic)) =>
        {
            ("a space is missing after the dash", "begin each item of a list with `- `")
        }
        MappingValueNotAllowed | InvalidColonPlacement if line.matches(": ").count() > 1 => (
            "a second colon on this line would start another key",
            "give each key a line of its own; if the colon is part of a text, put the text in single quotes",
        ),
        SimpleKeyExpected | InvalidSimpleKey => (
            "this line has no key",
            "write `key: value`; if the line continues a text, indent it further than its key",
        ),
        MappingValueNotAllowed
        | InvalidColonPlacement
        | InvalidIndentation
        | ExpectedBlockMappingKey
        | ExpectedBlockSequenceEntry
        | BlockSequenceEntryNotAllowed
        | InvalidBlockScalarIndent => (
            "this does not line up with the lines above",
            "keys that belong together start in the same column, and so do the dashes of a list",
        ),
        _ => {
            return Error::new(format!("this cannot be read as YAML: {kind}"))
                .hint(format!("if it is text, {QUOTE_IT}"));
        }
    };
    Error::new(message).hint(hint)
}

/// Whether a line reads like `width:2`.
pub fn lacks_space(line: &str) -> bool {
    line.split_once(':').is_some_and(|(_, value)| value.starts_with(|c: char| !c.is_whitespace()))
}

pub fn unclosed(open: char) -> Error {
    Error::new(format!("this `{open}` is never closed"))
        .hint(format!("add the missing `{}`", if open == '[' { ']' } else { '}' }))
}

pub fn too_deep() -> Error {
    Error::new(format!("lists and keys are nested deeper than the limit of {DEEPEST}"))
}

pub fn backslash(what: &str) -> Error {
    Error::new(format!("within double quotes, YAML takes {what} for a control code"))
        .hint("use single quotes, or no quotes, round a text that holds LaTeX")
}

/// The first LaTeX command that double quotes would spoil: `\bar` becomes a backspace and `ar`.
pub fn spoilt_command(quoted: &str) -> Option<&str> {
    let mut in_math = false;
    let mut chars = quoted.char_indices();
    while let Some((start, c)) = chars.next() {
        in_math ^= c == '$';
        if c != '\\' {
            continue;
        }
        let rest = &quoted[start + 1..];
        let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let is_code = |digits| rest.bytes().skip(1).take_while(u8::is_ascii_hexdigit).count() >= digits;
        let meant = match chars.next()?.1 {
            'n' => letters == 1 || !in_math,
            't' => letters == 1,
            'x' => is_code(2),
            'u' | 'U' => is_code(4),
            other => !other.is_ascii_alphanumeric() && other != '_',
        };
        if !meant {
            return Some(&quoted[start..=start + letters.max(1)]);
        }
    }
    None
}
