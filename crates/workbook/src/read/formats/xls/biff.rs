//! The records and strings of an xls file, after Microsoft's [MS-XLS].

use crate::read::grid::Region;

pub const BEGIN: u16 = 0x0809;
pub const END: u16 = 0x000A;
const CONTINUE: u16 = 0x003C;

/// A text, and where in it the font changes to which.
pub struct RichString {
    pub units: Vec<u16>,
    pub changes: Vec<(u16, u16)>,
}

/// A record with its continuations. A read gives `None` past the end.
pub struct Record<'a> {
    pub kind: u16,
    data: &'a [u8],
    /// The stream after `data`.
    after: &'a [u8],
}

impl<'a> Record<'a> {
    /// Takes the next record off a stream.
    pub fn next(stream: &mut &'a [u8]) -> Option<Self> {
        let ([k0, k1, l0, l1], rest) = stream.split_first_chunk()?;
        let (data, after) = rest.split_at_checked(u16::from_le_bytes([*l0, *l1]).into())?;
        *stream = after;
        Some(Self { kind: u16::from_le_bytes([*k0, *k1]), data, after })
    }

    /// The bytes left before any continuation.
    pub fn left(&self) -> usize {
        self.data.len()
    }

    pub fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        let mut bytes = [0; N];
        for byte in &mut bytes {
            while self.data.is_empty() {
                self.go_on()?;
            }
            (*byte, self.data) = (self.data[0], &self.data[1..]);
        }
        Some(bytes)
    }

    pub fn u8(&mut self) -> Option<u8> {
        self.bytes().map(u8::from_le_bytes)
    }

    pub fn u16(&mut self) -> Option<u16> {
        self.bytes().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Option<u32> {
        self.bytes().map(u32::from_le_bytes)
    }

    /// A row or a column.
    pub fn index(&mut self) -> Option<u32> {
        self.u16().map(u32::from)
    }

    /// A number in 30 bits: an integer or the top of a double, perhaps in hundredths.
    pub fn packed_number(&mut self) -> Option<f64> {
        let bits = self.u32()?;
        let number = if bits & 2 == 0 { f64::from_bits(u64::from(bits & !3) << 32) } else { (bits as i32 >> 2).into() };
        Some(if bits & 1 == 0 { number } else { number / 100.0 })
    }

    pub fn string(&mut self) -> Option<String> {
        let length = self.u16()?;
        self.characters(length.into())
    }

    pub fn characters(&mut self, length: usize) -> Option<String> {
        Some(String::from_utf16_lossy(&self.rich_characters(length)?.units))
    }

    pub fn rich_string(&mut self) -> Option<RichString> {
        let length = self.u16()?;
        self.rich_characters(length.into())
    }

    pub fn font_changes(&mut self, count: u16) -> Option<Vec<(u16, u16)>> {
        (0..count).map(|_| self.u16().zip(self.u16())).collect()
    }

    pub fn skip(&mut self, bytes: usize) -> Option<()> {
        for _ in 0..bytes {
            self.u8()?;
        }
        Some(())
    }

    pub fn region(&mut self) -> Option<Region> {
        let (top, bottom) = (self.index()?, self.index()?);
        Some(Region { top, bottom, left: self.index()?, right: self.index()? })
    }

    /// The next bytes, if they stand before any continuation.
    pub fn peek(&self, length: usize) -> Option<&'a [u8]> {
        self.data.get(..length)
    }

    fn rich_characters(&mut self, length: usize) -> Option<RichString> {
        const WIDE: u8 = 1;
        const PHONETIC: u8 = 4;
        const RICH: u8 = 8;
        let mut flags = self.u8()?;
        let runs = if flags & RICH == 0 { 0 } else { self.u16()? };
        let phonetic_bytes = if flags & PHONETIC == 0 { 0 } else { self.u32()? };
        let mut units = Vec::with_capacity(length);
        while units.len() < length {
            // Each continuation says anew how wide its characters are.
            if self.data.is_empty() {
                flags = self.u8()?;
            }
            units.push(if flags & WIDE == 0 { self.u8()?.into() } else { self.u16()? });
        }
        let changes = self.font_changes(runs)?;
        self.skip(phonetic_bytes as usize)?;
        Some(RichString { units, changes })
    }

    fn go_on(&mut self) -> Option<()> {
        self.data = Self::next(&mut self.after).filter(|next| next.kind == CONTINUE)?.data;
        Some(())
    }
}
