//! Who is in the class, whether or not they handed anything in.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::csv_file::CsvRow;
use super::download::Class;
use super::student::Student;
use crate::formats::text::folded;
use crate::i18n::{Message, msg};

/// A shorter word of a name, such as `de`, is found in too many others.
const SHORTEST_TELLING_WORD: usize = 3;

#[derive(Clone)]
pub struct Enrolled {
    pub name: String,
    /// As the platform's download has it.
    pub(super) platform_id: Option<String>,
    /// Numbers, logins and addresses, any of which may name a student's folder.
    pub(super) other_names: Vec<String>,
}

pub struct Roster {
    pub enrolled: Vec<Enrolled>,
}

/// The forms in which two spellings of a name are the same: `Souza, Ana` is `Ana Souza` and `souzaana`.
fn name_keys(name: &str) -> [String; 2] {
    let name = folded(name);
    let words = name
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty());
    [words.clone().sorted().join(" "), words.collect()]
}

/// Those who handed in work and are none of `found`, which [`Roster::students_in`] gave.
pub(super) fn strangers<'a>(students: &[&'a Student], found: &[Option<usize>]) -> Vec<&'a Student> {
    let mut strangers = Vec::new();
    for (place, &student) in students.iter().enumerate() {
        if student.has_handed_in() && !found.contains(&Some(place)) {
            strangers.push(student);
        }
    }
    strangers
}

/// Whether a stranger's work may be that of an enrolled student, as the folder `asouza` may be Ana
/// Souza's. Different ids part two people unless their names are the same, because Moodle gives new
/// ids for each assignment.
pub(super) fn may_be(stranger: &Student, enrolled: &Student) -> bool {
    let [own_words, own_letters] = name_keys(&enrolled.given_name);
    let [words, letters] = name_keys(&stranger.given_name);
    if stranger.platform_id.is_some() {
        return words == own_words || letters == own_letters;
    }
    own_words
        .split(' ')
        .any(|word| word.len() >= SHORTEST_TELLING_WORD && letters.contains(word))
}

impl Enrolled {
    pub(super) fn of_row(name: String, platform_id: Option<String>, row: &CsvRow) -> Self {
        Self {
            name,
            platform_id,
            other_names: row.cells.iter().map(|cell| cell.text.clone()).collect(),
        }
    }
}

impl Roster {
    /// For each of the enrolled, the one student who is surely them. Ids come before names, and namesakes match nobody.
    pub(super) fn students_in(&self, students: &[&Student]) -> Vec<Option<usize>> {
        type Keys<T> = fn(&T) -> Vec<String>;
        let rounds: [(Keys<Enrolled>, Keys<Student>); 3] = [
            (
                |one| one.platform_id.iter().cloned().collect(),
                |student| student.platform_id.iter().cloned().collect(),
            ),
            (
                |one| name_keys(&one.name).into(),
                |student| name_keys(&student.given_name).into(),
            ),
            (
                |one| one.other_names.iter().map(|name| folded(name)).collect(),
                |student| vec![folded(&student.given_name)],
            ),
        ];
        let mut found = vec![None; self.enrolled.len()];
        let mut is_taken = vec![false; students.len()];
        for (keys_of_enrolled, keys_of_student) in rounds {
            let mut by_key = FxHashMap::<String, Vec<usize>>::default();
            for (place, student) in students.iter().enumerate() {
                for key in keys_of_student(student) {
                    if !is_taken[place] && !key.is_empty() {
                        by_key.entry(key).or_default().push(place);
                    }
                }
            }
            let mut claims = Vec::new();
            for (row, one) in self.enrolled.iter().enumerate() {
                let keys = keys_of_enrolled(one);
                let candidates = keys.iter().filter_map(|key| by_key.get(key)).flatten();
                let has_no_other_id =
                    |place: &&usize| match (&one.platform_id, &students[**place].platform_id) {
                        (Some(own), Some(other)) => own == other,
                        _ => true,
                    };
                if found[row].is_none()
                    && let Ok(&place) = candidates.filter(has_no_other_id).unique().exactly_one()
                {
                    claims.push((row, place));
                }
            }
            let claimants = claims.iter().map(|&(_, place)| place).counts();
            for (row, place) in claims {
                if claimants[&place] == 1 {
                    found[row] = Some(place);
                    is_taken[place] = true;
                }
            }
        }
        found
    }
}

impl Class {
    /// Adds those who sent nothing, and gives the others the roster's names. It says who is not on the roster.
    pub fn enrol(&mut self, roster: &Roster) -> Vec<Message> {
        let students = self.students.iter().collect_vec();
        let found = roster.students_in(&students);
        let mut sentences = Vec::new();
        for stranger in strangers(&students, &found) {
            sentences.push(msg!("roster-stranger", student = stranger.name.as_str()));
        }
        for (one, place) in roster.enrolled.iter().zip(found) {
            let place = place.unwrap_or_else(|| {
                self.students.push(Student::default());
                self.students.len() - 1
            });
            let student = &mut self.students[place];
            let former_name = std::mem::replace(&mut student.given_name, one.name.clone());
            student.former_names.push(former_name);
            if student.platform_id.is_none() {
                student.platform_id.clone_from(&one.platform_id);
            }
        }
        self.settle_names();
        sentences
    }

    /// The students whom a teacher may mean by a name or a platform's id.
    pub(super) fn called(&self, name: &str) -> Vec<usize> {
        let students = || self.students.iter();
        if let Some(place) = students().position(|student| student.name == name) {
            return vec![place];
        }
        let keys = name_keys(name);
        let is_alike = |other: &String| {
            name_keys(other)
                .iter()
                .any(|key| !key.is_empty() && keys.contains(key))
        };
        let is_called = |student: &Student| {
            student.platform_id.as_deref() == Some(name)
                || is_alike(&student.given_name)
                || student.former_names.iter().any(is_alike)
        };
        students().positions(is_called).collect()
    }
}
