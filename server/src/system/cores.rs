use crate::document::Threads;

/// WebAssembly in a page has none.
pub const HAS_THREADS: bool = !cfg!(target_family = "wasm");

/// On a thread of its own, or else at once.
pub fn in_background(work: impl FnOnce() + Send + 'static) {
    if HAS_THREADS { drop(std::thread::spawn(work)) } else { work() }
}

/// A thread for each core of the machine.
pub struct AllCores;

impl Threads for AllCores {
    fn count(&self) -> usize {
        rayon::current_num_threads()
    }

    fn run_both(&self, one: &mut (dyn FnMut() + Send), other: &mut (dyn FnMut() + Send)) {
        rayon::join(one, other);
    }
}
