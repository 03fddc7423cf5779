//! The factors that a textbook would pull out.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::gcd::Euclid;
use super::poly::{Monomial, Poly};

/// The largest coefficient that is tried in a factor such as 2n + 1.
const MAX_LINEAR_COEFFICIENT: i32 = 12;

/// A number times powers of polynomials. Each is a single atom, or is positive at the samples.
pub struct Factored {
    pub coefficient: RBig,
    pub factors: Vec<(Poly, u32)>,
}

/// Pulls out single atoms, repeated factors, factors that lack one of the atoms, and simple linear ones.
/// It leaves D⁴ − d⁴ whole, as books do.
pub fn factor(poly: &Poly) -> Factored {
    let common = poly.common_monomial();
    let mut factors: Vec<_> = common.0.iter().map(|(atom, power)| (Poly::power(atom, 1), *power)).collect();
    let mut pending = vec![poly.without(&common)];
    let (singles, mut euclid) = (factors.len(), Euclid::new());
    while let Some(mut piece) = pending.pop() {
        for (known, power) in &mut factors[singles..] {
            while let Some(quotient) = piece.div(known) {
                (piece, *power) = (quotient, *power + 1);
            }
        }
        if piece.is_constant() {
            continue;
        }
        let is_linear = piece.terms().all(|(monomial, _)| matches!(monomial.0[..], [] | [(_, 1)]));
        let pieces =
            (!is_linear).then(|| split(&piece, &mut euclid).or_else(|| split_linear(&piece, &mut euclid)));
        match pieces.flatten() {
            Some(pieces) => pending.extend(pieces),
            None => {
                let piece = piece.primitive();
                factors.push((if piece.sign().is_lt() { piece.scaled(&RBig::NEG_ONE) } else { piece }, 1));
            }
        }
    }
    let lead = |poly: &Poly| poly.terms().next().map_or(RBig::ZERO, |(_, coefficient)| coefficient.clone());
    let coefficient =
        factors.iter().fold(lead(poly), |rest, (factor, power)| rest / lead(factor).pow(*power as _));
    Factored { coefficient, factors }
}

/// A polynomial and its derivative share its repeated factors, and those free of the variable.
fn split(poly: &Poly, euclid: &mut Euclid) -> Option<[Poly; 2]> {
    let atoms = poly.atoms().into_iter().filter(|atom| !atom.kind().is_numeric());
    let mut divisors = atoms.map_while(|atom| euclid.gcd(poly, &poly.derivative(atom)));
    let divisor = divisors.find(|divisor| !divisor.is_constant())?;
    let rest = poly.div(&divisor)?;
    Some([divisor, rest])
}

/// A factor such as 2n + 1 or a − 2b, of three or more terms in one or two letters.
fn split_linear(poly: &Poly, euclid: &mut Euclid) -> Option<[Poly; 2]> {
    let atoms = Vec::from_iter(poly.atoms());
    if poly.len() < 3 || atoms.len() > 2 || !atoms.iter().all(|atom| atom.kind().is_symbol()) {
        return None;
    }
    let primitive = poly.primitive();
    let (lead, last) = primitive.terms().next().zip(primitive.terms().last())?;
    let divisors = |coefficient: &RBig| {
        let divides = |divisor: &i32| (coefficient.numerator() % IBig::from(*divisor)).is_zero();
        (1..=MAX_LINEAR_COEFFICIENT).filter(divides).collect::<Vec<_>>()
    };
    let letter = |index: usize| Monomial(Vec::from_iter(atoms.get(index).map(|&atom| (atom.clone(), 1))));
    let (firsts, seconds) = (divisors(lead.1), divisors(last.1));
    let pairs = firsts.iter().flat_map(|&p| seconds.iter().flat_map(move |&q| [(p, q), (p, -q)]));
    pairs
        .map(|(p, q)| Poly::from_iter([(letter(0), p.into()), (letter(1), q.into())]))
        .filter(|linear| linear.content().is_one())
        .take_while(|_| euclid.spend(2 * poly.weight()).is_some())
        .find_map(|linear| Some([poly.div(&linear)?, linear]))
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
