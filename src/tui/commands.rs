//! The one table of commands. The keys, the footer, the menu and the help all come from it.

use std::sync::LazyLock;

use crossterm::event::KeyCode;

use super::focus::Pane;
use super::key::{Key, ctrl, in_pane, in_tape, in_trace, key};
use crate::engine::Description;
use crate::explain::constructions::{CommandLine, Construction};
use crate::i18n::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Choose,
    Grade,
    Replay,
    Hint,
    Statement,
    Solution,
    NextExercise,
    PreviousQuestion,
    Questions,
    Home,
    Chapters,
    Help,
    Problems,
    Describe,
    Compare,
    Work(Construction),
    Law,
    Decode,
    Diagonal,
    Derive,
    Zoom,
    ResizePanes,
    NextPane,
    PreviousPane,
    GoToEditor,
    Restart,
    Workbench,
    Guide,
    SwitchLanguage,
    ChooseTheme,
    Search,
    SwitchView,
    SwitchMouse,
    SwitchConventions,
    Lessons,
    Glossary,
    Practice,
    Exam,
    FinishExam,
    OpenGiven,
    Menu,
    Quit,
    Own(OwnProblemCommand),
    Step(StepCommand),
    Edit(EditCommand),
    Proof(ProofCommand),
    File(FileCommand),
}

/// What is done with the student's own problems.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OwnProblemCommand {
    NewProblem,
    OwnProblems,
    PoseText,
    StartProblem,
    SetForm,
    ProblemFromFile,
    RenameProblem,
    ChangeProblem,
    AskAgain,
    DeleteProblem,
}

/// What runs a word, or moves through its run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepCommand {
    Run,
    RunWord,
    NextWord,
    PreviousWord,
    ForgetWord,
    Forward,
    Back,
    PlayOrPause,
    ToStart,
    ToEnd,
    GoToStep,
    RunToHalt,
    StepOver,
    Continue,
    ToggleBreakpoint,
    BreakAtState,
    Faster,
    Slower,
    SwitchBranches,
    NextBranch,
    PreviousBranch,
}

/// What changes or selects a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EditCommand {
    Undo,
    Redo,
    SelectAll,
    Copy,
    Cut,
    Paste,
    Complete,
    Mend,
    Rename,
    Tidy,
    EditCell,
    EditOutside,
    AsTable,
    AsMoves,
}

/// What begins or checks a proof or a reduction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProofCommand {
    CheckProof,
    ProofHint,
    Justify,
    NewProof,
    NewReduction,
    NewUndecidability,
}

/// What reads a file, or sends work to a file or the clipboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileCommand {
    OpenFile,
    Save,
    SaveAs,
    Revert,
    CopyDiagram,
    CopyTable,
    CopyTrace,
    Export,
    ExportRun,
    ExportWork,
    HandIn,
}

impl Command {
    /// Whether it makes sense for what is in the editor. Everything does until that can be read.
    pub fn suits(self, description: Option<&Description>) -> bool {
        match (self, description) {
            (Self::Work(construction), Some(description)) => construction.applies_to(description),
            (Self::Derive, Some(description)) => matches!(description, Description::Grammar(_)),
            _ => true,
        }
    }

    /// The words that people try when they look for it in the menu, besides those of its title.
    pub fn search_words(self) -> Option<Message> {
        Some(match self {
            Self::Grade => msg!("search-grade"),
            Self::Hint => msg!("search-hint"),
            Self::Solution => msg!("search-solution"),
            Self::Step(StepCommand::Run) => msg!("search-run"),
            Self::Home => msg!("search-home"),
            Self::Chapters => msg!("search-chapters"),
            Self::Own(OwnProblemCommand::NewProblem) => msg!("search-new-problem"),
            Self::Own(OwnProblemCommand::OwnProblems) => msg!("search-own-problems"),
            Self::Workbench => msg!("search-workbench"),
            Self::File(FileCommand::OpenFile) => msg!("search-open-file"),
            Self::Proof(ProofCommand::NewProof) => msg!("search-new-proof"),
            Self::Lessons => msg!("search-lessons"),
            Self::Practice => msg!("search-practice"),
            Self::Exam => msg!("search-exam"),
            Self::Restart => msg!("search-restart"),
            Self::File(FileCommand::Export) => msg!("search-export"),
            Self::ChooseTheme => msg!("search-theme"),
            Self::Quit => msg!("search-quit"),
            Self::Work(Construction::Dfa) => msg!("search-determinise"),
            Self::Work(Construction::MinimalDfa) => msg!("search-minimise"),
            Self::Work(Construction::StateElimination | Construction::PathTables) => {
                msg!("search-to-regex")
            }
            Self::Work(construction) => match construction.row().command_line {
                CommandLine::Convert(_) => msg!("search-convert"),
                CommandLine::Op(_) | CommandLine::Own(_) => return None,
            },
            _ => return None,
        })
    }
}

