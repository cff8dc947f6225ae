//! Which exercise a student's name for a file means.
//!
//! A name is cut into words and numbers, so `Ana_L01_q01_A` is `ana l 1 q 1 a`, and an exercise is meant if its own
//! words stand in it side by side. Whole numbers are compared, so `q10` is never `q1`.

use std::ops::Range;

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::exercise::Exercise;
use crate::formats::text::without_accents;

/// What students call a question. Each is read as the first.
const QUESTION_WORDS: [&str; 14] = [
    "q",
    "question",
    "questao",
    "quest",
    "ex",
    "exer",
    "exerc",
    "exercise",
    "exercicio",
    "problem",
    "problema",
    "prob",
    "pergunta",
    "task",
];
/// Besides a letter or a short number, what names a part of a question.
const PART_WORDS: [&str; 8] = ["ii", "iii", "iv", "vi", "vii", "viii", "ab", "abc"];
/// What may stand before a part's letter, as in `q1 part b`.
const PART_NOUNS: [&str; 6] = ["part", "parte", "item", "letra", "letter", "alinea"];
const ORDINAL_ENDINGS: [&str; 8] = ["ª", "º", "a", "o", "st", "nd", "rd", "th"];
/// From the first on.
const ORDINALS: [&str; 6] = [
    "first primeira primeiro",
    "second segunda segundo",
    "third terceira terceiro",
    "fourth quarta quarto",
    "fifth quinta quinto",
    "sixth sexta sexto",
];
/// What stands between two questions in one name, as in `q1and2`.
const JOINING_WORDS: [&str; 7] = ["and", "to", "through", "thru", "plus", "ate", "e"];
/// The extensions that are still taken off when another follows them, as in `q1.jff.txt`.
const INNER_EXTENSIONS: [&str; 5] = ["jff", "jflap", "fita", "txt", "xml"];
/// No file system has a longer name.
const LONGEST_NAME: usize = 255;

/// How well a name fits. Of a student's files for one exercise, only the best count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// Only the folder that it is in names the exercise.
    ByFolder,
    /// The folder and the file name it between them, as in `q2/a.txt`.
    WithFolder,
    Loose,
    /// It is `<id> (1).<extension>`.
    Copy,
    /// It is `<id>.<extension>`.
    Exact,
    /// The teacher named it.
    Chosen,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Meaning {
    Exercise(String, Fit),
    /// It could be any of these.
    Several(Vec<String>),
    Nothing,
}

#[derive(Clone, Copy)]
enum Wording {
    AsWritten,
    /// Every word for a question is `q`, and so is nothing before a number that begins the name.
    AnyQuestionWord,
}

fn is_number(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_digit())
}

/// In lower case, without accents or leading zeros. A capital after a small letter begins a word.
pub fn words(name: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut previous = ' ';
    for c in without_accents(name).chars().take(LONGEST_NAME) {
        let continues = if c.is_ascii_digit() {
            previous.is_ascii_digit()
        } else {
            previous.is_alphabetic() && !(previous.is_lowercase() && c.is_uppercase())
        };
        if c.is_ascii_digit() || c.is_alphabetic() {
            match words.last_mut() {
                Some(word) if continues && word == "0" => *word = c.to_string(),
                Some(word) if continues => word.extend(c.to_lowercase()),
                _ => words.push(c.to_lowercase().collect()),
            }
        }
        previous = if "ªº".contains(c) { ' ' } else { c };
    }
    in_usual_order(&words)
}

