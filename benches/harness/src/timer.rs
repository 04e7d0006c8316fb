//! Times several pieces of work in turns, so that a busy spell on the machine hits all alike.

use std::time::{Duration, Instant};

const ROUNDS: usize = 40;
const TURN: Duration = Duration::from_millis(2);
/// A slow timer sits out the remaining rounds once it has used this much time.
const BUDGET: Duration = Duration::from_millis(250);

/// One piece of work, and the best time it has shown.
pub struct Timer<'a> {
    pass: Box<dyn FnMut() + 'a>,
    calls: usize,
    best: Duration,
    spent: Duration,
}

impl<'a> Timer<'a> {
    /// `pass` makes `calls` calls, and hands its results to `black_box`.
    pub fn new(calls: usize, pass: impl FnMut() + 'a) -> Self {
        Self { pass: Box::new(pass), calls, best: Duration::MAX, spent: Duration::ZERO }
    }

    /// The time of one call in the best pass, since other load on the machine can only add time.
    pub fn nanoseconds(&self) -> f64 {
        self.best.as_nanos() as f64 / self.calls as f64
    }

    /// Runs whole passes until `length` is used up.
    pub fn take_turn(&mut self, length: Duration) {
        let until = (self.spent + length).min(BUDGET);
        while self.spent < until {
            let start = Instant::now();
            (self.pass)();
            let elapsed = start.elapsed();
            self.best = self.best.min(elapsed);
            self.spent += elapsed;
        }
    }
}

/// Gives every timer 40 turns of 2 ms.
pub fn take_turns<'a, 'b: 'a>(timers: impl IntoIterator<Item = &'a mut Timer<'b>>) {
    let mut timers: Vec<_> = timers.into_iter().collect();
    for _ in 0..ROUNDS {
        timers.iter_mut().for_each(|timer| timer.take_turn(TURN));
    }
}
