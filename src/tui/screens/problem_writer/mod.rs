//! Where a student writes a problem of their own: what is given, what to do with it, and any limits.

mod drawing;

use crossterm::event::{KeyCode, KeyEvent};

use crate::course::own_problem::{Assignment, KEY_PREFIX, OwnProblem, Parameter, Restriction};
use crate::engine::Kind;
use crate::formats::language::is_one_whole_set;
use crate::i18n::{Message, msg};
use crate::store::{Draft, Location, key_of};
use crate::tui::component::Action;
use crate::tui::jobs::own_problem::{Occasion, OwnProblemJob, Posing, ProblemReading};
use crate::tui::jobs::{Job, Lane};
use crate::tui::services::Services;
use crate::tui::typing::{TypingTarget, typed_char};
use crate::tui::widgets::painter::ClickTarget;
use crate::tui::widgets::scroll::moved;
use crate::tui::widgets::text_buffer::TextBuffer;

/// What is offered until the text can be read.
const USUAL_KINDS: [Kind; 6] = [
    Kind::Dfa,
    Kind::Nfa,
    Kind::Regex,
    Kind::Grammar,
    Kind::Pda,
    Kind::Tm,
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum WriterPart {
    Given,
    Task,
    Options,
}

/// A row beside the list of tasks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum OptionRow {
    Argument(Parameter),
    Switch(Restriction),
    MostStates,
}

pub struct ProblemWriter {
    /// The key of the problem that is being changed.
    replaces: Option<String>,
    name: String,
    given: TextBuffer,
    /// The revision of `given` that was last sent to be read.
    read_revision: Option<u64>,
    reading: ProblemReading,
    /// The tasks that suit the last text that could be read.
    assignments: Vec<Assignment>,
    assignment: Assignment,
    /// Until the student picks a task, the first that is offered is selected.
    has_picked: bool,
    argument: TextBuffer,
    ticked: Vec<Restriction>,
    most_states: TextBuffer,
    focus: WriterPart,
    option: usize,
}

impl ProblemWriter {
    /// It opens on the text that was left unfinished, if there is one.
    pub fn for_new(services: &mut Services) -> Self {
        let mut writer = Self::blank(None);
        writer.restore_draft(services);
        writer
    }

    pub fn for_change(key: &str, services: &mut Services) -> Option<Self> {
        let problem = services.autosave.problems().get(key)?.problem.clone();
        let mut writer = Self {
            name: problem.name,
            given: TextBuffer::new(&problem.given),
            assignments: vec![problem.assignment],
            assignment: problem.assignment,
            has_picked: true,
            argument: TextBuffer::new(&problem.argument),
            ..Self::blank(Some(key.to_owned()))
        };
        for restriction in problem.restrictions {
            match restriction {
                Restriction::MaxStates(most) => writer.most_states.insert(&most.to_string()),
                switch => writer.ticked.push(switch),
            }
        }
        writer.restore_draft(services);
        Some(writer)
    }

    fn blank(replaces: Option<String>) -> Self {
        Self {
            replaces,
            name: String::new(),
            given: TextBuffer::new(""),
            read_revision: None,
            reading: ProblemReading::Blank,
            assignments: USUAL_KINDS.map(Assignment::Build).to_vec(),
            assignment: Assignment::Build(Kind::Dfa),
            has_picked: false,
            argument: TextBuffer::new(""),
            ticked: Vec::new(),
            most_states: TextBuffer::new(""),
            focus: WriterPart::Given,
            option: 0,
        }
    }

    /// Until the problem is kept, its text is a draft like any other.
    fn draft_location(&self) -> Location {
        Location::Given(match &self.replaces {
            Some(key) => format!("{key}_changed"),
            None => format!("{KEY_PREFIX}new"),
        })
    }

    fn restore_draft(&mut self, services: &mut Services) {
        if let Some(draft) = services.autosave.draft(&self.draft_location())
            && !draft.text.is_empty()
        {
            self.given.replace_all(&draft.text);
        }
    }

    fn keep_draft(&self, text: String, services: &mut Services) {
        let draft = Draft {
            text,
            ..Draft::default()
        };
        services.autosave.keep_draft(self.draft_location(), draft);
        services.autosave.save_soon(services.now);
    }

    /// `kept` is now in a problem. The draft stays if it has been typed in since.
    pub fn forget_draft(&self, kept: &str, services: &mut Services) {
        if self.given.text().trim_end() == kept {
            self.keep_draft(String::new(), services);
        }
    }

