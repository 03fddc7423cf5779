//! Sharing documents among the cores, one to each at a time.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

/// What Typst asks of a thread, with room to spare.
pub const STACK: usize = 32 << 20;

/// The results of `work(0)` to `work(count - 1)`, in order. The threads are not rayon's: one of those, while
/// it waits within Typst, would take up another document, and another, without bound.
pub fn in_parallel<T: Send>(count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let next = AtomicUsize::new(0);
    let share = || {
        let turns = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        turns.take_while(|&index| index < count).map(|index| (index, work(index))).collect::<Vec<_>>()
    };
    let mut results = thread::scope(|scope| {
        let spawn = |_| thread::Builder::new().stack_size(STACK).spawn_scoped(scope, share).ok();
        let workers: Vec<_> = (0..rayon::current_num_threads().min(count)).filter_map(spawn).collect();
        let shares = workers
            .into_iter()
            .map(|own| own.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        // Work is left over only if no thread could be started.
        shares.flatten().chain(std::iter::once_with(share).flatten()).collect::<Vec<_>>()
    });
    results.sort_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}
