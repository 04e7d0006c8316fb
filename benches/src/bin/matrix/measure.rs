//! Checks every library's answers to one operation, and times them in turns.

use benches::check;
use benches::timer::Timer;
use harness::matrix::{BATCH, COUNT, Job, Library, Op, Operand, Sample, Tolerance};
use peers::matrix::Peer;
use std::cell::RefCell;
use std::collections::HashMap;
use std::panic::{self, AssertUnwindSafe};
use std::time::{Duration, Instant};

const ROUNDS: usize = 7;
const TURN: Duration = Duration::from_micros(400);
/// A pass has fewer calls than there are operands once it takes this long.
const LONG_PASS: Duration = Duration::from_micros(400);

/// One of our types, and the reference at its precision.
pub struct Ours<'a> {
    pub library: Library<'a>,
    pub reference: Library<'a>,
    pub at_run_time: bool,
}

/// Our time in one cell, and that of the fastest peer.
pub struct Times {
    pub width: &'static str,
    pub ours: f64,
    pub peer: &'static str,
    pub theirs: f64,
}

impl Times {
    pub fn keep_best(&mut self, other: &Self) {
        self.ours = self.ours.min(other.ours);
        if other.theirs < self.theirs {
            (self.peer, self.theirs) = (other.peer, other.theirs);
        }
    }
}

/// The libraries that work on one sample.
pub struct Field<'a> {
    sample: &'a Sample,
    ours: Vec<Ours<'a>>,
    peers: Vec<Peer<'a>>,
    held: RefCell<HashMap<(usize, Operand), bool>>,
}

/// A peer that ran, and its first answers.
struct Entrant<'a> {
    peer: &'a Peer<'a>,
    answers: Vec<String>,
    timer: Timer<'static>,
}

/// One of our types, and the indices of the entrants that it must beat.
struct Race {
    width: &'static str,
    timer: Timer<'static>,
    rivals: Vec<usize>,
}

impl<'a> Field<'a> {
    pub fn new(sample: &'a Sample, ours: Vec<Ours<'a>>) -> Self {
        Self { sample, ours, peers: peers::matrix::all(sample), held: RefCell::default() }
    }

    /// A cell for each of our types that can give the result and has a peer that does.
    pub fn measure(&self, op: Op) -> Vec<Times> {
        let mut entrants: Vec<_> =
            (0..self.peers.len()).filter_map(|at| self.enter(at, op)).collect();
        let mut races: Vec<_> =
            self.ours.iter().filter_map(|ours| race(ours, op, &entrants)).collect();
        let fastest = |race: &Race, entrants: &[Entrant<'_>]| {
            let times = race.rivals.iter().map(|&at| (entrants[at].timer.nanoseconds(), at));
            times.min_by(|a, b| a.0.total_cmp(&b.0)).expect("a race has a rival")
        };
        for round in 0..ROUNDS {
            for at in 0..entrants.len() {
                // A peer that is far from the fastest in every cell takes only every fourth turn.
                let time = entrants[at].timer.nanoseconds();
                let matters = |race: &Race| {
                    race.rivals.contains(&at)
                        && (round % 4 == 0 || time < 2.0 * fastest(race, &entrants).0)
                };
                if races.iter().any(matters) {
                    entrants[at].timer.take_turn(TURN);
                }
            }
            races.iter_mut().for_each(|race| race.timer.take_turn(TURN));
        }
        let times = races.iter().map(|race| {
            let (theirs, at) = fastest(race, &entrants);
            let peer = entrants[at].peer.library.name;
            Times { width: race.width, ours: race.timer.nanoseconds(), peer, theirs }
        });
        times.collect()
    }

    /// `None` if the peer has no cell, lacks the operation, changes an operand or panics.
    fn enter(&'a self, at: usize, op: Op) -> Option<Entrant<'a>> {
        let peer = &self.peers[at];
        self.ours.iter().find(|ours| competes(peer, ours))?;
        let hook = panic::take_hook();
        panic::set_hook(Box::new(|_| {}));
        let entrant = panic::catch_unwind(AssertUnwindSafe(|| {
            op.operands().iter().all(|&operand| self.holds(at, operand)).then_some(())?;
            let mut job = peer.library.job(op)?;
            let calls = calls_per_pass(&mut job, op);
            let answers = job.answers(calls);
            Some(Entrant { peer, answers, timer: Timer::new(calls, move || job.run(calls)) })
        }));
        panic::set_hook(hook);
        entrant.ok()?
    }

    fn holds(&self, at: usize, operand: Operand) -> bool {
        // Some peers read an exponent through another function, whose answers show what they hold.
        let source = if operand == Operand::Scientific { Operand::A } else { operand };
        *self.held.borrow_mut().entry((at, source)).or_insert_with(|| {
            let texts = self.sample.texts(source);
            let held = self.peers[at].library.reprint(source);
            held.is_some_and(|held| {
                held.iter().zip(&*texts).all(|(got, text)| check::equal(got, text))
            })
        })
    }
}

fn competes(peer: &Peer<'_>, ours: &Ours<'_>) -> bool {
    peer.widest >= ours.library.digits && (peer.at_run_time || !ours.at_run_time)
}

fn race(ours: &Ours<'_>, op: Op, entrants: &[Entrant<'_>]) -> Option<Race> {
    let Ours { library, reference, .. } = ours;
    let expected = reference.job(op)?.answers(BATCH);
    if expected.iter().any(|answer| answer.contains("NaN") || answer.contains("Inf")) {
        return None;
    }
    let mut job = library.job(op)?;
    let answers = job.answers(BATCH);
    assert_eq!(answers.len(), expected.len());
    for (got, wanted) in answers.iter().zip(&expected) {
        // Where two shortest forms of a float are equally near, `core` prints the other one.
        let tied = matches!(op, Op::FromF64 | Op::FromF32 | Op::NumFromF64)
            && check::adjacent(got, wanted);
        assert!(
            check::equal(got, wanted) || tied,
            "{} {}: {got} for {wanted}",
            library.name,
            op.name()
        );
    }

    let is_rival = |Entrant { peer, answers, .. }: &Entrant<'_>| {
        let agrees = |(got, wanted): (&String, &String)| match op.tolerance() {
            Tolerance::Precision => {
                check::close(got, wanted, peer.library.digits.min(library.digits))
            }
            Tolerance::Float(digits) => check::close(got, wanted, digits),
            Tolerance::Unit => check::adjacent(got, wanted),
        };
        competes(peer, ours) && answers.iter().zip(&expected).all(agrees)
    };
    let rivals: Vec<_> = (0..entrants.len()).filter(|&at| is_rival(&entrants[at])).collect();
    let calls = calls_per_pass(&mut job, op);
    let timer = Timer::new(calls, move || job.run(calls));
    (!rivals.is_empty()).then_some(Race { width: library.name, timer, rivals })
}

/// All the operands, unless the job is slow.
fn calls_per_pass(job: &mut Job, op: Op) -> usize {
    let mut calls = if op.is_function() { 8 } else { BATCH };
    loop {
        let mut is_long = || {
            let start = Instant::now();
            job.run(calls);
            start.elapsed() > LONG_PASS
        };
        // Twice, in case the first pass was interrupted.
        if (is_long() && is_long()) || calls == COUNT {
            return calls;
        }
        calls *= 4;
    }
}
