//! Where a student stands in the pack that their teacher gave, if one is loaded.

use super::services::Services;
use crate::course::Course;
use crate::store::Location;

pub fn is_loaded(course: &Course) -> bool {
    course.listed().any(|listed| !listed.pack.is_built_in())
}

pub fn has(location: &Location, course: &Course) -> bool {
    let (Location::Exercise(key) | Location::Given(key)) = location else {
        return false;
    };
    course
        .by_key(key)
        .is_some_and(|listed| !listed.pack.is_built_in())
}

/// The place in the course of the pack's first exercise that is untried, or else of its first.
pub fn exercise_at_hand(services: &Services) -> Option<usize> {
    let progress = &services.autosave.progress;
    let listed = services.course.listed().enumerate();
    let of_pack = listed.filter(|(_, listed)| !listed.pack.is_built_in());
    let (place, _) = of_pack.min_by_key(|(_, listed)| progress.of(&listed.key()).tried)?;
    Some(place)
}
