//! The commands of an exercise: grading, hints, the statement, the solution, and going on.

use super::Workspace;
use super::subject::PendingHints;
use crate::course::practice::Problem;
use crate::course::practice::record::Timestamp;
use crate::course::practice::strength::Strengths;
use crate::course::{Grade, GradeStatus};
use crate::explain::OutputStyle;
use crate::formats::Severity;
use crate::i18n::{Lang, Message, msg};
use crate::store::{Location, Record};
use crate::tui::commands::Command;
use crate::tui::component::Action;
use crate::tui::focus::Pane;
use crate::tui::homework;
use crate::tui::jobs::Job;
use crate::tui::notice::Notice;
use crate::tui::panes::given::GivenPane;
use crate::tui::popups::confirmation::confirm;
use crate::tui::popups::exercise_pages;
use crate::tui::popups::page::Page;
use crate::tui::services::Services;

/// A grade with more characters than this opens as a page.
const LONGEST_PANEL: usize = 560;

impl Workspace {
    pub fn grade(&mut self, services: &mut Services) -> Option<Action> {
        if self.is_justifying() {
            return self.check_proof(services);
        }
        let grader = match self.attempt()?.grader.clone() {
            Ok(grader) => grader,
            Err(cause) => return Some(Action::warn(cause)),
        };
        let job = Job::Grade {
            grader,
            text: self.editor.text(),
            context: self.context(),
        };
        self.ask(job, services);
        Some(Action::ClearNotice)
    }

    pub(super) fn take_grade(&mut self, mut grade: Grade, services: &mut Services) -> Vec<Action> {
        let revision = self.asked_revision;
        self.follow_grade_of_reduction(&mut grade, services);
        if self.holds_only_a_proof() {
            // A proof has no machine to replay the word on.
            grade.counterexample = None;
        }
        if self.has_changed_since_asked() {
            grade.feedback.insert(0, msg!("grade-of-earlier-text"));
        } else if grade.is_pass()
            && let Some(attempt) = self.attempt()
        {
            let conventions = services.output_style.conventions;
            grade.feedback.extend(
                attempt
                    .exercise
                    .textbook_remark(&self.editor.text(), conventions),
            );
        }
        let Some(attempt) = self.attempt_mut() else {
            return Vec::new();
        };
        let may_be_repaired = grade.status == GradeStatus::Failed && !attempt.is_sheet();
        attempt.repair_hints = may_be_repaired.then_some(PendingHints {
            revision,
            left: None,
        });
        attempt.counterexample = grade.counterexample.clone();
        let has_hints = attempt.exercise.why_no_help().is_none();
        let key = attempt.key.clone();
        let record = Record {
            tried: true,
            passed: grade.is_pass(),
            passed_at: grade.is_pass().then(Timestamp::now),
            ..Record::default()
        };
        // The answer is on disk by the time that its grade is on the screen.
        self.keep_draft(services);
        services.autosave.record(key, record);
        self.follow_grade_with_review(services);
        let mut warning = None;
        if grade.status == GradeStatus::Failed && !self.has_changed_since_asked() {
            let diagnostics = self.analysis.diagnostics.iter();
            let warnings = diagnostics.filter(|found| found.severity == Severity::Warning);
            warning = warnings.min_by_key(|found| found.mend.is_none());
        }
        let status = grade.status;
        let mut notice = Notice::of_grade(grade, warning);
        if !has_hints && let Some((Command::Replay, offer)) = &mut notice.on_enter {
            *offer = msg!("enter-replays-only");
        }
        show_grade(notice, status, services.lang())
    }

    /// While the text is the one that last failed, hints lead to a repair of it. Otherwise they are
    /// the exercise's own, and after the last comes the statement with all of them.
    pub fn hint(&mut self, services: &mut Services) -> Vec<Action> {
        if let Some(why) = self
            .attempt()
            .and_then(|attempt| attempt.exercise.why_no_help())
        {
            return vec![Action::tell(why)];
        }
        if let Some(action) = self.repair_hint(services) {
            return vec![action];
        }
        let Some(attempt) = self.attempt() else {
            return Vec::new();
        };
        let mut record = services.autosave.progress.of(&attempt.key);
        if record.hints_seen >= attempt.exercise.hints.len() {
            let mut actions = Vec::from_iter(self.show_statement(services));
            actions.push(Action::tell(msg!("hints-used-up")));
            return actions;
        }
        let hint = exercise_pages::hint(&attempt.exercise, record.hints_seen, services.lang());
        record.hints_seen += 1;
        services.autosave.record(attempt.key.clone(), record);
        vec![Action::Notify(Notice::hint(hint))]
    }

