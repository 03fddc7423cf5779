//! Greatest common divisors of polynomials, by Euclid's algorithm in one atom at a time.

use dashu_ratio::RBig;

use super::atom::Atom;
use super::poly::{MAX_WORK, Poly};

/// Both, divided by their greatest common divisor. If that is too much work to find they stay as they are,
/// and a fraction stays true, only uncancelled.
pub fn cancelled(a: Poly, b: Poly) -> (Poly, Poly) {
    if a.is_constant() || b.is_constant() {
        return (a, b);
    }
    let Some(common) = Euclid::new().gcd(&a, &b) else { return (a, b) };
    let quotients = match common.as_term() {
        Some((monomial, _)) if monomial.0.is_empty() => None,
        Some((monomial, _)) => Some((a.without(monomial), b.without(monomial))),
        None => a.div(&common).zip(b.div(&common)),
    };
    quotients.unwrap_or((a, b))
}

/// Each method gives None once the allowance of work is spent.
pub struct Euclid {
    allowance: usize,
}

impl Euclid {
    pub fn new() -> Self {
        Self { allowance: 2 * MAX_WORK }
    }

    pub fn spend(&mut self, work: usize) -> Option<()> {
        self.allowance = self.allowance.saturating_sub(work);
        (self.allowance > 0).then_some(())
    }

    /// The primitive greatest common divisor.
    pub fn gcd(&mut self, a: &Poly, b: &Poly) -> Option<Poly> {
        if a.is_zero() || b.is_zero() || a == b {
            return Some(if a.is_zero() { b } else { a }.primitive());
        }
        if a.len() == 1 || b.len() == 1 {
            return Some(Poly::term(a.common_monomial().gcd(&b.common_monomial()), RBig::ONE));
        }
        let (in_a, in_b) = (a.atoms(), b.atoms());
        self.spend((a.weight() + b.weight()) * (4 + in_a.len().max(in_b.len()) / 16))?;
        let atom = *in_a.union(&in_b).min_by_key(|atom| a.degree(atom).min(b.degree(atom)))?;
        if !(in_a.contains(atom) && in_b.contains(atom)) || images_are_coprime(a, b, atom) {
            let is_free = in_a.union(&in_b).nth(1).is_none();
            let coefficients = [a, b].into_iter().flat_map(|poly| poly.coefficients(atom));
            return if is_free { Some(Poly::one()) } else { self.gcd_of_all(coefficients.collect()) };
        }
        let (a, b) = if a.degree(atom) < b.degree(atom) { (b, a) } else { (a, b) };
        let (content, mut b) = self.split_content(b, atom)?;
        let content = self.gcd_of_all(a.coefficients(atom).into_iter().chain([content]).collect())?;
        let mut a = a.clone();
        while !b.is_zero() {
            let remainder = self.pseudo_remainder(&a, &b, atom)?;
            a = std::mem::replace(&mut b, self.split_content(&remainder, atom)?.1);
        }
        Some(a.mul(&content)?.primitive())
    }

    fn gcd_of_all(&mut self, mut polys: Vec<Poly>) -> Option<Poly> {
        polys.sort_by_key(Poly::len);
        let mut common = Poly::default();
        for poly in &polys {
            common = self.gcd(&common, poly)?;
            if !common.is_zero() && common.is_constant() {
                break;
            }
        }
        Some(common)
    }

    /// The factor that is free of `atom`, and the primitive rest.
    fn split_content(&mut self, poly: &Poly, atom: &Atom) -> Option<(Poly, Poly)> {
        if poly.is_zero() {
            return Some(Default::default());
        }
        let content = self.gcd_of_all(poly.coefficients(atom))?;
        let rest = poly.div(&content)?.primitive();
        Some((content, rest))
    }

    /// The remainder of `a` by `b` as polynomials in `atom`, up to a factor free of it.
    fn pseudo_remainder(&mut self, a: &Poly, b: &Poly, atom: &Atom) -> Option<Poly> {
        self.spend(a.weight().saturating_sub(b.weight()) * b.len())?;
        if a.div(b).is_some() {
            return Some(Poly::default());
        }
        let lead = |poly: &Poly| poly.coefficients(atom).pop().unwrap_or_default();
        let (mut rest, degree, factor) = (a.clone(), b.degree(atom), lead(b));
        while !rest.is_zero() && rest.degree(atom) >= degree {
            let multiple = lead(&rest).mul(&Poly::power(atom, rest.degree(atom) - degree))?;
            self.spend(rest.weight() * factor.weight() + b.weight() * multiple.weight())?;
            rest = rest.mul(&factor)?.sub(&b.mul(&multiple)?);
        }
        Some(rest)
    }
}

const PRIME: u64 = (1 << 31) - 1;

/// Whether the two share no factor that holds `atom`. The other atoms get arbitrary values modulo
/// a prime, which settles the usual case without the swelling remainders of the full algorithm.
fn images_are_coprime(a: &Poly, b: &Poly, atom: &Atom) -> bool {
    let atoms: Vec<_> = a.atoms().union(&b.atoms()).copied().collect();
    let point = |other: &Atom| power_mod(48_271 + atoms.binary_search(&other).unwrap_or(0) as u64, 5);
    let residue = |ratio: &RBig| {
        let top = (ratio.numerator() % PRIME as i64).rem_euclid(PRIME as i64) as u64;
        if ratio.is_int() { top } else { top * power_mod(ratio.denominator() % PRIME, PRIME - 2) % PRIME }
    };
    let image = |poly: &Poly| {
        let mut image = vec![0; poly.degree(atom) as usize + 1];
        for (monomial, coefficient) in poly.terms() {
            let others = monomial.0.iter().filter(|(other, _)| other != atom);
            let term = others.fold(residue(coefficient), |product, (other, power)| {
                product * power_mod(point(other), (*power).into()) % PRIME
            });
            let slot = &mut image[monomial.degree(atom) as usize];
            *slot = (*slot + term) % PRIME;
        }
        image
    };
    let (mut a, mut b) = (image(a), image(b));
    loop {
        while b.pop_if(|lead| *lead == 0).is_some() {}
        let Some(&lead) = b.last() else { return a.len() <= 1 };
        let inverse = power_mod(lead, PRIME - 2);
        while a.len() >= b.len() {
            let factor = a.pop().unwrap_or(0) * inverse % PRIME;
            for (slot, coefficient) in a.iter_mut().rev().zip(b.iter().rev().skip(1)) {
                *slot = (*slot + PRIME - factor * coefficient % PRIME) % PRIME;
            }
        }
        std::mem::swap(&mut a, &mut b);
    }
}

fn power_mod(base: u64, exponent: u64) -> u64 {
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
        let square = power * power % PRIME;
        if exponent >> bit & 1 == 1 { square * base % PRIME } else { square }
    })
}