    /// Has a changed text read and saved. It is called after every event.
    pub fn update(&mut self, services: &mut Services) {
        let revision = Some(self.given.revision());
        if self.read_revision == revision {
            return;
        }
        self.read_revision = revision;
        if self.given.revision() > 0 {
            self.keep_draft(self.given.text(), services);
        }
        // A problem that was being started is no longer the one on the screen.
        services.jobs.cancel(Lane::Question);
        let job = OwnProblemJob::Read(self.given.text());
        services.jobs.request(Job::OwnProblem(job));
    }

    pub fn take_reading(&mut self, reading: ProblemReading) {
        if let ProblemReading::Read { assignments, .. } = &reading {
            self.assignments = assignments.clone();
            let stays = self.has_picked && assignments.contains(&self.assignment);
            if !stays
                && let Some(&first) = assignments.first()
                && first != self.assignment
            {
                self.pick(first);
            }
        }
        self.reading = reading;
    }

    /// One step of undo brings the earlier text back.
    pub fn replace_text(&mut self, text: &str) {
        self.given.replace_all(text.trim_end());
        self.focus = WriterPart::Task;
    }

    fn pick(&mut self, assignment: Assignment) {
        self.assignment = assignment;
        self.option = 0;
        if self.focus == WriterPart::Options {
            self.focus = WriterPart::Task;
        }
    }

    fn option_rows(&self) -> Vec<OptionRow> {
        let mut rows = Vec::from_iter(self.assignment.parameter().map(OptionRow::Argument));
        for restriction in Restriction::switches() {
            if self.assignment.allows(restriction) {
                rows.push(OptionRow::Switch(restriction));
            }
        }
        if self.assignment.allows(Restriction::MaxStates(1)) {
            rows.push(OptionRow::MostStates);
        }
        rows
    }

    fn option_at_hand(&self) -> Option<OptionRow> {
        if self.focus != WriterPart::Options {
            return None;
        }
        self.option_rows().get(self.option).copied()
    }

    /// The text that a paste or an editing command goes to.
    pub fn field(&mut self) -> &mut TextBuffer {
        match self.option_at_hand() {
            Some(OptionRow::Argument(_)) => &mut self.argument,
            Some(OptionRow::MostStates) => &mut self.most_states,
            Some(OptionRow::Switch(_)) | None => &mut self.given,
        }
    }

    pub fn paste(&mut self, text: &str) {
        match self.option_at_hand() {
            Some(OptionRow::Argument(_) | OptionRow::MostStates) => {
                self.field().insert(text.lines().next().unwrap_or_default());
            }
            Some(OptionRow::Switch(_)) | None => {
                self.focus = WriterPart::Given;
                self.given.insert(text);
            }
        }
    }

    pub fn copy(&mut self, services: &mut Services) -> Option<Action> {
        let text = self.field().copy()?;
        Some(Action::tell(services.clipboard.copy(text)))
    }

    pub fn cut(&mut self, services: &mut Services) -> Option<Action> {
        let text = self.field().cut()?;
        Some(Action::tell(services.clipboard.copy(text)))
    }

    pub fn typing_target(&self) -> TypingTarget {
        match self.focus {
            WriterPart::Given => TypingTarget::Editor,
            WriterPart::Task | WriterPart::Options => TypingTarget::Dialog,
        }
    }

    /// After one whole set there is nothing more to type, so Enter goes on. Elsewhere it begins a line.
    fn is_one_set(&self) -> bool {
        is_one_whole_set(self.given.text().trim())
    }

    /// Whoever goes to the limits means to set one, so Enter does not start without any.
    fn enter_ticks(&self) -> bool {
        matches!(self.option_at_hand(), Some(OptionRow::Switch(_)))
            && !self
                .ticked
                .iter()
                .any(|&limit| self.assignment.allows(limit))
            && self.most_states.text().trim().is_empty()
    }

    pub fn press(&mut self, key: KeyEvent, services: &mut Services) -> Option<Action> {
        use WriterPart::{Given, Options, Task};
        let has_options = !self.option_rows().is_empty();
        let needs_argument =
            self.assignment.parameter().is_some() && self.argument.text().trim().is_empty();
        match (self.focus, key.code) {
            (Given, KeyCode::Tab) | (Options, KeyCode::BackTab) => self.focus = Task,
            (Given, KeyCode::Enter) if self.is_one_set() => self.focus = Task,
            (Given, KeyCode::BackTab) => self.focus = if has_options { Options } else { Task },
            (Given, _) => self.given.press(key),
            (Task, KeyCode::Tab | KeyCode::Right) if has_options => self.focus = Options,
            (Task, KeyCode::Enter) if needs_argument => self.focus = Options,
            (Task | Options, KeyCode::Tab) | (Task, KeyCode::BackTab) => self.focus = Given,
            (Options, KeyCode::Enter) if self.enter_ticks() => {
                self.press_in_options(KeyCode::Char(' ').into());
            }
            (Task | Options, KeyCode::Enter) => return self.start(services),
            (Task, _) => self.press_in_tasks(key),
            (Options, _) => self.press_in_options(key),
        }
        None
    }

