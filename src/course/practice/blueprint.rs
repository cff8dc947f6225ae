//! The blueprint of a mock exam, and drawing a paper that follows it in the time that there is.
//!
//! A paper first gets a construction, a proof and a question of theory, and then a question of each
//! other core section. One of these is left out only if its usual length no longer fits. The time
//! that is left is shared among the sections by their weights, with Sainte-Laguë's divisors.

use itertools::Itertools;
use oorandom::Rand32;

use crate::course::generators::{Problem, TOPICS};
use crate::course::question_style::QuestionStyle::{self, Algorithm, Construction, Proof, Theory};
use crate::course::{Course, Task};
use crate::formats::proof::ProofMethod;

/// The length of a paper that has no clock.
pub const UNTIMED_MINUTES: u32 = 120;
const GENERATED_LEVEL: usize = 2;
/// The weight of a section that is not core.
const MINOR: usize = 1;

/// A part of a paper. With no chapters, or no lessons, it takes any.
struct PaperSection {
    style: QuestionStyle,
    chapters: &'static [usize],
    lessons: &'static [&'static str],
    weight: usize,
}

const fn section(style: QuestionStyle, chapters: &'static [usize], weight: usize) -> PaperSection {
    PaperSection {
        style,
        chapters,
        lessons: &[],
        weight,
    }
}

/// A question belongs to the first section that takes it, and earlier ones get their turn first.
const BLUEPRINT: &[PaperSection] = &[
    section(Construction, &[2, 3, 4], 5),
    PaperSection {
        lessons: &["regular-pumping-lemma", "writing-a-pumping-proof"],
        ..section(Proof, &[5], 3)
    },
    section(Theory, &[13], 3),
    section(Construction, &[7, 9], 5),
    section(Theory, &[14], 2),
    section(Algorithm, &[3, 4, 5], 4),
    section(Construction, &[11], 3),
    section(Algorithm, &[8, 9, 10], 4),
    section(Proof, &[10, 13, 14], 3),
    section(Construction, &[], MINOR),
    section(Algorithm, &[], MINOR),
    section(Proof, &[], MINOR),
    section(Theory, &[], MINOR),
];

#[derive(Clone)]
pub struct PaperQuestion {
    pub key: String,
    pub chapter: usize,
    pub style: QuestionStyle,
    pub lesson: Option<String>,
    pub minutes: u32,
}

impl PaperSection {
    fn takes(&self, question: &PaperQuestion) -> bool {
        let lesson = question.lesson.as_deref().unwrap_or_default();
        self.style == question.style
            && (self.chapters.is_empty() || self.chapters.contains(&question.chapter))
            && (self.lessons.is_empty() || self.lessons.contains(&lesson))
    }
}

/// A proof by induction that follows a construction may show its answer, so a paper can have only
/// one of the two. These are the places of the others.
fn one_of_each_giveaway<'a>(
    tasks: impl Iterator<Item = &'a Task>,
    mut random: Rand32,
) -> Vec<usize> {
    let mut left_out = Vec::new();
    for (place, pair) in tasks.tuple_windows().enumerate() {
        if let (Task::Build(_), Task::Prove(proof)) = pair
            && proof.by == ProofMethod::Induction
        {
            left_out.push(place + random.rand_range(0..2) as usize);
        }
    }
    left_out
}

/// The chapters' exercises past their warm-ups, and a fresh problem on each of their topics.
pub fn candidates(course: &Course, chapters: &[usize], random: &mut Rand32) -> Vec<PaperQuestion> {
    let mut all = Vec::new();
    for &chapter in chapters {
        let listed = course
            .listed()
            .filter(|listed| listed.chapter.number() == Some(chapter) && !listed.pack.is_published)
            .filter(|listed| !listed.is_prose())
            .collect_vec();
        let listed = &listed[listed.len() / 4..];
        let tasks = listed.iter().map(|listed| &listed.exercise.task);
        let left_out = one_of_each_giveaway(tasks, *random);
        for (place, listed) in listed.iter().enumerate() {
            if left_out.contains(&place) {
                continue;
            }
            all.push(PaperQuestion {
                key: listed.key(),
                chapter,
                style: listed.exercise.task.style(),
                lesson: listed.exercise.lesson.clone(),
                minutes: listed.exercise.minutes(),
            });
        }
        for topic in TOPICS.iter().filter(|topic| topic.chapter == chapter) {
            let problem = Problem {
                topic,
                level: GENERATED_LEVEL,
                seed: random.rand_range(1000..1_000_000),
            };
            all.push(PaperQuestion {
                key: problem.id(),
                chapter,
                style: topic.style,
                lesson: topic.lesson(),
                minutes: topic.minutes,
            });
        }
    }
    all
}

