//! From the parser's events to a tree, with aliases and merges resolved.

use std::collections::HashMap;

use granit_parser::{Event, Marker, Parser, ScalarKind, StrInput, StructureStyle};

use super::node::{Entry, Node, Value};
use super::{MOST_FAULTS, commas, mend, syntax};
use crate::diagnostic::{Error, Result, Source, Span, all};
use crate::source::MEGABYTE;
use crate::spelling::cite;

/// Reads the one document of a file. An empty file gives an empty node.
pub fn parse(source: &Source) -> Result<Node> {
    let text = &source.text;
    let offsets: Vec<_> = text.char_indices().map(|(offset, _)| offset).chain([text.len()]).collect();
    let (mended, unclosed) = mend::mend(text, &offsets)?;
    let mut loader = Loader {
        text,
        offsets,
        unclosed,
        parser: Parser::new_from_str(&mended),
        anchors: HashMap::new(),
        size: 0,
        faults: Vec::new(),
    };
    let document = loader.document();
    all(loader.faults.into_iter().take(MOST_FAULTS).map(Err).chain([document]))
        .map(|mut nodes| nodes.remove(0))
}

struct Loader<'a> {
    text: &'a str,
    /// The byte of `text` at which each character starts.
    offsets: Vec<usize>,
    /// A bracket that is never closed. The parser stumbles only on some later line.
    unclosed: Option<usize>,
    parser: Parser<'a, StrInput<'a>>,
    /// The nodes that an alias may repeat, each with its size.
    anchors: HashMap<usize, (Node, usize)>,
    /// The bytes read so far, with aliases written out.
    size: usize,
    /// The faults after which reading can go on.
    faults: Vec<Error>,
}

impl<'a> Loader<'a> {
    fn document(&mut self) -> Result<Node> {
        let mut root = Node::new(Value::Empty, Span::default());
        loop {
            match self.next()? {
                (Event::StreamEnd { .. }, _) => return Ok(root),
                (event, span) if event.is_node() => {
                    let node = self.node(event, span, 0)?;
                    if root.is_empty() {
                        root = node;
                    } else if !node.is_empty() {
                        return Err(node
                            .error("a second document begins here, after `---`")
                            .hint("give each problem a file of its own"));
                    }
                }
                _ => {}
            }
        }
    }

    fn offset(&self, marker: &Marker) -> usize {
        self.offsets.get(marker.index()).copied().unwrap_or(self.text.len())
    }

    fn next(&mut self) -> Result<(Event<'a>, Span)> {
        match self.parser.next_event() {
            Some(Ok((event, span))) => {
                let start = self.offset(&span.start);
                Ok((event, (start..self.offset(&span.end).max(start)).into()))
            }
            Some(Err(error)) => {
                let at = self.offset(error.marker()).min(self.text.trim_end().len());
                let line_start = self.text[..at].rfind('\n').map_or(0, |end| end + 1);
                let line = self.text[line_start..].lines().next().unwrap_or_default();
                if let Some(open) = self.unclosed.filter(|&open| open < line_start) {
                    return Err(
                        syntax::unclosed(char::from(self.text.as_bytes()[open])).at((open..open + 1).into())
                    );
                }
                Err(syntax::explain(error.kind(), line).at((at..at).into()))
            }
            None => Err(Error::new("the file ends too soon")),
        }
    }

    fn node(&mut self, event: Event<'a>, span: Span, depth: usize) -> Result<Node> {
        if event.tag().is_some_and(|tag| !tag.is_yaml_core_schema()) {
            return Err(Error::new("a value cannot begin with `!`")
                .at(span)
                .hint("put the text in single quotes"));
        }
        let (anchor, size_before) = (event.anchor_id(), self.size);
        let node = match event {
            Event::Scalar { value, style, .. } => self.scalar(&value, style.kind(), span),
            Event::Alias { anchor_id, .. } => self.alias(anchor_id, span)?,
            _ if depth == syntax::DEEPEST => return Err(syntax::too_deep().at(span)),
            Event::SequenceStart { style, .. } => {
                let (items, span) = self.children(style, span, depth)?;
                self.list(items, style, span)
            }
            Event::MappingStart { style, .. } => {
                let (children, span) = self.children(style, span, depth)?;
                self.map(&children, span)?
            }
            _ => return Err(Error::new("a value is missing here").at(span)),
        };
        self.size += 1;
        if self.size > MEGABYTE {
            return Err(Error::new(
                "with its aliases written out, the file is larger than the limit of 1 MB",
            )
            .at(span));
        }
        if depth + node.height() > syntax::DEEPEST {
            return Err(syntax::too_deep().at(span));
        }
        if let Some(anchor) = anchor {
            self.anchors.insert(anchor, (node.clone(), self.size - size_before));
        }
        Ok(node)
    }