/// `3ª questão` is `questao 3`, and `1 part b` is `1 b`.
fn in_usual_order(words: &[String]) -> Vec<String> {
    let is_among = |word: &String, list: &[&str]| list.contains(&word.as_str());
    let is_question_without_number = |rest: &[String]| {
        rest.first()
            .is_some_and(|word| is_among(word, &QUESTION_WORDS))
            && !rest
                .get(1)
                .is_some_and(|next| is_number(next) && next.len() <= 2)
    };
    let mut usual: Vec<String> = Vec::new();
    let mut rest = words;
    while let Some((word, after)) = rest.split_first() {
        rest = after;
        let ordinal = match after {
            [ending, more @ ..] if is_number(word) && is_among(ending, &ORDINAL_ENDINGS) => {
                Some((word.clone(), more))
            }
            _ => {
                let place = ORDINALS
                    .iter()
                    .position(|spellings| spellings.split(' ').contains(&word.as_str()));
                place.map(|place| ((place + 1).to_string(), after))
            }
        };
        if let Some((number, more)) = ordinal
            && is_question_without_number(more)
        {
            usual.extend([more[0].clone(), number]);
            rest = &more[1..];
            continue;
        }
        let may_have_part = match usual.last() {
            Some(last) => is_number(last),
            None => after.first().is_some_and(|next| !is_number(next)),
        };
        if !(may_have_part && is_among(word, &PART_NOUNS) && begins_with_part(after)) {
            usual.push(word.clone());
        }
    }
    usual
}

fn reworded(words: &[String], wording: Wording) -> Vec<String> {
    let mut words = words.to_vec();
    if let Wording::AnyQuestionWord = wording {
        for word in &mut words {
            if QUESTION_WORDS.contains(&word.as_str()) {
                QUESTION_WORDS[0].clone_into(word);
            }
        }
        // In `1 - Ana - q2` the first number is something else.
        if words.first().is_some_and(|word| is_number(word)) && !has_question_number(&words) {
            words.insert(0, QUESTION_WORDS[0].to_owned());
        }
    }
    words
}

fn has_question_number(words: &[String]) -> bool {
    let mut pairs = words.iter().tuple_windows();
    pairs.any(|(word, next)| QUESTION_WORDS.contains(&word.as_str()) && is_number(next))
}

/// Without its extensions, and without the ` (1)` that a browser gives to a copy.
pub fn stem(name: &str) -> &str {
    let mut stem = name.trim();
    if let Some((before, extension)) = stem.rsplit_once('.')
        && extension.len() > 1
        && extension.bytes().all(|byte| byte.is_ascii_alphabetic())
    {
        stem = before;
    }
    loop {
        stem = stem.trim_end();
        let extension = stem.rsplit_once('.');
        let copy = stem
            .strip_suffix(')')
            .and_then(|rest| rest.rsplit_once('('));
        stem = match (extension, copy) {
            (Some((before, inner)), _)
                if INNER_EXTENSIONS.contains(&inner.to_lowercase().as_str()) =>
            {
                before
            }
            (_, Some((before, number)))
                if number.parse::<u8>().is_ok()
                    && before.chars().count() > 1
                    && !ends_with_question_word(before) =>
            {
                before
            }
            _ => return stem,
        };
    }
}

fn ends_with_question_word(text: &str) -> bool {
    words(text)
        .last()
        .is_some_and(|word| QUESTION_WORDS.contains(&word.as_str()))
}

/// Whether the words that follow a name make it a part of that exercise, as `b` does in `q1b`. `v2` is a version.
fn begins_with_part(rest: &[String]) -> bool {
    match rest {
        [] => false,
        [word, ..] if is_number(word) => word.len() <= 2,
        [word, next, ..] if ["v", "l", "t"].contains(&word.as_str()) && is_number(next) => false,
        [word, ..] => word.chars().count() == 1 || PART_WORDS.contains(&word.as_str()),
    }
}

/// The words of the second question, if the word at `place` joins two, as in `q1andq2` or `q2a and b`.
fn joined_question(words: &[String], place: usize) -> Option<Vec<String>> {
    let (before, from_there) = words.split_at_checked(place)?;
    let (joint, rest) = from_there.split_first()?;
    let is_question_word = |word: &str| QUESTION_WORDS.contains(&word);
    let is_letter = |word: &str| word.len() == 1 && !is_number(word);
    let mut endings = JOINING_WORDS
        .iter()
        .filter_map(|word| joint.strip_prefix(word));
    if !endings.any(|ending| ending.is_empty() || is_question_word(ending)) {
        return None;
    }
    let rest = reworded(rest, Wording::AnyQuestionWord);
    match (before, &rest[..]) {
        (_, [word, number, ..]) if is_question_word(word) && is_number(number) => {
            (number.len() <= 2).then_some(rest)
        }
        ([question @ .., part], [other]) if is_letter(part) && is_letter(other) => {
            Some([question, &rest].concat())
        }
        _ => None,
    }
}

