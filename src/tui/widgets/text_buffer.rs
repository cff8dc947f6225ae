//! Text being edited. This is the only module that knows tui-textarea, whose own keys, undo steps
//! and drawing are all replaced here or in `text_line`.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use tui_textarea::{CursorMove, TextArea};
use unicode_segmentation::UnicodeSegmentation;

use super::geometry::Position;
use crate::formats::text::normalise;
use crate::tui::typing::typed_char;

/// How many of the text area's edits can be undone.
const HISTORY: usize = 100_000;
/// How many lines PageUp and PageDown move.
const PAGE: usize = 8;

pub struct TextBuffer {
    area: TextArea<'static>,
    /// How many of the text area's own edits make up each step that can be undone, or redone.
    done: Vec<usize>,
    undone: Vec<usize>,
    /// Whether the next letter joins the last step.
    in_word: bool,
    /// Grows with every change to the text.
    revision: u64,
}

impl TextBuffer {
    /// The cursor starts at the end.
    pub fn new(text: &str) -> Self {
        let mut area = TextArea::from(text.split('\n'));
        area.set_max_histories(HISTORY);
        area.move_cursor(CursorMove::Bottom);
        area.move_cursor(CursorMove::End);
        Self {
            area,
            done: Vec::new(),
            undone: Vec::new(),
            in_word: false,
            revision: 0,
        }
    }

    pub fn lines(&self) -> &[String] {
        self.area.lines()
    }

    pub fn text(&self) -> String {
        self.lines().join("\n")
    }

    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn cursor(&self) -> Position {
        self.area.cursor()
    }

    pub fn selection(&self) -> Option<(Position, Position)> {
        self.area
            .selection_range()
            .filter(|(start, end)| start != end)
    }

    pub fn jump_to(&mut self, place: Position) {
        self.move_to(place, false);
    }

    pub fn move_to(&mut self, (line, column): Position, selecting: bool) {
        let narrow = |number| u16::try_from(number).unwrap_or(u16::MAX);
        self.go(&[CursorMove::Jump(narrow(line), narrow(column))], selecting);
    }

    pub fn select_all(&mut self) {
        self.go(&[CursorMove::Top, CursorMove::Head], false);
        self.go(&[CursorMove::Bottom, CursorMove::End], true);
    }

    fn go(&mut self, moves: &[CursorMove], selecting: bool) {
        if !selecting {
            self.area.cancel_selection();
        } else if !self.area.is_selecting() {
            self.area.start_selection();
        }
        for &step in moves {
            self.area.move_cursor(step);
        }
        self.in_word = false;
    }

    /// Notes that the text area has made `edits` edits.
    fn record(&mut self, edits: usize, joins_last: bool) {
        if edits > 0 {
            match self.done.last_mut() {
                Some(last) if joins_last => *last += edits,
                _ => self.done.push(edits),
            }
            self.undone.clear();
            self.revision += 1;
        }
        self.in_word = false;
    }

    /// Replaces the selection, as one step.
    pub fn insert(&mut self, text: &str) {
        let text = normalise(text);
        let is_letter = text.parse::<char>().is_ok_and(char::is_alphanumeric);
        let replaced = self.selection().is_some() && self.area.delete_char();
        self.area.cancel_selection();
        let inserted = !text.is_empty() && self.area.insert_str(&text);
        self.record(
            usize::from(replaced) + usize::from(inserted),
            self.in_word && is_letter,
        );
        self.in_word = is_letter;
    }

    pub fn replace_all(&mut self, text: &str) {
        self.select_all();
        self.insert(text);
    }

    /// The cursor stays as near as it can to where it was.
    pub fn replace_keeping_place(&mut self, text: &str) {
        let cursor = self.cursor();
        self.replace_all(text);
        self.jump_to(cursor);
    }

