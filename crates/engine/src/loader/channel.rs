//! The frames that pass between the host and a worker: a tag, a length, and that many bytes.

use std::io::{self, Read, Write};

/// Far above the results of the largest job; a plugin that sends more is looping.
pub const LARGEST_FRAME: usize = 1 << 30;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tag {
    /// A request, or the plugin's reply.
    Json,
    /// The system's words on why the library will not load.
    Unloadable,
    NoEntryPoint,
    /// The plugin's interface version, in digits.
    OtherVersion,
}

pub type Frame = (Tag, Vec<u8>);

pub fn write(to: &mut impl Write, tag: Tag, bytes: &[u8]) -> io::Result<()> {
    let mut head = [tag as u8; 9];
    head[1..].copy_from_slice(&(bytes.len() as u64).to_le_bytes());
    to.write_all(&head)?;
    to.write_all(bytes)?;
    to.flush()
}

pub fn read(from: &mut impl Read) -> io::Result<Frame> {
    let mut head = [0; 9];
    from.read_exact(&mut head)?;
    let [tag, length @ ..] = head;
    let tag = [Tag::Json, Tag::Unloadable, Tag::NoEntryPoint, Tag::OtherVersion]
        .into_iter()
        .find(|&known| known as u8 == tag);
    let length = usize::try_from(u64::from_le_bytes(length)).ok().filter(|&length| length <= LARGEST_FRAME);
    let (tag, length) = tag.zip(length).ok_or(io::ErrorKind::InvalidData)?;
    let mut bytes = vec![0; length];
    from.read_exact(&mut bytes)?;
    Ok((tag, bytes))
}
