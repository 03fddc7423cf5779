//! What follows from (ⁿ√p)ⁿ = p and cos² = 1 − sin². Each function gives None if it is too much work.

use dashu_ratio::RBig;

use super::atom::Atom;
use super::factor::factor;
use super::gcd::cancelled;
use super::poly::Poly;

/// A divisor is not multiplied by its conjugates once it has more terms than this.
const MAX_DIVISOR_TERMS: usize = 24;

/// Whether any atom has a relation.
pub fn is_related(poly: &Poly) -> bool {
    poly.powers().any(|(atom, _)| atom.relation().is_some())
}

/// The fraction with its numerator reduced, and with what the relations let cancel cancelled.
pub fn simplified(top: Poly, bottom: Poly) -> Option<(Poly, Poly)> {
    if bottom.is_constant() {
        return Some((reduced(top)?, bottom));
    }
    let (top, bottom) = rationalised(top, bottom)?;
    let (mut top, mut bottom) = cancelled(top, bottom);
    if top.is_zero() {
        return Some((top, bottom));
    }
    let atoms = Vec::from_iter(top.atoms().union(&bottom.atoms()).map(|&atom| atom.clone()));
    for atom in &atoms {
        let Some((period, equal)) = atom.relation().filter(|(_, equal)| !equal.is_constant()) else {
            continue;
        };
        let divisor = Poly::power(atom, 1);
        while let Some(lower) =
            bottom.div(&divisor).or_else(|| bottom.div(equal)?.mul(&Poly::power(atom, period - 1)))
            && let Some(upper) = quotient(&top, &divisor)
        {
            (top, bottom) = (upper, lower);
        }
    }
    if bottom.len() > 1 && is_related(&bottom) {
        for (sum, _) in factor(&bottom).factors.iter().filter(|(sum, _)| sum.len() > 1 && is_related(sum)) {
            // A sum of surds divides anything, but most often only to make it longer.
            let is_unit = sum.powers().all(|(atom, _)| atom.is_surd());
            while let Some(lower) = bottom.div(sum)
                && let Some(upper) = quotient(&top, sum).filter(|upper| !is_unit || upper.len() <= top.len())
            {
                (top, bottom) = (upper, lower);
            }
        }
    }
    Some((top, bottom))
}

/// The polynomial with no power that a relation could lower.
pub fn reduced(mut poly: Poly) -> Option<Poly> {
    let is_high = |&(atom, power): &(&Atom, u32)| atom.relation().is_some_and(|(period, _)| power >= period);
    loop {
        let Some(atom) = poly.powers().find(is_high).map(|(atom, _)| atom.clone()) else { return Some(poly) };
        let (period, equal) = atom.relation()?;
        let (mut sum, mut multiple) = (Poly::default(), Poly::one());
        for (power, coefficient) in (0..).zip(poly.coefficients(&atom)) {
            if power > 0 && power % period == 0 {
                multiple = multiple.mul(equal)?;
            }
            sum = sum.add(&coefficient.mul(&multiple.mul(&Poly::power(&atom, power % period))?)?);
        }
        poly = sum;
    }
}

/// Clears surds from the denominator where they are factors, or where it is p + q√n.
fn rationalised(mut top: Poly, mut bottom: Poly) -> Option<(Poly, Poly)> {
    loop {
        let common = bottom.common_monomial();
        let rest = bottom.without(&common);
        let single = reduced(Poly::term(common.clone(), RBig::ONE))?;
        let surd = single.common_monomial().0.into_iter().map(|(atom, _)| atom).find(Atom::is_surd);
        let is_binomial = rest.len() == 2 && rest.powers().all(|(atom, power)| atom.is_surd() && power == 1);
        (top, bottom) = match (surd, rest.powers().next()) {
            (Some(surd), _) => {
                let surd = Poly::power(&surd, 1);
                (top.mul(&surd)?, reduced(single.mul(&surd)?)?.mul(&rest)?)
            }
            (None, Some((surd, _))) if is_binomial => {
                let conjugate = conjugate(&rest, surd);
                (top.mul(&conjugate)?, reduced(rest.mul(&conjugate)?)?.mul(&single)?)
            }
            _ => return Some((reduced(top)?, single.mul(&rest)?)),
        };
    }
}

/// The quotient, if the relations make the division exact: conjugates clear them from the divisor.
fn quotient(dividend: &Poly, divisor: &Poly) -> Option<Poly> {
    let (mut dividend, mut divisor) = (dividend.clone(), reduced(divisor.clone())?);
    loop {
        // An outer root goes first, as its square holds the inner ones.
        let related = divisor.powers().filter_map(|(atom, power)| Some((atom, atom.relation()?.0 - power)));
        let Some((atom, lacking)) = related.max_by_key(|(atom, _)| atom.bulk()) else {
            return dividend.div(&divisor);
        };
        let multiplier = match divisor.len() {
            1 => Poly::power(atom, lacking),
            ..=MAX_DIVISOR_TERMS if atom.relation()?.0 == 2 => conjugate(&divisor, atom),
            _ => return None,
        };
        (dividend, divisor) = (reduced(dividend.mul(&multiplier)?)?, reduced(divisor.mul(&multiplier)?)?);
    }
}

/// p − qt, for p + qt.
fn conjugate(poly: &Poly, t: &Atom) -> Poly {
    poly.terms().map(|(m, c)| (m.clone(), if m.degree(t) == 0 { c.clone() } else { -c })).collect()
}