/// What is on the screen, as far as commands care.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Situation {
    Lobby(Lobby),
    Chapters,
    Exercise(Pane, Sitting),
    Workbench(Pane),
}

/// A screen that the student passes through on the way to some work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lobby {
    Home,
    /// The list of the student's own problems.
    Problems,
    /// Where one of those is written.
    Writer,
}

impl Lobby {
    pub const ALL: [Self; 3] = [Self::Home, Self::Problems, Self::Writer];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sitting {
    pub on_sheet: bool,
    pub in_exam: bool,
}

impl Situation {
    pub fn pane(self) -> Option<Pane> {
        match self {
            Self::Lobby(_) | Self::Chapters => None,
            Self::Exercise(pane, _) | Self::Workbench(pane) => Some(pane),
        }
    }

    pub fn sitting(self) -> Sitting {
        if let Self::Exercise(_, sitting) = self {
            sitting
        } else {
            Sitting::default()
        }
    }
}

/// Where a command is on offer.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Scope {
    Everywhere,
    /// Where Enter opens what is selected.
    Lists,
    /// Everywhere but on the screen that the command opens.
    AwayFrom(Situation),
    ProblemList,
    Writer,
    Panes,
    /// The panes, and where a problem is written.
    Text,
    /// Where the editor holds a machine, an expression or a grammar.
    Machine,
    /// The same, but not in an exam.
    Aid,
    Exercise,
    /// An exercise, but not in an exam.
    Study,
    Exam,
    OutsideExam,
    OutsideExamAndWriter,
    OutsideExamAndChapters,
    Workbench,
}

#[derive(Clone, Copy)]
pub struct Entry {
    pub command: Command,
    scope: Scope,
    pub keys: &'static [Key],
    /// Its first line is for the menu and the help. A second line is its word in the footer.
    pub title: fn() -> Message,
}

macro_rules! table {
    ($($command:ident $(($member:expr))?, $scope:ident $(($screen:expr))?, [$($key:expr),*], $title:expr;)*) => {
        &[$(Entry { command: Command::$command $(($member))?, scope: Scope::$scope $(($screen))?, keys: &[$($key),*], title: || $title }),*]
    };
}

/// In the order of the menu. The catalogue's constructions follow `Derive`, except those that have
/// a row of their own in `ROWS` to give them a key.
pub static TABLE: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let mut table = Vec::new();
    for &entry in ROWS {
        table.push(entry);
        if entry.command == Command::Derive {
            table.extend(
                Construction::ALL
                    .iter()
                    .copied()
                    .filter_map(entry_without_key),
            );
        }
    }
    table
});

fn entry_without_key(construction: Construction) -> Option<Entry> {
    let command = Command::Work(construction);
    if ROWS.iter().any(|entry| entry.command == command) {
        return None;
    }
    Some(Entry {
        command,
        scope: Scope::Aid,
        keys: &[],
        title: construction.row().title?,
    })
}

