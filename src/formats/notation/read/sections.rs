//! The parts that every file has: its kind, its declarations and the other lines.

use super::paste_cleanup::{self, Quoting};
use super::symbols::{self, SpannedName};
use super::{Counted, Report};
use crate::engine::Kind;
use crate::engine::budget::limits;
use crate::formats::denials::has_denial;
use crate::formats::notation::keywords::{
    DeclarationKey, KEYS, KINDS, SUBROUTINE, Vocabulary, key_of_letter, keys_of,
};
use crate::formats::notation::lexer::{LexedLine, Lexeme, Token, Tokens, lex};
use crate::formats::portuguese::keywords;
use crate::formats::{Diagnostic, Span};
use crate::i18n::msg;

pub struct Declaration {
    key: DeclarationKey,
    /// The key and its colon.
    pub span: Span,
    pub values: Vec<Token>,
}

pub struct Sections<'t> {
    pub kind: Kind,
    /// The line that names the kind, or else the first line.
    pub heading: Span,
    declarations: Vec<Declaration>,
    pub body: Vec<LexedLine<'t>>,
    /// Each with its name. Its heading is the line that begins it.
    pub subroutines: Vec<(String, Sections<'t>)>,
}

impl<'t> Sections<'t> {
    pub fn read(
        text: &'t str,
        assumed: Option<Kind>,
        comments: &mut Vec<String>,
        report: &mut Report,
    ) -> Option<Self> {
        let lines = lex_lines(text, comments, report)?;
        let heading = lines
            .first()
            .map(|line| line.tokens.span())
            .unwrap_or_default();
        let name = lines
            .first()
            .map(paste_cleanup::kind_text)
            .unwrap_or_default();
        let name = name.as_str();
        // A table may be headed `a f`, and the whole of an expression may be `af`.
        let is_symbols = name.len() == 3 && name.contains(' ')
            || name.len() == 2
                && lines.len() == 1
                && assumed.is_some_and(|kind| !kind.is_machine())
                && KINDS.find(name).is_none_or(|named| named.is_machine());
        let named = if is_symbols { None } else { KINDS.find(name) };
        let slip = if named.is_none() {
            KINDS.nearest(name)
        } else {
            None
        };
        let kind = match (named.or(assumed), slip) {
            (Some(kind), _) => Ok(kind),
            (None, _) if lines.is_empty() => {
                Err(msg!("kind-empty", kinds = keywords(&KINDS.names())))
            }
            (None, Some(slip)) => Err(msg!("kind-slip", found = name, meant = slip)),
            (None, None) => Err(msg!("kind-missing", kinds = keywords(&KINDS.names()))),
        };
        // After a slip in the kind, the rest can still be checked.
        let checked = report.check(kind.map_err(|cause| heading.error(cause)));
        let kind = checked.or_else(|| KINDS.find(slip?))?;
        let blank = |heading| Self {
            kind,
            heading,
            declarations: Vec::new(),
            body: Vec::new(),
            subroutines: Vec::new(),
        };
        let mut sections = blank(heading);
        let mut is_inside = false;
        let is_all_quoted = named.is_some() && lines[0].text.starts_with('"');
        for mut line in lines
            .into_iter()
            .skip(usize::from(named.is_some() || checked.is_none()))
        {
            // The first line of the body may be a table's heading, where `"+,-"` is no list of
            // states.
            if keys_of(kind).contains(&DeclarationKey::States)
                && (is_all_quoted || !sections.body.is_empty())
            {
                paste_cleanup::unquote_cells(
                    &mut line,
                    if is_all_quoted {
                        Quoting::Everywhere
                    } else {
                        Quoting::WhereNeeded
                    },
                    kind,
                );
            }
            let words = symbols::items(
                line.tokens
                    .split_last()
                    .filter(|(last, _)| last.is(':'))
                    .map_or(&line.tokens, |(_, rest)| rest),
                |_| None,
            );
            let open_subroutine = if is_inside {
                sections.subroutines.last_mut()
            } else {
                None
            };
            match (&words[..], open_subroutine) {
                ([word, name], _)
                    if keys_of(kind).contains(&DeclarationKey::Call)
                        && SUBROUTINE.find(&word.text()).is_some() =>
                {
                    sections
                        .subroutines
                        .push((name.text(), blank(line.tokens.span())));
                    is_inside = true;
                }
                ([word], Some(_)) if KEYS.find(&word.text()) == Some(DeclarationKey::End) => {
                    is_inside = false
                }
                (_, Some((_, subroutine))) => subroutine.add(line, report),
                (_, None) => sections.add(line, report),
            }
        }
        Some(sections)
    }

