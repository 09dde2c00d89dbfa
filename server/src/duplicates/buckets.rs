//! Finds the likely pairs, with a bounded number of comparisons for each record.
//!
//! Records with the same name are namesakes, and stand in a row by their dates. The first holds the
//! keys of the name for all. Those who share a key are a bucket.

use std::ops::Range;

use super::judge::{Judge, LikelyPair, VAGUE_SCORE};
use super::keys::{BucketKey, name_keys, record_keys};
use super::words::RADIX;
use crate::document::Threads;

/// Among up to so many, each is compared with all.
const CROWD: usize = 32;
/// In a crowd, each is compared with so many of the nearest in dates.
const NEIGHBOURS: usize = 3;
/// A name that vaguely resembles more, as "Martin, J." does, points to none of them.
const MOST_VAGUE_PAIRS: usize = 12;
/// The keys are sorted in parts, each small enough for a processor's cache.
const PART_BITS: u32 = 8;
const RECORDS_A_THREAD: usize = 4096;

/// From the top: 32 bits of a key's hash, two flags, and a place in the row.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct KeyHolder(u64);

impl KeyHolder {
    const WAITS: u64 = 1 << 31;
    const FOR_NAMESAKES: u64 = 1 << 30;

    fn new(key: BucketKey, entity: u32, flags_and_place: u64) -> Self {
        let (hash, waits) = match key {
            BucketKey::Seeking(hash) => (hash, 0),
            BucketKey::Waiting(hash) => (hash, Self::WAITS),
        };
        let mixed = (hash ^ hash >> 32 ^ u64::from(entity)).wrapping_mul(RADIX);
        Self(mixed >> 32 << 32 | waits | flags_and_place)
    }

    fn hash(self) -> u64 {
        self.0 >> 32
    }

    fn place(self) -> usize {
        (self.0 % Self::FOR_NAMESAKES) as usize
    }
}

struct NamesakeRows<'a> {
    judge: &'a Judge<'a>,
    /// The sketches, each after a hash of its name.
    row: Vec<(u64, u32)>,
    /// By the place of a name's first record: how many have the name.
    counts: Vec<u32>,
}

/// A pair may come more than once.
pub fn likely_pairs(judge: &Judge<'_>, threads: &'static dyn Threads) -> Vec<LikelyPair> {
    let (rows, names) = NamesakeRows::new(judge);
    let shares = threads.share_out(&names, RECORDS_A_THREAD, |names| {
        let (mut parts, mut pairs) = (vec![Vec::new(); 1 << PART_BITS], Vec::new());
        for namesakes in names {
            rows.hand_out_keys(namesakes.clone(), &mut parts);
            rows.compare_within(&rows.row[namesakes.clone()], &mut pairs);
        }
        vec![(parts, pairs)]
    });
    let parts: Vec<usize> = (0..1 << PART_BITS).collect();
    let least = if names.len() < RECORDS_A_THREAD { parts.len() } else { 1 };
    let mut pairs = threads.share_out(&parts, least, |parts| {
        let (mut holders, mut pairs) = (Vec::<KeyHolder>::new(), Vec::new());
        for &part in parts {
            holders.clear();
            shares.iter().for_each(|(parts, _)| holders.extend(&parts[part]));
            holders.sort_unstable();
            let buckets = holders.chunk_by(|one, other| one.hash() == other.hash());
            buckets
                .filter(|bucket| bucket.len() > 1)
                .for_each(|bucket| rows.compare_bucket(bucket, &mut pairs));
        }
        pairs
    });
    pairs.extend(shares.into_iter().flat_map(|(_, pairs)| pairs));
    pairs
}

impl<'a> NamesakeRows<'a> {
    /// Gives the places of each name too.
    fn new(judge: &'a Judge<'a>) -> (Self, Vec<Range<usize>>) {
        let hashes = judge
            .sketches
            .iter()
            .map(|sketch| sketch.spelling ^ sketch.words_hash ^ u64::from(sketch.entity));
        let mut row: Vec<_> = hashes.zip(0..).collect();
        row.sort_unstable_by_key(|(hash, _)| *hash);
        let (mut counts, mut names, mut start) = (vec![0; row.len()], Vec::new(), 0);
        for namesakes in row.chunk_by_mut(|one, other| one.0 == other.0) {
            namesakes.sort_by_cached_key(|&(_, index)| {
                let sketch = judge.sketch(index);
                (sketch.dates, sketch.name.qualifier(), sketch.system, index)
            });
            counts[start] = namesakes.len() as u32;
            names.push(start..start + namesakes.len());
            start += namesakes.len();
        }
        // In the order of the input, which is that of the sketches in memory.
        names.sort_by_cached_key(|places| row[places.start].1);
        (Self { judge, row, counts }, names)
    }