static ROWS: &[Entry] = table! {
    Choose, Lists, [key(KeyCode::Enter)], msg!("command-choose");
    Own(OwnProblemCommand::StartProblem), Writer, [], msg!("command-start-problem");
    Own(OwnProblemCommand::SetForm), Writer, [key(KeyCode::F(2))], msg!("command-set-form");
    Own(OwnProblemCommand::ProblemFromFile), Writer, [ctrl('o')], msg!("command-problem-from-file");
    Own(OwnProblemCommand::RenameProblem), ProblemList, [key(KeyCode::F(2))], msg!("command-rename-problem");
    Own(OwnProblemCommand::ChangeProblem), ProblemList, [ctrl('e')], msg!("command-change-problem");
    Own(OwnProblemCommand::AskAgain), ProblemList, [ctrl('t')], msg!("command-ask-again");
    Own(OwnProblemCommand::DeleteProblem), ProblemList, [ctrl('x'), key(KeyCode::Delete)], msg!("command-delete-problem");
    Step(StepCommand::Run), Machine, [ctrl('r')], msg!("command-run");
    Grade, Study, [ctrl('g')], msg!("command-grade");
    FinishExam, Exam, [ctrl('g')], msg!("command-finish-exam");
    Replay, Study, [], msg!("command-replay");
    Hint, Study, [ctrl('t')], msg!("command-hint");
    Statement, Exercise, [ctrl('e')], msg!("command-statement");
    Solution, Study, [], msg!("command-solution");
    OpenGiven, Study, [], msg!("command-open-given");
    NextExercise, Exercise, [ctrl('n')], msg!("command-next-exercise");
    PreviousQuestion, Exam, [ctrl('p')], msg!("command-previous-question");
    Questions, Exam, [ctrl('l')], msg!("command-questions");
    Home, AwayFrom(Situation::Lobby(Lobby::Home)), [ctrl('u')], msg!("command-home");
    Own(OwnProblemCommand::NewProblem), OutsideExamAndWriter, [ctrl('p')], msg!("command-new-problem");
    Own(OwnProblemCommand::OwnProblems), AwayFrom(Situation::Lobby(Lobby::Problems)), [], msg!("command-own-problems");
    Chapters, OutsideExamAndChapters, [ctrl('l')], msg!("command-chapters");
    Search, Everywhere, [key(KeyCode::F(3))], msg!("command-search");
    Lessons, OutsideExam, [key(KeyCode::F(4))], msg!("command-lessons");
    Practice, OutsideExam, [key(KeyCode::F(5))], msg!("command-practice");
    Glossary, OutsideExam, [key(KeyCode::F(6))], msg!("command-glossary");
    Exam, OutsideExam, [], msg!("command-exam");
    SwitchView, Panes, [ctrl('d')], msg!("command-switch-view");
    Help, Everywhere, [key(KeyCode::F(1))], msg!("command-help");
    Problems, Machine, [], msg!("command-problems");
    Describe, Aid, [], msg!("command-describe");
    Compare, Aid, [], msg!("command-compare");
    Work(Construction::Trees), Aid, [in_trace(KeyCode::Char('t'))], msg!("command-trees");
    Derive, Aid, [in_trace(KeyCode::Char('d'))], msg!("command-derive");
    Proof(ProofCommand::CheckProof), Workbench, [ctrl('g')], msg!("command-check-proof");
    Proof(ProofCommand::ProofHint), Workbench, [ctrl('t')], msg!("command-proof-hint");
    Proof(ProofCommand::Justify), Aid, [], msg!("command-justify");
    Proof(ProofCommand::NewProof), OutsideExam, [], msg!("command-new-proof");
    Proof(ProofCommand::NewReduction), OutsideExam, [], msg!("command-new-reduction");
    Proof(ProofCommand::NewUndecidability), OutsideExam, [], msg!("command-new-undecidability");
    Law, Aid, [], msg!("command-law");
    Decode, Aid, [], msg!("command-decode");
    Diagonal, Aid, [], msg!("command-diagonal");
    Zoom, Panes, [ctrl('f')], msg!("command-zoom");
    ResizePanes, Panes, [], msg!("command-resize-panes");
    NextPane, Panes, [key(KeyCode::Tab)], msg!("command-next-pane");
    PreviousPane, Panes, [key(KeyCode::BackTab)], msg!("command-previous-pane");
    GoToEditor, Panes, [], msg!("command-go-to-editor");
    Step(StepCommand::RunWord), Machine, [in_tape(key(KeyCode::Enter))], msg!("command-run-word");
    Step(StepCommand::NextWord), Machine, [in_tape(key(KeyCode::Down))], msg!("command-next-word");
    Step(StepCommand::PreviousWord), Machine, [in_tape(key(KeyCode::Up))], msg!("command-previous-word");
    Step(StepCommand::ForgetWord), Machine, [in_tape(ctrl('k'))], msg!("command-forget-word");
    Step(StepCommand::Forward), Machine, [in_trace(KeyCode::Right), key(KeyCode::F(8))], msg!("command-forward");
    Step(StepCommand::Back), Machine, [in_trace(KeyCode::Left), key(KeyCode::F(7))], msg!("command-back");
    Step(StepCommand::PlayOrPause), Machine, [in_trace(KeyCode::Char(' ')), in_trace(KeyCode::Enter)], msg!("command-play");
    Step(StepCommand::ToStart), Machine, [in_trace(KeyCode::Home)], msg!("command-to-start");
    Step(StepCommand::ToEnd), Machine, [in_trace(KeyCode::End)], msg!("command-to-end");
    Step(StepCommand::GoToStep), Machine, [in_trace(KeyCode::Char('g'))], msg!("command-go-to-step");
    Step(StepCommand::RunToHalt), Machine, [in_trace(KeyCode::Char('h'))], msg!("command-run-to-halt");
    Step(StepCommand::StepOver), Machine, [in_trace(KeyCode::Char('o'))], msg!("command-step-over");
    Step(StepCommand::Continue), Machine, [in_trace(KeyCode::Char('c'))], msg!("command-continue");
    Step(StepCommand::ToggleBreakpoint), Machine, [key(KeyCode::F(9)), in_trace(KeyCode::Char('b'))], msg!("command-breakpoint");
    Step(StepCommand::BreakAtState), Machine, [], msg!("command-break-at-state");
    Step(StepCommand::Faster), Machine, [in_trace(KeyCode::Char('+')), in_trace(KeyCode::Char('='))], msg!("command-faster");
    Step(StepCommand::Slower), Machine, [in_trace(KeyCode::Char('-'))], msg!("command-slower");
    Step(StepCommand::SwitchBranches), Machine, [in_trace(KeyCode::Char('a'))], msg!("command-switch-branches");
    Step(StepCommand::NextBranch), Machine, [in_trace(KeyCode::Down)], msg!("command-next-branch");
    Step(StepCommand::PreviousBranch), Machine, [in_trace(KeyCode::Up)], msg!("command-previous-branch");
    Edit(EditCommand::Undo), Text, [ctrl('z')], msg!("command-undo");
    Edit(EditCommand::Redo), Text, [ctrl('y')], msg!("command-redo");
    Edit(EditCommand::SelectAll), Text, [ctrl('a')], msg!("command-select-all");
    Edit(EditCommand::Copy), Text, [ctrl('c')], msg!("command-copy");
    Edit(EditCommand::Cut), Text, [ctrl('x')], msg!("command-cut");
    Edit(EditCommand::Paste), Text, [ctrl('v')], msg!("command-paste");
    Edit(EditCommand::Complete), Machine, [in_pane(Pane::Editor, ctrl(' '))], msg!("command-complete");
    Edit(EditCommand::Mend), Machine, [in_pane(Pane::Editor, ctrl('k'))], msg!("command-mend");
    Edit(EditCommand::Rename), Machine, [key(KeyCode::F(2))], msg!("command-rename");
    Edit(EditCommand::Tidy), Machine, [], msg!("command-tidy");
    Edit(EditCommand::EditCell), Machine, [in_pane(Pane::Table, key(KeyCode::Enter))], msg!("command-edit-cell");
    Edit(EditCommand::EditOutside), Panes, [], msg!("command-edit-outside");
    Edit(EditCommand::AsTable), Machine, [], msg!("command-as-table");
    Edit(EditCommand::AsMoves), Machine, [], msg!("command-as-moves");
    Restart, Exercise, [], msg!("command-restart");
    File(FileCommand::Save), Panes, [ctrl('s')], msg!("command-save");
    File(FileCommand::SaveAs), Panes, [], msg!("command-save-as");
    File(FileCommand::CopyDiagram), Machine, [], msg!("command-copy-diagram");
    File(FileCommand::CopyTable), Machine, [], msg!("command-copy-table");
    File(FileCommand::CopyTrace), Machine, [], msg!("command-copy-trace");
    File(FileCommand::Export), Machine, [], msg!("command-export");
    File(FileCommand::ExportRun), Machine, [], msg!("command-export-run");
    File(FileCommand::ExportWork), Aid, [], msg!("command-export-work");
    File(FileCommand::HandIn), OutsideExam, [], msg!("command-hand-in");
    File(FileCommand::Revert), Workbench, [], msg!("command-revert");
    Own(OwnProblemCommand::PoseText), Workbench, [], msg!("command-pose-text");
    File(FileCommand::OpenFile), AwayFrom(Situation::Lobby(Lobby::Writer)), [ctrl('o')], msg!("command-open-file");
    Workbench, Everywhere, [], msg!("command-workbench");
    Guide, Everywhere, [], msg!("command-guide");
    SwitchLanguage, Everywhere, [], msg!("command-switch-language");
    ChooseTheme, Everywhere, [], msg!("command-choose-theme");
    SwitchMouse, Everywhere, [], msg!("command-switch-mouse");
    SwitchConventions, Everywhere, [], msg!("command-switch-conventions");
    Menu, Everywhere, [key(KeyCode::Esc)], msg!("command-menu");
    Quit, Everywhere, [ctrl('q')], msg!("command-quit");
};