    fn add(&mut self, mut line: LexedLine<'t>, report: &mut Report) {
        if keys_of(self.kind).contains(&DeclarationKey::States) && line.tokens[0].is('|') {
            paste_cleanup::remove_bold(&mut line.tokens);
        }
        let tokens = &line.tokens;
        if let [letter, equals, values @ ..] = tokens.as_slice()
            && equals.is('=')
            && let Some(key) = letter
                .char()
                .and_then(|letter| key_of_letter(letter, self.kind))
        {
            return self.declarations.push(Declaration {
                key,
                span: tokens[..2].span(),
                values: values.to_vec(),
            });
        }
        let key_length = tokens
            .iter()
            .take_while(|token| {
                token
                    .char()
                    .is_some_and(|c| c.is_alphabetic() || "-_".contains(c))
            })
            .count();
        let (name, rest) = tokens.split_at(key_length);
        let has_colon = key_length > 0
            && matches!(rest, [colon, after @ ..] if colon.is(':') && !after.unbroken().take(2).eq(":=".chars()));
        let key = if has_colon {
            KEYS.find(&name.text())
        } else {
            None
        };
        if matches!(self.kind, Kind::Regex | Kind::UnixRegex) && key.is_none() {
            return self.body.push(line);
        }
        if let Some(quote) = tokens
            .last()
            .filter(|token| token.lexeme == Lexeme::UnclosedQuote)
        {
            return report.add(quote.span.error(msg!("quote-not-closed")));
        }
        let allowed = keys_of(self.kind);
        match key.filter(|key| allowed.contains(key)) {
            Some(key) => self.declarations.push(Declaration {
                key,
                span: tokens[..=key_length].span(),
                values: rest[1..].to_vec(),
            }),
            None if !has_colon || key.is_none() && self.takes_table_heading(name) => {
                self.body.push(line)
            }
            None => report.add(self.unknown_key(name)),
        }
    }

    fn unknown_key(&self, name: &[Token]) -> Diagnostic {
        let allowed = keys_of(self.kind);
        let found = name.excerpt();
        let fits = |slip: &&str| KEYS.find(slip).is_some_and(|key| allowed.contains(&key));
        // `não finais` is near to `finais`, and is no slip for it.
        let is_denied = has_denial(&found) || found.to_lowercase().starts_with("non");
        let is_opposite =
            |slip: &&str| is_denied && KEYS.find(slip) != Some(DeclarationKey::Variables);
        if let Some(meant) = KEYS
            .nearest(&found)
            .filter(|slip| fits(slip) && !is_opposite(slip))
        {
            return name
                .span()
                .error(msg!("key-slip", found = found, meant = meant));
        }
        let keys: Vec<String> = allowed
            .iter()
            .map(|&key| format!("{}:", KEYS.name(key)))
            .collect();
        name.span().error(msg!(
            "key-unknown",
            found = found,
            kind = keywords(KINDS.name(self.kind)),
            keys = keywords(&keys.join(" "))
        ))
    }

    /// Sipser's table for a PDA begins with a row headed `Input:`.
    fn takes_table_heading(&self, name: &[Token]) -> bool {
        self.kind == Kind::Pda
            && ["input", "entrada"].contains(&name.text().to_lowercase().as_str())
    }

    pub fn all(&self, key: DeclarationKey) -> impl Iterator<Item = &Declaration> {
        self.declarations
            .iter()
            .filter(move |declaration| declaration.key == key)
    }

