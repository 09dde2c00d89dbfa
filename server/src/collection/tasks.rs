//! Works through a list on all cores, with few results waiting.

use rayon::prelude::*;

const ITEMS_A_TASK: usize = 512;
const TASKS_A_ROUND: usize = 16;

pub fn in_order<I: Sync, T: Send>(
    items: &[I],
    work: impl Fn(&[I]) -> anyhow::Result<T> + Sync,
    mut sink: impl FnMut(T) -> anyhow::Result<()>,
) -> anyhow::Result<()> {
    items.chunks(ITEMS_A_TASK * TASKS_A_ROUND).try_for_each(|round| {
        let results: Vec<_> = round.par_chunks(ITEMS_A_TASK).map(&work).collect();
        results.into_iter().try_for_each(|result| sink(result?))
    })
}
