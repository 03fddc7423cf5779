//! From Typst's markup to PDF, within the process.

#[cfg(not(feature = "pdf"))]
mod absent;
#[cfg(feature = "pdf")]
mod fonts;
#[cfg(feature = "pdf")]
mod press;
#[cfg(feature = "pdf")]
mod world;

#[cfg(not(feature = "pdf"))]
pub use absent::Press;
#[cfg(feature = "pdf")]
pub use press::Press;
