//! Words whose powers have letters, such as `a^n b^{n+n!}`.

use itertools::Itertools;

/// The arithmetic recurses on brackets, so its text must be short.
const LONGEST_POWER: usize = 64;

/// A letter that stands for a number.
#[derive(Clone, Copy)]
pub struct NamedNumber {
    pub name: char,
    pub value: u64,
}

/// The value of a text with numbers, letters, sums, differences, products, `^` and `!`.
pub fn evaluate(text: &str, letters: &[NamedNumber]) -> Option<u64> {
    // `0 2` is two numbers, and not 02.
    let is_digit = |c: char| c.is_ascii_digit();
    let mut neighbours = text.split_whitespace().tuple_windows();
    if neighbours.any(|(left, right)| left.ends_with(is_digit) && right.starts_with(is_digit)) {
        return None;
    }
    let visible = text.chars().filter(|c| !c.is_whitespace());
    let chars = visible.take(LONGEST_POWER + 1).collect_vec();
    if chars.len() > LONGEST_POWER {
        return None;
    }
    let mut arithmetic = Arithmetic {
        rest: &chars,
        letters,
    };
    let value = arithmetic.sum()?;
    arithmetic.rest.is_empty().then_some(value)
}

/// Writes each power as a number. The error is the power that cannot be worked out.
pub fn with_values(text: &str, letters: &[NamedNumber]) -> Result<String, String> {
    let text = text.replace('ⁿ', "^n").replace('ᵖ', "^p");
    let mut written = String::new();
    let mut rest = text.as_str();
    while let Some((base, after)) = rest.split_once('^') {
        let (power, next) = after.split_at(power_length(after, letters));
        written.extend([base, "^"]);
        if power.is_empty() {
            return Err(format!("^{after}"));
        } else if power.chars().all(|c| c.is_ascii_digit()) {
            written += power;
        } else {
            let value = evaluate(power, letters).ok_or_else(|| format!("^{power}"))?;
            written += &format!("{{{value}}}");
        }
        rest = next;
    }
    Ok(written + rest)
}

/// The bytes of the power that `text` begins with: a group in brackets, or else such as `2n!`.
fn power_length(text: &str, letters: &[NamedNumber]) -> usize {
    if text.starts_with(['{', '(']) {
        let mut depth = 0;
        for (place, c) in text.char_indices() {
            depth += i32::from("{(".contains(c)) - i32::from("})".contains(c));
            if depth == 0 {
                return place + 1;
            }
        }
        return text.len();
    }
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_letter = |c: char| letters.iter().any(|letter| letter.name == c);
    let rest = rest.strip_prefix(is_letter).unwrap_or(rest);
    text.len() - rest.trim_start_matches(['!', '²']).len()
}

/// Recursive descent over sums, products and factors.
struct Arithmetic<'a> {
    rest: &'a [char],
    letters: &'a [NamedNumber],
}

impl Arithmetic<'_> {
    fn take(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        let (&first, rest) = self.rest.split_first()?;
        if !wanted(first) {
            return None;
        }
        self.rest = rest;
        Some(first)
    }

    fn sum(&mut self) -> Option<u64> {
        let mut sum = self.product()?;
        while let Some(sign) = self.take(|c| "+-−".contains(c)) {
            sum = if sign == '+' {
                sum.checked_add(self.product()?)
            } else {
                sum.checked_sub(self.product()?)
            }?;
        }
        Some(sum)
    }

    fn product(&mut self) -> Option<u64> {
        let mut product = self.factor()?;
        while self.take(|c| "*·".contains(c)).is_some()
            || self.rest.first().is_some_and(|c| !"+-−)}".contains(*c))
        {
            product = product.checked_mul(self.factor()?)?;
        }
        Some(product)
    }

    fn factor(&mut self) -> Option<u64> {
        let mut value = match self.take(|_| true)? {
            '(' | '{' => {
                let inner = self.sum()?;
                self.take(|c| ")}".contains(c))?;
                inner
            }
            first @ '0'..='9' => std::iter::once(first)
                .chain(std::iter::from_fn(|| self.take(|c| c.is_ascii_digit())))
                .collect::<String>()
                .parse()
                .ok()?,
            name => {
                self.letters
                    .iter()
                    .find(|letter| letter.name == name)?
                    .value
            }
        };
        while let Some(sign) = self.take(|c| "!^²".contains(c)) {
            value = match sign {
                '!' => (1..=value).try_fold(1u64, u64::checked_mul),
                '²' => value.checked_pow(2),
                _ => value.checked_pow(self.factor()?.try_into().ok()?),
            }?;
        }
        Some(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn powers_are_worked_out() {
        let letters = [('n', 4), ('p', 7)].map(|(name, value)| NamedNumber { name, value });
        let written = |text| with_values(text, &letters);
        assert_eq!(
            written("a^nb^{n+n!} 0^2 1^2n(ab)^(n^2-1)c^p").as_deref(),
            Ok("a^{4}b^{28} 0^2 1^{8}(ab)^{15}c^{7}")
        );
        assert_eq!(written("aⁿb^n²").as_deref(), Ok("a^{4}b^{16}"));
        assert!(
            ["a^m", "a^{n-5}", "a^{99!}", "a^{n", "a^", "a^{1 2}"]
                .iter()
                .all(|text| written(text).is_err())
        );
    }
}
