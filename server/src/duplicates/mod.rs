//! Finds the records that seem to describe the same entity.
//!
//! Each record is reduced to a sketch. Blocking picks the pairs that are worth comparing, a judge
//! scores them, and clustering makes groups of the pairs.

mod ambiguity;
mod buckets;
mod census;
mod clustering;
mod dates;
mod judge;
mod keys;
mod likeness;
mod name;
mod objections;
mod reason;
mod sketch;
mod small_words;
mod words;

pub use clustering::{Cluster, clusters};
pub use judge::Judge;
pub use sketch::{Sketch, Sketcher};