    fn delete(&mut self, delete: fn(&mut TextArea<'static>) -> bool) {
        let deleted = delete(&mut self.area);
        self.record(usize::from(deleted), false);
    }

    /// The selected text, if there is any.
    pub fn copy(&mut self) -> Option<String> {
        self.selection()?;
        self.area.copy();
        Some(self.area.yank_text())
    }

    pub fn cut(&mut self) -> Option<String> {
        self.selection()?;
        self.delete(TextArea::cut);
        Some(self.area.yank_text())
    }

    pub fn undo(&mut self) {
        let edits = Self::travel(&mut self.done, &mut self.undone, || self.area.undo());
        self.in_word = false;
        self.revision += u64::from(edits > 0);
    }

    pub fn redo(&mut self) {
        let edits = Self::travel(&mut self.undone, &mut self.done, || self.area.redo());
        self.in_word = false;
        self.revision += u64::from(edits > 0);
    }

    /// Undoes or redoes the last step of `from`, and moves it to `to`. Returns the edits made.
    fn travel(from: &mut Vec<usize>, to: &mut Vec<usize>, mut edit: impl FnMut() -> bool) -> usize {
        let Some(wanted) = from.pop() else {
            return 0;
        };
        let mut edits = 0;
        while edits < wanted && edit() {
            edits += 1;
        }
        to.push(edits);
        edits
    }

    /// Types, deletes or moves as the key does in most editors.
    pub fn press(&mut self, key: KeyEvent) {
        use CursorMove::{Back, Bottom, Down, End, Forward, Head, Top, Up, WordBack, WordForward};
        let wide = key
            .modifiers
            .intersects(KeyModifiers::CONTROL | KeyModifiers::ALT);
        let moves: &[CursorMove] = match (key.code, wide) {
            (KeyCode::Char(c), _) if typed_char(key).is_some() => {
                return self.insert(c.encode_utf8(&mut [0; 4]));
            }
            // Some terminals send these for Enter and Backspace.
            (KeyCode::Enter, _) | (KeyCode::Char('j'), true) => return self.insert("\n"),
            (KeyCode::Backspace, false) | (KeyCode::Char('h'), true) => {
                return self.delete(TextArea::delete_char);
            }
            (KeyCode::Backspace | KeyCode::Char('w'), true) => {
                return self.delete(TextArea::delete_word);
            }
            (KeyCode::Delete, false) => {
                if self.selection().is_none() {
                    self.area.cancel_selection();
                    self.go(&[Forward], true);
                    self.leave_grapheme(Forward, true);
                }
                return self.delete(TextArea::delete_next_char);
            }
            (KeyCode::Delete, true) => return self.delete(TextArea::delete_next_word),
            (KeyCode::Left, false) => &[Back],
            (KeyCode::Left | KeyCode::Char('b'), true) => &[WordBack],
            (KeyCode::Right, false) => &[Forward],
            (KeyCode::Right | KeyCode::Char('f'), true) => &[WordForward],
            (KeyCode::Up, _) => &[Up],
            (KeyCode::Down, _) => &[Down],
            (KeyCode::PageUp, _) => &[Up; PAGE],
            (KeyCode::PageDown, _) => &[Down; PAGE],
            (KeyCode::Home, false) => &[Head],
            (KeyCode::Home, true) => &[Top, Head],
            (KeyCode::End, false) => &[End],
            (KeyCode::End, true) => &[Bottom, End],
            _ => return,
        };
        let selecting = key.modifiers.contains(KeyModifiers::SHIFT);
        self.go(moves, selecting);
        let onwards = if key.code == KeyCode::Right {
            Forward
        } else {
            Back
        };
        self.leave_grapheme(onwards, selecting);
    }

    /// Repeats a step until the cursor is not between a letter and its combining marks.
    fn leave_grapheme(&mut self, step: CursorMove, selecting: bool) {
        let (line, column) = self.cursor();
        let mut start = 0;
        let mut end = 0;
        for grapheme in self.lines()[line].graphemes(true) {
            if end >= column {
                break;
            }
            start = end;
            end += grapheme.chars().count();
        }
        if end > column {
            let steps = if step == CursorMove::Forward {
                end - column
            } else {
                column - start
            };
            self.go(&vec![step; steps], selecting);
        }
    }

    /// As [`Self::press`], for a field of one line.
    pub fn press_in_field(&mut self, key: KeyEvent) {
        if key.code != KeyCode::Enter
            && (key.code != KeyCode::Char('j') || typed_char(key).is_some())
        {
            self.press(key);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::arbitrary::cases;

    #[test]
    fn a_word_a_paste_and_a_replacement_are_each_one_step() {
        let mut editor = TextBuffer::new("");
        for c in "q0 q1".chars() {
            editor.press(KeyCode::Char(c).into());
        }
        editor.insert("\r\na\rb");
        editor.replace_all("new");
        for expected in ["q0 q1\na\nb", "q0 q1", "q0 ", "q0", "", ""] {
            editor.undo();
            assert_eq!(editor.text(), expected);
        }
    }

    #[test]
    fn altgr_types_and_ctrl_does_not() {
        let mut editor = TextBuffer::new("");
        editor.press(KeyEvent::new(
            KeyCode::Char('/'),
            KeyModifiers::CONTROL | KeyModifiers::ALT,
        ));
        editor.press(KeyEvent::new(KeyCode::Char('k'), KeyModifiers::CONTROL));
        assert_eq!(editor.text(), "/");
    }

    #[test]
    fn undoing_everything_gives_the_first_text_and_redoing_it_the_last() {
        use KeyCode::{Backspace, Char, Delete, Down, End, Enter, Home, Left, Right, Up};
        let codes = [
            Char('a'),
            Char('ε'),
            Char(' '),
            Enter,
            Backspace,
            Delete,
            Left,
            Right,
            Up,
            Down,
            Home,
            End,
        ];
        for (seed, mut arbitrary) in cases(500) {
            let mut editor = TextBuffer::new("um\ndois três\n");
            for _ in 0..30 {
                match arbitrary.below(12) {
                    0 => _ = editor.cut(),
                    1 => editor.insert("x\ny"),
                    _ => editor.press(KeyEvent::new(
                        arbitrary.one_of(&codes),
                        arbitrary.one_of(&[
                            KeyModifiers::NONE,
                            KeyModifiers::SHIFT,
                            KeyModifiers::CONTROL,
                        ]),
                    )),
                }
            }
            let last = editor.text();
            for _ in 0..30 {
                editor.undo();
            }
            assert_eq!(editor.text(), "um\ndois três\n", "seed {seed}");
            for _ in 0..30 {
                editor.redo();
            }
            assert_eq!(editor.text(), last, "seed {seed}");
        }
    }
}