/// The number of the question that a name ends with, and what follows for its part: 2 and `a` for `Questão 02A`.
pub fn question_number(name: &str) -> Option<(usize, String)> {
    let words = reworded(&words(name), Wording::AnyQuestionWord);
    let place = words.iter().rposition(|word| word == QUESTION_WORDS[0])?;
    let (number, parts) = words.get(place + 1..)?.split_first()?;
    let mut ending = String::new();
    for part in parts {
        if !begins_with_part(std::slice::from_ref(part)) {
            return None;
        }
        if is_number(part) || part.len() > 1 || !ending.is_empty() {
            ending.push('.');
        }
        ending += part;
    }
    Some((number.parse::<u16>().ok()?.into(), ending))
}

/// The number that an exercise's names or id give it, with the letter that they have after it.
pub fn own_number(exercise: &Exercise) -> Option<(usize, String)> {
    let whole = exercise.as_written();
    let names = whole.names.iter().map(String::as_str);
    names.chain([whole.id.as_str()]).find_map(question_number)
}

struct KnownName {
    id: String,
    words: Vec<String>,
}

/// The names under their first word.
type NameIndex = FxHashMap<String, Vec<KnownName>>;

/// The ids and other names of the exercises that a file may answer.
#[derive(Default)]
pub struct ExerciseNames {
    ids: FxHashSet<String>,
    as_written: NameIndex,
    any_question_word: NameIndex,
    /// Under their words with nothing between, for `evenones`.
    joined: FxHashMap<String, Vec<String>>,
}

