//! The terms of a polynomial, without their coefficients.

use std::cmp::Ordering;

use super::atom::Atom;

/// A product of powers of atoms, sorted by atom.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Monomial(pub Vec<(Atom, u32)>);

impl Monomial {
    pub fn degree(&self, atom: &Atom) -> u32 {
        self.0.iter().find(|(own, _)| own == atom).map_or(0, |&(_, power)| power)
    }

    pub fn mul(&self, other: &Self) -> Self {
        let mut powers = self.0.clone();
        for (atom, power) in &other.0 {
            match powers.binary_search_by(|(own, _)| own.cmp(atom)) {
                Ok(index) => powers[index].1 += power,
                Err(index) => powers.insert(index, (atom.clone(), *power)),
            }
        }
        Self(powers)
    }

    pub fn div(&self, other: &Self) -> Option<Self> {
        let divides = other.0.iter().all(|(atom, power)| self.degree(atom) >= *power);
        divides.then(|| self.map(|atom, power| power - other.degree(atom)))
    }

    pub fn gcd(&self, other: &Self) -> Self {
        self.map(|atom, power| power.min(other.degree(atom)))
    }

    /// The same atoms with other powers.
    pub fn map(&self, change: impl Fn(&Atom, u32) -> u32) -> Self {
        let powers = self.0.iter().map(|(atom, power)| (atom.clone(), change(atom, *power)));
        Self(powers.filter(|&(_, power)| power > 0).collect())
    }
}

/// Lexicographic order, which multiplication keeps.
impl Ord for Monomial {
    fn cmp(&self, other: &Self) -> Ordering {
        let mut steps = self.0.iter().zip(&other.0).map(|((a, m), (b, n))| b.cmp(a).then(m.cmp(n)));
        steps.find(|order| order.is_ne()).unwrap_or(self.0.len().cmp(&other.0.len()))
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
