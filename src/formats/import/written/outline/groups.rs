//! Makes one line of a set or a tuple that runs over several.

use crate::engine::{Budget, Stop};
use crate::formats::import::written::brackets::{closer, group_length};
use crate::formats::import::written::line::SpannedLine;

/// Joins the lines of a set or a tuple that is opened after a name, with line breaks between them.
pub(super) fn with_groups_joined(
    lines: Vec<SpannedLine>,
    budget: &mut Budget,
) -> Result<Vec<SpannedLine>, Stop> {
    let mut joined = Vec::new();
    let mut index = 0;
    while let Some(line) = lines.get(index) {
        let mut line = line.clone();
        index += 1;
        if let Some(next) = lines
            .get(index)
            .filter(|next| next.starts_with('{') && line.ends_with(['=', ':']))
        {
            line = SpannedLine::joined([&line, next], " ");
            index += 1;
        }
        let before_arrow = line.split('→').next().unwrap_or_default();
        let mut open = None;
        for found in pattern!(r"(?:[^:)\s]\s*[=:]|^P)\s*[({]").find_iter(before_arrow) {
            let group = &line[found.end() - 1..];
            budget.spend(group.len())?;
            if group_length(group).is_none() {
                open = Some(group);
                break;
            }
        }
        if let Some(more) = open
            .map(|group| lines_to_close(group, &lines[index..], budget))
            .transpose()?
            .flatten()
        {
            line = SpannedLine::joined(
                std::iter::once(&line).chain(&lines[index..index + more]),
                "\n",
            );
            index += more;
        }
        joined.push(line);
    }
    Ok(joined)
}

fn lines_to_close(
    group: &str,
    lines: &[SpannedLine],
    budget: &mut Budget,
) -> Result<Option<usize>, Stop> {
    let open = group.chars().next().unwrap_or('{');
    let close = closer(open).unwrap_or('}');
    let mut opened = group.matches(open).count();
    let mut closed = group.matches(close).count();
    for (index, line) in lines.iter().enumerate() {
        budget.spend(line.len())?;
        opened += line.matches(open).count();
        closed += line.matches(close).count();
        if closed >= opened {
            return Ok(Some(index + 1));
        }
    }
    Ok(None)
}