impl ExerciseNames {
    /// Those of the exercises, and of the wholes that they are parts of.
    pub fn of<'a>(exercises: impl Iterator<Item = &'a Exercise>) -> Self {
        let mut names = Self::default();
        let with_wholes = exercises.flat_map(|exercise| [exercise, exercise.as_written()]);
        for exercise in with_wholes.unique_by(|exercise| &exercise.id) {
            names.add(exercise.id.as_str(), &exercise.names);
        }
        names
    }

    pub fn add(&mut self, id: &str, other_names: &[String]) {
        self.ids.insert(id.to_owned());
        for name in other_names.iter().map(String::as_str).chain([id]) {
            let words = words(name);
            let Some(first) = words.first() else {
                continue;
            };
            let add_to = |index: &mut NameIndex, words: Vec<String>| {
                let id = id.to_owned();
                index
                    .entry(words[0].clone())
                    .or_default()
                    .push(KnownName { id, words });
            };
            // A bare number would be found in any date or sheet's number.
            if !is_number(first) {
                add_to(&mut self.as_written, words.clone());
            }
            add_to(
                &mut self.any_question_word,
                reworded(&words, Wording::AnyQuestionWord),
            );
            if !words.iter().any(|word| is_number(word)) {
                self.joined
                    .entry(words.concat())
                    .or_default()
                    .push(id.to_owned());
            }
        }
    }

    /// `path` is inside the student's folder: the folders and zips, and then the file.
    pub fn meaning(&self, path: &[String]) -> Meaning {
        let Some((name, folders)) = path.split_last() else {
            return Meaning::Nothing;
        };
        if let Some(id) = self.ids.get(&stem(name).to_lowercase()) {
            let is_copy = name.contains('(');
            return Meaning::Exercise(id.clone(), if is_copy { Fit::Copy } else { Fit::Exact });
        }
        let own = words(stem(name));
        let mut ids = self.meant_by(&own);
        if let Some(all) = self.with_joined_question(&own, &ids) {
            return all;
        }
        let mut fit = Fit::Loose;
        if ids.is_empty() {
            let before_dot = name.split('.').next().unwrap_or_default();
            ids.extend(self.ids.get(&before_dot.trim().to_lowercase()).cloned());
        }
        if let Some(folder) = folders.last() {
            let folder = words(stem(folder));
            // In `q1/2.jff` the file is a part of `q1`, whatever `2.jff` would be alone.
            let is_part = has_question_number(&folder) && own.len() == 1 && begins_with_part(&own);
            if is_part || ids.is_empty() && !has_question_number(&own) {
                let by_folder = self.meant_by(&folder);
                ids = self.meant_by(&[folder, own].concat());
                fit = if ids == by_folder {
                    Fit::ByFolder
                } else {
                    Fit::WithFolder
                };
            }
        }
        match &ids[..] {
            [] => Meaning::Nothing,
            [id] => Meaning::Exercise(id.clone(), fit),
            _ => Meaning::Several(ids),
        }
    }

    /// What a name such as `q1and2a` means, if `ids` are only those of its first question.
    fn with_joined_question(&self, words: &[String], ids: &[String]) -> Option<Meaning> {
        let [id] = ids else {
            return None;
        };
        for place in 1..words.len() {
            if let Some(other) = joined_question(words, place)
                && self.meant_by(&words[..place]) == ids
            {
                let mut all = self.meant_by(&other);
                all.retain(|other| other != id);
                if all.is_empty() {
                    return Some(Meaning::Nothing);
                }
                all.insert(0, id.clone());
                return Some(Meaning::Several(all));
            }
        }
        None
    }

    /// The one exercise of which all of `name` is a name, however it is spelt.
    pub fn exactly_named(&self, name: &str) -> Option<&str> {
        let words = reworded(&words(name), Wording::AnyQuestionWord);
        let known = self.any_question_word.get(words.first()?)?;
        let same = known.iter().filter(|known| known.words == words);
        same.map(|known| known.id.as_str()).all_equal_value().ok()
    }

    /// The ids of the exercises that a file with this name may answer.
    pub fn ids_meant_by(&self, name: &str) -> Vec<String> {
        self.meant_by(&words(name))
    }

    fn meant_by(&self, words: &[String]) -> Vec<String> {
        for (index, wording) in [
            (&self.as_written, Wording::AsWritten),
            (&self.any_question_word, Wording::AnyQuestionWord),
        ] {
            let ids = found_in(&reworded(words, wording), index);
            if !ids.is_empty() {
                return ids;
            }
        }
        let ids = self.joined.get(&words.concat()).into_iter().flatten();
        ids.unique().cloned().collect()
    }
}

struct Occurrence<'a> {
    id: &'a str,
    places: Range<usize>,
}

/// The exercises whose names stand in `words`, but for those inside a longer one.
fn found_in(words: &[String], index: &NameIndex) -> Vec<String> {
    let mut found = Vec::new();
    for (start, word) in words.iter().enumerate() {
        for known in index.get(word).into_iter().flatten() {
            if words[start..].starts_with(&known.words) {
                let places = start..start + known.words.len();
                found.push(Occurrence {
                    id: &known.id,
                    places,
                });
            }
        }
    }
    let is_inside_another = |inner: &Range<usize>| {
        let mut others = found.iter().map(|other| &other.places);
        others.any(|outer| outer != inner && outer.start <= inner.start && inner.end <= outer.end)
    };
    let longest = found
        .iter()
        .filter(|one| !is_inside_another(&one.places))
        .collect_vec();
    let ids = longest
        .iter()
        .map(|one| one.id.to_owned())
        .unique()
        .collect_vec();
    let is_whole = |one: &&Occurrence| !begins_with_part(&words[one.places.end..]);
    if ids.len() == 1 && !longest.iter().any(is_whole) {
        return Vec::new();
    }
    ids
}

#[cfg(test)]
mod tests {
    use super::*;

    fn meant(ids: &str, path: &str) -> String {
        let mut names = ExerciseNames::default();
        for id in ids.split(' ') {
            let others = if id == "even-ones" {
                vec!["Questão 7".to_owned(), "par".to_owned()]
            } else {
                Vec::new()
            };
            names.add(id, &others);
        }
        match names.meaning(&path.split('/').map(str::to_owned).collect_vec()) {
            Meaning::Exercise(id, _) => id,
            Meaning::Several(ids) => ids.join(" or "),
            Meaning::Nothing => String::new(),
        }
    }

