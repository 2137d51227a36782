//! Spreadsheet formulas of result columns.
//!
//! A formula is written as in an English Excel, without the `=`, and with braces in place of addresses:
//!
//! | Written | Stands for |
//! |---|---|
//! | `{area}` | that cell of the same row |
//! | `{parts.loss}` | that column of another result table, all rows |
//! | `{parts.loss where room = @id}` | its rows whose `room` equals this row's `id` |
//! | `{parts.loss where room = @id, side = north\|south}` | and whose `side` is one of these keys |
//!
//! Cells of another table become a list of ranges, so use them inside `SUM`, `MAX` and the like; if no row
//! matches they become `0`. The formula must give the value that the method returns.

/// A piece of a formula.
#[derive(Clone, Debug, PartialEq)]
pub enum Piece<'a> {
    /// Written into the cell as it is.
    Literal(&'a str),
    /// A column of the formula's own row.
    Own(&'a str),
    /// A column of another result table.
    Cells {
        /// That table's key.
        table: &'a str,
        /// That column's key.
        column: &'a str,
        /// A row counts if it meets them all.
        conditions: Vec<Condition<'a>>,
    },
}

/// A test on a column of the other table.
#[derive(Clone, Debug, PartialEq)]
pub enum Condition<'a> {
    /// `room = @id`
    EqualsOwn {
        /// Of the other table.
        column: &'a str,
        /// The column of the formula's own row that it must equal.
        own: &'a str,
    },
    /// `side = north|south`
    OneOf {
        /// Of the other table.
        column: &'a str,
        /// The keys that it may hold.
        values: Vec<&'a str>,
    },
}

/// Splits a formula at its braces.
pub fn parse(formula: &str) -> Result<Vec<Piece<'_>>, String> {
    let mut pieces = Vec::new();
    let mut rest = formula;
    while let Some((literal, after)) = rest.split_once('{') {
        let (inside, tail) = after.split_once('}').ok_or("a `{` is not closed")?;
        pieces.extend([Piece::Literal(literal), reference(inside.trim())?]);
        rest = tail;
    }
    pieces.push(Piece::Literal(rest));
    Ok(pieces)
}

fn reference(inside: &str) -> Result<Piece<'_>, String> {
    let (name, conditions) = inside.split_once(" where ").map_or((inside, None), |(name, rest)| (name, Some(rest)));
    match (name.trim().split_once('.'), conditions) {
        (None, None) => Ok(Piece::Own(name)),
        (None, Some(_)) => Err(format!("`{inside}` has a condition, but names no table")),
        (Some((table, column)), conditions) => {
            let conditions =
                conditions.into_iter().flat_map(|all| all.split(',')).map(condition).collect::<Result<_, _>>()?;
            Ok(Piece::Cells { table, column, conditions })
        }
    }
}

fn condition(written: &str) -> Result<Condition<'_>, String> {
    let (column, value) = written.split_once('=').ok_or_else(|| format!("the condition `{written}` has no `=`"))?;
    let (column, value) = (column.trim(), value.trim());
    Ok(match value.strip_prefix('@') {
        Some(own) => Condition::EqualsOwn { column, own },
        None => Condition::OneOf { column, values: value.split('|').map(str::trim).collect() },
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sum_over_children_is_read_with_its_conditions() {
        let conditions = vec![
            Condition::EqualsOwn { column: "room", own: "id" },
            Condition::OneOf { column: "side", values: vec!["north", "south"] },
        ];
        let pieces = parse("SUM({parts.loss where room = @id, side = north|south})*{factor}").unwrap();
        assert_eq!(pieces[1], Piece::Cells { table: "parts", column: "loss", conditions });
        assert_eq!(pieces[3], Piece::Own("factor"));
        assert!(parse("{open").is_err());
    }
}
