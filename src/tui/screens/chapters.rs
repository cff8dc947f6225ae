//! The screen of chapters, their lessons and exercises, and the student's progress. Its selection
//! is the bookmark, or a lesson of the bookmark's chapter.

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;

use super::progress_bar::progress_bar;
use crate::course::difficulty::Difficulty;
use crate::course::{Exercise, Lesson, ListedExercise};
use crate::formats::notation::kind_name;
use crate::i18n::{Message, msg};
use crate::store::Record;
use crate::tui::component::Action;
use crate::tui::popups::exercise_search;
use crate::tui::services::Services;
use crate::tui::theme::Role;
use crate::tui::typing::typed_char;
use crate::tui::widgets::geometry::{padded, split_columns, split_rows};
use crate::tui::widgets::list::{ListRow, ListWidget};
use crate::tui::widgets::painter::{ClickTarget, Painter};

const PREVIEW_HEIGHT: u16 = 5;
const WIDEST_CHAPTERS: u16 = 58;
/// A list of chapters that is this wide has room for long bars, and for counts beside them.
const ROOMY_CHAPTERS: u16 = 50;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum FocusedList {
    Chapters,
    #[default]
    Contents,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum ChapterItem {
    /// By its place in the chapter.
    Lesson(usize),
    /// By its place in the course.
    Exercise(usize),
}

#[derive(Default)]
pub struct ChaptersScreen {
    focus: FocusedList,
    /// The place of the selected lesson in the bookmark's chapter, if no exercise is selected.
    lesson: Option<usize>,
}

fn lessons_of(chapter: usize, services: &Services) -> &[Lesson] {
    let range = services.bookmark.chapters.get(chapter);
    match range.and_then(|range| services.course.listed().nth(range.start)) {
        Some(first) => first.chapter.lessons.as_slice(),
        None => &[],
    }
}

/// The lessons keep their order, and each comes before the first exercise that needs it.
fn reading_order(chapter: usize, services: &Services) -> Vec<ChapterItem> {
    let Some(range) = services.bookmark.chapters.get(chapter) else {
        return Vec::new();
    };
    let lessons = lessons_of(chapter, services);
    let mut items = Vec::new();
    let mut placed = 0;
    let listed = services.course.listed().enumerate();
    for (index, listed) in listed.take(range.end).skip(range.start) {
        let wanted = listed.exercise.lesson.as_deref();
        let place = lessons.iter().position(|l| Some(l.id.as_str()) == wanted);
        let needed = place.map_or(0, |place| place + 1).max(placed);
        items.extend((placed..needed).map(ChapterItem::Lesson));
        placed = needed;
        items.push(ChapterItem::Exercise(index));
    }
    items.extend((placed..lessons.len()).map(ChapterItem::Lesson));
    items
}

/// No two states share a mark, so none depends on colour.
pub fn state_mark(record: Record) -> char {
    match (record.passed, record.tried) {
        (true, _) => '✓',
        (false, true) => '·',
        (false, false) => ' ',
    }
}

impl ChaptersScreen {
    fn selected(&self, services: &Services) -> ChapterItem {
        match self.lesson {
            Some(lesson) => ChapterItem::Lesson(lesson),
            None => ChapterItem::Exercise(services.bookmark.exercise),
        }
    }

    fn select(&mut self, chapter: usize, item: ChapterItem, services: &mut Services) {
        match item {
            ChapterItem::Exercise(index) => {
                self.lesson = None;
                services.bookmark.exercise = index;
            }
            ChapterItem::Lesson(lesson) => {
                if services.bookmark.chapter() != chapter {
                    self.select_chapter(chapter, services);
                }
                self.lesson = Some(lesson);
            }
        }
    }

    fn select_chapter(&mut self, chapter: usize, services: &mut Services) {
        if let Some(range) = services.bookmark.chapters.get(chapter) {
            services.bookmark.exercise = range.start;
            self.lesson = None;
        }
    }

    /// Past either end of a chapter is the next one.
    fn step(&mut self, is_down: bool, services: &mut Services) -> Option<()> {
        let mut chapter = services.bookmark.chapter();
        let items = reading_order(chapter, services);
        let selected = self.selected(services);
        let place = items.iter().position(|&item| item == selected)?;
        let item = match (is_down, place) {
            (true, _) if place + 1 < items.len() => items[place + 1],
            (true, _) => {
                chapter += 1;
                *reading_order(chapter, services).first()?
            }
            (false, 0) => {
                chapter = chapter.checked_sub(1)?;
                *reading_order(chapter, services).last()?
            }
            (false, _) => items[place - 1],
        };
        self.select(chapter, item, services);
        Some(())
    }

    /// Typing opens the search.
    pub fn press(&mut self, key: KeyEvent, services: &mut Services) -> Option<Action> {
        use FocusedList::{Chapters, Contents};
        if let Some(c) = typed_char(key) {
            return Some(exercise_search::open(&c.to_string().replace('/', "")));
        }
        let chapter = services.bookmark.chapter();
        match (key.code, self.focus) {
            (KeyCode::Left, _) | (KeyCode::Tab | KeyCode::BackTab, Contents) => {
                self.focus = Chapters
            }
            (KeyCode::Right | KeyCode::Tab | KeyCode::BackTab, _) => self.focus = Contents,
            (KeyCode::Up | KeyCode::Down, Contents) => {
                self.step(key.code == KeyCode::Down, services)?;
            }
            (KeyCode::Up | KeyCode::PageUp, _) => {
                self.select_chapter(chapter.checked_sub(1)?, services);
            }
            (KeyCode::Down | KeyCode::PageDown, _) => self.select_chapter(chapter + 1, services),
            (KeyCode::Home, _) => self.select_chapter(0, services),
            (KeyCode::End, _) => {
                let last = services.bookmark.chapters.last()?.end - 1;
                self.select(chapter, ChapterItem::Exercise(last), services);
            }
            _ => (),
        }
        None
    }

    /// Goes from a chapter to its contents, or opens the selected lesson or exercise.
    pub fn choose(&mut self, services: &Services) -> Option<Action> {
        match (self.focus, self.selected(services)) {
            (FocusedList::Chapters, _) => {
                self.focus = FocusedList::Contents;
                None
            }
            (FocusedList::Contents, ChapterItem::Lesson(place)) => {
                let lesson = lessons_of(services.bookmark.chapter(), services).get(place)?;
                Some(Action::OpenLesson(lesson.id.as_str().to_owned()))
            }
            (FocusedList::Contents, ChapterItem::Exercise(index)) => {
                Some(Action::GoTo(services.listed_location(index)))
            }
        }
    }

    /// A second click on what is selected chooses it.
    pub fn click(&mut self, target: ClickTarget, services: &mut Services) -> Option<Action> {
        let before = (self.focus, self.selected(services));
        match target {
            ClickTarget::Chapter(chapter) => {
                self.focus = FocusedList::Chapters;
                self.select_chapter(chapter, services);
            }
            ClickTarget::Item(index) => {
                let chapter = services.bookmark.chapter();
                let item = *reading_order(chapter, services).get(index)?;
                self.focus = FocusedList::Contents;
                self.select(chapter, item, services);
            }
            _ => return None,
        }
        if before == (self.focus, self.selected(services)) {
            return self.choose(services);
        }
        None
    }

    pub fn draw(&self, services: &Services, screen: Rect, painter: &mut Painter) {
        let areas = services.areas(screen);
        let listed: Vec<ListedExercise> = services.course.listed().collect();
        painter.ends(
            areas.title,
            (Role::Heading, &painter.say(&msg!("chapters-title"))),
            (
                Role::Muted,
                &painter.say(&services.progress_through(0..listed.len())),
            ),
        );
        let preview_height = PREVIEW_HEIGHT.max(areas.body.height / 5);
        let [lists, preview] =
            split_rows(areas.body, areas.body.height.saturating_sub(preview_height));
        let [chapters, contents] = split_columns(lists, (lists.width * 2 / 5).min(WIDEST_CHAPTERS));
        self.draw_chapters(&listed, services, chapters, painter);
        self.draw_contents(&listed, services, contents, painter);
        let lessons = lessons_of(services.bookmark.chapter(), services);
        if let Some(lesson) = self.lesson.and_then(|place| lessons.get(place)) {
            draw_lesson_preview(lesson, services, preview, painter);
        } else if let Some(selected) = listed.get(services.bookmark.exercise) {
            draw_preview(selected, services, preview, painter);
        }
    }

    fn draw_chapters(
        &self,
        listed: &[ListedExercise],
        services: &Services,
        area: Rect,
        painter: &mut Painter,
    ) {
        let mut rows = Vec::new();
        for range in &services.bookmark.chapters {
            let done = services.count_progress(range.clone());
            let all = range.len();
            rows.push(ListRow {
                title: listed[range.start].chapter.heading(services.lang()),
                aside: if area.width >= ROOMY_CHAPTERS {
                    format!("{} {done:>2}/{all:<2}", progress_bar(done, all, 10))
                } else {
                    progress_bar(done, all, 4)
                },
            });
        }
        let has_focus = self.focus == FocusedList::Chapters;
        let inside = painter.frame(area, has_focus, &painter.say(&msg!("chapters")), None);
        let list = ListWidget {
            rows: &rows,
            selected: services.bookmark.chapter(),
            has_focus,
            target: ClickTarget::Chapter,
        };
        list.draw(inside, painter);
    }

    fn draw_contents(
        &self,
        listed: &[ListedExercise],
        services: &Services,
        area: Rect,
        painter: &mut Painter,
    ) {
        let lang = services.lang();
        let chapter = services.bookmark.chapter();
        let lessons = lessons_of(chapter, services);
        let items = reading_order(chapter, services);
        let mut rows = Vec::new();
        for &item in &items {
            rows.push(match item {
                ChapterItem::Lesson(place) => ListRow::plain(painter.say(&msg!(
                    "chapters-lesson",
                    title = lessons[place].title.message()
                ))),
                ChapterItem::Exercise(index) => {
                    let exercise = listed[index].exercise;
                    let mark = state_mark(services.autosave.progress.of(&listed[index].key()));
                    let dots = match exercise.difficulty() {
                        Difficulty::Easy => "●··",
                        Difficulty::Medium => "●●·",
                        Difficulty::Hard => "●●●",
                    };
                    ListRow {
                        title: format!("{mark} {}", exercise.title.prose(lang)),
                        aside: format!("{} {dots}", painter.say(&kind_word(exercise))),
                    }
                }
            });
        }
        let has_focus = self.focus == FocusedList::Contents;
        let range = services.bookmark.chapters.get(chapter);
        let progress = range.map(|range| services.progress_through(range.clone()));
        let note = progress.map(|progress| (Role::Muted, painter.say(&progress)));
        let title = painter.say(&msg!("chapters-contents"));
        let inside = painter.frame(area, has_focus, &title, note);
        let selected = self.selected(services);
        let list = ListWidget {
            rows: &rows,
            selected: items.iter().position(|&i| i == selected).unwrap_or(0),
            has_focus,
            target: ClickTarget::Item,
        };
        list.draw(inside, painter);
    }
}

/// What the answer is, in a word.
fn kind_word(exercise: &Exercise) -> Message {
    let code = exercise.task.kind().map_or(exercise.task.code(), kind_name);
    msg!("chapters-kind", code = code)
}

fn draw_preview(listed: &ListedExercise, services: &Services, area: Rect, painter: &mut Painter) {
    let exercise = listed.exercise;
    let record = services.autosave.progress.of(&listed.key());
    let difficulty = match exercise.difficulty() {
        Difficulty::Easy => msg!("chapters-easy"),
        Difficulty::Medium => msg!("chapters-medium"),
        Difficulty::Hard => msg!("chapters-hard"),
    };
    let state = match (record.passed, record.tried) {
        (true, _) => msg!("chapters-passed"),
        (false, true) if listed.is_prose() => msg!("chapters-written"),
        (false, true) => msg!("chapters-tried"),
        (false, false) => msg!("chapters-untried"),
    };
    let mut facts = vec![kind_word(exercise), difficulty, state];
    if record.solution_seen {
        facts.push(msg!("chapters-solution-seen"));
    }
    let facts: Vec<String> = facts.iter().map(|fact| painter.say(fact)).collect();
    let note = Some((Role::Muted, facts.join(" · ")));
    let inside = painter.frame(area, false, exercise.id.as_str(), note);
    let statement = exercise.statement.prose(services.lang());
    painter.paragraph(padded(inside), Role::Text, &statement);
}

fn draw_lesson_preview(lesson: &Lesson, services: &Services, area: Rect, painter: &mut Painter) {
    let inside = painter.frame(area, false, &lesson.title.prose(services.lang()), None);
    if let Some(idea) = lesson.sections(services.lang()).first() {
        painter.paragraph(padded(inside), Role::Text, &idea.prose());
    }
}