    /// Gives the next hint towards a repair, or starts the search for them. `None` if there is none
    /// to give.
    fn repair_hint(&mut self, services: &mut Services) -> Option<Action> {
        let revision = self.editor.buffer.revision();
        let attempt = self.attempt_mut()?;
        let hints = attempt
            .repair_hints
            .as_mut()
            .filter(|hints| hints.revision == revision)?;
        let Some(left) = &mut hints.left else {
            let grader = attempt.grader.clone().ok()?;
            let job = Job::Repair {
                grader,
                text: self.editor.text(),
                context: self.context(),
            };
            self.ask(job, services);
            return Some(Action::ClearNotice);
        };
        if left.is_empty() {
            return None;
        }
        let hint = left.remove(0);
        let sentence = if left.is_empty() {
            hint
        } else {
            msg!("mend-more", hint = hint)
        };
        Some(Action::Notify(Notice::hint(sentence)))
    }

    pub(super) fn take_repair_hints(
        &mut self,
        found: Option<[Message; 3]>,
        services: &mut Services,
    ) -> Vec<Action> {
        let Some(hints) = self
            .attempt_mut()
            .and_then(|attempt| attempt.repair_hints.as_mut())
        else {
            return Vec::new();
        };
        let is_found = found.is_some();
        hints.left = Some(found.map(Vec::from).unwrap_or_default());
        let mut actions = self.hint(services);
        if !is_found && let Some(Action::Notify(notice)) = actions.last_mut() {
            notice.sentences.insert(0, msg!("mend-none"));
        }
        actions
    }

    /// The section of the help on what is being written, unless that is a machine.
    pub fn help_on_answer(&self) -> Option<Message> {
        if self.proof.is_some() && self.focus == Pane::Answer {
            return Some(msg!("help-proof-form"));
        }
        match self.attempt() {
            Some(attempt) => Some(msg!("help-answer", form = attempt.form()?)),
            None => self.reduction.is_some().then(|| {
                msg!(
                    "help-reduction",
                    property = msg!("reduction-bad-property"),
                    program = msg!("reduce-form-program"),
                    map = msg!("reduce-form-map")
                )
            }),
        }
    }

    pub fn show_statement(&mut self, services: &mut Services) -> Option<Action> {
        let attempt = self.attempt()?;
        let hints_seen = match attempt.question {
            Some(_) => 0,
            None => services.autosave.progress.of(&attempt.key).hints_seen,
        };
        let page = exercise_pages::statement(
            &attempt.exercise,
            attempt.form(),
            hints_seen,
            services.lang(),
        );
        Some(Action::open(page))
    }

    /// Asks first, unless the student has passed or has seen it before.
    pub fn show_solution(&mut self, services: &mut Services) -> Option<Action> {
        let attempt = self.attempt()?;
        if let Some(why) = &attempt.exercise.why_no_solution {
            return Some(Action::tell(why.clone()));
        }
        let record = services.autosave.progress.of(&attempt.key);
        if record.passed || record.solution_seen {
            Some(Action::open(exercise_pages::solution(
                &attempt.exercise,
                services.lang(),
            )))
        } else {
            Some(confirm(msg!("confirm-solution"), Action::RevealSolution))
        }
    }

    pub fn reveal_solution(&mut self, services: &mut Services) -> Option<Action> {
        let record = Record {
            solution_seen: true,
            ..Record::default()
        };
        services
            .autosave
            .record(self.attempt()?.key.clone(), record);
        self.show_solution(services)
    }

    pub fn open_given(&self) -> Action {
        match self.attempt() {
            Some(attempt) if self.given.is_some() => {
                Action::GoTo(Location::Given(attempt.key.clone()))
            }
            Some(_) | None => Action::tell(msg!("nothing-given")),
        }
    }