    /// Where `key` is first declared, or else the heading.
    pub fn place_of(&self, key: DeclarationKey) -> Span {
        self.all(key)
            .next()
            .map_or(self.heading, |declaration| declaration.span)
    }

    /// The symbols declared under `key`, if it is declared at all.
    pub fn symbols(&self, key: DeclarationKey, report: &mut Report) -> Option<Vec<SpannedName>> {
        self.all(key).next()?;
        let mut all = Vec::new();
        for declaration in self.all(key) {
            report.within_limits()?;
            let symbols = report
                .check(symbols::declared(&declaration.values))
                .unwrap_or_default();
            report.count(Counted::SymbolsCut, symbols.len(), declaration.span)?;
            all.extend(symbols);
        }
        Some(all)
    }

    /// The one declaration of `key`.
    pub fn single(&self, key: DeclarationKey, report: &mut Report) -> Option<&Declaration> {
        let mut all = self.all(key);
        let first = all.next()?;
        for again in all {
            report.add(again.span.error(msg!(
                "key-repeated",
                key = keywords(KEYS.name(key)),
                line = first.span.line_number()
            )));
        }
        Some(first)
    }

    /// How many tapes, stacks or counters are declared. One is the default.
    pub fn count(&self, key: DeclarationKey, report: &mut Report) -> Option<usize> {
        let Some(declaration) = self.single(key, report) else {
            return Some(1);
        };
        let count = declaration
            .values
            .text()
            .parse()
            .ok()
            .filter(|count| (1..=limits::TAPES).contains(count));
        report.check(count.ok_or_else(|| {
            declaration.span.error(msg!(
                "key-bad-count",
                key = keywords(KEYS.name(key)),
                limit = limits::TAPES
            ))
        }))
    }

    /// The first declaration that is not of one of `keys`.
    pub fn first_outside(&self, keys: &[DeclarationKey]) -> Option<Span> {
        self.declarations
            .iter()
            .find(|declaration| !keys.contains(&declaration.key))
            .map(|declaration| declaration.span)
    }

    /// The value of `key`, which must be one of a few words.
    pub fn choice<T: Copy + PartialEq>(
        &self,
        key: DeclarationKey,
        options: &Vocabulary<T>,
        report: &mut Report,
    ) -> Option<T> {
        let declaration = self.single(key, report)?;
        let span = declaration
            .values
            .last()
            .map_or(declaration.span, |_| declaration.values.span());
        let unknown = || {
            span.error(msg!(
                "key-bad-value",
                key = keywords(KEYS.name(key)),
                options = keywords(&options.names())
            ))
        };
        report.check(options.find(&declaration.values.text()).ok_or_else(unknown))
    }
}

/// The lines that say something. Padding is dropped, and a title becomes a comment.
fn lex_lines<'t>(
    text: &'t str,
    comments: &mut Vec<String>,
    report: &mut Report,
) -> Option<Vec<LexedLine<'t>>> {
    let mut lines = Vec::new();
    for (number, text) in text.lines().enumerate() {
        report.check(check_line(text, number))?;
        let (mut tokens, comment) = lex(text, number);
        report.count(Counted::Characters, tokens.len(), tokens.span())?;
        tokens.shrink_to_fit();
        comments.extend(comment);
        let line = LexedLine { text, tokens };
        if !paste_cleanup::is_padding(&line) {
            lines.push(line);
        }
    }
    for title in lines.drain(..paste_cleanup::title_length(&lines)) {
        report.add(title.tokens.span().note(msg!("title-passed-over")));
        comments.push(format!("// {}", title.text.trim()));
    }
    Some(lines)
}

fn check_line(text: &str, number: usize) -> Result<(), Diagnostic> {
    let most = limits::LINE_CHARACTERS;
    if number >= limits::LINES {
        Err(Span::new(number, 0, 1).error(msg!("too-many-lines", limit = limits::LINES)))
    } else if text.len() > most && text.chars().count() > most {
        Err(Span::new(number, most, most + 1).error(msg!("line-too-long", limit = most)))
    } else {
        Ok(())
    }
}
