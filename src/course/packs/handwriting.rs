//! What an exam asks, and what its key shows, where the answer is written by hand and not typed.

use itertools::Itertools;

use crate::course::tasks::{AnswerWidget, Prove, PumpTask};
use crate::course::{Exercise, Grader, Task};
use crate::engine::Budget;
use crate::engine::proof::pumping::Lemma;
use crate::explain::proof::{ProofPage, review, typeset};
use crate::formats::answers::squeezed;
use crate::formats::proof::ProofMethod;
use crate::i18n::{Lang, Message, msg};

/// Where the student finds the rows, their number is rounded up to a multiple of this, which gives little away.
const ROWS_AT_A_TIME: usize = 4;

/// How to answer on paper.
#[derive(Default)]
pub struct Handwriting {
    pub instruction: Option<String>,
    /// The lines to go on from.
    pub opening: Option<String>,
    /// A table to fill in, with its headings first. Its rows may differ in length.
    pub grid: Option<Vec<Vec<String>>>,
}

/// The form of an answer, without what it says of the keyboard.
fn without_typing(form: &str) -> String {
    let is_about_typing =
        |sentence: &&str| sentence.contains(" eps") && !sentence.contains("FIRST");
    let sentences = form
        .split_inclusive(". ")
        .filter(|sentence| !is_about_typing(sentence));
    String::from_iter(sentences)
        .replace(" eps", " ε")
        .replace("=>", "⇒")
        .trim_end()
        .to_owned()
}

fn cells(grader: &Grader, text: &str, lang: Lang) -> Option<(Message, Vec<Vec<String>>)> {
    match grader
        .answer_widget(text, lang, &mut Budget::default())?
        .ok()?
    {
        AnswerWidget::Grid(grid) => Some((grid.legend.clone(), grid.cells_with_labels())),
        _ => None,
    }
}

/// The model answer as a table, if it is one.
pub fn model_grid(exercise: &Exercise, lang: Lang) -> Option<Vec<Vec<String>>> {
    let solution = exercise.solution(lang).ok()?;
    Some(cells(&Grader::new(exercise).ok()?, &solution, lang)?.1)
}

/// The statement has asked for the proof. This adds the method, and the claim if the statement lacks it.
fn proof_instruction(exercise: &Exercise, task: &Prove, lang: Lang) -> Message {
    let method = match task.by {
        ProofMethod::Pumping => msg!("paper-prove-pumping"),
        ProofMethod::Distinguishing => msg!("paper-prove-distinguishing"),
        ProofMethod::Closure => msg!("paper-prove-closure"),
        ProofMethod::Induction => msg!("paper-prove-induction"),
    };
    let claim = typeset(&task.claim.prose(lang));
    let statement = typeset(&exercise.statement.prose(lang));
    if squeezed(&statement).contains(&squeezed(&claim)) {
        method
    } else {
        msg!("paper-prove-claim", claim = claim, method = method)
    }
}

impl Handwriting {
    /// For a task that is not answered with a machine.
    pub fn of(exercise: &Exercise, lang: Lang) -> Result<Self, Message> {
        let told = |instruction: Message| Self {
            instruction: Some(instruction.say(lang)),
            ..Self::default()
        };
        let listed = |text: String| (!text.trim().is_empty()).then_some(text);
        let starter = exercise.starter(lang);
        Ok(match &exercise.task {
            Task::Prose(_) => Self::default(),
            // On paper there is no opponent to answer a move.
            Task::Pump(game) if game.word.is_some() => told(msg!("paper-pump-attack")),
            Task::Pump(_) => told(msg!("paper-pump-defence")),
            Task::Prove(task) => told(proof_instruction(exercise, task, lang)),
            Task::Reduce(task) => Self {
                opening: listed(textwrap::dedent(task.keep.raw(lang))),
                ..told(msg!("paper-reduce"))
            },
            Task::Decide(_) => told(msg!("paper-decide")),
            Task::Tree(_) => told(msg!("paper-tree")),
            Task::Words(_) | Task::Set(_) | Task::ExampleLanguages(_) => Self {
                opening: listed(starter),
                ..Self::default()
            },
            _ => {
                let grader = Grader::new(exercise)?;
                if let Some((legend, mut grid)) = cells(&grader, &starter, lang) {
                    let model_rows = model_grid(exercise, lang).map_or(0, |model| model.len());
                    if model_rows > grid.len() {
                        let blank_row = vec![String::new(); grid[0].len()];
                        grid.resize(1 + model_rows.next_multiple_of(ROWS_AT_A_TIME), blank_row);
                    }
                    return Ok(Self {
                        instruction: Some(without_typing(&legend.say(lang))),
                        opening: None,
                        grid: Some(grid),
                    });
                }
                Self {
                    instruction: grader.form().map(|form| without_typing(&form.say(lang))),
                    opening: listed(starter),
                    grid: None,
                }
            }
        })
    }
}

/// The proof by pumping that the game's word gives, if pumping it down or up serves for every constant.
fn proof_of_game(game: &PumpTask) -> Option<ProofPage> {
    let word = game.word.as_ref()?;
    let class = match game.lemma {
        Lemma::Regular => "regular",
        Lemma::ContextFree => "context-free",
    };
    let set = match game.language.trim() {
        set if set.starts_with('{') => set.to_owned(),
        pattern => format!("{{ {} }}", pattern.splitn(2, " where ").join(" | ")),
    };
    let text =
        format!("proof\nclaim: {set} is not {class}\nby: pumping\nword: {word}\nk: 0 or 2\n");
    review(&text, None, &mut Budget::default()).ok()?.page
}

/// The model answer as a whole argument, for a task that asks for one.
pub fn model_argument(exercise: &Exercise, lang: Lang) -> Option<Vec<Message>> {
    let page = match &exercise.task {
        Task::Pump(game) => proof_of_game(game)?,
        Task::Prove(task) => {
            let solution = exercise.solution(lang).ok()?;
            let machine = task.machine().ok()?;
            review(&solution, machine.as_ref(), &mut Budget::default())
                .ok()?
                .page?
        }
        _ => return None,
    };
    Some([page.paragraphs(), page.standing].concat())
}
