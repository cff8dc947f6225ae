//! Draws the title and the statement, and has each pane draw itself.

use std::borrow::Cow;

use ratatui::layout::Rect;

use super::Workspace;
use super::layout::MachineAreas;
use super::subject::{Attempt, Subject};
use crate::course::Task;
use crate::course::own_problem::is_own_key;
use crate::course::practice::Problem;
use crate::engine::{Kind, Verdict};
use crate::explain::string_or_epsilon;
use crate::i18n::{Message, msg};
use crate::store::MachineView;
use crate::tui::commands::Command;
use crate::tui::focus::Pane;
use crate::tui::jobs::run::{ListedWord, WordResult};
use crate::tui::panes::table;
use crate::tui::panes::view::PaneView;
use crate::tui::panes::words::WordsPane;
use crate::tui::services::Services;
use crate::tui::theme::Role;
use crate::tui::widgets::geometry::{row, top_edge};
use crate::tui::widgets::painter::{ClickTarget, Painter};

struct TitleLine {
    title: String,
    /// How things stand: the progress, the exam's clock, or the state of the file.
    standing: Option<Message>,
}

impl Workspace {
    pub fn draw(&self, services: &Services, screen: Rect, painter: &mut Painter) {
        let layout = self.layout(services, screen);
        let TitleLine { title, standing } = self.title_line(services);
        let standing = standing
            .map(|standing| painter.say(&standing))
            .unwrap_or_default();
        painter.ends(
            layout.title,
            (Role::Heading, &title),
            (Role::Muted, &standing),
        );
        for (index, (role, line)) in layout.statement_lines.iter().enumerate() {
            painter.text(row(layout.statement, index), *role, line);
        }
        let view = self.view();
        for pane in Pane::ALL {
            let area = layout.panes.of(pane);
            if area.is_empty() {
                continue;
            }
            painter.targets.push((area, ClickTarget::Pane(pane)));
            match pane {
                Pane::Editor => self
                    .editor
                    .draw(&view, &self.trace.breakpoints, area, painter),
                Pane::Table => {
                    self.draw_beside_editor(&view, &layout.machine, services, area, painter)
                }
                Pane::Tape => self
                    .tape
                    .draw(&view, self.computes_outputs(), area, painter),
                Pane::Trace => match (&self.given, self.focus) {
                    // While the answer is being written, what is given matters more than a run.
                    (Some(given), Pane::Editor | Pane::Table) => given.draw(false, area, painter),
                    _ => self.trace.draw(&view, services, area, painter),
                },
                Pane::Answer if self.reduction.is_some() => self.draw_reduction(area, painter),
                Pane::Answer => match &self.proof {
                    Some(proof) => {
                        let sitting = self.situation().sitting();
                        proof.pane.draw(self.focus == pane, sitting, area, painter)
                    }
                    None => self.answer.draw(self.focus == pane, area, painter),
                },
            }
        }
        if !layout.panes.words.is_empty() {
            self.draw_words(&view, layout.panes.words, painter);
        }
    }

    fn draw_words(&self, view: &PaneView, area: Rect, painter: &mut Painter) {
        painter.targets.push((area, ClickTarget::Pane(Pane::Tape)));
        let words = match &self.analysis.runs {
            Some(runs) if !runs.words.is_empty() => Cow::Borrowed(&runs.words),
            Some(_) | None => Cow::Owned(self.words_not_yet_run()),
        };
        let pane = WordsPane {
            words: &words,
            current: &self.tape.word.lines()[0],
            shows_outputs: self.computes_outputs(),
        };
        pane.draw(view, area, painter);
    }

    /// The list while there is nothing to run it on, with what the exercise's examples say.
    fn words_not_yet_run(&self) -> Vec<ListedWord> {
        let task = self.attempt().map(|attempt| &attempt.exercise.task);
        let listed = |text: &String| {
            let verdict = match task {
                Some(Task::Build(build)) if build.accepts.contains(text) => Some(Verdict::Accept),
                Some(Task::Build(build)) if build.rejects.contains(text) => Some(Verdict::Reject),
                Some(_) | None => None,
            };
            ListedWord {
                text: text.clone(),
                shown: string_or_epsilon([text.as_str()]),
                got: None,
                expected: verdict.map(|verdict| WordResult {
                    verdict,
                    output: None,
                }),
                is_wrong: false,
            }
        };
        self.tape.words.iter().map(listed).collect()
    }

