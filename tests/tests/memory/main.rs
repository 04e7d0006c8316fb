//! Tests that watch the allocator.

mod fixed;
mod limits;
mod lists;
mod money;
mod no_allocation;
mod sums;
mod text;

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

/// What the current thread has asked for since it was last reset.
#[derive(Clone, Copy, Default)]
struct Usage {
    calls: usize,
    live: isize,
    peak: isize,
}

thread_local! {
    static USAGE: Cell<Usage> = const { Cell::new(Usage { calls: 0, live: 0, peak: 0 }) };
}

/// Beyond this an allocation fails, which aborts the run rather than exhausting the machine.
const CAP: isize = 256 << 20;

struct Watched;

// SAFETY: it only counts, and leaves the memory itself to `System`.
unsafe impl GlobalAlloc for Watched {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Usage { calls, live, peak } = USAGE.get();
        let live = live + layout.size() as isize;
        USAGE.set(Usage { calls: calls + 1, live, peak: peak.max(live) });
        if live > CAP { std::ptr::null_mut() } else { unsafe { System.alloc(layout) } }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        USAGE.set(Usage { live: USAGE.get().live - layout.size() as isize, ..USAGE.get() });
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Watched = Watched;

fn watch<T>(work: impl FnOnce() -> T) -> (T, Usage) {
    USAGE.take();
    (std::hint::black_box(work()), USAGE.get())
}

#[test]
fn the_allocator_is_watching() {
    let (_, usage) = watch(|| vec![1u8; 1000]);
    assert_eq!((usage.calls, usage.peak), (1, 1000));
}
