//! The lines of a text in set notation: its kind, its alphabet, and sets with or without names.

use itertools::Itertools;

use super::glyphs::{SourceGlyph, glyphs_of};
use super::parser::{Parsed, SetParser, SymbolUse};
use crate::engine::budget::limits::{SET_CHARACTERS, TITLE_LINES};
use crate::engine::language::Language;
use crate::engine::language::syntax::{Set, SetId};
use crate::engine::{Alphabet, Description, Kind, Symbol};
use crate::formats::notation::set_phrases::{ALPHABET, COMPLEMENT, KIND, REVERSAL};
use crate::formats::notation::{Context, Reading, is_kind_line, read_alphabet};
use crate::formats::text::folded;
use crate::formats::{Diagnostic, Span};
use crate::i18n::msg;

/// With no alphabet to go by, more distinct symbols than this outside any set are taken for prose.
const MOST_LOOSE_SYMBOLS: usize = 3;
const LONGEST_KIND_LINE: usize = 60;

/// Cuts at each line's end that is outside all brackets and is not beside an operator.
fn statements(glyphs: &[SourceGlyph]) -> Vec<&[SourceGlyph]> {
    let is_operator = |glyph: Option<&SourceGlyph>| glyph.is_some_and(|g| "∪∩-·=".contains(g.sign));
    let is_visible = |glyph: &&SourceGlyph| !glyph.sign.is_whitespace();
    let mut found = Vec::new();
    let mut start = 0;
    let mut depth = 0;
    for (place, glyph) in glyphs.iter().enumerate() {
        depth += i32::from("{(".contains(glyph.sign)) - i32::from("})".contains(glyph.sign));
        let ends = || {
            let line = &glyphs[start..place];
            let goes_on = is_operator(line.iter().rfind(is_visible)) && !lists_symbols(line);
            !goes_on && !is_operator(glyphs[place..].iter().find(is_visible))
        };
        if glyph.sign == '\n' && depth <= 0 && ends() || place + 1 == glyphs.len() {
            found.push(&glyphs[start..place]);
            start = place + 1;
            depth = 0;
        }
    }
    found.retain(|statement| statement.iter().any(|glyph| is_visible(&glyph)));
    found
}

/// Whether it declares an alphabet, whose last symbol may look like an operator.
fn lists_symbols(statement: &[SourceGlyph]) -> bool {
    let mut parser = SetParser::new(None);
    parser.begin(statement);
    matches!(parser.opening(), Statement::Alphabet) && parser.peek().is_some()
}

enum Statement {
    Kind,
    Alphabet,
    /// With its name, unless that is absent or of the form `L(M)`.
    Set(Option<String>),
}

impl SetParser<'_> {
    /// Reads what comes before a statement's value.
    fn opening(&mut self) -> Statement {
        let start = self.checkpoint();
        if self.eat_phrase(KIND) {
            self.eat(':');
            if self.peek().is_none() {
                return Statement::Kind;
            }
            return self.opening_of_set();
        }
        if (self.eat_phrase(ALPHABET) || self.eat('Σ')) && (self.eat(':') || self.eat('=')) {
            return Statement::Alphabet;
        }
        self.go_back(&start);
        self.opening_of_set()
    }

    /// Passes over the `b)`, `(b)` or `2.` that numbers an item of a sheet.
    fn skip_item_label(&mut self) {
        let start = self.checkpoint();
        self.eat('(');
        let is_label = match self.peek() {
            Some(letter) if letter.is_ascii_lowercase() => self.eat(letter),
            _ => !self.digits().is_empty(),
        };
        let is_closed = is_label && (self.eat(')') || self.eat('.'));
        if !(is_closed && matches!(self.peek(), Some('{' | 'L'))) {
            self.go_back(&start);
        }
    }

    fn opening_of_set(&mut self) -> Statement {
        self.skip_item_label();
        let start = self.checkpoint();
        let mut name = self.set_name();
        if name.is_some() && self.eat('(') {
            name = None;
            self.set_name();
            self.eat(')');
        }
        if self.eat('=') || self.eat_phrase(":=") {
            return Statement::Set(name);
        }
        self.go_back(&start);
        Statement::Set(None)
    }

    /// Whether what comes next can only be the start of a set.
    fn sees_a_set(&mut self) -> bool {
        while self.eat('(') {}
        if self.eat_phrase(COMPLEMENT) || self.eat_phrase(REVERSAL) || self.eat('L') {
            return self.eat('(');
        }
        self.eat('{') || self.eat('Σ') || self.eat('∅') && self.peek().is_none()
    }

    fn declared_alphabet(&mut self) -> Parsed<Alphabet> {
        self.skip_spaces();
        let span = self
            .span_since(self.place)
            .through(self.rest().last().map_or(self.here(), |g| g.span));
        let spelled = |glyph: &SourceGlyph| match &glyph.quoted {
            Some(name) => crate::formats::word::quoted(name),
            None => glyph.sign.to_string(),
        };
        let text = self.rest().iter().map(spelled).join("").replace('\n', " ");
        read_alphabet(&text).map_err(|error| span.error(error.message))
    }
}