    /// One frame holds the table, the diagram or both, and has a tab for each.
    fn draw_beside_editor(
        &self,
        view: &PaneView,
        areas: &MachineAreas,
        services: &Services,
        area: Rect,
        painter: &mut Painter,
    ) {
        let has_focus = self.focus == Pane::Table;
        let first_tab = if self.is_sheet() {
            msg!("pane-given")
        } else {
            table::title(&self.analysis)
        };
        if areas.shows_given
            && let Some(given) = &self.given
        {
            given.draw(has_focus, area, painter);
        } else {
            let note = self.note_beside_editor(areas, services);
            let note = note.map(|(role, note)| (role, painter.say(&note)));
            painter.frame(area, has_focus, &painter.say(&first_tab), note);
            if areas.view != MachineView::Diagram {
                self.table.draw(view, areas.table, painter);
            }
            if areas.view != MachineView::Table {
                let takes_keys = has_focus && areas.view == MachineView::Diagram;
                self.diagram.draw(view, takes_keys, areas.diagram, painter);
            }
        }
        if areas.views.len() > 1 {
            let title = |view: &MachineView| match view {
                MachineView::Table => painter.say(&first_tab),
                MachineView::Both => painter.say(&msg!("pane-both")),
                MachineView::Diagram => painter.say(&msg!("pane-diagram")),
            };
            let titles: Vec<String> = areas.views.iter().map(title).collect();
            let selected = areas.views.iter().position(|view| *view == areas.view);
            painter.tabs(top_edge(area), &titles, selected.unwrap_or(0));
        }
    }

    /// A diagram that is cut says so, and how to see the rest.
    fn note_beside_editor(
        &self,
        areas: &MachineAreas,
        services: &Services,
    ) -> Option<(Role, Message)> {
        if areas.view == MachineView::Table || self.analysis.has_errors() {
            return table::note(&self.analysis);
        }
        if !self.diagram.is_cut(areas.diagram) {
            return if areas.view == MachineView::Both {
                table::note(&self.analysis)
            } else {
                None
            };
        }
        let note = match services.key_of(Command::Zoom, self.situation(), "^") {
            Some(key) if !self.is_zoomed && self.focus == Pane::Table => {
                msg!("diagram-cut-zoom", key = key)
            }
            Some(key) if !self.is_zoomed => msg!("diagram-cut-go-and-zoom", key = key),
            Some(_) | None => msg!("diagram-cut-pan"),
        };
        Some((Role::Heading, note))
    }

    /// Whether what matters of a word is its output, and not its verdict.
    fn computes_outputs(&self) -> bool {
        let grader = self
            .attempt()
            .and_then(|attempt| attempt.grader.as_ref().ok());
        self.analysis.kind().is_some_and(Kind::is_transducer)
            || grader.is_some_and(|grader| grader.inputs().is_some())
    }

    fn title_line(&self, services: &Services) -> TitleLine {
        let lang = services.lang();
        let workbench = msg!("workbench").say(lang);
        match &self.subject {
            Subject::Exercise(attempt) => match attempt.question {
                Some(question) => exam_title(question.index, services),
                None => exercise_title(attempt, services),
            },
            Subject::Scratch => TitleLine {
                title: workbench,
                standing: None,
            },
            Subject::Example { title, .. } => TitleLine {
                title: format!("{workbench} › {}", title.say(lang)),
                standing: None,
            },
            Subject::File(file) => {
                let name = file.path.file_name().unwrap_or_default().display();
                let standing = if self.is_unsaved() {
                    Some(msg!("file-unsaved"))
                } else {
                    file.on_disk.is_none().then(|| msg!("file-new"))
                };
                TitleLine {
                    title: format!("{workbench} › {name}"),
                    standing,
                }
            }
        }
    }
}

fn exam_title(index: usize, services: &Services) -> TitleLine {
    let exam = services.autosave.settings.open_exam();
    let title = msg!(
        "exam-title",
        question = msg!("exam-question", number = index + 1),
        all = exam.map_or(0, |exam| exam.questions.len())
    );
    let clock = |left: u32| {
        msg!(
            "exam-clock",
            time = format!("{}:{:02}", left / 60, left % 60)
        )
    };
    TitleLine {
        title: title.say(services.lang()),
        standing: exam.and_then(|exam| exam.seconds_left).map(clock),
    }
}

fn exercise_title(attempt: &Attempt, services: &Services) -> TitleLine {
    let lang = services.lang();
    let mark = if services.autosave.progress.of(&attempt.key).passed {
        " ✓"
    } else {
        ""
    };
    let title = format!(
        "{} › {}{mark}",
        attempt.heading.say(lang),
        attempt.exercise.title.prose(lang)
    );
    let bookmark = &services.bookmark;
    let is_generated = Problem::of_id(&attempt.key).is_some();
    let standing = match bookmark.chapters.get(bookmark.chapter()) {
        Some(chapter) if !is_generated && !is_own_key(&attempt.key) => {
            Some(services.progress_through(chapter.clone()))
        }
        Some(_) | None => None,
    };
    TitleLine { title, standing }
}
