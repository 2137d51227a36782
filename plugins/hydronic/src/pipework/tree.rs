//! How sections hang from each other. Nothing here recurses, since a chain may be thousands of sections long.

/// Sections are named by their position.
pub struct Tree {
    pub parents: Vec<Option<usize>>,
    /// Depth first: each section before those that it feeds, and branches in the order of their rows.
    /// A section that the source does not reach, because of a loop, is not in it.
    pub order: Vec<usize>,
    /// 0 at the source.
    pub depths: Vec<usize>,
}

impl Tree {
    pub fn new(parents: Vec<Option<usize>>) -> Self {
        // Both are filled backwards, so that the first row comes off the stack first.
        let (mut children, mut stack) = (vec![Vec::new(); parents.len()], Vec::new());
        for (section, parent) in parents.iter().enumerate().rev() {
            match parent {
                Some(parent) => children[*parent].push(section),
                None => stack.push(section),
            }
        }
        let (mut order, mut depths) = (Vec::new(), vec![0; parents.len()]);
        while let Some(section) = stack.pop() {
            order.push(section);
            depths[section] = parents[section].map_or(0, |parent| depths[parent] + 1);
            stack.extend(&children[section]);
        }
        Self { parents, order, depths }
    }

    /// The sections of each loop, every one followed by its parent.
    pub fn loops(&self) -> Vec<Vec<usize>> {
        let mut loops = Vec::new();
        let mut is_seen = vec![false; self.parents.len()];
        for start in 0..self.parents.len() {
            let (mut trail, mut next) = (Vec::new(), Some(start));
            while let Some(section) = next.filter(|&section| !is_seen[section]) {
                is_seen[section] = true;
                trail.push(section);
                next = self.parents[section];
            }
            if let Some(entry) = trail.iter().position(|&section| Some(section) == next) {
                loops.push(trail.split_off(entry));
            }
        }
        loops
    }

    /// For each section, the sum of its own value and those of all that it feeds.
    pub fn sums_below(&self, mut values: Vec<f64>) -> Vec<f64> {
        for &section in self.order.iter().rev() {
            if let Some(parent) = self.parents[section] {
                values[parent] += values[section];
            }
        }
        values
    }

    /// A section, and all between it and the source. Only for a tree without loops.
    pub fn path_from(&self, section: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(section), |&section| self.parents[section])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_branch_is_walked_whole_in_the_order_of_the_rows() {
        let tree = Tree::new(vec![Some(3), None, Some(1), Some(1), Some(2), None]);
        assert_eq!((&tree.order[..], &tree.depths[..]), (&[1, 2, 4, 3, 0, 5][..], &[2, 0, 1, 1, 2, 0][..]));
        assert_eq!(tree.sums_below(vec![1.0; 6]), [1.0, 5.0, 2.0, 2.0, 1.0, 1.0]);
        assert!(tree.loops().is_empty());
    }

    #[test]
    fn each_loop_is_found_once_and_without_what_hangs_from_it() {
        let tree = Tree::new(vec![Some(1), Some(2), Some(3), Some(1), Some(4), None, Some(2)]);
        assert_eq!(tree.loops(), [vec![1, 2, 3], vec![4]]);
    }

    #[test]
    fn a_long_chain_and_a_long_loop_need_no_stack() {
        const LENGTH: usize = 200_000;
        let chain = Tree::new((1..=LENGTH).map(|next| (next < LENGTH).then_some(next)).collect());
        assert_eq!((chain.depths[0], chain.loops().len()), (LENGTH - 1, 0));
        let ring = Tree::new((1..=LENGTH).map(|next| Some(next % LENGTH)).collect());
        assert_eq!(ring.loops()[0].len(), LENGTH);
    }
}
