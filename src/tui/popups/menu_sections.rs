//! What the menu shows before anything is typed: the commands that are most wanted on each screen,
//! and the sections that hold the rest.

use crate::engine::{Description, Kind};
use crate::i18n::{Message, msg};
use crate::tui::commands::{Command, Lobby, Situation};
use crate::tui::component::Backdrop;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MenuSection {
    Study,
    Work,
    Proofs,
    Steps,
    Editing,
    Files,
    Settings,
}

impl MenuSection {
    pub const ALL: [Self; 7] = [
        Self::Work,
        Self::Steps,
        Self::Proofs,
        Self::Editing,
        Self::Files,
        Self::Study,
        Self::Settings,
    ];

    pub fn title(self) -> Message {
        match self {
            Self::Study => msg!("menu-section-study"),
            Self::Work => msg!("menu-section-work"),
            Self::Proofs => msg!("menu-section-proofs"),
            Self::Steps => msg!("menu-section-steps"),
            Self::Editing => msg!("menu-section-editing"),
            Self::Files => msg!("menu-section-files"),
            Self::Settings => msg!("menu-section-settings"),
        }
    }

    /// `None` for the two that belong to the menu itself.
    pub fn of(command: Command) -> Option<Self> {
        use Command::*;
        Some(match command {
            Choose | Grade | Replay | Hint | Statement | Solution | OpenGiven | NextExercise
            | PreviousQuestion | Questions | Home | Chapters | Search | Lessons | Practice
            | Glossary | Exam | FinishExam | Guide | Workbench | NewProblem | OwnProblems
            | PoseText | StartProblem | SetForm | RenameProblem | ChangeProblem | AskAgain
            | DeleteProblem => Self::Study,
            Describe | Compare | Work(_) | Derive | Law | Decode | Diagonal => Self::Work,
            CheckProof | ProofHint | Justify | NewProof | NewReduction | NewUndecidability => {
                Self::Proofs
            }
            Run | RunWord | NextWord | PreviousWord | ForgetWord | Forward | Back | PlayOrPause
            | ToStart | ToEnd | GoToStep | RunToHalt | StepOver | Continue | ToggleBreakpoint
            | BreakAtState | Faster | Slower | SwitchBranches | NextBranch | PreviousBranch => {
                Self::Steps
            }
            Problems | Undo | Redo | SelectAll | Copy | Cut | Paste | Complete | Mend | Rename
            | Tidy | EditCell | EditOutside | AsTable | AsMoves | Restart => Self::Editing,
            Save | SaveAs | Revert | OpenFile | ProblemFromFile | CopyDiagram | CopyTable
            | CopyTrace | Export | ExportRun | ExportWork | HandIn => Self::Files,
            Help | SwitchView | Zoom | ResizePanes | NextPane | PreviousPane | GoToEditor
            | SwitchLanguage | ChooseTheme | SwitchMouse | SwitchConventions => Self::Settings,
            Menu | Quit => return None,
        })
    }
}

/// The most wanted comes first. With the sections and quitting, they fit 24 rows.
pub fn most_wanted(backdrop: &Backdrop) -> &'static [Command] {
    use Command::*;
    match backdrop.situation {
        Situation::Lobby(Lobby::Home) => &[
            Search,
            NewProblem,
            Lessons,
            Practice,
            Glossary,
            OpenFile,
            Help,
            SwitchLanguage,
        ],
        Situation::Lobby(Lobby::Problems) => &[
            Choose,
            NewProblem,
            ChangeProblem,
            AskAgain,
            RenameProblem,
            DeleteProblem,
            Home,
        ],
        Situation::Lobby(Lobby::Writer) => &[StartProblem, SetForm, ProblemFromFile, Help, Home],
        Situation::Chapters => &[Search, Lessons, Practice, Exam, Glossary, Help, Home],
        Situation::Exercise(_, sitting) if sitting.in_exam => &[
            NextExercise,
            PreviousQuestion,
            Questions,
            Run,
            Statement,
            FinishExam,
            Help,
            Home,
        ],
        Situation::Exercise(..) => &[
            Grade,
            Replay,
            Run,
            Hint,
            Statement,
            Lessons,
            Solution,
            NextExercise,
            Home,
        ],
        Situation::Workbench(_) if backdrop.holdings.has_argument => {
            &[CheckProof, ProofHint, Save, OpenFile, Help, Home]
        }
        Situation::Workbench(_) => &[
            Run, Describe, Compare, PoseText, Save, OpenFile, Export, Help, Home,
        ],
    }
}

/// Whether the screen has what the command works on. One that lacks it is found only by a search,
/// and then says what is missing.
pub fn has_use(command: Command, backdrop: &Backdrop) -> bool {
    use Command::*;
    let holdings = backdrop.holdings;
    let kind = backdrop.description.map(Description::kind);
    match command {
        Replay => holdings.has_failure,
        OpenGiven => holdings.has_given,
        Revert => holdings.has_file,
        ExportWork => holdings.has_work,
        ProofHint => holdings.has_argument,
        Rename | EditCell | AsTable | AsMoves | BreakAtState | CopyDiagram => {
            kind.is_some_and(Kind::is_machine)
        }
        StepOver => kind.is_some_and(Kind::has_tape),
        Describe | Compare | Work(_) | Derive | Justify | PoseText | Tidy | CopyTable
        | CopyTrace | Export | ExportRun => kind.is_some(),
        _ => MenuSection::of(command) != Some(MenuSection::Steps) || kind.is_some(),
    }
}