impl Entry {
    pub fn is_offered(&self, situation: Situation) -> bool {
        let Sitting { on_sheet, in_exam } = situation.sitting();
        let is_exercise = matches!(situation, Situation::Exercise(..));
        let has_panes = situation.pane().is_some();
        let is_writer = situation == Situation::Lobby(Lobby::Writer);
        match self.scope {
            Scope::Everywhere => true,
            Scope::Machine => has_panes && !on_sheet,
            Scope::Aid => has_panes && !on_sheet && !in_exam,
            Scope::Study => is_exercise && !in_exam,
            Scope::Exam => in_exam,
            Scope::OutsideExam => !in_exam,
            Scope::OutsideExamAndChapters => !in_exam && situation != Situation::Chapters,
            Scope::OutsideExamAndWriter => !in_exam && !is_writer,
            Scope::Lists => !has_panes && !is_writer,
            Scope::AwayFrom(screen) => situation != screen,
            Scope::ProblemList => situation == Situation::Lobby(Lobby::Problems),
            Scope::Writer => is_writer,
            Scope::Text => has_panes || is_writer,
            Scope::Panes => has_panes,
            Scope::Exercise => is_exercise,
            Scope::Workbench => matches!(situation, Situation::Workbench(_)),
        }
    }

    /// Its name in the user's file of keys.
    pub fn name(&self) -> String {
        (self.title)()
            .id()
            .trim_start_matches("command-")
            .to_owned()
    }
}

