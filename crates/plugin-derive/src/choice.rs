//! `#[derive(Choice)]`.

use heck::ToSnakeCase;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DeriveInput, Error, Result};

use crate::attributes::{Doc, Setting, Takes, find, settings};

pub fn expand(input: &DeriveInput) -> Result<TokenStream> {
    let name = &input.ident;
    let Data::Enum(data) = &input.data else {
        return Err(Error::new(name.span(), "`Choice` is for an enum; derive `Table` on a struct"));
    };
    let (mut variants, mut keys, mut labels) = (Vec::new(), Vec::new(), Vec::new());
    for variant in &data.variants {
        if !variant.fields.is_empty() {
            return Err(Error::new(variant.ident.span(), "a choice is a plain word: remove this variant's fields"));
        }
        let given = settings(&variant.attrs, "choice", &[("key", Takes::Text, "key = \"en12831-2017\"")])?;
        keys.push(find(&given, "key").map_or_else(|| variant.ident.to_string().to_snake_case(), Setting::text));
        labels.push(Doc::required(&variant.attrs, &variant.ident)?.label);
        variants.push(&variant.ident);
    }
    let set = name.to_string().to_snake_case();
    Ok(quote! {
        impl ::heatsheet_plugin::Choice for #name {
            const SET: &'static str = #set;
            const ALL: &'static [Self] = &[#(Self::#variants),*];

            fn key(self) -> &'static str {
                match self { #(Self::#variants => #keys),* }
            }

            fn label(self) -> &'static str {
                match self { #(Self::#variants => #labels),* }
            }
        }
    })
}