    #[test]
    fn a_name_means_its_exercise_and_no_other() {
        let ids = "q01a q01b q2 q3 q3-1 q10 even-ones";
        for (path, expected) in [
            ("NAME_L01_q01a.jff", "q01a"),
            ("NAME_L01_q01_a.jff", "q01a"),
            ("NAME_L01_q01_A.jff", "q01a"),
            ("L01q1B.jff.txt", "q01b"),
            ("AnaSouzaQ2.jff", "q2"),
            ("Ana.Souza.q2", "q2"),
            ("hw1-q2.jff", "q2"),
            ("Questão 2 (1).txt", "q2"),
            ("QUESTAO(2).txt", "q2"),
            ("q2 v2.jff", "q2"),
            ("q2_20231234.jff", "q2"),
            ("ex1_q2.jff", "q2"),
            ("1 - Ana - exercício 2.jff", "q2"),
            ("1b.jff", "q01b"),
            ("q10.jff", "q10"),
            ("Q010.jff", "q10"),
            ("q3.1.jff", "q3-1"),
            ("q3.jff", "q3"),
            ("EvenOnes.jff", "even-ones"),
            ("evenones.jff", "even-ones"),
            ("ana_q7.jff", "even-ones"),
            ("par.jff", "even-ones"),
            ("q2/answer.jff", "q2"),
            ("q1/a.jff", "q01a"),
            ("q2/q10.jff", "q10"),
            ("q2 e q3.jff", "q2 or q3"),
            ("q2_q10.jff", "q2 or q10"),
            ("q2and3.txt", "q2 or q3"),
            ("q2andq1a.txt", "q2 or q01a"),
            ("q2eq3.txt", "q2 or q3"),
            ("q2 and ex 3.txt", "q2 or q3"),
            ("q1a and b.txt", "q01a or q01b"),
            ("q2to9.txt", ""),
            ("q2 to dfa.txt", "q2"),
            ("Problem 1 part a.txt", "q01a"),
            ("Exercício 1 - letra B.jff", "q01b"),
            ("q1/item b.txt", "q01b"),
            ("3ª questão.txt", "q3"),
            ("1ªquestão item b.txt", "q01b"),
            ("ana 2nd problem.txt", "q2"),
            ("terceira questão.txt", "q3"),
            ("1a questão 2.txt", "q2"),
            ("q2 part b.txt", ""),
            ("part 2.txt", ""),
            ("2ª lista.txt", ""),
            ("q2/q20.jff", ""),
            ("q3/2.jff", ""),
            ("q20.jff", ""),
            ("q100.jff", ""),
            ("q1.jff", ""),
            ("q2b.jff", ""),
            ("q2_ii.jff", ""),
            ("q3_2.jff", ""),
            ("seq2.jff", ""),
            ("Lista 2.jff", ""),
            ("parte.jff", ""),
            ("", ""),
        ] {
            assert_eq!(meant(ids, path), expected, "{path}");
        }
    }

    #[test]
    fn a_name_gives_its_questions_number() {
        for (name, expected) in [
            ("q1", Some("1")),
            ("Questão 02A", Some("2a")),
            ("L01-ex3-1", Some("3.1")),
            ("4 ii", Some("4.ii")),
            ("even-ones", None),
            ("2-stacks", None),
            ("mod-3", None),
        ] {
            let number = question_number(name).map(|(number, part)| format!("{number}{part}"));
            assert_eq!(number.as_deref(), expected, "{name}");
        }
    }

    #[test]
    fn ids_that_read_alike_are_told_apart_only_by_their_spelling() {
        assert_eq!(meant("q1 q01", "Q01.jff"), "q01");
        assert_eq!(meant("q1 q01", "ana_q01.jff"), "q1 or q01");
        assert_eq!(meant("q1 ex1", "ana_ex1.jff"), "ex1");
        assert_eq!(meant("q1 ex1", "Questão 1.jff"), "q1 or ex1");
        assert_eq!(meant("1 2", "L01_q02.jff"), "2");
    }
}
