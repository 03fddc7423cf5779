//! Shares the width of the page among the columns of a table, and splits a table that is too wide.

/// The widths that a column can take.
#[derive(Clone, Copy, Debug)]
pub struct Need {
    /// With its cells wrapped as far as stays readable.
    pub least: f64,
    /// With each cell on one line.
    pub most: f64,
}

/// The tables to print, each as the indices and widths of its columns. Each begins with the first column.
///
/// Every column also takes one `gap`.
pub fn share_out(needs: &[Need], gap: f64, width: f64) -> Vec<Vec<(usize, f64)>> {
    let Some((first, others)) = needs.split_first() else { return Vec::new() };
    let names = first.least.min(width / 3.0);
    let room = width - names - gap;
    let least = |index: usize| if index == 0 { names } else { needs[index].least.min(room - gap) };

    let split = |longest: usize| {
        let (mut tables, mut used) = (vec![vec![0]], 0.0);
        for index in 1..needs.len() {
            used += least(index) + gap;
            match tables.last_mut() {
                Some(table) if table.len() == 1 || (used <= room && table.len() <= longest) => {
                    table.push(index)
                }
                _ => {
                    tables.push(vec![0, index]);
                    used = least(index) + gap;
                }
            }
        }
        tables
    };
    // As few tables as can be, and about equally many columns in each.
    let fewest = split(usize::MAX);
    let even = split(others.len().div_ceil(fewest.len()));
    let tables = if even.len() == fewest.len() { even } else { fewest };

    let widen = |table: Vec<usize>| {
        let mut spare = width - table.iter().map(|&index| least(index) + gap).sum::<f64>();
        let mut columns: Vec<_> = table.into_iter().map(|index| (index, least(index))).collect();
        // Those that want little are served first, so that few columns wrap.
        let want = |&(index, given): &(usize, f64)| needs[index].most - given;
        columns.sort_by(|a, b| want(a).total_cmp(&want(b)));
        for (waiting, column) in (1..=columns.len()).rev().zip(&mut columns) {
            let wider = needs[column.0].most.min(column.1 + spare / waiting as f64);
            spare -= wider - column.1;
            column.1 = wider;
        }
        columns.sort_by_key(|&(index, _)| index);
        columns
    };
    tables.into_iter().map(widen).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wide_table_is_split_evenly_and_repeats_its_first_column() {
        let tables = share_out(&[Need { least: 9.0, most: 9.0 }; 7], 1.0, 60.0);
        let indices: Vec<Vec<_>> =
            tables.iter().map(|table| table.iter().map(|column| column.0).collect()).collect();
        assert_eq!(indices, [[0, 1, 2, 3], [0, 4, 5, 6]]);
    }

    #[test]
    fn any_table_fits_and_loses_no_column() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..1000 {
            let count = random.usize(1..20);
            let mut need = |_| {
                let least = 60.0 * random.f64().powi(4);
                Need { least, most: least + 80.0 * random.f64().powi(4) }
            };
            let tables = share_out(&(0..count).map(&mut need).collect::<Vec<_>>(), 1.2, 46.0);
            assert!(
                tables.iter().all(|table| table.iter().map(|column| column.1 + 1.2).sum::<f64>() < 46.001)
            );
            assert!(tables.iter().flat_map(|table| &table[1..]).map(|column| column.0).eq(1..count));
        }
    }
}
