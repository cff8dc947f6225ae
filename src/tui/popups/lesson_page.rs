//! The page of a lesson: its text and pictures, steps to open, and questions to answer in place.

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;

use super::lesson_layout::{LessonLayout, Picks};
use super::worked::{WorkedView, viewport};
use crate::course::Lesson;
use crate::course::packs::picture::PictureInLesson;
use crate::engine::budget::costs::tui::LESSON_WORK;
use crate::engine::{Budget, Cancel};
use crate::explain::figure::{Figure, StillFigure, Tone};
use crate::i18n::{Message, msg};
use crate::store::Location;
use crate::tui::component::{Action, Backdrop, Popup, Response};
use crate::tui::jobs::JobResult;
use crate::tui::jobs::construction::present;
use crate::tui::services::Services;
use crate::tui::widgets::dialog::{centred, open_box};
use crate::tui::widgets::figure;
use crate::tui::widgets::footer::KeyHint;
use crate::tui::widgets::geometry::{inside_border, padded, row};
use crate::tui::widgets::painter::{ClickTarget, Painter};
use crate::tui::widgets::scroll::{PAGE, moved};

const WIDTH: u16 = 96;
/// How many columns a key moves across a picture that is wider than the page.
const PAN: usize = 12;

pub struct LessonPage {
    id: String,
    title: Message,
    layout: LessonLayout,
    picks: Picks,
    scroll: usize,
    /// The first column that is shown of a picture that is too wide.
    pan: usize,
    /// The rows inside the box.
    room: usize,
}

fn text_width(screen: Rect) -> u16 {
    WIDTH.min(screen.width).saturating_sub(4)
}

fn steps_of(picture: PictureInLesson, services: &Services) -> Option<Action> {
    let style = services.output_style;
    let budget = &mut Budget::new(LESSON_WORK, Cancel::default());
    let worked = picture.work(style, budget).transpose()?;
    match present(worked, viewport(services), style, budget) {
        JobResult::Worked(work) => Some(Action::open(WorkedView::new(*work).only_to_read())),
        JobResult::Failed(cause) => Some(Action::warn(cause)),
        _ => None,
    }
}

impl LessonPage {
    pub fn new(lesson: &Lesson, services: &Services) -> Self {
        let mut page = Self {
            id: lesson.id.as_str().to_owned(),
            title: lesson.title.message(),
            layout: LessonLayout::new(lesson, services.output_style, text_width(services.area)),
            picks: Picks::default(),
            scroll: 0,
            pan: 0,
            room: 0,
        };
        page.layout.show_questions(lesson, &page.picks);
        page.fit(services);
        page
    }

    fn shows_options(&self) -> bool {
        let mut in_view = self.layout.lines.iter().skip(self.scroll).take(self.room);
        in_view.any(|line| line.option.is_some())
    }

    /// The picture with steps that is nearest to the middle of the view.
    fn nearest_steps(&self) -> Option<usize> {
        let middle = self.scroll + self.room / 2;
        let offers = self.layout.steps.iter();
        let nearest = offers.min_by_key(|offer| offer.line.abs_diff(middle))?;
        Some(nearest.picture)
    }

    fn open_steps(&self, lesson: &Lesson, services: &Services) -> Option<Action> {
        steps_of(lesson.pictures().nth(self.nearest_steps()?)?, services)
    }

    /// The workbench runs a grammar by a leftmost derivation, so a lesson on a parser opens its parse over that.
    fn run_example(&self, lesson: &Lesson, services: &Services) -> Vec<Action> {
        let mut actions = vec![Action::GoTo(Location::Example(self.id.clone()))];
        let parse = lesson
            .pictures()
            .find(|placed| placed.picture.parses_example());
        actions.extend(parse.and_then(|parse| steps_of(parse, services)));
        actions
    }

    /// A question that is out of view is brought into it, and is not answered unseen.
    fn pick(&mut self, option: usize, lesson: &Lesson) {
        let Some(top) = self.layout.open_question else {
            return;
        };
        if !self.shows_options() {
            self.scroll = top;
            return;
        }
        if !self.picks.pick(option, lesson) {
            return;
        }
        self.layout.show_questions(lesson, &self.picks);
        self.scroll = top.max(self.layout.end_of_verdict.saturating_sub(self.room));
    }

