//! The heading of a reduction, which says what it goes from and to, and the lines under it.

use super::ends::{ReductionEnd, is_spelled, spelling, squeezed};
use crate::engine::budget::limits::REDUCTION_CHARACTERS;
use crate::formats::answers::lines::Line;
use crate::formats::language::fragments::SetFragment;
use crate::formats::text::folded;
use crate::formats::{Diagnostic, Span};
use crate::i18n::{Arg, Lang, msg};

const HEADING: &str = "reduction;redução";
/// In the order of [`ReductionKey`].
const KEYS: [&str; 5] = [
    "from;de",
    "to;para",
    "claim;afirmação;tese",
    "new;novos;novo;nova;novas",
    "alphabet;alfabeto",
];
const COPULAS: [&str; 3] = [" is ", " é ", " e "];
const HARD: &str = "NP-hard;NP-complete;NP-difícil;NP-completo;NP-completa;undecidable;indecidível";

#[derive(Clone, Copy)]
pub(super) enum ReductionKey {
    From,
    To,
    Claim,
    New,
    Alphabet,
}

/// What an exercise sets.
#[derive(Clone, Debug)]
pub struct ReductionDemands {
    pub ends: [ReductionEnd; 2],
    /// The student must write the two ends.
    pub asks_direction: bool,
    /// Lines that the answer must have, each in one of its spellings.
    pub kept: Vec<[String; 2]>,
}

pub struct ReductionOutline<'a> {
    keyed: [Option<SetFragment<'a>>; 5],
    /// Every line, and those that are neither the heading nor keyed.
    all: Vec<&'a str>,
    pub(super) body: Vec<SetFragment<'a>>,
    /// The last line, after which something that is missing belongs.
    pub(super) end: Span,
}

fn is_heading(line: &str) -> bool {
    line.len() < 32 && is_spelled(line.trim_end_matches(':'), HEADING)
}

/// Whether the first line, comments aside, says that the text is a reduction.
pub fn is_reduction(text: &str) -> bool {
    let mut lines = text
        .lines()
        .map(|line| line.split("//").next().unwrap_or_default().trim());
    lines.find(|line| !line.is_empty()).is_some_and(is_heading)
}

/// The first three lines. Without the ends, it leaves them blank.
pub fn reduction_heading(ends: Option<&[ReductionEnd; 2]>, lang: Lang) -> String {
    let mut heading = format!("{}\n", spelling(HEADING, lang));
    for (place, key) in KEYS.into_iter().take(2).enumerate() {
        let end = ends
            .map(|ends| ends[place].written(lang))
            .unwrap_or_default();
        heading += &format!("{}: {end}\n", spelling(key, lang));
    }
    heading
}

impl<'a> ReductionOutline<'a> {
    pub fn new(lines: &[Line<'a>]) -> Result<Self, Diagnostic> {
        let mut outline = Self {
            keyed: [None; 5],
            all: lines.iter().map(|line| line.text).collect(),
            body: Vec::new(),
            end: Span::new(0, 0, 1),
        };
        let mut characters = 0;
        for line in lines {
            let length = line.text.chars().count();
            let start = line.span.end.saturating_sub(length as u32);
            let span = Span { start, ..line.span };
            characters += length;
            if characters > REDUCTION_CHARACTERS {
                return Err(span.error(msg!("too-many-characters", limit = REDUCTION_CHARACTERS)));
            }
            outline.end = span;
            let whole = SetFragment {
                text: line.text,
                span,
            };
            let (key, _) = line.text.split_once(':').unwrap_or_default();
            match KEYS.iter().position(|spellings| is_spelled(key, spellings)) {
                Some(place) => {
                    if let Some(earlier) = outline.keyed[place].replace(whole.after(key.len() + 1))
                    {
                        return Err(
                            span.error(msg!("proof-twice", line = earlier.span.line_number()))
                        );
                    }
                }
                None if is_heading(line.text) => (),
                None => outline.body.push(whole),
            }
        }
        Ok(outline)
    }

    /// `None` if the line is absent or blank.
    pub(super) fn value(&self, key: ReductionKey) -> Option<SetFragment<'a>> {
        self.keyed[key as usize].filter(|value| !value.text.is_empty())
    }

    fn place_of(&self, key: ReductionKey) -> Span {
        self.keyed[key as usize].map_or(self.end, |value| value.span)
    }

    /// Whether it names both ends, as an exercise's answer does that has lost its first line.
    pub fn has_ends(&self) -> bool {
        self.keyed[..2].iter().all(Option::is_some)
    }