    /// Replaces the text with the exercise's starter.
    pub fn restart(&mut self, services: &mut Services) -> Option<Action> {
        let starter = self
            .attempt()?
            .exercise
            .starter_on_screen(services.output_style);
        self.editor
            .buffer
            .replace_all(&services.output_style.lines(&starter));
        self.go_to_first_blank();
        Some(Action::tell(msg!("text-replaced")))
    }

    /// Sends the next keys to where an answer begins.
    pub(super) fn go_to_first_blank(&mut self) {
        self.focus = self.panes()[0];
        self.answer.select_first();
        self.put_cursor_on_blank();
    }

    /// On a sheet, the editor's cursor goes after the first label that awaits its answer.
    fn put_cursor_on_blank(&mut self) {
        let awaits_answer = |line: &String| line.ends_with(": ") || line.ends_with("= ");
        if self.is_sheet()
            && let Some(line) = self.editor.buffer.lines().iter().position(awaits_answer)
        {
            self.editor.buffer.jump_to((line, usize::MAX));
        }
    }

    /// Follows a change of language or conventions. So does a starter that has not been touched.
    pub fn restyle(&mut self, old: OutputStyle, services: &mut Services) {
        let new = services.output_style;
        if let Some(attempt) = self.attempt() {
            let [before, after] =
                [old, new].map(|style| style.lines(&attempt.exercise.starter_on_screen(style)));
            self.given = GivenPane::of(&attempt.exercise, new);
            if self.skeletons.contains(&before) && !self.skeletons.contains(&after) {
                self.skeletons.push(after.clone());
            }
            if before != after && before == self.editor.text() {
                self.editor.buffer.replace_all(&after);
                self.put_cursor_on_blank();
                // The new text must still count as a change, so that it is saved.
                self.draft_has_changed = true;
                services.autosave.save_soon(services.now);
            }
        }
        self.start(services);
    }

    /// An exam goes round its questions, a generated problem leads to another of its topic, and any
    /// other exercise to the next in the course. After a teacher's pack comes the home screen, to hand in.
    pub fn go_to_next(&mut self, services: &mut Services) -> Option<Action> {
        let attempt = self.attempt()?;
        let next = if let Some(question) = attempt.question {
            let exam = services.autosave.settings.exam.as_ref();
            let count = exam.map_or(1, |exam| exam.questions.len().max(1));
            Location::Question(question.exam, (question.index + 1) % count)
        } else if let Some(problem) = Problem::of_id(&attempt.key) {
            Location::Exercise(problem_after(&problem, services).id())
        } else {
            services.listed_location(services.bookmark.exercise + 1)
        };
        let course = &services.course;
        if homework::has(&self.location(), course) && !homework::has(&next, course) {
            return Some(Action::Run(Command::Home));
        }
        Some(Action::GoTo(next))
    }
}

/// The status lines do not repeat a grade that has a page, but give only its verdict.
fn show_grade(mut notice: Notice, status: GradeStatus, lang: Lang) -> Vec<Action> {
    let lengths = notice
        .sentences
        .iter()
        .map(|sentence| sentence.say(lang).chars().count());
    if lengths.sum::<usize>() <= LONGEST_PANEL {
        return vec![Action::Notify(notice)];
    }
    let mut sentences = std::mem::take(&mut notice.sentences);
    let mut title = msg!("verbatim", text = status.sign().to_string());
    if let Some(panel) = notice.panel.take() {
        title = msg!("grade-title", sign = title, verdict = panel.title);
        sentences.extend(panel.method);
    }
    notice.sentences.push(match status {
        GradeStatus::Passed => msg!("grade-page-passed"),
        GradeStatus::Failed => msg!("grade-page-failed"),
        GradeStatus::Undecided => msg!("grade-page-undecided"),
        GradeStatus::ToMark => msg!("grade-title-to-mark"),
    });
    vec![
        Action::open(Page::report(title, &sentences, lang)),
        Action::Notify(notice),
    ]
}

/// The next problem of the same topic. It is never easier, and never one that came before.
fn problem_after(problem: &Problem, services: &Services) -> Problem {
    let strengths = Strengths::new(&services.course, &services.autosave.progress.exercises);
    let level = problem
        .level
        .max(strengths.next_problem(problem.topic, None).level);
    let mut next = strengths.next_problem(problem.topic, Some(level));
    if level == problem.level && next.seed <= problem.seed {
        next.seed = problem.seed.wrapping_add(1);
    }
    next
}
