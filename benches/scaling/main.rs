//! What ten times the input costs the real binary, beside what the algorithm needs, as a Markdown table.
//!
//! Each job is timed at three sizes. The smallest is there only to take off the cost of starting.
//! `cargo bench --bench scaling draw` runs only the jobs with that word in their name.

mod jobs;
#[path = "../support/mod.rs"]
mod support;
mod texts;

use std::fs;
use std::process::ExitCode;
use std::time::Duration;

use jobs::{Input, Job};
use support::{command, exit_code, fastest, filters, timed};

const LEAST_RUNS: usize = 5;
/// A short job is run for this long, since its time differs from that of starting by very little.
const LEAST_TIME: Duration = Duration::from_millis(200);
/// For noise, logarithms, and data that outgrows a cache. A power too many would cost ten times over.
const SLACK: f64 = 2.0;

/// The best of several runs.
fn time(job: &Job, size: usize) -> Duration {
    let folder = tempfile::tempdir().expect("a folder");
    let Input { files, arguments } = (job.input)(size);
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().expect("a folder")).expect("a folder");
        fs::write(path, text).expect("a file");
    }
    let arguments: Vec<&str> = arguments.split(' ').collect();
    let mut command = command(folder.path(), &arguments);
    let mut times = Vec::new();
    while times.len() < LEAST_RUNS || times.iter().sum::<Duration>() < LEAST_TIME {
        _ = fs::remove_dir_all(folder.path().join("out"));
        let (output, time) = timed(|| command.output().expect("fita runs"));
        assert!(
            output.status.success()
                && String::from_utf8_lossy(&output.stdout).contains(job.expected),
            "{} at {size}: {}",
            job.what,
            String::from_utf8_lossy(&output.stderr)
        );
        times.push(time);
    }
    fastest(times)
}

fn main() -> ExitCode {
    let mut all_met = true;
    let chosen = filters().into_iter().next().unwrap_or_default();
    println!("| job | from | time at ten times that | ratio | the algorithm |");
    println!("|---|---|---|---|---|");
    for job in jobs::all().iter().filter(|job| job.what.contains(&chosen)) {
        let [starting, small, large] = [4, job.size, 10 * job.size].map(|size| time(job, size));
        let ratio = large
            .saturating_sub(starting)
            .div_duration_f64(small.saturating_sub(starting));
        let needed = 10f64.powi(job.power);
        let is_met = ratio < SLACK * needed;
        all_met &= is_met;
        let remark = if is_met { "" } else { ", a miss" };
        println!(
            "| {} | {} | {} ms | {ratio:.0}{remark} | {needed} |",
            job.what,
            job.size,
            large.as_millis()
        );
    }
    exit_code(all_met)
}
