//! In which argument of which function each token of a formula stands.

use super::tokens::Token;

const OPERATORS: [&str; 10] = ["+", "-", "*", "/", "^", "&", "%", "=", "<", ">"];

pub struct Calls<'a> {
    tokens: &'a [Token<'a>],
    calls: Vec<Call>,
    /// For each token; `None` outside all brackets.
    places: Vec<Option<Place>>,
}

/// A pair of brackets.
struct Call {
    /// In capitals; empty for brackets that only group.
    function: String,
    arguments: Vec<Stretch>,
    /// Where the call itself stands.
    place: Option<Place>,
}

/// The tokens of one argument.
struct Stretch {
    start: usize,
    end: usize,
    has_operator: bool,
}

#[derive(Clone, Copy)]
struct Place {
    call: usize,
    argument: usize,
}

/// Where a token stands.
#[derive(Clone, Copy)]
pub struct Spot<'a> {
    /// The innermost that holds it.
    pub argument: Option<Argument<'a>>,
    /// As `B2` does in `B2:INDEX(...)`.
    pub starts_range: bool,
}

/// One argument of one call.
#[derive(Clone, Copy)]
pub struct Argument<'a> {
    calls: &'a Calls<'a>,
    place: Place,
}

impl<'a> Calls<'a> {
    pub fn of(tokens: &'a [Token<'a>]) -> Self {
        let (mut calls, mut places) = (Vec::<Call>::new(), Vec::new());
        let mut place: Option<Place> = None;
        for (at, token) in tokens.iter().enumerate() {
            places.push(place);
            let next = Stretch { start: at + 1, end: tokens.len(), has_operator: false };
            match (token, place) {
                (Token::Other("(" | "{"), _) => {
                    calls.push(Call { function: last_function(&tokens[..at]), arguments: vec![next], place });
                    place = Some(Place { call: calls.len() - 1, argument: 0 });
                }
                (Token::Other(","), Some(Place { call, argument })) => {
                    calls[call].arguments[argument].end = at;
                    calls[call].arguments.push(next);
                    place = Some(Place { call, argument: argument + 1 });
                }
                (Token::Other(")" | "}"), Some(Place { call, argument })) => {
                    calls[call].arguments[argument].end = at;
                    place = calls[call].place;
                }
                (Token::Other(sign), Some(Place { call, argument })) if OPERATORS.contains(sign) => {
                    calls[call].arguments[argument].has_operator = true;
                }
                _ => {}
            }
        }
        Self { tokens, calls, places }
    }

    /// Of the token at this index.
    pub fn spot(&self, token: usize) -> Spot<'_> {
        Spot {
            argument: self.places[token].map(|place| Argument { calls: self, place }),
            starts_range: self.tokens.get(token + 1) == Some(&Token::Other(":")),
        }
    }
}

fn last_function(tokens: &[Token<'_>]) -> String {
    match tokens.last() {
        Some(Token::Function(name)) => plain_name(name),
        _ => String::new(),
    }
}

/// In capitals, and without the prefixes with which newer functions are stored.
pub fn plain_name(function: &str) -> String {
    function.trim_start_matches("_xlfn.").trim_start_matches("_xlws.").to_uppercase()
}

impl<'a> Argument<'a> {
    fn call(self) -> &'a Call {
        &self.calls.calls[self.place.call]
    }

    pub fn function(self) -> &'a str {
        &self.call().function
    }

    /// From 1.
    pub fn number(self) -> usize {
        self.place.argument + 1
    }

    /// How many arguments the call has.
    pub fn count(self) -> usize {
        self.call().arguments.len()
    }

    /// Whether it calculates, as `B2:B4*2` does, and so is no range itself.
    pub fn has_operator(self) -> bool {
        self.call().arguments[self.place.argument].has_operator
    }

    /// The argument in which the call stands.
    pub fn outer(self) -> Option<Self> {
        Some(Self { place: self.call().place?, ..self })
    }

    /// The call's argument of this number, if it is a constant. One that is left out is empty.
    pub fn constant(self, number: usize) -> Option<&'a str> {
        let Some(stretch) = self.call().arguments.get(number - 1) else { return Some("") };
        let mut tokens = self.calls.tokens[stretch.start..stretch.end].iter().filter(|it| **it != Token::Other(" "));
        match (tokens.next(), tokens.next(), tokens.next(), tokens.next()) {
            (None, ..) => Some(""),
            (Some(Token::Other(constant)), None, ..) => Some(constant),
            // LibreOffice writes `FALSE()`.
            (Some(Token::Other(truth)), Some(Token::Other("(")), Some(Token::Other(")")), None) => Some(truth),
            _ => None,
        }
    }
}
