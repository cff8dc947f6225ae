//! Reads a `pda`.

use super::finite::reads;
use super::input_alphabet::InputAlphabet;
use super::machine::{MachineDraft, ResolvedMove};
use super::moves::MoveShape;
use super::sections::Sections;
use super::symbols::{LONG_NAME, SpannedName, alternatives, epsilon_length, first_of, whole_word};
use super::{Counted, ParsedDescription, Report};
use crate::engine::budget::costs::formats as costs;
use crate::engine::pushdown::{Pda, PdaAcceptance, PdaAction, StackSymbol};
use crate::engine::{Alphabet, Budget, Cancel, Description, Finiteness, Names, Symbol};
use crate::formats::Span;
use crate::formats::denials::is_listed;
use crate::formats::notation::keywords::{ANY_WORDS, DeclarationKey, PDA_ACCEPTANCE};
use crate::formats::notation::lexer::{Token, Tokens};
use crate::formats::portuguese::keywords;
use crate::formats::word::Lexicon;
use crate::i18n::msg;

/// The other way of accepting is tried only on a machine with fewer moves than this.
const MOVES_TO_TRY_OTHER_MODE: usize = 1000;

/// `None` is `any`: whatever symbol is on top.
pub type StackPattern = Vec<Option<StackSymbol>>;

/// A move whose pop and push may still have `any` in them.
struct PatternMove<'a> {
    resolved: &'a ResolvedMove<'a>,
    reads: Vec<Option<Symbol>>,
    pop: StackPattern,
    pop_span: Span,
    push: StackPattern,
}

pub struct StackAlphabet {
    pub symbols: Names<StackSymbol>,
    pub known: Lexicon,
}

impl StackAlphabet {
    /// With the symbols that are at the bottom at the start.
    pub fn declared(
        sections: &Sections,
        inputs: &InputAlphabet,
        report: &mut Report,
    ) -> (Self, Vec<StackSymbol>) {
        let mut declared = |key| {
            sections
                .all(key)
                .flat_map(|line| stack_names(&line.values, report))
                .collect::<Vec<SpannedName>>()
        };
        let bottom = declared(DeclarationKey::Bottom);
        let named = declared(DeclarationKey::Stack);
        let names = || {
            bottom
                .iter()
                .chain(&named)
                .map(|symbol| symbol.name.as_str())
        };
        let mut stack = Self {
            symbols: names().collect(),
            known: names().chain(inputs.alphabet.iter()).collect(),
        };
        let bottom = bottom
            .iter()
            .map(|symbol| stack.symbols.add(&symbol.name))
            .collect();
        (stack, bottom)
    }

    /// The pops and pushes that a pair of patterns stands for, once every stack symbol is known.
    pub fn written_out(
        &self,
        pop: &StackPattern,
        push: &StackPattern,
        span: Span,
        report: &mut Report,
    ) -> Vec<[Vec<StackSymbol>; 2]> {
        let pops_any = *pop == [None];
        if !pops_any && (pop.contains(&None) || push.contains(&None)) {
            report.add(span.error(msg!("pda-any-misplaced")));
        }
        let tops: Vec<_> = if pops_any {
            self.symbols.ids().map(Some).collect()
        } else {
            vec![None]
        };
        let more = tops
            .len()
            .saturating_sub(1)
            .saturating_mul(pop.len() + push.len());
        if report.count(Counted::SymbolsCut, more, span).is_none() {
            return Vec::new();
        }
        tops.into_iter()
            .map(|top| {
                [pop, push]
                    .map(|pattern| pattern.iter().filter_map(|symbol| symbol.or(top)).collect())
            })
            .collect()
    }