    fn hand_out_keys(&self, namesakes: Range<usize>, parts: &mut [Vec<KeyHolder>]) {
        for place in namesakes.clone() {
            let sketch = self.judge.sketch(self.row[place].1);
            let mut add = |key, flag| {
                let holder = KeyHolder::new(key, sketch.entity, flag | place as u64);
                parts[(holder.0 >> (u64::BITS - PART_BITS)) as usize].push(holder);
            };
            if place == namesakes.start {
                name_keys(sketch, |key| add(key, KeyHolder::FOR_NAMESAKES));
            }
            record_keys(sketch, |key| add(key, 0));
        }
    }

    fn members(&self, holder: KeyHolder) -> &[(u64, u32)] {
        let is_for_all = holder.0 & KeyHolder::FOR_NAMESAKES != 0;
        &self.row[holder.place()..]
            [..if is_for_all { self.counts[holder.place()] as usize } else { 1 }]
    }

    fn compare_within(&self, members: &[(u64, u32)], pairs: &mut Vec<LikelyPair>) {
        let reach = if members.len() <= CROWD { CROWD } else { NEIGHBOURS };
        for (at, &(_, one)) in members.iter().enumerate() {
            if at % CROWD == 0 && members.len() > NEIGHBOURS {
                self.judge
                    .warm(members[at..].iter().take(CROWD + NEIGHBOURS).map(|&(_, index)| index));
            }
            let later = members[at + 1..].iter().take(reach);
            pairs.extend(later.filter_map(|&(_, other)| self.judge.pair(one, other)));
        }
    }

    fn compare_bucket(&self, bucket: &[KeyHolder], pairs: &mut Vec<LikelyPair>) {
        let seekers = bucket.partition_point(|holder| holder.0 & KeyHolder::WAITS == 0);
        if seekers > CROWD {
            return self.compare_crowd(bucket, pairs);
        }
        for (at, &seeker) in bucket[..seekers].iter().enumerate() {
            let start = pairs.len();
            for &other in bucket[at + 1..].iter().filter(|other| other.place() != seeker.place()) {
                self.compare_across(self.members(seeker), self.members(other), pairs);
            }
            let is_vague = |pair: &LikelyPair| pair.score < VAGUE_SCORE;
            if pairs[start..].iter().filter(|pair| is_vague(pair)).count() > MOST_VAGUE_PAIRS {
                pairs.extract_if(start.., |pair| is_vague(pair)).for_each(drop);
            }
        }
    }

    fn compare_crowd(&self, bucket: &[KeyHolder], pairs: &mut Vec<LikelyPair>) {
        let mut members: Vec<_> =
            bucket.iter().flat_map(|&holder| self.members(holder)).copied().collect();
        members.sort_by_cached_key(|&(_, index)| {
            let sketch = self.judge.sketch(index);
            (sketch.dates, sketch.name.bare(), index)
        });
        let start = pairs.len();
        self.compare_within(&members, pairs);
        pairs.extract_if(start.., |pair| pair.score < VAGUE_SCORE).for_each(drop);
    }

    fn compare_across(
        &self,
        one: &[(u64, u32)],
        other: &[(u64, u32)],
        pairs: &mut Vec<LikelyPair>,
    ) {
        let (few, many) = if one.len() <= other.len() { (one, other) } else { (other, one) };
        for &(_, own) in few {
            let mut near = many;
            if many.len() > CROWD || few.len() > NEIGHBOURS * NEIGHBOURS {
                let dates = self.judge.sketch(own).dates;
                let at = many.partition_point(|&(_, index)| self.judge.sketch(index).dates < dates);
                near = &many[at.saturating_sub(1)..many.len().min(at + NEIGHBOURS)];
            }
            pairs.extend(near.iter().filter_map(|&(_, other)| self.judge.pair(own, other)));
        }
    }
}