    fn go_to_next_section(&mut self) {
        let mut headings = self.layout.headings.iter();
        let next = headings.find(|&&line| line > self.scroll);
        self.scroll = next.copied().unwrap_or(usize::MAX);
    }

    fn go_to_previous_section(&mut self) {
        let mut headings = self.layout.headings.iter();
        let previous = headings.rfind(|&&line| line < self.scroll);
        self.scroll = previous.copied().unwrap_or(0);
    }
}

impl Popup for LessonPage {
    fn press(&mut self, key: KeyEvent, backdrop: &Backdrop) -> Response {
        let Some(lesson) = backdrop.services.course.lesson(&self.id) else {
            return Response::CLOSE;
        };
        match key.code {
            KeyCode::Enter => return Response::Close(self.run_example(lesson, backdrop.services)),
            KeyCode::F(4) if !backdrop.situation.sitting().in_exam => {
                return Response::Close(vec![Action::ListLessons]);
            }
            KeyCode::Esc | KeyCode::F(1 | 4) | KeyCode::Char('q') => return Response::CLOSE,
            KeyCode::Right => {
                return Response::Stay(Vec::from_iter(self.open_steps(lesson, backdrop.services)));
            }
            KeyCode::Char(digit @ '1'..='9') => self.pick(digit as usize - '1' as usize, lesson),
            KeyCode::Tab => self.go_to_next_section(),
            KeyCode::BackTab => self.go_to_previous_section(),
            KeyCode::Char(',' | '<') => self.pan = self.pan.saturating_sub(PAN),
            KeyCode::Char('.' | '>') => self.pan += PAN,
            KeyCode::Char(' ') => self.scroll += PAGE,
            code => self.scroll = moved(self.scroll, code).unwrap_or(self.scroll),
        }
        Response::STAY
    }

    fn click(&mut self, target: ClickTarget, backdrop: &Backdrop) -> Response {
        if let ClickTarget::Item(option) = target
            && let Some(lesson) = backdrop.services.course.lesson(&self.id)
        {
            self.pick(option, lesson);
        }
        Response::STAY
    }

    fn scrolls_by_lines(&self) -> bool {
        true
    }

    fn fit(&mut self, services: &Services) {
        let width = text_width(services.area);
        if width != self.layout.width
            && let Some(lesson) = services.course.lesson(&self.id)
        {
            self.layout = LessonLayout::new(lesson, services.output_style, width);
            self.layout.show_questions(lesson, &self.picks);
        }
        let lines = self.layout.lines.len();
        self.room = inside_border(centred(services.area, WIDTH, lines))
            .height
            .into();
        self.scroll = self.scroll.min(lines.saturating_sub(self.room));
        self.pan = self.pan.min(self.layout.overhang);
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        let mut hints = vec![KeyHint::new("↑↓", msg!("footer-scroll"))];
        if self.layout.overhang > 0 {
            hints.push(KeyHint::new("<>", msg!("footer-picture")));
        }
        hints.push(KeyHint::new("Enter", msg!("footer-example")));
        hints.push(KeyHint::new("Tab", msg!("footer-section")));
        if self.shows_options() {
            let last = self.layout.lines.iter().rev().find_map(|line| line.option);
            let digits = format!("1-{}", last.unwrap_or(0) + 1);
            hints.push(KeyHint::new(&digits, msg!("footer-pick-option")));
        } else {
            hints.push(KeyHint::new("F4", msg!("footer-all-lessons")));
        }
        hints.push(KeyHint::new("Esc", msg!("footer-close")));
        hints
    }

    fn draw(&self, _: &Backdrop, screen: Rect, painter: &mut Painter) {
        let lines = &self.layout.lines;
        let inside = open_box(centred(screen, WIDTH, lines.len()), &self.title, painter);
        let room = usize::from(inside.height);
        for (index, line) in lines.iter().skip(self.scroll).take(room).enumerate() {
            let area = row(padded(inside), index);
            if line.is_too_wide {
                let picture: &dyn Figure =
                    &StillFigure(vec![vec![(Tone::Plain, line.text.clone())]]);
                figure::draw(picture, 0, Some((0, self.pan)), area, painter);
            } else {
                painter.verbatim(area, painter.style(line.role), &line.text);
            }
            if let Some(option) = line.option {
                painter.targets.push((area, ClickTarget::Item(option)));
            }
        }
        painter.scrollbar(inside, self.scroll, lines.len());
        painter.place_cursor(inside, 0);
    }
}
