//! A record that resembles many different ones points to none of them.

use super::dates::DateAgreement;
use super::judge::{Judge, LikelyPair, VAGUE_SCORE};

/// So many different people, or names, are many.
const MANY: usize = 3;
/// Above what a name scores when only one record has dates, and below any shared identifier.
const UNDATED_SCORE: u8 = 74;

pub fn drop_ambiguous(judge: &Judge<'_>, pairs: &mut Vec<LikelyPair>) {
    let is_vague = |pair: &LikelyPair| pair.score < VAGUE_SCORE;
    let vague = sides(pairs, is_vague).map(|[own, other]| (own, judge.sketch(other).words_hash));
    let among_names = having_many(vague.collect(), |one, other| one != other);

    let is_undated = |pair: &LikelyPair| {
        let [one, other] = pair.sketches.map(|index| judge.sketch(index).dates);
        pair.score <= UNDATED_SCORE && one.is_empty() != other.is_empty()
    };
    let dated = sides(pairs, is_undated).map(|[own, other]| (own, judge.sketch(other).dates));
    let among_lives =
        having_many(dated.collect(), |one, other| one.against(other) == DateAgreement::Conflict);

    pairs.retain(|pair| {
        let are_in = |records: &[u32]| pair.sketches.map(|own| records.binary_search(&own).is_ok());
        let is_in_thicket = is_vague(pair) && are_in(&among_names) == [true; 2];
        let is_anyone = are_in(&among_lives).contains(&true) && is_undated(pair);
        !is_in_thicket && !is_anyone
    });
}

/// Each of the chosen pairs, from both its sides.
fn sides(
    pairs: &[LikelyPair],
    is_chosen: impl Fn(&LikelyPair) -> bool,
) -> impl Iterator<Item = [u32; 2]> {
    let chosen = pairs.iter().filter(move |pair| is_chosen(pair));
    chosen.flat_map(|&LikelyPair { sketches: [one, other], .. }| [[one, other], [other, one]])
}

/// The records, in order, that are listed with many values that differ.
fn having_many<T: Ord + Copy>(
    mut values: Vec<(u32, T)>,
    differ: impl Fn(T, T) -> bool,
) -> Vec<u32> {
    values.sort_unstable();
    values.dedup_by(|later, kept| later.0 == kept.0 && !differ(later.1, kept.1));
    let records = values.chunk_by(|one, other| one.0 == other.0);
    records.filter(|own| own.len() >= MANY).map(|own| own[0].0).collect()
}