    fn press_in_tasks(&mut self, key: KeyEvent) {
        let place = self.assignments.iter().position(|&a| a == self.assignment);
        let place = place.unwrap_or(0);
        if key.code == KeyCode::Up && place == 0 {
            self.focus = WriterPart::Given;
        } else if let Some(place) = moved(place, key.code)
            && let Some(&assignment) = self.assignments.get(place).or(self.assignments.last())
        {
            self.pick(assignment);
            self.has_picked = true;
        }
    }

    fn press_in_options(&mut self, key: KeyEvent) {
        let last = self.option_rows().len().saturating_sub(1);
        match (self.option_at_hand(), key.code) {
            (_, KeyCode::Up) => self.option = self.option.saturating_sub(1),
            (_, KeyCode::Down) => self.option = last.min(self.option + 1),
            (Some(OptionRow::Switch(restriction)), _) if typed_char(key).is_some() => {
                self.toggle(restriction);
            }
            (Some(OptionRow::Switch(_)) | None, KeyCode::Left) => self.focus = WriterPart::Task,
            (Some(OptionRow::Switch(_)) | None, _) => (),
            (Some(_), KeyCode::Left) if self.field().cursor().1 == 0 => {
                self.focus = WriterPart::Task;
            }
            (Some(_), _) => self.field().press_in_field(key),
        }
    }

    fn toggle(&mut self, restriction: Restriction) {
        let was_ticked = self.ticked.contains(&restriction);
        self.ticked
            .retain(|other| *other != restriction && !other.excludes(restriction));
        if !was_ticked {
            self.ticked.push(restriction);
        }
    }

    /// A second click on the selected task starts it.
    pub fn click(&mut self, target: ClickTarget, services: &mut Services) -> Option<Action> {
        match target {
            ClickTarget::Text(position) => {
                self.focus = WriterPart::Given;
                self.given.jump_to(position);
            }
            ClickTarget::Item(index) => {
                let assignment = *self.assignments.get(index)?;
                if self.focus == WriterPart::Task && self.assignment == assignment {
                    return self.press(KeyCode::Enter.into(), services);
                }
                self.pick(assignment);
                self.has_picked = true;
                self.focus = WriterPart::Task;
            }
            ClickTarget::Cell((index, _)) => {
                self.focus = WriterPart::Options;
                self.option = index;
                if let Some(OptionRow::Switch(restriction)) = self.option_at_hand() {
                    self.toggle(restriction);
                }
            }
            _ => (),
        }
        None
    }

    fn problem(&self) -> Result<OwnProblem, Message> {
        let mut problem = OwnProblem {
            name: self.name.clone(),
            given: self.given.text().trim_end().to_owned(),
            assignment: self.assignment,
            argument: String::new(),
            restrictions: Vec::new(),
        };
        if problem.given.is_empty() {
            return Err(msg!("writer-empty"));
        }
        for option in self.option_rows() {
            match option {
                OptionRow::Argument(_) => problem.argument = self.argument.text().trim().to_owned(),
                OptionRow::Switch(restriction) if self.ticked.contains(&restriction) => {
                    problem.restrictions.push(restriction);
                }
                OptionRow::Switch(_) => (),
                OptionRow::MostStates => match self.most_states.text().trim() {
                    "" => (),
                    text => match text.parse() {
                        Ok(most @ 1..) => problem.restrictions.push(Restriction::MaxStates(most)),
                        Ok(_) | Err(_) => return Err(msg!("writer-bad-states")),
                    },
                },
            }
        }
        Ok(problem)
    }

    /// Has the problem made into an exercise, which then opens.
    pub fn start(&mut self, services: &mut Services) -> Option<Action> {
        let mut problem = match self.problem() {
            Ok(problem) => problem,
            Err(cause) => return Some(Action::warn(cause)),
        };
        let key = key_of(&problem);
        if problem.name.is_empty()
            && let Some(same) = services.autosave.problems().get(&key)
        {
            problem.name = same.problem.name.clone();
        }
        let replaces = self.replaces.clone();
        let job = OwnProblemJob::Pose(Box::new(Posing {
            key,
            problem,
            occasion: Occasion::Written { replaces },
        }));
        services.jobs.request(Job::OwnProblem(job));
        Some(Action::ClearNotice)
    }
}
