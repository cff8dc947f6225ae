//! A map between problems, as it was written.
//!
//! Functions on these trees recurse, so a reader must keep to `limits::REDUCTION_TOKENS`.

use index_vec::define_index_type;

use crate::engine::Names;
use crate::engine::reduction::problem::DecisionProblem;

define_index_type! {
    pub struct MapName = u32;
}

define_index_type! {
    /// Where a term was written. The reader knows the place.
    pub struct MapSite = u32;
}

#[derive(Clone, Debug)]
pub struct PolynomialMap {
    pub from: DecisionProblem,
    pub to: DecisionProblem,
    pub names: Names<MapName>,
    /// The names of the parts of the instance and of its image, in the order of `DecisionProblem::parts`.
    pub given: Vec<MapName>,
    pub made: Vec<MapName>,
    /// Each stands for itself, and differs from everything in the instance.
    pub new_points: Vec<MapName>,
    /// Each may use those before it. Every name in `made` has one.
    pub definitions: Vec<(MapName, MapTerm)>,
}

#[derive(Clone, Debug)]
pub struct MapTerm {
    pub site: MapSite,
    pub form: TermForm,
}

#[derive(Clone, Debug)]
pub enum TermForm {
    Number(i64),
    Name(MapName),
    /// The opposite literal.
    Opposite(Box<MapTerm>),
    Tuple(Vec<MapTerm>),
    Listed(Vec<MapTerm>),
    Builder(Box<MapTerm>, Box<MapCondition>),
    Size(Box<MapTerm>),
    Least(Box<MapTerm>),
    Greatest(Box<MapTerm>),
    /// The tuples with one member from each set.
    Product(Vec<MapTerm>),
    Binary(MapOperator, Box<[MapTerm; 2]>),
}

/// On sets, adding is union, subtracting is difference, and multiplying makes pairs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MapOperator {
    Add,
    Subtract,
    Multiply,
    /// Euclidean division, whose remainder is never negative.
    Divide,
    Remainder,
    Union,
    Intersection,
    Range,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MapRelation {
    Equal,
    Less,
    Subset,
}

#[derive(Clone, Debug)]
pub enum MapCondition {
    All(Vec<MapCondition>),
    Any(Vec<MapCondition>),
    Not(Box<MapCondition>),
    /// The first term is a pattern: its names that have no value yet get one from each member that fits.
    Member(MapTerm, MapTerm),
    Related(MapTerm, MapRelation, MapTerm),
}

impl MapTerm {
    /// The terms inside it that are patterns if it is one.
    pub fn subpatterns(&self) -> &[MapTerm] {
        match &self.form {
            TermForm::Tuple(parts) | TermForm::Listed(parts) => parts,
            TermForm::Opposite(inner) => std::slice::from_ref(inner),
            _ => &[],
        }
    }
}
