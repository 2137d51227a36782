//! The order in which a user meets the methods, which is not quite that in which they run.

use heatsheet_plugin::manifest::MethodSpec;

/// A supplier runs first, but stands behind the first method whose sheets it fills in.
pub fn of_methods<'a>(in_running_order: &[&'a MethodSpec]) -> Vec<&'a MethodSpec> {
    let mut methods = in_running_order.to_vec();
    for supplier in in_running_order {
        let from = methods.iter().position(|method| method.id == supplier.id);
        let to = methods.iter().position(|method| fills_in(supplier, method));
        if let Some((from, to)) = from.zip(to).filter(|(from, to)| from < to) {
            methods[from..=to].rotate_left(1);
        }
    }
    methods
}

/// Whether `supplier` is the default template's way to fill in a table of `method`. The two then come together.
pub fn fills_in(supplier: &MethodSpec, method: &MethodSpec) -> bool {
    let mut owned = method.inputs.iter().filter(|table| !table.is_view() && !table.single);
    let is_supplied = owned.any(|table| supplier.supplies.iter().any(|supplied| supplied.key == table.key));
    supplier.starter && method.starter && !method.is_supplier() && is_supplied
}