    pub fn pattern(&mut self, tokens: &[Token], report: &mut Report) -> StackPattern {
        let mut pattern = StackPattern::new();
        let mut place = 0;
        while place < tokens.len() && report.within_limits().is_some() {
            if let Some(length) = epsilon_length(tokens, place) {
                place += length;
            } else if let Some(any) = whole_word(tokens, place)
                .filter(|word| ANY_WORDS.iter().any(|any| word.spells(any)))
            {
                pattern.push(None);
                place += any.len();
            } else {
                let (symbol, length) = first_of(&tokens[place..], &self.known);
                pattern.push(Some(self.symbols.add(&symbol.name)));
                place += length;
            }
        }
        report.count(
            Counted::SymbolsCut,
            pattern.len().max(tokens.len() / LONG_NAME),
            tokens.span(),
        );
        pattern.shrink_to_fit();
        pattern
    }
}

pub fn read(
    sections: &Sections,
    expected: Option<&Alphabet>,
    report: &mut Report,
) -> Option<ParsedDescription> {
    let mut inputs = InputAlphabet::new(sections, expected, report);
    let (mut machine, body) = MachineDraft::read(sections, MoveShape::Pushdown, report);

    let acceptance = sections
        .choice(DeclarationKey::AcceptBy, &PDA_ACCEPTANCE, report)
        .unwrap_or(PdaAcceptance::FinalState);
    let (mut stack, bottom) = StackAlphabet::declared(sections, &inputs, report);
    for column in &body.columns {
        reads(column[0], &mut inputs, report);
    }
    let mut moves = Vec::new();
    for resolved in &body.moves {
        let read = resolved.written.conditions[0];
        let pop = resolved.written.conditions[1];
        let push = resolved.written.effects[0];
        let reads = reads(read, &mut inputs, report);
        for &symbol in reads.iter().flatten() {
            stack.known.add(inputs.alphabet.name(symbol));
        }
        let pops = report.check(alternatives(pop)).unwrap_or_default();
        report.count(
            Counted::MovesCut,
            pops.len().saturating_mul(reads.len()).saturating_sub(1),
            resolved.written.span,
        )?;
        for pop in pops {
            moves.push(PatternMove {
                resolved,
                reads: reads.clone(),
                pop: stack.pattern(pop, report),
                pop_span: pop.span(),
                push: stack.pattern(push, report),
            });
        }
    }
    // `any` can be written out only now that every stack symbol is known.
    for PatternMove {
        resolved,
        reads,
        pop,
        pop_span,
        push,
    } in &moves
    {
        report.within_limits()?;
        check_push(resolved.written.effects[0], &stack.known, report);
        let strings = stack.written_out(pop, push, *pop_span, report);
        let actions = strings.iter().flat_map(|[pop, push]| {
            reads.iter().map(|&read| PdaAction {
                read,
                pop: pop.clone(),
                push: push.clone(),
            })
        });
        machine.add(resolved, actions, report);
    }

    report.within_limits()?;
    drop(std::mem::take(&mut machine.added));
    let pda = Pda {
        alphabet: inputs.alphabet.clone(),
        stack_symbols: stack.symbols,
        control: machine.control.clone(),
        bottom,
        acceptance,
    };
    if let Some(other) = mode_that_was_meant(&pda) {
        report.add(sections.place_of(DeclarationKey::AcceptBy).warning(msg!(
            "pda-other-mode",
            mode = keywords(PDA_ACCEPTANCE.name(other))
        )));
    } else if acceptance != PdaAcceptance::EmptyStack {
        machine.warn_if_nothing_accepts(sections, report);
    } else if machine.control.accepting().next().is_some() {
        report.add(
            sections
                .place_of(DeclarationKey::Accept)
                .warning(msg!("pda-accept-ignored")),
        );
    }
    if acceptance == PdaAcceptance::EmptyStack && pda.bottom.is_empty() {
        report.add(
            sections
                .place_of(DeclarationKey::AcceptBy)
                .warning(msg!("pda-starts-empty")),
        );
    }
    warn_of_impossible_pops(&pda, &moves, report);
    Some((
        inputs.with_sorted_alphabet(Description::Pushdown(pda)),
        machine.sources,
    ))
}

