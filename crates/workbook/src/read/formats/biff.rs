//! The records and strings of an xls file, after Microsoft's [MS-XLS].

const CONTINUE: u16 = 0x003C;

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
        const WIDE: u8 = 1;
        const PHONETIC: u8 = 4;
        const RICH: u8 = 8;
        const BYTES_PER_RUN: u64 = 4;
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
        // Fonts and readings follow the text, and are passed over.
        for _ in 0..BYTES_PER_RUN * u64::from(runs) + u64::from(phonetic_bytes) {
            self.u8()?;
        }
        Some(String::from_utf16_lossy(&units))
    }

    fn go_on(&mut self) -> Option<()> {
        self.data = Self::next(&mut self.after).filter(|next| next.kind == CONTINUE)?.data;
        Some(())
    }
}
