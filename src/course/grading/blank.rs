//! One name for the blanks of all Turing machines.

use crate::engine::Description;

const COMMON_BLANK: &str = "□";

/// Only a Turing machine has one.
pub fn blank_of(description: &Description) -> Option<&str> {
    match description {
        Description::Turing(tm) => Some(tm.blank()),
        _ => None,
    }
}

/// Machines name their blanks as they like, so a blank inside an output is compared under one name.
pub fn with_common_blank(mut output: Vec<String>, blank: Option<&str>) -> Vec<String> {
    for name in &mut output {
        if Some(name.as_str()) == blank {
            COMMON_BLANK.clone_into(name);
        }
    }
    output
}