/// The number of the line that names a kind, below any title, and whether that kind is `language`.
fn kind_line(text: &str) -> Option<(usize, bool)> {
    let lines = text.lines().map(str::trim).enumerate();
    let lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with("//"));
    for (number, line) in lines.take(TITLE_LINES + 1) {
        let words: String = line.chars().take(LONGEST_KIND_LINE).collect();
        let heading = words.split([':', '/']).next().unwrap_or_default().trim();
        // A title such as "Language: even length" has no set after its colon.
        let is_alone = !words.contains(':') || words.ends_with(':') || words.contains(['{', '(']);
        if is_alone && KIND.split(';').contains(&folded(heading).as_str()) {
            return Some((number, true));
        }
        if is_kind_line(heading) && !words.contains(':') {
            return Some((number, false));
        }
    }
    None
}

/// Whether a text is a language in set notation, by its kind line or else by its shape.
pub fn is_set_notation(text: &str, context: &Context) -> bool {
    if let Some((_, is_ours)) = kind_line(text) {
        return is_ours;
    }
    let expects_language = context.kind == Some(Kind::Language);
    // In an expression, braces and ∅ have meanings of their own.
    let expects_expression = matches!(context.kind, Some(Kind::Regex | Kind::UnixRegex));
    if text.len() > 4 * SET_CHARACTERS || expects_expression {
        return false;
    }
    let Ok((glyphs, _)) = glyphs_of(text) else {
        // A set builder in LaTeX is told which of its commands is unknown.
        let has_arrow = ["\\to", "arrow", "->", "→", "delta"]
            .iter()
            .any(|sign| text.contains(sign));
        return expects_language || text.contains("\\{") && text.contains("\\mid") && !has_arrow;
    };
    let is_arrow = |pair: &[SourceGlyph]| (pair[0].sign, pair[1].sign) == ('-', '>');
    if glyphs.iter().any(|glyph| "→δ".contains(glyph.sign)) || glyphs.windows(2).any(is_arrow) {
        return false;
    }
    let mut parser = SetParser::new(None);
    let mut has_set = false;
    for statement in statements(&glyphs) {
        parser.begin(statement);
        match parser.opening() {
            Statement::Kind | Statement::Alphabet => (),
            Statement::Set(_) if parser.sees_a_set() => has_set = true,
            // An operation on the sets named above it.
            Statement::Set(_)
                if has_set && statement.iter().any(|g| "∪∩-*^=·".contains(g.sign)) => {}
            Statement::Set(_) => return expects_language,
        }
    }
    has_set || expects_language
}

/// Whether a line is a set with all its braces closed, and no part of a longer definition.
pub fn is_one_whole_set(line: &str) -> bool {
    if line.len() > 4 * SET_CHARACTERS
        || line.contains('\n')
        || !line.ends_with(['}', '*'])
        || line.matches('{').count() != line.matches('}').count()
    {
        return false;
    }
    let Ok((glyphs, _)) = glyphs_of(line) else {
        return false;
    };
    let mut parser = SetParser::new(None);
    parser.begin(&glyphs);
    match parser.opening() {
        Statement::Set(name) => name.is_none_or(|name| name == "L") && parser.sees_a_set(),
        Statement::Kind | Statement::Alphabet => false,
    }
}

pub fn read_language(text: &str, context: &Context) -> Reading {
    let mut reading = Reading {
        description: None,
        diagnostics: Vec::new(),
        sources: Vec::new(),
        comments: Vec::new(),
    };
    match language_of(text, context, &mut reading) {
        Ok(language) => reading.description = Some(Description::Language(language)),
        Err(error) => reading.diagnostics = vec![error],
    }
    reading
        .diagnostics
        .sort_by_key(|diagnostic| diagnostic.span);
    reading.diagnostics.dedup();
    reading
}