pub fn offered(situation: Situation) -> impl Iterator<Item = &'static Entry> {
    TABLE
        .iter()
        .filter(move |entry| entry.is_offered(situation))
}

/// The commands of the footer, the most needed first. The menu and quitting are always added.
pub fn footer(situation: Situation) -> impl Iterator<Item = &'static Entry> {
    use {
        Command::*, EditCommand::*, FileCommand::*, OwnProblemCommand::*, ProofCommand::*,
        StepCommand::*,
    };
    let commands: &[Command] = match situation {
        Situation::Lobby(Lobby::Home) => &[Choose, Search, Help, Glossary],
        Situation::Lobby(Lobby::Problems) => &[
            Choose,
            Own(RenameProblem),
            Own(DeleteProblem),
            Own(ChangeProblem),
            Own(AskAgain),
            Own(NewProblem),
            Home,
        ],
        Situation::Lobby(Lobby::Writer) => {
            &[Own(SetForm), Own(ProblemFromFile), Home, Help, Edit(Undo)]
        }
        Situation::Chapters => &[
            Choose,
            Home,
            Practice,
            Search,
            Lessons,
            Help,
            Glossary,
            File(OpenFile),
        ],
        Situation::Exercise(_, Sitting { in_exam: true, .. }) => &[
            NextExercise,
            Questions,
            FinishExam,
            Step(Run),
            NextPane,
            Statement,
            PreviousQuestion,
            SwitchView,
            Help,
        ],
        Situation::Exercise(_, Sitting { on_sheet: true, .. }) => &[
            Grade, Hint, Lessons, NextPane, Chapters, Statement, Zoom, SwitchView,
        ],
        Situation::Workbench(Pane::Answer) => &[
            Proof(CheckProof),
            Proof(ProofHint),
            NextPane,
            File(Save),
            Help,
            Edit(Undo),
        ],
        Situation::Exercise(Pane::Tape, _) | Situation::Workbench(Pane::Tape) => &[
            Step(RunWord),
            Step(NextWord),
            Step(ForgetWord),
            NextPane,
            Grade,
            Zoom,
            Help,
        ],
        Situation::Exercise(Pane::Trace, _) | Situation::Workbench(Pane::Trace) => &[
            Step(Back),
            Step(Forward),
            Step(PlayOrPause),
            NextPane,
            Step(ToEnd),
            Step(Faster),
            Step(ToStart),
            Step(Slower),
            Zoom,
            Grade,
            Help,
        ],
        Situation::Exercise(Pane::Table, _) | Situation::Workbench(Pane::Table) => {
            &[Edit(EditCell), SwitchView, NextPane, Zoom, Grade, Help]
        }
        Situation::Exercise(..) => &[
            Step(Run),
            Grade,
            Hint,
            SwitchView,
            NextPane,
            Help,
            Lessons,
            Chapters,
            Zoom,
            Statement,
            Edit(Undo),
        ],
        Situation::Workbench(_) => &[
            Step(Run),
            File(Save),
            SwitchView,
            NextPane,
            Help,
            Zoom,
            File(OpenFile),
            Chapters,
            Edit(Undo),
        ],
    };
    commands
        .iter()
        .chain(&[Menu, Quit])
        .filter_map(move |&command| offered(situation).find(|entry| entry.command == command))
}
