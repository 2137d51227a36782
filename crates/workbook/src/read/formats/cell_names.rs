//! Cells and ranges by their names.

use crate::read::grid::Region;

/// The row and column of a name such as `C7`.
pub fn position(name: &str) -> Option<(u32, u32)> {
    let (letters, digits) = name.split_at(name.find(|c: char| !c.is_ascii_alphabetic()).filter(|at| *at <= 3)?);
    let column = letters.bytes().fold(0, |sum, letter| sum * 26 + u32::from(letter.to_ascii_uppercase() - b'A') + 1);
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

/// From `C7` or `C7:D9`, where a sheet's name and a point may go before each corner, as in ods.
pub fn region(name: &str) -> Option<Region> {
    let (first, last) = name.split_once(':').unwrap_or((name, name));
    let corner = |name: &str| position(name.rsplit('.').next()?);
    let ((top, left), (bottom, right)) = (corner(first)?, corner(last)?);
    Some(Region { top, left, bottom, right })
}
