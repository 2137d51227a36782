//! Excel's format codes, such as `0.0" kW"`, and the text that one makes of a value.
//!
//! The text serves to tell what a reader understands, so it has no padding and no marks between thousands.

use heatsheet_plugin::units::tidy;

/// Excel's limit, in characters.
const LONGEST_CODE: usize = 255;

#[derive(Clone, Debug, PartialEq)]
enum Piece {
    Literal(String),
    /// `0`, which always shows a digit, or `#` or `?`, which show no needless zero.
    Digit {
        is_forced: bool,
    },
    Point,
    Comma,
    General,
    /// `@`, the place of a text.
    Text,
}

/// Such as `[<10]`.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Condition {
    below: bool,
    equal: bool,
    above: bool,
    limit: f64,
}

/// What stands between two semicolons.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Section {
    pieces: Vec<Piece>,
    condition: Option<Condition>,
    /// The letters outside quotes, in lower case. They make a date if there are no digits.
    letters: String,
    per_cents: i32,
    /// A fraction or a power of ten, neither of which changes the number.
    has_own_notation: bool,
    pub is_white: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Code {
    numbers: Vec<Section>,
    text: Option<Section>,
}

impl Code {
    pub fn parse(code: &str) -> Self {
        const TEXT_SECTION: usize = 3;
        let code: String = code.chars().take(LONGEST_CODE).collect();
        let (mut rest, mut numbers) = (Some(code.as_str()), Vec::new());
        while let Some(text) = rest.filter(|_| numbers.len() <= TEXT_SECTION) {
            let mut section = Section::default();
            rest = section.read(text);
            numbers.push(section);
        }
        let has_four = numbers.len() > TEXT_SECTION;
        let text = numbers.pop_if(|last| has_four || last.pieces.contains(&Piece::Text));
        Self { numbers, text }
    }

    /// The section that shows a number, and whether a minus goes before it. `None` shows it as General does.
    pub fn section_for(&self, number: f64) -> Option<(&Section, bool)> {
        let count = self.numbers.len();
        for (index, section) in self.numbers.iter().enumerate() {
            let implied = match (index, count) {
                (0, 2) => Condition::parse(">=0"),
                (0, 3) => Condition::parse(">0"),
                (1, 3) => Condition::parse("<0"),
                _ => None,
            };
            let condition = section.condition.or(implied);
            if condition.is_none_or(|condition| condition.holds(number)) {
                return Some((section, number < 0.0 && !self.is_for_negatives(index, condition)));
            }
        }
        None
    }

    /// Such a section writes its own sign, or none.
    fn is_for_negatives(&self, index: usize, condition: Option<Condition>) -> bool {
        match condition {
            Some(condition) => !condition.above && condition.limit <= 0.0,
            None if index == 1 => self.numbers[0].condition.is_none_or(|first| first.above && first.limit <= 0.0),
            None => false,
        }
    }

    pub fn text_section(&self) -> Option<&Section> {
        self.text.as_ref()
    }
}

impl Condition {
    fn parse(text: &str) -> Option<Self> {
        let (signs, limit) = text.split_at(text.len() - text.trim_start_matches(['<', '=', '>']).len());
        let limit = limit.trim().parse().ok().filter(|_| !signs.is_empty())?;
        Some(Self { below: signs.contains('<'), equal: signs.contains('='), above: signs.contains('>'), limit })
    }

    fn holds(self, number: f64) -> bool {
        (self.below && number < self.limit)
            || (self.equal && number == self.limit)
            || (self.above && number > self.limit)
    }
}