    fn end_at(
        &self,
        key: ReductionKey,
        set: Option<&ReductionEnd>,
    ) -> Result<ReductionEnd, Diagnostic> {
        match (self.value(key), set) {
            (Some(value), _) => {
                ReductionEnd::read(value.text).map_err(|cause| value.span.error(cause))
            }
            (None, Some(end)) => Ok(end.clone()),
            // A blank line is unfinished work, but a text with no such line is no reduction.
            (None, None) if self.keyed[key as usize].is_none() && !self.body.is_empty() => {
                Err(self.place_of(key).error(msg!("reduction-no-ends")))
            }
            (None, None) => Err(self.place_of(key).warning(msg!("reduction-no-ends"))),
        }
    }

    /// The problem that `claim:` says is hard.
    fn claimed(&self) -> Result<Option<ReductionEnd>, Diagnostic> {
        let Some(claim) = self.value(ReductionKey::Claim) else {
            return Ok(None);
        };
        let mut splits = COPULAS
            .iter()
            .filter_map(|copula| claim.text.rsplit_once(copula));
        let Some((subject, _)) = splits.find(|(_, predicate)| is_spelled(predicate, HARD)) else {
            return Err(claim.span.error(msg!("reduction-bad-claim")));
        };
        let subject = match subject.split_once(' ') {
            Some((first, rest)) if ["whether", "se"].contains(&folded(first).as_str()) => rest,
            _ => subject,
        };
        let end = ReductionEnd::read(subject.trim_matches(['"', '“', '”', '`']));
        end.map(Some).map_err(|cause| claim.span.error(cause))
    }

    fn check_demands(
        &self,
        ends: &[ReductionEnd; 2],
        demands: &ReductionDemands,
    ) -> Result<(), Diagnostic> {
        let [from, to] = &demands.ends;
        if *ends != demands.ends {
            let key = if ends[0] == *from {
                ReductionKey::To
            } else {
                ReductionKey::From
            };
            let cause = msg!(
                "reduction-other-ends",
                from = from.message(),
                to = to.message()
            );
            return Err(self.place_of(key).warning(cause));
        }
        Ok(())
    }

    pub fn check_kept_lines(&self, demands: &ReductionDemands) -> Result<(), Diagnostic> {
        for spellings in &demands.kept {
            let is_it = |line: &&str| spellings.iter().any(|own| squeezed(own) == squeezed(line));
            if !self.all.iter().any(is_it) {
                let line = Arg::Translated(Box::new(spellings.clone()));
                return Err(self.end.warning(msg!("reduction-line-lost", line = line)));
            }
        }
        Ok(())
    }

    /// What it goes from and to: two problems, or else a question about a run and a property.
    pub fn ends(
        &self,
        demands: Option<&ReductionDemands>,
    ) -> Result<[ReductionEnd; 2], Diagnostic> {
        use ReductionEnd::{Problem, Property, Run};
        let set = demands.filter(|demands| !demands.asks_direction);
        let from = self.end_at(ReductionKey::From, set.map(|set| &set.ends[0]))?;
        let to = self.end_at(ReductionKey::To, set.map(|set| &set.ends[1]));
        let to = to.map_err(|error| match from {
            // After a question about a run, a list of NP-complete problems is no help.
            Run(_) if error.message.id() == "reduction-bad-problem" => {
                error.span.error(msg!("reduction-bad-property"))
            }
            _ => error,
        })?;
        let claimed = self.claimed()?;
        let hard = demands.map(|demands| &demands.ends[1]).or(claimed.as_ref());
        let is_backwards = hard.is_some_and(|hard| *hard == from && *hard != to);
        if is_backwards || matches!((&from, &to), (Property(_), Run(_))) {
            let cause = msg!(
                "reduction-wrong-way",
                from = from.message(),
                to = to.message()
            );
            return Err(self.place_of(ReductionKey::From).warning(cause));
        }
        let ends = [from, to];
        if let Some(demands) = demands {
            self.check_demands(&ends, demands)?;
        }
        if let Some(claimed) = claimed.filter(|claimed| *claimed != ends[1]) {
            let cause = msg!(
                "reduction-other-claim",
                claimed = claimed.message(),
                to = ends[1].message()
            );
            return Err(self.place_of(ReductionKey::Claim).warning(cause));
        }
        match ends {
            [Problem(_), Problem(_)] | [Run(_), Property(_)] => Ok(ends),
            _ => Err(self
                .place_of(ReductionKey::To)
                .error(msg!("reduction-unlike-ends"))),
        }
    }
}
