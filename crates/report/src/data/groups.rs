//! Gathers like items, so that the report names them together.

use std::hash::Hash;

use indexmap::IndexMap;

/// Groups items by a key, in the order in which the keys first occur. No group is empty.
pub(super) fn grouped<K: Hash + Eq, T>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<Vec<T>> {
    let mut groups: IndexMap<K, Vec<T>> = IndexMap::new();
    for item in items {
        groups.entry(key(&item)).or_default().push(item);
    }
    groups.into_values().collect()
}
