//! Makes groups of the likely pairs, without letting a chain of them join different entities.

use std::cmp::Reverse;

use super::ambiguity::drop_ambiguous;
use super::buckets::likely_pairs;
use super::judge::{Judge, LikelyPair, STRONG_SCORE};
use super::objections::are_in_conflict;
use crate::document::Threads;

/// So many records of a large group speak for it.
const SPOKESMEN: usize = 6;
/// A record that resembles several, which are not one, is listed with each, up to so many.
const MOST_SIDE_PAIRS: u8 = 6;

#[derive(Default)]
pub struct Cluster {
    /// That of its surest pair.
    pub score: u8,
    /// In the order of the input.
    pub sketches: Vec<u32>,
    /// Those that brought it together.
    pub pairs: Vec<LikelyPair>,
}

impl Cluster {
    fn of(pair: LikelyPair) -> Self {
        Self { score: pair.score, sketches: pair.sketches.into(), pairs: vec![pair] }
    }
}

/// The surest first.
pub fn clusters(judge: &Judge<'_>, threads: &'static dyn Threads) -> Vec<Cluster> {
    let mut pairs = likely_pairs(judge, threads);
    pairs.sort_unstable_by_key(|pair| (Reverse(pair.score), pair.sketches));
    pairs.dedup();
    drop_ambiguous(judge, &mut pairs);
    let mut groups: Vec<Cluster> = Vec::new();
    let mut homes: Vec<Option<u32>> = vec![None; judge.sketches.len()];
    let mut left_over = Vec::new();
    for pair in pairs {
        let [one, other] = pair.sketches.map(|index| homes[index as usize]);
        if one.is_some() && one == other {
            continue;
        }
        let members = |side: usize| match [one, other][side] {
            Some(home) => &groups[home as usize].sketches[..],
            None => &pair.sketches[side..=side],
        };
        let is_first_larger = (members(0).len(), one) >= (members(1).len(), other);
        let (larger, smaller, guest) = if is_first_larger {
            (one, other, pair.sketches[1])
        } else {
            (other, one, pair.sketches[0])
        };
        let Some(home) = larger else {
            pair.sketches
                .iter()
                .for_each(|&index| homes[index as usize] = Some(groups.len() as u32));
            groups.push(Cluster::of(pair));
            continue;
        };
        if !may_join(judge, pair, members(0), members(1)) {
            left_over.push(pair);
            continue;
        }
        let guests =
            smaller.map(|old| std::mem::take(&mut groups[old as usize])).unwrap_or_default();
        let (group, newcomers) = (
            &mut groups[home as usize],
            if smaller.is_some() { &guests.sketches[..] } else { &[guest] },
        );
        newcomers.iter().for_each(|&index| homes[index as usize] = Some(home));
        group.score = group.score.max(guests.score);
        group.sketches.extend(newcomers);
        group.pairs.extend(guests.pairs.into_iter().chain([pair]));
    }
    let mut side_pairs = vec![0; judge.sketches.len()];
    for pair in left_over {
        let [one, other] = pair.sketches.map(|index| index as usize);
        if homes[one] != homes[other] && side_pairs[one].max(side_pairs[other]) < MOST_SIDE_PAIRS {
            side_pairs[one] += 1;
            side_pairs[other] += 1;
            groups.push(Cluster::of(pair));
        }
    }
    groups.retain(|group| !group.sketches.is_empty());
    groups.iter_mut().for_each(|group| group.sketches.sort_unstable());
    groups.sort_by_cached_key(|group| (Reverse(group.score), group.sketches[0], group.sketches[1]));
    groups
}

/// Across a strong pair it is enough that nothing conflicts; across a weak one, each record must
/// resemble each of the others.
fn may_join(judge: &Judge<'_>, pair: LikelyPair, one: &[u32], other: &[u32]) -> bool {
    let fits = |own: u32, theirs: u32| {
        let [first, second] = [own, theirs].map(|index| judge.sketch(index));
        let is_pair = pair.sketches == [own, theirs];

        let is_tolerated = || pair.score >= STRONG_SCORE && !are_in_conflict(first, second);
        is_pair || is_tolerated() || judge.pair(own, theirs).is_some()
    };
    spokesmen(one).all(|own| spokesmen(other).all(|theirs| fits(own, theirs)))
}

/// Those that came first and last.
fn spokesmen(members: &[u32]) -> impl Iterator<Item = u32> {
    let (first, rest) = members.split_at(members.len().min(SPOKESMEN / 2));
    first.iter().chain(rest.iter().rev().take(SPOKESMEN / 2)).copied()
}
