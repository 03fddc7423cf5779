//! Common divisors of polynomials, and the factors that a textbook would pull out.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::atom::Atom;
use super::poly::Poly;

/// A remainder sequence is given up past this many terms. The fraction stays true, only uncancelled.
const MAX_REMAINDER_TERMS: usize = 600;

/// The primitive greatest common divisor.
pub fn gcd(a: &Poly, b: &Poly) -> Poly {
    if a.is_zero() || b.is_zero() || a == b {
        return if a.is_zero() { b } else { a }.primitive();
    }
    if a.len() == 1 || b.len() == 1 {
        return Poly::term(a.common_monomial().gcd(&b.common_monomial()), RBig::ONE);
    }
    let (in_a, in_b) = (a.atoms(), b.atoms());
    let Some(&atom) = in_a.union(&in_b).min_by_key(|atom| a.degree(atom).min(b.degree(atom))) else {
        return Poly::one();
    };
    if images_are_coprime(a, b, atom) {
        return gcd_of_all([a, b].into_iter().flat_map(|poly| poly.coefficients(atom)).collect());
    }
    let (content_a, mut a) = split_content(a, atom);
    let (content_b, mut b) = split_content(b, atom);
    while !b.is_zero() {
        let Some(remainder) = pseudo_remainder(&a, &b, atom) else { return Poly::one() };
        a = std::mem::replace(&mut b, split_content(&remainder, atom).1);
    }
    a.mul(&gcd(&content_a, &content_b)).primitive()
}

fn gcd_of_all(mut polys: Vec<Poly>) -> Poly {
    polys.sort_by_key(Poly::len);
    let mut common = Poly::default();
    for poly in &polys {
        common = gcd(&common, poly);
        if !common.is_zero() && common.is_constant() {
            break;
        }
    }
    common
}

/// The factor that is free of `atom`, and the primitive rest.
fn split_content(poly: &Poly, atom: &Atom) -> (Poly, Poly) {
    let content = gcd_of_all(poly.coefficients(atom));
    let rest = poly.div(&content).unwrap_or_default().primitive();
    (content, rest)
}

/// The remainder of `a` by `b` as polynomials in `atom`, up to a factor free of it.
fn pseudo_remainder(a: &Poly, b: &Poly, atom: &Atom) -> Option<Poly> {
    let lead = |poly: &Poly| poly.coefficients(atom).pop().unwrap_or_default();
    let mut rest = a.clone();
    while !rest.is_zero() && rest.degree(atom) >= b.degree(atom) {
        let shift = Poly::power(atom, rest.degree(atom) - b.degree(atom));
        rest = rest.mul(&lead(b)).sub(&b.mul(&lead(&rest).mul(&shift)));
        if rest.len() > MAX_REMAINDER_TERMS {
            return None;
        }
    }
    Some(rest)
}

const PRIME: u64 = (1 << 31) - 1;

/// Whether the two share no factor that holds `atom`. The other atoms get arbitrary values modulo
/// a prime, which settles the usual case without the swelling remainders of the full algorithm.
fn images_are_coprime(a: &Poly, b: &Poly, atom: &Atom) -> bool {
    let atoms: Vec<_> = a.atoms().union(&b.atoms()).copied().collect();
    let point = |other: &Atom| power_mod(48_271, 7 + atoms.binary_search(&other).unwrap_or(0).pow(3) as u64);
    let residue = |whole: &IBig| {
        (i64::try_from(whole % IBig::from(PRIME)).unwrap_or(0)).rem_euclid(PRIME as i64) as u64
    };
    let image = |poly: &Poly| {
        let mut image = vec![0; poly.degree(atom) as usize + 1];
        for (monomial, coefficient) in poly.primitive().terms() {
            let others = monomial.0.iter().filter(|(other, _)| other != atom);
            let term = others.fold(residue(coefficient.numerator()), |product, (other, power)| {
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

/// A number times powers of polynomials. Each is a single atom, or is positive at the samples.
pub struct Factored {
    pub coefficient: RBig,
    pub factors: Vec<(Poly, u32)>,
}

/// Pulls out single atoms, repeated factors, and factors that lack one of the atoms.
/// It leaves D⁴ − d⁴ whole, as books do.
pub fn factor(poly: &Poly) -> Factored {
    let common = poly.common_monomial();
    let mut factors: Vec<_> = common.0.iter().map(|(atom, power)| (Poly::power(atom, 1), *power)).collect();
    let mut pending = Vec::from_iter(poly.div(&Poly::term(common, RBig::ONE)));
    while let Some(piece) = pending.pop() {
        if piece.is_constant() {
            continue;
        }
        if let Some(pieces) = split(&piece) {
            pending.extend(pieces);
            continue;
        }
        let sign = if piece.primitive().number().sign().is_lt() { RBig::NEG_ONE } else { RBig::ONE };
        let piece = piece.primitive().scaled(&sign);
        match factors.iter_mut().find(|(known, _)| *known == piece) {
            Some((_, power)) => *power += 1,
            None => factors.push((piece, 1)),
        }
    }
    let lead = |poly: &Poly| poly.terms().next().map_or(RBig::ZERO, |(_, coefficient)| coefficient.clone());
    let coefficient =
        factors.iter().fold(lead(poly), |rest, (factor, power)| rest / lead(factor).pow(*power as _));
    Factored { coefficient, factors }
}

/// A polynomial and its derivative share its repeated factors, and those free of the variable.
fn split(poly: &Poly) -> Option<[Poly; 2]> {
    let mut divisors = poly.atoms().into_iter().map(|atom| gcd(poly, &poly.derivative(atom)));
    let divisor = divisors.find(|divisor| !divisor.is_constant())?;
    Some([poly.div(&divisor)?, divisor])
}

/// Small primes with their powers, then whatever is left.
pub fn factor_whole(whole: &UBig) -> Vec<(UBig, u32)> {
    let (mut rest, mut factors) = (whole.clone(), Vec::new());
    for prime in [2u32].into_iter().chain((3..400).step_by(2)) {
        if rest.is_one() {
            return factors;
        }
        if &rest % prime == 0 {
            let power = rest.remove(&prime.into()).unwrap_or(0);
            factors.push((prime.into(), power as u32));
        }
    }
    let mut power = 1;
    for index in [2, 2, 3] {
        let root = rest.nth_root(index);
        if root.pow(index) == rest {
            (rest, power) = (root, power * index as u32);
        }
    }
    factors.extend((!rest.is_one()).then_some((rest, power)));
    factors
}
