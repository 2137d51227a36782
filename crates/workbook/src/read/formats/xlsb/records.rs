//! The records of a part of an xlsb file, after Microsoft's [MS-XLSB].

use crate::read::grid::Region;

/// A read gives `None` past the end.
pub struct Record<'a> {
    pub kind: u32,
    data: &'a [u8],
}

/// As far as the part is whole.
pub fn records(mut part: &[u8]) -> impl Iterator<Item = Record<'_>> {
    std::iter::from_fn(move || {
        let (kind, length) = (packed(&mut part)?, packed(&mut part)?);
        Some(Record { kind, data: part.split_off(..length as usize)? })
    })
}

/// Seven bits a byte, for as long as the eighth is set.
fn packed(part: &mut &[u8]) -> Option<u32> {
    let mut number = 0;
    for shift in [0, 7, 14, 21] {
        let byte = *part.split_off_first()?;
        number |= u32::from(byte & 0x7F) << shift;
        if byte & 0x80 == 0 {
            break;
        }
    }
    Some(number)
}

impl Record<'_> {
    pub fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.data.split_off(..N)?.try_into().ok()
    }

    pub fn u16(&mut self) -> Option<u16> {
        self.bytes().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Option<u32> {
        self.bytes().map(u32::from_le_bytes)
    }

    pub fn region(&mut self) -> Option<Region> {
        let (top, bottom) = (self.u32()?, self.u32()?);
        Some(Region { top, bottom, left: self.u32()?, right: self.u32()? })
    }

    /// A text, in UTF-16.
    pub fn units(&mut self) -> Option<Vec<u16>> {
        (0..self.u32()?).map(|_| self.u16()).collect()
    }

    pub fn string(&mut self) -> Option<String> {
        Some(String::from_utf16_lossy(&self.units()?))
    }
}
