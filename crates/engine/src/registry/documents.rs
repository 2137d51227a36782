//! Whose a document is: one method's own, or shared by several methods of one plugin.

use std::sync::Arc;

use heatsheet_plugin::manifest::{DocumentSpec, MethodSpec};

use super::loading::Registry;
use super::method::Method;

impl Registry {
    /// Every document that some job can give.
    pub fn documents(&self) -> Vec<&DocumentSpec> {
        documents_of(self.methods.iter().map(|method| &*method.spec))
    }
}

/// A document's key is part of a file's name, in which Windows ignores case.
pub(super) fn has_document(method: &MethodSpec, key: &str) -> bool {
    method.all_documents().any(|document| document.key.eq_ignore_ascii_case(key))
}

/// Whether two methods of one plugin both ask for this document. The PDF of a method's drawings is never shared.
pub(super) fn share(method: &Method, other: &Method, key: &str) -> bool {
    let are_siblings = Arc::ptr_eq(&method.plugin, &other.plugin) && method.spec.id != other.spec.id;
    are_siblings && asks_for(&method.spec, key) && asks_for(&other.spec, key)
}

/// Whether `method` shares this document with one of `all`.
pub(super) fn is_shared(method: &Method, key: &str, all: &[Method]) -> bool {
    all.iter().any(|other| share(method, other, key))
}

/// Whether `method` has a document that it shares with none of `all`.
pub(super) fn has_own_document(method: &Method, all: &[Method]) -> bool {
    method.spec.documents.iter().any(|document| !is_shared(method, &document.key, all))
}

/// The documents of these methods in their order, a shared one only once.
pub(crate) fn documents_of<'a>(methods: impl IntoIterator<Item = &'a MethodSpec>) -> Vec<&'a DocumentSpec> {
    let mut documents: Vec<&DocumentSpec> = Vec::new();
    for document in methods.into_iter().flat_map(|method| &method.documents) {
        if documents.iter().all(|known| known.key != document.key) {
            documents.push(document);
        }
    }
    documents
}

fn asks_for(method: &MethodSpec, key: &str) -> bool {
    method.documents.iter().any(|document| document.key == key)
}
