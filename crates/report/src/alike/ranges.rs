//! Writes names that differ only in their numbers as one: `Flat 1–12`, `bath/e(2–6)/u(2–4)`.

use indexmap::IndexMap;

/// Fewer numbers in a row are no shorter as a range.
const SHORTEST_RANGE: usize = 3;
/// The same for numbers at a wider step, of which the first two and the last are written.
const SHORTEST_SERIES: usize = 6;

/// All the names: one by one if that takes at most `letters`, else with their numbers gathered.
pub(crate) fn short_list(names: &[&str], letters: usize) -> String {
    let whole = names.join(", ");
    if whole.chars().count() <= letters {
        return whole;
    }
    let mut patterns: IndexMap<Vec<&str>, Vec<Vec<String>>> = IndexMap::new();
    for name in names {
        let (words, numbers) = split(name);
        patterns.entry(words).or_default().push(numbers);
    }
    let mut items = Vec::new();
    for (words, mut rows) in patterns {
        for position in 0..words.len() - 1 {
            rows = gathered(rows, position);
        }
        items.extend(rows.iter().map(|numbers| spelled(&words, numbers)));
    }
    items.join(", ")
}

/// The runs of digits, and the words before, between and after them. The first and the last word may be empty.
fn split(name: &str) -> (Vec<&str>, Vec<String>) {
    let (mut words, mut numbers, mut rest) = (Vec::new(), Vec::new(), name);
    while let Some(start) = rest.find(|letter: char| letter.is_ascii_digit()) {
        let (word, tail) = rest.split_at(start);
        rest = tail.trim_start_matches(|letter: char| letter.is_ascii_digit());
        words.push(word);
        numbers.push(tail[..tail.len() - rest.len()].to_owned());
    }
    words.push(rest);
    (words, numbers)
}

/// Joins the rows that differ at this position alone, unless they are so few that their names read better whole.
fn gathered(rows: Vec<Vec<String>>, position: usize) -> Vec<Vec<String>> {
    let mut by_rest: IndexMap<Vec<String>, Vec<String>> = IndexMap::new();
    for mut row in rows {
        let number = std::mem::take(&mut row[position]);
        by_rest.entry(row).or_default().push(number);
    }
    let mut joined = Vec::new();
    for (mut row, mut numbers) in by_rest {
        numbers.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        if numbers.len() >= SHORTEST_RANGE {
            numbers = vec![ranges(&numbers)];
        }
        for number in numbers {
            row[position] = number;
            joined.push(row.clone());
        }
    }
    joined
}

fn ranges(numbers: &[String]) -> String {
    let (mut parts, mut rest) = (Vec::new(), numbers);
    while let [first, others @ ..] = rest {
        let stride = others.first().and_then(|second| step(first, second));
        let length = 1 + rest.windows(2).take_while(|pair| step(&pair[0], &pair[1]) == stride).count();
        let (part, taken) = match stride {
            Some(1) if length >= SHORTEST_RANGE => (format!("{first}–{}", rest[length - 1]), length),
            Some(2..) if length >= SHORTEST_SERIES => (format!("{first}, {} … {}", rest[1], rest[length - 1]), length),
            _ => (first.clone(), 1),
        };
        parts.push(part);
        rest = &rest[taken..];
    }
    parts.join(", ")
}

/// None unless `next` is greater, and has as many leading zeros as counting on from `number` would give it.
fn step(number: &str, next: &str) -> Option<u64> {
    let (from, to): (u64, u64) = (number.parse().ok()?, next.parse().ok()?);
    to.checked_sub(from).filter(|_| format!("{to:0width$}", width = number.len()) == next)
}

/// Several numbers stand in brackets, unless they are the whole name or one range after a word.
fn spelled(words: &[&str], numbers: &[String]) -> String {
    let mut name = words[0].to_owned();
    for (number, after) in numbers.iter().zip(&words[1..]) {
        let is_single = number.bytes().all(|byte| byte.is_ascii_digit());
        let is_clear = after.is_empty() && (name.is_empty() || (name.ends_with(' ') && !number.contains(',')));
        name += &if is_single || is_clear { format!("{number}{after}") } else { format!("({number}){after}") };
    }
    name
}

#[cfg(test)]
mod tests {
    use super::*;

    fn short(names: &str) -> String {
        short_list(&names.split(';').collect::<Vec<_>>(), 0)
    }

    #[test]
    fn a_list_that_fits_is_spelled_out() {
        assert_eq!(short_list(&["1.01", "2.01", "3.01"], 16), "1.01, 2.01, 3.01");
        assert_eq!(short_list(&["1.01", "2.01", "3.01"], 15), "(1–3).01");
    }

    #[test]
    fn a_range_holds_exactly_the_names_that_were_given() {
        assert_eq!(short("Flat 9;Flat 10;Flat 11;Stairs"), "Flat 9–11, Stairs");
        assert_eq!(short("101;102;103;105;201;202"), "101–103, 105, 201, 202");
        assert_eq!(short("Byt 1;Byt 4;Byt 7"), "Byt (1, 4, 7)");
        assert_eq!(short("1.01;4.01;7.01;10.01;13.01;16.01"), "(1, 4 … 16).01");
        assert_eq!(short("a8;a9;a010"), "a(8, 9, 010)");
        assert_eq!(short("č08;č09;č10"), "č(08–10)");
        assert_eq!(short("b;b/e2/u2;b/e3/u2;b/e2/u3;b/e3/u3;b/e2/u4"), "b, b/e2/u(2–4), b/e3/u2, b/e3/u3");
        assert_eq!(short("Byt A/u2;Byt A/u3"), "Byt A/u2, Byt A/u3");
        assert_eq!(short("99999999999999999999999;1"), "1, 99999999999999999999999");
    }
}