/// The other way of accepting, if this one gives the machine no word but perhaps ε, and that one
/// gives it more.
fn mode_that_was_meant(pda: &Pda) -> Option<PdaAcceptance> {
    let other = if pda.acceptance == PdaAcceptance::FinalState {
        PdaAcceptance::EmptyStack
    } else {
        PdaAcceptance::FinalState
    };
    let budget = &mut Budget::new(costs::ACCEPTANCE_CHECK_ALLOWANCE, Cancel::default());
    let mut has_words = |acceptance| {
        let binarized = Pda {
            acceptance,
            ..pda.clone()
        }
        .to_binarized(budget)
        .ok()?;
        Some(binarized.size() == Finiteness::Infinite || binarized.longest(budget).ok()? > 0)
    };
    (pda.control.moves().len() < MOVES_TO_TRY_OTHER_MODE
        && !has_words(pda.acceptance)?
        && has_words(other)?)
    .then_some(other)
}

/// The `pop` or `push` that a push begins with.
fn stack_verb(push: &[Token]) -> Option<&[Token]> {
    const VERBS: &str =
        "pop push nop noop skip none nothing empilha empilhar desempilha desempilhar nada";
    let word = &push[..push.word_length()];
    is_listed(&word.text().to_lowercase(), VERBS).then_some(word)
}

/// The sign of a power or of concatenation between two symbols, as in `A^2` and `a.Z`.
fn inner_operator(push: &[Token]) -> Option<&[Token]> {
    let inner = push.get(1..push.len().checked_sub(1)?)?;
    inner.chunks(1).find(|sign| sign[0].is_one_of("^.·∘"))
}

/// Punctuation in a push is most often a second move run into the first, unless the machine reads
/// it.
fn check_push(push: &[Token], known: &Lexicon, report: &mut Report) {
    let is_unknown = |tokens: &[Token]| !known.contains(&tokens.text());
    let separator = push
        .fields(",/|;")
        .first()
        .map(|first| first.len())
        .filter(|&end| end < push.len())
        .map(|end| &push[end..=end]);
    if let Some(sign) = separator.filter(|sign| is_unknown(sign)) {
        report.add(
            sign.span()
                .error(msg!("pda-sign-in-push", sign = sign.text())),
        );
    } else if let Some(word) =
        stack_verb(push).filter(|word| is_unknown(word) && is_unknown(&word[..1]))
    {
        report.add(
            word.span()
                .warning(msg!("pda-push-in-words", word = word.text())),
        );
    } else if let Some(sign) = inner_operator(push).filter(|sign| is_unknown(sign)) {
        report.add(
            sign.span()
                .warning(msg!("pda-operator-in-push", sign = sign.text())),
        );
    } else if push.len() == 1 && push[0].is_one_of("e&-Λ^") && is_unknown(push) {
        report.add(
            push.span()
                .warning(msg!("symbol-look-alike", symbol = push.text())),
        );
    }
}

/// The symbols after `bottom:` or `stack:`, where ε adds none.
fn stack_names(values: &[Token], report: &mut Report) -> Vec<SpannedName> {
    let values = values.inside('{', '}').unwrap_or(values);
    let items = super::symbols::items(values, Tokens::tuple_length);
    let names = items
        .into_iter()
        .filter(|item| !item.is_epsilon() && !item.spells("|"));
    names
        .filter_map(|item| report.check(super::symbols::one(item, &|_| true)))
        .collect()
}

fn warn_of_impossible_pops(pda: &Pda, moves: &[PatternMove], report: &mut Report) {
    let mut is_possible_or_reported = pda.may_be_on_stack();
    for PatternMove { pop, pop_span, .. } in moves {
        if pop
            .iter()
            .flatten()
            .any(|&symbol| !is_possible_or_reported[symbol])
        {
            let text: String = pop
                .iter()
                .flatten()
                .map(|&symbol| pda.stack_symbols.name(symbol))
                .collect();
            report.add(pop_span.warning(msg!("pda-impossible-pop", symbol = text)));
            for &symbol in pop.iter().flatten() {
                is_possible_or_reported[symbol] = true;
            }
        }
    }
}
