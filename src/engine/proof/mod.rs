//! Checks the course's arguments about languages: pumping, distinguishable words, closure properties
//! and induction. `evidence` says whether a check proved an argument or only tested it.

pub mod closure;
pub mod distinguishing;
mod eventually;
pub mod evidence;
pub mod induction;
pub mod lower_bound;
pub mod pumping;
pub mod pumping_argument;
pub mod pumping_constant;
pub mod pumping_opponent;
pub mod search;
