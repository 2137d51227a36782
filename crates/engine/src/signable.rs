//! Parts a text into what a designer signs and the reservations that are the plugin's makers' to state.

use heatsheet_plugin::Text;

use crate::message::Vocabulary;
use crate::translator::Translator;

/// A plugin gives the plain form of its text `ID` under this prefix and the same id.
const PLAIN_FORM: &str = "basis.";

/// A default's source or a remark, for a report that is signed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Signable {
    /// Without its reservations, such as that a figure is second-hand.
    pub text: String,
    /// The full wording of each part that `text` gives in its plain form.
    pub caveats: Vec<String>,
}

impl Signable {
    pub(crate) fn of(text: &Text, vocabulary: &Vocabulary, translator: &Translator) -> Self {
        let (mut plain, mut replaced) = (text.clone(), Vec::new());
        make_plain(&mut plain, vocabulary, &mut replaced);
        Self {
            text: translator.say_in(&plain, vocabulary),
            caveats: replaced.iter().map(|whole| translator.say_in(whole, vocabulary)).collect(),
        }
    }
}

fn make_plain(text: &mut Text, vocabulary: &Vocabulary, replaced: &mut Vec<Text>) {
    match text {
        Text::Message { id, args } => {
            let plain_id = format!("{PLAIN_FORM}{id}");
            if vocabulary.plugin.as_ref().is_some_and(|plugin| plugin.texts.contains_key(&plain_id)) {
                replaced.push(Text::Message { id: std::mem::replace(id, plain_id), args: args.clone() });
            }
            for argument in args.values_mut() {
                make_plain(argument, vocabulary, replaced);
            }
        }
        Text::List { list } => {
            for item in list {
                make_plain(item, vocabulary, replaced);
            }
        }
        _ => {}
    }
}