fn language_of(text: &str, context: &Context, reading: &mut Reading) -> Parsed<Language> {
    let top = Span::new(0, 0, 1);
    if text.chars().nth(SET_CHARACTERS).is_some() {
        return Err(top.error(msg!("too-many-characters", limit = SET_CHARACTERS)));
    }
    let title_lines = kind_line(text).map_or(0, |(number, _)| number);
    let is_kept =
        |number: usize, line: &str| number >= title_lines || line.trim().starts_with("//");
    let lines = text.lines().enumerate();
    let mut lines = lines.map(|(number, line)| if is_kept(number, line) { line } else { "" });
    let (glyphs, comments) = glyphs_of(&lines.join("\n"))?;
    reading.comments = comments;
    let mut parser = SetParser::new(context.alphabet.clone());
    for statement in statements(&glyphs) {
        parser.begin(statement);
        if let Statement::Alphabet = parser.opening() {
            parser.stated = Some(parser.declared_alphabet()?);
        }
    }
    let mut root = None;
    for statement in statements(&glyphs) {
        parser.begin(statement);
        if let Statement::Set(name) = parser.opening() {
            let set = parser
                .whole_set()
                .map_err(|error| parser.furthest_of(error))?;
            parser.names.extend(name.map(|name| (name, set)));
            root = Some(set);
        }
    }
    let root = root.ok_or_else(|| top.error(msg!("set-absent")))?;
    let is_given = parser.stated.is_some() || parser.symbols.iter().any(|used| !used.may_be_prose);
    let sigma = parser.sets.iter().find_map(|read| read.sigma);
    reading.diagnostics = std::mem::take(&mut parser.warnings);
    let has_warned = reading
        .diagnostics
        .iter()
        .any(|doubt| doubt.message.id() == "set-no-range");
    if let Some(span) = sigma
        && !is_given
        && !has_warned
    {
        reading
            .diagnostics
            .push(span.warning(msg!("set-sigma-assumed")));
    }
    finish(parser, root)
}

/// The stated alphabet, or else the symbols that occur.
fn alphabet_of(uses: &[SymbolUse], stated: Option<Alphabet>) -> Result<Alphabet, Diagnostic> {
    let names = |wanted: fn(&&SymbolUse) -> bool| {
        uses.iter()
            .filter(wanted)
            .map(|u| &u.name)
            .collect::<Alphabet>()
            .sorted()
    };
    let sure = names(|symbol| !symbol.may_be_prose);
    let all = names(|_| true);
    let is_stated = stated.is_some();
    let alphabet = match stated {
        Some(stated) => stated,
        None if all.len() - sure.len() <= MOST_LOOSE_SYMBOLS && sure.is_empty() => all,
        None => sure,
    };
    let Some(stray) = uses.iter().find(|symbol| !alphabet.contains(&symbol.name)) else {
        return Ok(alphabet);
    };
    let is_near = |other: &&SymbolUse| {
        other.span.line == stray.span.line && other.span.start.abs_diff(stray.span.start) < 12
    };
    let strays = uses
        .iter()
        .filter(is_near)
        .filter(|other| !alphabet.contains(&other.name));
    let symbol = stray.name.as_str();
    let listed = alphabet.iter().join(", ");
    Err(stray
        .span
        .error(if strays.map(|other| &other.name).unique().count() > 2 {
            msg!("set-prose")
        } else if is_stated {
            msg!("set-not-in-alphabet", symbol = symbol, alphabet = listed)
        } else {
            msg!("set-symbol-nowhere-else", symbol = symbol)
        }))
}

/// Numbers the symbols by the alphabet, and gives Σ its words.
pub(super) fn finish(parser: SetParser, root: SetId) -> Parsed<Language> {
    let is_stated = parser.stated.is_some();
    let alphabet = alphabet_of(&parser.symbols, parser.stated)?;
    let is_given = is_stated || parser.symbols.iter().any(|symbol| !symbol.may_be_prose);
    for reading in parser.assumed {
        if !reading.assumption.holds(&alphabet, is_given) {
            return Err(reading.refusal);
        }
    }
    let renumbered: Vec<Symbol> = parser
        .symbols
        .iter()
        .filter_map(|s| alphabet.id(&s.name))
        .collect();
    let sigmas: Vec<Option<Span>> = parser.sets.iter().map(|read| read.sigma).collect();
    let mut language = Language {
        alphabet: Alphabet::default(),
        sets: parser.sets.into_iter().map(|read| read.set).collect(),
        root,
    };
    language.renumber(&renumbered, alphabet);
    for (set, sigma) in language.sets.iter_mut().zip(sigmas) {
        match sigma {
            Some(span) if language.alphabet.is_empty() && !is_stated => {
                return Err(span.error(msg!("set-needs-alphabet")));
            }
            Some(_) => {
                *set = Set::Words(language.alphabet.ids().map(|symbol| vec![symbol]).collect())
            }
            None => (),
        }
    }
    Ok(language)
}
