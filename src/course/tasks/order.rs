//! The task `order`: the student builds a proof from given lines, among which are false ones.

use std::hash::Hasher;

use itertools::Itertools;
use oorandom::Rand32;
use serde::Deserialize;

use super::{AnswerWidget, Line, Sheet, Ungraded};
use crate::course::exercise_error::ExerciseError;
use crate::course::grade::Grade;
use crate::course::text::Text;
use crate::engine::{Budget, Stop};
use crate::formats::answers::proof_lines::{MOST_PROOF_LINES, line_letter, read_line_order};
use crate::i18n::{Lang, Message, msg};

const FEWEST_STEPS: usize = 2;
/// So many shuffles are drawn, and the one that tells least is shown.
const SHUFFLES: usize = 32;

#[derive(Clone, Debug, Deserialize)]
#[serde(rename = "Order", deny_unknown_fields)]
pub struct OrderTask {
    /// A right proof. The last step is its conclusion.
    pub steps: Vec<ProofStep>,
    #[serde(default)]
    pub wrong: Vec<FalseLine>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ProofStep {
    #[serde(default)]
    id: String,
    pub text: Text,
    /// The ids of the earlier steps that it rests on.
    #[serde(default)]
    needs: Vec<String>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FalseLine {
    pub text: Text,
    pub why: Text,
}

/// The lines on offer, and those that the student has placed. A line is known by its place in `lines`.
pub struct Arrangement {
    pub lines: Vec<Message>,
    pub placed: Vec<usize>,
}

impl Arrangement {
    /// The lines that are not in the proof.
    pub fn spare(&self) -> Vec<usize> {
        (0..self.lines.len())
            .filter(|line| !self.placed.contains(line))
            .collect()
    }

    /// The answer that places these lines.
    pub fn answer(placed: &[usize]) -> String {
        placed.iter().map(|&line| line_letter(line)).join(" ")
    }
}

/// A line's index counts the steps, and then the false lines.
struct OrderSheet {
    task: OrderTask,
    /// The index of the line that has each letter.
    shown: Vec<usize>,
    /// For each step, the steps that it rests on directly.
    grounds: Vec<Vec<usize>>,
}

fn fault(cause: Message) -> ExerciseError {
    ExerciseError {
        field: "steps",
        cause,
    }
}

impl OrderTask {
    pub(in crate::course) fn sheet(&self) -> Result<Box<dyn Sheet>, ExerciseError> {
        if self.steps.len() < FEWEST_STEPS || self.line_count() > MOST_PROOF_LINES {
            return Err(fault(msg!(
                "order-pack-size",
                least = FEWEST_STEPS,
                most = MOST_PROOF_LINES
            )));
        }
        let grounds = self.grounds()?;
        // Grounds come earlier, so if each step is a ground, the conclusion rests on them all.
        for (index, step) in self.steps.iter().enumerate().rev().skip(1) {
            if !grounds.iter().flatten().contains(&index) {
                return Err(fault(msg!(
                    "order-pack-unused",
                    number = index + 1,
                    id = step.id.as_str()
                )));
            }
        }
        Ok(Box::new(OrderSheet {
            task: self.clone(),
            shown: self.shown(),
            grounds,
        }))
    }

    /// For the students' copy of a pack, where an answer can be read and not graded.
    pub(in crate::course) fn sheet_without_key(&self) -> Box<dyn Sheet> {
        Box::new(OrderSheet {
            task: self.clone(),
            shown: self.shown(),
            grounds: vec![Vec::new(); self.steps.len()],
        })
    }

    fn line_count(&self) -> usize {
        self.steps.len() + self.wrong.len()
    }

    fn grounds(&self) -> Result<Vec<Vec<usize>>, ExerciseError> {
        let mut grounds = Vec::new();
        for (index, step) in self.steps.iter().enumerate() {
            let earlier = |id: &str| self.steps[..index].iter().position(|step| step.id == id);
            if !step.id.is_empty() && earlier(&step.id).is_some() {
                return Err(fault(msg!("order-pack-repeated", id = step.id.as_str())));
            }
            let mut own = Vec::new();
            for id in &step.needs {
                let unknown = || {
                    fault(msg!(
                        "order-pack-needs",
                        number = index + 1,
                        id = id.as_str()
                    ))
                };
                own.push(earlier(id).ok_or_else(unknown)?);
            }
            grounds.push(own);
        }
        Ok(grounds)
    }

    /// How much an order of the lines tells of the proof: steps that keep their neighbour, its two
    /// ends in their places, and above all the steps standing in the file's order.
    fn giveaways(&self, shown: &[usize]) -> usize {
        let steps = shown.iter().filter(|&&line| line < self.steps.len());
        let neighbours = steps.clone().tuple_windows().filter(|&(a, b)| a + 1 == *b);
        let ends = [
            steps.clone().next() == Some(&0),
            steps.clone().next_back().map(|last| last + 1) == Some(self.steps.len()),
        ];
        neighbours.count() + 2 * ends.into_iter().filter(|&is_in_place| is_in_place).count()
    }

    /// The index of the line that has each letter. It depends only on the ids and the number of lines,
    /// so mending a sentence spoils no answer. Lines without grounds are a students' copy, shuffled already.
    fn shown(&self) -> Vec<usize> {
        let count = self.line_count().min(MOST_PROOF_LINES);
        if self.steps.iter().all(|step| step.needs.is_empty()) {
            return (0..count).collect();
        }
        let mut hasher = fnv::FnvHasher::default();
        for step in &self.steps {
            hasher.write(step.id.as_bytes());
        }
        let mut random = Rand32::new(hasher.finish());
        let shuffles = (0..SHUFFLES).map(|_| {
            let mut lines = (0..count).collect_vec();
            for last in 1..count {
                lines.swap(last, random.rand_range(0..last as u32 + 1) as usize);
            }
            lines
        });
        shuffles
            .min_by_key(|lines| self.giveaways(lines))
            .unwrap_or_default()
    }

    /// The steps, and then the false lines.
    fn texts(&self) -> Vec<&Text> {
        let steps = self.steps.iter().map(|step| &step.text);
        steps
            .chain(self.wrong.iter().map(|line| &line.text))
            .collect()
    }

    /// In the order of their letters.
    pub fn shown_texts(&self) -> Vec<&Text> {
        let texts = self.texts();
        self.shown().into_iter().map(|index| texts[index]).collect()
    }

    pub fn listed(&self) -> Vec<Message> {
        let texts = self.shown_texts().into_iter().enumerate();
        texts
            .map(|(place, text)| {
                msg!(
                    "choose-option",
                    letter = line_letter(place),
                    text = text.message()
                )
            })
            .collect()
    }
}

impl OrderSheet {
    fn letter(&self, index: usize) -> &'static str {
        let place = self.shown.iter().position(|&shown| shown == index);
        line_letter(place.unwrap_or(usize::from(u8::MAX)))
    }

    /// What is wrong with the line at this place of the proof, given that those before it are right.
    fn fault_at(&self, proof: &[usize], place: usize) -> Option<Message> {
        let index = proof[place];
        let line = msg!(
            "order-line",
            number = place + 1,
            letter = self.letter(index)
        );
        let Some(grounds) = self.grounds.get(index) else {
            let why = self
                .task
                .wrong
                .get(index - self.grounds.len())?
                .why
                .message();
            return Some(msg!("order-false", line = line, why = why));
        };
        let mut lacking = grounds
            .iter()
            .filter(|ground| !proof[..place].contains(ground))
            .peekable();
        lacking.peek()?;
        Some(match lacking.find(|ground| proof.contains(ground)) {
            Some(&later) => msg!("order-too-early", line = line, ground = self.letter(later)),
            None => msg!("order-no-ground", line = line),
        })
    }

    fn numbered(&self, proof: &[usize]) -> Vec<Message> {
        let texts = self.task.texts();
        let lines = proof.iter().enumerate();
        lines
            .map(|(place, &index)| {
                msg!(
                    "page-item",
                    number = place + 1,
                    text = texts[index].message()
                )
            })
            .collect()
    }
}

impl Sheet for OrderSheet {
    fn form(&self) -> Message {
        msg!("order-form")
    }