struct PaperDraft {
    /// The questions that are left, for each section of the blueprint.
    pools: Vec<Vec<PaperQuestion>>,
    taken: Vec<usize>,
    questions: Vec<PaperQuestion>,
    minutes_left: u32,
    random: Rand32,
}

impl PaperDraft {
    /// The median, so that at least half of the section's questions are no longer.
    fn usual_minutes(&self, section: usize) -> u32 {
        let minutes = self.pools[section].iter().map(|question| question.minutes);
        minutes
            .sorted()
            .nth(self.pools[section].len() / 2)
            .unwrap_or(0)
    }

    /// The sections that must have a question, as far as their usual lengths fit.
    fn required(&self) -> Vec<usize> {
        let available = || (0..BLUEPRINT.len()).filter(|&section| !self.pools[section].is_empty());
        let first_of = |style| available().find(|&section| BLUEPRINT[section].style == style);
        let styles = [Construction, Proof, Theory]
            .into_iter()
            .filter_map(first_of);
        let core = available().filter(|&section| BLUEPRINT[section].weight > MINOR);
        let mut left = self.minutes_left;
        let mut required = Vec::new();
        for section in styles.chain(core).unique() {
            if let Some(rest) = left.checked_sub(self.usual_minutes(section)) {
                required.push(section);
                left = rest;
            }
        }
        required
    }

    /// The section that is furthest below its share, of those with a question that fits. Ties go by chance.
    fn neediest(&mut self) -> Option<usize> {
        let fits = |question: &PaperQuestion| question.minutes <= self.minutes_left;
        let open = (0..BLUEPRINT.len()).filter(|&section| self.pools[section].iter().any(fits));
        let claim =
            |&section: &usize| 1000 * BLUEPRINT[section].weight / (2 * self.taken[section] + 1);
        let neediest = open.max_set_by_key(claim);
        self.one_of(&neediest)
    }

    fn one_of(&mut self, places: &[usize]) -> Option<usize> {
        let place = self.random.rand_range(0..places.len().max(1) as u32);
        places.get(place as usize).copied()
    }

    /// Takes a question of at most `most` minutes, on a lesson that the paper has had least.
    fn take(&mut self, section: usize, most: u32) {
        let pool = &self.pools[section];
        let repeats = |&place: &usize| {
            let lessons = self.questions.iter().map(|question| &question.lesson);
            lessons
                .filter(|lesson| **lesson == pool[place].lesson)
                .count()
        };
        let fitting = pool.iter().positions(|question| question.minutes <= most);
        let freshest = fitting.min_set_by_key(repeats);
        if let Some(place) = self.one_of(&freshest) {
            let question = self.pools[section].swap_remove(place);
            self.minutes_left -= question.minutes;
            self.taken[section] += 1;
            self.questions.push(question);
        }
    }
}

/// The questions, in the course's order. It is an error, with the shortest question's minutes, if none fits.
pub fn draw(
    course: &Course,
    chapters: &[usize],
    minutes: u32,
    seed: u32,
) -> Result<Vec<PaperQuestion>, u32> {
    let mut random = Rand32::new(seed.into());
    let all = candidates(course, chapters, &mut random);
    let shortest = all
        .iter()
        .map(|question| question.minutes)
        .min()
        .unwrap_or(0);
    let mut pools = vec![Vec::new(); BLUEPRINT.len()];
    for question in all {
        if let Some(section) = BLUEPRINT
            .iter()
            .position(|section| section.takes(&question))
        {
            pools[section].push(question);
        }
    }
    let mut draft = PaperDraft {
        pools,
        taken: vec![0; BLUEPRINT.len()],
        questions: Vec::new(),
        minutes_left: minutes,
        random,
    };
    let required = draft.required();
    for (place, &section) in required.iter().enumerate() {
        let later = required[place + 1..]
            .iter()
            .map(|&later| draft.usual_minutes(later));
        let most = draft.minutes_left.saturating_sub(later.sum());
        draft.take(section, most);
    }
    while let Some(section) = draft.neediest() {
        draft.take(section, draft.minutes_left);
    }
    if draft.questions.is_empty() {
        return Err(shortest);
    }
    draft.questions.sort_by_key(|question| question.chapter);
    Ok(draft.questions)
}
