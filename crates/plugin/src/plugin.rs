//! A plugin: its methods, and the answers to the host's calls.

use std::sync::OnceLock;

use include_dir::Dir;

use crate::notice;
use crate::wire::{Call, Reply, Request};
use crate::{Input, Method, Output, Problem, Spec};

type Step = fn(&Input, &mut Output) -> Result<(), Problem>;

pub(crate) struct Registered {
    pub spec: fn() -> Spec,
    id: OnceLock<String>,
    run: Step,
    check: Step,
    draw: Step,
}

impl Registered {
    /// Kept, since a whole declaration takes longer to build than most methods take to run.
    fn id(&self) -> &str {
        self.id.get_or_init(|| (self.spec)().method.id)
    }
}

/// A set of methods in one library. [`plugin!`](crate::plugin!) makes and exports one.
pub struct Plugin {
    pub(crate) name: &'static str,
    pub(crate) version: &'static str,
    pub(crate) methods: Vec<Registered>,
    /// The crate's own folder first.
    pub(crate) texts: Vec<&'static Dir<'static>>,
    pub(crate) examples: &'static Dir<'static>,
}

impl Plugin {
    #[doc(hidden)]
    pub fn new(
        name: &'static str,
        version: &'static str,
        texts: &[&'static Dir<'static>],
        examples: &'static Dir<'static>,
    ) -> Self {
        Self { name, version, methods: Vec::new(), texts: texts.to_vec(), examples }
    }

    #[doc(hidden)]
    #[must_use]
    pub fn with<M: Method>(mut self) -> Self {
        self.methods.push(Registered {
            spec: M::spec,
            id: OnceLock::new(),
            run: M::run,
            check: M::check,
            draw: M::draw,
        });
        self
    }

    /// Answers a `run` or `check` call.
    pub fn run(&self, request: Request) -> Reply {
        let Some(method) = self.methods.iter().find(|method| method.id() == request.method) else {
            return Reply::fault(format!("there is no method `{}`", request.method));
        };
        let is_to_draw = request.results.contains_key(notice::TABLE);
        let step = match request.call {
            Call::Check => method.check,
            Call::Run if is_to_draw => method.draw,
            Call::Describe | Call::Run => method.run,
        };
        let mut out = Output::default();
        if let Err(problem) = step(&Input { inputs: request.inputs, results: request.results }, &mut out) {
            out.report(problem);
        }
        if is_to_draw { out.into_figures() } else { out.into_reply() }
    }

    pub(crate) fn answer(&self, request: &[u8]) -> Result<Vec<u8>, String> {
        let request: Request =
            serde_json::from_slice(request).map_err(|error| format!("unreadable request: {error}"))?;
        match request.call {
            Call::Describe => serde_json::to_vec(&self.manifest()?),
            Call::Run | Call::Check => serde_json::to_vec(&self.run(request)),
        }
        .map_err(|error| error.to_string())
    }
}

/// Embeds a folder of the crate, as a `&'static Dir`: `embed!("$CARGO_MANIFEST_DIR/texts")`.
#[macro_export]
macro_rules! embed {
    ($folder:tt) => {{
        use $crate::derived::include_dir;
        static FOLDER: include_dir::Dir<'static> = include_dir::include_dir!($folder);
        &FOLDER
    }};
}

/// Exports the crate as a plugin, and defines `pub fn plugin() -> Plugin` for tests.
///
/// `plugin!("quotes", [Quote, Invoice]);` embeds the crate's folders `texts` and `examples`. Texts that a
/// shared crate embeds are added with `texts = [other_crate::TEXTS]`.
#[macro_export]
macro_rules! plugin {
    ($name:expr, [$($method:ty),* $(,)?] $(, texts = [$($texts:expr),* $(,)?])? $(,)?) => {
        /// This crate's methods.
        pub fn plugin() -> $crate::Plugin {
            $crate::Plugin::new(
                $name,
                env!("CARGO_PKG_VERSION"),
                &[$crate::embed!("$CARGO_MANIFEST_DIR/texts") $($(, $texts)*)?],
                $crate::embed!("$CARGO_MANIFEST_DIR/examples"),
            )
            $(.with::<$method>())*
        }

        $crate::export_entry_point!(plugin);
    };
}