    fn solution(&self, lang: Lang, _: &mut Budget) -> Result<Option<String>, Stop> {
        let mut text = String::new();
        for (index, step) in self.task.steps.iter().enumerate() {
            let sentence = step.text.prose(lang).replace('\n', " ");
            text += &format!("{}  // {sentence}\n", self.letter(index));
        }
        Ok(Some(text))
    }

    /// The credit is for the lines before the first fault. A pass shows the whole proof.
    fn grade(&self, lines: &[Line], _: &mut Budget) -> Result<Grade, Ungraded> {
        let places = read_line_order(lines, self.shown.len())?;
        let proof = places.iter().map(|&place| self.shown[place]).collect_vec();
        let all = self.task.steps.len();
        for place in 0..proof.len() {
            if let Some(fault) = self.fault_at(&proof, place) {
                return Ok(Grade::of_parts(place, all.max(proof.len()), vec![fault]));
            }
        }
        if proof.is_empty() {
            return Ok(Grade::failed(msg!("sheet-empty")));
        }
        if proof.len() < all {
            return Ok(Grade::of_parts(
                proof.len(),
                all,
                vec![msg!("order-unfinished")],
            ));
        }
        let mut feedback = vec![msg!("order-right")];
        feedback.extend(self.numbered(&proof));
        Ok(Grade::passed(true, feedback))
    }

    fn has_letter(&self, typed: char) -> bool {
        (0..self.shown.len()).any(|place| line_letter(place).starts_with(typed))
    }

    fn answer_widget(
        &self,
        lines: &[Line],
        _: Lang,
        _: &mut Budget,
    ) -> Option<Result<AnswerWidget, Ungraded>> {
        let arranged = |placed| {
            AnswerWidget::Arrangement(Arrangement {
                lines: self.task.listed(),
                placed,
            })
        };
        let placed = read_line_order(lines, self.shown.len());
        Some(placed.map(arranged).map_err(Ungraded::from))
    }
}
