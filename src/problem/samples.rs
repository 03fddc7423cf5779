//! Sizes for the letters to which the author gave none. They must make a valid body, and no two may
//! be equal, lest the drawing show a symmetry that the letters do not have.

use crate::algebra::Value;
use crate::diagnostic::Result;

/// Attempts for a short file. A longer one, whose attempts take longer, gets fewer.
const ATTEMPTS: usize = 400;
const SHORT: usize = 500;

/// The sizes of one attempt.
pub struct Samples {
    attempt: u64,
    drawn: u64,
    may_stray: bool,
}

/// The first attempt that succeeds, or else the fault of the most natural one.
pub fn search<T>(length: usize, mut attempt: impl FnMut(&mut Samples) -> Result<T>) -> Result<T> {
    let samples = |attempt| Samples { attempt, drawn: 0, may_stray: false };
    let mut first = samples(0);
    attempt(&mut first).or_else(|error| {
        let others = (1..(ATTEMPTS * SHORT / length.max(SHORT)) as u64).take_while(|_| first.drawn > 0);
        others.into_iter().find_map(|number| attempt(&mut samples(number)).ok()).ok_or(error)
    })
}

impl Samples {
    pub fn free_to_stray(&mut self) -> &mut Self {
        self.may_stray = true;
        self
    }

    pub fn is_angle(name: &str) -> bool {
        let stem = name.split(|c: char| c == '_' || c.is_numeric()).next().unwrap_or(name);
        ["alpha", "beta", "gamma", "theta", "phi", "psi", "α", "β", "γ", "θ", "φ", "ψ"].contains(&stem)
    }

    /// A size for a letter, by what such a letter usually stands for.
    pub fn size_of(&mut self, name: &str) -> Value {
        let order = self.drawn as i64;
        if Self::is_angle(name) {
            let degrees = if self.attempt == 0 { 32 + 9 * order } else { 11 + (self.draw() * 70.0) as i64 };
            self.drawn += 1;
            return Value::degree() * degrees;
        }
        let usual = match name.chars().next() {
            Some('n' | 'p') => 2.3,
            Some('t') => 11.0,
            Some('w' | 'e') => 9.0,
            Some('c') => 23.0,
            Some('a' | 'r') => 41.0,
            Some('b' | 'R') => 67.0,
            Some('d') => 59.0,
            Some('h' | 'D' | 'B') => 89.0,
            _ => 107.0,
        };
        let is_inner = name.ends_with(['1', 'i']) && name.len() > 1;
        self.strayed(usual * if is_inner { 0.61 } else { 1.0 } * (1.0 + 0.013 * order as f64))
    }

    /// The author's rough size, or one near it where that is allowed.
    pub fn near(&mut self, rough: &Value) -> Value {
        if !self.may_stray {
            return rough.clone();
        }
        let share = self.strayed(1.0);
        rough * share
    }

    /// Later attempts stray further.
    fn strayed(&mut self, size: f64) -> Value {
        let width = if self.attempt == 0 { 0.0 } else { 1.0 + self.attempt as f64 / 70.0 };
        let steps = ((2.0 * self.draw() - 1.0) * width * 8.0) as i32;
        self.drawn += 1;
        Value::ratio((size * 1.125f64.powi(steps) * 10_000.0).ceil() as i64, 10_000)
    }

    /// Between 0 and 1, and the same on every machine.
    fn draw(&self) -> f64 {
        let mut state = self.attempt << 32 | self.drawn;
        for _ in 0..3 {
            state = (state ^ state >> 29).wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        }
        (state >> 11) as f64 / (1u64 << 53) as f64
    }
}
