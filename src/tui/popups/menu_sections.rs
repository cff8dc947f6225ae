//! What the menu shows before anything is typed: the commands that are most wanted on each screen,
//! and the sections that hold the rest.

use crate::engine::{Description, Kind};
use crate::i18n::{Message, msg};
use crate::tui::commands::{
    Command, EditCommand, FileCommand, Lobby, OwnProblemCommand, ProofCommand, Situation,
    StepCommand,
};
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
            File(_) | Own(OwnProblemCommand::ProblemFromFile) => Self::Files,
            Choose | Grade | Replay | Hint | Statement | Solution | OpenGiven | NextExercise
            | PreviousQuestion | Questions | Home | Chapters | Search | Lessons | Practice
            | Glossary | Exam | FinishExam | Guide | Workbench | Own(_) => Self::Study,
            Describe | Compare | Work(_) | Derive | Law | Decode | Diagonal => Self::Work,
            Proof(_) => Self::Proofs,
            Step(_) => Self::Steps,
            Edit(_) | Problems | Restart => Self::Editing,
            Help | SwitchView | Zoom | ResizePanes | NextPane | PreviousPane | GoToEditor
            | SwitchLanguage | ChooseTheme | SwitchMouse | SwitchConventions => Self::Settings,
            Menu | Quit => return None,
        })
    }
}

/// The most wanted comes first. With the sections and quitting, they fit 24 rows.
pub fn most_wanted(backdrop: &Backdrop) -> &'static [Command] {
    use {Command::*, FileCommand::*, OwnProblemCommand::*, ProofCommand::*, StepCommand::*};
    match backdrop.situation {
        Situation::Lobby(Lobby::Home) => &[
            Search,
            Own(NewProblem),
            Lessons,
            Practice,
            Glossary,
            File(OpenFile),
            Help,
            SwitchLanguage,
        ],
        Situation::Lobby(Lobby::Problems) => &[
            Choose,
            Own(NewProblem),
            Own(ChangeProblem),
            Own(AskAgain),
            Own(RenameProblem),
            Own(DeleteProblem),
            Home,
        ],
        Situation::Lobby(Lobby::Writer) => &[
            Own(StartProblem),
            Own(SetForm),
            Own(ProblemFromFile),
            Help,
            Home,
        ],
        Situation::Chapters => &[Search, Lessons, Practice, Exam, Glossary, Help, Home],
        Situation::Exercise(_, sitting) if sitting.in_exam => &[
            NextExercise,
            PreviousQuestion,
            Questions,
            Step(Run),
            Statement,
            FinishExam,
            Help,
            Home,
        ],
        Situation::Exercise(..) => &[
            Grade,
            Replay,
            Step(Run),
            Hint,
            Statement,
            Lessons,
            Solution,
            NextExercise,
            Home,
        ],
        Situation::Workbench(_) if backdrop.holdings.has_argument => &[
            Proof(CheckProof),
            Proof(ProofHint),
            File(Save),
            File(OpenFile),
            Help,
            Home,
        ],
        Situation::Workbench(_) => &[
            Step(Run),
            Describe,
            Compare,
            Own(PoseText),
            File(Save),
            File(OpenFile),
            File(Export),
            Help,
            Home,
        ],
    }
}

/// Whether the screen has what the command works on. One that lacks it is found only by a search,
/// and then says what is missing.
pub fn has_use(command: Command, backdrop: &Backdrop) -> bool {
    use {
        Command::*, EditCommand::*, FileCommand::*, OwnProblemCommand::*, ProofCommand::*,
        StepCommand::*,
    };
    let holdings = backdrop.holdings;
    let kind = backdrop.description.map(Description::kind);
    match command {
        Replay => holdings.has_failure,
        OpenGiven => holdings.has_given,
        File(Revert) => holdings.has_file,
        File(ExportWork) => holdings.has_work,
        Proof(ProofHint) => holdings.has_argument,
        Edit(Rename | EditCell | AsTable | AsMoves) | Step(BreakAtState) | File(CopyDiagram) => {
            kind.is_some_and(Kind::is_machine)
        }
        Step(StepOver) => kind.is_some_and(Kind::has_tape),
        Describe
        | Compare
        | Work(_)
        | Derive
        | Step(_)
        | Proof(Justify)
        | Own(PoseText)
        | Edit(Tidy)
        | File(CopyTable | CopyTrace | Export | ExportRun) => kind.is_some(),
        _ => true,
    }
}