    fn scalar(&mut self, text: &str, style: ScalarKind, span: Span) -> Node {
        self.size += text.len();
        let typed = &self.text[span.start..span.end];
        if typed.starts_with('"')
            && style == ScalarKind::DoubleQuoted
            && let Some(command) = syntax::spoilt_command(typed)
        {
            self.faults.push(syntax::backslash(&format!("the start of {}", cite(command))).at(span));
        }
        if text.trim().is_empty() || (style == ScalarKind::Plain && matches!(text, "~" | "null")) {
            return Node::new(Value::Empty, span);
        }
        Node::new(Value::Text(mend::restore(text).into()), span)
    }

    fn alias(&mut self, anchor: usize, span: Span) -> Result<Node> {
        let (node, size) = self
            .anchors
            .get(&anchor)
            .ok_or_else(|| Error::new("this alias stands within the value that it repeats").at(span))?;
        self.size += size;
        Ok(node.placed(span))
    }

    /// The nodes up to the end of a list or map, and the span of the whole.
    fn children(&mut self, style: StructureStyle, start: Span, depth: usize) -> Result<(Vec<Node>, Span)> {
        let mut children: Vec<Node> = Vec::new();
        loop {
            let (event, span) = self.next()?;
            if event.is_node() {
                children.push(self.node(event, span, depth + 1)?);
            } else if matches!(event, Event::SequenceEnd { .. } | Event::MappingEnd { .. }) {
                // A block has no closing bracket, and ends with its last value.
                let last = children.iter().rfind(|child| !child.is_empty()).map_or(start, Node::span);
                let end = if style == StructureStyle::Flow { span.end } else { last.end };
                return Ok((children, (start.start..end.max(start.start)).into()));
            }
        }
    }

    fn list(&mut self, mut items: Vec<Node>, style: StructureStyle, span: Span) -> Node {
        if style == StructureStyle::Flow && items.iter().all(|item| item.height() == 0) {
            let spans: Vec<_> = items.iter().map(Node::span).collect();
            self.faults.extend(commas::check_list(self.text, &spans).err().map(|error| error.at(span)));
        }
        // A dash with nothing after it is left over from editing.
        items.retain(|item| style == StructureStyle::Flow || !item.is_empty());
        Node::new(Value::List(items.into()), span)
    }

    fn map(&mut self, children: &[Node], span: Span) -> Result<Node> {
        let mut own: Vec<Entry> = Vec::new();
        let mut merged = Vec::new();
        let mut seen = HashMap::new();
        let mut cut_number = false;
        for (index, [key, value]) in children.as_chunks().0.iter().enumerate() {
            let before = index.checked_sub(1).map(|index| children[2 * index + 1].span());
            if value.is_empty() && key.text().is_ok_and(|key| key.starts_with(|c: char| c.is_ascii_digit())) {
                let digits = before.and_then(|before| commas::digits_around(self.text, before, key.span()));
                if let Some((whole, rest)) = digits {
                    self.faults.push(cut_at_comma(whole, rest, &self.text[key.span().end..]).at(key.span()));
                    cut_number = true;
                }
                if cut_number {
                    continue;
                }
            }
            let name = key.text().map_err(|_| {
                key.error("a key must be a word")
                    .hint("if this is text that begins with `{{`, put it in single quotes")
            })?;
            if name == "<<" {
                merged.extend(value.items()?);
            } else if let Some(first) = seen.insert(name.to_owned(), key.span()) {
                self.faults.push(key.given_twice(first));
            } else {
                own.push(Entry { key: key.clone(), value: value.clone(), inherited: false });
            }
        }
        let mut entries = Vec::new();
        for map in merged {
            for (key, value) in map.entries()? {
                if seen.insert(key.text()?.to_owned(), key.span()).is_none() {
                    entries.push(Entry { key, value, inherited: true });
                }
            }
        }
        entries.extend(own);
        Ok(Node::new(Value::Map(entries.into()), span))
    }
}

/// The fault of `{width: 2,5}`. In a number such as 7,780,672 more groups come `after`.
fn cut_at_comma(whole: &str, rest: &str, after: &str) -> Error {
    let more = after
        .split(|c: char| !c.is_ascii_digit() && c != ',')
        .next()
        .unwrap_or_default()
        .trim_end_matches(',');
    let typed = format!("{whole},{rest}{more}");
    let mended =
        if more.is_empty() { commas::as_one_number(whole, rest) } else { cite(&typed.replace(',', "")) };
    Error::new(format!("within `{{…}}` a comma ends the value, so {} is cut short", cite(&typed)))
        .hint(format!("write {mended}, or put the number in quotes"))
}
