//! Positive roots of a system of equations, by the method of Levenberg and Marquardt.
//!
//! The search runs over the logarithms of the unknowns, so they stay positive and their scales do not matter.

/// The relative misses of the equations, or nothing where the unknowns make no sense.
pub type Misses<'a> = &'a dyn Fn(&[f64]) -> Option<Vec<f64>>;

const STEP: f64 = 1e-6;
const MOST_STEPS: usize = 80;
const SETTLED: f64 = 1e-15;
const ROOT: f64 = 1e-11;

/// The different roots that are reached from so many starts about `rough`, the nearest first.
pub fn search(misses: Misses, rough: &[f64], starts: u32) -> Vec<Vec<f64>> {
    let mut roots: Vec<Vec<f64>> = Vec::new();
    for start in 0..starts {
        // Multiples of irrational numbers spread evenly, and later starts lie further out.
        let offset = |index: usize| {
            ((f64::from(start) * (2.0 + 3.0 * index as f64).sqrt() + 0.5).fract() - 0.5)
                * (1.0 + f64::from(start) / 4.0).min(12.0)
        };
        let found = descend(
            misses,
            rough.iter().enumerate().map(|(index, size)| size.ln() + offset(index)).collect(),
        );
        roots.extend(found.filter(|found| roots.iter().all(|known| distance(known, found) > 1e-5)));
    }
    roots.sort_by(|a, b| distance(a, rough).total_cmp(&distance(b, rough)));
    roots
}

/// Whether the equations pin the root down, or it can slide along a curve of roots.
pub fn is_isolated(misses: Misses, root: &[f64]) -> bool {
    let logs: Vec<_> = root.iter().map(|size| size.ln()).collect();
    let Some(slopes) = slopes(misses, &logs) else { return true };
    let mut normal = normal(&slopes, 0.0);
    let diagonal: Vec<_> = (0..root.len()).map(|index| normal[index][index]).collect();
    reduce(&mut normal);
    (0..root.len()).all(|index| diagonal[index] > 1e-18 && normal[index][index] > 1e-12 * diagonal[index])
}

fn distance(a: &[f64], b: &[f64]) -> f64 {
    size(&a.iter().zip(b).map(|(a, b)| (a / b).ln()).collect::<Vec<_>>())
}

fn size(vector: &[f64]) -> f64 {
    dot(vector, vector).sqrt()
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn at(misses: Misses, logs: &[f64]) -> Option<Vec<f64>> {
    misses(&logs.iter().map(|log| log.exp()).collect::<Vec<_>>())
        .filter(|misses| misses.iter().all(|miss| miss.is_finite()))
}

fn descend(misses: Misses, mut logs: Vec<f64>) -> Option<Vec<f64>> {
    let (mut here, mut damping) = (at(misses, &logs)?, 1e-3);
    let mut gradient = slopes(misses, &logs)?;
    for _ in 0..MOST_STEPS {
        if size(&here) < SETTLED || damping > 1e6 {
            break;
        }
        let mut system = normal(&gradient, damping);
        system.iter_mut().zip(&gradient).for_each(|(row, slope)| row.push(-dot(slope, &here)));
        let step = solved(system);
        let next: Vec<_> =
            logs.iter().zip(&step).map(|(log, own)| log + own / size(&step).max(1.0)).collect();
        match at(misses, &next).filter(|there| size(there) < size(&here)) {
            Some(there) => {
                (logs, here, damping) = (next, there, damping / 20.0);
                gradient = slopes(misses, &logs).unwrap_or(gradient);
            }
            None if size(&here) < ROOT => break,
            None => damping *= 8.0,
        }
    }
    let root: Vec<_> = logs.iter().map(|log| log.exp()).collect();
    (size(&here) < ROOT).then_some(root)
}

/// For each unknown, how each miss changes with it. At the edge of what makes sense, one side serves.
fn slopes(misses: Misses, logs: &[f64]) -> Option<Vec<Vec<f64>>> {
    let slope = |index: usize| {
        let beside = |by: f64| {
            let mut moved = logs.to_vec();
            moved[index] += by;
            Some((by, at(misses, &moved)?))
        };
        let [(low, before), (high, after)] =
            [beside(-STEP).or_else(|| beside(0.0))?, beside(STEP).or_else(|| beside(0.0))?];
        (high > low).then(|| {
            before.iter().zip(after).map(|(before, after)| (after - before) / (high - low)).collect()
        })
    };
    (0..logs.len()).map(slope).collect()
}

/// JᵀJ, with its diagonal raised by a share.
fn normal(slopes: &[Vec<f64>], damping: f64) -> Vec<Vec<f64>> {
    let mut rows: Vec<Vec<_>> =
        slopes.iter().map(|own| slopes.iter().map(|other| dot(own, other)).collect()).collect();
    rows.iter_mut()
        .enumerate()
        .for_each(|(index, row)| row[index] = row[index] * (1.0 + damping) + f64::MIN_POSITIVE);
    rows
}

/// Gaussian elimination. The matrix is positive definite, so it needs no pivoting.
fn reduce(rows: &mut [Vec<f64>]) {
    for index in 0..rows.len() {
        let pivot = rows[index].clone();
        for row in &mut rows[index + 1..] {
            let share = row[index] / pivot[index];
            row.iter_mut().zip(&pivot).for_each(|(own, above)| *own -= share * above);
        }
    }
}

/// Each row holds its coefficients, then its right side.
fn solved(mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    reduce(&mut rows);
    let mut unknowns = vec![0.0; rows.len()];
    for (index, row) in rows.iter().enumerate().rev() {
        unknowns[index] = (row[rows.len()] - dot(&row[index + 1..], &unknowns[index + 1..])) / row[index];
    }
    unknowns
}
