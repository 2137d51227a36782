//! The constant that `#[derive(Table)]` gives for each column.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::DeriveInput;
use syn::ext::IdentExt;

/// An `impl` of the struct with a constant for each of these fields.
pub fn column_constants(table: &DeriveInput, fields: &[&Ident]) -> TokenStream {
    let (table_name, visibility) = (&table.ident, &table.vis);
    let names: Vec<String> = fields.iter().map(|field| constant_name(field)).collect();
    let mut constants = Vec::new();
    for (field, name) in fields.iter().zip(&names) {
        // An error would refuse a sound table, and a constant for one of the fields might be taken for the other.
        let is_shared = names.iter().filter(|other| *other == name).count() > 1;
        if is_shared {
            continue;
        }
        let key = field.unraw().to_string();
        let doc = format!("The column `{key}`, to name its cell in a row or its label.");
        // Errors and editors point at the field, but lints see a macro's code: an unused constant draws no warning.
        let constant = Ident::new(name, Span::call_site().located_at(field.span()));
        constants.push(quote! {
            #[doc = #doc]
            #visibility const #constant: ::heatsheet_plugin::Column<Self> = ::heatsheet_plugin::Column::of_field(#key);
        });
    }
    quote!(impl #table_name { #(#constants)* })
}

fn constant_name(field: &Ident) -> String {
    let name = field.unraw().to_string().to_ascii_uppercase();
    // A constant of the struct's own would hide `Table::KEY`.
    if name == "KEY" { "KEY_COLUMN".to_owned() } else { name }
}