impl Section {
    /// Reads up to a semicolon, and returns what follows it.
    fn read<'a>(&mut self, code: &'a str) -> Option<&'a str> {
        let mut characters = code.chars();
        loop {
            if let Some((word, rest)) = characters.as_str().split_at_checked("General".len())
                && word.eq_ignore_ascii_case("General")
            {
                self.pieces.push(Piece::General);
                characters = rest.chars();
            }
            let piece = match characters.next()? {
                ';' => return Some(characters.as_str()),
                '"' => Piece::Literal(characters.by_ref().take_while(|&c| c != '"').collect()),
                '\\' => Piece::Literal(characters.next()?.into()),
                // The next character only sets a width, or fills the cell.
                '_' | '*' => {
                    characters.next();
                    continue;
                }
                '[' => {
                    self.read_brackets(&characters.by_ref().take_while(|&c| c != ']').collect::<String>());
                    continue;
                }
                'E' | 'e' | '/' if self.starts_own_notation(characters.as_str()) => {
                    self.has_own_notation = true;
                    characters = characters.as_str().trim_start_matches(|c| "+-#?0123456789".contains(c)).chars();
                    continue;
                }
                other => self.symbol(other),
            };
            self.pieces.push(piece);
        }
    }

    fn starts_own_notation(&self, rest: &str) -> bool {
        matches!(self.pieces.last(), Some(Piece::Digit { .. } | Piece::Point))
            && rest.starts_with(|c| "+-#?0123456789".contains(c))
    }

    fn symbol(&mut self, symbol: char) -> Piece {
        match symbol {
            '0' | '#' | '?' => return Piece::Digit { is_forced: symbol == '0' },
            '.' if !self.pieces.contains(&Piece::Point) => return Piece::Point,
            ',' if matches!(self.pieces.last(), Some(Piece::Digit { .. } | Piece::Comma)) => return Piece::Comma,
            '@' => return Piece::Text,
            '%' => self.per_cents += 1,
            letter if letter.is_ascii_alphabetic() => self.letters.push(letter.to_ascii_lowercase()),
            _ => {}
        }
        Piece::Literal(symbol.into())
    }

    fn read_brackets(&mut self, inner: &str) {
        let word = inner.to_lowercase();
        if let Some(currency) = inner.strip_prefix('$') {
            self.pieces.extend(currency.split('-').next().map(|sign| Piece::Literal(sign.to_owned())));
        } else if let Some(condition) = Condition::parse(inner) {
            self.condition = Some(condition);
        } else if word.chars().all(|c| "hms".contains(c)) {
            // Elapsed time, in which even a lone m is no month.
            self.letters.push('h');
        } else {
            self.is_white = word == "white" || word == "color2";
        }
    }

    /// `Some(true)` if it shows a day, and `Some(false)` for a time alone.
    pub fn shows_date(&self) -> Option<bool> {
        // Fractions of a second are the only digits in a date. `0.0 m` is a number with a careless unit.
        let before_point =
            self.pieces.iter().take_while(|piece| **piece != Piece::Point || !self.letters.ends_with('s'));
        let has_digits = before_point.clone().any(is_number);
        let is_time = self.letters.contains(['h', 's']);
        let is_day = self.letters.contains(['d', 'y']) || (self.letters.contains('m') && !is_time);
        (!has_digits && (is_day || is_time)).then_some(is_day)
    }

    /// By what a number is multiplied to be shown: a hundred for per cents, a thousandth for each comma at its end.
    pub fn scale(&self) -> f64 {
        let after_digits = self.pieces.iter().rev().take_while(|piece| !is_number(piece));
        let at_end = after_digits.filter(|piece| **piece == Piece::Comma).count();
        let point = self.pieces.iter().position(|piece| *piece == Piece::Point).unwrap_or(0);
        let has_decimals = self.pieces[point..].iter().any(is_number);
        let before_point =
            self.pieces[..point].iter().rev().take_while(|piece| has_decimals && **piece == Piece::Comma);
        100_f64.powi(self.per_cents) / 1000_f64.powi((at_end + before_point.count()) as i32)
    }

    /// The text for a number, without its minus.
    pub fn show_number(&self, number: f64) -> String {
        let size = number.abs() * self.scale();
        if self.has_own_notation || self.pieces.contains(&Piece::General) {
            return self.show_in_place(&tidy(size).to_string());
        }
        let point = self.pieces.iter().position(|piece| *piece == Piece::Point).unwrap_or(self.pieces.len());
        let (before, after) = self.pieces.split_at(point);
        let places = after.iter().filter(|piece| is_number(piece)).count();
        let digits = format!("{size:.places$}");
        let (whole, decimals) = digits.split_once('.').unwrap_or((&digits, ""));
        let whole = whole.trim_start_matches('0');
        // `.00` still shows the whole part.
        let unplaced = if places > 0 && !before.iter().any(is_number) { whole } else { "" };
        show_whole(before, whole) + unplaced + &show_decimals(after, decimals.trim_end_matches('0'))
    }

    /// With `value` in place of all from the first placeholder to the last.
    pub fn show_in_place(&self, value: &str) -> String {
        let is_place = |piece: &Piece| is_number(piece) || *piece == Piece::Text;
        match (self.pieces.iter().position(is_place), self.pieces.iter().rposition(is_place)) {
            (Some(first), Some(last)) => literals(&self.pieces[..first]) + value + &literals(&self.pieces[last + 1..]),
            _ => literals(&self.pieces),
        }
    }
}

fn is_number(piece: &Piece) -> bool {
    matches!(piece, Piece::Digit { .. } | Piece::General)
}

fn literals(pieces: &[Piece]) -> String {
    let mut text = String::new();
    for piece in pieces {
        match piece {
            Piece::Literal(literal) => text.push_str(literal),
            Piece::Point => text.push('.'),
            _ => {}
        }
    }
    text
}

/// Fills the placeholders from the right. The first takes all digits that are left.
fn show_whole(pieces: &[Piece], mut digits: &str) -> String {
    let first = pieces.iter().position(is_number);
    let mut parts = Vec::new();
    for (index, piece) in pieces.iter().enumerate().rev() {
        match piece {
            Piece::Literal(literal) => parts.push(literal.as_str()),
            Piece::Digit { is_forced: true } if digits.is_empty() => parts.push("0"),
            Piece::Digit { .. } => {
                let (rest, taken) =
                    digits.split_at(if Some(index) == first { 0 } else { digits.len().saturating_sub(1) });
                parts.push(taken);
                digits = rest;
            }
            _ => {}
        }
    }
    parts.into_iter().rev().collect()
}

fn show_decimals(pieces: &[Piece], digits: &str) -> String {
    let (mut text, mut digits) = (String::new(), digits.chars());
    for piece in pieces {
        match piece {
            Piece::Literal(literal) => text.push_str(literal),
            Piece::Point => text.push('.'),
            Piece::Digit { is_forced } => text.extend(digits.next().or(is_forced.then_some('0'))),
            _ => {}
        }
    }
    text
}
