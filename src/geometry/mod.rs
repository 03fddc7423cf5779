//! Plane geometry in floating point: outlines, whether parts fit together, and the body that they leave.

mod boundary;
mod chart;
mod curve;
mod edge;
mod integrals;
mod misfit;
mod outline;
mod polygon;
pub mod quadrature;
mod region;
mod search;
mod space;
mod strand;
mod sweep;
#[cfg(test)]
mod tests;

pub use edge::Edge;
#[cfg(test)]
pub use integrals::Integrals;
pub use misfit::Misfit;
pub use outline::Outline;
pub use polygon::self_crossing;
pub use region::{Layer, Region, combine};
pub use space::{Extent, Vector};
