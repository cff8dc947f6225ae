//! Passes over the names, symbols and moves of a text by its bytes, with no tokens and no copies.

const EMPTY_SET: &str = "∅";
/// Brackets in a name nest no deeper than this.
const DEEPEST: usize = 16;

/// Whether a byte is a letter, a digit or `_`.
const IS_IN_WORD: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte: u8 = 0;
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};

/// A piece of the text, by its bytes. Making it a `&str` has a cost, which most pieces never need.
#[derive(Clone, Copy)]
pub struct Stretch<'t> {
    text: &'t str,
    start: usize,
    end: usize,
}

impl<'t> Stretch<'t> {
    #[inline]
    pub fn as_bytes(self) -> &'t [u8] {
        &self.text.as_bytes()[self.start..self.end]
    }

    #[inline]
    pub fn as_str(self) -> &'t str {
        &self.text[self.start..self.end]
    }
}

/// A place in a text, always between two characters.
#[derive(Clone, Copy)]
pub struct ByteCursor<'t> {
    text: &'t str,
    place: usize,
    /// The bytes passed that begin no character.
    continuations: usize,
}

impl<'t> ByteCursor<'t> {
    pub fn of(text: &'t str) -> Self {
        Self {
            text,
            place: 0,
            continuations: 0,
        }
    }

    /// The number of characters passed, where a line passed whole counts by its bytes.
    #[inline]
    pub fn characters(&self) -> usize {
        self.place - self.continuations
    }

    #[inline]
    pub fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.place).copied()
    }

    #[inline]
    pub fn sees(&self, text: &str) -> bool {
        self.text.as_bytes()[self.place..].starts_with(text.as_bytes())
    }

    /// The text that has been passed since the cursor was at `earlier`.
    #[inline]
    pub fn since(&self, earlier: Self) -> Stretch<'t> {
        Stretch {
            text: self.text,
            start: earlier.place,
            end: self.place,
        }
    }

    /// Passes an ASCII character, if it is next.
    #[inline]
    pub fn take(&mut self, byte: u8) -> Option<()> {
        (self.peek() == Some(byte)).then(|| self.place += 1)
    }

    /// Passes any character of the line.
    #[inline(always)]
    fn take_char(&mut self) -> Option<char> {
        let c = self.text[self.place..]
            .chars()
            .next()
            .filter(|&c| c != '\n')?;
        self.place += c.len_utf8();
        self.continuations += c.len_utf8() - 1;
        Some(c)
    }

    /// Passes the rest of the line, up to its line break.
    pub fn take_line(&mut self) -> &'t str {
        let line = self.text[self.place..]
            .split('\n')
            .next()
            .unwrap_or_default();
        self.place += line.len();
        line
    }

    #[inline]
    pub fn skip_spaces(&mut self) {
        while self.take(b' ').is_some() {}
    }

    /// Whether there was a word to pass.
    #[inline(always)]
    pub fn skip_word(&mut self) -> bool {
        let rest = &self.text.as_bytes()[self.place..];
        let mut length = 0;
        while length < rest.len() && IS_IN_WORD[usize::from(rest[length])] {
            length += 1;
        }
        self.place += length;
        length > 0
    }

    /// Passes a word with its primes, or ∅. After `_`, a prime would open a quotation.
    #[inline(always)]
    fn skip_simple_name(&mut self) -> bool {
        if self.skip_word() {
            if self.peek() == Some(b'\'') && self.text.as_bytes()[self.place - 1] != b'_' {
                while self.take(b'\'').is_some() {}
            }
            return true;
        }
        self.sees(EMPTY_SET) && self.take_char().is_some()
    }

    /// Passes names in brackets with commas between them, such as `{p,(q,r)}`.
    fn skip_group(&mut self, depth: usize) -> Option<()> {
        if depth == DEEPEST {
            return None;
        }
        let close = match self.peek()? {
            b'{' => b'}',
            b'(' => b')',
            b'[' => b']',
            _ => return None,
        };
        self.place += 1;
        loop {
            if !self.skip_simple_name() {
                self.skip_group(depth + 1)?;
            }
            if self.take(b',').is_none() {
                return self.take(close);
            }
        }
    }

    /// A state's name that is spelt just as the general reader would give it.
    #[inline(always)]
    pub fn name(&mut self) -> Option<Stretch<'t>> {
        let start = *self;
        if !self.skip_simple_name() {
            // The copy lets the compiler keep the cursor itself in registers.
            let mut inside = *self;
            inside.skip_group(0)?;
            *self = inside;
        }
        Some(self.since(start))
    }

    /// A word, a quotation or one character. What it means is left to the general reader.
    #[inline(always)]
    fn symbol(&mut self) -> Option<Stretch<'t>> {
        let start = *self;
        if !self.skip_word() {
            let first = self.take_char()?;
            if first == '\'' || first == '"' {
                while self.take_char()? != first {}
            }
        }
        Some(self.since(start))
    }

    /// Passes a sign with any spaces around it. `usual` has the sign as it is mostly spaced.
    #[inline(always)]
    fn take_spaced(&mut self, usual: &str) -> Option<()> {
        if self.sees(usual) {
            self.place += usual.len();
        } else {
            self.skip_spaces();
            for byte in usual.bytes().filter(|&byte| byte != b' ') {
                self.take(byte)?;
            }
        }
        self.skip_spaces();
        Some(())
    }

    /// Passes `from, read -> to`, and gives those three.
    #[inline(always)]
    pub fn fields(&mut self) -> Option<[Stretch<'t>; 3]> {
        let from = self.name()?;
        self.take_spaced(", ")?;
        let read = self.symbol()?;
        self.take_spaced(" -> ")?;
        Some([from, read, self.name()?])
    }
}
