//! Vectors in space.

use std::ops::{Add, Mul, Sub};

use crate::algebra::Value;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vector(pub [f64; 3]);

impl Vector {
    pub const ZERO: Self = Self([0.0; 3]);

    /// The unit vector along x, y or z.
    pub fn unit(axis: usize) -> Self {
        Self::ZERO.with(axis, 1.0)
    }

    pub fn of(spot: &[Value; 3]) -> Self {
        Self(spot.each_ref().map(|value| value.to_f64()))
    }

    pub fn in_plane(point: kurbo::Point) -> Self {
        Self([point.x, point.y, 0.0])
    }

    /// The unit vector in the xy plane, at an angle from +x.
    pub fn at_angle(radians: f64) -> Self {
        Self([radians.cos(), radians.sin(), 0.0])
    }

    pub fn xy(self) -> kurbo::Point {
        kurbo::Point::new(self[0], self[1])
    }

    pub fn with(mut self, axis: usize, coordinate: f64) -> Self {
        self.0[axis] = coordinate;
        self
    }

    pub fn dot(self, other: Self) -> f64 {
        (0..3).map(|axis| self[axis] * other[axis]).sum()
    }

    pub fn cross(self, other: Self) -> Self {
        Self([(1, 2), (2, 0), (0, 1)].map(|(i, j)| self[i] * other[j] - self[j] * other[i]))
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    /// The unit vector in this direction; zero stays zero.
    pub fn normalized(self) -> Self {
        self * self.length().max(f64::MIN_POSITIVE).recip()
    }

    pub fn mean(points: &[Self]) -> Self {
        points.iter().fold(Self::ZERO, |sum, &point| sum + point) * (points.len() as f64).recip()
    }

    pub fn lerp(self, other: Self, fraction: f64) -> Self {
        self + (other - self) * fraction
    }

    /// Two unit vectors square to this unit vector and to each other, the first as near to `hint` as may be.
    pub fn normals(self, hint: Self) -> (Self, Self) {
        let rest = |vector: Self| vector - self * self.dot(vector);
        let first = [hint, Self::unit(0)].map(rest).into_iter().find(|rest| rest.length() > 1e-6);
        let first = first.unwrap_or(Self::unit(1)).normalized();
        (first, self.cross(first))
    }
}

impl std::ops::Index<usize> for Vector {
    type Output = f64;

    fn index(&self, axis: usize) -> &f64 {
        &self.0[axis]
    }
}

impl Add for Vector {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self([0, 1, 2].map(|axis| self[axis] + other[axis]))
    }
}

impl Sub for Vector {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self([0, 1, 2].map(|axis| self[axis] - other[axis]))
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self(self.0.map(|coordinate| coordinate * factor))
    }
}

/// The least upright box round some points.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extent {
    pub low: Vector,
    pub high: Vector,
}

impl Extent {
    pub fn of(points: impl IntoIterator<Item = Vector>) -> Self {
        let boxes = points.into_iter().map(|point| Self { low: point, high: point });
        let join = |a: Self, b: Self| Self {
            low: Vector([0, 1, 2].map(|axis| a.low[axis].min(b.low[axis]))),
            high: Vector([0, 1, 2].map(|axis| a.high[axis].max(b.high[axis]))),
        };
        boxes.reduce(join).unwrap_or_default()
    }

    pub fn diagonal(&self) -> f64 {
        self.low.distance(self.high)
    }

    pub fn middle(&self) -> Vector {
        self.low.lerp(self.high, 0.5)
    }

    pub fn contains(&self, point: Vector, slack: f64) -> bool {
        (0..3).all(|axis| (self.low[axis] - slack..=self.high[axis] + slack).contains(&point[axis]))
    }
}
